// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_TWO_WAY_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_TWO_WAY_HPP

#include <boost/graph/girth/detail/cluster_or_cycle/cluster_or_cycle.hpp>
#include <boost/graph/girth/detail/graph/compact_graph.hpp>
#include <boost/graph/girth/detail/reduce/core_graph.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>
#include <boost/graph/girth/detail/support/length.hpp>
#include <boost/graph/girth/detail/two_way/meeting_point.hpp>

#include <cstddef>
#include <utility>

namespace boost
{
namespace girth_detail
{

// The graph less one arc.
template < class Length >
class without_arc : public whole_graph
{
public:
    without_arc(const compact_graph< Length >& g, vertex_id from, vertex_id to)
        : m_graph(g)
        , m_from(from)
        , m_to(to)
    {
    }

    arc_id next(vertex_id v, arc_id first, arc_id last,
        const Length& /*distance*/) const
    {
        return v == m_from && first < last && m_graph.targets[first] == m_to
            ? first + 1
            : first;
    }

private:
    const compact_graph< Length >& m_graph;
    vertex_id m_from;
    vertex_id m_to;
};

// Finds the shortest cycle through an edge, or through a vertex of a directed
// graph, in O(m log n) time. It is the bidirectional form of Dijkstra's search:
// forward from one end and backward from the other, until the two radii add up
// to the bound.
template < class Length >
class two_way_search
{
public:
    explicit two_way_search(const core_graph< Length >& g)
        : m_forward(g.forward, g.directed)
        , m_backward(g.backward(), g.directed)
        , m_directed(g.directed)
    {
    }

    // The shortest directed cycle through v, which starts at v.

    template < class View >
    void through_vertex(
        vertex_id v, View& forward, View& backward, trial< Length >& attempt)
    {
        run(v, v, Length(0), forward, backward, attempt);
    }

    // The shortest cycle that starts with an edge of this length from `tail`
    // to `head`. In an undirected graph the path may not be that edge again.
    void through_edge(vertex_id tail, vertex_id head, const Length& length,
        trial< Length >& attempt)
    {
        without_arc< Length > forward(
            m_forward.tree().graph(), m_directed ? no_vertex : head, tail);
        without_arc< Length > backward(
            m_backward.tree().graph(), m_directed ? no_vertex : tail, head);
        run(head, tail, length, forward, backward, attempt);
    }

private:
    template < class View >
    void run(vertex_id start, vertex_id goal, const Length& lead, View& forward,
        View& backward, trial< Length >& attempt)
    {
        step_counter& steps = attempt.steps();
        meeting_point< Length > best(m_forward.tree(), m_backward.tree(),
            girth_detail::excess(attempt.bound(), lead));
        m_forward.start(start, forward, steps);
        m_backward.start(goal, backward, steps);
        while (!m_forward.empty() && !m_backward.empty()
            && girth_detail::add(m_forward.reach(), m_backward.reach())
                < best.room())
        {
            if (m_forward.heap().pops() <= m_backward.heap().pops())
            {
                const auto step = m_forward.advance(forward, steps);
                best.try_forward_arc(step.from, step.arc);
            }
            else
            {
                const auto step = m_backward.advance(backward, steps);
                best.try_backward_arc(step.from, step.arc);
            }
        }
        scan(forward, best, steps);
        if (best.has_met())
            attempt.discover(best.closed_cycle(start != goal, lead));
    }

    // A shorter path has at most one arc that neither search has taken.
    template < class View >
    void scan(
        const View& view, meeting_point< Length >& best, step_counter& steps)
    {
        const search_tree< Length >& tree = m_forward.tree();
        const compact_graph< Length >& g = tree.graph();
        for (node_id id = 0; id < tree.size(); ++id)
        {
            const auto& node = tree[id];
            const arc_id last = g.end(node.vertex);
            arc_id arc = view.next(
                node.vertex, g.begin(node.vertex), last, node.distance);
            for (; arc < last
                 && g.length(arc)
                     < girth_detail::excess(best.room(), node.distance);
                 arc = view.next(node.vertex, arc + 1, last, node.distance))
                best.try_forward_arc(id, arc);
            steps.add(1 + (arc - g.begin(node.vertex)));
        }
    }

    lazy_search< Length > m_forward;
    lazy_search< Length > m_backward;
    bool m_directed;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_TWO_WAY_HPP
