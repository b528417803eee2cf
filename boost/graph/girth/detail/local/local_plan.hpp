// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_LOCAL_PLAN_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_LOCAL_PLAN_HPP

#include <boost/graph/girth/detail/local/chain_contraction.hpp>
#include <boost/graph/girth/detail/reduce/core_graph.hpp>
#include <boost/graph/girth/detail/sources/symmetry.hpp>

namespace boost
{
namespace girth_detail
{

// The searches that local girths need, and whom each of them answers.
//
// Neighbours with a single way in and out lie on the same cycles, so a run of
// them needs one search. A cycle through any other vertex leaves it by an edge,
// so it needs no search where those of its edges settle it. One search also
// answers for a whole orbit.
template < class Length >
class local_plan
{
public:
    // Through a vertex of the core, or an edge that stands for a chain.
    struct task
    {
        vertex_id tail;
        vertex_id head;
        vertex_id shortcut;
    };

    local_plan(const core_graph< Length >& core,
        const chain_contraction< Length >& chains, std::size_t origin_count,
        const orbits& alike, work_pool& pool)
        : m_task_of_vertex(core.forward.vertex_count(), no_vertex)
        , m_core(core)
        , m_answered_edges(core.forward.vertex_count(), 0)
        , m_steps(pool)
    {
        const vertex_id count = core.forward.vertex_count();
        m_vertices.reserve(count);
        for (const vertex_id v : pool.polled(count))
            if (is_plain(v) && m_task_of_vertex[v] == no_vertex)
                add_run(v, alike);
        m_runs = m_vertices.size();
        add_shortcuts(chains, origin_count);
        // An undirected cycle takes two of the edges.
        const std::size_t spare = core.directed ? 0 : 1;
        for (const vertex_id v : pool.polled(count))
        {
            if (m_task_of_vertex[v] != no_vertex
                || m_answered_edges[v] + spare >= core.forward.degree(v))
                continue;
            const vertex_id id = add_task(v);
            alike.for_each_member(
                v, [&](vertex_id member) { m_task_of_vertex[member] = id; });
        }
        girth_detail::release(m_answered_edges);
        m_vertices.shrink_to_fit();
        m_ends.shrink_to_fit();
    }

    // Calls visit(vertex of the core, task). A vertex's local girth is the
    // least that its tasks find.
    template < class Visit >
    void for_each_answer(Visit visit) const
    {
        for (vertex_id v = 0; v < m_task_of_vertex.size(); ++v)
            if (m_task_of_vertex[v] != no_vertex)
                visit(v, m_task_of_vertex[v]);
        for (const auto& end : m_ends)
            if (m_task_of_vertex[end.first] == no_vertex)
                visit(end.first, end.second);
    }

    std::size_t size() const { return m_vertices.size() + m_edges.size(); }

    // One through a vertex has only a tail.
    task operator[](std::size_t id) const
    {
        if (id >= m_runs && id - m_runs < m_edges.size())
            return m_edges[id - m_runs];
        return { m_vertices[id < m_runs ? id : id - m_edges.size()], no_vertex,
            no_vertex };
    }
    // no_vertex for a shortcut that lies on no cycle.
    buffer< vertex_id > task_of_shortcut;

private:
    bool is_plain(vertex_id v) const
    {
        const std::size_t degree = m_core.directed ? 1 : 2;
        return m_core.forward.degree(v) == degree
            && m_core.backward().degree(v) == degree;
    }

    vertex_id add_task(vertex_id v)
    {
        m_vertices.push_back(v);
        return static_cast< vertex_id >(size() - 1);
    }

    // The task answers for one edge out of v.
    void add_end(vertex_id v, vertex_id id)
    {
        ++m_answered_edges[v];
        m_ends.emplace_back(v, id);
    }

    void add_run(vertex_id first, const orbits& alike)
    {
        const vertex_id id = add_task(first);
        const compact_graph< Length >& back = m_core.backward();
        alike.for_each_member(first,
            [&](vertex_id start)
            {
                if (std::exchange(m_task_of_vertex[start], id) != no_vertex)
                    return;
                this->follow(back, start, back.begin(start), true);
                this->follow(m_core.forward, start,
                    m_core.forward.end(start) - 1, !m_core.directed);
            });
    }

    void follow(const compact_graph< Length >& rows, vertex_id from, arc_id arc,
        bool answers_end)
    {
        const vertex_id id = m_task_of_vertex[from];
        vertex_id v = rows.targets[arc];
        while (is_plain(v) && m_task_of_vertex[v] == no_vertex)
        {
            m_steps.add(1);
            m_task_of_vertex[v] = id;
            from = std::exchange(
                v, rows.targets[girth_detail::arc_onward(rows, from, v)]);
        }
        if (answers_end && !is_plain(v))
            add_end(v, id);
    }

    void add_shortcuts(
        const chain_contraction< Length >& chains, std::size_t origin_count)
    {
        if (chains.shortcuts().empty())
            return;
        buffer< vertex_id > in_core(origin_count, no_vertex);
        for (vertex_id v = 0; v < m_core.forward.vertex_count(); ++v)
            in_core[m_core.forward.origins[v]] = v;
        for (const auto& edge : chains.shortcuts())
            task_of_shortcut.push_back(
                task_for_shortcut(in_core[edge.tail], in_core[edge.head]));
    }

    vertex_id task_for_shortcut(vertex_id tail, vertex_id head)
    {
        m_steps.add(1);
        if (!m_core.has_arc(tail, head))
            return no_vertex;
        if (is_plain(tail) || is_plain(head))
            return m_task_of_vertex[is_plain(tail) ? tail : head];
        const auto id = static_cast< vertex_id >(size());
        m_edges.push_back(
            { tail, head, static_cast< vertex_id >(task_of_shortcut.size()) });
        add_end(tail, id);
        if (!m_core.directed)
            add_end(head, id);
        return id;
    }

    buffer< vertex_id > m_task_of_vertex;
    const core_graph< Length >& m_core;
    // The tasks are in this order: the first m_runs vertices, the edges, the
    // rest.
    buffer< vertex_id > m_vertices;
    std::size_t m_runs = 0;
    std::vector< task > m_edges;
    buffer< vertex_id > m_answered_edges;
    std::vector< std::pair< vertex_id, vertex_id > > m_ends;
    step_counter m_steps;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_LOCAL_PLAN_HPP
