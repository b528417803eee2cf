// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_LEVEL_SEARCH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_LEVEL_SEARCH_HPP

#include <boost/graph/girth/detail/odd/marked_graph.hpp>

namespace boost
{
namespace girth_detail
{

// The search of an undirected graph for a marked cycle of few edges. It grows a
// breadth-first tree with the XOR of the marks along each path, until an edge
// fails to cancel with its two ends.
template < class Length >
class level_search
{
public:
    level_search(
        const compact_graph< Length >& g, const buffer< vertex_id >& ranks)
        : m_graph(g)

        , m_ranks(ranks)
        , m_nodes(g.vertex_count(), no_vertex)

    {
    }

    // Takes every edge to have the length `unit`.
    template < class Unit >
    void run(vertex_id root, const Unit& unit, trial< Unit >& attempt)
    {
        start(root);
        Unit across = unit;
        // The edges within a level close walks of length `across`, and those to
        // the next level walks of one more edge, which may be odd only by
        // marks.
        for (std::size_t first = 0;
             first < m_tree.size() && across < attempt.bound();)
        {
            const std::size_t last = m_tree.size();
            const Unit onward = girth_detail::add(across, unit);
            across = girth_detail::add(onward, unit);
            expand(first, last,
                (m_graph.marks.empty() ? across : onward) < attempt.bound(),
                attempt.steps());
            if (m_closing.from != no_vertex)
                return attempt.discover(
                    girth_detail::marked_cycle_in(walk(unit), m_graph.origins));
            first = last;
        }
    }

private:
    // An edge between two nodes, which are places in the tree.
    struct closing_edge
    {
        vertex_id from = no_vertex;
        vertex_id to = no_vertex;
        mark_bits mark = 0;
    };

    struct node
    {
        mark_bits marks;
        vertex_id parent;
    };

    void start(vertex_id root)
    {
        for (const vertex_id v : m_tree)
            m_nodes[v] = no_vertex;
        m_tree.assign(1, root);
        m_paths.assign(1, { 0, 0 });
        m_nodes[root] = 0;
        m_closing = closing_edge();
    }

    // Keeps the edge if it closes a marked walk. Returns whether it does.
    bool try_closing(std::size_t from, arc_id arc)
    {
        const vertex_id to = m_nodes[m_graph.targets[arc]];
        const mark_bits mark = m_graph.mark(arc);
        if ((m_paths[from].marks ^ mark) == m_paths[to].marks)
            return false;
        m_closing = { static_cast< vertex_id >(from), to, mark };
        return true;
    }

    void expand(
        std::size_t first, std::size_t last, bool grows, step_counter& steps)
    {
        const vertex_id least_rank = m_ranks[m_tree[0]];
        for (std::size_t from = first; from < last; ++from)
        {
            m_graph.prefetch_ahead(m_tree, from);
            const vertex_id v = m_tree[from];
            const mark_bits marks = m_paths[from].marks;
            const arc_id end = m_graph.end(v);
            steps.add(1 + m_graph.degree(v));
            for (arc_id arc = m_graph.begin(v); arc < end; ++arc)
            {
                const vertex_id w = m_graph.targets[arc];
                if (m_nodes[w] != no_vertex)
                {
                    if (try_closing(from, arc) && m_closing.to < last)
                        return;
                }
                else if (grows && least_rank < m_ranks[w])
                {
                    m_nodes[w] = static_cast< vertex_id >(m_tree.size());
                    m_tree.push_back(w);
                    m_paths.push_back({ marks ^ m_graph.mark(arc),
                        static_cast< vertex_id >(from) });
                }
            }
        }
    }

    template < class Unit >
    std::vector< walk_step< Unit > > walk(const Unit& unit) const
    {
        const auto mark_above = [&](vertex_id id)
        { return m_paths[id].marks ^ m_paths[m_paths[id].parent].marks; };
        std::vector< walk_step< Unit > > steps;
        for (vertex_id id = m_closing.from; id != 0; id = m_paths[id].parent)
            steps.push_back(
                { m_tree[m_paths[id].parent], unit, mark_above(id) });
        std::reverse(steps.begin(), steps.end());
        steps.push_back({ m_tree[m_closing.from], unit, m_closing.mark });
        for (vertex_id id = m_closing.to; id != 0; id = m_paths[id].parent)
            steps.push_back({ m_tree[id], unit, mark_above(id) });
        return steps;
    }

    const compact_graph< Length >& m_graph;

    const buffer< vertex_id >& m_ranks;
    // By node: its vertex and its path. By vertex: its node.
    buffer< vertex_id > m_tree;
    buffer< node > m_paths;
    buffer< vertex_id > m_nodes;
    closing_edge m_closing;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_LEVEL_SEARCH_HPP
