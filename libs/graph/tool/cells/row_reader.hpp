// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_ROW_READER_HPP
#define BOOST_GRAPH_TOOL_ROW_READER_HPP

#include "graph/input_graph.hpp"
#include "input/text_input.hpp"

#include <map>

namespace girth_tool
{

struct table_dialect
{
    char separator = ' '; // a space stands for any run of blanks
    std::string comment_marks = "#%";
};

// Splits a table into cells, past comments and empty rows. Quotes are as in
// RFC 4180; a Python tuple or dictionary is one cell.
class row_reader
{
public:
    row_reader(text_input& input, table_dialect dialect)
        : m_input(input)
        , m_dialect(std::move(dialect))
    {
    }

    bool next();
    void skip(std::size_t rows)
    {
        for (; rows > 0; --rows)
            next();
    }

    // For a line that the caller took from the input. False if it is no row.
    bool read(std::string_view line);

    // Splits a line that read() took for a comment. False if it cannot be a
    // row.
    bool read_comment(std::string_view line);

    // Trimmed, and without the empty cells at the end of the row.
    const std::vector< std::string_view >& cells() const { return m_cells; }
    std::string_view operator[](std::size_t column) const
    {
        return column < m_cells.size() ? m_cells[column] : std::string_view();
    }

    // With those empty cells.
    std::size_t written_width() const { return m_written_width; }

    // How many cells at the front are in quotes.
    std::size_t quoted_cells() const { return m_quoted_cells; }

private:
    bool is_comment(std::string_view line) const;
    bool drop_empty_cells();
    bool separates(char c) const
    {
        return c == m_dialect.separator
            || (c == '\t' && m_dialect.separator == ' ');
    }
    bool split_plain(std::string_view line);
    bool split(std::string_view line);
    bool take_quoted(std::string_view& line);
    std::size_t cell_size(std::string_view line) const;
    void split_across_lines(std::string_view line);

    text_input& m_input;
    table_dialect m_dialect;
    std::vector< std::string_view > m_cells;
    std::string m_unquoted;
    std::string m_joined;
    std::size_t m_written_width = 0;
    std::size_t m_quoted_cells = 0;
};

// How far to look for the end of a label in brackets. Without a bound, a row of
// open brackets would take quadratic time.
constexpr std::size_t longest_group = 1024;

// The size of the bracketed group at the front, or zero if it never closes.
std::size_t bracketed_size(std::string_view text);

// Lines that start like comments but may be rows. They wait here until the
// labels of the graph's other rows are known.
class commented_rows
{
public:
    struct comment
    {
        std::string text;
        std::size_t line;
        std::uint64_t number; // of the next edge below it
        std::uint64_t numbers = 0; // that it took, once it is read
        std::size_t edges[2] = {}; // the first that it gave, and the end
    };

    explicit commented_rows(input_graph& graph)
        : m_graph(graph)
    {
    }

    void keep(
        std::string_view first_cell, std::string_view text, std::size_t line);

    // Offers `read` each line that starts with one of the labels, to which it
    // may add. Returns how many it took.
    std::uint64_t read_labelled(
        const std::function< bool(std::string_view) >& read);

    // Moves their edges from the end of the finished graph to their places.
    void restore_order(input_graph& graph) const;

    const auto& left() const { return m_comments; } // by their first cells

    // Those past the limit, which stay comments whatever they are.
    std::uint64_t unkept() const { return m_unkept; }

private:
    input_graph& m_graph;
    std::multimap< std::string, comment > m_comments;
    std::map< std::size_t, comment > m_taken; // by line
    std::size_t m_other_edges = 0;
    std::uint64_t m_unkept = 0;
};

} // namespace girth_tool

#endif
