// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_SHORTEST_WALKS_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_SHORTEST_WALKS_HPP

#include <boost/graph/girth/detail/short_cycles/space/cycle_space.hpp>

#include <tuple>

namespace boost
{
namespace girth_detail
{

// Counts the shortest directed or marked cycles through a root, among later
// vertices, in one run of Dijkstra's search that adds up tied paths. A closed
// walk that is no longer than those is one of them, since it would otherwise
// hold a shorter one. No length may be zero.
template < class Length >
class shortest_walks
{
public:
    explicit shortest_walks(const cycle_space< Length >& space)
        : m_space(space)
        , m_graph(space.graph.forward)
    {
    }

    std::uint64_t run(vertex_id root, step_counter& steps)
    {
        const Length& unreached = m_space.window.infinity();
        m_best.assign(m_graph.vertex_count(), { unreached, 0, unreached });
        m_heap.clear();
        m_closed = 0;
        extend({ Length(0), root, 0, 1 }, root, steps);
        while (!m_heap.empty())
        {
            walks nearest = pop();
            while (!m_heap.empty() && !(m_heap.top() > nearest))
                nearest.count = girth_detail::add_up_to_greatest(
                    nearest.count, pop().count);
            if (may_be_shortest(nearest))
                extend(nearest, root, steps);
        }
        if (m_closed == greatest_count)
            girth_detail::throw_count_overflow();
        return m_space.graph.directed ? m_closed : m_closed / 2;
    }

private:
    // All walks from the root with the same length, end and marks.
    struct walks
    {
        bool operator>(const walks& other) const
        {
            return std::tie(other.length, other.end, other.marks)
                < std::tie(length, end, marks);
        }

        Length length;
        vertex_id end;
        mark_bits marks;
        std::uint64_t count;
    };

    // The shortest walk to a vertex, and the shortest with other marks.
    struct best_two
    {
        Length first;
        mark_bits marks;
        Length second;
    };

    walks pop()
    {
        walks nearest = m_heap.top();
        m_heap.pop();
        return nearest;
    }

    // Otherwise one of the best two would close a shorter wanted walk.
    bool may_be_shortest(const walks& found)
    {
        best_two& best = m_best[found.end];
        if (found.length < best.first)
            best = { found.length, found.marks,
                found.marks == best.marks ? best.second : best.first };
        else if (found.marks != best.marks && found.length < best.second)
            best.second = found.length;
        return found.length
            == (found.marks == best.marks ? best.first : best.second);
    }

    void extend(const walks& from, vertex_id root, step_counter& steps)
    {
        const bool has_marks = m_space.prunes_by_marks;
        steps.add(1 + m_graph.degree(from.end));
        for (arc_id arc = m_graph.begin(from.end); arc < m_graph.end(from.end);
             ++arc)
        {
            const walks longer { girth_detail::add(
                                     from.length, m_graph.length(arc)),
                m_graph.targets[arc],
                has_marks ? from.marks ^ m_graph.mark(arc) : 0, from.count };
            if (m_space.window.reach() < longer.length)
                break;
            if (longer.end == root && (!has_marks || longer.marks != 0))
                m_closed
                    = girth_detail::add_up_to_greatest(m_closed, from.count);
            if (root < longer.end && may_be_shortest(longer))
                m_heap.push(longer);
        }
    }

    const cycle_space< Length >& m_space;
    const compact_graph< Length >& m_graph;
    std::vector< best_two > m_best;
    min_heap< walks > m_heap;
    std::uint64_t m_closed = 0;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_SHORTEST_WALKS_HPP
