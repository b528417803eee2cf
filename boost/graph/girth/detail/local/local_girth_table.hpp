// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_LOCAL_GIRTH_TABLE_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_LOCAL_GIRTH_TABLE_HPP

#include <boost/graph/girth/detail/graph/edge_list.hpp>
#include <boost/graph/girth/detail/local/local_search.hpp>
#include <boost/graph/girth/detail/local/solve_local.hpp>
#include <boost/graph/girth/detail/reduce/multigraph_cycles.hpp>
#include <boost/graph/girth/detail/state/batches.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace girth_detail
{

// For each vertex of the core, the one whose search answers for it. Neighbours
// that both have a single way in and out lie on the same cycles, so a long
// chain needs one search.
template < class Length >
std::vector< vertex_id > chain_leaders(
    const core_graph< Length >& core, work_pool& pool)
{
    const compact_graph< Length >& g = core.forward;
    const std::size_t plain_degree = core.directed ? 1 : 2;
    const auto is_plain = [&](vertex_id v)
    {
        return g.degree(v) == plain_degree
            && core.backward().degree(v) == plain_degree;
    };
    std::vector< vertex_id > leaders(g.vertex_count(), no_vertex);
    std::vector< vertex_id > pending;
    step_counter steps(pool);
    for (vertex_id leader = 0; leader < g.vertex_count(); ++leader)
    {
        steps.add(1);
        if (leaders[leader] != no_vertex)
            continue;
        leaders[leader] = leader;
        if (is_plain(leader))
            pending.push_back(leader);
        while (!pending.empty())
        {
            const vertex_id v = pending.back();
            pending.pop_back();
            steps.add(1);
            for (const compact_graph< Length >* rows : { &g, &core.backward() })
                for (arc_id arc = rows->begin(v); arc < rows->end(v); ++arc)
                {
                    const vertex_id w = rows->targets[arc];
                    if (leaders[w] == no_vertex && is_plain(w))
                    {
                        leaders[w] = leader;
                        pending.push_back(w);
                    }
                }
        }
    }
    return leaders;
}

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

        local_search< Length > search
            = girth_detail::make_local_search(list, state);
        const std::vector< vertex_id > leaders
            = girth_detail::chain_leaders(search.core(), state.pool());
        const buffer< vertex_id >& origins = search.core().forward.origins;
        m_found.assign(origins.size(), state.bound());
        m_searched.assign(origins.size(), 0);
        try
        {
            search_leaders(search, leaders, state);
        }
        catch (const stop_requested&)
        {
            // What is finished is still worth handing over.
        }

        finished.assign(list.vertex_count, 1);
        for (vertex_id v = 0; v < origins.size(); ++v)
        {
            lengths[origins[v]]
                = (std::min)(lengths[origins[v]], m_found[leaders[v]]);
            finished[origins[v]] = m_searched[leaders[v]];
            on_cycle[origins[v]] = true;
        }
        for (std::size_t v = 0; v < lengths.size(); ++v)
            if (finished[v] && on_cycle[v] && !(lengths[v] < state.infinity()))
                overflowed = true;
    }

private:
    void search_leaders(local_search< Length >& search,
        const std::vector< vertex_id >& leaders, search_state< Length >& state)
    {
        batch_runner< Length > batches(state,
            { girth_phase::local_search, leaders.size() }, state.bound(),
            false);
        batches.collect(
            0, leaders.size(), unlimited_steps,
            [&](std::size_t v, std::size_t worker, trial< Length >& chunk,
                payload< Length >& out)
            {
                if (leaders[v] != v)
                    return;
                // One vertex's cycle is no bound for another's.
                trial< Length > attempt = state.make_trial(state.bound());
                search.through_vertex(leaders[v], worker, attempt);
                out.lengths.push_back(attempt.bound());
                chunk.steps().add(attempt.steps().total());
            },
            [&](std::size_t from, std::size_t to, const payload< Length >& in)
            {
                auto length = in.lengths.begin();
                for (std::size_t v = from; v < to; ++v)
                    if (leaders[v] == v)
                    {
                        m_found[v] = *length++;
                        m_searched[v] = 1;
                    }
            });
    }

    // By vertex of the core.
    std::vector< Length > m_found;
    std::vector< std::uint8_t > m_searched;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_LOCAL_GIRTH_TABLE_HPP
