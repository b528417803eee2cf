// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_COMMON_MEAN_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_COMMON_MEAN_HPP

#include <boost/graph/girth/detail/graph/compact_graph.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>
#include <boost/optional/optional.hpp>

namespace boost
{
namespace girth_detail
{

// The mean weight on each cycle, if all have the same and it is not negative.
// The weights are then that one length, shifted by potentials. Other potentials
// would hide this from the searches that count edges. Sums must be exact.
template < class Length >
optional< Length > common_mean(
    const compact_graph< Length >& g, const search_state< Length >& state)
{
    const Length vertices
        = girth_detail::from_integer< Length >(g.vertex_count());
    if (!(g.longest < state.infinity() / vertices / Length(8)))
        return none;

    // Of the path from a root. No cycle leads back from an earlier tree.
    struct node
    {
        Length weight;
        vertex_id edges;
        vertex_id root;
    };
    std::vector< node > paths(g.vertex_count(), { Length(0), 0, no_vertex });
    optional< Length > mean;
    bool fits = true;
    buffer< vertex_id > queue;
    step_counter steps(state.pool());
    for (vertex_id root = 0; fits && root < g.vertex_count(); ++root)
    {
        if (paths[root].root != no_vertex)
            continue;
        paths[root].root = root;
        queue.assign(1, root);
        girth_detail::for_each_queued_arc(g, queue, 0, steps,
            [&](vertex_id v, arc_id arc)
            {
                const node longer { Length(paths[v].weight
                                        + girth_detail::with_sign(
                                            g.length(arc), g.marks[arc] != 0)),
                    paths[v].edges + 1, root };
                node& head = paths[g.targets[arc]];
                if (fits && head.root == no_vertex)
                {
                    head = longer;
                    queue.push_back(g.targets[arc]);
                }
                if (head.root != root)
                    return;
                const Length more_weight = longer.weight - head.weight;
                const Length more_edges(
                    static_cast< int >(longer.edges - head.edges));
                if (!mean && Length(0) < more_edges)
                    mean = Length(more_weight / more_edges);
                const Length each = mean.value_or(Length(0));
                fits = fits && !(each < Length(0) || g.longest < each)
                    && more_weight == Length(each * more_edges);
            });
    }

    // A mean with more digits than a long sum can hold would round.
    const Length sum = Length(4) * vertices * g.longest;
    return fits && mean && Length(Length(*mean + sum) - sum) == *mean ? mean
                                                                      : none;
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_COMMON_MEAN_HPP
