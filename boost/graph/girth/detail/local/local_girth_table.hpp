// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_LOCAL_GIRTH_TABLE_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_LOCAL_GIRTH_TABLE_HPP

#include <boost/graph/girth/detail/local/local_plan.hpp>
#include <boost/graph/girth/detail/local/local_search.hpp>

namespace boost
{
namespace girth_detail
{

// The length of the shortest cycle through each vertex of the caller's graph.
template < class Length >
struct local_girth_table
{
    // Those of vertices on no cycle below the state's bound equal that bound.
    buffer< Length > lengths;
    // Which of them are final. A stop leaves some that are not.
    buffer< std::uint8_t > finished;
    // Some vertex lies on cycles that all overflow.
    bool overflowed = false;
};

// Finds the lengths that the tasks of a plan ask for.
template < class Length >
class local_tasks
{
public:
    local_tasks(const local_plan< Length >& plan,
        local_search< Length >& search,
        const chain_contraction< Length >& chains,
        search_state< Length >& state)
        : m_plan(plan)
        , m_search(search)
        , m_core(search.core())
        , m_chains(chains)
        , m_state(state)
    {
    }

    // By task, up to a stop.
    buffer< Length > run() &&
    {
        try
        {
            if (!run_from_few_sources())
                run_one_by_one();
        }
        catch (const stop_requested&)
        {
            // What is finished is still worth handing over.
        }
        return std::move(m_found);
    }

private:
    using task = typename local_plan< Length >::task;

    void run_one_by_one()
    {
        m_found.reserve(m_plan.size());
        batch_runner< Length > batches(
            m_state, girth_phase::local_search, m_plan.size());
        batches.collect(
            [&](std::size_t index, std::size_t worker, trial< Length >& chunk,
                payload< Length >& out)
            {
                // One vertex's cycle is no bound for another's.
                trial< Length > attempt(
                    m_state.bound(), m_state.pool(), nullptr);
                this->run_task(m_plan[index], worker, attempt);
                out.lengths.push_back(attempt.bound());
                chunk.steps().add(attempt.steps().total());
            },
            [&](const payload< Length >& in) {
                m_found.insert(
                    m_found.end(), in.lengths.begin(), in.lengths.end());
            });
    }

    // The visitor hears of the cycle with its chains put back.
    void run_task(
        const task& wanted, std::size_t worker, trial< Length >& attempt)
    {
        observer< Length >* const events = m_state.events();
        const vertex_id start = m_core.forward.origins[wanted.tail];
        if (events)
            events->start_search(start);
        if (wanted.shortcut == no_vertex)
            m_search.through_vertex(wanted.tail, worker, attempt);
        else
            m_search.through_edge(wanted.tail, wanted.head,
                m_chains.shortcuts()[wanted.shortcut].length, worker, attempt);
        if (m_state.hears_cycles() && !attempt.best().vertices.empty())
        {
            m_chains.expand(attempt.best());
            events->discover_cycle(attempt.best());
        }
        if (events)
            events->finish_search(start, attempt.steps().total());
    }

    // A closed directed walk through a vertex holds a cycle through it. So with
    // a feedback vertex set, two searches from each of its members answer all.
    bool run_from_few_sources()
    {
        if (!m_core.directed || m_state.hears_cycles() || !m_search.is_costly())
            return false;
        buffer< vertex_id > sources = source_picker< Length >(
            m_core.forward, true, source_order::changed, m_state.pool())
                                          .sources;
        girth_detail::find_fewer_sources(
            m_core, sources, m_search.steps_each(), m_state.pool());
        const std::size_t passes_for_a_source = 4;
        const std::size_t steps_for_a_source
            = passes_for_a_source * m_core.forward.size();
        if (sources.size() * steps_for_a_source
            > m_plan.size() * m_search.steps_each())
            return false;

        buffer< Length > least(m_plan.size(), m_state.bound());
        batch_runner< Length > batches(
            m_state, girth_phase::local_search, sources.size());
        // Each chunk holds a length for every task.
        batches.most_chunks = 8;
        batches.collect(
            [&](std::size_t index, std::size_t /*worker*/,
                trial< Length >& chunk, payload< Length >& out)
            {
                out.lengths.resize(m_plan.size(), m_state.bound());
                chunk.announce(m_core.forward.origins[sources[index]],
                    [&]
                    {
                        this->lower_by_walks_through(
                            sources[index], out.lengths);
                        chunk.steps().add(steps_for_a_source);
                    });
            },
            [&](const payload< Length >& in)
            {
                for (std::size_t id = 0; id < least.size(); ++id)
                    least[id] = (std::min)(least[id], in.lengths[id]);
            });
        m_found.swap(least);
        return true;
    }

    void lower_by_walks_through(vertex_id source, buffer< Length >& least) const
    {
        const auto distances = [&](const compact_graph< Length >& g)
        {
            return girth_detail::distances_from(g, { source }, m_state.bound(),
                m_state.bound(), m_state.pool());
        };
        const compact_graph< Length >& back = m_core.backward();
        const buffer< Length > out = distances(m_core.forward);
        const buffer< Length > home = distances(back);
        for (std::size_t id = 0; id < least.size(); ++id)
        {
            const task wanted = m_plan[id];
            const auto lower
                = [&](vertex_id tail, const Length& between, vertex_id head)
            {
                least[id] = (std::min)(least[id],
                    girth_detail::add(out[tail], between, home[head]));
            };
            if (wanted.shortcut != no_vertex)
                lower(wanted.tail, m_chains.shortcuts()[wanted.shortcut].length,
                    wanted.head);
            else if (wanted.tail != source)
                lower(wanted.tail, Length(0), wanted.tail);
            else
                for (arc_id arc = back.begin(source); arc < back.end(source);
                     ++arc)
                    lower(back.targets[arc], back.length(arc), source);
        }
    }

    const local_plan< Length >& m_plan;
    local_search< Length >& m_search;
    const core_graph< Length >& m_core;
    const chain_contraction< Length >& m_chains;
    search_state< Length >& m_state;
    buffer< Length > m_found;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_LOCAL_GIRTH_TABLE_HPP
