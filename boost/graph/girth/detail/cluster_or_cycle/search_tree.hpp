// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_SEARCH_TREE_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_SEARCH_TREE_HPP

#include <boost/config.hpp>
#include <boost/graph/girth/detail/graph/compact_graph.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>

namespace boost
{
namespace girth_detail
{

using node_id = std::uint32_t;

// The vertices that one search has reached, with their paths from its root:
// the paper's d and pi for a single u. Starting anew takes constant time.
template < class Length >
class search_tree
{
public:
    struct node
    {
        Length distance;
        vertex_id vertex;
        // The root is node 0, and its own parent.
        node_id parent;
        // Of the arc that led here, within the parent's row.
        std::uint32_t position;
        bool at_odd_depth;
        // All its edges are known to be tree edges, or of no use.
        bool exhausted;
    };

    explicit search_tree(const compact_graph< Length >& g)
        : m_graph(g)
        , m_stamps(g.vertex_count(), 0)
    {
        make_room(1);
    }

    const compact_graph< Length >& graph() const { return m_graph; }

    void start(vertex_id root)
    {
        m_first_stamp += m_size;
        if (m_first_stamp > max_vertices)
        {
            std::fill(m_stamps.begin(), m_stamps.end(), 0);
            m_first_stamp = 1;
        }
        m_stamps[root] = m_first_stamp;
        m_nodes[0] = { Length(0), root, 0, 0, false, false };
        m_size = 1;
    }

    // Adds the head of an arc that leaves the vertex of `parent`.
    node_id add(node_id parent, arc_id arc, const Length& distance)
    {
        make_room(1);
        const vertex_id w = m_graph.targets[arc];
        const node& above = m_nodes[parent];
        m_stamps[w] = m_first_stamp + m_size;
        m_nodes[m_size] = { distance, w, parent,
            static_cast< std::uint32_t >(arc - m_graph.begin(above.vertex)),
            !above.at_odd_depth, false };
        return m_size++;
    }

    // Adds the heads of these arcs of the row that starts at `row`, all but the
    // one back to the parent. Returns false if any other is in the tree.
    bool add_children(
        node_id parent, arc_id row, const arc_id* first, const arc_id* last)
    {
        make_room(static_cast< std::size_t >(last - first));
        const node above = m_nodes[parent];
        const vertex_id back = parent_vertex(parent);
        const std::uint32_t first_stamp = m_first_stamp;
        const std::uint32_t back_stamp = m_stamps[back];

        node_id size = m_size;
        for (; first != last; ++first)
        {
            // The parent is written too, but not counted: a branch costs more.
            const vertex_id w = m_graph.targets[*first];
            const bool is_new = m_stamps[w] < first_stamp;
            if (is_new == (w == back))
                break;
            m_stamps[w] = first_stamp + size;
            m_nodes[size] = { Length(above.distance + m_graph.length(*first)),
                w, parent, static_cast< std::uint32_t >(*first - row),
                !above.at_odd_depth, false };
            size += is_new ? 1 : 0;
        }
        m_stamps[back] = back_stamp;
        m_size = size;
        return first == last;
    }

    void mark_exhausted(node_id id) { m_nodes[id].exhausted = true; }

    node_id size() const { return m_size; }
    const node& operator[](node_id id) const { return m_nodes[id]; }
    bool contains(vertex_id v) const { return m_stamps[v] >= m_first_stamp; }
    node_id node_of(vertex_id v) const { return m_stamps[v] - m_first_stamp; }

    // For the root, the root itself, to which no arc of its row leads.
    vertex_id parent_vertex(node_id id) const
    {
        return m_nodes[m_nodes[id].parent].vertex;
    }

    const Length& length_to_parent(node_id id) const
    {
        return m_graph.length(
            m_graph.begin(parent_vertex(id)) + m_nodes[id].position);
    }

    // The simple cycle that a non-tree edge closes, cut at the lowest common
    // ancestor of its ends, where it starts.
    BOOST_NOINLINE cycle< Length > cycle_through(node_id from, arc_id arc) const
    {
        const node_id to = node_of(m_graph.targets[arc]);
        node_id top = from;
        std::size_t size = 1;
        // A parent is always added before its child.
        for (node_id other = to; top != other; ++size)
        {
            node_id& deeper = top < other ? other : top;
            deeper = m_nodes[deeper].parent;
        }

        cycle< Length > found { {}, Length(0) };
        found.vertices.reserve(size);
        found.vertices.push_back(origin(top));
        extend_down(found, top, from);
        found.length = girth_detail::add(found.length, m_graph.length(arc));
        extend_up(found, to, top);
        return found;
    }

    vertex_id origin(node_id id) const
    {
        return m_graph.origins[m_nodes[id].vertex];
    }

    // These two append the path between a node and its ancestor `top`, but for
    // the top's own vertex, and count its edges.
    void extend_up(cycle< Length >& walk, node_id id, node_id top) const
    {
        for (; id != top; id = m_nodes[id].parent)
        {
            walk.vertices.push_back(origin(id));
            walk.length = girth_detail::add(walk.length, length_to_parent(id));
        }
    }

    BOOST_NOINLINE void extend_down(
        cycle< Length >& walk, node_id top, node_id id) const
    {
        // The walk holds nodes, until they are put in order.
        const auto start = static_cast< std::ptrdiff_t >(walk.vertices.size());
        for (; id != top; id = m_nodes[id].parent)
            walk.vertices.push_back(id);
        std::reverse(walk.vertices.begin() + start, walk.vertices.end());
        for (auto at = walk.vertices.begin() + start; at != walk.vertices.end();
             ++at)
        {
            walk.length = girth_detail::add(walk.length, length_to_parent(*at));
            *at = origin(*at);
        }
    }

private:
    void make_room(std::size_t more)
    {
        if (m_size + more > m_nodes.size())
            grow(m_size + more);
    }

    // Most searches are small, so the nodes double from a small start. The last
    // step, to a node for each vertex, is longer, so that the copy hardly adds
    // to the peak.
    BOOST_NOINLINE void grow(std::size_t wanted)
    {
        const std::size_t first_size = 256;
        const std::size_t last_step = 6;
        const std::size_t least = (std::max)(wanted, first_size);
        std::size_t size = std::size_t(m_graph.vertex_count()) + 1;
        for (std::size_t step = last_step; size / step >= least; step = 2)
            size /= step;
        if (size == m_nodes.size())
            return;
        m_nodes.resize(m_size);
        m_nodes.reserve(size);
        m_nodes.resize(size);
    }

    const compact_graph< Length >& m_graph;
    // A vertex's node plus m_first_stamp. Those of earlier searches are lower.
    buffer< std::uint32_t > m_stamps;
    std::uint32_t m_first_stamp = 1;
    buffer< node > m_nodes;
    node_id m_size = 0;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_SEARCH_TREE_HPP
