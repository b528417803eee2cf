// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_EDGE_SCAN_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_EDGE_SCAN_HPP

#include <boost/graph/girth/detail/cluster_or_cycle/search_tree.hpp>

#include <array>

namespace boost
{
namespace girth_detail
{

// The last loop of the paper's Cycle, for one tree: finds the non-tree edge
// (v, w) with the least d(v) + length + d(w) below a bound. Growth stops at
// half the bound, so only this scan sees a cycle with one long edge.
template < class Length >
class edge_scan
{
public:
    edge_scan(const search_tree< Length >& tree, const Length& bound,
        step_counter& steps)
        : m_tree(tree)
        , m_bound(bound)
        , m_steps(steps)
    {
    }

    template < class View >
    bool run(const View& view, bool bipartite)
    {
        if (bipartite)
            scan_one_side(view);
        else
            scan_from_nearer_ends(view);
        return m_found;
    }

    cycle< Length > closed_cycle() const
    {
        return m_tree.cycle_through(m_from, m_arc);
    }

private:
    using node = typename search_tree< Length >::node;

    // The unfinished nodes at depths of one parity.
    struct side
    {
        std::size_t open;
        Length nearest;

        void add(const node& end)
        {
            ++open;
            if (end.distance < nearest)
                nearest = end.distance;
        }
    };

    // Each edge is tried from the end that is nearer the root.
    template < class View >
    void scan_from_nearer_ends(const View& view)
    {
        // The root of a star has only tree edges inside it.
        bool is_star = true;
        for (node_id id = m_tree.size(); is_star && id > 0; --id)
            is_star = m_tree[id - 1].parent == 0;
        const vertex_id passed = is_star ? m_tree[0].vertex : no_vertex;
        scan_nodes(
            view,
            [&](const node& end)
            { return end.vertex != passed && view.scans(end.vertex); },
            [](const node& end) -> const Length& { return end.distance; });
    }

    // Every edge joins an odd depth to an even one, so the side with fewer
    // unfinished nodes is enough. That spares the outermost layer.
    template < class View >
    void scan_one_side(const View& view)
    {
        side even { 0, m_bound };
        side odd { 0, m_bound };
        for (node_id id = 0; id < m_tree.size(); ++id)
        {
            const node& end = m_tree[id];
            if (end.exhausted)
                continue;
            if (end.at_odd_depth)
                odd.add(end);
            else
                even.add(end);
        }
        if (odd.open == 0 || even.open == 0)
            return;
        const bool use_odd = odd.open < even.open;
        const Length& nearest = use_odd ? even.nearest : odd.nearest;
        scan_nodes(
            view, [=](const node& end) { return end.at_odd_depth == use_odd; },
            [&](const node&) -> const Length& { return nearest; });
    }

    // Scans the chosen nodes for edges whose other end is at least
    // least_other(node) from the root. Rows are fetched a block ahead.
    template < class View, class Chosen, class LeastOther >
    void scan_nodes(const View& view, Chosen chosen, LeastOther least_other)
    {
        const compact_graph< Length >& g = m_tree.graph();
        const auto room_at = [&](const node& end)
        {
            return girth_detail::excess(
                girth_detail::excess(m_bound, end.distance), least_other(end));
        };
        std::array< node_id, 16 > block {};
        for (node_id id = 0; id < m_tree.size();)
        {
            std::size_t count = 0;
            for (; id < m_tree.size() && count < block.size(); ++id)
                if (chosen(m_tree[id]) && !m_tree[id].exhausted
                    && g.shortest < room_at(m_tree[id]))
                    block[count++] = id;
            for (std::size_t i = 0; i < count; ++i)
                g.prefetch_row(m_tree[block[i]].vertex);
            for (std::size_t i = 0; i < count; ++i)
                scan(block[i], room_at(m_tree[block[i]]), view);
        }
    }

    // Tries the node's edges that are shorter than `room`.
    template < class View >
    void scan(node_id id, const Length& room, const View& view)
    {
        const compact_graph< Length >& g = m_tree.graph();
        const node& end = m_tree[id];
        const arc_id last = g.end(end.vertex);
        arc_id arc = g.begin(end.vertex);
        for (; arc < last && g.length(arc) < room; ++arc)
        {
            if (!m_tree.contains(g.targets[arc]))
                continue;
            const node_id other = m_tree.node_of(g.targets[arc]);
            if (other == end.parent || m_tree[other].parent == id
                || !view.may_close(id, other))
                continue;
            const Length round_trip = girth_detail::add(
                end.distance, g.length(arc), m_tree[other].distance);
            if (round_trip < m_bound)
            {
                m_bound = round_trip;
                m_found = true;
                m_from = id;
                m_arc = arc;
            }
        }
        m_steps.add(1 + (arc - g.begin(end.vertex)));
    }

    const search_tree< Length >& m_tree;
    Length m_bound;
    step_counter& m_steps;
    bool m_found = false;
    node_id m_from = 0;
    arc_id m_arc = 0;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_EDGE_SCAN_HPP
