// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_ROOTED_GRAPH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_ROOTED_GRAPH_HPP

#include <boost/graph/girth/detail/graph/compact_graph.hpp>
#include <boost/graph/girth/detail/graph/copy_graph.hpp>
#include <boost/graph/girth/detail/reduce/core_graph.hpp>
#include <boost/graph/girth/detail/support/length.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <numeric>
#include <utility>
#include <vector>

namespace boost
{
namespace girth_detail
{

// The order in which vertices are searched and deleted: hubs first, and after
// each the vertices that it leaves on no cycle, which need no search.
template < class Length >
class deletion_order
{
public:
    // If `only_root` is a vertex, it comes first and no other is a root.
    deletion_order(
        const core_graph< Length >& core, vertex_id only_root, work_pool& pool)
        : m_core(core)
        , m_is_listed(core.forward.vertex_count(), false)
        , m_arcs_in(degrees_of(core.backward()))
        , m_arcs_out(degrees_of(core.forward))
        , m_steps(pool)
    {
        vertices.reserve(core.forward.vertex_count());
        if (only_root != no_vertex)
            add_root(only_root);
        for (const vertex_id v : by_falling_degree())
            if (!m_is_listed[v])
                add_root(v);
        if (only_root != no_vertex)
            roots.resize(1);
    }

    buffer< vertex_id > vertices;
    // Places in `vertices`.
    std::vector< vertex_id > roots;

private:
    static buffer< vertex_id > degrees_of(const compact_graph< Length >& g)
    {
        buffer< vertex_id > degrees(g.vertex_count());
        for (vertex_id v = 0; v < g.vertex_count(); ++v)
            degrees[v] = static_cast< vertex_id >(g.degree(v));
        return degrees;
    }

    buffer< vertex_id > by_falling_degree()
    {
        const compact_graph< Length >& g = m_core.forward;
        const std::size_t widest
            = g.greatest_degree() + m_core.backward().greatest_degree();
        const auto key = [&](vertex_id v)
        { return widest - g.degree(v) - m_core.backward().degree(v); };
        std::vector< vertex_id > starts(widest + 2, 0);
        for (vertex_id v = 0; v < g.vertex_count(); ++v)
            ++starts[key(v) + 1];
        std::partial_sum(starts.begin(), starts.end(), starts.begin());
        buffer< vertex_id > sorted(g.vertex_count());
        for (vertex_id v = 0; v < g.vertex_count(); ++v)
        {
            m_steps.add(1);
            sorted[starts[key(v)]++] = v;
        }
        return sorted;
    }

    void add_root(vertex_id root)
    {
        std::size_t next = vertices.size();
        roots.push_back(static_cast< vertex_id >(next));
        list(root);
        for (; next < vertices.size(); ++next)
        {
            withdraw(vertices[next], m_core.forward, m_arcs_in);
            if (m_core.directed)
                withdraw(vertices[next], m_core.backward(), m_arcs_out);
        }
    }

    void list(vertex_id v)
    {
        m_is_listed[v] = true;
        vertices.push_back(v);
    }

    void withdraw(vertex_id v, const compact_graph< Length >& g,
        buffer< vertex_id >& degrees)
    {
        const vertex_id too_few = m_core.directed ? 0 : 1;
        m_steps.add(1 + g.degree(v));
        for (arc_id arc = g.begin(v); arc < g.end(v); ++arc)
        {
            const vertex_id w = g.targets[arc];
            if (--degrees[w] == too_few && !m_is_listed[w])
                list(w);
        }
    }

    const core_graph< Length >& m_core;
    std::vector< bool > m_is_listed;
    buffer< vertex_id > m_arcs_in;
    buffer< vertex_id > m_arcs_out;
    step_counter m_steps;
};

// A simple graph, numbered so that every cycle's least vertex is a root. Each
// cycle is found from there, among later vertices. Rows of equal lengths are in
// falling order of target, and others in order of length.
template < class Length >
struct rooted_graph
{
    rooted_graph() = default;

    // With `through`, a number of the caller's, it has at most that one root.
    rooted_graph(
        const core_graph< Length >& core, vertex_id through, work_pool& pool)
        : directed(core.directed)
    {
        const vertex_id only_root = find(core.forward, through);
        if (core.empty() || (through != no_vertex && only_root == no_vertex))
            return;
        deletion_order< Length > order(core, only_root, pool);
        roots = std::move(order.roots);
        has_equal_lengths = are_equal(core.forward, pool);
        forward = renumbered(core.forward, order.vertices, pool);
        if (directed)
            turned = renumbered(core.turned, order.vertices, pool);
    }

    const compact_graph< Length >& backward() const
    {
        return directed ? turned : forward;
    }

    // The vertex that the caller numbers so, or no_vertex.
    static vertex_id find(const compact_graph< Length >& g, vertex_id origin)
    {
        const auto at = std::find(g.origins.begin(), g.origins.end(), origin);
        return at == g.origins.end()
            ? no_vertex
            : static_cast< vertex_id >(at - g.origins.begin());
    }

    compact_graph< Length > forward;
    compact_graph< Length > turned;
    std::vector< vertex_id > roots;
    bool directed = false;
    bool has_equal_lengths = false;

private:
    // The graph's own bounds still cover edges that were dropped.
    static bool are_equal(const compact_graph< Length >& g, work_pool& pool)
    {
        step_counter steps(pool);
        for (arc_id arc = 1; !g.has_equal_lengths() && arc < g.arc_count();
             ++arc)
        {
            steps.add(1);
            if (!(g.length(arc) == g.length(0)))
                return false;
        }
        return true;
    }

    compact_graph< Length > renumbered(const compact_graph< Length >& g,
        const buffer< vertex_id >& order, work_pool& pool) const
    {
        compact_graph< Length > copy
            = girth_detail::copy_graph(g, order, pool, every_arc());
        if (has_equal_lengths)
            girth_detail::for_each_row(copy, pool,
                [&](vertex_id v, std::size_t /*worker*/)
                {
                    std::sort(copy.targets.begin() + copy.begin(v),
                        copy.targets.begin() + copy.end(v), std::greater<>());
                });
        return copy;
    }
};

// The rows of a rooted_graph of equal lengths, in which a path is measured by
// its edges. Searches on them are the same code for every type of length.
class hop_rows
{
public:
    using distance = std::uint32_t;
    static constexpr bool counts_edges = true;

    template < class Length >
    explicit hop_rows(const compact_graph< Length >& g)
        : m_offsets(g.offsets.data())
        , m_targets(g.targets.data())
        , m_vertex_count(g.vertex_count())
    {
    }

    vertex_id vertex_count() const { return m_vertex_count; }
    arc_id begin(vertex_id v) const { return m_offsets[v]; }
    arc_id end(vertex_id v) const { return m_offsets[v + 1]; }
    vertex_id target(arc_id arc) const { return m_targets[arc]; }
    static distance length(arc_id /*arc*/) { return 1; }
    static distance sum(distance a, distance b) { return a + b; }

private:
    const arc_id* m_offsets;
    const vertex_id* m_targets;
    vertex_id m_vertex_count;
};

// The rows of any other.
template < class Length >
class length_rows
{
public:
    using distance = Length;
    static constexpr bool counts_edges = false;

    explicit length_rows(const compact_graph< Length >& g)
        : m_graph(&g)
    {
    }

    vertex_id vertex_count() const { return m_graph->vertex_count(); }
    arc_id begin(vertex_id v) const { return m_graph->begin(v); }
    arc_id end(vertex_id v) const { return m_graph->end(v); }
    vertex_id target(arc_id arc) const { return m_graph->targets[arc]; }
    decltype(auto) length(arc_id arc) const { return m_graph->length(arc); }
    static Length sum(const Length& a, const Length& b)
    {
        return girth_detail::add(a, b);
    }

private:
    const compact_graph< Length >* m_graph;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_ROOTED_GRAPH_HPP
