// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "bgl_graph.hpp"

#include <boost/graph/dijkstra_shortest_paths.hpp>

#include <algorithm>
#include <limits>
#include <queue>
#include <vector>

namespace girth_benchmark
{
namespace
{

constexpr double infinity = std::numeric_limits< double >::infinity();

double length_of(const weighted_graph& g, weighted_graph::edge_descriptor e)
{
    return get(boost::edge_weight, g, e);
}

double length_of(const unweighted_graph&, unweighted_graph::edge_descriptor)
{
    return 1;
}

// Searches from each vertex to half the length of the best cycle so far. It
// resets only what it touched: a dijkstra_shortest_paths call for each vertex
// would pay for the whole graph every time, and be too easy to beat.
template < class Graph >
double girth_by_bounded_searches(const Graph& g)
{
    using entry = std::pair< double, std::size_t >;
    std::priority_queue< entry, std::vector< entry >, std::greater<> > queue;
    std::vector< double > distance(num_vertices(g), infinity);
    std::vector< std::size_t > parent(num_vertices(g));
    std::vector< std::size_t > touched;
    const auto reach = [&](std::size_t v, std::size_t from, double length)
    {
        distance[v] = length;
        parent[v] = from;
        touched.push_back(v);
        queue.emplace(length, v);
    };

    double best = infinity;
    for (std::size_t root = 0; root < num_vertices(g); ++root)
    {
        reach(root, root, 0);
        while (!queue.empty())
        {
            const auto [radius, u] = queue.top();
            queue.pop();
            if (radius > distance[u] || 2 * radius >= best)
                continue;
            for (const auto& e : boost::make_iterator_range(out_edges(u, g)))
            {
                const std::size_t v = target(e, g);
                if (v == parent[u])
                    continue;
                const double through = radius + length_of(g, e);
                best = std::min(best, through + distance[v]);
                if (through < distance[v] && 2 * through < best)
                    reach(v, u, through);
            }
        }
        for (const std::size_t v : touched)
            distance[v] = infinity;
        touched.clear();
    }
    return best;
}

} // namespace

contender unit_dijkstra(const shared_graph& graph)
{
    const auto on = [&](const auto& g) -> contender
    {
        // The end of an edge, since a random graph has isolated vertices.
        const std::size_t start = source(*edges(g).first, g);
        const auto distance
            = std::make_shared< std::vector< double > >(num_vertices(g));
        return [graph, &g, start, distance]
        {
            boost::dijkstra_shortest_paths(
                g, start, boost::distance_map(distance->data()));
            return answer();
        };
    };
    if (const auto* directed = std::get_if< weighted_digraph >(&graph->value))
        return on(*directed);
    return on(std::get< weighted_graph >(graph->value));
}

contender bounded_dijkstra(const shared_graph& graph)
{
    return [graph]
    {
        const auto* weighted = std::get_if< weighted_graph >(&graph->value);
        const double girth = weighted != nullptr
            ? girth_by_bounded_searches(*weighted)
            : girth_by_bounded_searches(
                std::get< unweighted_graph >(graph->value));
        return answer { girth, girth };
    };
}

} // namespace girth_benchmark
