// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_EDGE_MULTIPLES_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_EDGE_MULTIPLES_HPP

#include <boost/graph/girth/detail/support/length.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost
{
namespace girth_detail
{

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
    std::vector< Length > m_sums;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_EDGE_MULTIPLES_HPP
