// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_BENCHMARK_EDGE_LIST_HPP
#define BOOST_GRAPH_GIRTH_BENCHMARK_EDGE_LIST_HPP

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace girth_benchmark
{

// A simple graph, from which each contender builds its own representation.
struct edge_list
{
    std::size_t vertex_count = 0;
    bool directed = false;
    std::vector< std::pair< std::uint32_t, std::uint32_t > > edges;
    std::vector< double > lengths; // empty if unweighted
};

// `name` is one of "plane Q", "lu Q", "lps P Q", "ring N", "grid N",
// "random N M", "hubs N D", "chains N M L", "torus N" and "layers L W", then
// perhaps "+triangle" for one more edge that closes one, then perhaps a range
// "LO..HI" of uniform integer lengths, or "w" for 1000..1100. The vertices are
// shuffled and the edges are not: the unit of time depends on their order.
edge_list generate(const std::string& name, std::uint64_t seed);

// Ignores lengths, and drops loops and repeated edges.
edge_list read_unweighted(const std::string& path);

} // namespace girth_benchmark

#endif
