// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_COPY_GRAPH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_COPY_GRAPH_HPP

#include <boost/graph/girth/detail/graph/sort_rows.hpp>

#include <atomic>
#include <type_traits>

namespace boost
{
namespace girth_detail
{

// The listed vertices, numbered in that order, and the arcs between them. It
// leaves out those whose target was set to no_vertex, and those that reach
// `bound`. `keeps_all` says that there are none of these, which saves a pass.
template < class Length >
compact_graph< Length > copy_graph(const compact_graph< Length >& g,
    const buffer< vertex_id >& kept, work_pool& pool, bool keeps_all,
    const Length* bound = nullptr)
{

    compact_graph< Length > part;
    part.set_length_range(g.shortest, g.longest);
    part.origins.resize(kept.size());
    part.offsets.resize(kept.size() + 1);
    buffer< vertex_id > renamed;
    pool.fill(renamed, g.vertex_count(), [](std::size_t) { return no_vertex; });
    const auto for_each_kept = [&](auto visit)
    {
        pool.for_each_index(kept.size(), g.size(),
            [&](std::size_t id, std::size_t /*worker*/)
            { visit(static_cast< vertex_id >(id), kept[id]); });
    };

    const auto is_kept = [&](arc_id arc)
    {
        const vertex_id w = g.targets[arc];
        return (!bound || g.length(arc) < *bound) && w != no_vertex
            && renamed[w] != no_vertex;
    };

    for_each_kept(
        [&](vertex_id id, vertex_id v)
        {
            renamed[v] = id;
            part.origins[id] = g.origins[v];
        });
    for_each_kept(
        [&](vertex_id id, vertex_id v)
        {
            std::size_t degree = g.degree(v);
            for (arc_id arc = g.begin(v); !keeps_all && arc < g.end(v); ++arc)
                degree -= is_kept(arc) ? 0 : 1;
            part.offsets[id + 1] = degree;
        });
    part.allocate_rows();
    for_each_kept(
        [&](vertex_id id, vertex_id v)
        {
            g.prefetch_ahead(kept, id);
            arc_id out = part.begin(id);
            for (arc_id arc = g.begin(v); arc < g.end(v); ++arc)
                if (is_kept(arc))
                {
                    if (part.stores_each_length())
                        part.lengths[out] = g.length(arc);
                    part.targets[out++] = renamed[g.targets[arc]];
                }
        });
    return part;
}

// The same for the vertices that pass keep(v), in their old order.
template < class Length, class Keep >
compact_graph< Length > restrict_graph(const compact_graph< Length >& g,
    work_pool& pool, Keep keep, const Length* bound = nullptr)
{

    buffer< vertex_id > kept;
    kept.reserve(g.vertex_count());
    for (const vertex_id v : pool.polled(g.vertex_count()))
        if (keep(v))
            kept.push_back(v);
    return girth_detail::copy_graph(g, kept, pool, false, bound);
}

inline bool any_vertex(vertex_id /*v*/) { return true; }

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
        g = girth_detail::restrict_graph(g, pool, any_vertex);
}

// The vertices, region by region. The regions grow from many seeds at once, so
// that even a long path gives a queue wide enough to hide its cache misses.
template < class Length >
buffer< vertex_id > order_by_region(
    const compact_graph< Length >& g, work_pool& pool)
{
    const vertex_id region_size = 1024;
    const vertex_id last_region = g.vertex_count() / region_size;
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
            [&](vertex_id v, arc_id arc)
            {
                const vertex_id w = g.targets[arc];
                if (region_of[w] != no_vertex)
                    return;
                region_of[w] = region_of[v];
                queue.push_back(w);
            });
    }

    girth_detail::sort_by_falling(
        queue, pool, [&](vertex_id v) { return last_region - region_of[v]; });
    return queue;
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

#endif // BOOST_GRAPH_GIRTH_DETAIL_COPY_GRAPH_HPP
