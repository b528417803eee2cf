// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_APPROXIMATE_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_APPROXIMATE_HPP

#include <boost/graph/girth/detail/approximate/cycle/approximate_search.hpp>
#include <boost/graph/girth/detail/graph/copy_graph.hpp>
#include <boost/graph/girth/detail/reduce/core_graph.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>
#include <boost/graph/girth/options.hpp>

#include <cstddef>

namespace boost
{
namespace girth_detail
{

// The algorithm of Kadria, Roditty, Sidford, Vassilevska Williams and Zwick. It
// finds a cycle within 4k/3 of the girth of an undirected graph, in expected
// O(k n^(1+1/k) log n + m (k + log n)) time. The folders here bear the names of
// the paper's procedures.

template < class Length >
std::size_t arcs_below(
    const compact_graph< Length >& g, const Length& bound, work_pool& pool)
{
    std::size_t count = 0;
    step_counter steps(pool);
    for (vertex_id v = 0; v < g.vertex_count(); ++v)
    {
        steps.add(1);
        count += g.end_below(g.begin(v), g.end(v), bound) - g.begin(v);
    }
    return count;
}

// Runs it on what the best cycle so far leaves of a simple graph with sorted
// rows.
template < class Length >
void approximate(const compact_graph< Length >& g, int k,
    const settings& options, search_state< Length >& state)
{
    // The searches pass over long edges anyway, so a copy has to be much
    // smaller to earn its memory.
    const bool shrinks = options.prune
        && 2 * girth_detail::arcs_below(g, state.bound(), state.pool())
            <= g.arc_count();
    compact_graph< Length > shrunk;
    if (shrinks)
    {
        shrunk = girth_detail::restrict_graph(
            g, state.pool(), any_vertex, &state.bound());
        girth_detail::keep_two_core(shrunk, state.pool());
        if (shrunk.vertex_count() == 0)
            return state.prove(state.bound());
    }
    approximate_search< Length >(shrinks ? shrunk : g, state, k, options.prune)
        .run(options.seed);
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_APPROXIMATE_HPP
