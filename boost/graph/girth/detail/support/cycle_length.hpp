// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CYCLE_LENGTH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CYCLE_LENGTH_HPP

#include <boost/graph/girth/detail/support/length.hpp>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <vector>

namespace boost
{
namespace girth_detail
{

// Sums the edges of a cycle. A type that rounds is summed lightest first, so
// that neither the start nor the sense of the cycle shows in the last bits.
template < class Length >
class cycle_length
{
public:
    Length operator()(const std::vector< Length >& lengths)
    {
        if (std::numeric_limits< Length >::is_exact)
            return sum(lengths);
        m_sorted = lengths;
        std::sort(m_sorted.begin(), m_sorted.end());
        return sum(m_sorted);
    }

private:
    static Length sum(const std::vector< Length >& lengths)
    {
        Length total(0);
        for (const Length& length : lengths)
            total = girth_detail::add(total, length);
        return total;
    }

    std::vector< Length > m_sorted;
};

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

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_CYCLE_LENGTH_HPP
