// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_APPROXIMATE_GIRTH_HPP
#define BOOST_GRAPH_APPROXIMATE_GIRTH_HPP

#include <boost/graph/girth/detail/support/hide_macros.hpp>

#include <boost/graph/girth/detail/caller/graph/default_weights.hpp>
#include <boost/graph/girth/detail/caller/graph/requirements.hpp>
#include <boost/graph/girth/detail/caller/questions/find_girth.hpp>
#include <boost/graph/girth/options.hpp>
#include <boost/graph/girth/result.hpp>

#include <cstdint>

namespace boost
{

// Returns a girth_result with a cycle of length at most (4k/3) * girth, in
// expected O(k n^(1+1/k) log n + m (k + log n)) time and linear memory. A
// directed graph gets the exact search instead.
//
// The graph models VertexListGraph and IncidenceGraph, no weight is NaN, and k
// is at least 1. A negative weight needs the option negative_weights.
//
// Kadria, Roditty, Sidford, Vassilevska Williams and Zwick, "Improved girth
// approximation in weighted undirected graphs".
template < class Graph, class WeightMap, class Options = girth_options,
    girth_detail::if_arguments< Options, WeightMap > = 0 >
auto approximate_girth(const Graph& g, WeightMap weight, std::intmax_t k = 2,
    const Options& options = Options())
{
    return girth_detail::find_girth(
        girth_detail::method::approximate, g, weight, k, options);
}

template < class Graph, class WeightMap, class Options,
    girth_detail::if_arguments< Options, WeightMap > = 0 >
auto approximate_girth(const Graph& g, WeightMap weight, const Options& options)
{
    return boost::approximate_girth(g, weight, 2, options);
}

// Without a weight map: the interior edge_weight, else 1 for every edge.
template < class Graph, class Options = girth_options,
    girth_detail::if_arguments< Options > = 0 >
auto approximate_girth(
    const Graph& g, std::intmax_t k = 2, const Options& options = Options())
{
    return boost::approximate_girth(
        g, girth_detail::default_weights(g), k, options);
}

template < class Graph, class Options,
    girth_detail::if_arguments< Options > = 0 >
auto approximate_girth(const Graph& g, const Options& options)
{
    return boost::approximate_girth(g, 2, options);
}

BOOST_GRAPH_GIRTH_EXPLAIN_MISUSE(
    approximate_girth, true, girth_result< Graph, double >)

} // namespace boost

#include <boost/graph/girth/detail/support/restore_macros.hpp>

#endif // BOOST_GRAPH_APPROXIMATE_GIRTH_HPP
