// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_FIND_GIRTH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_FIND_GIRTH_HPP

#include <boost/graph/girth/detail/caller/call.hpp>
#include <boost/graph/girth/detail/solve/solve.hpp>
#include <boost/property_map/property_map.hpp>

#include <bitset>
#include <string>
#include <type_traits>

namespace boost
{
namespace girth_detail
{

// The descriptor of e as the out-edges of v give it, so that in an undirected
// graph its source is v.
template < class Graph >
edge_t< Graph > seen_from(
    const vertex_t< Graph >& v, const edge_t< Graph >& e, const Graph& g)
{
    const auto out = out_edges(v, g);
    // The ends matter too: all edges of a plain adjacency_matrix compare equal.
    for (auto other = out.first;
         !is_directed_type< Graph >::value && other != out.second; ++other)
        if (target(*other, g) == source(e, g) && *other == e)
            return *other;
    return e;
}

// A short look for a triangle in the caller's own graph, whose descriptors are
// integers. Leaves the result empty if it finds none.
template < class Graph, class Sum >
void find_triangle(const Graph& g, girth_result< Graph, Sum >& found)
{
    constexpr std::size_t buckets = 1024;
    const auto bucket = [](vertex_t< Graph > v)
    { return static_cast< std::size_t >(v) % buckets; };
    std::ptrdiff_t steps_left = 1 << 14;
    const auto all = vertices(g);
    for (auto next = all.first; next != all.second && --steps_left > 0; ++next)
    {
        const vertex_t< Graph > u = *next;
        const auto from_u = out_edges(u, g);
        std::bitset< buckets > maybe_adjacent;
        for (auto uv = from_u.first; uv != from_u.second && --steps_left > 0;
             ++uv)
            maybe_adjacent.set(bucket(target(*uv, g)));
        for (auto uv = from_u.first; uv != from_u.second && --steps_left > 0;
             ++uv)
        {
            const vertex_t< Graph > v = target(*uv, g);
            const auto from_v = out_edges(v, g);
            for (auto vw = from_v.first;
                 v != u && vw != from_v.second && --steps_left > 0; ++vw)
            {
                const vertex_t< Graph > w = target(*vw, g);
                if (!maybe_adjacent[bucket(w)] || w == u || w == v)
                    continue;
                for (auto uw = from_u.first;
                     uw != from_u.second && --steps_left > 0; ++uw)
                    if (target(*uw, g) == w)
                    {
                        found.vertices = { u, v, w };
                        found.edges
                            = { *uv, *vw, girth_detail::seen_from(w, *uw, g) };
                        return;
                    }
            }
        }
    }
}

// With one length for all edges a triangle is a shortest cycle, and most
// networks show one long before they could be copied.
template < class Graph, class Weight, class Key, class Values, class Sum,
    std::enable_if_t< std::is_integral< vertex_t< Graph > >::value
            && std::is_arithmetic< Weight >::value,
        int > = 0 >
bool probe_for_triangle(const Graph& g,
    const static_property_map< Weight, Key >& weights, const Values& options,
    girth_result< Graph, Sum >& found)
{
    using length = length_t< Sum >;
    const Sum weight = weights[0];
    const bool directed
        = is_directed_type< Graph >::value && !options.ignore_direction;
    if (!options.prune || options.multigraph
        || options.symmetry != symmetry_claim::none || directed
        || !(Sum(0) < weight))
        return false;
    const length triangle = girth_detail::times(length(weight), 3);
    const length infinity = girth_detail::beyond_range< Sum >();
    if (!(triangle < (std::min)(infinity,
              girth_detail::limit_as< length >(options.below)
                  .value_or(infinity))))
        return false;

    girth_detail::find_triangle(g, found);
    if (!found.has_cycle())
        return false;
    found.length = found.lower_bound = girth_detail::to_sum< Sum >(triangle);
    auto held = options.visitor;
    girth_detail::unwrap(held).discover_cycle(found.vertices, found.length, g);
    girth_detail::unwrap(held).improve_cycle(found.vertices, found.length, g);
    return true;
}

template < class Graph, class WeightMap, class Values, class Result >
bool probe_for_triangle(const Graph& /*g*/, const WeightMap& /*weights*/,
    const Values& /*options*/, Result& /*found*/)
{
    return false;
}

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
