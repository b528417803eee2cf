// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_EDGE_PAIRS_HPP
#define BOOST_GRAPH_TOOL_EDGE_PAIRS_HPP

#include "graph/input_graph.hpp"

#include <cstdint>

namespace girth_tool
{

// Whether each edge has a reverse of the same length.
bool lists_both_ways(const input_graph& graph);

// The edges that have the ends of an earlier one; in either order, if they are
// symmetric.
std::uint64_t count_repeats(const input_graph& graph);

} // namespace girth_tool

#endif
