// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_COUNT_BY_WALKS_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_COUNT_BY_WALKS_HPP

#include <boost/graph/girth/detail/short_cycles/count/cycle_tally.hpp>
#include <boost/graph/girth/detail/short_cycles/count/walk_counter.hpp>
#include <boost/graph/girth/detail/short_cycles/space/cycle_space.hpp>

#include <cmath>

namespace boost
{
namespace girth_detail
{

// Runs the tasks of a count in batches, so that a stop leaves what was found in
// the total.
template < class Length >
class count_batches
{
public:
    // It gets an index, a worker, and where to count its steps and its cycles.
    using task = function_ref< void(
        std::size_t, std::size_t, step_counter&, cycle_tally< Length >&) >;

    count_batches(const cycle_space< Length >& its_space,
        search_state< Length >& its_state, cycle_tally< Length >& its_total)
        : space(its_space)
        , state(its_state)
        , total(its_total)
        , m_tallies(state.pool())
    {
    }

    batch_runner< Length > runner(std::size_t size) const
    {
        batch_runner< Length > batches(state, girth_phase::short_cycles, size);
        // Each vertex lies on ever more paths as they outgrow the girth.
        batches.expected_steps = space.graph.forward.size()
            * (1 + space.most_edges / space.fewest_edges);
        return batches;
    }

    void run(std::size_t size, task count)
    {
        batch_runner< Length > batches = runner(size);
        batches.keeps_unfinished = true;
        batches.collect(
            [&](std::size_t index, std::size_t worker, trial< Length >& attempt,
                payload< Length >& out)
            {
                cycle_tally< Length >& tally
                    = m_tallies.get(worker, total.by_vertex.size());
                girth_detail::even_if_stopped([&]
                    { count(index, worker, attempt.steps(), tally); },
                    [&] { tally.move_to(out); });
            },
            [&](const payload< Length >& in) { total.add(in); });
    }

    // Calls add(edges, length) for each number of edges that a wanted cycle of
    // a graph of equal lengths may have.
    template < class Add >
    void for_each_size(std::size_t most_edges, Add add) const
    {
        Length length(0);
        for (std::size_t edges = 1; edges <= most_edges; ++edges)
        {
            length = girth_detail::add(
                length, Length(space.graph.forward.length(0)));
            if (!space.options.odd || edges % 2 == 1)
                add(edges, length);
        }
    }

    const cycle_space< Length >& space;
    search_state< Length >& state;
    cycle_tally< Length >& total;

private:
    per_worker< cycle_tally< Length > > m_tallies;
};

// The ways to count an undirected graph's cycles of under twice the girth's
// edges, none of which visits a cycle.
template < class Length >
class count_by_walks
{
public:
    explicit count_by_walks(count_batches< Length >& batches)
        : m_batches(batches)
        , m_space(batches.space)
        , m_graph(m_space.graph.forward)
        , m_counters(batches.state.pool())
    {
    }

    // Returns false, and does nothing, where they do not apply or do not pay.
    bool run()
    {
        if (!applies())
            return false;
        if (m_space.uses_orbits)
            from_orbits();
        else if (is_dense())
            from_closed_walks();
        else
            from_roots();
        return true;
    }

private:
    bool applies() const
    {
        if (!m_space.has_plain_lengths() || m_space.options.chordless
            || m_space.graph.directed || m_space.anchor.has_vertex()
            || m_space.most_edges / 2 >= m_space.fewest_edges)
            return false;
        // A long, thin graph has few paths, and would need a vast table.
        const std::size_t table
            = std::size_t(m_space.most_edges / 2) * m_graph.vertex_count();
        const std::size_t small_table = 1 << 20;
        const std::size_t times_the_graph = 4;
        if (table > (std::max)(times_the_graph * m_graph.size(), small_table))
            return false;
        if (!m_batches.total.counts_vertices())
            return true;
        // To count by vertex no hub is ever deleted, so each is crossed from
        // all its neighbours.
        const double most_for_an_arc = 1024;
        double crossings = 0;
        for (vertex_id v = 0; v < m_graph.vertex_count(); ++v)
            crossings += double(m_graph.degree(v)) * double(m_graph.degree(v));
        return crossings <= most_for_an_arc * double(m_graph.arc_count());
    }

    // The spread from each neighbour of a root would cover the graph many times
    // over, and the closed walks are sure to fit in 64 bits.
    bool is_dense() const
    {
        const double times_over = 8;
        const double count = m_graph.vertex_count();
        const double degree = double(m_graph.arc_count()) / count;
        const int depth = static_cast< int >(m_space.most_edges - 1) / 2;
        return !m_batches.total.counts_vertices() && degree >= times_over
            && std::pow(degree, depth) >= times_over * count
            && degree * double(m_space.graph.roots.size()) >= times_over * count
            && count
                * std::pow(
                    double(m_graph.greatest_degree()), m_space.most_edges - 1.0)
            < double(greatest_count) / 2;
    }

    // Counts through v, and calls add(edges, length, cycles).
    template < class Add >
    void count_through(vertex_id v, vertex_id least, std::size_t worker,
        step_counter& steps, Add add)
    {
        walk_counter& walks
            = m_counters.get(worker, hop_rows(m_graph), m_space.most_edges);
        girth_detail::even_if_stopped([&] { walks.run(v, least, steps); },
            [&]
            {
                m_batches.for_each_size(m_space.most_edges,
                    [&](std::size_t edges, const Length& length)
                    { add(edges, length, walks.counts()[edges]); });
            });
    }

    // The roots first, then every vertex in the whole graph if that is asked.
    void from_roots()
    {
        const auto& roots = m_space.graph.roots;
        m_batches.run(roots.size()
                + (m_batches.total.counts_vertices() ? m_graph.vertex_count()
                                                     : 0),
            [&](std::size_t index, std::size_t worker, step_counter& steps,
                cycle_tally< Length >& tally)
            {
                const bool is_root = index < roots.size();
                const vertex_id v = is_root
                    ? roots[index].vertex
                    : static_cast< vertex_id >(index - roots.size());
                this->count_through(v, is_root ? v : 0, worker, steps,
                    [&](std::size_t /*edges*/, const Length& length,
                        std::uint64_t cycles)
                    {
                        if (is_root)
                            tally.add_length(length, cycles);
                        else
                            tally.add_vertex(m_graph.origins[v], cycles);
                    });
            });
    }

    // Nothing is deleted, so a cycle is seen from each of its vertices.
    void from_orbits()
    {
        const auto leaders = orbits(m_graph, m_batches.state.symmetry)
                                 .leaders(m_graph.vertex_count());
        m_batches.run(leaders.size(),
            [&](std::size_t index, std::size_t worker, step_counter& steps,
                cycle_tally< Length >& tally)
            {
                this->count_through(leaders[index].first, 0, worker, steps,
                    [&](std::size_t edges, const Length& length,
                        std::uint64_t cycles) {
                        tally.add_length(
                            length, cycles, edges, leaders[index].second);
                    });
            });
    }

    // Let a(k) count the closed walks of k edges from v. Each is a cycle, or a
    // shorter one at the end of a tail. So 2k times the number of cycles is the
    // sum over v of a(k) - (degree - 2) (a(k - 2) + a(k - 4) + ...).
    void from_closed_walks()
    {
        const std::size_t most = m_space.most_edges;
        std::vector< std::uint64_t > sums(most + 1, 0);
        batch_runner< Length > runner
            = m_batches.runner(m_graph.vertex_count());
        const auto search
            = [&](std::size_t v, std::size_t worker, trial< Length >& attempt,
                  payload< Length >& out)
        {
            walk_counter& walks
                = m_counters.get(worker, hop_rows(m_graph), most + 2);
            walks.count_closed_walks(
                static_cast< vertex_id >(v), attempt.steps());
            out.numbers.resize(most + 1, 0);
            for (std::size_t k = 3; k <= most; ++k)
            {
                out.numbers[k] += walks.counts()[k + 2];
                for (std::size_t longer = k + 2; longer <= most; longer += 2)
                    out.numbers[longer]
                        -= (m_graph.degree(v) - 2) * walks.counts()[k + 2];
            }
        };
        const auto merge = [&](const payload< Length >& in)
        {
            for (std::size_t k = 0; k <= most; ++k)
                sums[k] += in.numbers[k];
        };
        // Part of a sum is a lower bound only where no walk has room for a
        // tail.
        girth_detail::even_if_stopped([&] { runner.collect(search, merge); },
            [&]
            {
                const bool is_whole
                    = runner.finished() == m_graph.vertex_count();
                m_batches.for_each_size(is_whole
                        ? most
                        : (std::min)(most, m_space.fewest_edges + 1),
                    [&](std::size_t edges, const Length& length) {
                        m_batches.total.add_length(
                            length, sums[edges], 2 * edges);
                    });
            });
    }

    count_batches< Length >& m_batches;
    const cycle_space< Length >& m_space;
    const compact_graph< Length >& m_graph;
    per_worker< walk_counter > m_counters;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_COUNT_BY_WALKS_HPP
