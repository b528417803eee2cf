// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_FIND_SHORT_CYCLES_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_FIND_SHORT_CYCLES_HPP

#include <boost/graph/girth/cycle_counts.hpp>
#include <boost/graph/girth/detail/caller/call.hpp>
#include <boost/graph/girth/detail/caller/questions/cycle_translator.hpp>
#include <boost/graph/girth/detail/short_cycles/short_cycles.hpp>
#include <boost/property_map/property_map.hpp>

#include <limits>
#include <type_traits>

namespace boost
{
namespace girth_detail
{

// In place of a vertex or an edge that all the cycles pass through.
struct anywhere
{
};

template < class Job >
cycle_anchor anchor_at(const Job& /*job*/, anywhere /*through*/)
{
    return {};
}

template < class Job, class Through >
cycle_anchor anchor_at(const Job& job, const Through& through)
{
    return job.anchor_at(through);
}

template < class Job, class Through >
cycle_query agreed_query(
    Job& job, const char* function, const Through& through, bool by_vertex)
{
    const cycle_query query { girth_detail::anchor_at(job, through),
        job.has_limit(), by_vertex };
    job.agree(function, "vertices, edges, maps or values of the option below",
        fingerprint()
            .add(girth_detail::fingerprint_of(query.anchor))
            .add(query.has_limit)
            .add(by_vertex)
            .value());
    girth_detail::refuse_odd_with_marks(function, job.options());
    return query;
}

template < class Graph, class Through, class OnCycle, class WeightMap,
    class Options >
bool list_short_cycles(const Graph& g, const Through& through,
    OnCycle& on_cycle, const WeightMap& weights, const Options& options)
{
    using length = length_t< typename requirements< Graph, WeightMap >::sum >;
    using job_type = call< Graph, WeightMap, Options >;
    job_type job(g, weights, options);
    return job.run(
        [&](edge_list< length >& list)
        {
            const cycle_query query = girth_detail::agreed_query(
                job, "short_cycles", through, false);
            cycle_translator< typename job_type::caller > translator(
                job.graph());
            girth_detail::list_cycles< length >(list, job.options(), query,
                job.state(),
                [&](const chosen_cycle< length >& found)
                { translator.hand_over(found, on_cycle, job.state().pool()); });
        });
}

template < class CountMap, class Numbering >
void put_counts(const CountMap& map, const Numbering& numbering,
    const std::vector< std::uint64_t >& counts)
{
    using value = typename property_traits< CountMap >::value_type;
    const int digits = std::numeric_limits< value >::digits;
    for (const std::uint64_t count : counts)
        if (digits > 0 && digits < 64 && count >> digits % 64 != 0)
            girth_detail::fail(fault::overflow_error,
                { "count_short_cycles: the number of cycles through a vertex "
                  "does not fit the map's value type" });
    for (vertex_id v = 0; v < numbering.size(); ++v)
        put(map, numbering[v], static_cast< value >(counts[v]));
}

template < class Graph, class Through, class WeightMap, class CountMap,
    class Options >
auto count_short_cycles(const Graph& g, const Through& through,
    const WeightMap& weights, const CountMap& per_vertex,
    const Options& options)
{
    using sum = typename requirements< Graph, WeightMap >::sum;
    using length = length_t< sum >;
    constexpr bool by_vertex = !std::is_same< CountMap, no_map >::value;

    call< Graph, WeightMap, Options > job(g, weights, options);
    cycle_tally< length > tally;
    cycle_counts< sum > counts;
    counts.complete = job.run(
        [&](edge_list< length >& list)
        {
            girth_detail::count_cycles(list, job.options(),
                girth_detail::agreed_query(
                    job, "count_short_cycles", through, by_vertex),
                job.state(), tally);
        });

    for (const auto& row : tally.by_length())
        counts.emplace_back(girth_detail::to_sum< sum >(row.first), row.second);
    if (counts.complete)
        girth_detail::compiled_if(bool_constant< by_vertex >(), per_vertex,
            [&](const auto& map) {
                girth_detail::put_counts(
                    map, job.graph().numbering(), tally.by_vertex);
            });
    return counts;
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_FIND_SHORT_CYCLES_HPP
