// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_TWO_WAY_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_TWO_WAY_HPP

#include <boost/graph/girth/detail/cluster_or_cycle/cluster_or_cycle.hpp>
#include <boost/graph/girth/detail/reduce/core_graph.hpp>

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
    // The shortest path so far that goes down the forward tree, over an arc,
    // and up the backward one.
    struct meeting
    {
        // Only a path shorter than this is of interest.
        Length room;
        node_id ahead = no_vertex;
        node_id behind = no_vertex;
        Length between {};
    };

    template < class View >
    void run(vertex_id start, vertex_id goal, const Length& lead, View& forward,
        View& backward, trial< Length >& attempt)
    {
        step_counter& steps = attempt.steps();
        meeting best { girth_detail::excess(attempt.bound(), lead) };
        m_forward.start(start, forward, steps);
        m_backward.start(goal, backward, steps);
        while (!m_forward.empty() && !m_backward.empty()
            && girth_detail::add(m_forward.reach(), m_backward.reach())
                < best.room)
        {
            const bool is_ahead
                = m_forward.heap().pops() <= m_backward.heap().pops();
            const auto step
                = (is_ahead ? m_forward : m_backward)
                      .advance(is_ahead ? forward : backward, steps);
            try_arc(is_ahead, step.from, step.arc, best);
        }
        scan(forward, best, steps);
        if (best.ahead != no_vertex)
            attempt.discover(closed_cycle(best, start != goal, lead));
    }

    // The cycle is simple: a vertex on both paths gave an earlier meeting that
    // was no longer. Adding in the search's own order keeps that true under
    // rounding.
    void try_arc(bool is_ahead, node_id from, arc_id arc, meeting& best)
    {
        const search_tree< Length >& own
            = (is_ahead ? m_forward : m_backward).tree();
        const search_tree< Length >& other
            = (is_ahead ? m_backward : m_forward).tree();
        const compact_graph< Length >& g = own.graph();
        if (!other.contains(g.targets[arc]))
            return;
        const node_id to = other.node_of(g.targets[arc]);
        const Length total = girth_detail::add(
            own[from].distance, g.length(arc), other[to].distance);
        if (total < best.room)
            best = { total, is_ahead ? from : to, is_ahead ? to : from,
                g.length(arc) };
    }

    // A shorter path has at most one arc that neither search has taken.
    template < class View >
    void scan(const View& view, meeting& best, step_counter& steps)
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
                     < girth_detail::excess(best.room, node.distance);
                 arc = view.next(node.vertex, arc + 1, last, node.distance))
                try_arc(true, id, arc, best);
            steps.add(1 + (arc - g.begin(node.vertex)));
        }
    }

    cycle< Length > closed_cycle(
        const meeting& best, bool starts_with_edge, const Length& lead)
    {
        const search_tree< Length >& ahead = m_forward.tree();
        const search_tree< Length >& behind = m_backward.tree();
        cycle< Length > found { { behind.origin(0) }, lead };
        if (starts_with_edge)
            found.vertices.push_back(ahead.origin(0));
        ahead.extend_down(found, 0, best.ahead);
        found.length = girth_detail::add(found.length, best.between);
        behind.extend_up(found, best.behind, 0);
        return found;
    }

    lazy_search< Length > m_forward;
    lazy_search< Length > m_backward;
    bool m_directed;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_TWO_WAY_HPP
