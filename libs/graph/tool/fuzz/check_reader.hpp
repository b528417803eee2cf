// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_CHECK_READER_HPP
#define BOOST_GRAPH_TOOL_CHECK_READER_HPP

#include "read/read_graphs.hpp"
#include "support/input_error.hpp"

namespace girth_tool
{

inline void check_graph(const input_graph& graph)
{
    const auto require = [](bool holds, const char* what)
    {
        if (!holds)
            throw std::logic_error(what);
    };
    const vertex_names& names = graph.names;
    require(names.size() <= names.count(), "more vertices than declared");
    require(graph.kinds.size() == graph.edges.size(), "an edge has no kind");
    require(graph.lengths.size()
            == (graph.length_source.empty() ? 0 : graph.edges.size()),
        "an edge has no length");
    require(graph.marks.empty() || graph.marks.size() == graph.edges.size(),
        "an edge has no mark");
    for (std::size_t edge = 1; edge < graph.edges.size(); ++edge)
        require(graph.number_of(edge - 1) <= graph.number_of(edge),
            "the edges are out of order");
    for (const edge_ends& edge : graph.edges)
        require(std::max(edge.source, edge.target) < names.size(),
            "an end is no vertex");
    for (std::uint32_t vertex = 0; vertex < names.size(); ++vertex)
        require(names.find(names[vertex]) == vertex, "a label is not unique");
    for (std::size_t edge = 0; edge < graph.lengths.size(); ++edge)
    {
        const decimal length = graph.lengths[edge];
        decimal again;
        require(
            parse_decimal(format_decimal(length), again) == number_kind::finite
                && again == length,
            "a length does not print as itself");
    }
}

// Any bytes must give sound graphs (true) or an input_error (false).
inline bool check_reader(std::string_view bytes, const read_options& options)
try
{
    read_graphs(open_memory(bytes), "-", options, check_graph);
    return true;
}
catch (const input_error&)
{
    return false;
}

} // namespace girth_tool

#endif
