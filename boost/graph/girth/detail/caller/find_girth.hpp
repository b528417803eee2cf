// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_FIND_GIRTH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_FIND_GIRTH_HPP

#include <boost/graph/girth/detail/caller/call.hpp>
#include <boost/graph/girth/detail/caller/triangle_probe.hpp>
#include <boost/graph/girth/detail/solve/solve.hpp>
#include <boost/throw_exception.hpp>

#include <cstdint>
#include <stdexcept>
#include <string>

namespace boost
{
namespace girth_detail
{

template < class Graph, class WeightMap, class Options >
auto find_girth(method how, const Graph& g, const WeightMap& weights,
    std::intmax_t k, const Options& options)
{
    result_t< Graph, WeightMap > triangle;
    if (k < 1)
        BOOST_THROW_EXCEPTION(std::invalid_argument(
            "girth: k must be at least 1, but is " + std::to_string(k)));
    const auto& values = options_access::values(options);
    if (girth_detail::probe_for_triangle(g, weights, values, triangle))
        return triangle;

    call< Graph, WeightMap, Options > job(g, weights, options);
    job.run(
        [&](auto& list)
        {
            girth_detail::solve(list,
                girth_detail::choose_strategy(how, k, values, list),
                job.state());
        });
    return job.result();
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_FIND_GIRTH_HPP
