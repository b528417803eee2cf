// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_EXACT_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_EXACT_HPP

#include <boost/graph/girth/detail/exact/exact_search.hpp>
#include <boost/graph/girth/detail/exact/tiny_search.hpp>

namespace boost
{
namespace girth_detail
{

// The exact search finds a shortest cycle. From each vertex of a feedback
// vertex set it grows a ball to half the best length so far, as Itai and Rodeh
// do, and then deletes that source. That takes O(n m log n) time at worst.
//
// exact_search runs it within a budget, raise_lower_bound turns a budget into a
// proof, and tiny_search serves the smallest graphs.

// Looks for a cycle among the lightest edges, in linear time. On most weighted
// networks it is so short that few edges are left to copy and sort.
template < class Length >
void probe_light_edges(
    const edge_list< Length >& list, search_state< Length >& state)
{
    const std::size_t samples = 256;
    const std::size_t count = list.links.size();
    const bool can_exclude_edges
        = girth_detail::times(list.shortest, list.fewest_cycle_edges())
        < list.longest;
    if (count < samples || !can_exclude_edges)
        return;

    buffer< Length > lengths;
    lengths.reserve(samples);
    for (std::size_t i = 0; i < samples; ++i)
        lengths.push_back(list.links.length(count / samples * i));
    girth_detail::heap_sort(lengths.begin(), lengths.end());

    const Length initial_bound = state.bound();
    for (const std::size_t share : { samples / 16, samples / 4 })
    {
        const Length heaviest = lengths[share];
        // Ties may make the share most of the graph.
        if (state.bound() < initial_bound || !(heaviest < state.bound())
            || !(heaviest < lengths[samples / 2]))
            return;
        const core_graph< Length > light(
            girth_detail::build_rows(list, girth_detail::orientation_of(list),
                state.pool(), &heaviest),
            list.directed, state.pool());
        // Every cycle that the search leaves out has a heavier edge.
        if (exact_search< Length >(light, state, count / 2).run(count / 2))
            state.prove(heaviest);
    }
}

// The greatest x, up to the state's bound, below which a search looks as if it
// would fit the budget. Limits that round_up() gives are tried first, since
// they are the cheapest for what they prove.
template < class Length >
Length affordable_limit(exact_search< Length >& search,
    const search_state< Length >& state, std::size_t budget, bool only_rounded)
{
    Length low = state.lower_bound();
    Length high = state.bound();
    const auto fits
        = [&](const Length& x) { return search.estimate(x, budget) <= budget; };
    if (fits(high))
        return high;
    const int halvings = 12;
    for (int i = 0; i < halvings; ++i)
    {
        const Length middle = low + Length(high - low) / Length(2);
        if (!(low < middle))
            break;
        const Length rounded = search.round_up(middle);
        if (rounded < high && fits(rounded))
            low = rounded;
        else if (rounded < high && !only_rounded)
            high = rounded;
        else if (!only_rounded && fits(middle))
            low = middle;
        else
            high = middle;
    }
    return low;
}

// Turns a budget of steps into a lower bound: a finished search for cycles
// below x proves that there is none, or finds the girth.
template < class Length >
void raise_lower_bound(exact_search< Length >& search,
    search_state< Length >& state, std::size_t budget, bool only_rounded)
{
    if (state.is_settled())
        return;
    const Length x
        = girth_detail::affordable_limit(search, state, budget, only_rounded);
    // The estimate may be wrong.
    if (state.lower_bound() < x && search.run_below(x, 2 * budget))
        state.prove(x);
}

// Runs the search for up to `budget` steps, and returns whether it finished.
//
// Sources that are finished prove nothing while others wait. So that a stop
// finds something proven, a long search first spends a small share of its time
// on rounds for ever longer cycles.
template < class Length >
bool run_with_rising_bound(exact_search< Length >& search,
    search_state< Length >& state, std::size_t budget)
{
    const std::size_t before = search.steps();
    const std::size_t share = 16;
    for (std::size_t round = std::size_t(1) << 20; round < budget / share;
         round *= share)
    {
        // Deleting a few sources may leave far less to do than a sample shows.
        if (search.run(round / 2))
            return true;
        if (!state.is_bounded())
            continue;
        const std::size_t spare
            = search.estimate(state.bound(), round * share * share) / share;
        const bool is_last = spare < round * 4;
        const std::size_t granted = is_last ? spare : round;
        if (granted > search.sources_left())
            girth_detail::raise_lower_bound(search, state, granted, true);
        if (is_last)
            break;
    }
    return search.run(budget - (std::min)(budget, search.steps() - before));
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_EXACT_HPP
