// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_SOURCE_SEARCH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_SOURCE_SEARCH_HPP

#include <boost/graph/girth/detail/approximate/initialize.hpp>
#include <boost/graph/girth/detail/exact/narrow_search.hpp>
#include <boost/graph/girth/detail/screen/hop_screen.hpp>
#include <boost/graph/girth/detail/sources/remaining_graph.hpp>
#include <boost/graph/girth/detail/sources/source_picker.hpp>
#include <boost/graph/girth/detail/two_way/two_way.hpp>
#include <boost/optional/optional.hpp>

namespace boost
{
namespace girth_detail
{

// What remains of a directed graph, less the arcs that leave no way home below
// the bound. A cycle has to return to its source, so the distance to the
// nearest one bounds what a path lacks. Where sources are few, as in one class
// of a long period, that leaves only nearly shortest paths.

template < class Length >
class homeward_view : public remaining_graph< Length >::view
{
public:
    homeward_view(const typename remaining_graph< Length >::view& remaining,
        const compact_graph< Length >& g, const buffer< Length >& way_home,
        const Length& bound)
        : remaining_graph< Length >::view(remaining)
        , m_graph(g)
        , m_way_home(way_home)
        , m_bound(bound)
    {
    }

    arc_id next(vertex_id /*v*/, arc_id first, arc_id last,
        const Length& distance) const
    {
        for (; first < last; ++first)
        {
            const Length further
                = girth_detail::add(distance, m_graph.length(first));
            if (!(further < m_bound))
                return last;
            const vertex_id w = m_graph.targets[first];
            if (girth_detail::add(further, m_way_home[w]) < m_bound
                && this->admits(w))
                break;
        }
        return first;
    }

private:
    const compact_graph< Length >& m_graph;
    const buffer< Length >& m_way_home;
    Length m_bound;
};

// The shortest directed cycle through the root that the view admits.
template < class Length >
void search_homeward(lazy_search< Length >& search, vertex_id root,
    homeward_view< Length > view, trial< Length >& attempt)
{
    search.start(root, view, attempt.steps());
    while (!search.empty())
    {
        const auto step = search.advance(view, attempt.steps());
        if (search.tree().graph().targets[step.arc] == root)
            return attempt.discover(
                search.tree().cycle_through(step.from, step.arc));
    }
}

// The search from one source, by the cheapest means that will do: counting
// edges, then following the few paths that this leaves, then the whole ball.
template < class Length >
class source_search
{
public:
    BOOST_NOINLINE source_search(const core_graph< Length >& core,
        const source_picker< Length >& picked,
        const remaining_graph< Length >& remaining,
        const search_state< Length >& state)
        : m_core(core)
        , m_picked(picked)
        , m_remaining(remaining)
        , m_multiples(core.forward.shortest, core.forward.vertex_count())
        , m_infinity(state.infinity())
        , m_screens(state.pool())
        , m_ways(state.pool())
        , m_balls(state.pool())
        , m_paths(state.pool())
    {
    }

    const edge_multiples< Length >& multiples() const { return m_multiples; }

    // Counting edges needs a copy of the graph, which only a long search
    // repays.
    bool can_count_edges() const { return m_ranked.has_value(); }

    void prepare_to_count_edges(work_pool& pool)
    {
        m_balls.clear();
        m_ranked.emplace(m_core.forward, m_picked.sources, pool);
    }

    // Goes over from two-way searches to one-way searches that are pruned by
    // the distance to the nearest source. That pays if sources are few.
    void prepare_to_head_home(work_pool& pool)
    {
        const std::size_t one_source_in = 8;
        if (!m_core.directed || !m_ways_home.empty()
            || one_source_in * m_picked.sources.size()
                > m_core.forward.vertex_count())
            return;
        m_paths.clear();
        m_ways_home = girth_detail::distances_from(
            m_core.backward(), m_picked.sources, m_infinity, m_infinity, pool);
    }

    // Searches from the source of this index. It tries to prove up to
    // `most_edges` edges on every cycle, and returns how many it did.
    BOOST_NOINLINE int run(std::size_t index, int most_edges,
        std::size_t worker, trial< Length >& attempt)
    {
        const vertex_id start = m_picked.sources[index];
        int proven = 0;
        if (m_remaining.contains(start) && !m_picked.follows(index))
            attempt.announce(m_core.forward.origins[start],
                [&]
                {
                    if (m_core.directed)
                        this->run_directed(start, worker, attempt);
                    else
                        proven = this->run_undirected(
                            index, most_edges, worker, attempt);
                });
        return proven;
    }

    void release_scratch()
    {
        m_screens.clear();
        m_ways.clear();
        m_balls.clear();
    }

    void release_copy()
    {
        release_scratch();
        m_ranked = none;
    }

private:
    void run_directed(
        vertex_id start, std::size_t worker, trial< Length >& attempt)
    {
        auto forward = m_remaining.forward_from(start);
        if (!m_ways_home.empty())
            return girth_detail::search_homeward(
                m_balls.get(worker, m_core.forward, true), start,
                { forward, m_core.forward, m_ways_home, attempt.bound() },
                attempt);
        auto backward = m_remaining.backward_from(start);
        m_paths.get(worker, m_core)
            .through_vertex(start, forward, backward, attempt);
    }

    int run_undirected(std::size_t index, int most_edges, std::size_t worker,
        trial< Length >& attempt)
    {
        const vertex_id start = m_picked.sources[index];
        const compact_graph< Length >& g = m_core.forward;
        auto view = m_remaining.forward_from(start);
        const auto admits = [view](vertex_id v) { return view.admits(v); };
        search_plan plan;
        plan.bipartite = m_picked.bipartite[start];
        const auto search_narrowly = [&](int fewest_edges)
        {
            return narrow_search< Length >(m_balls.get(worker, g, false).tree(),
                m_multiples, plan.bipartite, attempt)
                .run(start, fewest_edges, admits,
                    m_ways.get(worker, g, m_multiples));
        };

        int proven = 0;
        const int enough
            = most_edges > 0 ? m_multiples.edges_to_reach(attempt.bound()) : 0;
        if (enough > 0)
        {
            proven = m_screens.get(worker, *m_ranked)
                         .fewest_edges(static_cast< vertex_id >(index),
                             (std::min)(enough, most_edges), plan.bipartite,
                             attempt.steps());
            if (proven >= enough
                || (!g.has_equal_lengths() && search_narrowly(proven)))
                return proven;
        }
        else if ((attempt.bound() < m_infinity
                     && girth_detail::is_tree_around(
                         m_balls.get(worker, g, false), start, view, plan,
                         attempt))
            || (has_close_lengths() && search_narrowly(0)))
            return proven;
        girth_detail::search_around(
            m_balls.get(worker, g, false), start, view, plan, attempt);
        return proven;
    }

    // Breadth first is then nearly the order of distance.
    bool has_close_lengths() const
    {
        const compact_graph< Length >& g = m_core.forward;
        return !g.has_equal_lengths() && !(m_multiples[2] < g.longest);
    }

    const core_graph< Length >& m_core;
    const source_picker< Length >& m_picked;
    const remaining_graph< Length >& m_remaining;
    edge_multiples< Length > m_multiples;
    Length m_infinity;
    optional< ranked_rows > m_ranked;
    buffer< Length > m_ways_home;
    per_worker< hop_screen > m_screens;
    per_worker< lightest_way< Length > > m_ways;
    per_worker< lazy_search< Length > > m_balls;
    per_worker< two_way_search< Length > > m_paths;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_SOURCE_SEARCH_HPP
