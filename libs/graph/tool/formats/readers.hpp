// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_READERS_HPP
#define BOOST_GRAPH_TOOL_READERS_HPP

#include "table/table_sample.hpp"

namespace girth_tool
{

// Each reader hands over the graphs in its input, or throws input_error.
using reader = void(const graph_file& file);

reader read_alist;
reader read_dem;
reader read_dimacs;
reader read_dot;
reader read_gml;
reader read_graph6;
reader read_json;
reader read_konect;
reader read_matrix_market;
reader read_metis;
reader read_pajek;
reader read_table;
reader read_tntp;
reader read_xml;

// Whether the first lines of a file bear the format's marks.
bool looks_like_alist(std::string_view head);
bool looks_like_dem(std::string_view head);
bool looks_like_dimacs(std::string_view head);
bool looks_like_dot(std::string_view head);
bool looks_like_gexf(std::string_view head);
bool looks_like_gml(std::string_view head);
bool looks_like_graph6(std::string_view head);
bool looks_like_graphml(std::string_view head);
bool looks_like_json(std::string_view head);
bool looks_like_konect(std::string_view head);
bool looks_like_matrix_market(std::string_view head);
bool looks_like_pajek(std::string_view head);
bool looks_like_tntp(std::string_view head);

// METIS has no marks, so this may have to look at all of the input. It throws
// if the input would do as an edge list too.
bool looks_like_metis(text_input& input);

// The input stands at the top of the table.
using table_reader = input_graph(const table_sample& table);

table_reader read_adjacency_lists;
table_reader read_checks;
table_reader read_dense_matrix;
table_reader read_edge_list;
table_reader read_shifts;

// Tables bear no marks, so each kind has its odds.
odds weigh_adjacency_lists(const table_sample& table);
odds weigh_checks(const table_sample& table);
odds weigh_matrix(const table_sample& table);
odds weigh_shifts(const table_sample& table);

// Whether a row above the shifts gives the size of their blocks.
bool declares_lift(const table_sample& table);

// "0: 1 33 66", where over a fifth of the numbers have no row of their own.
bool has_numbered_checks(const table_sample& table);

// Lists that leave out their own vertex, which is the row's number from
// `first`.
bool has_unnamed_lists(const table_sample& table, std::int64_t first);

// The end of a message, with the formats of lists whose shape these rows have.
std::string advise_lists(const sample_rows& rows);

// For the formats whose lines are words in fixed places.
class word_reader : public graph_builder
{
public:
    using graph_builder::graph_builder;

protected:
    bool next_line(std::string_view comment_marks)
    {
        return m_input.next_content(m_line, comment_marks);
    }

    BOOST_FORCEINLINE std::string_view next_word() { return take_word(m_line); }

    // `what` completes "expected ...".
    std::uint64_t read_count(const char* what)
    {
        return read_count(next_word(), what);
    }

    std::uint64_t read_count(std::string_view word, const char* what) const
    {
        const auto count = to_unsigned(word);
        if (!count)
            m_input.reject(std::string("expected ") + what + ", found "
                + (word.empty() ? "nothing" : quote(word)));
        return *count;
    }

    // A number from 1 to `count`.
    BOOST_FORCEINLINE std::uint32_t read_index(std::string_view word,
        std::uint64_t count, const char* what = "vertex") const
    {
        const std::uint64_t index = to_unsigned(word).value_or(0);
        if (index == 0 || index > count)
            refuse_index(word, count, what);
        return std::uint32_t(index);
    }

    [[noreturn]] void refuse_index(std::string_view word, std::uint64_t count,
        const std::string& what) const
    {
        if (word.empty())
            m_input.fail(
                "a " + what + " is missing; the file may be truncated");
        m_input.fail(what + ' ' + quote(word)
            + " is out of range: the header allows 1 to "
            + std::to_string(count)
            + "; correct the line or the header, or name the right format with "
              "--format");
    }

    void expect_line_end() const
    {
        if (!trim(m_line).empty())
            m_input.fail("unexpected " + quote(trim(m_line))
                + " at the end of the line; remove it, or name the right "
                  "format with --format");
    }

    std::string_view m_line; // what is left of it
};

} // namespace girth_tool

#endif
