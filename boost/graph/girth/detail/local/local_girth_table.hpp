// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_LOCAL_GIRTH_TABLE_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_LOCAL_GIRTH_TABLE_HPP

#include <boost/graph/girth/detail/graph/copy_graph.hpp>
#include <boost/graph/girth/detail/graph/edge_list.hpp>
#include <boost/graph/girth/detail/local/chain_contraction.hpp>
#include <boost/graph/girth/detail/local/local_plan.hpp>
#include <boost/graph/girth/detail/local/local_search.hpp>
#include <boost/graph/girth/detail/reduce/multigraph_cycles.hpp>
#include <boost/graph/girth/detail/state/batches.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace girth_detail
{

// The length of the shortest cycle through each vertex of the caller's graph.
template < class Length >
class local_girth_table
{
public:
    // Those of vertices on no cycle below the state's bound equal that bound.
    std::vector< Length > lengths;
    // Which of them are final. A stop leaves some that are not.
    std::vector< std::uint8_t > finished;
    // Some vertex lies on cycles that all overflow.
    bool overflowed = false;

    void solve(edge_list< Length >& list, bool multigraph,
        search_state< Length >& state)
    {
        if (multigraph)
            lengths.assign(list.vertex_count, state.bound());
        std::vector< bool > on_cycle(list.vertex_count, false);
        if (multigraph)
            girth_detail::for_each_multigraph_cycle(list, state.pool(),
                [&](const cycle< Length >& found)
                {
                    for (const vertex_id v : found.vertices)
                    {
                        lengths[v] = (std::min)(lengths[v], found.length);
                        on_cycle[v] = true;
                    }
                });

        work_pool& pool = state.pool();
        compact_graph< Length > rows
            = girth_detail::take_rows(list, state, true);
        girth_detail::merge_repeats(rows, pool);
        const chain_contraction< Length > chains(
            rows, list.directed, state.events() != nullptr, pool);
        local_search< Length > search(std::move(rows), list.directed, pool);
        search.choose_way(state.bound(), pool);
        const local_plan< Length > plan(
            search.core(), chains, list.vertex_count, pool);
        const std::vector< Length > found
            = run_tasks(plan, search, chains, state);

        search.release_scratch();
        lengths.resize(list.vertex_count, state.bound());
        finished.assign(list.vertex_count, 1);
        const auto answer = [&](vertex_id v, vertex_id task)
        {
            on_cycle[v] = true;
            if (task < found.size())
                lengths[v] = (std::min)(lengths[v], found[task]);
            else
                finished[v] = 0;
        };
        plan.for_each_answer([&](vertex_id v, vertex_id task)
            { answer(search.core().forward.origins[v], task); });
        chains.for_each_inner_vertex(
            [&](vertex_id v, vertex_id shortcut)
            {
                if (plan.task_of_shortcut[shortcut] != no_vertex)
                    answer(v, plan.task_of_shortcut[shortcut]);
            });
        for (std::size_t v = 0; v < lengths.size(); ++v)
            if (finished[v] && on_cycle[v] && !(lengths[v] < state.infinity()))
                overflowed = true;
    }

private:
    // The lengths that the tasks find, up to a stop.
    static std::vector< Length > run_tasks(const local_plan< Length >& plan,
        local_search< Length >& search,
        const chain_contraction< Length >& chains,
        search_state< Length >& state)
    {
        std::vector< Length > found;
        found.reserve(plan.size());
        batch_runner< Length > batches(state,
            { girth_phase::local_search, plan.size() }, state.bound(), false);
        try
        {
            batches.collect(
                0, plan.size(), unlimited_steps,
                [&](std::size_t index, std::size_t worker,
                    trial< Length >& chunk, payload< Length >& out)
                {
                    // One vertex's cycle is no bound for another's.
                    trial< Length > attempt(
                        state.bound(), state.pool(), nullptr);
                    run_task(plan[index], search, chains, worker, attempt,
                        state.events());
                    out.lengths.push_back(attempt.bound());
                    chunk.steps().add(attempt.steps().total());
                },
                [&](std::size_t /*from*/, std::size_t /*to*/,
                    const payload< Length >& in) {
                    found.insert(
                        found.end(), in.lengths.begin(), in.lengths.end());
                });
        }
        catch (const stop_requested&)
        {
            // What is finished is still worth handing over.
        }
        return found;
    }

    // The visitor hears of the cycle with its chains put back.
    static void run_task(const typename local_plan< Length >::task& task,
        local_search< Length >& search,
        const chain_contraction< Length >& chains, std::size_t worker,
        trial< Length >& attempt, observer< Length >* events)
    {
        const vertex_id start = search.core().forward.origins[task.tail];
        if (events)
            events->start_search(start);
        if (task.shortcut == no_vertex)
            search.through_vertex(task.tail, worker, attempt);
        else
            search.through_edge(task.tail, task.head,
                chains.shortcuts()[task.shortcut].length, worker, attempt);
        if (!events)
            return;
        if (!attempt.best().vertices.empty())
        {
            chains.expand(attempt.best());
            events->discover_cycle(attempt.best());
        }
        events->finish_search(start, attempt.steps().total());
    }
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_LOCAL_GIRTH_TABLE_HPP
