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

// `name` is a family of doc/performance.adoc with its sizes, such as "lu 31",
// then perhaps "+triangle" for one more edge that closes one, then perhaps a
// range "LO..HI" of uniform integer lengths, or "w" for 1000..1100. The
// vertices are shuffled and the edges are not: the unit of time depends on
// their order.
edge_list generate(const std::string& name, std::uint64_t seed);

// Drops loops and repeated edges, and the signs of lengths.
edge_list read_simple(const std::string& path, bool with_lengths = false);

} // namespace girth_benchmark

#endif
