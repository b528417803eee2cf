// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_OBSERVER_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_OBSERVER_HPP

#include <boost/graph/girth/detail/graph/edge_list.hpp>
#include <boost/graph/girth/detail/support/buffer.hpp>
#include <boost/graph/girth/detail/support/compilation.hpp>
#include <boost/graph/girth/events.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace girth_detail
{

// Vertices are in the numbering of the caller's whole graph.
template < class Length >
struct cycle
{
    std::vector< vertex_id > vertices;
    Length length {};
};

// One of the cycles of a list, down to the choice among parallel edges.
template < class Length >
struct chosen_cycle
{
    const std::vector< vertex_id >& vertices;
    // Of the edge that leaves each vertex.
    const std::vector< edge_choice >& edges;
    Length length;
    // How many cycles it stands for.
    std::uint64_t copies;
};

template < class Length >
using cycle_sink = function_ref< void(const chosen_cycle< Length >&) >;

// The visitor as the searches see it, free of the caller's types. They hold a
// null pointer in place of the default visitor.
template < class Length >
class observer
{
public:
    // Whether the events inside a cluster are wanted. Call it before them.
    virtual bool begin_tracing() = 0;
    virtual bool traces_skipped_edges() const = 0;
    virtual bool hears_cycles() const = 0;

    virtual void assign_level(vertex_id v, std::size_t level) = 0;
    virtual void improve_cycle(const cycle< Length >& found) = 0;
    virtual void report_progress(const girth_progress< Length >& progress) = 0;
    virtual void start_cluster(vertex_id center, std::size_t level) = 0;
    virtual void examine_edge(vertex_id from, vertex_id to, vertex_id center)
        = 0;
    virtual void discover_vertex(
        vertex_id v, vertex_id center, const Length& distance)
        = 0;
    virtual void query_tree(vertex_id v, vertex_id center, std::size_t skipped)
        = 0;
    virtual void skip_edge(vertex_id from, vertex_id to, vertex_id center) = 0;
    virtual void finish_cluster(
        vertex_id center, const girth_cluster_summary& summary)
        = 0;
    virtual void start_search(vertex_id start) = 0;
    virtual void finish_search(vertex_id start, std::size_t steps) = 0;
    virtual void discover_cycle(const cycle< Length >& found) = 0;

    observer() = default;
    observer(const observer&) = delete;
    observer& operator=(const observer&) = delete;
    virtual ~observer() = default;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_OBSERVER_HPP
