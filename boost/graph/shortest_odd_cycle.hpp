// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SHORTEST_ODD_CYCLE_HPP
#define BOOST_GRAPH_SHORTEST_ODD_CYCLE_HPP

#include <boost/graph/girth/detail/support/hide_macros.hpp>

#include <boost/graph/girth/detail/caller/graph/default_weights.hpp>
#include <boost/graph/girth/detail/caller/graph/requirements.hpp>
#include <boost/graph/girth/detail/caller/questions/find_odd_cycle.hpp>
#include <boost/graph/girth/options.hpp>
#include <boost/graph/girth/result.hpp>

namespace boost
{

// Returns a girth_result with a shortest cycle among those that have an odd
// number of edges. Its lower_bound speaks of such cycles only. It takes
// O(n m log n) time at worst; the preconditions are those of exact_girth.
template < class Graph, class WeightMap, class Options = girth_options,
    girth_detail::if_arguments< Options, WeightMap > = 0 >
auto shortest_odd_cycle(
    const Graph& g, WeightMap weight, const Options& options = Options())
{
    return girth_detail::find_odd_cycle(g, weight, options);
}

// Without a weight map: the interior edge_weight, else 1 for every edge.
template < class Graph, class Options = girth_options,
    girth_detail::if_arguments< Options > = 0 >
auto shortest_odd_cycle(const Graph& g, const Options& options = Options())
{
    return boost::shortest_odd_cycle(
        g, girth_detail::default_weights(g), options);
}

// The same among the cycles for which the XOR of the edges' marks, bools or bit
// masks, is not zero. Loops and parallel edges always count.
template < class Graph, class WeightMap, class MarkMap,
    class Options = girth_options,
    girth_detail::if_arguments< Options, WeightMap, MarkMap > = 0 >
auto shortest_odd_cycle(const Graph& g, WeightMap weight, MarkMap marks,
    const Options& options = Options())
{
    return girth_detail::find_odd_cycle(g, weight, options.marks(marks));
}

BOOST_GRAPH_GIRTH_EXPLAIN_MISUSE(
    shortest_odd_cycle, false, girth_result< Graph, double >)

} // namespace boost

#include <boost/graph/girth/detail/support/restore_macros.hpp>

#endif // BOOST_GRAPH_SHORTEST_ODD_CYCLE_HPP
