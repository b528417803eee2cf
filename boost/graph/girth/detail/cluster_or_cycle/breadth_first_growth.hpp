// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_BREADTH_FIRST_GROWTH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_BREADTH_FIRST_GROWTH_HPP

#include <boost/graph/girth/detail/cluster_or_cycle/search_tree.hpp>

#include <array>

namespace boost
{
namespace girth_detail
{

// Grows a ball for as long as it is a tree. Paths in a tree are unique, so the
// order of growth does not matter and no heap is needed. A ball that is no tree
// holds a cycle shorter than the best so far, which is rare, so nearly all
// searches end here.
//
// Nodes are taken a block at a time, in short loops without unpredictable
// branches, so that their cache misses overlap.
template < class Length >
class breadth_first_growth
{
public:
    // Returns false as soon as the ball is seen not to be a tree.
    template < class View >
    bool run(search_tree< Length >& tree, vertex_id root, const Length& radius,
        const View& view, step_counter& steps)
    {
        const Length rim = girth_detail::excess(radius, tree.graph().shortest);
        tree.start(root);
        for (node_id next = 0; next < tree.size();)
        {
            // With equal lengths the nodes come in order of distance.
            if (tree.graph().has_equal_lengths()
                && !(tree[next].distance < rim))
                break;
            const std::size_t count = select_inner_nodes(tree, next, rim, view);
            locate_rows(tree, count);
            for (std::size_t i = 0; i < count; ++i)
                if (!expand(tree, m_rows[i], radius, view, steps))
                    return false;
        }
        return true;
    }

private:
    struct row
    {
        node_id node;
        arc_id first;
        arc_id last;
    };

    // Fills m_rows with the nodes from `next` on that may have children.
    template < class View >
    std::size_t select_inner_nodes(const search_tree< Length >& tree,
        node_id& next, const Length& rim, const View& view)
    {
        std::size_t count = 0;
        node_id id = next;
        for (const node_id end = tree.size(); id < end && count < m_rows.size();
             ++id)
        {
            const auto& node = tree[id];
            m_rows[count].node = id;
            count += std::size_t(node.distance < rim)
                & std::size_t(view.may_leave(node.vertex, node.distance));
        }
        next = id;
        return count;
    }

    void locate_rows(const search_tree< Length >& tree, std::size_t count)
    {
        const compact_graph< Length >& g = tree.graph();
        for (std::size_t i = 0; i < count; ++i)
        {
            row& arcs = m_rows[i];
            arcs.first = g.begin(tree[arcs.node].vertex);
            arcs.last = g.end(tree[arcs.node].vertex);
            g.prefetch_arcs(arcs.first, arcs.last);
        }
    }

    template < class View >
    bool expand(search_tree< Length >& tree, const row& arcs,
        const Length& radius, const View& view, step_counter& steps)
    {
        const Length distance = tree[arcs.node].distance;
        const arc_id cut = tree.graph().end_below(
            arcs.first, arcs.last, Length(radius - distance));
        if (View::hides_only_useless_arcs && cut == arcs.last)
            tree.mark_exhausted(arcs.node);
        steps.add(1 + (cut - arcs.first));
        if (m_admitted.size() < cut - arcs.first)
            m_admitted.resize(cut - arcs.first);
        return tree.add_children(arcs.node, arcs.first, m_admitted.data(),
            view.collect(arcs.first, cut, distance, m_admitted.data()));
    }

    std::array< row, 16 > m_rows;
    buffer< arc_id > m_admitted;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_BREADTH_FIRST_GROWTH_HPP
