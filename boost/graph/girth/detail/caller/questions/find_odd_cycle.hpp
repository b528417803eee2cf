// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_FIND_ODD_CYCLE_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_FIND_ODD_CYCLE_HPP

#include <boost/graph/girth/detail/caller/call.hpp>
#include <boost/graph/girth/detail/odd/odd.hpp>

namespace boost
{
namespace girth_detail
{

template < class Graph, class WeightMap, class Options >
auto find_odd_cycle(
    const Graph& g, const WeightMap& weights, const Options& options)
{
    result_t< Graph, WeightMap > answer;
    call< Graph, WeightMap, Options > job(g, weights, options);
    job.run(
        [&](auto& list)
        {
            job.agree("shortest_odd_cycle");
            girth_detail::refuse_odd_with_marks(
                "shortest_odd_cycle", job.options());
            if (job.options().chordless)
                girth_detail::refuse("shortest_odd_cycle",
                    "the option chordless is for short_cycles and "
                    "count_short_cycles");
            girth_detail::solve_odd(list, job.options(), job.state());
        });
    answer = job.result();
    return answer;
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_FIND_ODD_CYCLE_HPP
