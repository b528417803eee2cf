// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_VISITOR_HPP
#define BOOST_GRAPH_GIRTH_VISITOR_HPP

#include <boost/graph/girth/detail/support/hide_macros.hpp>

#include <boost/concept/usage.hpp>
#include <boost/graph/girth/events.hpp>
#include <boost/graph/graph_traits.hpp>

#include <cstddef>
#include <type_traits>
#include <vector>

namespace boost
{
namespace girth_detail
{

// Returned by the costly events that a visitor has left alone, so that the
// searches can skip the work of reporting them.
struct unobserved
{
};

} // namespace girth_detail

// Derive from this and define the events you want. One visitor object serves
// all threads of a call. Events come in the caller's descriptors, and `g` is
// the caller's graph.
struct default_girth_visitor
{
    // On the calling thread, while no other event runs.

    template < class Vertex, class Graph >
    void assign_level(
        const Vertex& /*v*/, std::size_t /*level*/, const Graph& /*g*/) const
    {
    }

    // The best cycle so far has been replaced by this shorter one.
    template < class Vertex, class Length, class Graph >
    void improve_cycle(const std::vector< Vertex >& /*cycle*/,
        const Length& /*length*/, const Graph& /*g*/) const
    {
    }

    template < class Length, class Graph >
    void report_progress(
        const girth_progress< Length >& /*progress*/, const Graph& /*g*/) const
    {
    }

    // Concurrently, under a parallel executor. The events of one cluster or
    // search come in order on one thread, between its start and its finish.

    template < class Vertex, class Graph >
    void start_cluster(const Vertex& /*center*/, std::size_t /*level*/,
        const Graph& /*g*/) const
    {
    }

    // The edge has left the heap. It discovers a vertex or closes a cycle.
    template < class Edge, class Vertex, class Graph >
    girth_detail::unobserved examine_edge(
        const Edge& /*e*/, const Vertex& /*center*/, const Graph& /*g*/) const
    {
        return {};
    }

    // The center comes first, and distances never fall.
    template < class Vertex, class Length, class Graph >
    girth_detail::unobserved discover_vertex(const Vertex& /*v*/,
        const Vertex& /*center*/, const Length& /*distance*/,
        const Graph& /*g*/) const
    {
        return {};
    }

    // The priority search tree was asked for the next edge of v in the
    // cluster, and passed over `skipped` edges that leave it.
    template < class Vertex, class Graph >
    girth_detail::unobserved query_tree(const Vertex& /*v*/,
        const Vertex& /*center*/, std::size_t /*skipped*/,
        const Graph& /*g*/) const
    {
        return {};
    }

    // Follows query_tree, once for each edge that it passed over.
    template < class Edge, class Vertex, class Graph >
    girth_detail::unobserved skip_edge(
        const Edge& /*e*/, const Vertex& /*center*/, const Graph& /*g*/) const
    {
        return {};
    }

    template < class Vertex, class Graph >
    void finish_cluster(const Vertex& /*center*/,
        const girth_cluster_summary& /*summary*/, const Graph& /*g*/) const
    {
    }

    // One source of an exact or a local search.
    template < class Vertex, class Graph >
    void start_search(const Vertex& /*source*/, const Graph& /*g*/) const
    {
    }

    template < class Vertex, class Graph >
    void finish_search(const Vertex& /*source*/, std::size_t /*steps*/,
        const Graph& /*g*/) const
    {
    }

    // A cluster or a search has found a simple cycle.
    template < class Vertex, class Length, class Graph >
    girth_detail::unobserved discover_cycle(
        const std::vector< Vertex >& /*cycle*/, const Length& /*length*/,
        const Graph& /*g*/) const
    {
        return {};
    }
};

// For BOOST_CONCEPT_ASSERT. Length is the length_type of the result.
template < class Visitor, class Graph, class Length >
struct GirthVisitorConcept
{
    static_assert(std::is_base_of< default_girth_visitor, Visitor >::value,
        "A girth visitor must derive from boost::default_girth_visitor.");

    BOOST_CONCEPT_USAGE(GirthVisitorConcept)
    {
        const std::size_t count = 0;
        m_visitor.assign_level(m_vertex, count, m_graph);
        m_visitor.improve_cycle(m_cycle, m_length, m_graph);
        m_visitor.report_progress(m_progress, m_graph);
        m_visitor.start_cluster(m_vertex, count, m_graph);
        m_visitor.examine_edge(m_edge, m_vertex, m_graph);
        m_visitor.discover_vertex(m_vertex, m_vertex, m_length, m_graph);
        m_visitor.query_tree(m_vertex, m_vertex, count, m_graph);
        m_visitor.skip_edge(m_edge, m_vertex, m_graph);
        m_visitor.finish_cluster(m_vertex, girth_cluster_summary(), m_graph);
        m_visitor.start_search(m_vertex, m_graph);
        m_visitor.finish_search(m_vertex, count, m_graph);
        m_visitor.discover_cycle(m_cycle, m_length, m_graph);
    }

private:
    // Never constructed; declared so that the references need no initialiser.
    GirthVisitorConcept();

    using vertex = typename graph_traits< Graph >::vertex_descriptor;

    Visitor& m_visitor;
    const Graph& m_graph;
    const vertex& m_vertex;
    const typename graph_traits< Graph >::edge_descriptor& m_edge;
    const std::vector< vertex >& m_cycle;
    const Length& m_length;
    const girth_progress< Length >& m_progress;
};

} // namespace boost

#include <boost/graph/girth/detail/support/restore_macros.hpp>

#endif // BOOST_GRAPH_GIRTH_VISITOR_HPP
