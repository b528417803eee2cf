// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_MARKED_GRAPH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_MARKED_GRAPH_HPP

#include <boost/assert.hpp>
#include <boost/graph/girth/detail/graph/compact_graph.hpp>
#include <boost/graph/girth/detail/graph/cyclic_components.hpp>
#include <boost/graph/girth/detail/graph/edge_list.hpp>
#include <boost/graph/girth/detail/reduce/core_graph.hpp>
#include <boost/graph/girth/detail/state/observer.hpp>
#include <boost/graph/girth/detail/support/buffer.hpp>
#include <boost/graph/girth/detail/support/length.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost
{
namespace girth_detail
{

using mark_bits = std::uint64_t;

template < class Length >
struct marked_edge
{
    vertex_id from;
    vertex_id to;
    Length length;
    mark_bits mark;
};

// Rows in order of length, which may repeat a target.
template < class Length >
struct marked_rows
{
    // Every edge has the mark 1, so a marked cycle is an odd one.
    bool is_plain() const { return marks.empty(); }
    mark_bits mark(arc_id arc) const { return is_plain() ? 1 : marks[arc]; }

    compact_graph< Length > arcs;
    buffer< mark_bits > marks;
};

// A graph without loops. If it is directed, every arc lies on a cycle.
template < class Length >
class marked_graph
{
public:
    explicit marked_graph(core_graph< Length > core)
        : directed(core.directed)
    {
        forward.arcs = std::move(core.forward);
        m_turned.arcs = std::move(core.turned);
    }

    marked_graph(std::vector< marked_edge< Length > > links,
        std::size_t vertex_count, bool is_directed, work_pool& pool)
        : directed(is_directed)
    {
        if (directed)
            keep_cyclic(links, vertex_count, pool);
        // A row keeps the order of the list.
        step_counter steps(pool);
        const auto shorter = [&](const auto& a, const auto& b)
        {
            steps.add(1);
            return a.length < b.length;
        };
        if (!std::is_sorted(links.begin(), links.end(), shorter))
            std::stable_sort(links.begin(), links.end(), shorter);
        forward = rows(links, vertex_count,
            directed ? orientation::forward : orientation::both, pool);
        if (directed)
            m_turned = rows(links, vertex_count, orientation::backward, pool);
    }

    const marked_rows< Length >& backward() const
    {
        return directed ? m_turned : forward;
    }

    bool directed;
    marked_rows< Length > forward;

private:
    static compact_graph< Length > unmarked_rows(
        const std::vector< marked_edge< Length > >& links,
        std::size_t vertex_count, orientation way, work_pool& pool)
    {
        edge_list< Length > list;
        list.vertex_count = vertex_count;
        step_counter steps(pool);
        for (const marked_edge< Length >& link : links)
        {
            steps.add(1);
            list.append(link.from, link.to, link.length);
        }
        return girth_detail::build_rows(
            list, way, pool, [](const Length&) { return true; });
    }

    static void keep_cyclic(std::vector< marked_edge< Length > >& links,
        std::size_t vertex_count, work_pool& pool)
    {
        const compact_graph< Length > g
            = unmarked_rows(links, vertex_count, orientation::forward, pool);
        const cyclic_components< Length > component(g, true, pool);
        links.erase(std::remove_if(links.begin(), links.end(),
                        [&](const marked_edge< Length >& link)
                        {
                            return component[link.from] == no_vertex
                                || component[link.from] != component[link.to];
                        }),
            links.end());
    }

    static marked_rows< Length > rows(
        const std::vector< marked_edge< Length > >& links,
        std::size_t vertex_count, orientation way, work_pool& pool)
    {
        marked_rows< Length > g;
        g.arcs = unmarked_rows(links, vertex_count, way, pool);
        g.marks.resize(g.arcs.arc_count());
        buffer< arc_id > next;
        pool.fill(
            next, vertex_count, [&](std::size_t v) { return g.arcs.begin(v); });
        step_counter steps(pool);
        for (const marked_edge< Length >& link : links)
        {
            steps.add(1);
            if (way != orientation::backward)
                g.marks[next[link.from]++] = link.mark;
            if (way != orientation::forward)
                g.marks[next[link.to]++] = link.mark;
        }
        return g;
    }

    marked_rows< Length > m_turned;
};

// A vertex of a closed walk, and the edge by which the walk leaves it.
template < class Length >
struct walk_step
{
    vertex_id vertex;
    Length length;
    mark_bits mark;
};

// A closed walk falls apart into cycles. If its marks do not cancel, neither do
// those of one of them, which this returns in the caller's numbering.
template < class Length >
cycle< Length > marked_cycle_in(const std::vector< walk_step< Length > >& walk,
    const buffer< vertex_id >& origins)
{
    // The walk so far without its cycles, which have all cancelled.
    std::vector< walk_step< Length > > path;
    std::unordered_map< vertex_id, std::size_t > places;
    for (std::size_t i = 0;; ++i)
    {
        BOOST_ASSERT(i <= walk.size());
        const walk_step< Length >& step = walk[i % walk.size()];
        const std::size_t first
            = places.emplace(step.vertex, path.size()).first->second;
        cycle< Length > found;
        std::vector< Length > lengths;
        mark_bits marks = 0;
        for (std::size_t place = first; place < path.size(); ++place)
        {
            found.vertices.push_back(origins[path[place].vertex]);
            lengths.push_back(path[place].length);
            marks ^= path[place].mark;
            if (place != first)
                places.erase(path[place].vertex);
        }
        if (marks != 0)
        {
            found.length = cycle_length< Length >()(lengths);
            return found;
        }
        path.resize(first);
        path.push_back(step);
    }
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_MARKED_GRAPH_HPP
