// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_ADVERSARY_HPP
#define BOOST_GRAPH_GIRTH_ADVERSARY_HPP

#include <boost/graph/girth/detail/support/hide_macros.hpp>

#include <boost/graph/girth/cycle_planting.hpp>
#include <boost/graph/girth/edge_oracle.hpp>
#include <boost/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <type_traits>
#include <vector>

namespace boost
{
namespace girth_detail
{

// The answers that a leaf gives before its first heavy edge.
inline std::size_t light_degree(const cycle_planting& planting, std::size_t v)
{
    const auto& g = planting.graph();
    const auto out = out_edges(v, g);
    return static_cast< std::size_t >(std::count_if(out.first, out.second,
        [&](const auto& e) { return get(edge_weight, g, e) <= 1; }));
}

// A shortened edge moves up to just behind the light edges at both its ends.
// That it was not read is therefore not enough: neither end may have gone
// beyond its light edges.
inline bool is_hidden(const cycle_planting::heavy_edge& e,
    const cycle_planting& planting, const edge_oracle< double >& oracle)
{
    return oracle.edges_read(e.u) <= light_degree(planting, e.u)
        && oracle.edges_read(e.v) <= light_degree(planting, e.v);
}

// The cycle may or may not repeat its first vertex.
inline bool closes_triangle(const cycle_planting::heavy_edge& e,
    const std::vector< std::size_t >& cycle)
{
    return cycle.size() >= 3
        && std::all_of(cycle.begin(), cycle.end(),
            [&](std::size_t v)
            { return v == e.u || v == e.v || v == e.center; });
}

template < class Algorithm >
std::vector< std::size_t > cycle_named_by(Algorithm& algorithm,
    edge_oracle< double >& oracle, std::true_type /* returns a cycle */)
{
    return algorithm(oracle);
}

template < class Algorithm >
std::vector< std::size_t > cycle_named_by(
    Algorithm& algorithm, edge_oracle< double >& oracle, std::false_type)
{
    static_cast< void >(algorithm(oracle));
    return {};
}

} // namespace girth_detail

// The fewest next_edge queries with which an algorithm can escape
// fool_girth_algorithm. It exceeds the count in the paper's theorem.
inline std::size_t girth_query_bound(const cycle_planting& planting)
{
    // To escape is to open a leaf, reading past its light edges, at an end of
    // every heavy edge but one, whose triangle is then a safe guess. The heavy
    // edges form paths, so one pass finds the cheapest such cover.
    struct cost
    {
        std::size_t last_open, last_shut;
        std::size_t best() const { return (std::min)(last_open, last_shut); }
    };
    const std::size_t never = (std::numeric_limits< std::size_t >::max)() / 2;
    cost all { never, 0 };
    cost all_but_one { never, 0 };
    auto next = planting.heavy_edges().begin();
    for (const std::size_t leaf : planting.split_vertices())
    {
        const std::size_t price
            = girth_detail::light_degree(planting, leaf) + 1;
        const bool joined_to_last = next->v == leaf;
        all_but_one = { all_but_one.best() + price,
            joined_to_last ? (std::min)(all_but_one.last_open, all.last_shut)
                           : all_but_one.best() };
        all = { all.best() + price,
            joined_to_last ? all.last_open : all.best() };
        if (joined_to_last)
            ++next;
    }
    return all_but_one.best();
}

struct girth_counterexample
{
    cycle_planting::graph_type graph; // of girth 1 + 2 epsilon
    cycle_planting::heavy_edge planted;
    std::size_t queries; // of both kinds, as the algorithm made them
};

// Runs algorithm(edge_oracle< double >&) once on planting.graph(), and plants
// a triangle that changes none of the answers it received. If it returns a
// cycle as a std::vector< std::size_t >, that cycle stays as long as the base
// girth at least. Empty if the algorithm read too much for that.
template < class Algorithm >
optional< girth_counterexample > fool_girth_algorithm(
    const cycle_planting& planting, Algorithm&& algorithm)
{
    edge_oracle< double > oracle = make_edge_oracle(planting.graph());
    const std::vector< std::size_t > cycle
        = girth_detail::cycle_named_by(algorithm, oracle,
            std::is_convertible< decltype(algorithm(oracle)),
                std::vector< std::size_t > >());

    const auto& heavy = planting.heavy_edges();
    for (std::size_t index = 0; index < heavy.size(); ++index)
        if (girth_detail::is_hidden(heavy[index], planting, oracle)
            && !girth_detail::closes_triangle(heavy[index], cycle))
            return girth_counterexample { planting.plant(index), heavy[index],
                oracle.queries() };
    return none;
}

} // namespace boost

#include <boost/graph/girth/detail/support/restore_macros.hpp>

#endif
