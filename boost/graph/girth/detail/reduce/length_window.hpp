// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_LENGTH_WINDOW_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_LENGTH_WINDOW_HPP

#include <boost/graph/girth/detail/state/search_state.hpp>

#include <cmath>
#include <limits>
#include <type_traits>

namespace boost
{
namespace girth_detail
{

// A number of which every length is a multiple, so that no sum rounds. It is 0
// if there is none.
template < class Length >
Length exact_unit(const edge_list< Length >& /*list*/, work_pool& /*pool*/,
    std::false_type /*floating*/)
{
    return Length(std::numeric_limits< Length >::is_integer ? 1 : 0);
}

template < class Length >
Length exact_unit(const edge_list< Length >& list, work_pool& pool,
    std::true_type /*floating*/)
{
    // Two paths, and potentials at their ends.
    const Length most = 4 * Length(list.vertex_count) * list.longest;
    if (!std::isnormal(most) || !list.links.given.empty())
        return Length(list.longest == 0 && list.links.given.empty() ? 1 : 0);
    const Length least = std::ldexp(
        std::numeric_limits< Length >::epsilon(), std::ilogb(most));
    for (const Length unit : { (std::max)(least, Length(1)), least })
    {
        bool divides = true;
        list.for_each(pool,
            [&](const edge_array< Length >& edges, std::size_t i)
            {
                divides = divides
                    && std::floor(edges.length(i) / unit) * unit
                        == edges.length(i);
            });
        if (divides)
            return unit;
    }
    return 0;
}

// Which lengths of cycle are wanted. The searches prune by sums in the order of
// their paths, so where sums round they have to look a little further.
template < class Length >
class length_window
{
    using limits = std::numeric_limits< Length >;

public:
    length_window(
        const edge_list< Length >& list, const search_state< Length >& state)
        : m_infinity(state.infinity())
        , m_most_edges(list.vertex_count)
        , m_unit(girth_detail::exact_unit(
              list, state.pool(), std::is_floating_point< Length >()))
        , m_potential(list.greatest_potential)
    {
    }

    bool sums_round() const { return !limits::is_exact && m_unit == Length(0); }

    // Above x by as much as two orders of summing one cycle can differ.
    Length widened(const Length& x) const
    {
        if (!sums_round() || !limits::is_specialized || !(x < m_infinity))
            return x;
        const Length error = limits::epsilon()
            * girth_detail::from_integer< Length >(2 * m_most_edges + 2);
        return girth_detail::add(x, Length(x * error + m_potential * error));
    }

    void set_below(const Length& x)
    {
        set_up_to(x);
        m_has_limit_itself = false;
        if (Length(0) < m_unit && Length(0) < x && x < m_infinity)
            m_reach = multiple_below(x, std::is_floating_point< Length >());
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
    Length multiple_below(const Length& x, std::false_type /*floating*/) const
    {
        return x - m_unit;
    }

    Length multiple_below(const Length& x, std::true_type /*floating*/) const
    {
        return (std::min)(x, (std::ceil(x / m_unit) - 1) * m_unit);
    }

    Length m_infinity;
    std::size_t m_most_edges;
    Length m_unit;
    Length m_potential;
    Length m_limit {};
    bool m_has_limit_itself = false;
    Length m_reach {};
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_LENGTH_WINDOW_HPP
