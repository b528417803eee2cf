// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_FIND_CYCLE_BASIS_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_FIND_CYCLE_BASIS_HPP

#include <boost/graph/girth/cycle_counts.hpp>
#include <boost/graph/girth/detail/basis/basis.hpp>
#include <boost/graph/girth/detail/caller/call.hpp>
#include <boost/graph/girth/detail/caller/questions/cycle_translator.hpp>
#include <boost/optional/optional.hpp>

#include <map>

namespace boost
{
namespace girth_detail
{

// Calls visit(cycle) for what `output` names. Returns false if it was stopped.
template < class Job >
bool run_basis_search(Job& job, const char* function, basis_output output,
    function_ref< void(const chosen_cycle< typename Job::length >&) > visit)
{
    if (job.graph().is_directed())
        girth_detail::refuse(function,
            "the graph is directed; pass ignore_direction(true) to read it as "
            "undirected");
    return job.run(
        [&](auto& list)
        {
            job.agree(function);
            girth_detail::refuse_kinds(function, job.options());
            girth_detail::find_cycle_basis(
                list, job.options(), output, job.state(), visit);
        });
}

// The same in the caller's descriptors.
template < class Job, class OnCycle >
bool list_basis_search(
    Job& job, const char* function, basis_output output, OnCycle& on_cycle)
{
    optional< cycle_translator< typename Job::caller > > translator;
    return girth_detail::run_basis_search(job, function, output,
        [&](const chosen_cycle< typename Job::length >& found)
        {
            if (!translator)
                translator.emplace(job.graph());
            translator->hand_over(found, on_cycle, job.state().pool());
        });
}

template < class Graph, class WeightMap, class Options >
auto find_minimum_basis(
    const Graph& g, const WeightMap& weights, const Options& options)
{
    using sum = typename requirements< Graph, WeightMap >::sum;
    using found_cycle = short_cycle< Graph, sum >;
    call< Graph, WeightMap, Options > job(g, weights, options);
    cycle_basis< Graph, sum > basis;
    const auto keep = [&](const found_cycle& found) { basis.push_back(found); };
    basis.complete = girth_detail::list_basis_search(
        job, "minimum_cycle_basis", basis_output::basis, keep);

    // Rounding may have put nearly equal cycles out of order.
    const auto shorter = [](const found_cycle& a, const found_cycle& b)
    { return a.length < b.length; };
    if (!std::is_sorted(basis.begin(), basis.end(), shorter))
        std::stable_sort(basis.begin(), basis.end(), shorter);
    length_t< sum > total(0);
    for (const found_cycle& found : basis)
        total = girth_detail::add(total, length_t< sum >(found.length));
    if (has_greatest< sum >::value && !(total < job.state().infinity()))
        girth_detail::fail(fault::overflow_error,
            { "minimum_cycle_basis: the total length overflows its type" });
    basis.total_length = girth_detail::to_sum< sum >(total);
    return basis;
}

template < class Graph, class OnCycle, class WeightMap, class Options >
bool list_relevant_cycles(const Graph& g, OnCycle& on_cycle,
    const WeightMap& weights, const Options& options)
{
    call< Graph, WeightMap, Options > job(g, weights, options);
    return girth_detail::list_basis_search(
        job, "relevant_cycles", basis_output::relevant_cycles, on_cycle);
}

template < class Graph, class WeightMap, class Options >
auto count_relevant(
    const Graph& g, const WeightMap& weights, const Options& options)
{
    using sum = typename requirements< Graph, WeightMap >::sum;
    call< Graph, WeightMap, Options > job(g, weights, options);
    std::map< length_t< sum >, std::uint64_t > tally;
    cycle_counts< sum > counts;
    counts.complete = girth_detail::run_basis_search(job,
        "count_relevant_cycles", basis_output::relevant_counts,
        [&](const chosen_cycle< length_t< sum > >& found)
        { girth_detail::add_count(tally[found.length], found.copies); });
    for (const auto& row : tally)
        counts.emplace_back(girth_detail::to_sum< sum >(row.first), row.second);
    return counts;
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_FIND_CYCLE_BASIS_HPP
