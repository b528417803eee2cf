// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_ANCHOR_HPP
#define BOOST_GRAPH_TOOL_ANCHOR_HPP

// What --through and --next name. Both functions throw input_error.

#include "search/search.hpp"

#include <cstdint>
#include <optional>

namespace girth_tool
{

// Nothing for a vertex that is declared but has no edge.
std::optional< std::uint32_t > find_anchor_vertex(const search_task& task);

struct anchor_edge
{
    std::uint32_t edge; // of the simple_graph: the shortest of its parallels
    std::size_t parallels; // with itself
    bool is_turned; // it is stored from --next to --through
};

anchor_edge find_anchor_edge(const search_task& task);

} // namespace girth_tool

#endif
