// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_EDGE_LENGTHS_HPP
#define BOOST_GRAPH_TOOL_EDGE_LENGTHS_HPP

#include "graph/decimal.hpp"

#include <algorithm>
#include <vector>

namespace girth_tool
{

// The edges' lengths as written. Whole numbers cost eight bytes each.
class edge_lengths
{
public:
    void push_back(const decimal& length, bool negative)
    {
        if (negative && !length.is_zero())
            store(m_signs, std::uint8_t(1));
        push_back(length);
    }

    void push_back(const decimal& length)
    {
        if (length.exponent != 0)
            store(m_exponents, static_cast< std::int16_t >(length.exponent));
        if (length.high != 0)
            store(m_highs, length.high);
        m_lows.push_back(length.low);
        m_scale = std::max(m_scale, -length.exponent);
        m_rounded = m_rounded || length.rounded;
    }

    // Without its sign.
    decimal operator[](std::size_t edge) const
    {
        return { m_lows[edge], edge < m_highs.size() ? m_highs[edge] : 0,
            edge < m_exponents.size() ? m_exponents[edge] : 0 };
    }

    bool is_negative(std::size_t edge) const
    {
        return edge < m_signs.size() && m_signs[edge] != 0;
    }

    bool has_negative() const { return !m_signs.empty(); }
    bool empty() const { return m_lows.empty(); }
    std::size_t size() const { return m_lows.size(); }

    // Every length times 10^scale is a whole number.
    int scale() const { return m_scale; }
    bool rounded() const { return m_rounded; }

    std::vector< double > to_doubles() const
    {
        std::vector< double > doubles(size());
        for (std::size_t edge = 0; edge < size(); ++edge)
        {
            const decimal length = (*this)[edge];
            const double plain = length.exponent == 0 && length.high == 0
                ? double(length.low)
                : to_double(length);
            doubles[edge] = is_negative(edge) ? -plain : plain;
        }
        return doubles;
    }

    // For copying it to another process.
    template < class Self, class Visit >
    static void for_each_part(Self& self, Visit& visit)
    {
        visit(self.m_lows);
        visit(self.m_highs);
        visit(self.m_exponents);
        visit(self.m_signs);
        visit(self.m_scale);
        visit(self.m_rounded);
    }

private:
    template < class T >
    void store(std::vector< T >& column, T value)
    {
        if (column.size() < size())
            column.resize(size());
        column.push_back(value);
    }

    std::vector< std::uint64_t > m_lows;
    // These end at their last entry that is not zero.
    std::vector< std::uint64_t > m_highs;
    std::vector< std::int16_t > m_exponents;
    std::vector< std::uint8_t > m_signs;
    int m_scale = 0;
    bool m_rounded = false;
};

} // namespace girth_tool

#endif
