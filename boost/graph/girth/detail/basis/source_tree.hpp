// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_SOURCE_TREE_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_SOURCE_TREE_HPP

#include <boost/graph/girth/detail/basis/cycle_span.hpp>
#include <boost/graph/girth/detail/cluster_or_cycle/cluster_or_cycle.hpp>

namespace boost
{
namespace girth_detail
{

// A shortest-path tree from one source, among the vertices of higher rank, with
// the XOR of the marks along each path.
template < class Length >
class source_tree
{
public:
    struct node
    {
        Length distance;
        mark_bits marks;
        vertex_id vertex;
        node_id parent;
        // The child of the root that it lies under, or 0 for the root.
        node_id branch;
        dart from_parent;
        // Its place in the order of distance.
        node_id place;
    };

    source_tree(
        const cycle_span< Length >& span, const buffer< vertex_id >& ranks)
        : m_graph(span.rows)
        , m_darts(span.darts)
        , m_ranks(ranks)
        , m_node_of(m_graph.vertex_count(), no_vertex)
    {
    }

    const node& operator[](node_id id) const { return m_nodes[id]; }
    std::size_t size() const { return m_nodes.size(); }

    // Grows as far as any cycle up to `reach` goes. Then it calls visit(from,
    // arc, to) for each link between its vertices that such a cycle might have,
    // from the nearer end and in order of that. It lowers `beyond` to the least
    // length that another cycle through the root could have.
    template < class Visit >
    void run(vertex_id root, const Length& reach, Length& beyond,
        step_counter& steps, Visit visit)
    {
        grow(root, m_ranks[root], reach, steps, [] { return false; });
        scan(reach, beyond, steps, visit);
    }

    // Grows in the whole graph, and only until it has these arcs' heads.
    // Returns at most twice the distance of any that it lacks, and more than
    // `reach`.
    Length run_to(vertex_id root, const std::vector< arc_id >& arcs,
        const Length& reach, Length beyond, step_counter& steps)
    {
        std::size_t reached = 0;
        grow(root, 0, reach, steps,
            [&]
            {
                while (reached < arcs.size()
                    && this->node_at(m_graph.targets[arcs[reached]])
                        != no_vertex)
                    ++reached;
                return reached == arcs.size();
            });
        if (reached < arcs.size())
            scan(reach, beyond, steps, [](node_id, arc_id, node_id) {});
        return beyond;
    }

    // no_vertex unless its distance is known.
    node_id node_at(vertex_id v) const
    {
        return m_node_of[v] != no_vertex
                && m_nodes[m_node_of[v]].place != no_vertex
            ? m_node_of[v]
            : no_vertex;
    }

    // Whether the paths to these two share only the root.
    bool part_at_root(node_id a, node_id b) const
    {
        return m_nodes[a].branch != m_nodes[b].branch || a == 0;
    }

    // The way from the root to one node, over a link, and back from another.
    void trace(
        node_id from, dart between, node_id to, buffer< dart >& darts) const
    {
        darts.assign(1, between);
        for (; from != 0; from = m_nodes[from].parent)
            darts.push_back(m_nodes[from].from_parent);
        std::reverse(darts.begin(), darts.end());
        for (; to != 0; to = m_nodes[to].parent)
            darts.push_back(m_nodes[to].from_parent ^ 1);
    }

private:
    Length there_and_back(const Length& distance, arc_id arc) const
    {
        const Length there = girth_detail::add(distance, m_graph.length(arc));
        return girth_detail::add(there, there);
    }

    template < class Visit >
    void scan(const Length& reach, Length& beyond, step_counter& steps,
        Visit visit) const
    {
        for (const node_id id : m_order)
        {
            const node& from = m_nodes[id];
            const Length twice
                = girth_detail::add(from.distance, from.distance);
            const arc_id first = m_graph.begin(from.vertex);
            const arc_id last = m_graph.end(from.vertex);
            arc_id arc = first;
            for (; arc < last; ++arc)
            {
                const Length least
                    = girth_detail::add(twice, m_graph.length(arc));
                if (reach < least)
                {
                    beyond = (std::min)(beyond, least);
                    break;
                }
                const node_id to = m_node_of[m_graph.targets[arc]];
                if (to == no_vertex)
                {
                    if (m_least_rank <= m_ranks[m_graph.targets[arc]])
                        beyond = (std::min)(
                            beyond, there_and_back(from.distance, arc));
                }
                else if (to == id ? m_darts[arc] % 2 == 0
                                  : from.place < m_nodes[to].place)
                    visit(id, arc, to);
            }
            steps.add(1 + (arc - first));
        }
    }

    template < class IsDone >
    void grow(vertex_id root, vertex_id least_rank, const Length& reach,
        step_counter& steps, IsDone is_done)
    {
        m_least_rank = least_rank;
        for (const node& old : m_nodes)
            m_node_of[old.vertex] = no_vertex;
        m_nodes.assign(1, { Length(0), 0, root, 0, 0, no_dart, no_vertex });
        m_node_of[root] = 0;
        m_order.clear();
        m_heap.clear();
        settle(0, reach, steps);
        // With equal lengths the nodes come in order of distance.
        for (node_id id = 1; m_graph.has_equal_lengths() && id < m_nodes.size();
             ++id)
            settle(id, reach, steps);
        while (!is_done() && !m_heap.empty())
        {
            const node_id id = m_heap.top().id;
            m_heap.pop();
            if (m_nodes[id].place == no_vertex)
                settle(id, reach, steps);
        }
    }

    BOOST_FORCEINLINE void settle(
        node_id id, const Length& reach, step_counter& steps)
    {
        const std::size_t steps_for_a_node = 4;
        m_nodes[id].place = static_cast< node_id >(m_order.size());
        m_order.push_back(id);
        const node from = m_nodes[id];
        const vertex_id least_rank = m_least_rank;
        const arc_id first = m_graph.begin(from.vertex);
        const arc_id last = m_graph.end(from.vertex);
        arc_id arc = first;
        for (; arc < last && !(reach < there_and_back(from.distance, arc));
             ++arc)
        {
            const vertex_id w = m_graph.targets[arc];
            const Length distance = from.distance + m_graph.length(arc);
            node_id& to = m_node_of[w];
            if (to == no_vertex ? m_ranks[w] < least_rank
                                : !(distance < m_nodes[to].distance))
                continue;
            if (to == no_vertex)
            {
                to = static_cast< node_id >(m_nodes.size());
                m_nodes.emplace_back();
            }
            m_nodes[to] = { distance, from.marks ^ m_graph.marks[arc], w, id,
                id == 0 ? to : from.branch, m_darts[arc], no_vertex };
            if (!m_graph.has_equal_lengths())
                m_heap.push({ distance, to });
        }
        steps.add(steps_for_a_node + (arc - first));
    }

    const compact_graph< Length >& m_graph;
    const buffer< dart >& m_darts;
    const buffer< vertex_id >& m_ranks;
    vertex_id m_least_rank = 0;
    buffer< node_id > m_node_of;
    buffer< node > m_nodes;
    buffer< node_id > m_order;
    min_heap< keyed< Length > > m_heap;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_SOURCE_TREE_HPP
