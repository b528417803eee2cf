// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_LAZY_SEARCH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_LAZY_SEARCH_HPP

#include <boost/graph/girth/detail/cluster_or_cycle/breadth_first_growth.hpp>
#include <boost/graph/girth/detail/cluster_or_cycle/edge_heap.hpp>

#include <numeric>

namespace boost
{
namespace girth_detail
{

// The searches see a graph through a view, which says what arcs they may take
// and hears what they do. This one admits every arc; the others derive from it.
struct whole_graph
{
    // False only if next() would find nothing in the row of v.
    template < class Length >
    bool may_leave(vertex_id /*v*/, const Length& /*distance*/) const
    {
        return true;
    }

    // The first admitted arc in [first, last) of a vertex at this distance
    // from the root, or `last`.
    template < class Length >
    arc_id next(vertex_id /*v*/, arc_id first, arc_id /*last*/,
        const Length& /*distance*/) const
    {
        return first;
    }

    // Writes all the admitted arcs to `out`, and returns the end of them.
    template < class Length >
    static arc_id* collect(
        arc_id first, arc_id last, const Length& /*distance*/, arc_id* out)
    {
        std::iota(out, out + (last - first), first);
        return out + (last - first);
    }

    // Whether the closing scan looks at the edges of v, and at this pair.
    static bool scans(vertex_id /*v*/) { return true; }
    static bool may_close(node_id /*a*/, node_id /*b*/) { return true; }

    // Whether every arc that next() passes over is of no use to the scan.
    static constexpr bool hides_only_useless_arcs = true;

    static void examine(vertex_id /*from*/, vertex_id /*to*/) { }
    template < class Node >
    static void discover(const Node& /*node*/)
    {
    }
};

// Spira's shortest-path search, one edge at a time. Rows are sorted, so each
// node needs only its next arc in the heap.
template < class Length >
class lazy_search
{
public:
    struct step
    {
        node_id from;
        arc_id arc;
        // False if the arc led to a vertex that was in the tree already.
        bool is_tree_edge;
    };

    lazy_search(const compact_graph< Length >& g, bool directed)
        : m_tree(g)
        , m_heap(g.has_equal_lengths())
        , m_directed(directed)
    {
    }

    search_tree< Length >& tree() { return m_tree; }
    breadth_first_growth< Length >& growth() { return m_growth; }
    const edge_heap< Length >& heap() const { return m_heap; }

    template < class View >
    void start(vertex_id root, View& view, step_counter& steps)
    {
        m_tree.start(root);
        m_heap.clear();
        view.discover(m_tree[0]);
        relax_next(0, m_tree.graph().begin(root), view, steps);
    }

    bool empty() const { return m_heap.empty(); }

    // Every vertex nearer than this is in the tree.
    const Length& reach() const { return m_heap.top().key; }

    template < class View >
    step advance(View& view, step_counter& steps)
    {
        const compact_graph< Length >& g = m_tree.graph();
        const auto top = m_heap.top();
        m_heap.pop();
        const vertex_id v = m_tree[top.id].vertex;
        const arc_id arc = g.begin(v) + top.position;
        const vertex_id w = g.targets[arc];
        view.examine(v, w);
        relax_next(top.id, arc + 1, view, steps);
        if (m_tree.contains(w))
            return { top.id, arc, false };

        const node_id added = m_tree.add(top.id, arc, top.key);
        view.discover(m_tree[added]);
        relax_next(added, g.begin(w), view, steps);
        return { top.id, arc, true };
    }

private:
    // The paper's RelaxNext. The edge back to the parent is skipped: it would
    // pass for a cycle of two edges.
    template < class View >
    void relax_next(node_id from, arc_id first, View& view, step_counter& steps)
    {
        const compact_graph< Length >& g = m_tree.graph();
        const auto& node = m_tree[from];
        const arc_id last = g.end(node.vertex);
        arc_id arc = view.next(node.vertex, first, last, node.distance);
        if (arc < last && !m_directed
            && g.targets[arc] == m_tree.parent_vertex(from))
            arc = view.next(node.vertex, arc + 1, last, node.distance);

        // A heap operation costs about as much as looking at this many arcs.
        const std::size_t heap_steps = 8;
        steps.add(heap_steps + (arc - first));
        if (arc < last)
            m_heap.push({ girth_detail::add(node.distance, g.length(arc)), from,
                static_cast< std::uint32_t >(arc - g.begin(node.vertex)) });
    }

    search_tree< Length > m_tree;
    edge_heap< Length > m_heap;
    breadth_first_growth< Length > m_growth;
    bool m_directed;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_LAZY_SEARCH_HPP
