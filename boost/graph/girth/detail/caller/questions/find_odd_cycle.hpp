// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_FIND_ODD_CYCLE_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_FIND_ODD_CYCLE_HPP

#include <boost/graph/girth/detail/caller/call.hpp>
#include <boost/graph/girth/detail/odd/odd.hpp>

#include <utility>
#include <vector>

namespace boost
{
namespace girth_detail
{

// The edges of the shortest marked cycle on these vertices: the lightest
// between them, but for the cheapest change if their marks cancel.
template < class Caller >
std::vector< edge_choice > marked_choices(
    const Caller& caller, const std::vector< vertex_id >& ids)
{
    using length = typename Caller::length;
    using sum = typename Caller::sum;
    edge_table< Caller > edges(caller);
    std::vector< edge_choice > chosen(ids.size());
    mark_bits marks = 0;
    std::size_t place = ids.size();
    mark_bits change = 0;
    length cost(0);
    for (std::size_t i = 0; i < ids.size(); ++i)
    {
        const vertex_id next = ids[(i + 1) % ids.size()];
        bool is_first = true;
        sum lightest(0);
        edges.for_each_between(ids[i], next,
            [&](const sum& weight, mark_bits mark)
            {
                if (!std::exchange(is_first, false) && !(weight < lightest))
                    return;
                lightest = weight;
                chosen[i].mark = mark;
            });
        marks ^= chosen[i].mark;
        edges.for_each_between(ids[i], next,
            [&](const sum& weight, mark_bits mark)
            {
                const length more = length(weight) - length(lightest);
                if (mark == chosen[i].mark
                    || (place < ids.size() && !(more < cost)))
                    return;
                place = i;
                change = mark;
                cost = more;
            });
    }
    if (marks == 0 && place < ids.size())
        chosen[place].mark = change;
    return chosen;
}

template < class Job >
auto odd_result(const Job& job, std::false_type /*may have marks*/)
{
    return job.result();
}

template < class Job >
auto odd_result(const Job& job, std::true_type /*may have marks*/)
{
    return job.options().marked ? job.result(
               girth_detail::marked_choices(job.graph(), job.best_cycle()))
                                : job.result();
}

template < class Graph, class WeightMap, class Options >
auto find_odd_cycle(
    const Graph& g, const WeightMap& weights, const Options& options)
{
    using job_type = call< Graph, WeightMap, Options >;
    result_t< Graph, WeightMap > answer;
    job_type job(g, weights, options);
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
    answer = girth_detail::odd_result(
        job, typename job_type::caller::may_have_marks());
    return answer;
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_FIND_ODD_CYCLE_HPP
