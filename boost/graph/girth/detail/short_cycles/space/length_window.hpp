// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_LENGTH_WINDOW_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_LENGTH_WINDOW_HPP

#include <boost/graph/girth/detail/graph/edge_list.hpp>
#include <boost/graph/girth/detail/support/length.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <type_traits>

namespace boost
{
namespace girth_detail
{

// Which lengths of cycle are wanted. The searches prune by sums in the order of
// their paths, so where sums round they have to look a little further.
template < class Length >
class length_window
{
    using limits = std::numeric_limits< Length >;

public:
    length_window(const edge_list< Length >& list, const Length& infinity)
        : m_infinity(infinity)
        , m_most_edges(list.vertex_count)
        , m_is_whole(is_whole(list, std::is_floating_point< Length >()))
    {
    }

    bool sums_round() const { return !limits::is_exact && !m_is_whole; }

    // Above x by as much as two orders of summing one cycle can differ.
    Length widened(const Length& x) const
    {
        if (!sums_round() || !limits::is_specialized || !(x < m_infinity))
            return x;
        const Length error = limits::epsilon()
            * girth_detail::from_integer< Length >(2 * m_most_edges + 2);
        return girth_detail::add(x, Length(x * error));
    }

    void set_below(const Length& x)
    {
        set_up_to(x);
        m_has_limit_itself = false;
        if (m_is_whole && Length(0) < x && x < m_infinity)
            m_reach = whole_below(x, std::is_floating_point< Length >());
    }

    void set_up_to(const Length& x)
    {
        m_limit = x;
        m_has_limit_itself = x < m_infinity;
        m_reach = widened(x);
        if (!(m_reach < m_infinity))
            m_reach = girth_detail::is_infinite(m_infinity)
                ? (limits::max)()
                : Length(m_infinity - Length(1));
    }

    bool admits(const Length& x) const
    {
        return m_has_limit_itself ? !(m_limit < x) : x < m_limit;
    }

    // No part of a wanted cycle sums to more. It is less than infinity().
    const Length& reach() const { return m_reach; }
    const Length& infinity() const { return m_infinity; }

private:
    static bool is_whole(
        const edge_list< Length >& /*list*/, std::false_type /*floating*/)
    {
        return limits::is_integer;
    }

    // Small whole numbers add up without rounding, whatever their type.
    static bool is_whole(
        const edge_list< Length >& list, std::true_type /*floating*/)
    {
        for (const auto& link : list.links)
            if (std::floor(link.length) != link.length)
                return false;
        return list.longest * Length(list.vertex_count) * limits::epsilon() < 1;
    }

    static Length whole_below(const Length& x, std::false_type /*floating*/)
    {
        return x - Length(1);
    }

    static Length whole_below(const Length& x, std::true_type /*floating*/)
    {
        return std::ceil(x) - 1;
    }

    Length m_infinity;
    std::size_t m_most_edges;
    bool m_is_whole;
    Length m_limit {};
    bool m_has_limit_itself = false;
    Length m_reach {};
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_LENGTH_WINDOW_HPP
