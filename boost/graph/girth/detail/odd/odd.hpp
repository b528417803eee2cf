// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_ODD_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_ODD_HPP

#include <boost/graph/girth/detail/odd/ball_search.hpp>
#include <boost/graph/girth/detail/odd/level_search.hpp>
#include <boost/graph/girth/detail/odd/odd_sources.hpp>
#include <boost/graph/girth/detail/screen/hop_screen.hpp>
#include <boost/graph/girth/detail/screen/parity_screen.hpp>
#include <boost/graph/girth/detail/state/batches.hpp>

#include <limits>

namespace boost
{
namespace girth_detail
{

// Finds a shortest cycle whose marks do not cancel, of which an odd cycle is
// the case with all marks 1. It grows balls from a set that meets every such
// cycle, as Groetschel and Pulleyblank do on the double cover, in O(n m log n)
// time at worst.

// Searches from each source in turn for a marked cycle shorter than the best.
template < class Length >
class odd_search
{
public:
    odd_search(const core_graph< Length >& g, search_state< Length >& state)
        : m_graph(g)
        , m_arcs(g.forward)
        , m_state(state)
        , m_sources(g, state.pool())
    {
    }

    void run()
    {
        if (!m_sources.vertices.empty())
        {
            m_state.expect_cycle();
            prove_edges(m_sources.fewest_edges);
            if (m_arcs.has_equal_lengths() && !m_graph.directed)
                search_levels(m_state, m_arcs.shortest);
            else
                search_balls();
        }
        m_state.prove(m_state.bound());
    }

private:
    // Records that every marked cycle has at least so many edges.
    void prove_edges(std::size_t count)
    {
        m_floor
            = girth_detail::times(m_arcs.shortest, static_cast< int >(count));
        m_state.prove(m_floor);
    }

    template < class Unit, class Search >
    std::size_t search_sources(search_state< Unit >& state, std::size_t first,
        std::size_t budget, Search search) const
    {
        const std::size_t count = m_sources.vertices.size();
        return batch_runner< Unit >(state, girth_phase::exact_search, count)
            .run(first, count, budget,
                [&](std::size_t index, std::size_t worker,
                    trial< Unit >& attempt, payload< Unit >& /*unused*/)
                {
                    const vertex_id root = m_sources.vertices[index];
                    attempt.announce(m_arcs.origins[root],
                        [&] { search(index, worker, attempt); });
                });
    }

    // Most searches end within this. Returns the source from which to go on.
    template < class Unit, class Search >
    std::size_t begin_search(search_state< Unit >& state, Search search)
    {
        const std::size_t next
            = search_sources(state, 0, m_arcs.size(), search);
        return next < m_sources.vertices.size()
                && m_sources.reduce(m_arcs.size() / (next + 1))
            ? 0
            : next;
    }

    template < class Unit >
    void search_levels(search_state< Unit >& state, const Unit& unit)
    {
        work_pool& pool = state.pool();
        per_worker< level_search< Length > > searches(pool);
        const auto search
            = [&](std::size_t index, std::size_t worker, trial< Unit >& attempt)
        {
            searches.get(worker, m_graph.forward, m_sources.ranks)
                .run(m_sources.vertices[index], unit, attempt);
        };
        const std::size_t next = begin_search(state, search);
        if (next == m_sources.vertices.size())
            return;

        // A screen clears most sources for much less than a search. It needs a
        // copy of the graph, which only a long run repays. That has no marks,
        // so with those it has to rule out every cycle.
        const ranked_rows rows(m_arcs, m_sources.vertices, pool);
        per_worker< parity_screen > by_parity(pool);
        per_worker< hop_screen > by_hops(pool);
        const edge_multiples< Unit > multiples(unit, m_arcs.vertex_count());
        search_sources(state, next, unlimited_steps,
            [&](std::size_t index, std::size_t worker, trial< Unit >& attempt)
            {
                const auto root = static_cast< vertex_id >(index);
                const bool bipartite
                    = m_sources.bipartite[m_sources.vertices[index]];
                const int edges = multiples.edges_to_reach(attempt.bound());
                const bool is_clear = edges > 0
                    && (m_arcs.marks.empty()
                            ? by_parity.get(worker, rows)
                                  .proves(root, edges, attempt.steps())
                            : by_hops.get(worker, rows)
                                    .fewest_edges(
                                        root, edges, bipartite, attempt.steps())
                                >= edges);
                if (!is_clear)
                    search(index, worker, attempt);
            });
    }

    void search_balls()
    {
        per_worker< ball_search< Length > > searches(m_state.pool());
        const auto search =
            [&](std::size_t index, std::size_t worker, trial< Length >& attempt)
        {
            searches.get(worker, m_graph, m_sources.ranks)
                .run(m_sources.vertices[index], m_floor, attempt);
        };
        const std::size_t next = begin_search(m_state, search);
        if (next < m_sources.vertices.size() && has_close_lengths())
            prove_edges(fewest_edges());
        search_sources(m_state, next, unlimited_steps, search);
    }

    // Then the fewest edges of a marked cycle, which are cheaper to find, leave
    // little for the search by length.
    bool has_close_lengths() const
    {
        const auto edges = static_cast< int >(m_state.best().vertices.size());
        return !m_graph.directed && edges > 3
            && m_state.bound() / Length(3) * Length(2)
            < girth_detail::times(m_arcs.shortest, edges);
    }

    std::size_t fewest_edges()
    {
        search_state< std::uint64_t > by_edges(m_state.pool(), nullptr);
        by_edges.set_range((std::numeric_limits< std::uint64_t >::max)(),
            m_state.best().vertices.size());
        search_levels(by_edges, std::uint64_t(1));
        return static_cast< std::size_t >(by_edges.bound());
    }

    const core_graph< Length >& m_graph;
    const compact_graph< Length >& m_arcs;
    search_state< Length >& m_state;
    odd_sources< Length > m_sources;
    Length m_floor {};
};

// Leaves the cycle in `state`, and uses up the list.
template < class Length >
void solve_odd(edge_list< Length >& list, const settings& options,
    search_state< Length >& state)
{
    const edge_array< Length >& loops = list.loops;
    for (std::size_t i = 0; i < loops.size(); ++i)
        if (options.marked ? loops.mark(i) != 0 : options.multigraph)
            state.offer_existing(
                { { loops.from(i) }, loops.length(i), { loops.mark(i) } });
    // Without marks, only the lightest of parallel edges can matter.
    const core_graph< Length > core = options.marked
        ? girth_detail::marked_core(list, state)
        : core_graph< Length >(girth_detail::take_rows(list, state, true),
            list.directed, state.pool());
    odd_search< Length >(core, state).run();
}
BOOST_GRAPH_GIRTH_COMPILED(solve_odd)

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_ODD_HPP
