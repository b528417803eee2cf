// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_SORT_ROWS_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_SORT_ROWS_HPP

#include <boost/graph/girth/detail/graph/compact_graph.hpp>

#include <array>
#include <cmath>
#include <numeric>
#include <type_traits>

namespace boost
{
namespace girth_detail
{

// An item of a heap or a sort: a node or a vertex, and for Spira's heap an arc
// within its row.
template < class Length >
struct keyed
{
    bool operator>(const keyed& other) const { return other.key < key; }

    Length key;
    vertex_id id;
    std::uint32_t position = 0;
};

// Puts rows in order of length, and ties in an order that does not depend on
// the standard library.
template < class Length >
class row_sorter
{
public:
    row_sorter(compact_graph< Length >& g, work_pool& pool)
        : m_graph(g)
        , m_steps(pool)
    {
    }

    void sort(vertex_id v)
    {
        const arc_id first = m_graph.begin(v);
        const std::size_t count = m_graph.degree(v);
        Length* lengths = m_graph.lengths.data() + first;
        vertex_id* targets = m_graph.targets.data() + first;
        if (m_row.size() < count)
        {
            girth_detail::release(m_row);
            m_row.resize(count);
        }
        if (count <= short_row)
            place_by_rank(lengths, targets, count);
        else if (count >= work_pool::quantum
            || !deal_into_buckets(
                lengths, targets, count, std::is_arithmetic< Length >()))
            compare(lengths, targets, count);
        for (std::size_t i = 0; i < count; ++i)
        {
            lengths[i] = std::move(m_row[i].key);
            targets[i] = m_row[i].id;
        }
    }

private:
    using entry = keyed< Length >;

    static constexpr std::size_t short_row = 8;

    // Quadratic, but with no branch to mispredict.
    void place_by_rank(
        const Length* lengths, const vertex_id* targets, std::size_t count)
    {
        std::array< std::uint32_t, short_row > ranks {};
        for (std::size_t b = 1; b < count; ++b)
            for (std::size_t a = 0; a < b; ++a)
            {
                const std::uint32_t swapped = lengths[b] < lengths[a] ? 1 : 0;
                ranks[a] += swapped;
                ranks[b] += swapped ^ 1U;
            }
        for (std::size_t i = 0; i < count; ++i)
            m_row[ranks[i]] = { lengths[i], targets[i] };
    }

    // Linear where the lengths are spread evenly. Returns false where not.
    bool deal_into_buckets(const Length* lengths, const vertex_id* targets,
        std::size_t count, std::true_type /*arithmetic*/)
    {
        Length low = lengths[0];
        Length high = low;
        for (std::size_t i = 1; i < count; ++i)
        {
            low = (std::min)(low, lengths[i]);
            high = (std::max)(high, lengths[i]);
        }
        const std::size_t buckets = 2 * count;
        const double width = double(high - low) / double(buckets - 1);
        if (!std::isnormal(width))
            return false;
        const double scale = 1 / width;

        m_starts.assign(buckets + 1, 0);
        m_buckets.resize(count);
        for (std::size_t i = 0; i < count; ++i)
        {
            m_buckets[i] = static_cast< std::uint32_t >(
                double(lengths[i] - low) * scale);
            ++m_starts[m_buckets[i] + 1];
        }
        std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
        for (std::size_t i = 0; i < count; ++i)
            m_row[m_starts[m_buckets[i]]++] = { lengths[i], targets[i] };

        // An insertion sort orders each bucket, unless they prove crowded.
        const std::size_t most_moves = 4 * count;
        std::size_t moves = 0;
        for (std::size_t i = 1; i < count; ++i)
            for (std::size_t j = i; j > 0 && m_row[j].key < m_row[j - 1].key;
                 --j)
            {
                if (++moves > most_moves)
                    return false;
                std::swap(m_row[j], m_row[j - 1]);
            }
        return true;
    }

    static bool deal_into_buckets(const Length* /*lengths*/,
        const vertex_id* /*targets*/, std::size_t /*count*/,
        std::false_type /*arithmetic*/)
    {
        return false;
    }

    void compare(
        const Length* lengths, const vertex_id* targets, std::size_t count)
    {
        for (std::size_t i = 0; i < count; ++i)
            m_row[i] = { lengths[i], targets[i] };
        // A hub can take seconds, and must not hold up a stop.
        std::sort(m_row.begin(), m_row.begin() + count,
            [&](const entry& a, const entry& b)
            {
                m_steps.add(1);
                return a.key < b.key || (!(b.key < a.key) && a.id < b.id);
            });
    }

    compact_graph< Length >& m_graph;
    step_counter m_steps;
    std::vector< entry > m_row;
    buffer< std::uint32_t > m_starts;
    buffer< std::uint32_t > m_buckets;
};

template < class Length >
void sort_rows(compact_graph< Length >& g, work_pool& pool)
{
    if (g.has_equal_lengths())
        return;
    per_worker< row_sorter< Length > > sorters(pool);
    girth_detail::for_each_row(g, pool,
        [&](vertex_id v, std::size_t worker)
        { sorters.get(worker, g, pool).sort(v); });
}

// Hubs lie on the most cycles, and their deletion saves the most work, so the
// key is mostly a degree. This is a counting sort: ties stay in their order.
template < class = void >
BOOST_NOINLINE void sort_by_falling(buffer< vertex_id >& listed,
    work_pool& pool, function_ref< std::size_t(vertex_id) > key_of)
{
    buffer< vertex_id > keys(listed.size());
    vertex_id greatest = 0;
    for (const std::size_t i : pool.polled(listed.size()))
    {
        keys[i] = static_cast< vertex_id >(key_of(listed[i]));
        greatest = (std::max)(greatest, keys[i]);
    }
    buffer< vertex_id > starts(std::size_t(greatest) + 2, 0);
    for (const vertex_id key : keys)
        ++starts[std::size_t(greatest - key) + 1];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    buffer< vertex_id > sorted(listed.size());
    for (const std::size_t i : pool.polled(listed.size()))
        sorted[starts[greatest - keys[i]]++] = listed[i];
    listed.swap(sorted);
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_SORT_ROWS_HPP
