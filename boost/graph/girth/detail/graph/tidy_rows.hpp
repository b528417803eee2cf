// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_TIDY_ROWS_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_TIDY_ROWS_HPP

#include <boost/graph/girth/detail/graph/compact_graph.hpp>
#include <boost/graph/girth/detail/graph/copy_graph.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <vector>

namespace boost
{
namespace girth_detail
{

// Quadratic, but for a short row that beats a cache miss for each arc.
template < class Length >
bool has_repeat(const compact_graph< Length >& g, vertex_id v)
{
    bool found = false;
    for (arc_id later = g.begin(v) + 1; later < g.end(v); ++later)
        for (arc_id earlier = g.begin(v); earlier < later; ++earlier)
            found |= g.targets[earlier] == g.targets[later];
    return found;
}

// Leaves one arc, of the least length, wherever there were several.
template < class Length >
void merge_repeats(compact_graph< Length >& g, work_pool& pool)
{
    // Where in the row a target was last seen. A stale entry fails the check
    // against the row, so nothing needs clearing.
    per_worker< std::vector< arc_id > > places(pool);
    std::atomic< bool > any_repeat(false);
    const std::size_t short_row = 16;
    girth_detail::for_each_row(g, pool,
        [&](vertex_id v, std::size_t worker)
        {
            if (g.degree(v) <= short_row && !girth_detail::has_repeat(g, v))
                return;
            std::vector< arc_id >& place
                = places.get(worker, std::size_t(g.vertex_count()));
            const arc_id first = g.begin(v);
            const arc_id last = g.end(v);
            for (arc_id arc = first; arc < last; ++arc)
            {
                const vertex_id w = g.targets[arc];
                const arc_id earlier = place[w];
                if (earlier - first >= arc - first || g.targets[earlier] != w)
                {
                    place[w] = arc;
                    continue;
                }
                if (g.stores_each_length())
                    g.lengths[earlier]
                        = (std::min)(g.lengths[earlier], g.lengths[arc]);
                g.targets[arc] = no_vertex;
                if (!any_repeat)
                    any_repeat = true;
            }
        });
    places.clear();
    if (any_repeat)
        g = girth_detail::restrict_graph(
            g, pool, [](vertex_id) { return true; },
            [&](vertex_id, arc_id arc) { return g.targets[arc] != no_vertex; });
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_TIDY_ROWS_HPP
