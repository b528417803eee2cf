// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_EDGE_HEAP_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_EDGE_HEAP_HPP

#include <boost/graph/girth/detail/graph/sort_rows.hpp>
#include <boost/heap/d_ary_heap.hpp>

#include <functional>

namespace boost
{
namespace girth_detail
{

template < class Entry >
using min_heap = heap::d_ary_heap< Entry, heap::arity< 4 >,
    heap::compare< std::greater<> > >;

// Spira's Q: the next arc of each tree node, keyed by the distance to its head.
// With equal lengths the keys arrive in order, and a queue does the job.
template < class Length >
class edge_heap
{
public:
    using entry = keyed< Length >;

    explicit edge_heap(bool equal_lengths)
        : m_is_queue(equal_lengths)
    {
        const std::size_t small_search = 32;
        if (m_is_queue)
            m_queue.reserve(small_search);
        else
            m_heap.reserve(small_search);
    }

    void clear()
    {
        m_heap.clear();
        m_queue.clear();
        m_head = m_pushes = m_pops = 0;
    }

    bool empty() const { return m_pushes == m_pops; }
    const entry& top() const
    {
        return m_is_queue ? m_queue[m_head] : m_heap.top();
    }

    void pop()
    {
        ++m_pops;
        if (m_is_queue)
            ++m_head;
        else
            m_heap.pop();
    }

    void push(const entry& item)
    {
        ++m_pushes;
        if (!m_is_queue)
            m_heap.push(item);
        // The node just popped keeps its place at the front.
        else if (m_head > 0 && m_queue[m_head - 1].id == item.id)
            m_queue[--m_head] = item;
        else
            enqueue(item);
    }

    std::size_t pushes() const { return m_pushes; }
    std::size_t pops() const { return m_pops; }

private:
    void enqueue(const entry& item)
    {
        // Reuses the spent front rather than grow.
        if (m_queue.size() == m_queue.capacity() && 2 * m_head > m_queue.size())
        {
            m_queue.erase(m_queue.begin(), m_queue.begin() + m_head);
            m_head = 0;
        }
        m_queue.push_back(item);
    }

    bool m_is_queue;
    min_heap< entry > m_heap;
    std::vector< entry > m_queue;
    std::size_t m_head = 0;
    std::size_t m_pushes = 0;
    std::size_t m_pops = 0;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_EDGE_HEAP_HPP
