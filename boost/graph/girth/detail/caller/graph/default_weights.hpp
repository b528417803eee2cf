// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_DEFAULT_WEIGHTS_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_DEFAULT_WEIGHTS_HPP

#include <boost/graph/girth/detail/support/compilation.hpp>
#include <boost/graph/properties.hpp>
#include <boost/property_map/property_map.hpp>

#include <type_traits>

namespace boost
{

template < class Graph, class EdgePredicate, class VertexPredicate >
class filtered_graph;
template < class BidirectionalGraph, class GraphRef >
class reverse_graph;

namespace girth_detail
{

template < class Graph >
using gets_edge_weight
    = decltype(get(edge_weight, std::declval< const Graph& >()));
template < class Graph >
using declared_edge_properties = typename Graph::edge_property_type;

template < class Graph >
using declared_edge_bundle = typename Graph::edge_bundled;

template < class Properties >
struct lists_weight
    : bool_constant< lookup_one_property< Properties, edge_weight_t >::found >
{
};

template <>
struct lists_weight< void > : std::false_type
{
};

// The graph that an adaptor wraps, else void. Overloads, unlike
// specialisations, also match a class derived from the adaptor.
template < class Graph, class EdgePredicate, class VertexPredicate >
std::remove_const_t< Graph >* wrapped_graph(
    const filtered_graph< Graph, EdgePredicate, VertexPredicate >*);
template < class Graph, class GraphRef >
std::remove_const_t< Graph >* wrapped_graph(
    const reverse_graph< Graph, GraphRef >*);
void* wrapped_graph(const void*);

template < class Graph >
using wrapped_t = std::remove_pointer_t< decltype(girth_detail::wrapped_graph(
    std::declval< const Graph* >())) >;

// Asking a Boost graph for a map that it lacks is a hard error. So adaptors are
// unwrapped, and a graph that lists its edge properties is judged by the list.
// A compressed_sparse_row_graph keeps that list as its bundle.
template < class Graph, class Wrapped = wrapped_t< Graph >,
    bool = compiles< declared_edge_properties, Graph >::value >
struct has_interior_weights : has_interior_weights< Wrapped >
{
};

template < class Graph >
struct has_interior_weights< Graph, void, false >
    : compiles< gets_edge_weight, Graph >
{
};

template < class Graph >
struct has_interior_weights< Graph, void, true >
    : bool_constant< lists_weight< declared_edge_properties< Graph > >::value
          || lists_weight<
              detected_or_t< void, declared_edge_bundle, Graph > >::value >
{
};

template < class Graph >
auto default_weights(const Graph& g, std::true_type /*interior*/)
{
    return get(edge_weight, g);
}

template < class Graph >
static_property_map< int > default_weights(
    const Graph& /*g*/, std::false_type /*interior*/)
{
    return { 1 };
}

// The interior edge_weight, or else 1 for every edge.
template < class Graph >
auto default_weights(const Graph& g)
{
    return girth_detail::default_weights(
        g, bool_constant< has_interior_weights< Graph >::value >());
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_DEFAULT_WEIGHTS_HPP
