// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_PRIORITY_SEARCH_TREE_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_PRIORITY_SEARCH_TREE_HPP

#include <boost/graph/girth/detail/support/buffer.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <array>

namespace boost
{
namespace girth_detail
{

// Finds the next item of a sequence whose priority exceeds a threshold: the
// structure behind the paper's Next.
//
// The items are the leaves of an implicit tree, and each node holds the
// greatest priority below it. A query climbs no higher than its range is wide,
// so one tree over all arcs answers for a row in O(log degree). A visit is
// resumed by asking again from one past the last answer.
//
// The leaves would be most of its memory, so they are not stored: item i has
// the priority leaves(i).
template < class Priority, class Leaves >
class priority_search_tree
{
public:
    // One cache line of 64-bit priorities.
    static constexpr std::size_t arity = 8;

    // Ranges may be up to `widest` long; longer ones are still answered, but
    // not in logarithmic time.
    priority_search_tree(
        std::size_t count, std::size_t widest, work_pool& pool, Leaves leaves)
        : m_leaves(leaves)
    {
        for (std::size_t span = arity;
             span < widest && m_height < m_layers.size(); span *= arity)
            ++m_height;
        for (std::size_t layer = 0; layer < m_height; ++layer)
        {
            pool.fill(m_layers[layer], (count + arity - 1) / arity,
                [&](std::size_t node)
                {
                    return greatest_in(layer, node * arity,
                        (std::min)(count, (node + 1) * arity));
                });
            count = m_layers[layer].size();
        }
    }

    // The greatest priority in [first, last), which must not be empty.
    Priority greatest(std::size_t first, std::size_t last) const
    {
        const std::size_t first_node = (first + arity - 1) / arity;
        const std::size_t last_node = last / arity;
        if (m_height == 0 || first_node >= last_node)
            return greatest_in(0, first, last);
        Priority most = greatest_in(1, first_node, last_node);
        for (std::size_t i = first; i < first_node * arity; ++i)
            most = (std::max)(most, m_leaves(i));
        for (std::size_t i = last_node * arity; i < last; ++i)
            most = (std::max)(most, m_leaves(i));
        return most;
    }

    // The first item in [first, last) whose priority exceeds the threshold,
    // or `last` if there is none.
    std::size_t next(
        std::size_t first, std::size_t last, const Priority& threshold) const
    {
        std::size_t layer = 0;
        std::size_t node = first;
        std::size_t span = 1;
        while (node * span < last)
        {
            if (threshold < priority(layer, node))
            {
                if (layer == 0)
                    return node;
                --layer;
                node *= arity;
                span /= arity;
            }
            else if (++node % arity == 0 && layer < m_height)
            {
                ++layer;
                node /= arity;
                span *= arity;
            }
        }
        return last;
    }

    // Writes all such items to `out`, which has room for the whole range, and
    // returns the end of them. A short range is faster read than searched.
    std::size_t* collect(std::size_t first, std::size_t last,
        Priority threshold, std::size_t* out) const
    {
        if (last - first > 4 * arity * arity)
        {
            for (first = next(first, last, threshold); first < last;
                 first = next(first + 1, last, threshold))
                *out++ = first;
            return out;
        }
        const Leaves leaves = m_leaves;
        for (; first < last; ++first)
        {
            *out = first;
            out += threshold < leaves(first) ? 1 : 0;
        }
        return out;
    }

private:
    Priority priority(std::size_t layer, std::size_t node) const
    {
        return layer == 0 ? m_leaves(node) : m_layers[layer - 1][node];
    }

    Priority greatest_in(
        std::size_t layer, std::size_t first, std::size_t last) const
    {
        Priority most = priority(layer, first);
        for (std::size_t node = first + 1; node < last; ++node)
            most = (std::max)(most, priority(layer, node));
        return most;
    }

    Leaves m_leaves;
    // Layer 1 and up, enough for a range of 2^36 items.
    std::array< buffer< Priority >, 11 > m_layers;
    std::size_t m_height = 0;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_PRIORITY_SEARCH_TREE_HPP
