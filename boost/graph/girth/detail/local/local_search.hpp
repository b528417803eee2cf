// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_LOCAL_SEARCH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_LOCAL_SEARCH_HPP

#include <boost/graph/girth/detail/cluster_or_cycle/cluster_or_cycle.hpp>
#include <boost/graph/girth/detail/graph/two_colouring.hpp>
#include <boost/graph/girth/detail/local/branch_search.hpp>
#include <boost/graph/girth/detail/reduce/core_graph.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>
#include <boost/graph/girth/detail/two_way/half_of_root.hpp>
#include <boost/graph/girth/detail/two_way/two_way.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace girth_detail
{

// Finds the shortest cycle through a given vertex or edge of a graph in which
// every arc lies on a cycle.
template < class Length >
class local_search
{
public:
    local_search(compact_graph< Length > rows, bool directed, work_pool& pool)
        : m_core(std::move(rows), directed, pool,
            core_graph< Length >::trim::to_cycles)

        , m_branches(pool)
        , m_balls(pool)
        , m_paths(pool)
    {
        if (!directed)
            m_bipartite
                = girth_detail::in_bipartite_component(m_core.forward, pool);
    }

    const core_graph< Length >& core() const { return m_core; }

    // A vertex of the caller's graph in the core, or no_vertex.
    vertex_id find(vertex_id origin) const
    {
        const auto& origins = m_core.forward.origins;
        const auto place = std::find(origins.begin(), origins.end(), origin);
        return place != origins.end()
            ? static_cast< vertex_id >(place - origins.begin())
            : no_vertex;
    }

    void through_vertex(
        vertex_id v, std::size_t worker, trial< Length >& attempt)
    {
        search_plan plan;
        plan.bipartite = !m_core.directed && m_bipartite[v];
        if (m_core.forward.has_equal_lengths())
            return m_branches.get(worker, m_core)
                .run(v, plan.bipartite, attempt);
        if (m_core.directed)
        {
            whole_graph all;
            return m_paths.get(worker, m_core)
                .through_vertex(v, all, all, attempt);
        }
        if (m_from_both_ends && m_core.forward.degree(v) <= few_edges)
            return from_both_ends(v, worker, attempt);
        branch_view view;
        girth_detail::search_around(
            m_balls.get(worker, m_core.forward, false), v, view, plan, attempt);
    }

    // Where lengths differ widely, a ball may spend nearly all its work behind
    // one
    // light edge, and a search from both ends then does far better. A sample
    // tells, by its steps, so that every run chooses alike.
    void choose_way(const Length& bound, work_pool& pool)
    {
        const compact_graph< Length >& g = m_core.forward;
        if (m_core.directed
            || !(girth_detail::times(g.shortest, 2) < g.longest))
            return;
        const vertex_id samples
            = (std::min)(vertex_id(64), g.vertex_count() / 16);
        const auto steps_of_sample = [&](bool both_ends)
        {
            m_from_both_ends = both_ends;
            std::size_t steps = 0;
            for (vertex_id i = 0; i < samples; ++i)
            {
                pool.poll();
                trial< Length > attempt(bound, pool, nullptr);
                this->through_vertex(
                    g.vertex_count() / samples * i, 0, attempt);
                steps += attempt.steps().total();
            }
            this->release_scratch();
            return steps;
        };
        const std::size_t by_balls = steps_of_sample(false);
        m_from_both_ends = steps_of_sample(true) < by_balls;
    }

    void release_scratch()
    {
        m_branches.clear();
        m_balls.clear();
        m_paths.clear();
    }

    void through_edge(vertex_id tail, vertex_id head, const Length& length,
        std::size_t worker, trial< Length >& attempt)
    {
        m_paths.get(worker, m_core).through_edge(tail, head, length, attempt);
    }

private:
    // More would take too many rounds from both ends.
    static constexpr std::size_t few_edges = 8;

    // Any two places in the row differ in some bit.
    void from_both_ends(
        vertex_id v, std::size_t worker, trial< Length >& attempt)
    {
        for (std::size_t bit = 1; bit < m_core.forward.degree(v); bit *= 2)
        {
            half_of_root< Length > out(m_core.forward, v, bit, false);
            half_of_root< Length > back(m_core.forward, v, bit, true);
            m_paths.get(worker, m_core).through_vertex(v, out, back, attempt);
        }
    }

    // A cycle passes through the root when its closing edge joins the subtrees
    // of two different children.
    class branch_view : public whole_graph
    {
    public:
        template < class Node >
        void discover(const Node& node)
        {
            const auto id = static_cast< node_id >(m_branches.size());
            m_branches.push_back(
                node.parent == 0 ? id : m_branches[node.parent]);
        }

        bool may_close(node_id a, node_id b) const
        {
            return m_branches[a] != m_branches[b];
        }

    private:
        std::vector< node_id > m_branches;
    };

    core_graph< Length > m_core;
    std::vector< bool > m_bipartite;
    bool m_from_both_ends = false;
    per_worker< branch_search< Length > > m_branches;
    per_worker< lazy_search< Length > > m_balls;
    per_worker< two_way_search< Length > > m_paths;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_LOCAL_SEARCH_HPP
