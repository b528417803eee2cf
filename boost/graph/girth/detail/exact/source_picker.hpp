// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_SOURCE_PICKER_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_SOURCE_PICKER_HPP

#include <boost/graph/girth/detail/reduce/shrink.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

namespace boost
{
namespace girth_detail
{

// Picks a small set of vertices that meets every cycle of a core graph.
template < class Length >
class source_picker
{
public:
    source_picker(const core_graph< Length >& core, work_pool& pool)
        : bipartite(core.forward.vertex_count(), false)
        , m_graph(core.forward)
        , m_directed(core.directed)
        , m_sides(core.forward.vertex_count(), unseen)
        , m_steps(pool)
    {
        m_members.reserve(m_graph.vertex_count());
        sources.reserve(m_graph.vertex_count());
        for (vertex_id root = 0; root < m_graph.vertex_count(); ++root)
            if (m_sides[root] == unseen)
                pick_from_component(root);
        sort_by_falling_degree();
        girth_detail::release(m_members);
    }

    buffer< vertex_id > sources;
    // By vertex: whether its component is undirected and bipartite.
    std::vector< bool > bipartite;
    bool all_bipartite = true;

private:
    enum : std::uint8_t
    {
        unseen = 2
    };

    bool is_fork(vertex_id v) const
    {
        return m_graph.degree(v) > (m_directed ? 1U : 2U);
    }

    // A component without a fork is one cycle. In any other, every cycle has a
    // fork, and in a bipartite one it meets both sides as well.
    void pick_from_component(vertex_id root)
    {
        const bool two_sided = colour_component(root) && !m_directed;
        all_bipartite = all_bipartite && two_sided;
        std::size_t forks = 0;
        std::size_t arcs = 0;
        std::array< std::size_t, 2 > on_side {};
        for (const vertex_id v : m_members)
        {
            m_steps.add(1);
            forks += is_fork(v) ? 1 : 0;
            ++on_side[m_sides[v]];
            arcs += m_graph.degree(v);
            bipartite[v] = two_sided;
        }
        if (forks == 0)
            return sources.push_back(root);
        const std::uint8_t smaller = on_side[1] < on_side[0] ? 1 : 0;
        const bool by_side = two_sided && on_side[smaller] < forks;
        // A hub that is never deleted would be crossed by search after search.
        const std::size_t hub_degree = 4 * arcs / m_members.size();
        for (const vertex_id v : m_members)
        {
            m_steps.add(1);
            if (by_side
                    ? m_sides[v] == smaller || m_graph.degree(v) > hub_degree
                    : is_fork(v))
                sources.push_back(v);
        }
    }

    // Collects the component, and returns whether two colours were enough.
    bool colour_component(vertex_id root)
    {
        bool proper = true;
        m_members.assign(1, root);
        m_sides[root] = 0;
        girth_detail::for_each_queued_arc(m_graph, m_members, 0, m_steps,
            [&](vertex_id v, vertex_id w)
            {
                proper &= m_sides[w] != m_sides[v];
                if (m_sides[w] != unseen)
                    return;
                m_sides[w] = m_sides[v] ^ 1U;
                m_members.push_back(w);
            });
        return proper;
    }

    // Hubs lie on the most cycles, and their removal saves the most work. A
    // counting sort keeps neighbours together, as the colouring found them.
    void sort_by_falling_degree()
    {
        const std::size_t widest = m_graph.greatest_degree();
        std::vector< vertex_id > starts(widest + 2, 0);
        for (const vertex_id v : sources)
        {
            m_steps.add(1);
            ++starts[widest - m_graph.degree(v) + 1];
        }
        std::partial_sum(starts.begin(), starts.end(), starts.begin());
        buffer< vertex_id >& sorted = m_members;
        sorted.resize(sources.size());
        for (const vertex_id v : sources)
        {
            m_steps.add(1);
            sorted[starts[widest - m_graph.degree(v)]++] = v;
        }
        sources.swap(sorted);
    }

    const compact_graph< Length >& m_graph;
    bool m_directed;
    std::vector< std::uint8_t > m_sides;
    buffer< vertex_id > m_members;
    step_counter m_steps;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_SOURCE_PICKER_HPP
