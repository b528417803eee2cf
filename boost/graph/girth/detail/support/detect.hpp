// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_DETECT_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_DETECT_HPP

#include <boost/type_traits/detected_or.hpp>
#include <boost/type_traits/is_detected.hpp>

#include <type_traits>

namespace boost
{
namespace girth_detail
{

template < bool Value >
using bool_constant = std::integral_constant< bool, Value >;

// Whether Expression< Arguments... > is well formed.
template < template < class... > class Expression, class... Arguments >
using compiles
    = bool_constant< is_detected< Expression, Arguments... >::value >;

// Orders overloads: the highest preference that is viable wins.
template < int Rank >
struct preference : preference< Rank - 1 >
{
};
template <>
struct preference< 0 >
{
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_DETECT_HPP
