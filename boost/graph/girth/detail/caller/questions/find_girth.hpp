// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_FIND_GIRTH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_FIND_GIRTH_HPP

#include <boost/graph/girth/detail/caller/call.hpp>
#include <boost/graph/girth/detail/caller/questions/triangle_probe.hpp>
#include <boost/graph/girth/detail/solve/solve.hpp>
#include <boost/graph/girth/detail/support/errors.hpp>

#include <cstdint>
#include <string>

namespace boost
{
namespace girth_detail
{

inline const char* function_name(method how)
{
    if (how == method::exact)
        return "exact_girth";
    return how == method::bounds ? "girth_bounds" : "approximate_girth";
}

template < class Graph, class WeightMap, class Options >
auto find_girth(method how, const Graph& g, const WeightMap& weights,
    std::intmax_t k, const Options& options)
{
    const auto& values = options_access::values(options);
    result_t< Graph, WeightMap > answer;
    const auto takes_shortcut = [&]
    {
        if (k < 1)
            girth_detail::fail(fault::invalid_argument,
                { { "girth: k must be at least 1, but is ", k } });
        girth_detail::refuse_kinds(girth_detail::function_name(how), values);
        return girth_detail::probe_for_triangle(g, weights, values, answer);
    };
    // No rank may leave before all know that they have the same graph.
    const bool is_alone = !values.executor.join_ranks;
    if (is_alone && takes_shortcut())
        return answer;

    call< Graph, WeightMap, Options > job(g, weights, options);
    const bool completed = job.run(
        [&](auto& list)
        {
            job.agree(girth_detail::function_name(how), "values of k",
                static_cast< std::uint64_t >(k));
            if (is_alone || !takes_shortcut())
                girth_detail::solve(list,
                    girth_detail::choose_strategy(how, k, values, list),
                    job.state());
        },
        negative_cycles::returned);
    if (!completed || !answer.has_cycle())
        answer = job.result();
    return answer;
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_FIND_GIRTH_HPP
