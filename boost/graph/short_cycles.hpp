// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SHORT_CYCLES_HPP
#define BOOST_GRAPH_SHORT_CYCLES_HPP

#include <boost/graph/girth/detail/support/hide_macros.hpp>

#include <boost/graph/girth/cycle_counts.hpp>
#include <boost/graph/girth/detail/caller/graph/default_weights.hpp>
#include <boost/graph/girth/detail/caller/graph/requirements.hpp>
#include <boost/graph/girth/detail/caller/questions/find_short_cycles.hpp>
#include <boost/graph/girth/options.hpp>
#include <boost/graph/girth/short_cycle.hpp>

#include <type_traits>

namespace boost
{

// Calls on_cycle(short_cycle) once for each simple cycle that is shorter than
// the option `below`, or without it as short as the girth. on_cycle runs on the
// calling thread, and may return false to end the call. Returns whether all
// cycles were listed. The preconditions are those of exact_girth.
template < class Graph, class OnCycle, class WeightMap,
    class Options = girth_options,
    girth_detail::if_arguments< Options, WeightMap > = 0 >
bool short_cycles(const Graph& g, OnCycle&& on_cycle, WeightMap weight,
    const Options& options = Options())
{
    return girth_detail::list_short_cycles(
        g, girth_detail::anywhere(), on_cycle, weight, options);
}

// Without a weight map: the interior edge_weight, else 1 for every edge.
template < class Graph, class OnCycle, class Options = girth_options,
    girth_detail::if_arguments< Options > = 0 >
bool short_cycles(
    const Graph& g, OnCycle&& on_cycle, const Options& options = Options())
{
    return boost::short_cycles(
        g, on_cycle, girth_detail::default_weights(g), options);
}

// Returns the cycle_counts of the same cycles. It throws std::overflow_error if
// a number does not fit in 64 bits.
template < class Graph, class WeightMap, class Options = girth_options,
    girth_detail::if_arguments< Options, WeightMap > = 0 >
auto count_short_cycles(
    const Graph& g, WeightMap weight, const Options& options = Options())
{
    return girth_detail::count_short_cycles(
        g, girth_detail::anywhere(), weight, girth_detail::no_map(), options);
}

template < class Graph, class Options = girth_options,
    girth_detail::if_arguments< Options > = 0 >
auto count_short_cycles(const Graph& g, const Options& options = Options())
{
    return boost::count_short_cycles(
        g, girth_detail::default_weights(g), options);
}

// If the count is complete, this one also puts into `per_vertex` how many of
// the cycles pass through each vertex.
template < class Graph, class WeightMap, class CountMap,
    class Options = girth_options,
    girth_detail::if_arguments< Options, WeightMap, CountMap > = 0 >
auto count_short_cycles(const Graph& g, WeightMap weight, CountMap per_vertex,
    const Options& options = Options())
{
    return girth_detail::count_short_cycles(
        g, girth_detail::anywhere(), weight, per_vertex, options);
}

// The same two for the cycles through a vertex or an edge, at which each
// starts. Without `below`, they are as short as the shortest cycle through it.
template < class Graph, class VertexOrEdge, class OnCycle, class WeightMap,
    class Options = girth_options,
    girth_detail::if_arguments< Options, WeightMap > = 0 >
bool short_cycles_through(const Graph& g, const VertexOrEdge& through,
    OnCycle&& on_cycle, WeightMap weight, const Options& options = Options())
{
    return girth_detail::list_short_cycles(
        g, through, on_cycle, weight, options);
}

template < class Graph, class VertexOrEdge, class OnCycle,
    class Options = girth_options, girth_detail::if_arguments< Options > = 0 >
bool short_cycles_through(const Graph& g, const VertexOrEdge& through,
    OnCycle&& on_cycle, const Options& options = Options())
{
    return boost::short_cycles_through(
        g, through, on_cycle, girth_detail::default_weights(g), options);
}

template < class Graph, class VertexOrEdge, class WeightMap,
    class Options = girth_options,
    girth_detail::if_arguments< Options, WeightMap > = 0 >
auto count_short_cycles_through(const Graph& g, const VertexOrEdge& through,
    WeightMap weight, const Options& options = Options())
{
    return girth_detail::count_short_cycles(
        g, through, weight, girth_detail::no_map(), options);
}

template < class Graph, class VertexOrEdge, class Options = girth_options,
    girth_detail::if_arguments< Options > = 0 >
auto count_short_cycles_through(const Graph& g, const VertexOrEdge& through,
    const Options& options = Options())
{
    return boost::count_short_cycles_through(
        g, through, girth_detail::default_weights(g), options);
}

BOOST_GRAPH_GIRTH_EXPLAIN_MISUSE(short_cycles, false, bool)
BOOST_GRAPH_GIRTH_EXPLAIN_MISUSE(short_cycles_through, false, bool)
BOOST_GRAPH_GIRTH_EXPLAIN_MISUSE(
    count_short_cycles, false, cycle_counts< double >)
BOOST_GRAPH_GIRTH_EXPLAIN_MISUSE(
    count_short_cycles_through, false, cycle_counts< double >)

} // namespace boost

#include <boost/graph/girth/detail/support/restore_macros.hpp>

#endif // BOOST_GRAPH_SHORT_CYCLES_HPP
