// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_EXACT_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_EXACT_HPP

#include <boost/graph/girth/detail/exact/exact_search.hpp>
#include <boost/graph/girth/detail/exact/raise_lower_bound.hpp>
#include <boost/graph/girth/detail/exact/tiny_search.hpp>
#include <boost/graph/girth/detail/graph/edge_list.hpp>
#include <boost/graph/girth/detail/reduce/core_graph.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>

#include <cstddef>
#include <vector>

namespace boost
{
namespace girth_detail
{

// The exact search finds a shortest cycle. From each vertex of a feedback
// vertex set it grows a ball to half the best length so far, as Itai and Rodeh
// do, and then deletes that source. That takes O(n m log n) time at worst.
//
// exact_search runs it within a budget, raise_lower_bound turns a budget into a
// proof, and tiny_search serves the smallest graphs.

// Looks for a cycle among the lightest edges, in linear time. On most weighted
// networks it is so short that few edges are left to copy and sort.
template < class Length >
void probe_light_edges(
    const edge_list< Length >& list, search_state< Length >& state)
{
    const std::size_t samples = 256;
    const std::size_t count = list.links.size();
    const bool can_exclude_edges
        = girth_detail::times(list.shortest, list.fewest_cycle_edges())
        < list.longest;
    if (count < samples || !can_exclude_edges)
        return;

    std::vector< Length > lengths;
    lengths.reserve(samples);
    for (std::size_t i = 0; i < samples; ++i)
        lengths.push_back(list.links.length(count / samples * i));
    girth_detail::heap_sort(lengths.begin(), lengths.end());

    const Length initial_bound = state.bound();
    for (const std::size_t share : { samples / 16, samples / 4 })
    {
        const Length heaviest = lengths[share];
        // Ties may make the share most of the graph.
        if (state.bound() < initial_bound || !(heaviest < state.bound())
            || !(heaviest < lengths[samples / 2]))
            return;
        const core_graph< Length > light(
            girth_detail::build_rows(list, girth_detail::orientation_of(list),
                state.pool(), &heaviest),
            list.directed, state.pool());
        // Every cycle that the search leaves out has a heavier edge.
        if (exact_search< Length >(light, state, count / 2).run(count / 2))
            state.prove(heaviest);
    }
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_EXACT_HPP
