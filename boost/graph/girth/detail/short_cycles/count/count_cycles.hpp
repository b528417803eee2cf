// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_COUNT_CYCLES_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_COUNT_CYCLES_HPP

#include <boost/graph/girth/detail/short_cycles/count/count_by_walks.hpp>
#include <boost/graph/girth/detail/short_cycles/count/path_pairs.hpp>
#include <boost/graph/girth/detail/short_cycles/count/shortest_walks.hpp>
#include <boost/graph/girth/detail/short_cycles/walk/edge_choices.hpp>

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
    hop_counter(const cycle_space< Length >& space, vertex_id orbit_size,
        cycle_tally< Length >& tally, step_counter& steps)
        : last_size(space.most_edges - 1)
        , m_origins(space.graph.forward.origins)
        , m_orbit_size(orbit_size)
        , m_tally(tally)
        , m_steps(steps)
    {
    }

    // By the vertices in the root's orbit, and then by edges.
    std::vector< std::vector< std::uint64_t > > counts;
    std::size_t last_size;

    bool close(const path_search< hop_rows >& path)
    {
        add(path, path.size(), 0, 1);
        return true;
    }

    bool last_step(const path_search< hop_rows >& path)
    {
        std::uint64_t cycles = 0;
        path.for_each_last_step(m_steps,
            [&](vertex_id /*last*/, bool closes) { cycles += closes ? 1 : 0; });
        if (cycles == 0)
            return false;
        std::uint64_t in_orbit = 0;
        if (m_orbit_size > 1 || m_tally.counts_vertices())
            path.for_each_last_step(m_steps,
                [&](vertex_id last, bool closes)
                {
                    in_orbit += closes && last - path.vertex(0) < m_orbit_size
                        ? 1
                        : 0;
                    if (closes && m_tally.counts_vertices())
                        m_tally.add_vertex(m_origins[last], 1);
                });
        add(path, last_size + 1, 0, cycles - in_orbit);
        if (in_orbit != 0)
            add(path, last_size + 1, 1, in_orbit);
        return true;
    }

private:
    void add(const path_search< hop_rows >& path, std::size_t edges,
        vertex_id more_in_orbit, std::uint64_t cycles)
    {
        const vertex_id in_orbit
            = girth_detail::vertices_in_orbit(path, m_orbit_size)
            + more_in_orbit;
        if (counts.size() <= in_orbit)
            counts.resize(in_orbit + 1);
        if (counts[in_orbit].size() <= edges)
            counts[in_orbit].resize(edges + 1, 0);
        // Each cycle took a step, so this cannot overflow.
        counts[in_orbit][edges] += cycles;
        for (std::size_t i = 0; m_tally.counts_vertices() && i < path.size();
             ++i)
            m_tally.add_vertex(m_origins[path.vertex(i)], cycles);
    }

    const buffer< vertex_id >& m_origins;
    vertex_id m_orbit_size;
    cycle_tally< Length >& m_tally;
    step_counter& m_steps;
};

// Adds the cycles of a space to a tally, root by root.
//
// One root stands for its orbit. If a cycle has j vertices there, its images
// are found j times from that root, so each adds the orbit's size over j.
template < class Length >
class cycle_counter
{
public:
    cycle_counter(const cycle_space< Length >& space,
        search_state< Length >& state, cycle_tally< Length >& total)
        : m_space(space)
        , m_graph(space.graph.forward)
        , m_batches(space, state, total)
        , m_adds_ties(space.wants_only_shortest() && !total.counts_vertices()
              && !space.edges.has_parallel_links && !space.anchor.has_edge()
              && Length(0) < m_graph.shortest
              && (space.graph.directed || space.prunes_by_marks))
        , m_hop_searches(state.pool())
        , m_pairs(state.pool())
        , m_walkers(state.pool())
        , m_choices(state.pool())
        , m_shortest_walks(state.pool())
    {
    }

    void run()
    {
        // As a batch, so that after a stop all ranks have the same.
        if (m_space.edges.has_loops || m_space.edges.has_parallel_links)
            m_batches.run(1,
                [&](std::size_t /*index*/, std::size_t worker,
                    step_counter& steps, cycle_tally< Length >& tally)
                {
                    m_choices.get(worker, m_space, true)
                        .visit_bundles(steps,
                            [&](const chosen_cycle< Length >& found)
                            { add(found, 1, 1, tally); });
                });
        if (m_space.has_long_cycles()
            && !count_by_walks< Length >(m_batches).run())
            m_batches.run(m_space.graph.roots.size(),
                [&](std::size_t index, std::size_t worker, step_counter& steps,
                    cycle_tally< Length >& tally) {
                    this->count_from(
                        m_space.graph.roots[index], worker, steps, tally);
                });
    }

private:
    using root = typename rooted_graph< Length >::root;

    static void add(const chosen_cycle< Length >& found, vertex_id orbit_size,
        vertex_id in_orbit, cycle_tally< Length >& tally)
    {
        tally.add_length(found.length, found.copies, in_orbit, orbit_size);
        if (tally.counts_vertices())
            for (const vertex_id v : found.vertices)
                tally.add_vertex(v, found.copies);
    }

    void add(const std::vector< std::uint64_t >& by_edges, vertex_id orbit_size,
        std::size_t in_orbit, cycle_tally< Length >& tally) const
    {
        if (!by_edges.empty())
            m_batches.for_each_size(by_edges.size() - 1,
                [&](std::size_t edges, const Length& length) {
                    tally.add_length(
                        length, by_edges[edges], in_orbit, orbit_size);
                });
    }

    void count_from(root start, std::size_t worker, step_counter& steps,
        cycle_tally< Length >& tally)
    {
        // Adding up ties costs a pass over the graph, so a search tries first.
        const std::size_t passes = 2;
        const std::size_t budget
            = m_adds_ties ? passes * m_graph.size() : unlimited_steps;
        if (m_adds_ties)
            start.orbit_size = 1;
        if (start.orbit_size == 0)
            return;
        if (m_space.has_plain_lengths() && !m_space.heeds_marks()
                ? count_by_edges(start, budget, worker, steps, tally)
                : count_one_by_one(start, budget, worker, steps, tally))
            return;
        tally.forget_lengths();
        tally.add_length(m_space.shortest,
            m_shortest_walks.get(worker, m_space).run(start.vertex, steps));
    }

    // These two return false if the budget ran out.
    bool count_by_edges(root start, std::size_t budget, std::size_t worker,
        step_counter& steps, cycle_tally< Length >& tally)
    {
        bool is_done = true;
        if (!m_space.graph.directed && !m_space.options.chordless
            && !tally.counts_vertices()
            && m_space.most_edges <= path_pairs::longest_cycle)
        {
            path_pairs& pairs
                = m_pairs.get(worker, hop_rows(m_graph), m_space.most_edges);
            girth_detail::even_if_stopped([&]
                { is_done = pairs.run(start.vertex, start.orbit_size, steps); },
                [&]
                {
                    for (std::size_t j = 1; is_done && j < pairs.counts.size();
                         ++j)
                        this->add(pairs.counts[j], start.orbit_size, j, tally);
                });
            if (is_done)
                return true;
        }
        hop_counter< Length > counter(m_space, start.orbit_size, tally, steps);
        girth_detail::even_if_stopped(
            [&]
            {
                is_done
                    = m_hop_searches.get(worker, m_space)
                          .run(start.vertex, no_vertex, steps, counter, budget);
            },
            [&]
            {
                for (std::size_t j = 1; j < counter.counts.size(); ++j)
                    this->add(counter.counts[j], start.orbit_size, j, tally);
            });
        return is_done;
    }

    bool count_one_by_one(root start, std::size_t budget, std::size_t worker,
        step_counter& steps, cycle_tally< Length >& tally)
    {
        edge_choices< Length >& choices = m_choices.get(worker, m_space, true);
        return m_walkers.get(worker, m_space)
            .run(
                start.vertex, start.orbit_size, steps,
                [&](const measured_cycle< Length >& lightest,
                    vertex_id in_orbit)
                {
                    choices.expand(lightest, steps,
                        [&](const chosen_cycle< Length >& found)
                        { add(found, start.orbit_size, in_orbit, tally); });
                    return true;
                },
                budget);
    }

    const cycle_space< Length >& m_space;
    const compact_graph< Length >& m_graph;
    count_batches< Length > m_batches;
    // Whether shortest_walks may take over from a search.
    bool m_adds_ties;
    per_worker< hop_search > m_hop_searches;
    per_worker< path_pairs > m_pairs;
    per_worker< cycle_walker< Length > > m_walkers;
    per_worker< edge_choices< Length > > m_choices;
    per_worker< shortest_walks< Length > > m_shortest_walks;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_COUNT_CYCLES_HPP
