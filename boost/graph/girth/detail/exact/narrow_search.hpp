// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_NARROW_SEARCH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_NARROW_SEARCH_HPP

#include <boost/graph/girth/detail/cluster_or_cycle/cluster_or_cycle.hpp>

#include <array>

namespace boost
{
namespace girth_detail
{

// Finds the lightest path of a given number of edges out of one vertex. The
// ball must be a tree up to the last of them, so it needs no marks.
template < class Length >
class lightest_way
{
public:
    lightest_way(const compact_graph< Length >& g,
        const edge_multiples< Length >& multiples)
        : m_graph(g)
        , m_multiples(multiples)
    {
    }

    // Its length, over vertices that pass admits(v), or `limit` if that is
    // less.
    template < class Admits >
    Length run(vertex_id root, int edges, const Length& limit, Admits admits,
        step_counter& steps)
    {
        m_ends.clear();
        m_ends.push_back({ Length(0), root, root });
        while (edges-- > 0 && !m_ends.empty())
        {
            extend(girth_detail::excess(limit, m_multiples[edges]), steps);
            m_ends.clear();
            for (const path_end& end : m_longer)
                if (admits(end.vertex))
                {
                    m_graph.prefetch_first_arc(end.vertex);
                    m_ends.push_back(end);
                }
        }
        Length least = limit;
        for (const path_end& end : m_ends)
            least = (std::min)(least, end.distance);
        return least;
    }

private:
    struct path_end
    {
        Length distance;
        vertex_id vertex;
        vertex_id parent;
    };

    void extend(const Length& reach, step_counter& steps)
    {
        const std::size_t steps_for_a_row = 6;
        m_longer.clear();
        for (const path_end& end : m_ends)
        {
            const arc_id last = m_graph.end(end.vertex);
            for (arc_id arc = m_graph.begin(end.vertex); arc < last; ++arc)
            {
                const Length further
                    = girth_detail::add(end.distance, m_graph.length(arc));
                if (!(further < reach))
                    break;
                const vertex_id w = m_graph.targets[arc];
                girth_detail::prefetch(&m_graph.offsets[w]);
                if (w != end.parent)
                    m_longer.push_back({ further, w, end.vertex });
            }
        }
        steps.add(steps_for_a_row * m_ends.size() + m_longer.size());
    }

    const compact_graph< Length >& m_graph;
    const edge_multiples< Length >& m_multiples;
    std::vector< path_end > m_ends;
    std::vector< path_end > m_longer;
};

// Looks for a shorter cycle through one vertex of an undirected graph, given
// the fewest edges that it can have. A path along it must leave room for the
// edges still to come, and where lengths lie close together very few paths do.
//
// They are followed breadth first, with no heap. A pass in which no two of them
// meet shows that there is no such cycle; any other finds some shorter one.
template < class Length >
class narrow_search
{
public:
    narrow_search(search_tree< Length >& tree,
        const edge_multiples< Length >& multiples, bool bipartite,
        trial< Length >& attempt)
        : m_tree(tree)
        , m_multiples(multiples)
        , m_bipartite(bipartite)
        , m_attempt(attempt)
    {
    }

    // Returns whether no cycle through the root and vertices that pass
    // admits(v) is now shorter than the trial's bound.
    template < class Admits >
    bool run(vertex_id root, int fewest_edges, Admits admits,
        lightest_way< Length >& ways)
    {
        // The cycle starts and ends with this many edges, and the lighter of
        // those two parts is seldom light enough.
        m_half_edges = fewest_edges / 2;
        const Length half = girth_detail::half_up(girth_detail::excess(
            m_attempt.bound(), m_multiples[fewest_edges % 2]));
        m_lightest_half
            = ways.run(root, m_half_edges, half, admits, m_attempt.steps());
        if (!(m_lightest_half < half))
            return true;
        const int most_passes = 4;
        for (int pass = 0; pass < most_passes; ++pass)
        {
            m_bound = m_attempt.bound();
            m_radius = m_attempt.radius();
            m_nearest_open.fill(m_bound);
            m_paths_met = m_closed = false;
            grow(root, fewest_edges, admits);
            if (!m_paths_met)
                return true;
            // Only rounding lets paths meet without a gain.
            if (!m_closed)
                return false;
            m_attempt.discover(m_tree.cycle_through(m_from, m_arc));
        }
        return false;
    }

private:
    template < class Admits >
    void grow(vertex_id root, int to_come, Admits admits)
    {
        const node_id lead = 16;
        m_tree.start(root);
        for (node_id id = 0, level_end = 0, fetched = 0; id < m_tree.size();
             ++id)
        {
            if (id == level_end)
            {
                level_end = m_tree.size();
                to_come = (std::max)(to_come - 1, 0);
            }
            for (; fetched < (std::min)(level_end, id + lead); ++fetched)
                if (!is_on_rim(m_tree[fetched].distance))
                    m_tree.graph().prefetch_first_arc(m_tree[fetched].vertex);
            expand(id, girth_detail::excess(m_bound, least_way_back(to_come)),
                admits);
        }
    }

    Length least_way_back(int edges) const
    {
        return edges < m_half_edges
            ? m_multiples[edges]
            : girth_detail::add(
                m_multiples[edges - m_half_edges], m_lightest_half);
    }

    // No arc from here stays within the radius. Most nodes are such.
    bool is_on_rim(const Length& distance) const
    {
        return !(girth_detail::add(distance, m_multiples[1]) < m_radius);
    }

    // Takes the arcs that keep the path shorter than `reach`.
    template < class Admits >
    void expand(node_id id, const Length& reach, Admits admits)
    {
        const compact_graph< Length >& g = m_tree.graph();
        const Length distance = m_tree[id].distance;
        const bool side = m_bipartite && m_tree[id].at_odd_depth;
        const Length closing_reach = girth_detail::excess(
            m_bound, m_nearest_open[m_bipartite && !side]);
        if (is_on_rim(distance)
            && !(girth_detail::add(distance, m_multiples[1]) < closing_reach))
        {
            m_nearest_open[side] = (std::min)(m_nearest_open[side], distance);
            return m_attempt.steps().add(1);
        }
        const vertex_id parent = m_tree.parent_vertex(id);
        const arc_id first = g.begin(m_tree[id].vertex);
        const arc_id last = g.end(m_tree[id].vertex);
        arc_id arc = first;
        for (; arc < last; ++arc)
        {
            const Length further = girth_detail::add(distance, g.length(arc));
            if (!(further < reach))
                break;
            if (!(further < m_radius))
            {
                m_nearest_open[side]
                    = (std::min)(m_nearest_open[side], distance);
                if (!(further < closing_reach))
                    break;
            }
            const vertex_id w = g.targets[arc];
            if (w == parent)
                continue;
            if (m_tree.contains(w))
                meet(id, arc, further);
            else if (further < m_radius && admits(w))
            {
                if (!is_on_rim(further))
                    girth_detail::prefetch(&g.offsets[w]);
                m_tree.add(id, arc, further);
            }
        }
        const std::size_t steps_for_a_row = 6;
        m_attempt.steps().add(steps_for_a_row + (arc - first));
    }

    void meet(node_id from, arc_id arc, const Length& further)
    {
        const node_id other = m_tree.node_of(m_tree.graph().targets[arc]);
        const Length round_trip
            = girth_detail::add(further, m_tree[other].distance);
        m_paths_met = m_paths_met || further < m_radius;
        if (!(round_trip < m_bound))
            return;
        m_bound = round_trip;
        m_radius = girth_detail::half_up(m_bound);
        m_paths_met = m_closed = true;
        m_from = from;
        m_arc = arc;
    }

    search_tree< Length >& m_tree;
    const edge_multiples< Length >& m_multiples;
    bool m_bipartite;
    trial< Length >& m_attempt;
    int m_half_edges = 0;
    Length m_lightest_half {};
    Length m_bound {};
    Length m_radius {};
    // By side: the least distance of a node that has left an arc for its other
    // end to try, since it leads beyond the radius.
    std::array< Length, 2 > m_nearest_open {};
    bool m_paths_met = false;
    // This arc closes the best cycle of the pass.
    bool m_closed = false;
    node_id m_from = 0;
    arc_id m_arc = 0;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_NARROW_SEARCH_HPP
