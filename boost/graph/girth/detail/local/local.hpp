// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_LOCAL_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_LOCAL_HPP

#include <boost/graph/girth/detail/graph/edge_list.hpp>
#include <boost/graph/girth/detail/local/local_search.hpp>
#include <boost/graph/girth/detail/reduce/multigraph_cycles.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>

#include <algorithm>
#include <utility>

namespace boost
{
namespace girth_detail
{

template < class Length >
local_search< Length > make_local_search(
    edge_list< Length >& list, search_state< Length >& state)
{
    return local_search< Length >(girth_detail::take_rows(list, state, true),
        list.directed, state.pool());
}

// Runs search(trial) from a vertex of the caller's graph, below the state's
// bound, which settles the question.
template < class Length, class Search >
void settle_with(search_state< Length >& state, vertex_id start,
    bool on_a_cycle, Search search)
{
    if (on_a_cycle)
    {
        state.expect_cycle();
        trial< Length > attempt = state.make_trial(state.bound());
        try
        {
            attempt.announce(start, [&] { search(attempt); });
        }
        catch (const stop_requested&)
        {
            state.offer(std::move(attempt.best()));
            throw;
        }
        state.offer(std::move(attempt.best()));
    }
    state.prove(state.bound());
    state.report(girth_phase::local_search, 1, 1);
}

template < class Length >
void solve_through_vertex(edge_list< Length >& list, vertex_id through,
    bool multigraph, search_state< Length >& state)
{
    if (multigraph)
        girth_detail::for_each_multigraph_cycle(list, state.pool(),
            [&](cycle< Length > found)
            {
                if (found.vertices.back() == through)
                    std::reverse(found.vertices.begin(), found.vertices.end());
                if (found.vertices.front() == through)
                    state.offer_existing(std::move(found));
            });
    local_search< Length > search
        = girth_detail::make_local_search(list, state);
    const vertex_id v = search.find(through);
    girth_detail::settle_with(state, through, v != no_vertex,
        [&](trial< Length >& attempt)
        { search.through_vertex(v, 0, attempt); });
}

// Loops and parallel pairs are the caller's to offer, since only it can tell
// one edge from its twin.
template < class Length >
void solve_through_edge(edge_list< Length >& list, vertex_id from, vertex_id to,
    const Length& length, search_state< Length >& state)
{
    local_search< Length > search
        = girth_detail::make_local_search(list, state);
    const vertex_id tail = search.find(from);
    const vertex_id head = search.find(to);
    girth_detail::settle_with(state, from, search.core().has_arc(tail, head),
        [&](trial< Length >& attempt)
        { search.through_edge(tail, head, length, 0, attempt); });
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_LOCAL_HPP
