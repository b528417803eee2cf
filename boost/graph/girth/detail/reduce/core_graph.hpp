// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CORE_GRAPH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CORE_GRAPH_HPP

#include <boost/graph/girth/detail/graph/build_rows.hpp>
#include <boost/graph/girth/detail/graph/copy_graph.hpp>
#include <boost/graph/girth/detail/graph/cyclic_components.hpp>
#include <boost/graph/girth/detail/graph/peeling.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>

namespace boost
{
namespace girth_detail
{

// Gives each block of an undirected graph its own copy of its cut vertices, and
// drops the bridges. Every cycle lies in one block, so none is lost, and no
// search strays into another.
template < class Length >
void split_blocks(compact_graph< Length >& g, work_pool& pool)
{
    const cyclic_components< Length > blocks(g, connectivity::blocks, pool);
    // Vertex v becomes 2v, and the entry of the block b becomes 2b + 1.
    const auto copy_of = [&](vertex_id v, vertex_id neighbour)
    {
        const vertex_id block = blocks[neighbour];
        return block != no_vertex && blocks.entry_of(block) == v ? 2 * block + 1
                                                                 : 2 * v;
    };
    compact_graph< Length > split = girth_detail::empty_rows(
        2 * std::size_t(g.vertex_count()), g.shortest, g.longest, pool);
    for (vertex_id v = 0; v < g.vertex_count(); ++v)
    {
        split.origins[2 * v] = g.origins[v];
        if (blocks[v] == v)
            split.origins[2 * v + 1] = g.origins[blocks.entry_of(v)];
    }
    girth_detail::fill_rows(split, pool,
        [&](auto add_arc)
        {
            girth_detail::for_each_arc(g, pool,
                [&](vertex_id v, arc_id arc)
                {
                    add_arc(copy_of(v, g.targets[arc]),
                        copy_of(g.targets[arc], v), g.length(arc));
                });
        });
    g = {};
    g = girth_detail::restrict_graph(
        split, pool, [&](vertex_id v) { return split.degree(v) > 1; });
}

// Cuts an undirected graph down to its 2-core, which holds all its cycles.
template < class Length >
void keep_two_core(compact_graph< Length >& g, work_pool& pool)
{
    peeling< Length > left(g, g, pool);
    bool is_core = true;
    for (const vertex_id v : pool.polled(g.vertex_count()))
    {
        is_core = is_core && g.degree(v) > 1;
        if (g.degree(v) == 1)
            left.erase(v);
    }
    if (is_core)
        return;
    left.peel(0);
    g = girth_detail::restrict_graph(g, pool,
        [&](vertex_id v) { return left.contains(v) && g.degree(v) > 0; });
}

// Drops every arc and vertex that lies on no cycle.
template < class Length >
void keep_cyclic_arcs(
    compact_graph< Length >& g, bool directed, work_pool& pool)
{
    const cyclic_components< Length > component(
        g, directed ? connectivity::strong : connectivity::two_edge, pool);
    girth_detail::for_each_row(g, pool,
        [&](vertex_id v, std::size_t /*worker*/)
        {
            for (arc_id arc = g.begin(v); arc < g.end(v); ++arc)
                if (!component.join(v, g.targets[arc]))
                    g.targets[arc] = no_vertex;
        });
    g = girth_detail::restrict_graph(
        g, pool, [&](vertex_id v) { return component[v] != no_vertex; });
}

template < class Length >
orientation orientation_of(const edge_list< Length >& list)
{
    return list.directed ? orientation::forward : orientation::both;
}

// The rows of the edges that could lie on a cycle shorter than the best. It
// frees the links, which are no longer needed.
template < class Length >
compact_graph< Length > take_rows(
    edge_list< Length >& list, const search_state< Length >& state, bool prune)
{
    if (prune && state.is_bounded() && !(list.longest < state.bound()))
        list.links.keep_below(state.bound(), state.pool());
    compact_graph< Length > rows = girth_detail::build_rows< Length >(list,
        girth_detail::orientation_of(list), state.pool(), nullptr, &list.links);
    list.links = {};
    return rows;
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

    core_graph() = default;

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
    bool directed = false;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_CORE_GRAPH_HPP
