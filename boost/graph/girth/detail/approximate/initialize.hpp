// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_INITIALIZE_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_INITIALIZE_HPP

#include <boost/graph/girth/detail/cluster_or_cycle/cluster_or_cycle.hpp>

#include <cmath>
#include <random>

namespace boost
{
namespace girth_detail
{

// Beyond log2(n), more levels weaken the guarantee and save no time.
inline int useful_levels(std::intmax_t k, std::size_t vertex_count)
{
    int levels = 1;
    while (levels < k && (vertex_count >> (levels + 1)) > 0)
        ++levels;
    return levels;
}

// The sampling of the paper's Initialize: A_i is the set of vertices of level
// i or more. It takes the engine's raw bits, since the standard distributions
// differ between vendors.
template < class = void >
buffer< std::uint8_t > sample_levels(
    std::size_t vertex_count, int k, std::uint64_t seed, work_pool& pool)
{
    std::mt19937_64 engine(seed);
    const double chance
        = std::pow(static_cast< double >(vertex_count), -1.0 / k);
    const auto threshold
        = static_cast< std::uint64_t >(std::llround(std::ldexp(chance, 32)));
    buffer< std::uint8_t > levels(vertex_count, 0);
    for (const std::size_t v : pool.polled(vertex_count))
        while (levels[v] + 1 < k && (engine() >> 32) < threshold)
            ++levels[v];
    return levels;
}

// For one level i: the paper's delta(v, A_i) and p_i(v).
template < class Length >
struct nearest_pivots
{
    buffer< Length > distances;
    buffer< vertex_id > pivots;
};

// The shortest-path search from all of one level at once. Vertices at `radius`
// or beyond count as infinitely far, and have no pivot.
template < class Length >
class pivot_search
{
public:
    pivot_search(const compact_graph< Length >& g, const Length& radius,
        const Length& infinity, work_pool& pool)
        : m_graph(g)
        , m_radius(radius)
        , m_steps(pool)
    {
        m_nearest.distances.assign(g.vertex_count(), infinity);
        m_nearest.pivots.assign(g.vertex_count(), no_vertex);
    }

    nearest_pivots< Length > run(
        const buffer< std::uint8_t >& levels, int level) &&
    {
        buffer< vertex_id > sources;
        for (vertex_id v = 0; v < m_graph.vertex_count(); ++v)
            if (levels[v] >= level)
                sources.push_back(v);
        const int few_edges = 8;
        return std::move(*this).run(std::move(sources),
            m_radius < girth_detail::times(m_graph.shortest, few_edges));
    }

    nearest_pivots< Length > run(buffer< vertex_id > sources, bool in_rounds) &&
    {
        for (const vertex_id v : sources)
        {
            m_nearest.distances[v] = Length(0);
            m_nearest.pivots[v] = v;
        }
        if (in_rounds)
            bellman_ford(std::move(sources));
        else
            dijkstra(sources);
        return std::move(m_nearest);
    }

private:
    void dijkstra(const buffer< vertex_id >& sources)
    {
        min_heap< keyed< Length > > heap;
        for (const vertex_id v : sources)
            heap.push({ Length(0), v });
        while (!heap.empty())
        {
            const keyed< Length > top = heap.top();
            heap.pop();
            m_steps.add(1);
            if (m_nearest.distances[top.id] < top.key)
                continue;
            if (!heap.empty())
                m_graph.prefetch_row(heap.top().id);
            relax_row(top.id,
                [&](vertex_id w) {
                    heap.push({ m_nearest.distances[w], w });
                });
        }
    }

    // One round for each edge of a path. Where the radius allows only a few,
    // as on the hardest graphs, that is less work than the heap.
    void bellman_ford(buffer< vertex_id > round)
    {
        std::vector< bool > is_due(m_graph.vertex_count(), false);
        for (buffer< vertex_id > next; !round.empty(); round.swap(next))
        {
            next.clear();
            for (std::size_t i = 0; i < round.size(); ++i)
            {
                m_graph.prefetch_ahead(round, i);
                is_due[round[i]] = false;
                relax_row(round[i],
                    [&](vertex_id w)
                    {
                        if (!is_due[w])
                            next.push_back(w);
                        is_due[w] = true;
                    });
            }
        }
    }

    // Calls improved(w) for each neighbour that v brings nearer.
    template < class Improved >
    void relax_row(vertex_id v, Improved improved)
    {
        const Length reached = m_nearest.distances[v];
        const arc_id last = m_graph.end_below(m_graph.begin(v), m_graph.end(v),
            girth_detail::excess(m_radius, reached));
        m_steps.add(1 + (last - m_graph.begin(v)));
        for (arc_id arc = m_graph.begin(v); arc < last; ++arc)
        {
            const vertex_id w = m_graph.targets[arc];
            const Length distance = reached + m_graph.length(arc);
            if (distance < m_nearest.distances[w])
            {
                m_nearest.distances[w] = distance;
                m_nearest.pivots[w] = m_nearest.pivots[v];
                improved(w);
            }
        }
    }

    const compact_graph< Length >& m_graph;
    Length m_radius;
    step_counter m_steps;
    nearest_pivots< Length > m_nearest;
};

// By vertex: its distance from the nearest source, or `infinity` from `radius`
// on.
template < class Length >
buffer< Length > distances_from(const compact_graph< Length >& g,
    const buffer< vertex_id >& sources, const Length& radius,
    const Length& infinity, work_pool& pool)
{
    return pivot_search< Length >(g, radius, infinity, pool)
        .run(sources, g.has_equal_lengths())
        .distances;
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_INITIALIZE_HPP
