// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_BENCHMARK_CONTENDERS_HPP
#define BOOST_GRAPH_GIRTH_BENCHMARK_CONTENDERS_HPP

// Everything that is timed. A contender holds its graph ready in its own
// representation, so that calling it does the measured work and nothing else.

#include "edge_list.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>

namespace girth_benchmark
{

// The girth lies between the two.
struct answer
{
    double length = 0;
    double lower_bound = 0;
};

using contender = std::function< answer() >;

// Opaque here, which keeps Boost.Graph out of most translation units.
struct bgl_graph;
using shared_graph = std::shared_ptr< const bgl_graph >;
shared_graph make_bgl_graph(const edge_list& list);

enum class function
{
    approximate,
    exact,
    bounds,
    local
};

struct library_call
{
    function what;
    int k = 2;
    bool prune = true;
    std::size_t threads = 2;

    std::string name() const;
};

// The answer of local girths is the least of them.
contender library(
    const shared_graph& graph, const library_call& call, std::uint64_t seed);

// The vertices that the call's clusters hold in all: its work, free of the
// machine's caches.
double cluster_vertices(
    const shared_graph& graph, const library_call& call, std::uint64_t seed);

// The unit of time: one dijkstra_shortest_paths. Its answer means nothing.
contender unit_dijkstra(const shared_graph& graph);

// The peers. igraph ignores lengths.
contender bounded_dijkstra(const shared_graph& graph);
contender igraph(const edge_list& list);
contender igraph_basis(const edge_list& list);
std::string igraph_release();

// Throws unless the call's answer keeps its promises about this girth.
void cross_check(const std::string& graph, const library_call& call,
    const answer& found, double girth);

} // namespace girth_benchmark

#endif
