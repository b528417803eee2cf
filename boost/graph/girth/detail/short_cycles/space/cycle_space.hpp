// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CYCLE_SPACE_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CYCLE_SPACE_HPP

#include <boost/graph/girth/detail/graph/edge_list.hpp>
#include <boost/graph/girth/detail/graph/two_colouring.hpp>
#include <boost/graph/girth/detail/local/local.hpp>
#include <boost/graph/girth/detail/reduce/core_graph.hpp>
#include <boost/graph/girth/detail/short_cycles/space/edge_bundles.hpp>
#include <boost/graph/girth/detail/short_cycles/space/length_window.hpp>
#include <boost/graph/girth/detail/short_cycles/space/rooted_graph.hpp>
#include <boost/graph/girth/detail/solve/solve.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>
#include <boost/graph/girth/detail/support/length.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost
{
namespace girth_detail
{

// What all the cycles must start with: nothing, a vertex or an edge.
template < class Length >
struct cycle_anchor
{
    bool has_vertex() const { return tail != no_vertex; }
    bool has_edge() const { return head != no_vertex; }

    vertex_id tail = no_vertex;
    vertex_id head = no_vertex;
    // The edge's place among its parallels, and its length.
    std::size_t rank = 0;
    Length length {};
};

// The cycles that a call asks for, in the form that counting and listing take.
template < class Length >
class cycle_space
{
public:
    // Finds a shortest cycle first, which is cheap beside finding all. Without
    // a limit, that sets it. Uses up the list.
    cycle_space(edge_list< Length >& list, const settings& options,
        bool has_limit, const cycle_anchor< Length >& start,
        search_state< Length >& state)
        : anchor(start)
        , window(list, state.infinity())
    {
        work_pool& pool = state.pool();
        if (options.multigraph)
            bundles = edge_bundles< Length >(list, pool);
        const Length limit = state.bound();
        state.set_range(window.infinity(), window.widened(limit));
        find_shortest(list, options, state);
        if (!state.has_cycle())
            return;

        is_empty = false;
        if (has_limit)
            window.set_below(limit);
        else
            window.set_up_to(window.widened(state.length()));
        const Length& reach = window.reach();
        const core_graph< Length > core(
            girth_detail::rows_of(list, pool,
                [&](const Length& length) { return !(reach < length); }),
            list.directed, pool, core_graph< Length >::trim::to_cycles);
        list = edge_list< Length >();
        graph = rooted_graph< Length >(core, anchor.tail, pool);
        if (anchor.has_edge())
            second = graph.find(graph.forward, anchor.head);
        if (anchor.has_edge() && second == no_vertex)
            graph.roots.clear();
        if (graph.has_equal_lengths)
            measure_in_edges(state);
    }

    void narrow_to(const Length& girth, const search_state< Length >& state)
    {
        window.set_up_to(girth);
        if (graph.has_equal_lengths)
            measure_in_edges(state);
    }

    // Whether a cycle's length follows from the number of its edges.
    bool has_plain_lengths() const
    {
        return graph.has_equal_lengths && !bundles.has_parallel_links()
            && !anchor.has_edge();
    }

    cycle_anchor< Length > anchor;
    length_window< Length > window;
    edge_bundles< Length > bundles;
    rooted_graph< Length > graph;
    bool is_empty = true;
    // The head of the anchor's edge, as the graph numbers it.
    vertex_id second = no_vertex;
    // For a graph of equal lengths: the edges of the wanted cycles.
    std::size_t fewest_edges = 3;
    vertex_id most_edges = 0;

private:
    void find_shortest(edge_list< Length > list, const settings& options,
        search_state< Length >& state) const
    {
        if (!anchor.has_vertex())
            return girth_detail::solve(list,
                girth_detail::choose_strategy(method::exact, 1, options, list),
                state);
        if (!anchor.has_edge())
            return girth_detail::solve_through_vertex(
                list, anchor.tail, options.multigraph, state);
        const auto* parallels = bundles.find(anchor.tail, anchor.head);
        if (parallels && anchor.tail == anchor.head)
            state.offer_existing({ { anchor.tail }, anchor.length });
        else if (parallels && !list.directed)
            state.offer_existing({ { anchor.tail, anchor.head },
                girth_detail::add(anchor.length,
                    parallels->lengths[anchor.rank == 0 ? 1 : 0]) });
        girth_detail::solve_through_edge(
            list, anchor.tail, anchor.head, anchor.length, state);
    }

    void measure_in_edges(const search_state< Length >& state)
    {
        const Length unit = graph.forward.length(0);
        most_edges = static_cast< vertex_id >(
            girth_detail::most_edges(unit, graph.forward.vertex_count(),
                [&](const Length& sum) { return window.admits(sum); }));
        if (Length(0) < unit)
            fewest_edges
                = (std::max)(fewest_edges, state.best().vertices.size());
        if (most_edges % 2 == 1 && !graph.directed
            && is_bipartite(state.pool()))
            --most_edges;
        if (most_edges < (graph.directed ? 2U : 3U))
            graph.roots.clear();
    }

    bool is_bipartite(work_pool& pool) const
    {
        const std::vector< bool > bipartite
            = girth_detail::in_bipartite_component(graph.forward, pool);
        return std::find(bipartite.begin(), bipartite.end(), false)
            == bipartite.end();
    }
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_CYCLE_SPACE_HPP
