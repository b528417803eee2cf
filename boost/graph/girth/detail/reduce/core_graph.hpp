// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CORE_GRAPH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CORE_GRAPH_HPP

#include <boost/graph/girth/detail/graph/build_rows.hpp>
#include <boost/graph/girth/detail/graph/compact_graph.hpp>
#include <boost/graph/girth/detail/graph/copy_graph.hpp>
#include <boost/graph/girth/detail/graph/cyclic_components.hpp>
#include <boost/graph/girth/detail/graph/edge_list.hpp>
#include <boost/graph/girth/detail/graph/locality.hpp>
#include <boost/graph/girth/detail/graph/sort_rows.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost
{
namespace girth_detail
{

// Cuts an undirected graph down to its 2-core, which holds all its cycles.
template < class Length >
void keep_two_core(compact_graph< Length >& g, work_pool& pool)
{
    buffer< vertex_id > degrees(g.vertex_count());
    buffer< vertex_id > leaves;
    leaves.reserve(g.vertex_count());
    step_counter steps(pool);
    bool any_dropped = false;
    for (vertex_id v = 0; v < g.vertex_count(); ++v)
    {
        steps.add(1);
        degrees[v] = static_cast< vertex_id >(g.degree(v));
        any_dropped = any_dropped || degrees[v] < 2;
        if (degrees[v] == 1)
            leaves.push_back(v);
    }
    if (!any_dropped)
        return;
    girth_detail::for_each_queued_arc(g, leaves, 0, steps,
        [&](vertex_id /*leaf*/, vertex_id w)
        {
            if (--degrees[w] == 1)
                leaves.push_back(w);
        });
    g = girth_detail::restrict_graph(
        g, pool, [&](vertex_id v) { return degrees[v] > 1; }, every_arc());
}

// Drops every arc and vertex that lies on no cycle.
template < class Length >
void keep_cyclic_arcs(
    compact_graph< Length >& g, bool directed, work_pool& pool)
{
    const cyclic_components< Length > component(g, directed, pool);
    g = girth_detail::restrict_graph(
        g, pool, [&](vertex_id v) { return component[v] != no_vertex; },
        [&](vertex_id v, arc_id arc)
        { return component[v] == component[g.targets[arc]]; });
}

// The rows of the edges whose length passes keep(length).
template < class Length, class Keep >
compact_graph< Length > rows_of(
    const edge_list< Length >& list, work_pool& pool, Keep keep)
{
    return girth_detail::build_rows(list,
        list.directed ? orientation::forward : orientation::both, pool, keep);
}

// The rows of the edges that could lie on a cycle shorter than the best. It
// frees the list, which is no longer needed.
template < class Length >
compact_graph< Length > take_rows(
    edge_list< Length >& list, const search_state< Length >& state, bool prune)
{
    const Length& bound = state.bound();
    if (prune && state.is_bounded() && !(list.longest < bound))
        list.links.keep_if(
            [=](const Length& length) { return length < bound; }, state.pool());
    return girth_detail::turn_into_rows(list, state.pool());
}

// A graph in the form that the exact searches take.
template < class Length >
struct core_graph
{
    enum class trim
    {
        // Cheaper, but leaves the bridges between an undirected graph's cycles.
        to_two_core,
        to_cycles
    };

    core_graph(compact_graph< Length > rows, bool is_directed, work_pool& pool,
        trim how = trim::to_two_core)
        : forward(std::move(rows))
        , directed(is_directed)
    {
        girth_detail::merge_repeats(forward, pool);
        if (directed || how == trim::to_cycles)
            girth_detail::keep_cyclic_arcs(forward, directed, pool);
        else
            girth_detail::keep_two_core(forward, pool);
        girth_detail::improve_locality(forward, pool);
        girth_detail::sort_rows(forward, pool);
        if (directed)
        {
            turned = girth_detail::transpose(forward, pool);
            girth_detail::sort_rows(turned, pool);
        }
    }

    bool empty() const { return forward.vertex_count() == 0; }
    const compact_graph< Length >& backward() const
    {
        return directed ? turned : forward;
    }

    // False if either end is no_vertex. It reads the shorter of two rows.
    bool has_arc(vertex_id tail, vertex_id head) const
    {
        if (tail == no_vertex || head == no_vertex)
            return false;
        const bool turn = backward().degree(head) < forward.degree(tail);
        const compact_graph< Length >& rows = turn ? backward() : forward;
        const vertex_id v = turn ? head : tail;
        return std::count(rows.targets.begin() + rows.begin(v),
                   rows.targets.begin() + rows.end(v), turn ? tail : head)
            > 0;
    }

    compact_graph< Length > forward;
    compact_graph< Length > turned;
    bool directed;
};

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

// The 2-core of the edges of an undirected graph that are below the bound.
template < class Length >
compact_graph< Length > shrunk_below(
    const compact_graph< Length >& g, const Length& bound, work_pool& pool)
{
    compact_graph< Length > part = girth_detail::restrict_graph(
        g, pool, [](vertex_id) { return true; },
        [&](vertex_id, arc_id arc) { return g.length(arc) < bound; });
    girth_detail::keep_two_core(part, pool);
    return part;
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_CORE_GRAPH_HPP
