// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_LOCALITY_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_LOCALITY_HPP

#include <boost/graph/girth/detail/graph/compact_graph.hpp>
#include <boost/graph/girth/detail/graph/copy_graph.hpp>
#include <boost/graph/girth/detail/support/buffer.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <cstddef>
#include <numeric>
#include <vector>

namespace boost
{
namespace girth_detail
{

// The vertices, region by region. The regions grow from many seeds at once, so
// that even a long path gives a queue wide enough to hide its cache misses.
template < class Length >
buffer< vertex_id > order_by_region(
    const compact_graph< Length >& g, work_pool& pool)
{
    const vertex_id region_size = 1024;
    const vertex_id regions = g.vertex_count() / region_size + 1;
    buffer< vertex_id > region_of(g.vertex_count(), no_vertex);
    buffer< vertex_id > queue;
    queue.reserve(g.vertex_count());
    step_counter steps(pool);
    // Each later round seeds what the earlier ones did not reach.
    const vertex_id closer_by = 32;
    for (vertex_id stride = region_size; stride > 0; stride /= closer_by)
    {
        const std::size_t seeded = queue.size();
        for (vertex_id v = 0; v < g.vertex_count(); v += stride)
            if (region_of[v] == no_vertex)
            {
                region_of[v] = v / region_size;
                queue.push_back(v);
            }
        girth_detail::for_each_queued_arc(g, queue, seeded, steps,
            [&](vertex_id v, vertex_id w)
            {
                if (region_of[w] != no_vertex)
                    return;
                region_of[w] = region_of[v];
                queue.push_back(w);
            });
    }

    std::vector< vertex_id > starts(regions + 1, 0);
    for (const vertex_id region : region_of)
        ++starts[region + 1];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    buffer< vertex_id > order(g.vertex_count());
    for (const vertex_id v : queue)
    {
        steps.add(1);
        order[starts[region_of[v]]++] = v;
    }
    return order;
}

// Renumbers a large, thin graph so that neighbours lie close in memory.
// Searches on such a graph are long chains of cache misses. A denser one has no
// order that would help.
template < class Length >
void improve_locality(compact_graph< Length >& g, work_pool& pool)
{
    const std::size_t fits_in_cache = std::size_t(1) << 16;
    const std::size_t thin_degree = 4;
    if (g.vertex_count() < fits_in_cache
        || g.arc_count() > thin_degree * g.vertex_count())
        return;
    const buffer< vertex_id > order = girth_detail::order_by_region(g, pool);
    g = girth_detail::copy_graph(g, order, pool, true);
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_LOCALITY_HPP
