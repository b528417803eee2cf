// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_BOUNDS_HPP
#define BOOST_GRAPH_GIRTH_BOUNDS_HPP

#include <boost/graph/girth/detail/support/hide_macros.hpp>

#include <boost/graph/girth/detail/caller/graph/default_weights.hpp>
#include <boost/graph/girth/detail/caller/graph/requirements.hpp>
#include <boost/graph/girth/detail/caller/questions/find_girth.hpp>
#include <boost/graph/girth/options.hpp>
#include <boost/graph/girth/result.hpp>

#include <cstdint>

namespace boost
{

// Returns a girth_result that is exact where the exact search is cheap, and
// else a proven interval at least as narrow as that of approximate_girth. Its
// time is within a constant of that function's bound, and its preconditions are
// the same. The work is counted in steps, so the result repeats.
template < class Graph, class WeightMap, class Options = girth_options,
    girth_detail::if_arguments< Options, WeightMap > = 0 >
auto girth_bounds(const Graph& g, WeightMap weight, std::intmax_t k = 2,
    const Options& options = Options())
{
    return girth_detail::find_girth(
        girth_detail::method::bounds, g, weight, k, options);
}

template < class Graph, class WeightMap, class Options,
    girth_detail::if_arguments< Options, WeightMap > = 0 >
auto girth_bounds(const Graph& g, WeightMap weight, const Options& options)
{
    return boost::girth_bounds(g, weight, 2, options);
}

// Without a weight map: the interior edge_weight, else 1 for every edge.
template < class Graph, class Options = girth_options,
    girth_detail::if_arguments< Options > = 0 >
auto girth_bounds(
    const Graph& g, std::intmax_t k = 2, const Options& options = Options())
{
    return boost::girth_bounds(g, girth_detail::default_weights(g), k, options);
}

template < class Graph, class Options,
    girth_detail::if_arguments< Options > = 0 >
auto girth_bounds(const Graph& g, const Options& options)
{
    return boost::girth_bounds(g, 2, options);
}

BOOST_GRAPH_GIRTH_EXPLAIN_MISUSE(
    girth_bounds, true, girth_result< Graph, double >)

} // namespace boost

#include <boost/graph/girth/detail/support/restore_macros.hpp>

#endif // BOOST_GRAPH_GIRTH_BOUNDS_HPP
