// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CYCLIC_COMPONENTS_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CYCLIC_COMPONENTS_HPP

#include <boost/graph/girth/detail/graph/compact_graph.hpp>

namespace boost
{
namespace girth_detail
{

enum class connectivity
{
    strong,
    // Of a simple undirected graph: the parts that its bridges join.
    two_edge,
    // Of an undirected graph: the parts that meet in its cut vertices.
    blocks
};

// Tarjan's search for components, without recursion. For the first two kinds,
// an arc lies on a cycle exactly when its ends share a label, and a vertex on
// no cycle gets no_vertex.

// Only the constructor reads the graph.
template < class Length >
class cyclic_components
{
public:
    cyclic_components(
        const compact_graph< Length >& g, connectivity kind, work_pool& pool)
        : m_graph(g)
        , m_kind(kind)
        , m_order(g.vertex_count(), unseen)
        , m_labels(g.vertex_count())
        , m_entries(kind == connectivity::blocks ? g.vertex_count() : 0)
    {
        // Growing these would copy them between polls.
        m_open.reserve(g.vertex_count());
        m_path.reserve(g.vertex_count());
        step_counter steps(pool);
        for (vertex_id root = 0; root < g.vertex_count(); ++root)
        {
            steps.add(1);
            if (m_order[root] == unseen)
                enter(root);
            while (!m_path.empty())
            {
                steps.add(1);
                advance();
            }
        }
        girth_detail::release(m_path);
        girth_detail::release(m_open);
        girth_detail::release(m_order);
    }

    vertex_id operator[](vertex_id v) const { return m_labels[v]; }

    // Whether an arc between these two lies on a cycle.
    bool join(vertex_id v, vertex_id w) const
    {
        return m_labels[v] != no_vertex && m_labels[v] == m_labels[w];
    }

    // A block is labelled by one of its vertices. This is the only one of them
    // that bears another label: the one from which the search came in.
    vertex_id entry_of(vertex_id block) const { return m_entries[block]; }

private:
    enum : vertex_id
    {
        unseen = 0,
        closed = no_vertex
    };

    struct frame
    {
        arc_id next;
        vertex_id vertex;
        // The earliest open vertex that the subtree reaches.
        vertex_id low;
    };

    void enter(vertex_id v)
    {
        m_order[v] = ++m_entered;
        m_open.push_back(v);
        m_path.push_back({ m_graph.begin(v), v, m_entered });
    }

    void advance()
    {
        frame& top = m_path.back();
        if (top.next == m_graph.end(top.vertex))
            return leave();
        const vertex_id w = m_graph.targets[top.next++];
        if (m_order[w] == unseen)
            return enter(w);
        if (m_kind != connectivity::two_edge || m_path.size() < 2
            || m_path[m_path.size() - 2].vertex != w)
            top.low = (std::min)(top.low, m_order[w]);
    }

    void leave()
    {
        const frame done = m_path.back();
        m_path.pop_back();
        const bool ends_block = m_kind == connectivity::blocks
            && !m_path.empty() && done.low >= m_order[m_path.back().vertex];
        if (ends_block)
            m_entries[done.vertex] = m_path.back().vertex;
        else if (done.low < m_order[done.vertex])
        {
            m_path.back().low = (std::min)(m_path.back().low, done.low);
            return;
        }
        const vertex_id label = !ends_block && m_open.back() == done.vertex
            ? no_vertex
            : done.vertex;
        for (vertex_id member = no_vertex; member != done.vertex;
             m_open.pop_back())
        {
            member = m_open.back();
            m_order[member] = closed;
            m_labels[member] = label;
        }
    }

    const compact_graph< Length >& m_graph;
    connectivity m_kind;
    vertex_id m_entered = 0;
    buffer< vertex_id > m_order;
    buffer< vertex_id > m_labels;
    buffer< vertex_id > m_entries;
    buffer< vertex_id > m_open;
    std::vector< frame > m_path;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_CYCLIC_COMPONENTS_HPP
