// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_PREPROCESS_NEXT_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_PREPROCESS_NEXT_HPP

#include <boost/graph/girth/detail/approximate/priority_search_tree.hpp>
#include <boost/graph/girth/detail/cluster_or_cycle/cluster_or_cycle.hpp>

namespace boost
{
namespace girth_detail
{

// The paper's Preprocess and Next, for the clusters of one level i.
//
// An arc (v, w) is in the cluster of u when d(u, v) + length is less than
// delta(w, A_i+1). The paper's shifted length would be negative, so the tree
// holds its opposite: the slack delta(w, A_i+1) - length, cut off at zero.
template < class Length >
class cluster_arcs
{
public:
    struct slack_of
    {
        Length operator()(arc_id arc) const
        {
            // Less the lesser of the two, which needs no branch.
            const Length& room = to_next_level[targets[arc]];
            return room - (std::min)(room, lengths[arc & length_mask]);
        }

        const Length* to_next_level;
        const vertex_id* targets;
        const Length* lengths;
        arc_id length_mask;
    };

    using tree = priority_search_tree< Length, slack_of >;

    cluster_arcs(const compact_graph< Length >& g,
        buffer< Length > to_next_level, work_pool& pool)
        : m_to_next_level(std::move(to_next_level))
        , m_slacks(g.arc_count(), g.greatest_degree(), pool,
              slack_of { m_to_next_level.data(), g.targets.data(),
                  g.lengths.data(), g.length_mask })
    {
        m_greatest_slacks.resize(g.vertex_count());
        girth_detail::for_each_row(g, pool,
            [&](vertex_id v, std::size_t /*worker*/)
            {
                m_greatest_slacks[v] = g.degree(v) == 0
                    ? Length(0)
                    : m_slacks.greatest(g.begin(v), g.end(v));
            });
    }

    // Most of a cluster is its rim, which this turns away in one read.
    bool any(vertex_id v, const Length& distance) const
    {
        return distance < m_greatest_slacks[v];
    }

    const tree& slacks() const { return m_slacks; }

private:
    buffer< Length > m_to_next_level;
    tree m_slacks;
    buffer< Length > m_greatest_slacks;
};

// The graph as the cluster of one center sees it.
template < class Length >
class cluster_view : public whole_graph
{
public:
    // The top level has no `arcs`: every arc is in its clusters. Level 0 has no
    // `pivots`: each vertex is its own. `events` hears every step, or is null.
    cluster_view(const compact_graph< Length >& g, vertex_id center,
        const cluster_arcs< Length >* arcs, const buffer< vertex_id >& pivots,
        observer< Length >* events)
        : m_graph(g)
        , m_center(center)
        , m_arcs(arcs)
        , m_pivots(pivots)
        , m_events(events)
    {
    }

    bool may_leave(vertex_id v, const Length& distance) const
    {
        return !m_arcs || m_arcs->any(v, distance);
    }

    arc_id next(
        vertex_id v, arc_id first, arc_id last, const Length& distance) const
    {
        if (!m_arcs)
            return first;
        const arc_id found = m_arcs->any(v, distance)
            ? m_arcs->slacks().next(first, last, distance)
            : last;
        if (m_events)
            report_query(v, first, found);
        return found;
    }

    arc_id* collect(
        arc_id first, arc_id last, const Length& distance, arc_id* out) const
    {
        return m_arcs ? m_arcs->slacks().collect(first, last, distance, out)
                      : whole_graph::collect(first, last, distance, out);
    }

    // The proof needs an edge only in the tree of the pivot of one of its ends.
    // So each row is scanned once a level, and no tree has to be stored.
    bool scans(vertex_id v) const
    {
        return m_center == (m_pivots.empty() ? v : m_pivots[v]);
    }

    static constexpr bool hides_only_useless_arcs = false;

    void examine(vertex_id from, vertex_id to) const
    {
        if (m_events)
            m_events->examine_edge(origin(from), origin(to), origin(m_center));
    }

    template < class Node >
    void discover(const Node& node) const
    {
        if (m_events)
            m_events->discover_vertex(
                origin(node.vertex), origin(m_center), node.distance);
    }

private:
    vertex_id origin(vertex_id v) const { return m_graph.origins[v]; }

    BOOST_GRAPH_GIRTH_COLD void report_query(
        vertex_id v, arc_id first, arc_id found) const
    {
        m_events->query_tree(origin(v), origin(m_center), found - first);
        if (m_events->traces_skipped_edges())
            for (arc_id arc = first; arc < found; ++arc)
                m_events->skip_edge(
                    origin(v), origin(m_graph.targets[arc]), origin(m_center));
    }

    const compact_graph< Length >& m_graph;
    vertex_id m_center;
    const cluster_arcs< Length >* m_arcs;
    const buffer< vertex_id >& m_pivots;
    observer< Length >* m_events;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_PREPROCESS_NEXT_HPP
