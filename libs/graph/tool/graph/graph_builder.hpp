// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_GRAPH_BUILDER_HPP
#define BOOST_GRAPH_TOOL_GRAPH_BUILDER_HPP

#include "graph/input_graph.hpp"
#include "graph/read_options.hpp"
#include "input/text_input.hpp"

namespace girth_tool
{

// A file that is being read, and what takes each of its graphs.
struct graph_file
{
    text_input& input;
    const read_options& options;
    graph_consumer consume;
};

// What every reader does with the edges that it finds. Its errors name the
// line that was read last. A reader with state of its own derives from it.
class graph_builder
{
public:
    graph_builder(const graph_file& file, std::string format)
        : m_input(file.input)
        , m_options(file.options)
    {
        m_graph.format = std::move(format);
    }

    input_graph& graph() { return m_graph; }
    void note(std::string text) { m_graph.notes.push_back(std::move(text)); }

    void check_count(
        std::uint64_t declared, std::uint64_t found, const char* things) const
    {
        if (found != declared)
            m_input.fail("the header declares " + std::to_string(declared) + ' '
                + things + " but the file has " + std::to_string(found)
                + (found < declared ? "; it may be truncated: get it again, or "
                                      "correct the header"
                                    : "; correct the header"));
    }

    // Refuses a --weight that cannot mean the format's one value for each edge.
    // `column` is where a line holds it, or zero if this file has none.
    void check_weight_option(unsigned column) const
    {
        if (m_options.weight.empty())
            return;
        if (column == 0)
            m_input.fail("this file has no lengths for --weight to choose; "
                         "leave the option out");
        if (to_unsigned(m_options.weight) != column
            && !is_among(to_lower(m_options.weight), "weight length value"))
            m_input.fail("there is no " + quote(m_options.weight)
                + " here: the one value of each edge is --weight value");
    }

    // Checks a header's number of vertices, and declares them.
    void number_vertices(std::uint64_t count)
    {
        if (count > max_vertices)
            refuse_size();
        m_graph.names.declare({ 1, std::uint32_t(count) });
    }

    void number_tanner_graph(std::uint64_t columns, std::uint64_t rows)
    {
        if (columns > max_vertices || rows > max_vertices - columns)
            refuse_size();
        m_graph.names.declare(
            { 1, std::uint32_t(columns + rows), std::uint32_t(columns) });
    }

    std::uint32_t labelled_vertex(std::string_view label)
    {
        if (!m_waiting.empty())
            look_up_numbers();
        check_label(label);
        return m_graph.names.code_of(label);
    }

    // Keeps apart the labels of a bipartite list's two columns.
    static std::string on_side(std::size_t side, std::string_view label)
    {
        return (side == 0 ? "left:" : "right:") + std::string(label);
    }

    // For formats that list their vertices: it is kept even with no edge.
    std::uint32_t listed_vertex(std::string_view label)
    {
        check_label(label);
        return m_graph.names.code_of_text(label);
    }

    void add_edge(std::uint32_t source, std::uint32_t target, edge_kind kind)
    {
        if (m_graph.edges.size() == max_edges)
            refuse_size();
        const edge_ends ends { source, target }; // as a temporary it is slower
        m_graph.edges.push_back(ends);
        m_graph.kinds.push_back(kind);
        m_input.record_progress();
    }

    // Refuses a bad length, and leaves out an edge of infinite length. Ignores
    // the length if the graph has no length_source.
    void add_edge(std::uint32_t source, std::uint32_t target, edge_kind kind,
        std::string_view length)
    {
        if (!has_lengths())
            return add_edge(source, target, kind);
        const auto whole = length.size() <= decimal::low_digits
            ? to_unsigned(length)
            : std::nullopt;
        if (!whole)
            return add_decimal_edge({ source, target }, kind, length);
        add_edge(source, target, kind);
        m_graph.lengths.push_back({ *whole });
    }

    // For an edge of the file that is left out.
    void skip_edge() { m_graph.set_next_number(m_graph.next_number() + 1); }

    // For a second edge from the line that gave the last one.
    void repeat_number() { m_graph.set_next_number(m_graph.next_number() - 1); }

    // Marks the edge that was added last, unless that was left out.
    void add_mark(std::string_view mark)
    {
        if (m_graph.marks.size() == m_graph.edges.size())
            return;
        const auto mask = parse_mark(mark);
        if (!mask)
            m_input.fail((mark.empty() ? "the mark is missing"
                                       : quote(mark) + " is no mark")
                + "; --marks needs on each edge 0 or 1, true or false, or a "
                  "mask of up to 64 bits such as 5, 0b101 or 0x5"
                + (mark == "-1"
                        ? "; for signs, write 1 for negative and 0 for positive"
                        : ""));
        m_graph.marks.push_back(*mask);
    }

    // For labels that are numbers. Large ones are looked up many at a time, so
    // that their cache misses overlap: until finish(), some edges have no ends.
    void add_numbered_edge(
        std::uint64_t source, std::uint64_t target, edge_kind kind)
    {
        constexpr std::size_t batch = 32;
        add_edge(std::uint32_t(source), std::uint32_t(target), kind);
        if (source <= max_vertices && target <= max_vertices)
            return;
        m_waiting.push_back({ source, target, m_graph.edges.size() - 1 });
        if (m_waiting.size() == batch)
            look_up_numbers();
    }

    input_graph finish()
    {
        look_up_numbers();
        if (m_infinite_edges > 0)
            note("left out " + count_of(m_infinite_edges, "edge")
                + " of infinite length");
        if (m_input.guessed_encoding())
            note("bytes that are not UTF-8 were read as Windows-1252; "
                 "--encoding names another code page");
        m_input.record_progress();
        m_graph.names.assign_indices(m_graph.edges);
        return std::move(m_graph);
    }

protected:
    bool has_lengths() const { return !m_graph.length_source.empty(); }

    [[noreturn]] void refuse_size() const
    {
        m_input.fail("the graph is past the limits of "
            + count_of(max_vertices, "vertex", "vertices") + ", "
            + count_of(max_edges, "edge") + " and "
            + count_of(max_label_bytes, "byte") + " a label");
    }

    text_input& m_input;
    const read_options& m_options;
    input_graph m_graph;

private:
    struct numbered_edge
    {
        std::uint64_t source;
        std::uint64_t target;
        std::size_t place;
    };

    void check_label(std::string_view label) const
    {
        if (label.size() > max_label_bytes
            || m_graph.names.texts().size() >= max_vertices)
            refuse_size();
    }

    void look_up_numbers()
    {
        vertex_names& names = m_graph.names;
        for (const numbered_edge& edge : m_waiting)
        {
            names.texts().expect_number(edge.source);
            names.texts().expect_number(edge.target);
        }
        for (const numbered_edge& edge : m_waiting)
            m_graph.edges[edge.place] = { names.code_of_number(edge.source),
                names.code_of_number(edge.target) };
        m_waiting.clear();
        if (names.texts().size() > max_vertices)
            refuse_size();
    }

    static std::optional< std::uint64_t > parse_mark(std::string_view mark)
    {
        if (const auto flag = to_flag(mark))
            return *flag ? 1 : 0;
        const std::string prefix = to_lower(mark.substr(0, 2));
        const int base = prefix == "0x" ? 16 : prefix == "0b" ? 2 : 10;
        std::string digits(mark.substr(base == 10 ? 0 : 2));
        // Arrays of floats write 3 as 3.0. But 011 could be 3 or 11.
        if (decimal value; base == 10 && contains(digits, '.')
            && parse_decimal(digits, value) == number_kind::finite)
            digits = format_decimal(value);
        const auto mask = parse_whole(digits, base);
        return base == 10 && digits[0] == '0' && mask > 0U ? std::nullopt
                                                           : mask;
    }

    void refuse_length(std::string_view length, number_kind kind, bool negative)
    {
        std::string fault = " is not a number";
        if (kind == number_kind::negative)
            fault = negative ? " is negative" : " is negative infinity";
        else if (kind == number_kind::out_of_range)
            fault = " is outside the range of a double";
        const std::string allow
            = "allow it with --negative (which needs --directed), ";
        m_input.fail("the length "
            + (length.empty() ? "is missing" : quote(length) + fault)
            + " (lengths come from " + m_graph.length_source + "); correct it, "
            + (negative ? allow : "")
            + "choose other lengths with --weight, or count edges with "
              "--unweighted");
    }

    void add_decimal_edge(
        edge_ends ends, edge_kind kind, std::string_view length)
    {
        decimal value;
        const number_kind found = parse_decimal(length, value);
        if (found == number_kind::infinite)
        {
            ++m_infinite_edges;
            return skip_edge();
        }
        const bool negative
            = found == number_kind::negative && !value.is_zero();
        if (found != number_kind::finite && !(negative && m_options.negative))
            refuse_length(length, found, negative);
        add_edge(ends.source, ends.target, kind);
        m_graph.lengths.push_back(value, negative);
    }

    std::vector< numbered_edge > m_waiting;
    std::uint64_t m_infinite_edges = 0;
};

} // namespace girth_tool

#endif
