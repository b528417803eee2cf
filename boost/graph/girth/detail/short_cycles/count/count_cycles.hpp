// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_COUNT_CYCLES_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_COUNT_CYCLES_HPP

#include <boost/graph/girth/detail/short_cycles/count/cycle_tally.hpp>
#include <boost/graph/girth/detail/short_cycles/count/path_pairs.hpp>
#include <boost/graph/girth/detail/short_cycles/count/walk_counter.hpp>
#include <boost/graph/girth/detail/short_cycles/space/cycle_space.hpp>
#include <boost/graph/girth/detail/short_cycles/walk/cycle_walker.hpp>
#include <boost/graph/girth/detail/short_cycles/walk/edge_choices.hpp>
#include <boost/graph/girth/detail/state/batches.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

namespace boost
{
namespace girth_detail
{

// Counts what a hop_search finds, by edges. The last step is not walked: the
// arcs that lead to a closer are added up.
template < class Length >
class hop_counter
{
public:
    hop_counter(const cycle_space< Length >& space,
        cycle_tally< Length >& tally, step_counter& steps)
        : m_origins(space.graph.forward.origins)
        , m_most_edges(space.most_edges)
        , m_tally(tally)
        , m_steps(steps)
    {
    }

    const std::vector< std::uint64_t >& counts() const { return m_counts; }

    bool close(const path_search< hop_rows >& path)
    {
        add(path, path.size(), 1);
        return true;
    }

    bool takes_last_step(const path_search< hop_rows >& path) const
    {
        return path.size() + 1 == m_most_edges;
    }

    bool last_step(const path_search< hop_rows >& path)
    {
        std::uint64_t cycles = 0;
        path.for_each_last_step(m_steps,
            [&](vertex_id /*last*/, bool closes) { cycles += closes ? 1 : 0; });
        if (cycles == 0)
            return false;
        add(path, m_most_edges, cycles);
        if (m_tally.counts_vertices())
            path.for_each_last_step(m_steps,
                [&](vertex_id last, bool closes)
                {
                    if (closes)
                        m_tally.add_vertex(m_origins[last], 1);
                });
        return true;
    }

private:
    void add(const path_search< hop_rows >& path, std::size_t edges,
        std::uint64_t cycles)
    {
        if (m_counts.size() <= edges)
            m_counts.resize(edges + 1, 0);
        // Each cycle took a step, so this cannot overflow.
        m_counts[edges] += cycles;
        for (std::size_t i = 0; m_tally.counts_vertices() && i < path.size();
             ++i)
            m_tally.add_vertex(m_origins[path.vertex(i)], cycles);
    }

    const buffer< vertex_id >& m_origins;
    std::size_t m_most_edges;
    cycle_tally< Length >& m_tally;
    step_counter& m_steps;
    std::vector< std::uint64_t > m_counts;
};

// Adds the cycles of a space to a tally, root by root, so that a stop leaves a
// part of them there.
template < class Length >
class cycle_counter
{
public:
    cycle_counter(const cycle_space< Length >& space,
        search_state< Length >& state, cycle_tally< Length >& total)
        : m_space(space)
        , m_graph(space.graph.forward)
        , m_state(state)
        , m_total(total)
        , m_tallies(state.pool())
    {
    }

    void run()
    {
        if (!m_space.bundles.all().empty())
            count_bundles();
        if (m_space.graph.roots.empty())
            return;
        if (!m_space.has_plain_lengths())
            count_one_by_one();
        else if (walks_will_do())
            count_walks();
        else
            count_paths();
    }

private:
    // One type for all the ways, so that the batches are compiled once.
    using task = std::function< void(
        std::size_t, std::size_t, step_counter&, cycle_tally< Length >&) >;

    // Calls count(index, worker, steps, tally) for each index below `size`.
    void in_batches(std::size_t size, const task& count)
    {
        batch_runner< Length > batches(m_state,
            { girth_phase::short_cycles, size }, m_state.infinity(), false);
        batches.expect_steps(m_graph.size());
        batches.collect(
            0, size, unlimited_steps,
            [&](std::size_t index, std::size_t worker, trial< Length >& attempt,
                payload< Length >& out)
            {
                cycle_tally< Length >& tally
                    = m_tallies.get(worker, m_total.by_vertex().size());
                count(index, worker, attempt.steps(), tally);
                tally.move_to(out);
            },
            [&](std::size_t, std::size_t, const payload< Length >& in)
            { m_total.add(in); });
    }

    // As a batch, so that after a stop all ranks have them, or none.
    void count_bundles()
    {
        in_batches(1,
            [&](std::size_t /*index*/, std::size_t /*worker*/,
                step_counter& steps, cycle_tally< Length >& tally)
            {
                edge_choices< Length >(m_space, true)
                    .visit_bundles(steps,
                        [&](const chosen_cycle< Length >& found)
                        { tally.add(found); });
            });
    }

    void add_by_edges(const std::vector< std::uint64_t >& counts,
        cycle_tally< Length >& tally) const
    {
        Length length(0);
        for (const std::uint64_t cycles : counts)
        {
            tally.add_length(length, cycles);
            length = girth_detail::add(length, Length(m_graph.length(0)));
        }
    }

    bool walks_will_do() const
    {
        if (m_space.graph.directed || m_space.anchor.has_vertex()
            || m_space.most_edges / 2 >= m_space.fewest_edges)
            return false;
        // A long, thin graph has few paths, and would need a vast table.
        const std::size_t table
            = std::size_t(m_space.most_edges / 2) * m_graph.vertex_count();
        if (table > (std::max)(4 * m_graph.size(), std::size_t(1) << 20))
            return false;
        // To count by vertex no hub is ever deleted, so each is crossed from
        // all its neighbours.
        double crossings = 0;
        for (vertex_id v = 0;
             m_total.counts_vertices() && v < m_graph.vertex_count(); ++v)
            crossings += double(m_graph.degree(v)) * double(m_graph.degree(v));
        return crossings <= 1024 * double(m_graph.arc_count());
    }

    // The roots first, then every vertex in the whole graph if that is asked.
    void count_walks()
    {
        const std::vector< vertex_id >& roots = m_space.graph.roots;
        per_worker< walk_counter > counters(m_state.pool());
        in_batches(roots.size()
                + (m_total.counts_vertices() ? m_graph.vertex_count() : 0),
            [&](std::size_t index, std::size_t worker, step_counter& steps,
                cycle_tally< Length >& tally)
            {
                walk_counter& walks = counters.get(
                    worker, hop_rows(m_graph), m_space.most_edges);
                if (index < roots.size())
                    return this->add_by_edges(
                        walks.run(roots[index], roots[index], steps), tally);
                const auto v = static_cast< vertex_id >(index - roots.size());
                for (const std::uint64_t cycles : walks.run(v, 0, steps))
                    tally.add_vertex(m_graph.origins[v], cycles);
            });
    }

    void count_paths()
    {
        const std::vector< vertex_id >& roots = m_space.graph.roots;
        per_worker< hop_search > searches(m_state.pool());
        per_worker< path_pairs > all_pairs(m_state.pool());
        const bool may_pair = !m_space.graph.directed
            && !m_total.counts_vertices()
            && m_space.most_edges <= path_pairs::longest_cycle;
        in_batches(roots.size(),
            [&](std::size_t index, std::size_t worker, step_counter& steps,
                cycle_tally< Length >& tally)
            {
                if (may_pair)
                {
                    path_pairs& pairs = all_pairs.get(
                        worker, hop_rows(m_graph), m_space.most_edges);
                    if (pairs.run(roots[index], steps))
                        return this->add_by_edges(pairs.counts(), tally);
                }
                hop_counter< Length > counter(m_space, tally, steps);
                searches.get(worker, m_space)
                    .run(roots[index], no_vertex, steps, counter);
                this->add_by_edges(counter.counts(), tally);
            });
    }

    void count_one_by_one()
    {
        const std::vector< vertex_id >& roots = m_space.graph.roots;
        per_worker< cycle_walker< Length > > walkers(m_state.pool());
        per_worker< edge_choices< Length > > all_choices(m_state.pool());
        in_batches(roots.size(),
            [&](std::size_t index, std::size_t worker, step_counter& steps,
                cycle_tally< Length >& tally)
            {
                auto& choices = all_choices.get(worker, m_space, true);
                const typename edge_choices< Length >::visitor add
                    = [&](const chosen_cycle< Length >& found)
                { tally.add(found); };
                walkers.get(worker, m_space)
                    .run(roots[index], steps,
                        [&](const measured_cycle< Length >& lightest)
                        {
                            choices.expand(lightest, steps, add);
                            return true;
                        });
            });
    }

    const cycle_space< Length >& m_space;
    const compact_graph< Length >& m_graph;
    search_state< Length >& m_state;
    cycle_tally< Length >& m_total;
    per_worker< cycle_tally< Length > > m_tallies;
};

// Where sums round, the first search gives the girth only roughly. This narrows
// a window around it to the least length that a cycle in it has.
template < class Length >
void narrow_to_girth(
    cycle_space< Length >& space, search_state< Length >& state)
{
    const bool has_one_length
        = space.has_plain_lengths() && space.bundles.all().empty();
    if (!space.window.sums_round() || has_one_length)
        return;
    cycle_tally< Length > near_girth;
    cycle_counter< Length >(space, state, near_girth).run();
    if (!near_girth.by_length().empty())
        space.narrow_to(near_girth.by_length().begin()->first, state);
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_COUNT_CYCLES_HPP
