// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_BUILD_ROWS_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_BUILD_ROWS_HPP

#include <boost/graph/girth/detail/graph/compact_graph.hpp>
#include <boost/graph/girth/detail/graph/edge_list.hpp>
#include <boost/graph/girth/detail/support/buffer.hpp>
#include <boost/graph/girth/detail/support/memory_hints.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>

namespace boost
{
namespace girth_detail
{

// Appends values to a range of rows. It gathers a block first, so that the
// cache misses of the block overlap.
template < class Value >
class row_writer
{
public:
    // cursors[v] is where the next value of row v goes.
    row_writer(
        Value* values, arc_id* cursors, vertex_id first_row, vertex_id last_row)
        : m_values(values)
        , m_cursors(cursors)
        , m_first_row(first_row)
        , m_row_count(last_row - first_row)
    {
    }

    // Ignores a value for any other row.
    void add(vertex_id row, const Value& value)
    {
        const std::size_t count = m_count;
        const bool is_own = vertex_id(row - m_first_row) < m_row_count;
        m_places[count] = row;
        m_block[count] = value;
        m_count = count + (is_own ? 1 : 0);
        if (m_count == block_size)
            flush();
    }

    void flush()
    {
        const std::size_t count = std::exchange(m_count, 0);
        for (std::size_t i = 0; i < count; ++i)
            girth_detail::prefetch(m_cursors + m_places[i]);
        for (std::size_t i = 0; i < count; ++i)
        {
            m_places[i] = m_cursors[m_places[i]]++;
            girth_detail::prefetch(m_values + m_places[i]);
        }
        for (std::size_t i = 0; i < count; ++i)
            m_values[m_places[i]] = m_block[i];
    }

private:
    static constexpr std::size_t block_size = 128;

    Value* m_values;
    arc_id* m_cursors;
    vertex_id m_first_row;
    vertex_id m_row_count;
    std::size_t m_count = 0;
    // First a value's row, then its place among all the values.
    std::array< std::size_t, block_size > m_places;
    std::array< Value, block_size > m_block;
};

// Fills the rows that `offsets` lays out. list(add) must call add(row, value)
// for each value.
//
// Each task reads the whole list and writes its own rows only. That needs no
// atomics, and the order within a row is that of the list.
template < class Value, class List >
void scatter(buffer< arc_id >& offsets, buffer< Value >& values,
    std::size_t steps, work_pool& pool, List list)
{
    // Scattered writes would fault in every page at once, between polls.
    const std::size_t stride = 256;
    values.resize(offsets.back());
    pool.for_each_range((values.size() + stride - 1) / stride, values.size(),
        [&](std::size_t first, std::size_t last, std::size_t /*worker*/)
        {
            for (std::size_t i = first; i < last; ++i)
                values[i * stride] = Value(0);
        });

    const std::size_t most_parts = 8;
    const std::size_t parts
        = steps < work_pool::quantum ? 1 : (std::min)(pool.size(), most_parts);
    std::array< vertex_id, most_parts + 1 > first_rows {};
    for (std::size_t part = 1; part <= parts; ++part)
        first_rows[part] = static_cast< vertex_id >(
            std::lower_bound(
                offsets.begin(), offsets.end(), values.size() * part / parts)
            - offsets.begin());
    pool.for_each(parts, steps,
        [&](std::size_t part, std::size_t /*worker*/)
        {
            row_writer< Value > writer(values.data(), offsets.data(),
                first_rows[part], first_rows[part + 1]);
            list([&](vertex_id row, const Value& value)
                { writer.add(row, value); });
            writer.flush();
        });

    // As cursors, the offsets have each moved on to the end of their row.
    std::copy_backward(offsets.begin(), offsets.end() - 1, offsets.end());
    offsets[0] = 0;
}

// Rows of the right sizes, with nothing in them. list_tails(count) must call
// count(from) for each arc.
template < class Length, class ListTails >
compact_graph< Length > lay_out_rows(
    std::size_t vertex_count, work_pool& pool, ListTails list_tails)
{
    compact_graph< Length > g;
    pool.fill(g.origins, vertex_count,
        [](std::size_t v) { return static_cast< vertex_id >(v); });
    pool.fill(
        g.offsets, vertex_count + 1, [](std::size_t) { return arc_id(0); });
    list_tails([&](vertex_id from) { ++g.offsets[from + 1]; });
    g.sum_degrees();
    return g;
}

// Groups arcs by their tails. list_arcs(add_arc) must call
// add_arc(from, to, length) for each arc, in the same order every time.
template < class Length, class ListArcs >
compact_graph< Length > build_rows(std::size_t vertex_count, std::size_t steps,
    const Length& shortest, const Length& longest, work_pool& pool,
    ListArcs list_arcs)
{
    compact_graph< Length > g
        = girth_detail::lay_out_rows< Length >(vertex_count, pool,
            [&](auto count)
            {
                list_arcs([&](vertex_id from, vertex_id /*to*/,
                              const Length& /*length*/) { count(from); });
            });
    g.set_length_range(shortest, longest);
    if (g.stores_each_length())
        girth_detail::scatter(g.offsets, g.lengths, steps, pool,
            [&](auto put)
            {
                list_arcs([&](vertex_id from, vertex_id /*to*/,
                              const Length& length) { put(from, length); });
            });
    girth_detail::scatter(g.offsets, g.targets, steps, pool,
        [&](auto put)
        {
            list_arcs([&](vertex_id from, vertex_id to,
                          const Length& /*length*/) { put(from, to); });
        });
    return g;
}

enum class orientation
{
    forward,
    backward,
    both
};

// Calls visit(from, to, index of the link) for each arc.
template < class Length, class Visit >
void for_each_arc(const edge_array< Length >& links, orientation way,
    work_pool& pool, Visit visit)
{
    const std::size_t count = links.size();
    for (std::size_t first = 0; first < count; first += work_pool::quantum)
    {
        pool.poll();
        const std::size_t last = (std::min)(count, first + work_pool::quantum);
        for (std::size_t i = first; i < last; ++i)
        {
            const vertex_id from = links.from(i);
            const vertex_id to = links.to(i);
            if (way != orientation::backward)
                visit(from, to, i);
            if (way != orientation::forward)
                visit(to, from, i);
        }
    }
}

// The rows of the edges whose length passes keep(length), repeats included.
template < class Length, class Keep >
compact_graph< Length > build_rows(const edge_list< Length >& list,
    orientation way, work_pool& pool, Keep keep)
{
    return girth_detail::build_rows(list.vertex_count, list.links.size(),
        list.shortest, list.longest, pool,
        [&](auto add_arc)
        {
            girth_detail::for_each_arc(list.links, way, pool,
                [&](vertex_id from, vertex_id to, std::size_t i)
                {
                    if (keep(list.links.length(i)))
                        add_arc(from, to, list.links.length(i));
                });
        });
}

// The rows of all the links, which are used up. Their lengths are freed before
// the targets are allocated, for this is the peak of most calls' memory.
template < class Length >
compact_graph< Length > turn_into_rows(
    edge_list< Length >& list, work_pool& pool)
{
    edge_array< Length > links;
    links.swap(list.links);
    const auto for_each = [&](auto visit)
    {
        girth_detail::for_each_arc(links,
            list.directed ? orientation::forward : orientation::both, pool,
            visit);
    };
    compact_graph< Length > g
        = girth_detail::lay_out_rows< Length >(list.vertex_count, pool,
            [&](auto count)
            {
                for_each([&](vertex_id from, vertex_id /*to*/,
                             std::size_t /*i*/) { count(from); });
            });
    g.set_length_range(list.shortest, list.longest);
    if (g.stores_each_length())
        girth_detail::scatter(g.offsets, g.lengths, links.size(), pool,
            [&](auto put)
            {
                for_each([&](vertex_id from, vertex_id /*to*/, std::size_t i)
                    { put(from, links.length(i)); });
            });
    links.release_lengths();
    girth_detail::scatter(g.offsets, g.targets, links.size(), pool,
        [&](auto put)
        {
            for_each([&](vertex_id from, vertex_id to, std::size_t /*i*/)
                { put(from, to); });
        });
    return g;
}

// The same graph with every arc turned round.
template < class Length >
compact_graph< Length > transpose(
    const compact_graph< Length >& g, work_pool& pool)
{
    compact_graph< Length > turned = girth_detail::build_rows(g.vertex_count(),
        g.size(), g.shortest, g.longest, pool,
        [&](auto add_arc)
        {
            step_counter steps(pool);
            for (vertex_id v = 0; v < g.vertex_count(); ++v)
            {
                steps.add(1 + g.degree(v));
                for (arc_id arc = g.begin(v); arc < g.end(v); ++arc)
                    add_arc(g.targets[arc], v, g.length(arc));
            }
        });
    pool.fill(turned.origins, g.vertex_count(),
        [&](std::size_t v) { return g.origins[v]; });
    return turned;
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_BUILD_ROWS_HPP
