// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_PRIORITY_SEARCH_TREE_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_PRIORITY_SEARCH_TREE_HPP

#include <boost/graph/girth/detail/support/buffer.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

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
template < class Priority >
class priority_search_tree
{
public:
    // One cache line of 64-bit priorities.
    static constexpr std::size_t arity = 8;

    // Makes item i have priority_of(i). Ranges may be up to `widest` long;
    // longer ones are still answered, but not in logarithmic time.
    template < class PriorityOf >
    void assign(std::size_t count, std::size_t widest, work_pool& pool,
        PriorityOf priority_of)
    {
        std::size_t height = 1;
        for (std::size_t span = arity; span < widest; span *= arity)
            ++height;
        m_layers.resize(height);
        pool.fill(m_layers[0], count, priority_of);
        for (std::size_t layer = 1; layer < height; ++layer)
        {
            const buffer< Priority >& below = m_layers[layer - 1];
            pool.fill(m_layers[layer], (below.size() + arity - 1) / arity,
                [&](std::size_t node)
                {
                    const std::size_t last
                        = (std::min)(below.size(), (node + 1) * arity);
                    return greatest_of(below, node * arity, last);
                });
        }
    }

    // The greatest priority in [first, last), which must not be empty.
    Priority greatest(std::size_t first, std::size_t last) const
    {
        return greatest_of(m_layers[0], first, last);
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
            if (threshold < m_layers[layer][node])
            {
                if (layer == 0)
                    return node;
                --layer;
                node *= arity;
                span /= arity;
            }
            else if (++node % arity == 0 && layer + 1 < m_layers.size())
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
        const Priority* items = m_layers[0].data();

        for (; first < last; ++first)
        {
            *out = first;
            out += threshold < items[first] ? 1 : 0;
        }
        return out;
    }

    void prefetch(std::size_t first, std::size_t last) const
    {
        girth_detail::prefetch_range(m_layers[0].data(), first, last);
    }

private:
    static Priority greatest_of(
        const buffer< Priority >& values, std::size_t first, std::size_t last)
    {
        Priority most = values[first];
        for (std::size_t i = first + 1; i < last; ++i)
            most = (std::max)(most, values[i]);
        return most;
    }

    std::vector< buffer< Priority > > m_layers;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_PRIORITY_SEARCH_TREE_HPP
