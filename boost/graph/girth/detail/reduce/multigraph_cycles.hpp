// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_MULTIGRAPH_CYCLES_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_MULTIGRAPH_CYCLES_HPP

#include <boost/graph/girth/detail/graph/build_rows.hpp>
#include <boost/graph/girth/detail/graph/edge_list.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>
#include <boost/graph/girth/detail/support/length.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace girth_detail
{

// Calls visit(cycle) for each loop and, in an undirected graph, for the pairs
// of parallel edges, among them the shortest between any two vertices.
//
// Links keep the direction that the caller's graph gave them. An arc and its
// reverse are one edge, so a pair needs a repeat in one direction: its length
// is that of the lightest arc either way plus that of the repeat.
template < class Length >
void for_each_multigraph_cycle(const edge_list< Length >& list, work_pool& pool,
    function_ref< void(cycle< Length >) > visit)
{
    for (const std::size_t i : pool.polled(list.loops.size()))
        visit({ { list.loops.from(i) }, list.loops.length(i) });
    if (list.directed)
        return;

    const compact_graph< Length > out
        = girth_detail::build_rows(list, orientation::forward, pool);
    const compact_graph< Length > in
        = girth_detail::build_rows(list, orientation::backward, pool);
    struct neighbour
    {
        vertex_id of = no_vertex;
        Length lightest_out {};
        Length lightest_in {};
    };
    std::vector< neighbour > neighbours(list.vertex_count);
    step_counter steps(pool);
    for (vertex_id v = 0; v < out.vertex_count(); ++v)
    {
        steps.add(1 + out.degree(v) + in.degree(v));
        for (arc_id arc = out.begin(v); arc < out.end(v); ++arc)
            neighbours[out.targets[arc]].lightest_in = list.longest;
        for (arc_id arc = in.begin(v); arc < in.end(v); ++arc)
        {
            Length& lightest = neighbours[in.targets[arc]].lightest_in;
            lightest = (std::min)(lightest, in.length(arc));
        }
        for (arc_id arc = out.begin(v); arc < out.end(v); ++arc)
        {
            neighbour& w = neighbours[out.targets[arc]];
            const Length& length = out.length(arc);
            if (w.of != v)
            {
                w.of = v;
                w.lightest_out = length;
                continue;
            }
            const Length repeat = (std::max)(w.lightest_out, length);
            w.lightest_out = (std::min)(w.lightest_out, length);
            visit(cycle< Length > { { v, out.targets[arc] },
                girth_detail::add(
                    (std::min)(w.lightest_out, w.lightest_in), repeat) });
        }
    }
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_MULTIGRAPH_CYCLES_HPP
