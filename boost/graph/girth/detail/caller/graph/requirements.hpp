// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_REQUIREMENTS_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_REQUIREMENTS_HPP

#include <boost/graph/girth/options.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/property_map/property_map.hpp>

#include <tuple>
#include <type_traits>

namespace boost
{
namespace girth_detail
{

template < class Graph >
using vertex_t = typename graph_traits< Graph >::vertex_descriptor;
template < class Graph >
using edge_t = typename graph_traits< Graph >::edge_descriptor;

template < class Graph >
using lists_vertices = decltype(vertex_t< Graph >(
    *vertices(std::declval< const Graph& >()).first));

template < class Graph >
using lists_out_edges
    = decltype(target(*out_edges(std::declval< vertex_t< Graph > >(),
                          std::declval< const Graph& >())
                           .first,
        std::declval< const Graph& >()));

template < class Graph >
using is_directed_type
    = std::is_convertible< typename graph_traits< Graph >::directed_category,
        directed_tag >;

template < class WeightMap >
using weight_t
    = std::decay_t< typename property_traits< WeightMap >::value_type >;

template < class Graph, class WeightMap >
using reads_weights
    = decltype(weight_t< WeightMap >(get(std::declval< const WeightMap& >(),
        std::declval< const edge_t< Graph >& >())));

template < class T >
using does_arithmetic = decltype(bool(
    T(std::declval< T >() + T(0) - std::declval< T >() * T(1) / T(1))
    < std::declval< T >()));

template < class T >
using has_mapped_type = typename T::mapped_type;

template < class Graph, class T >
using takes_an_edge
    = decltype(std::declval< T& >()(std::declval< const edge_t< Graph >& >()));

// Stands in for weights that were refused, so that no other error follows.
struct refused_weights : static_property_map< double >
{
    template < class T >
    refused_weights(const T& /*weights*/)
        : static_property_map(1)
    {
    }
};

// Instantiated first, so that the compiler's first error is one of these.
template < class Graph, class WeightMap >
struct requirements
{
    static_assert(compiles< lists_vertices, Graph >::value,
        "The graph must model VertexListGraph: vertices(g) is missing.");
    static_assert(compiles< lists_out_edges, Graph >::value,
        "The graph must model IncidenceGraph: out_edges(v, g) or target(e, g) "
        "is missing.");

    static constexpr bool is_map
        = compiles< reads_weights, Graph, WeightMap >::value;
    static constexpr bool is_member
        = std::is_member_pointer< WeightMap >::value;
    static constexpr bool is_function
        = compiles< takes_an_edge, Graph, WeightMap >::value;
    static constexpr bool is_container
        = compiles< has_mapped_type, WeightMap >::value;
    static_assert(is_map || !is_member,
        "A member pointer is no weight map. Write get(&Edge::member, g).");
    static_assert(is_map || !is_function,
        "A function is no weight map. Write boost::make_function_property_map< "
        "Graph::edge_descriptor >(f).");
    static_assert(is_map || !is_container,
        "A container is no weight map. Write "
        "boost::make_assoc_property_map(container).");
    static_assert(is_map || is_member || is_function || is_container,
        "The weight map must be a readable property map from the graph's edge "
        "descriptors. For a vector, write "
        "boost::make_iterator_property_map(v.begin(), get(boost::edge_index, "
        "g)).");

    using map = std::conditional_t< is_map, WeightMap, refused_weights >;
    static constexpr bool holds_numbers
        = compiles< does_arithmetic, weight_t< map > >::value
        && !std::is_enum< weight_t< map > >::value;
    static_assert(holds_numbers,
        "Weights must be ordered numbers: made from an int, with +, -, *, /, < "
        "and ==.");

    using weights = std::conditional_t< holds_numbers, map, refused_weights >;
    using sum = sum_t< weight_t< weights > >;
};

template < class T >
struct is_options : std::false_type
{
};

template < class... Types >
struct is_options< basic_options< Types... > > : std::true_type
{
};

template < class T >
using is_executor = compiles< executor_calls, T >;

template < class T >
using may_be_map = bool_constant< !is_options< T >::value
    && !is_executor< T >::value && !std::is_arithmetic< T >::value >;

// Tells the overloads' optional arguments apart.
template < class Options, class Map = no_map, class SecondMap = no_map >
using if_arguments = std::enable_if_t< is_options< Options >::value
        && may_be_map< Map >::value && may_be_map< SecondMap >::value,
    int >;

// What is wrong with the arguments after the graph.
template < bool TakesK, class... Arguments >
struct misuse
{
    static constexpr bool has_bare_executor = false;
    static constexpr bool has_early_k = false;
    static constexpr bool has_early_options = false;
};

template < bool TakesK, class First, class... Rest >
struct misuse< TakesK, First, Rest... >
{
    using rest = misuse< TakesK, Rest... >;
    using second
        = std::tuple_element_t< 0, std::tuple< Rest..., girth_options > >;

    static constexpr bool has_bare_executor
        = is_executor< First >::value || rest::has_bare_executor;
    static constexpr bool has_early_k = TakesK
        && std::is_arithmetic< First >::value && !is_options< second >::value
        && !is_executor< second >::value;
    static constexpr bool has_early_options
        = (is_options< First >::value && sizeof...(Rest) > 0)
        || rest::has_early_options;
};

template < class Misuse >
using if_misused = std::enable_if_t< Misuse::has_bare_executor
        || Misuse::has_early_k || Misuse::has_early_options,
    int >;

template < class Misuse >
void explain()
{
    static_assert(!Misuse::has_bare_executor,
        "An executor goes in the options. Write "
        "boost::girth_options().executor(x).");
    static_assert(Misuse::has_bare_executor || !Misuse::has_early_k,
        "The weight map comes before k. Write (g, weight, k).");
    static_assert(Misuse::has_bare_executor || Misuse::has_early_k
            || !Misuse::has_early_options,
        "The options come last. Write them after all other arguments.");
}

} // namespace girth_detail
} // namespace boost

// An overload that takes only wrong calls, and says what to write. Its result
// is of the usual kind, so that no other error follows.
#define BOOST_GRAPH_GIRTH_EXPLAIN_MISUSE(function, takes_k, ...)               \
    template < class Graph, class... Arguments,                                \
        class Misuse = girth_detail::misuse< takes_k, Arguments... >,          \
        girth_detail::if_misused< Misuse > = 0 >                               \
    __VA_ARGS__ function(const Graph& /*g*/, const Arguments&... /*wrong*/)    \
    {                                                                          \
        girth_detail::explain< Misuse >();                                     \
        return {};                                                             \
    }

#endif // BOOST_GRAPH_GIRTH_DETAIL_REQUIREMENTS_HPP
