// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_ARGUMENTS_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_ARGUMENTS_HPP

#include <boost/graph/girth/detail/support/any_executor.hpp>
#include <boost/graph/girth/detail/support/compilation.hpp>
#include <boost/graph/girth/options.hpp>

#include <tuple>
#include <type_traits>

namespace boost
{
namespace girth_detail
{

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

#endif // BOOST_GRAPH_GIRTH_DETAIL_ARGUMENTS_HPP
