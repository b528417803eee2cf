// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_LOCAL_SEARCH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_LOCAL_SEARCH_HPP

#include <boost/graph/girth/detail/exact/exact.hpp>
#include <boost/graph/girth/detail/local/branch_search.hpp>
#include <boost/graph/girth/detail/local/weighted_branch_search.hpp>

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
        , m_weighted(pool)
        , m_balls(pool)
        , m_paths(pool)
    {
        if (!directed)
            m_bipartite
                = girth_detail::in_bipartite_component(m_core.forward, pool);
    }

    const core_graph< Length >& core() const { return m_core; }

    // Unless choose_way() was told otherwise, the trial gets a cycle. Else it
    // may get only its length, as its bound.
    void through_vertex(
        vertex_id v, std::size_t worker, trial< Length >& attempt)
    {
        const compact_graph< Length >& g = m_core.forward;
        search_plan plan;
        plan.bipartite = !m_core.directed && m_bipartite[v];
        if (g.has_equal_lengths())
        {
            branch_search< Length >& search = m_branches.get(worker, m_core);
            if (m_girth_edges == 0
                || !search.try_for_girth(
                    v, m_girth_edges, m_steps_each / share_for_a_try, attempt))
                search.run(v, plan.bipartite, attempt);
            return;
        }
        if (m_core.directed)
        {
            whole_graph all;
            return m_paths.get(worker, m_core)
                .through_vertex(v, all, all, attempt);
        }
        Length length = attempt.bound();
        if (m_by_branches
            && g.degree(v) <= weighted_branch_search< Length >::most_branches
            && m_weighted.get(worker, g).run(v, length, attempt.steps()))
            return attempt.lower_to(length);
        branch_view view;
        girth_detail::search_around(
            m_balls.get(worker, g, false), v, view, plan, attempt);
    }

    // Prepares for a search from every vertex. A sample tells which is
    // cheapest, by its steps, so that every run chooses alike.
    void choose_way(search_state< Length >& state, bool needs_cycles)
    {
        const compact_graph< Length >& g = m_core.forward;
        const buffer< Length > lengths = sample(state);
        if (m_core.directed || lengths.empty())
            return;
        if (g.has_equal_lengths())
            return look_for_girth(lengths, state);
        if (needs_cycles)
            return;
        const std::size_t by_balls = m_steps_each;
        m_by_branches = true;
        sample(state);
        m_by_branches = m_steps_each < by_balls;
    }

    bool is_costly() const
    {
        return girth_detail::dwarfs_a_pass(m_steps_each, m_core.forward);
    }

    std::size_t steps_each() const { return m_steps_each; }

    void release_scratch()
    {
        m_branches.clear();
        m_weighted.clear();
        m_balls.clear();
        m_paths.clear();
    }

    void through_edge(vertex_id tail, vertex_id head, const Length& length,
        std::size_t worker, trial< Length >& attempt)
    {
        m_paths.get(worker, m_core).through_edge(tail, head, length, attempt);
    }

private:
    static constexpr std::size_t share_for_a_try = 4;

    // The local girths of a few vertices.
    buffer< Length > sample(const search_state< Length >& state)
    {
        const vertex_id most_samples = 64;
        const vertex_id one_sample_in = 16;
        const vertex_id count = m_core.forward.vertex_count();
        const vertex_id samples
            = (std::min)(most_samples, count / one_sample_in);
        buffer< Length > lengths;
        std::size_t steps = 0;
        for (vertex_id i = 0; i < samples; ++i)
        {
            state.pool().poll();
            trial< Length > attempt(state.bound(), state.pool(), nullptr);
            through_vertex(count / samples * i, 0, attempt);
            steps += attempt.steps().total();
            lengths.push_back(attempt.bound());
        }
        release_scratch();
        m_steps_each = samples == 0 ? 0 : steps / samples;
        return lengths;
    }

    // On a code or a cage nearly every vertex lies on a shortest cycle. Once
    // the girth is known, it is enough to find one, and nothing is left to
    // prove.
    void look_for_girth(
        const buffer< Length >& lengths, const search_state< Length >& state)
    {
        const Length least = *std::min_element(lengths.begin(), lengths.end());
        if (!is_costly() || !(Length(0) < least && least < state.bound())
            || 2
                    * std::size_t(
                        std::count(lengths.begin(), lengths.end(), least))
                <= lengths.size())
            return;
        search_state< Length > shorter(state.pool(), nullptr);
        shorter.set_range(state.infinity(), least);
        shorter.symmetry = state.symmetry;
        exact_search< Length > exact(m_core, shorter, unlimited_steps);
        shorter.prove(exact.least_cycle_length());
        exact.run(unlimited_steps);
        if (!shorter.has_cycle())
            m_girth_edges = girth_detail::most_edges(m_core.forward.shortest,
                m_core.forward.vertex_count(),
                [&](const Length& sum) { return !(least < sum); });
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
        buffer< node_id > m_branches;
    };

    core_graph< Length > m_core;
    std::vector< bool > m_bipartite;
    bool m_by_branches = false;
    std::size_t m_steps_each = 0;
    // Zero unless most vertices lie on a cycle of so many edges.
    std::size_t m_girth_edges = 0;
    per_worker< branch_search< Length > > m_branches;
    per_worker< weighted_branch_search< Length > > m_weighted;
    per_worker< lazy_search< Length > > m_balls;
    per_worker< two_way_search< Length > > m_paths;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_LOCAL_SEARCH_HPP
