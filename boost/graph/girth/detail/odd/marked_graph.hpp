// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_MARKED_GRAPH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_MARKED_GRAPH_HPP

#include <boost/assert.hpp>
#include <boost/graph/girth/detail/reduce/core_graph.hpp>
#include <boost/optional/optional.hpp>

#include <unordered_map>

namespace boost
{
namespace girth_detail
{

// The links that could lie on a shorter cycle, in rows that have marks, are in
// order of length and may repeat a target. It uses up the list.
template < class Length >
core_graph< Length > marked_core(
    edge_list< Length >& list, const search_state< Length >& state)
{
    work_pool& pool = state.pool();
    const edge_array< Length >& links = list.links;
    step_counter steps(pool);
    optional< cyclic_components< Length > > component;
    if (list.directed)
        component.emplace(girth_detail::build_rows(
                              list, orientation::forward, pool, &state.bound()),
            connectivity::strong, pool);
    std::vector< std::size_t > order;
    for (const std::size_t i : pool.polled(links.size()))
        if (!(state.bound() < links.length(i))
            && (!component || component->join(links.from(i), links.to(i))))
            order.push_back(i);

    const auto shorter = [&](std::size_t a, std::size_t b)
    {
        steps.add(1);
        return links.length(a) < links.length(b);
    };
    if (!std::is_sorted(order.begin(), order.end(), shorter))
        std::stable_sort(order.begin(), order.end(), shorter);

    // A row keeps the order of the list.
    edge_list< Length > sorted;
    sorted.vertex_count = list.vertex_count;
    for (const std::size_t i : order)
    {
        steps.add(1);
        sorted.append(links.from(i), links.to(i), links.length(i));
        sorted.links.marks.push_back(links.mark(i));
    }
    list.links = {};
    const auto rows = [&](orientation way)
    {
        compact_graph< Length > g = girth_detail::build_rows(sorted, way, pool);
        girth_detail::attach_marks(
            g, sorted.links, sorted.links.marks, way, pool);
        return g;
    };
    core_graph< Length > core;
    core.directed = list.directed;
    core.forward = rows(girth_detail::orientation_of(list));
    if (list.directed)
        core.turned = rows(orientation::backward);
    return core;
}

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
        buffer< Length > lengths;
        mark_bits marks = 0;
        for (std::size_t place = first; place < path.size(); ++place)
        {
            found.vertices.push_back(origins[path[place].vertex]);
            found.marks.push_back(path[place].mark);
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
