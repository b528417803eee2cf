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

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace girth_detail
{

// The shortest path so far that goes down one tree, over an arc, and up a tree
// that was grown backward.
template < class Length >
class meeting_point
{
public:
    meeting_point(const search_tree< Length >& ahead,
        const search_tree< Length >& behind, const Length& room)
        : m_ahead(ahead)
        , m_behind(behind)
        , m_room(room)
    {
    }

    // Only a path shorter than this is of interest.
    const Length& room() const { return m_room; }
    bool has_met() const { return m_met; }

    void try_forward_arc(node_id from, arc_id arc)
    {
        const compact_graph< Length >& g = m_ahead.graph();
        if (!m_behind.contains(g.targets[arc]))
            return;
        const node_id to = m_behind.node_of(g.targets[arc]);
        consider({ from, to, g.length(arc) }, m_ahead[from].distance,
            m_behind[to].distance);
    }

    void try_backward_arc(node_id from, arc_id arc)
    {
        const compact_graph< Length >& g = m_behind.graph();
        if (!m_ahead.contains(g.targets[arc]))
            return;
        const node_id to = m_ahead.node_of(g.targets[arc]);
        consider({ to, from, g.length(arc) }, m_behind[from].distance,
            m_ahead[to].distance);
    }

    cycle< Length > closed_cycle(
        bool starts_with_edge, const Length& lead) const
    {
        std::vector< node_id > way_out = way_to_root(m_ahead, m_meeting.ahead);
        std::vector< node_id > way_back
            = way_to_root(m_behind, m_meeting.behind);
        std::reverse(way_out.begin(), way_out.end());

        cycle< Length > found { { m_behind.origin(0) }, lead };
        if (starts_with_edge)
            found.vertices.push_back(m_ahead.origin(0));
        for (const node_id id : way_out)
            m_ahead.extend(found, id);
        found.length = girth_detail::add(found.length, m_meeting.length);
        for (const node_id id : way_back)
            m_behind.extend(found, id);
        return found;
    }

private:
    struct meeting
    {
        node_id ahead;
        node_id behind;
        Length length;
    };

    // The cycle is simple: a vertex on both paths gave an earlier meeting that
    // was no longer. Adding in the search's own order keeps that true under
    // rounding.
    void consider(
        const meeting& candidate, const Length& before, const Length& beyond)
    {
        const Length total = girth_detail::add(
            girth_detail::add(before, candidate.length), beyond);
        if (!(total < m_room))
            return;
        m_room = total;
        m_meeting = candidate;
        m_met = true;
    }

    // The root itself is left out.
    static std::vector< node_id > way_to_root(
        const search_tree< Length >& tree, node_id id)
    {
        std::vector< node_id > way;
        for (; id != 0; id = tree[id].parent)
            way.push_back(id);
        return way;
    }

    const search_tree< Length >& m_ahead;
    const search_tree< Length >& m_behind;
    Length m_room;
    bool m_met = false;
    meeting m_meeting {};
};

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
