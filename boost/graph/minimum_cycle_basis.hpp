// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MINIMUM_CYCLE_BASIS_HPP
#define BOOST_GRAPH_MINIMUM_CYCLE_BASIS_HPP

#include <boost/graph/girth/detail/support/hide_macros.hpp>

#include <boost/graph/girth/cycle_counts.hpp>
#include <boost/graph/girth/detail/caller/graph/default_weights.hpp>
#include <boost/graph/girth/detail/caller/graph/requirements.hpp>
#include <boost/graph/girth/detail/caller/questions/find_cycle_basis.hpp>
#include <boost/graph/girth/options.hpp>
#include <boost/graph/girth/short_cycle.hpp>

namespace boost
{

// Returns a cycle_basis: simple cycles of the least total length, of which
// every other cycle is a sum over GF(2). With the option `below`, only the
// shorter ones. The graph is undirected; the other preconditions, and the
// weights if no map is given, are those of exact_girth.
template < class Graph, class WeightMap, class Options = girth_options,
    girth_detail::if_arguments< Options, WeightMap > = 0 >
auto minimum_cycle_basis(
    const Graph& g, WeightMap weight, const Options& options = Options())
{
    return girth_detail::find_minimum_basis(g, weight, options);
}

template < class Graph, class Options = girth_options,
    girth_detail::if_arguments< Options > = 0 >
auto minimum_cycle_basis(const Graph& g, const Options& options = Options())
{
    return boost::minimum_cycle_basis(
        g, girth_detail::default_weights(g), options);
}

// Calls on_cycle, as short_cycles does, for each cycle that is no sum of
// shorter ones. These are the cycles of all minimum bases. None may have length
// 0.
template < class Graph, class OnCycle, class WeightMap,
    class Options = girth_options,
    girth_detail::if_arguments< Options, WeightMap > = 0 >
bool relevant_cycles(const Graph& g, OnCycle&& on_cycle, WeightMap weight,
    const Options& options = Options())
{
    return girth_detail::list_relevant_cycles(g, on_cycle, weight, options);
}

template < class Graph, class OnCycle, class Options = girth_options,
    girth_detail::if_arguments< Options > = 0 >
bool relevant_cycles(
    const Graph& g, OnCycle&& on_cycle, const Options& options = Options())
{
    return boost::relevant_cycles(
        g, on_cycle, girth_detail::default_weights(g), options);
}

// Returns the cycle_counts of the same cycles, without visiting each.
template < class Graph, class WeightMap, class Options = girth_options,
    girth_detail::if_arguments< Options, WeightMap > = 0 >
auto count_relevant_cycles(
    const Graph& g, WeightMap weight, const Options& options = Options())
{
    return girth_detail::count_relevant(g, weight, options);
}

template < class Graph, class Options = girth_options,
    girth_detail::if_arguments< Options > = 0 >
auto count_relevant_cycles(const Graph& g, const Options& options = Options())
{
    return boost::count_relevant_cycles(
        g, girth_detail::default_weights(g), options);
}

BOOST_GRAPH_GIRTH_EXPLAIN_MISUSE(
    minimum_cycle_basis, false, cycle_basis< Graph, double >)
BOOST_GRAPH_GIRTH_EXPLAIN_MISUSE(relevant_cycles, false, bool)
BOOST_GRAPH_GIRTH_EXPLAIN_MISUSE(
    count_relevant_cycles, false, cycle_counts< double >)

} // namespace boost

#include <boost/graph/girth/detail/support/restore_macros.hpp>

#endif // BOOST_GRAPH_MINIMUM_CYCLE_BASIS_HPP
