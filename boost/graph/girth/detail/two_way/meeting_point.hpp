// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_MEETING_POINT_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_MEETING_POINT_HPP

#include <boost/graph/girth/detail/cluster_or_cycle/cluster_or_cycle.hpp>
#include <boost/graph/girth/detail/support/length.hpp>

#include <algorithm>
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

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_MEETING_POINT_HPP
