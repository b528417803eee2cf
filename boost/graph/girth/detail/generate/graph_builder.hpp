// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_GRAPH_BUILDER_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_GRAPH_BUILDER_HPP

#include <boost/graph/girth/detail/caller/graph/default_weights.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/throw_exception.hpp>

#include <stdexcept>
#include <string>
#include <type_traits>

namespace boost
{
namespace girth_detail
{

// Lets a construction that numbers its vertices write into any mutable graph.
template < class Graph >
class graph_builder
{
    using vertex = typename graph_traits< Graph >::vertex_descriptor;
    using edge = typename graph_traits< Graph >::edge_descriptor;
    using has_fixed_vertices = std::is_convertible<
        typename graph_traits< Graph >::traversal_category,
        adjacency_matrix_tag >;
    using has_weight = bool_constant< lists_weight<
        detected_or_t< void, declared_edge_properties, Graph > >::value >;

public:
    graph_builder(Graph& g, std::size_t vertex_count)
        : m_graph(g)
    {
        m_vertices.reserve(vertex_count);
        obtain_vertices(vertex_count, has_fixed_vertices());
    }

    void join(std::size_t u, std::size_t v)
    {
        const edge e = add_edge(m_vertices[u], m_vertices[v], m_graph).first;
        // Left at its default of 0, an interior weight would make the girth 0.
        girth_detail::compiled_if(has_weight(), m_graph,
            [&](auto& g) { put(get(edge_weight, g), e, 1); });
    }

private:
    void obtain_vertices(std::size_t count, std::false_type)
    {
        while (m_vertices.size() < count)
            m_vertices.push_back(add_vertex(m_graph));
    }

    // An adjacency_matrix declares add_vertex, but cannot grow.
    void obtain_vertices(std::size_t count, std::true_type)
    {
        if (num_vertices(m_graph) < count || num_edges(m_graph) != 0)
            BOOST_THROW_EXCEPTION(std::invalid_argument(
                "an adjacency matrix cannot grow: it must have no edges and at "
                "least "
                + std::to_string(count) + " vertices"));
        for (auto v = vertices(m_graph).first; m_vertices.size() < count; ++v)
            m_vertices.push_back(*v);
    }

    Graph& m_graph;
    std::vector< vertex > m_vertices;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_GRAPH_BUILDER_HPP
