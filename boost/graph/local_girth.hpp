// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_LOCAL_GIRTH_HPP
#define BOOST_GRAPH_LOCAL_GIRTH_HPP

#include <boost/graph/girth/detail/support/hide_macros.hpp>

#include <boost/graph/girth/detail/caller/graph/default_weights.hpp>
#include <boost/graph/girth/detail/caller/graph/requirements.hpp>
#include <boost/graph/girth/detail/caller/questions/find_local_girth.hpp>
#include <boost/graph/girth/options.hpp>
#include <boost/graph/girth/result.hpp>

namespace boost
{

// Returns a girth_result with a shortest cycle through a vertex or an edge of
// the graph, at which the cycle starts. Its lower_bound speaks of such cycles
// only. It takes O(m log n) time; the preconditions are those of exact_girth.
template < class Graph, class VertexOrEdge, class WeightMap,
    class Options = girth_options,
    girth_detail::if_arguments< Options, WeightMap > = 0 >
auto shortest_cycle_through(const Graph& g, const VertexOrEdge& through,
    WeightMap weight, const Options& options = Options())
{
    static_assert(!std::is_same< girth_detail::vertex_t< Graph >,
                      girth_detail::edge_t< Graph > >::value,
        "shortest_cycle_through needs vertex and edge descriptors of different "
        "types.");
    return girth_detail::find_cycle_through(g, through, weight, options);
}

// Without a weight map: the interior edge_weight, else 1 for every edge.
template < class Graph, class VertexOrEdge, class Options = girth_options,
    girth_detail::if_arguments< Options > = 0 >
auto shortest_cycle_through(const Graph& g, const VertexOrEdge& through,
    const Options& options = Options())
{
    return boost::shortest_cycle_through(
        g, through, girth_detail::default_weights(g), options);
}

// Puts the length of the shortest cycle through each vertex into `girths`. A
// vertex on none gets what a girth_result without a cycle would show, in the
// map's value type. Returns false if stop_when left some vertices unwritten.
template < class Graph, class GirthMap, class WeightMap,
    class Options = girth_options,
    girth_detail::if_arguments< Options, WeightMap > = 0 >
bool local_girths(const Graph& g, GirthMap girths, WeightMap weight,
    const Options& options = Options())
{
    return girth_detail::find_local_girths(g, girths, weight, options);
}

template < class Graph, class GirthMap, class Options = girth_options,
    girth_detail::if_arguments< Options > = 0 >
bool local_girths(
    const Graph& g, GirthMap girths, const Options& options = Options())
{
    return boost::local_girths(
        g, girths, girth_detail::default_weights(g), options);
}

BOOST_GRAPH_GIRTH_EXPLAIN_MISUSE(
    shortest_cycle_through, false, girth_result< Graph, double >)
BOOST_GRAPH_GIRTH_EXPLAIN_MISUSE(local_girths, false, bool)

} // namespace boost

#include <boost/graph/girth/detail/support/restore_macros.hpp>

#endif // BOOST_GRAPH_LOCAL_GIRTH_HPP
