// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_RAISE_LOWER_BOUND_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_RAISE_LOWER_BOUND_HPP

#include <boost/graph/girth/detail/exact/exact_search.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>
#include <boost/graph/girth/detail/support/length.hpp>

#include <algorithm>
#include <cstddef>

namespace boost
{
namespace girth_detail
{

// The greatest x, up to the state's bound, below which a search looks as if it
// would fit the budget.
template < class Length >
Length affordable_limit(exact_search< Length >& search,
    const search_state< Length >& state, std::size_t budget)
{
    Length low = state.lower_bound();
    Length high = state.bound();
    if (search.looks_affordable(high, budget))
        return high;
    const int halvings = 10;
    for (int i = 0; i < halvings; ++i)
    {
        const Length middle = low + Length(high - low) / Length(2);
        if (!(low < middle))
            break;
        (search.looks_affordable(middle, budget) ? low : high) = middle;
    }
    return low;
}

// Turns a budget of steps into a lower bound: a finished search for cycles
// below x proves that there is none, or finds the girth.
template < class Length >
void raise_lower_bound(exact_search< Length >& search,
    search_state< Length >& state, std::size_t budget)
{
    const std::size_t end = search.steps() + budget;
    const auto left = [&] { return end - (std::min)(end, search.steps()); };
    // The cheap round leaves something proven if the second was misjudged, or
    // is stopped.
    for (const std::size_t sixteenths : { 1, 11 })
    {
        if (state.is_settled())
            return;
        const Length x = girth_detail::affordable_limit(
            search, state, left() / 16 * sixteenths);
        if (state.lower_bound() < x && search.run_below(x, left()))
            state.prove(x);
    }
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_RAISE_LOWER_BOUND_HPP
