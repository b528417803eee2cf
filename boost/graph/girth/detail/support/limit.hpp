// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_LIMIT_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_LIMIT_HPP

#include <boost/graph/girth/detail/support/errors.hpp>
#include <boost/graph/girth/detail/support/length.hpp>
#include <boost/optional/optional.hpp>

#include <cmath>
#include <limits>
#include <type_traits>

namespace boost
{
namespace girth_detail
{

template < class T >
using is_machine_number = bool_constant< is_machine_integer< T >::value
    || std::is_floating_point< T >::value >;

template < class T >
bool is_nan(const T& x)
{
    return !(x == x); // NOLINT(misc-redundant-expression)
}

template < class T >
void check_limit(const T& x)
{
    if (girth_detail::is_nan(x))
        girth_detail::fail(fault::invalid_argument,
            { "girth_options::below: the limit is NaN" });
}

// A Multiprecision expression refers to its operands, so its value is stored.
template < class T >
using expression_result = typename T::result_type;
template < class T >
using evaluated_t = detected_or_t< T, expression_result, T >;

// The argument of below(), from any built-in number and without loss. It is
// rounded up to the length type, so below(2.5) still admits a length of 2.
class machine_limit
{
public:
    machine_limit() = default;

    template < class T,
        std::enable_if_t< is_machine_number< T >::value, int > = 0 >
    machine_limit(T x)
    {
        girth_detail::check_limit(x);
        m_is_set = true;
        if (!(T(0) < x))
            x = T(0);
        m_real = static_cast< long double >(x);
        m_is_whole = std::is_integral< T >::value
            || (m_real < two_to_the_64() && std::floor(m_real) == m_real);
        if (m_is_whole)
            m_whole = static_cast< std::uint64_t >(x);
    }

    // Whether below() was called, if only with infinity.
    bool has_value() const { return m_is_set; }

    // Empty if no value of the type reaches the limit.
    template < class Length >
    optional< Length > as() const
    {
        if (std::isinf(m_real))
            return none;
        return convert< Length >(preference< 2 >());
    }

private:
    static long double two_to_the_64() { return std::ldexp(1.0L, 64); }

    template < class Length,
        std::enable_if_t< std::is_floating_point< Length >::value, int > = 0 >
    optional< Length > convert(preference< 2 > /*first*/) const
    {
        if (m_real > (std::numeric_limits< Length >::max)())
            return none;
        const auto nearest = static_cast< Length >(m_real);
        return nearest < m_real
            ? std::nextafter(nearest, girth_detail::greatest< Length >())
            : nearest;
    }

    template < class Length,
        std::enable_if_t< std::numeric_limits< Length >::is_specialized
                && std::is_constructible< Length, long double >::value,
            int > = 0 >
    optional< Length > convert(preference< 1 > /*second*/) const
    {
        using limits = std::numeric_limits< Length >;
        if (m_is_whole)
            return girth_detail::from_integer< Length >(m_whole);
        if (!limits::is_integer)
            return Length(m_real);
        const long double ceiling = std::ceil(m_real);
        if (limits::is_bounded && std::ilogb(ceiling) >= limits::digits)
            return none;
        return Length(ceiling);
    }

    template < class Length >
    optional< Length > convert(preference< 0 > /*last*/) const
    {
        if (!m_is_whole)
            girth_detail::fail(fault::invalid_argument,
                { "girth_options::below: the weight type cannot be made from a "
                  "floating-point number; give the limit in the weight type" });
        return girth_detail::from_integer< Length >(m_whole);
    }

    long double m_real = std::numeric_limits< long double >::infinity();
    std::uint64_t m_whole = 0;
    bool m_is_whole = false;
    bool m_is_set = false;
};

template < class Length >
optional< Length > limit_as(const machine_limit& limit)
{
    return limit.as< Length >();
}

template < class Length, class Limit >
optional< Length > limit_as(const optional< Limit >& limit)
{
    static_assert(std::is_convertible< Limit, Length >::value,
        "The argument of below() must be a built-in number or convert to the "
        "weight type.");
    if (!limit)
        return none;
    const Length& x = *limit;
    return Length(0) < x ? x : Length(0);
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_LIMIT_HPP
