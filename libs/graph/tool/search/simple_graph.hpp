// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_SIMPLE_GRAPH_HPP
#define BOOST_GRAPH_TOOL_SIMPLE_GRAPH_HPP

#include "graph/input_graph.hpp"

#include <cstdint>
#include <utility>
#include <vector>

namespace girth_tool
{

// The graph that the options ask about: no loops or repeats unless it is a
// multigraph, and each undirected edge once, from its lower end.
struct simple_graph
{
    simple_graph(const input_graph& input, bool follow_arcs, bool multigraph);

    // Sorted; parallel ones by mark, then by length.
    std::vector< std::pair< std::uint32_t, std::uint32_t > > edges;
    std::vector< std::uint32_t > origins; // each edge's place in the input
    bool directed;

    std::uint64_t loops_dropped = 0;
    std::uint64_t repeats_dropped = 0;
    std::uint64_t pairs_dropped = 0; // that are cycles in a multigraph
    std::uint64_t edges_doubled = 0; // undirected ones, made two arcs
    std::uint64_t reverse_rows = 0; // "b a" rows kept beside an "a b"
};

} // namespace girth_tool

#endif
