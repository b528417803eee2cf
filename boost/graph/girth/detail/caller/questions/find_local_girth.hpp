// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_FIND_LOCAL_GIRTH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_FIND_LOCAL_GIRTH_HPP

#include <boost/graph/girth/detail/caller/call.hpp>
#include <boost/graph/girth/detail/local/local.hpp>
#include <boost/property_map/property_map.hpp>

#include <limits>
#include <type_traits>

namespace boost
{
namespace girth_detail
{

template < class Graph, class Through, class WeightMap, class Options >
auto find_cycle_through(const Graph& g, const Through& through,
    const WeightMap& weights, const Options& options)
{
    result_t< Graph, WeightMap > answer;
    call< Graph, WeightMap, Options > job(g, weights, options);
    cycle_anchor anchor;
    job.run(
        [&](auto& list)
        {
            anchor = job.anchor_at(through);
            job.agree("shortest_cycle_through",
                anchor.has_edge() ? "edges" : "vertices",
                girth_detail::fingerprint_of(anchor));
            girth_detail::refuse_kinds("shortest_cycle_through", job.options());
            girth_detail::solve_through(
                list, anchor, job.options().multigraph, job.state());
        });
    answer = job.result(anchor.edge);
    return answer;
}

// A local girth as a value of the caller's map, which must be able to hold it.
template < class Value, class Sum >
Value to_map_value(const Sum& x, std::true_type /*integer value*/)
{
    const Sum most = static_cast< Sum >(girth_detail::greatest< Value >());
    const bool may_not_fit = std::numeric_limits< Value >::is_bounded
        && (!std::numeric_limits< Sum >::is_integer
            || !std::numeric_limits< Sum >::is_bounded
            || std::numeric_limits< Value >::digits
                <= std::numeric_limits< Sum >::digits);
    if (may_not_fit && !(x < most))
        girth_detail::throw_overflow();
    auto value = static_cast< Value >(x);
    if (!(static_cast< Sum >(value) == x))
        girth_detail::fail(fault::invalid_argument,
            { "local_girths: a girth is not whole, but the map holds "
              "integers" });
    return value;
}

template < class Value, class Sum >
Value to_map_value(const Sum& x, std::false_type /*integer value*/)
{
    auto value = static_cast< Value >(x);
    if (girth_detail::is_infinite(value))
        girth_detail::throw_overflow();
    return value;
}

template < class Graph, class GirthMap, class WeightMap, class Options >
bool find_local_girths(const Graph& g, GirthMap girths,
    const WeightMap& weights, const Options& options)
{
    using sum = typename requirements< Graph, WeightMap >::sum;
    using value = typename property_traits< GirthMap >::value_type;
    using limits = std::numeric_limits< value >;

    call< Graph, WeightMap, Options > job(g, weights, options);
    local_girth_table< length_t< sum > > table;
    const auto solve = [&](auto& list)
    {
        job.agree("local_girths");
        girth_detail::refuse_kinds("local_girths", job.options());
        girth_detail::solve_local_girths(
            list, job.options().multigraph, job.state(), table);
    };
    if (!job.run(solve))
        return false;
    if (table.overflowed)
        girth_detail::throw_overflow();

    const value no_cycle = has_greatest< value >::value
        ? girth_detail::greatest< value >()
        : static_cast< value >(
            girth_detail::to_sum< sum >(job.state().infinity()));
    for (vertex_id v = 0; v < table.lengths.size(); ++v)
        if (table.finished[v])
            put(girths, job.graph().numbering()[v],
                table.lengths[v] < job.state().bound()
                    ? girth_detail::to_map_value< value >(
                        girth_detail::to_sum< sum >(table.lengths[v]),
                        bool_constant< limits::is_integer >())
                    : no_cycle);
    return std::find(table.finished.begin(), table.finished.end(), 0)
        == table.finished.end();
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_FIND_LOCAL_GIRTH_HPP
