// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_BUILD_ROWS_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_BUILD_ROWS_HPP

#include <boost/graph/girth/detail/graph/compact_graph.hpp>
#include <boost/graph/girth/detail/graph/edge_list.hpp>
#include <boost/graph/girth/detail/support/memory_hints.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <algorithm>
#include <array>
#include <cstddef>

namespace boost
{
namespace girth_detail
{

// Writes arcs into a range of rows. It gathers a block first, so that the cache
// misses of the block overlap.
template < class Length >
class row_writer
{
public:
    row_writer(compact_graph< Length >& g, vertex_id first_row,
        vertex_id last_row, work_pool& pool)
        : m_graph(g)
        , m_first_row(first_row)
    {
        m_next.reserve(last_row - first_row);
        step_counter steps(pool);
        for (vertex_id v = first_row; v < last_row; ++v)
        {
            steps.add(1);
            m_next.push_back(g.begin(v));
        }
        // Scattered writes would fault in every page at once, between polls.
        const std::size_t stride = 256;
        for (arc_id arc = g.begin(first_row); arc < g.begin(last_row);
             arc += stride)
        {
            steps.add(stride);
            g.targets[arc] = 0;
            g.lengths[arc] = Length(0);
        }
    }

    // Ignores an arc of any other row.
    void add(vertex_id from, vertex_id to, const Length& length)
    {
        const vertex_id row = from - m_first_row;
        m_block[m_count] = { row, to, length };
        m_count += row < m_next.size() ? 1 : 0;
        if (m_count == m_block.size())
            flush();
    }

    void flush()
    {
        for (std::size_t i = 0; i < m_count; ++i)
            girth_detail::prefetch(&m_next[m_block[i].place]);
        for (std::size_t i = 0; i < m_count; ++i)
        {
            const arc_id arc = m_block[i].place = m_next[m_block[i].place]++;
            girth_detail::prefetch(&m_graph.targets[arc]);
            girth_detail::prefetch(&m_graph.lengths[arc]);
        }
        for (std::size_t i = 0; i < m_count; ++i)
        {
            m_graph.targets[m_block[i].place] = m_block[i].to;
            m_graph.lengths[m_block[i].place] = m_block[i].length;
        }
        m_count = 0;
    }

private:
    struct pending_arc
    {
        // First its row, then its place among the arcs.
        std::size_t place;
        vertex_id to;
        Length length;
    };

    compact_graph< Length >& m_graph;
    vertex_id m_first_row;
    buffer< arc_id > m_next;
    std::array< pending_arc, 64 > m_block;
    std::size_t m_count = 0;
};

// Groups arcs by their tails. list_arcs(emit) must call
// emit(from, to, length) for each arc, in the same order every time.
//
// Each task reads the whole list and writes its own rows only. That needs no
// atomics, and the order within a row is that of the list.
template < class Length, class ListArcs >
compact_graph< Length > build_rows(std::size_t vertex_count, std::size_t steps,
    work_pool& pool, ListArcs list_arcs)
{
    compact_graph< Length > g;
    pool.fill(g.origins, vertex_count,
        [](std::size_t v) { return static_cast< vertex_id >(v); });
    pool.fill(
        g.offsets, vertex_count + 1, [](std::size_t) { return arc_id(0); });
    list_arcs([&](vertex_id from, vertex_id /*to*/, const Length& /*length*/)
        { ++g.offsets[from + 1]; });
    g.allocate_rows();

    const std::size_t most_parts = 8;
    const std::size_t parts
        = steps < work_pool::quantum ? 1 : (std::min)(pool.size(), most_parts);
    const auto first_row = [&](std::size_t part)
    {
        return static_cast< vertex_id >(
            std::lower_bound(g.offsets.begin(), g.offsets.end(),
                g.arc_count() * part / parts)
            - g.offsets.begin());
    };
    pool.for_each(parts, steps,
        [&](std::size_t part, std::size_t /*worker*/)
        {
            row_writer< Length > writer(
                g, first_row(part), first_row(part + 1), pool);
            list_arcs([&](vertex_id from, vertex_id to, const Length& length)
                { writer.add(from, to, length); });
            writer.flush();
        });
    return g;
}

enum class orientation
{
    forward,
    backward,
    both
};

// The rows of the edges whose length passes keep(length), repeats included.
template < class Length, class Keep >
compact_graph< Length > build_rows(const edge_list< Length >& list,
    orientation way, work_pool& pool, Keep keep)
{
    const std::size_t count = list.links.size();
    compact_graph< Length > g
        = girth_detail::build_rows< Length >(list.vertex_count, count, pool,
            [&](auto emit)
            {
                for (std::size_t first = 0; first < count;
                     first += work_pool::quantum)
                {
                    pool.poll();
                    const std::size_t last
                        = (std::min)(count, first + work_pool::quantum);
                    for (std::size_t i = first; i < last; ++i)
                    {
                        const auto& link = list.links[i];
                        if (!keep(link.length))
                            continue;
                        if (way != orientation::backward)
                            emit(link.from, link.to, link.length);
                        if (way != orientation::forward)
                            emit(link.to, link.from, link.length);
                    }
                }
            });
    g.shortest = list.shortest;
    g.longest = list.longest;
    return g;
}

// The same graph with every arc turned round.
template < class Length >
compact_graph< Length > transpose(
    const compact_graph< Length >& g, work_pool& pool)
{
    compact_graph< Length > turned
        = girth_detail::build_rows< Length >(g.vertex_count(), g.size(), pool,
            [&](auto emit)
            {
                step_counter steps(pool);
                for (vertex_id v = 0; v < g.vertex_count(); ++v)
                {
                    steps.add(1 + g.degree(v));
                    for (arc_id arc = g.begin(v); arc < g.end(v); ++arc)
                        emit(g.targets[arc], v, g.lengths[arc]);
                }
            });
    pool.fill(turned.origins, g.vertex_count(),
        [&](std::size_t v) { return g.origins[v]; });
    turned.shortest = g.shortest;
    turned.longest = g.longest;
    return turned;
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_BUILD_ROWS_HPP
