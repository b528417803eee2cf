// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_LOCAL_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_LOCAL_HPP

#include <boost/graph/girth/detail/local/local_girth_table.hpp>
#include <boost/optional/optional.hpp>

namespace boost
{
namespace girth_detail
{

// Finds the shortest cycle through a vertex or an edge: a shortest-path search
// that deletes nothing, and accepts only a cycle through its source. One takes
// O(m log n) time, and all vertices at most n times that.

// Offers the loops and the pairs of parallel edges that pass the anchor.
// Returns the length of its edge, or none if there is no such edge.
template < class Length >
optional< Length > offer_bundles_at(const cycle_anchor& anchor,
    const edge_list< Length >& list, bool multigraph,
    search_state< Length >& state)
{
    if (!anchor.has_edge())
    {
        if (multigraph)
            girth_detail::for_each_multigraph_cycle< Length >(list,
                state.pool(),
                [&](cycle< Length > found)
                {
                    if (found.vertices.back() == anchor.tail)
                        std::reverse(
                            found.vertices.begin(), found.vertices.end());
                    if (found.vertices.front() == anchor.tail)
                        state.offer_existing(std::move(found));
                });
        return none;
    }
    const buffer< Length > lengths
        = girth_detail::parallels_of(anchor, list, false, state.pool());
    const std::size_t rank = anchor.edge.rank;
    if (rank >= lengths.size())
        return none;
    if (multigraph && anchor.tail == anchor.head)
        state.offer_existing({ { anchor.tail }, lengths[rank] });
    else if (multigraph && !list.directed && lengths.size() > 1)
        state.offer_existing({ { anchor.tail, anchor.head },
            girth_detail::add(lengths[rank], lengths[rank == 0 ? 1 : 0]) });
    return lengths[rank];
}

// Leaves in `state` a shortest cycle that starts with the anchor, and uses up
// the list.
template < class Length >
void solve_through(edge_list< Length >& list, const cycle_anchor& anchor,
    bool multigraph, search_state< Length >& state)
{
    const optional< Length > length
        = girth_detail::offer_bundles_at(anchor, list, multigraph, state);
    local_search< Length > search(girth_detail::take_rows(list, state, true),
        list.directed, state.pool());
    const vertex_id tail = search.core().forward.find(anchor.tail);
    const vertex_id head = search.core().forward.find(anchor.head);
    if (anchor.has_edge() ? length && search.core().has_arc(tail, head)
                          : tail != no_vertex)
    {
        state.expect_cycle();
        trial< Length > attempt = state.make_trial(state.bound());
        const auto run = [&]
        {
            if (length)
                search.through_edge(tail, head, *length, 0, attempt);
            else
                search.through_vertex(tail, 0, attempt);
        };
        girth_detail::even_if_stopped([&]
            { attempt.announce(anchor.tail, run); },
            [&] { state.offer(std::move(attempt.best())); });
    }
    state.prove(state.bound());
    state.report(girth_phase::local_search, 1, 1);
}
BOOST_GRAPH_GIRTH_COMPILED(solve_through)

// Fills the table, and uses up the list.
template < class Length >
void solve_local_girths(edge_list< Length >& list, bool multigraph,
    search_state< Length >& state, local_girth_table< Length >& table)
{
    work_pool& pool = state.pool();
    buffer< Length >& lengths = table.lengths;
    std::vector< bool > on_cycle(list.vertex_count, false);
    const auto lower = [&](vertex_id v, const Length& length)
    {
        lengths[v] = (std::min)(lengths[v], length);
        on_cycle[v] = true;
    };
    if (multigraph)
    {
        lengths.assign(list.vertex_count, state.bound());
        girth_detail::for_each_multigraph_cycle< Length >(list, pool,
            [&](const cycle< Length >& found)
            {
                for (const vertex_id v : found.vertices)
                    lower(v, found.length);
            });
    }

    compact_graph< Length > rows = girth_detail::take_rows(list, state, true);
    girth_detail::merge_repeats(rows, pool);
    // The contraction would not keep a symmetry.
    const auto chains = state.symmetry.empty() ? chain_contraction< Length >(
                            rows, list.directed, state.hears_cycles(), pool)
                                               : chain_contraction< Length >();
    local_search< Length > search(std::move(rows), list.directed, pool);
    search.choose_way(state, state.hears_cycles());
    const compact_graph< Length >& g = search.core().forward;
    const local_plan< Length > plan(search.core(), chains, list.vertex_count,
        orbits(g, state.symmetry), pool);
    const buffer< Length > found
        = local_tasks< Length >(plan, search, chains, state).run();
    search.release_scratch();

    lengths.resize(list.vertex_count, state.bound());
    table.finished.assign(list.vertex_count, 1);
    const auto answer = [&](vertex_id v, vertex_id task, const Length& surplus)
    {
        if (task < found.size())
            lower(v, girth_detail::add(found[task], surplus));
        else
            table.finished[v] = 0;
    };
    plan.for_each_answer([&](vertex_id v, vertex_id task)
        { answer(g.origins[v], task, Length(0)); });
    chains.for_each_lost_cycle(lower);
    chains.for_each_inner_vertex(
        [&](vertex_id v, vertex_id shortcut, const Length& surplus)
        {
            if (plan.task_of_shortcut[shortcut] != no_vertex)
                answer(v, plan.task_of_shortcut[shortcut], surplus);
        });
    for (std::size_t v = 0; v < lengths.size(); ++v)
        if (table.finished[v] && on_cycle[v]
            && !(lengths[v] < state.infinity()))
            table.overflowed = true;
}
BOOST_GRAPH_GIRTH_COMPILED(solve_local_girths)

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_LOCAL_HPP
