// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "graph/graph_builder.hpp"

#include <charconv>

namespace girth_tool
{

namespace
{

const char* describe_fault(number_kind kind, const decimal& value)
{
    if (kind == number_kind::negative)
        return value.is_zero() ? " is negative infinity" : " is negative";
    return kind == number_kind::out_of_range
        ? " is outside the range of a double"
        : " is not a number";
}

std::optional< std::uint64_t > parse_mark(std::string_view mark)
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
    std::uint64_t mask = 0;
    const char* const end = digits.data() + digits.size();
    const auto [stop, error] = std::from_chars(digits.data(), end, mask, base);
    if (error != std::errc() || stop != end
        || (base == 10 && digits[0] == '0' && mask != 0))
        return std::nullopt;
    return mask;
}

} // namespace

graph_builder::graph_builder(
    text_input& input, const read_options& options, std::string format)
    : m_input(input)
    , m_options(options)
{
    m_graph.format = std::move(format);
}

void graph_builder::number_vertices(std::uint64_t count, std::uint32_t first)
{
    if (count > max_vertices)
        refuse_size();
    m_graph.names.declare({ first, std::uint32_t(count) });
}

void graph_builder::number_tanner_graph(
    std::uint64_t columns, std::uint64_t rows)
{
    if (columns > max_vertices || rows > max_vertices - columns)
        refuse_size();
    m_graph.names.declare(
        { 1, std::uint32_t(columns + rows), std::uint32_t(columns) });
}

void graph_builder::add_decimal_edge(
    edge_ends ends, edge_kind kind, std::string_view length)
{
    decimal value;
    const number_kind found = parse_decimal(length, value);
    if (found == number_kind::infinite)
    {
        ++m_infinite_edges;
        return skip_edge();
    }
    const bool negative = found == number_kind::negative && !value.is_zero();
    if (found != number_kind::finite && !(negative && m_options.negative))
        m_input.fail("the length "
            + (length.empty() ? "is missing"
                              : quote(length) + describe_fault(found, value))
            + " (lengths come from " + m_graph.length_source + "); correct it, "
            + (negative ? "allow it with --negative (which needs --directed), "
                        : "")
            + "choose other lengths with --weight, or count edges with "
              "--unweighted");
    add_edge(ends.source, ends.target, kind);
    m_graph.lengths.push_back(value, negative);
}

void graph_builder::add_mark(std::string_view mark)
{
    if (m_graph.marks.size() == m_graph.edges.size())
        return;
    const auto mask = parse_mark(mark);
    if (!mask)
        m_input.fail(
            (mark.empty() ? "the mark is missing" : quote(mark) + " is no mark")
            + "; --marks needs on each edge 0 or 1, true or false, or a mask "
              "of up to 64 bits such as 5, 0b101 or 0x5"
            + (mark == "-1"
                    ? "; for signs, write 1 for negative and 0 for positive"
                    : ""));
    m_graph.marks.push_back(*mask);
}

void graph_builder::look_up_numbers()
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

input_graph graph_builder::finish()
{
    look_up_numbers();
    if (m_infinite_edges > 0)
        note("left out " + count_of(m_infinite_edges, "edge")
            + " of infinite length");
    if (m_input.guessed_encoding())
        note("bytes that are not UTF-8 were read as Windows-1252; --encoding "
             "names another code page");
    m_input.record_progress();
    m_graph.names.assign_indices(m_graph.edges);
    return std::move(m_graph);
}

void graph_builder::refuse_size() const
{
    m_input.fail("the graph is past the limits of "
        + count_of(max_vertices, "vertex", "vertices") + ", "
        + count_of(max_edges, "edge") + " and "
        + count_of(max_label_bytes, "byte") + " a label");
}

} // namespace girth_tool
