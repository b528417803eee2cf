// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_EDGE_LIST_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_EDGE_LIST_HPP

#include <boost/graph/girth/detail/support/buffer.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/iterator/transform_iterator.hpp>

#include <cstddef>
#include <utility>

namespace boost
{
namespace girth_detail
{

// A sequence of edges. Their lengths lie apart from their ends, so that they
// can be freed first, and a length that all share is stored once.
template < class Length >
class edge_array
{
public:
    struct edge
    {
        vertex_id from;
        vertex_id to;
        Length length;
    };

    std::size_t size() const { return m_ends.size(); }
    bool empty() const { return m_ends.empty(); }
    void reserve(std::size_t count) { m_ends.reserve(count); }

    vertex_id from(std::size_t i) const { return m_ends[i].from; }
    vertex_id to(std::size_t i) const { return m_ends[i].to; }
    const Length& length(std::size_t i) const
    {
        return m_lengths[i & m_length_mask];
    }

    edge operator[](std::size_t i) const
    {
        return { from(i), to(i), length(i) };
    }

    auto begin() const { return iterator_at(0); }
    auto end() const { return iterator_at(size()); }

    void push_back(const edge& e)
    {
        if (m_length_mask != 0 || empty())
            m_lengths.push_back(e.length);
        else if (!(e.length == m_lengths[0]))
            add_second_length(e.length);
        m_ends.push_back({ e.from, e.to });
    }

    // Drops the edges whose length fails keep(length).
    template < class Keep >
    void keep_if(Keep keep, work_pool& pool)
    {
        step_counter steps(pool);
        std::size_t kept = 0;
        for (std::size_t i = 0; i < size(); ++i)
        {
            steps.add(1);
            const bool stays = keep(length(i));
            m_ends[kept] = m_ends[i];
            m_lengths[kept & m_length_mask] = length(i);
            kept += stays ? 1 : 0;
        }
        m_ends.resize(kept);
        if (m_length_mask != 0 || kept == 0)
            m_lengths.resize(kept);
    }

    // Leaves only from() and to() usable.
    void release_lengths() { girth_detail::release(m_lengths); }

    void swap(edge_array& other) noexcept
    {
        m_ends.swap(other.m_ends);
        m_lengths.swap(other.m_lengths);
        std::swap(m_length_mask, other.m_length_mask);
    }

private:
    struct ends
    {
        vertex_id from;
        vertex_id to;
    };

    struct reader
    {
        const edge_array* array;
        edge operator()(std::size_t i) const { return (*array)[i]; }
    };

    auto iterator_at(std::size_t i) const
    {
        return boost::make_transform_iterator(
            counting_iterator< std::size_t >(i), reader { this });
    }

    void add_second_length(const Length& second)
    {
        const Length first = m_lengths[0];
        m_lengths.reserve(m_ends.capacity());
        m_lengths.resize(size(), first);
        m_lengths.push_back(second);
        m_length_mask = ~std::size_t(0);
    }

    buffer< ends > m_ends;
    buffer< Length > m_lengths;
    std::size_t m_length_mask = 0;
};

// The caller's edges, checked and numbered. Loops are kept apart, since only a
// multigraph counts them.
template < class Length >
struct edge_list
{
    using edge = typename edge_array< Length >::edge;

    void append(vertex_id from, vertex_id to, const Length& length)
    {
        if (longest < length)
            longest = length;
        if (from == to)
            return loops.push_back({ from, to, length });
        if (links.empty() || length < shortest)
            shortest = length;
        links.push_back({ from, to, length });
    }

    // The fewest edges on a cycle that has no loop and no repeated edge.
    int fewest_cycle_edges() const { return directed ? 2 : 3; }

    std::size_t vertex_count = 0;
    bool directed = false;
    edge_array< Length > links;
    edge_array< Length > loops;
    Length shortest {};
    Length longest {};
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_EDGE_LIST_HPP
