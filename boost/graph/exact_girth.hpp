// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_EXACT_GIRTH_HPP
#define BOOST_GRAPH_EXACT_GIRTH_HPP

#include <boost/graph/girth/detail/support/hide_macros.hpp>

#include <boost/graph/girth/detail/caller/graph/default_weights.hpp>
#include <boost/graph/girth/detail/caller/graph/requirements.hpp>
#include <boost/graph/girth/detail/caller/questions/find_girth.hpp>
#include <boost/graph/girth/options.hpp>
#include <boost/graph/girth/result.hpp>

namespace boost
{

// Returns a girth_result with a shortest cycle. It takes O(n m log n) time at
// worst, and far less where balls of half the girth are small.
//
// The graph models VertexListGraph and IncidenceGraph, and no weight is NaN.
// A negative one needs the option negative_weights.
template < class Graph, class WeightMap, class Options = girth_options,
    girth_detail::if_arguments< Options, WeightMap > = 0 >
auto exact_girth(
    const Graph& g, WeightMap weight, const Options& options = Options())
{
    return girth_detail::find_girth(
        girth_detail::method::exact, g, weight, 1, options);
}

// Without a weight map: the interior edge_weight, else 1 for every edge.
template < class Graph, class Options = girth_options,
    girth_detail::if_arguments< Options > = 0 >
auto exact_girth(const Graph& g, const Options& options = Options())
{
    return boost::exact_girth(g, girth_detail::default_weights(g), options);
}

BOOST_GRAPH_GIRTH_EXPLAIN_MISUSE(
    exact_girth, false, girth_result< Graph, double >)

} // namespace boost

#include <boost/graph/girth/detail/support/restore_macros.hpp>

#endif // BOOST_GRAPH_EXACT_GIRTH_HPP
