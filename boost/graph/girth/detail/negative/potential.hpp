// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_POTENTIAL_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_POTENTIAL_HPP

#include <boost/graph/girth/detail/support/length.hpp>

#include <limits>
#include <type_traits>

namespace boost
{
namespace girth_detail
{

// How far below zero the shortest path to a vertex ends. It may leave the range
// of Length where no cycle does, so it is wider.
template < class Length, bool = saturates< Length >::value >
class potential
{
public:
    bool operator<(const potential& other) const
    {
        return m_depth < other.m_depth;
    }

    potential after(const Length& length, bool is_negative) const
    {
        potential next;
        next.m_depth
            = is_negative ? wide(m_depth + length) : wide(m_depth - length);
        return next;
    }

    // By how much this is above the other, as far as a Length can say.
    Length excess_over(const potential& other) const
    {
        const wide difference = girth_detail::excess(m_depth, other.m_depth);
        const Length most = (std::numeric_limits< Length >::max)();
        return std::is_floating_point< Length >::value && most < difference
            ? most
            : Length(difference);
    }

private:
    using wide = std::conditional_t< std::is_floating_point< Length >::value,
        long double, Length >;

    wide m_depth = wide(0);
};

// A number of times the type's maximum, and a rest that is less.
template < class Length >
class potential< Length, true >
{
public:
    bool operator<(const potential& other) const
    {
        return m_times != other.m_times ? m_times < other.m_times
                                        : m_rest < other.m_rest;
    }

    potential after(const Length& length, bool is_negative) const
    {
        // To subtract is to add the complement, and take away the maximum.
        const Length added = is_negative ? length : Length(most() - length);
        const Length room = most() - added;
        potential next;
        next.m_times
            = m_times + (m_rest < room ? 0 : 1) - (is_negative ? 0 : 1);
        next.m_rest
            = m_rest < room ? Length(m_rest + added) : Length(m_rest - room);
        return next;
    }

    Length excess_over(const potential& other) const
    {
        if (!(other < *this))
            return Length(0);
        if (m_times == other.m_times)
            return m_rest - other.m_rest;
        return m_times == other.m_times + 1
            ? girth_detail::add(m_rest, Length(most() - other.m_rest))
            : most();
    }

private:
    static Length most() { return (std::numeric_limits< Length >::max)(); }

    std::int64_t m_times = 0;
    Length m_rest = Length(0);
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_POTENTIAL_HPP
