// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_NEGATIVE_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_NEGATIVE_HPP

#include <boost/graph/girth/detail/graph/build_rows.hpp>
#include <boost/graph/girth/detail/graph/cyclic_components.hpp>
#include <boost/graph/girth/detail/negative/common_mean.hpp>
#include <boost/graph/girth/detail/negative/potential.hpp>
#include <boost/graph/girth/detail/reduce/length_window.hpp>

#include <deque>

namespace boost
{
namespace girth_detail
{

// Finds a negative cycle of a directed graph, or else potentials under which no
// arc is negative and every cycle keeps its length. It is Bellman and Ford's
// search inside the strong components, with Tarjan's subtree disassembly, and
// takes O(n m) time at worst.
template < class Length >
class potential_search
{
public:
    // A negative arc has a mark.
    potential_search(const compact_graph< Length >& g, work_pool& pool)
        : m_graph(g)
        , m_components(m_graph, connectivity::strong, pool)
        , m_root(m_graph.vertex_count())
        , m_steps(pool)
    {
        // At first every vertex hangs from an extra root.
        m_nodes.resize(std::size_t(m_root) + 1);
        for (vertex_id v = 0; v <= m_root; ++v)
            m_nodes[v] = { {}, m_root, v == 0 ? m_root : v - 1,
                v == m_root ? 0 : v + 1, v == m_root ? 1U : 2U, true };
    }

    const cyclic_components< Length >& components() const
    {
        return m_components;
    }

    const potential< Length >& operator[](vertex_id v) const
    {
        return m_nodes[v].height;
    }

    // A negative cycle, with the size of its length, if there is one.
    cycle< Length > run()
    {
        for (vertex_id v = 0; v < m_root; ++v)
            m_queue.push_back(v);
        for (; !m_queue.empty() && m_found.vertices.empty();
             m_queue.pop_front())
        {
            const vertex_id v = m_queue.front();
            m_nodes[v].is_queued = false;
            m_steps.add(1 + m_graph.degree(v));
            for (arc_id arc = m_graph.begin(v); m_nodes[v].depth != detached
                 && arc < m_graph.end(v) && m_found.vertices.empty();
                 ++arc)
                if (m_components.join(v, m_graph.targets[arc]))
                    relax(
                        v, m_graph.targets[arc], after(m_nodes[v].height, arc));
        }
        return m_found;
    }

private:
    enum : vertex_id
    {
        detached = 0
    };

    struct node
    {
        potential< Length > height;
        vertex_id parent;
        // The tree in preorder, as a ring.
        vertex_id previous;
        vertex_id next;
        vertex_id depth;
        bool is_queued;
    };

    potential< Length > after(const potential< Length >& from, arc_id arc) const
    {
        return from.after(m_graph.length(arc), m_graph.marks[arc] != 0);
    }

    void relax(vertex_id from, vertex_id to, const potential< Length >& height)
    {
        node& head = m_nodes[to];
        // Rounding may leave a detached vertex no gain, and it must come back.
        if (head.depth == detached
                ? height < head.height
                : !(head.height < height) || !detach(to, from))
            return;
        node& tail = m_nodes[from];
        head
            = { height, from, from, tail.next, tail.depth + 1, head.is_queued };
        m_nodes[tail.next].previous = to;
        tail.next = to;
        if (!std::exchange(head.is_queued, true))
            m_queue.push_back(to);
    }

    // The vertices below `top` are sure to gain too, so to scan them now would
    // be wasted. If `tail` is one of them, its arc to the top closes a cycle.
    bool detach(vertex_id top, vertex_id tail)
    {
        vertex_id end = m_nodes[top].next;
        for (; m_nodes[end].depth > m_nodes[top].depth; end = m_nodes[end].next)
        {
            m_steps.add(1);
            if (end == tail)
            {
                keep_if_negative(top, tail);
                return false;
            }
        }
        for (vertex_id v = top; v != end; v = m_nodes[v].next)
            m_nodes[v].depth = detached;
        m_nodes[end].previous = m_nodes[top].previous;
        m_nodes[m_nodes[top].previous].next = end;
        return true;
    }

    // Sums the cycle again, on its lightest arcs, in case it is only rounding.
    void keep_if_negative(vertex_id top, vertex_id tail)
    {
        buffer< vertex_id > vertices;
        buffer< Length > weights;
        potential< Length > total;
        for (vertex_id v = tail, head = top; vertices.empty() || head != top;
             head = std::exchange(v, m_nodes[v].parent))
        {
            arc_id best = m_graph.end(v);
            for (arc_id arc = m_graph.begin(v); arc < m_graph.end(v); ++arc)
                if (m_graph.targets[arc] == head
                    && (best == m_graph.end(v)
                        || after({}, best) < after({}, arc)))
                    best = arc;
            m_steps.add(m_graph.degree(v));
            total = after(total, best);
            vertices.push_back(v);
            weights.push_back(girth_detail::with_sign(
                m_graph.length(best), m_graph.marks[best] != 0));
        }
        std::reverse(vertices.begin(), vertices.end());
        if (std::numeric_limits< Length >::is_exact
            || girth_detail::signed_sum(weights) < Length(0))
            m_found = { vertices, total.excess_over({}) };
    }

    const compact_graph< Length >& m_graph;
    cyclic_components< Length > m_components;
    vertex_id m_root;
    std::vector< node > m_nodes;
    std::deque< vertex_id > m_queue;
    cycle< Length > m_found;
    step_counter m_steps;
};

// Returns a negative cycle, with the size of its length. If there is none, it
// leaves a list with the same cycles, of the same lengths, and no negative arc.
template < class Length >
cycle< Length > remove_negative_arcs(
    edge_list< Length >& list, bool counts_loops, search_state< Length >& state)
{
    work_pool& pool = state.pool();
    for (std::size_t i = 0; i < list.loops.size(); ++i)
        if (list.loops.is_negative(i)
            && (counts_loops || list.loops.mark(i) != 0))
            return { { list.loops.from(i) }, list.loops.length(i) };

    edge_array< Length >& links = list.links;
    compact_graph< Length > g
        = girth_detail::build_rows(list, orientation::forward, pool);
    links.signs.resize(links.size(), 0);
    girth_detail::attach_marks(
        g, links, links.signs, orientation::forward, pool);
    const bool sums_round = length_window< Length >(list, state).sums_round();
    if (const optional< Length > mean = !sums_round && list.loops.empty()
            ? girth_detail::common_mean(g, state)
            : none)
    {
        links.signs.clear();
        links.set_all_lengths(*mean);
        list.shortest = list.longest = *mean;
        return {};
    }

    potential_search< Length > heights(g, pool);
    cycle< Length > found = heights.run();
    if (!found.vertices.empty())
        return found;

    edge_list< Length > shifted;
    shifted.vertex_count = list.vertex_count;
    shifted.directed = true;
    list.for_each(pool,
        [&](const edge_array< Length >& edges, std::size_t i)
        {
            const vertex_id from = edges.from(i);
            const vertex_id to = edges.to(i);
            if (from == to ? edges.is_negative(i)
                           : !heights.components().join(from, to))
                return;
            shifted.append(from, to,
                from == to ? edges.length(i)
                           : heights[to].excess_over(heights[from].after(
                               edges.length(i), edges.is_negative(i))));
            if (!edges.marks.empty())
                shifted.array_for(from, to).marks.push_back(edges.marks[i]);
            if (!sums_round)
                return;
            shifted.array_for(from, to).given.push_back(edges.weight(i));
            shifted.greatest_potential = (std::max)(
                shifted.greatest_potential, heights[to].excess_over({}));
        });
    list = std::move(shifted);
    return found;
}

BOOST_GRAPH_GIRTH_COMPILED(remove_negative_arcs)

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_NEGATIVE_HPP
