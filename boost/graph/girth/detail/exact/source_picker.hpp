// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_SOURCE_PICKER_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_SOURCE_PICKER_HPP

#include <boost/graph/girth/detail/graph/period.hpp>
#include <boost/graph/girth/detail/graph/two_colouring.hpp>
#include <boost/graph/girth/detail/reduce/shrink.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>
#include <boost/integer/common_factor_rt.hpp>

#include <cstddef>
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
    source_picker(
        const compact_graph< Length >& g, bool directed, work_pool& pool)
        : bipartite(g.vertex_count(), false)
        , m_graph(g)
        , m_directed(directed)
        , m_steps(pool)
    {
        sources.reserve(m_graph.vertex_count());
        if (m_directed)
        {
            periodic_classes classes;
            classes.run(m_graph, pool,
                [&](const buffer< vertex_id >& members, vertex_id its_period)
                {
                    pick_from_component(members, its_period,
                        [&](vertex_id v) { return classes.class_of(v); });
                });
        }
        else
        {
            two_colouring colours;
            colours.run(m_graph, pool,
                [&](const buffer< vertex_id >& members, bool proper)
                {
                    pick_from_component(members, proper ? 2 : 1,
                        [&](vertex_id v)
                        { return proper ? colours.side(v) : 0U; });
                });
        }
        sort_by_falling_degree();
    }

    buffer< vertex_id > sources;
    // By vertex: whether its component is undirected and bipartite.
    std::vector< bool > bipartite;
    // The number of edges of every cycle is a multiple of this,
    vertex_id period = 0;
    // and is no less than this.
    vertex_id fewest_edges = no_vertex;

private:
    bool is_fork(vertex_id v) const
    {
        return m_graph.degree(v) > (m_directed ? 1U : 2U);
    }

    // A component without a fork is one cycle. In any other, every cycle has a
    // fork, and meets each class of the period as well.
    template < class ClassOf >
    void pick_from_component(const buffer< vertex_id >& members,
        vertex_id its_period, ClassOf class_of)
    {
        if (members.size() == 1)
            return;
        period = integer::gcd(period, its_period);
        const vertex_id least = m_directed ? 2 : 3;
        fewest_edges = (std::min)(
            fewest_edges, (least + its_period - 1) / its_period * its_period);

        std::size_t forks = 0;
        std::size_t arcs = 0;
        for (const vertex_id v : members)
        {
            m_steps.add(1);
            forks += is_fork(v) ? 1 : 0;
            arcs += m_graph.degree(v);
            bipartite[v] = !m_directed && its_period == 2;
        }
        if (forks == 0)
            return sources.push_back(members[0]);

        m_class_sizes.assign(its_period, 0);
        for (const vertex_id v : members)
        {
            m_steps.add(1);
            ++m_class_sizes[class_of(v)];
        }
        const auto fewest
            = std::min_element(m_class_sizes.begin(), m_class_sizes.end());
        const auto smallest
            = static_cast< vertex_id >(fewest - m_class_sizes.begin());
        const bool by_class = *fewest < forks;
        // A hub that is never deleted would be crossed by search after search.
        const std::size_t hub_degree = 4 * arcs / members.size();
        for (const vertex_id v : members)
        {
            m_steps.add(1);
            if (by_class
                    ? class_of(v) == smallest || m_graph.degree(v) > hub_degree
                    : is_fork(v))
                sources.push_back(v);
        }
    }

    // Hubs lie on the most cycles, and their removal saves the most work. A
    // counting sort keeps neighbours together, as they were found.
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
    std::vector< vertex_id > m_class_sizes;
    step_counter m_steps;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_SOURCE_PICKER_HPP
