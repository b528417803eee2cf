// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_PEELING_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_PEELING_HPP

#include <boost/graph/girth/detail/graph/compact_graph.hpp>

namespace boost
{
namespace girth_detail
{

// Deletes vertices, and with them all that this leaves with no way in or no way
// out. In an undirected graph, what is left is a 2-core.
template < class Length >
class peeling
{
public:
    // For an undirected graph, pass the same rows twice.
    peeling(const compact_graph< Length >& forward,
        const compact_graph< Length >& backward, work_pool& pool)
        : m_forward(forward)
        , m_backward(backward)
        , m_directed(&forward != &backward)
        , m_steps(pool)
    {
        count_arcs(backward, m_arcs_in);
        if (m_directed)
            count_arcs(forward, m_arcs_out);
    }

    bool contains(vertex_id v) const { return m_arcs_in[v] <= max_vertices; }

    void erase(vertex_id v)
    {
        if (!contains(v))
            return;
        m_arcs_in[v] = no_vertex;
        erased.push_back(v);
    }

    // Takes away the arcs of erased[first...], and erases what that leaves.
    BOOST_NOINLINE void peel(std::size_t first)
    {
        for (std::size_t i = first; i < erased.size(); ++i)
        {
            m_forward.prefetch_ahead(erased, i);
            withdraw(erased[i], m_forward, m_arcs_in);
            if (m_directed)
                withdraw(erased[i], m_backward, m_arcs_out);
        }
    }

    // In the order of their deletion.
    buffer< vertex_id > erased;

private:
    static void count_arcs(
        const compact_graph< Length >& g, buffer< vertex_id >& degrees)
    {
        degrees.resize(g.vertex_count());
        for (vertex_id v = 0; v < g.vertex_count(); ++v)
            degrees[v] = static_cast< vertex_id >(g.degree(v));
    }

    void withdraw(vertex_id v, const compact_graph< Length >& g,
        buffer< vertex_id >& degrees)
    {
        const vertex_id too_few = m_directed ? 0 : 1;
        const arc_id last = g.end(v);
        m_steps.add(1 + g.degree(v));
        for (arc_id arc = g.begin(v); arc < last; ++arc)
            if (--degrees[g.targets[arc]] == too_few)
                erase(g.targets[arc]);
    }

    const compact_graph< Length >& m_forward;
    const compact_graph< Length >& m_backward;
    bool m_directed;
    // That of an erased vertex starts so high that it never comes down.
    buffer< vertex_id > m_arcs_in;
    buffer< vertex_id > m_arcs_out;
    step_counter m_steps;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_PEELING_HPP
