// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_BUILD_ROWS_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_BUILD_ROWS_HPP

#include <boost/graph/girth/detail/graph/compact_graph.hpp>
#include <boost/graph/girth/detail/graph/edge_list.hpp>

#include <array>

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

    BOOST_NOINLINE void flush()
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

// Fills the rows that `offsets` lays out. list(writer) must add each value.
//
// Each task reads the whole list and writes its own rows only. That needs no
// atomics, and the order within a row is that of the list.
template < class Value >
void scatter(buffer< arc_id >& offsets, buffer< Value >& values,
    std::size_t steps, work_pool& pool,
    function_ref< void(row_writer< Value >&) > list)
{
    // Scattered writes would fault in every page at once, between polls.
    const std::size_t stride = 256;
    values.resize(offsets.back());
    pool.for_each_index((values.size() + stride - 1) / stride, values.size(),
        [&](std::size_t i, std::size_t /*worker*/)
        { values[i * stride] = Value(0); });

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
            list(writer);
            writer.flush();
        });

    // As cursors, the offsets have each moved on to the end of their row.
    std::copy_backward(offsets.begin(), offsets.end() - 1, offsets.end());
    offsets[0] = 0;
}

// Rows without arcs, for vertices that keep their numbers.
template < class Length >
BOOST_NOINLINE compact_graph< Length > empty_rows(std::size_t vertex_count,
    const Length& shortest, const Length& longest, work_pool& pool)
{
    compact_graph< Length > g;
    pool.fill(g.origins, vertex_count,
        [](std::size_t v) { return static_cast< vertex_id >(v); });
    pool.fill(
        g.offsets, vertex_count + 1, [](std::size_t) { return arc_id(0); });
    g.set_length_range(shortest, longest);
    return g;
}

// Gives empty rows their arcs. list_arcs(add_arc) must call add_arc(from, to,
// length) for each, in the same order every time. The lengths in `spent` are
// freed before the targets are allocated, for this is the peak of most calls'
// memory. Whatever list_arcs then passes for a length is not read.
template < class Length, class ListArcs >
void fill_rows(compact_graph< Length >& g, work_pool& pool, ListArcs list_arcs,
    edge_array< Length >* spent = nullptr)
{
    list_arcs([&](vertex_id from, vertex_id, const Length&)
        { ++g.offsets[from + 1]; });
    g.sum_degrees();
    const std::size_t steps = g.offsets.back();
    if (g.stores_each_length())
        girth_detail::scatter< Length >(g.offsets, g.lengths, steps, pool,
            [&](row_writer< Length >& rows)
            {
                list_arcs([&](vertex_id from, vertex_id, const Length& length)
                    { rows.add(from, length); });
            });
    if (spent)
        spent->set_all_lengths(Length(0));
    girth_detail::scatter< vertex_id >(g.offsets, g.targets, steps, pool,
        [&](row_writer< vertex_id >& rows)
        {
            list_arcs([&](vertex_id from, vertex_id to, const Length&)
                { rows.add(from, to); });
        });
}

enum class orientation
{
    forward,
    backward,
    both
};

// The rows of the links, repeats included, or of those up to `heaviest`.
template < class Length >
compact_graph< Length > build_rows(const edge_list< Length >& list,
    orientation way, work_pool& pool, const Length* heaviest = nullptr,
    edge_array< Length >* spent = nullptr)
{
    const edge_array< Length >& links = list.links;
    compact_graph< Length > g = girth_detail::empty_rows(
        list.vertex_count, list.shortest, list.longest, pool);
    const auto list_arcs = [&, way](auto add_arc)
    {
        const Length most = heaviest ? *heaviest : list.longest;
        for (const std::size_t i : pool.polled(links.size()))
        {
            if (most < links.length(i))
                continue;
            if (way != orientation::backward)
                add_arc(links.from(i), links.to(i), links.length(i));
            if (way != orientation::forward)
                add_arc(links.to(i), links.from(i), links.length(i));
        }
    };
    girth_detail::fill_rows(g, pool, list_arcs, spent);
    return g;
}

// The same graph with every arc turned round.
template < class Length >
compact_graph< Length > transpose(
    const compact_graph< Length >& g, work_pool& pool)
{
    compact_graph< Length > turned = girth_detail::empty_rows(
        g.vertex_count(), g.shortest, g.longest, pool);
    std::copy(g.origins.begin(), g.origins.end(), turned.origins.begin());
    girth_detail::fill_rows(turned, pool,
        [&](auto add_arc)
        {
            girth_detail::for_each_arc(g, pool,
                [&](vertex_id v, arc_id arc)
                { add_arc(g.targets[arc], v, g.length(arc)); });
        });
    return turned;
}

// Gives each arc of build_rows(list, way) the mark of its link.
template < class Length >
void attach_marks(compact_graph< Length >& g, const edge_array< Length >& links,
    const std::vector< mark_bits >& marks, orientation way, work_pool& pool)
{
    g.marks.resize(g.arc_count());
    buffer< arc_id > next = g.offsets;
    for (const std::size_t i : pool.polled(links.size()))
    {
        if (way != orientation::backward)
            g.marks[next[links.from(i)]++] = marks[i];
        if (way != orientation::forward)
            g.marks[next[links.to(i)]++] = marks[i];
    }
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_BUILD_ROWS_HPP
