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
    // By neighbour of the present vertex.
    buffer< vertex_id > seen_from(list.vertex_count, no_vertex);
    buffer< Length > lightest_out(list.vertex_count, list.longest);
    buffer< Length > lightest_in(list.vertex_count, list.longest);
    step_counter steps(pool);
    for (vertex_id v = 0; v < out.vertex_count(); ++v)
    {
        steps.add(1 + out.degree(v) + in.degree(v));
        for (arc_id arc = out.begin(v); arc < out.end(v); ++arc)
            lightest_in[out.targets[arc]] = list.longest;
        for (arc_id arc = in.begin(v); arc < in.end(v); ++arc)
        {
            Length& lightest = lightest_in[in.targets[arc]];
            lightest = (std::min)(lightest, in.length(arc));
        }
        for (arc_id arc = out.begin(v); arc < out.end(v); ++arc)
        {
            const vertex_id w = out.targets[arc];
            const bool is_repeat = std::exchange(seen_from[w], v) == v;
            const Length earlier
                = is_repeat ? lightest_out[w] : out.length(arc);
            lightest_out[w] = (std::min)(earlier, out.length(arc));
            if (is_repeat)
                visit({ { v, w },
                    girth_detail::add(
                        (std::min)(lightest_out[w], lightest_in[w]),
                        (std::max)(earlier, out.length(arc))) });
        }
    }
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_MULTIGRAPH_CYCLES_HPP
