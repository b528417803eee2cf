// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_APPROXIMATE_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_APPROXIMATE_HPP

#include <boost/graph/girth/detail/approximate/initialize.hpp>
#include <boost/graph/girth/detail/approximate/preprocess_next.hpp>
#include <boost/graph/girth/detail/reduce/core_graph.hpp>
#include <boost/graph/girth/detail/state/batches.hpp>
#include <boost/graph/girth/options.hpp>
#include <boost/optional/optional.hpp>

#include <array>

namespace boost
{
namespace girth_detail
{

// The algorithm of Kadria, Roditty, Sidford, Vassilevska Williams and Zwick. It
// finds a cycle within 4k/3 of the girth of an undirected graph, in expected
// O(k n^(1+1/k) log n + m (k + log n)) time. The files here bear the names of
// the paper's procedures.

// The paper's Cycle, on a simple undirected graph with sorted rows.
//
// It takes one level at a time, top first: the few top clusters give a bound
// that prunes the rest, and memory does not grow with k.
template < class Length >
class approximate_search
{
public:
    approximate_search(const compact_graph< Length >& g,
        search_state< Length >& state, int k, bool prune)
        : m_graph(g)
        , m_state(state)
        , m_k(k)
        , m_prune(prune)
        , m_scratch(state.pool())
    {
    }

    void run(std::uint64_t seed)
    {
        initialize(seed);
        std::size_t done = 0;
        for (int level = m_k - 1; level >= 0; --level)
        {
            if (m_prune && m_state.is_settled())
                return;
            prepare_level(level);
            done = grow_clusters(level, done);
        }
        // Had the girth been less, the theorem would have given a cycle below
        // the bound.
        if (m_state.is_bounded())
            m_state.prove(
                girth_detail::theorem_lower_bound(m_state.bound(), m_k));
    }

private:
    // The paper's Initialize. Its Dijkstra and Preprocess calls wait for the
    // level that needs them, in prepare_level.
    void initialize(std::uint64_t seed)
    {
        m_levels = girth_detail::sample_levels(
            m_graph.vertex_count(), m_k, seed, m_state.pool());
        if (observer< Length >* events = m_state.events())
        {
            m_tracing = events->begin_tracing();
            for (const vertex_id v :
                m_state.pool().polled(m_graph.vertex_count()))
                events->assign_level(m_graph.origins[v], m_levels[v]);
        }
    }

    void prepare_level(int level)
    {
        nearest_pivots< Length > above
            = std::exchange(m_nearest[0], std::exchange(m_nearest[1], {}));
        girth_detail::release(above.pivots);
        if (level + 1 < m_k)
            m_arcs.emplace(m_graph, std::move(above.distances), m_state.pool());
        if (level == 0 || !m_nearest[0].pivots.empty())
            return;

        // This level's search and the next one's overlap.
        m_state.pool().for_each(level > 1 ? 2 : 1, m_graph.size(),
            [&](std::size_t ahead, std::size_t /*worker*/)
            {
                const int its_level = level - static_cast< int >(ahead);
                const Length radius = girth_detail::cluster_radius(
                    m_prune ? m_state.bound() : m_state.infinity(),
                    share_of(its_level));
                m_nearest[ahead] = pivot_search< Length >(
                    m_graph, radius, m_state.infinity(), m_state.pool())
                                       .run(m_levels, its_level);
            });
    }

    // By the proof, a cluster of level i that must find a cycle finds it within
    // (i + 1) / k of the top level's radius.
    radius_share share_of(int level) const
    {
        return m_prune && m_state.is_bounded() ? radius_share { level + 1, m_k }
                                               : radius_share();
    }

    // `done` counts the clusters of all levels, for the sake of progress.
    std::size_t grow_clusters(int level, std::size_t done)
    {
        buffer< vertex_id > centers;
        for (vertex_id v = 0; v < m_graph.vertex_count(); ++v)
            if (m_levels[v] == level)
                centers.push_back(v);

        batch_runner< Length > batches(
            m_state, girth_phase::clusters, m_graph.vertex_count());
        batches.stops_early = m_prune;
        const std::size_t steps_for_a_vertex = 16;
        batches.expected_steps = m_graph.vertex_count() / (centers.size() + 1)
            * steps_for_a_vertex;
        batches.run(done, done + centers.size(), unlimited_steps,
            [&](std::size_t index, std::size_t worker, trial< Length >& attempt,
                payload< Length >& /*unused*/)
            {
                lazy_search< Length >& search
                    = m_scratch.get(worker, m_graph, false);
                if (m_prune)
                    return grow_cluster(
                        search, centers[index - done], level, attempt);
                trial< Length > unbounded
                    = m_state.make_trial(m_state.infinity());
                grow_cluster(search, centers[index - done], level, unbounded);
                attempt.keep_if_shorter(std::move(unbounded.best()));
                attempt.steps().add(unbounded.steps().total());
            });
        return done + centers.size();
    }

    void grow_cluster(lazy_search< Length >& search, vertex_id center,
        int level, trial< Length >& attempt) const
    {
        observer< Length >* events = m_state.events();
        if (events)
            events->start_cluster(m_graph.origins[center], level);

        cluster_view< Length > view(m_graph, center, m_arcs.get_ptr(),
            m_nearest[0].pivots, m_tracing ? events : nullptr);
        search_plan plan;
        plan.share = share_of(level);

        girth_cluster_summary summary;
        if (!m_tracing && attempt.bound() < m_state.infinity()
            && girth_detail::is_tree_around(
                search, center, view, plan, attempt))
            summary.size = search.tree().size();
        else
            summary = girth_detail::search_around(
                search, center, view, plan, attempt);

        summary.level = level;
        if (events)
            events->finish_cluster(m_graph.origins[center], summary);
    }

    const compact_graph< Length >& m_graph;
    search_state< Length >& m_state;
    int m_k;
    bool m_prune;
    bool m_tracing = false;
    buffer< std::uint8_t > m_levels;
    // For the current level, and perhaps for the one below.
    std::array< nearest_pivots< Length >, 2 > m_nearest;
    // None at the top level.
    optional< cluster_arcs< Length > > m_arcs;
    per_worker< lazy_search< Length > > m_scratch;
};

template < class Length >
std::size_t arcs_below(
    const compact_graph< Length >& g, const Length& bound, work_pool& pool)
{
    std::size_t count = 0;
    for (const vertex_id v : pool.polled(g.vertex_count()))
        count += g.end_below(g.begin(v), g.end(v), bound) - g.begin(v);
    return count;
}

// Runs it on what the best cycle so far leaves of a simple graph with sorted
// rows.
template < class Length >
void approximate(const compact_graph< Length >& g, int k,
    const settings& options, search_state< Length >& state)
{
    // The searches pass over long edges anyway, so a copy has to be much
    // smaller to earn its memory.
    const bool shrinks = options.prune
        && 2 * girth_detail::arcs_below(g, state.bound(), state.pool())
            <= g.arc_count();
    compact_graph< Length > shrunk;
    if (shrinks)
    {
        shrunk = girth_detail::restrict_graph(
            g, state.pool(), any_vertex, &state.bound());
        girth_detail::keep_two_core(shrunk, state.pool());
        if (shrunk.vertex_count() == 0)
            return state.prove(state.bound());
    }
    approximate_search< Length >(shrinks ? shrunk : g, state, k, options.prune)
        .run(options.seed);
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_APPROXIMATE_HPP
