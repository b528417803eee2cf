// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_SCATTER_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_SCATTER_HPP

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

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_SCATTER_HPP
