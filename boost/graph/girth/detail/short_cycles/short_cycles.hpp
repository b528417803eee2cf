// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_SHORT_CYCLES_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_SHORT_CYCLES_HPP

#include <boost/graph/girth/detail/short_cycles/count/count_cycles.hpp>
#include <boost/graph/girth/detail/short_cycles/walk/list_cycles.hpp>

namespace boost
{
namespace girth_detail
{

// Counts or lists the simple cycles below a limit, or the shortest ones: all,
// or the chordless, odd or marked ones. Tiernan's backtracking, pruned by the
// distance home, takes a time that grows with their number. count/ has the ways
// that need not visit each.

// Narrows the window to the least length of a wanted cycle, where the first
// search could not give it. Returns false if there is no such cycle.
template < class Length >
bool narrow_to_shortest(
    cycle_space< Length >& space, search_state< Length >& state)
{
    const bool has_one_length
        = space.has_plain_lengths() && !space.edges.has_loops;
    if (space.knows_shortest && (!space.window.sums_round() || has_one_length))
        return true;
    // The number of cycles is exponential in the limit, so it rises slowly.
    const Length rises_by_one_in(8);
    const Length longest = (std::min)(space.longest_cycle(), state.infinity());
    for (Length limit = space.window.widened(space.shortest);;)
    {
        cycle_tally< Length > tally;
        cycle_counter< Length >(space, state, tally).run();
        const auto found = tally.by_length();
        if (!found.empty())
        {
            space.set_limit(found[0].first);
            return true;
        }
        if (!(limit < longest))
            return false;
        limit = girth_detail::add(limit,
            (std::max)(
                space.least_positive_edge, Length(limit / rises_by_one_in)));
        space.set_limit(limit);
    }
}

// Leaves in `total` what it has found, even if it is stopped. Uses up the list.
template < class Length >
void count_cycles(edge_list< Length >& list, const settings& options,
    const cycle_query& query, search_state< Length >& state,
    cycle_tally< Length >& total)
{
    total.by_vertex.assign(query.by_vertex ? list.vertex_count : 0, 0);
    cycle_space< Length > space(list, options, query, state);
    if (!space.is_empty
        && (query.has_limit || girth_detail::narrow_to_shortest(space, state)))
        cycle_counter< Length >(space, state, total).run();
}
BOOST_GRAPH_GIRTH_COMPILED(count_cycles)

template < class Length >
void list_cycles(edge_list< Length >& list, const settings& options,
    const cycle_query& query, search_state< Length >& state,
    cycle_sink< Length > visit)
{
    cycle_space< Length > space(list, options, query, state);
    if (space.is_empty
        || !(query.has_limit || girth_detail::narrow_to_shortest(space, state)))
        return;

    // Under a far limit a search may wander for long before its first cycle. So
    // the shorter ones go first, in bands of length.
    const int widening = 4;
    const length_window< Length > whole = space.window;
    const Length longest = (std::min)(space.longest_cycle(), whole.reach());
    Length band = (std::max)(space.shortest, space.least_positive_edge);
    for (bool is_first = true, is_last = false; !is_last; is_first = false)
    {
        const Length listed = band;
        band = girth_detail::times(band, widening);
        is_last = !query.has_limit || band == Length(0)
            || !(girth_detail::times(band, widening) < longest);
        if (!is_last)
            space.set_limit(band);
        else if (!is_first)
            space.set_window(whole);
        const auto visit_new = [&](const chosen_cycle< Length >& found)
        {
            if (is_first || listed < found.length)
                visit(found);
        };
        cycle_lister< Length >(space, state, visit_new).run();
    }
}
BOOST_GRAPH_GIRTH_COMPILED(list_cycles)

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_SHORT_CYCLES_HPP
