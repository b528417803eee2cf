// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_SOURCE_PICKER_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_SOURCE_PICKER_HPP

#include <boost/graph/girth/detail/graph/two_colouring.hpp>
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

        , m_steps(pool)
    {

        sources.reserve(m_graph.vertex_count());
        m_colours.run(m_graph, pool,
            [this](const buffer< vertex_id >& members, bool proper)
            { pick_from_component(members, proper && !m_directed); });
        sort_by_falling_degree();
    }

    buffer< vertex_id > sources;
    // By vertex: whether its component is undirected and bipartite.
    std::vector< bool > bipartite;
    bool all_bipartite = true;

private:
    bool is_fork(vertex_id v) const
    {
        return m_graph.degree(v) > (m_directed ? 1U : 2U);
    }

    // A component without a fork is one cycle. In any other, every cycle has a
    // fork, and in a bipartite one it meets both sides as well.
    void pick_from_component(const buffer< vertex_id >& members, bool two_sided)
    {
        all_bipartite = all_bipartite && two_sided;
        std::size_t forks = 0;
        std::size_t arcs = 0;
        std::array< std::size_t, 2 > on_side {};
        for (const vertex_id v : members)
        {
            m_steps.add(1);
            forks += is_fork(v) ? 1 : 0;
            ++on_side[m_colours.side(v)];
            arcs += m_graph.degree(v);
            bipartite[v] = two_sided;
        }
        if (forks == 0)
            return sources.push_back(members[0]);
        const std::uint8_t smaller = on_side[1] < on_side[0] ? 1 : 0;
        const bool by_side = two_sided && on_side[smaller] < forks;
        // A hub that is never deleted would be crossed by search after search.
        const std::size_t hub_degree = 4 * arcs / members.size();
        for (const vertex_id v : members)
        {
            m_steps.add(1);
            if (by_side ? m_colours.side(v) == smaller
                        || m_graph.degree(v) > hub_degree
                        : is_fork(v))
                sources.push_back(v);
        }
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
        buffer< vertex_id > sorted(sources.size());
        for (const vertex_id v : sources)
        {
            m_steps.add(1);
            sorted[starts[widest - m_graph.degree(v)]++] = v;
        }
        sources.swap(sorted);
    }

    const compact_graph< Length >& m_graph;
    bool m_directed;
    two_colouring m_colours;
    step_counter m_steps;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_SOURCE_PICKER_HPP
