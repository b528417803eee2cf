// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_LENGTH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_LENGTH_HPP

#include <boost/graph/girth/detail/support/buffer.hpp>

#include <limits>
#include <numeric>
#include <type_traits>

namespace boost
{
namespace girth_detail
{

template < class T >
using is_machine_integer = bool_constant< std::is_integral< T >::value
    && sizeof(T) <= sizeof(std::uint64_t) >;

// The type in which a result gives the sum of such weights.
template < class Weight >
using sum_t = std::conditional_t< is_machine_integer< Weight >::value,
    std::conditional_t< std::is_signed< Weight >::value, std::int64_t,
        std::uint64_t >,
    std::conditional_t< std::is_same< Weight, float >::value, double,
        Weight > >;

// The type that the searches compute in. Lengths are never negative, so one
// instantiation serves all built-in integers.
template < class Sum >
using length_t = std::conditional_t< is_machine_integer< Sum >::value,
    std::uint64_t, Sum >;

// Types whose sums would wrap or throw past a maximum.
template < class Length >
using saturates = bool_constant< std::numeric_limits< Length >::is_bounded
    && !std::numeric_limits< Length >::has_infinity >;

template < class Length >
Length add(const Length& a, const Length& b, std::true_type /*saturates*/)
{
    const Length most = (std::numeric_limits< Length >::max)();
    return Length(most - b) < a ? most : Length(a + b);
}

template < class Length >
Length add(const Length& a, const Length& b, std::false_type /*saturates*/)
{
    return a + b;
}

template < class Length >
Length add(const Length& a, const Length& b)
{
    return girth_detail::add(a, b, saturates< Length >());
}

template < class Length >
Length add(const Length& a, const Length& b, const Length& c)
{
    return girth_detail::add(girth_detail::add(a, b), c);
}

// An unsigned Length holds a negative weight modulo 2^64.
template < class Length >
Length with_sign(const Length& x, bool is_negative)
{
    return is_negative ? Length(Length(0) - x) : x;
}

// a - b, or zero where that would be negative.
template < class Length >
Length excess(const Length& a, const Length& b)
{
    return b < a ? Length(a - b) : Length(0);
}

template < class Length >
bool is_infinite(const Length& x)
{
    return std::numeric_limits< Length >::has_infinity
        && x == std::numeric_limits< Length >::infinity();
}

// The r for which d < r means the same as 2d < x.
template < class Length >
Length half_up(const Length& x)
{
    if (girth_detail::is_infinite(x))
        return x;
    // Integers round down, and denormals either way.
    const Length half = x / Length(2);
    return (std::max)(half, Length(x - half));
}

// Summed one at a time, to round as a cycle of equal edges does.
template < class Length >
Length times(const Length& x, int count)
{
    Length sum(0);
    for (int i = 0; i < count; ++i)
        sum = girth_detail::add(sum, x);
    return sum;
}

// Asks no more of Length than to be made from an int.
template < class Length >
Length from_integer(std::uintmax_t value)
{
    const int base = 1 << 14;
    Length low(static_cast< int >(value % base));
    if (value < base)
        return low;
    return girth_detail::from_integer< Length >(value / base) * Length(base)
        + low;
}

// 3x / 4k, the least girth that the theorem allows beside a cycle of length x.
// Integers round up, since the girth is one.
template < class Length >
Length theorem_lower_bound(const Length& x, int k)
{
    const Length three(3);
    const Length divisor(4 * k);
    if (std::numeric_limits< Length >::is_integer)
    {
        const Length whole = x / divisor;
        const Length rest = x - whole * divisor;
        return whole * three + (rest * three + divisor - Length(1)) / divisor;
    }
    const Length tripled = x * three;
    return girth_detail::is_infinite(tripled) ? Length(x / divisor * three)
                                              : Length(tripled / divisor);
}

template < class T >
using has_greatest = bool_constant< std::numeric_limits< T >::is_bounded
    || std::numeric_limits< T >::has_infinity >;

// A whole number that is at least x, and at most 2x + 1. Sums of these do not
// pile up denominators.
template < class Length >
Length whole_above(const Length& x)
{
    Length whole = std::numeric_limits< Length >::is_integer ? x : Length(1);
    while (whole < x)
        whole = Length(whole + whole);
    return whole;
}

// What a result shows in place of infinity, for a type with a limit.
template < class T >
T greatest()
{
    return std::numeric_limits< T >::has_infinity
        ? std::numeric_limits< T >::infinity()
        : (std::numeric_limits< T >::max)();
}

// Above every cycle length that Sum can report.
template < class Sum >
length_t< Sum > beyond_range()
{
    return girth_detail::add(
        length_t< Sum >(girth_detail::greatest< Sum >()), length_t< Sum >(1));
}

template < class Sum >
Sum to_sum(const length_t< Sum >& x)
{
    if (saturates< Sum >::value
        && length_t< Sum >(girth_detail::greatest< Sum >()) < x)
        return girth_detail::greatest< Sum >();
    return static_cast< Sum >(x);
}

// Sums the edges of a cycle. A type that rounds is summed lightest first, so
// that neither the start nor the sense of the cycle shows in the last bits.
template < class Length >
class cycle_length
{
public:
    Length operator()(const buffer< Length >& lengths)
    {
        if (std::numeric_limits< Length >::is_exact)
            return sum(lengths);
        m_sorted = lengths;
        std::sort(m_sorted.begin(), m_sorted.end());
        return sum(m_sorted);
    }

private:
    static Length sum(const buffer< Length >& lengths)
    {
        Length total(0);
        for (const Length& length : lengths)
            total = girth_detail::add(total, length);
        return total;
    }

    buffer< Length > m_sorted;
};

// The same for weights of either sign, whose total is known to fit.
template < class Length >
Length signed_sum(buffer< Length > weights)
{
    using wider = std::conditional_t< std::is_floating_point< Length >::value,
        long double, Length >;
    if (!std::numeric_limits< Length >::is_exact)
        girth_detail::heap_sort(weights.begin(), weights.end());
    const Length total
        = std::accumulate(weights.begin(), weights.end(), Length(0));
    // Only a partial sum has overflowed.
    return girth_detail::is_infinite(total)
            || girth_detail::is_infinite(Length(Length(0) - total))
        ? static_cast< Length >(
            std::accumulate(weights.begin(), weights.end(), wider(0)))
        : total;
}

// The most edges of this length, up to `cap`, whose sum passes fits(sum).
template < class Length, class Fits >
std::size_t most_edges(const Length& length, std::size_t cap, Fits fits)
{
    std::size_t count = 0;
    for (Length sum = length; count < cap && fits(sum);
         sum = girth_detail::add(sum, length))
        ++count;
    return count;
}

// The least length of a path, by its number of edges.
template < class Length >
class edge_multiples
{
public:
    edge_multiples(const Length& shortest, std::size_t vertex_count)
    {
        // A graph with longer cycles is too thin to gain by counting edges.
        const std::size_t most = (std::min)(vertex_count + 2, std::size_t(128));
        m_sums.reserve(most + 1);
        m_sums.emplace_back(0);
        while (m_sums.size() <= most)
            m_sums.push_back(girth_detail::add(m_sums.back(), shortest));
    }

    const Length& operator[](int edges) const { return m_sums[edges]; }

    // The fewest edges that are sure to add up to x, or 0 if that is too many.
    int edges_to_reach(const Length& x) const
    {
        if (m_sums.back() < x)
            return 0;
        return static_cast< int >(
            std::lower_bound(m_sums.begin(), m_sums.end(), x) - m_sums.begin());
    }

    // The least sum of a multiple of `period` edges that reaches x, or else x.
    Length round_up(const Length& x, std::size_t period) const
    {
        const auto edges = static_cast< std::size_t >(edges_to_reach(x));
        const std::size_t whole = (edges + period - 1) / period * period;
        return edges > 0 && whole < m_sums.size() ? m_sums[whole] : x;
    }

private:
    buffer< Length > m_sums;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_LENGTH_HPP
