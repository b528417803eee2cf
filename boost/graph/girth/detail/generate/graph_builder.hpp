// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_GRAPH_BUILDER_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_GRAPH_BUILDER_HPP

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/pending/property.hpp>
#include <boost/throw_exception.hpp>
#include <boost/type_traits/detected_or.hpp>

#include <cstddef>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace boost
{
namespace girth_detail
{

template < class Graph >
using declared_edge_properties = typename Graph::edge_property_type;

// Lets a construction that numbers its vertices write into any mutable graph.
template < class Graph >
class graph_builder
{
    using vertex = typename graph_traits< Graph >::vertex_descriptor;
    using edge = typename graph_traits< Graph >::edge_descriptor;
    using has_fixed_vertices = std::is_convertible<
        typename graph_traits< Graph >::traversal_category,
        adjacency_matrix_tag >;
    using has_weight = std::integral_constant< bool,
        lookup_one_property<
            detected_or_t< no_property, declared_edge_properties, Graph >,
            edge_weight_t >::found >;

public:
    graph_builder(Graph& g, std::size_t vertex_count)
        : m_graph(g)
    {
        m_vertices.reserve(vertex_count);
        obtain_vertices(vertex_count, has_fixed_vertices());
    }

    void join(std::size_t u, std::size_t v)
    {
        set_unit_weight(add_edge(m_vertices[u], m_vertices[v], m_graph).first,
            has_weight());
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

    // Left at its default of 0, an interior weight would make the girth 0.
    void set_unit_weight(const edge& e, std::true_type)
    {
        put(get(edge_weight, m_graph), e, 1);
    }

    void set_unit_weight(const edge&, std::false_type) { }

    Graph& m_graph;
    std::vector< vertex > m_vertices;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_GRAPH_BUILDER_HPP
