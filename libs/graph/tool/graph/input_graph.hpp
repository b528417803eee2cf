// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_INPUT_GRAPH_HPP
#define BOOST_GRAPH_TOOL_INPUT_GRAPH_HPP

#include "graph/decimal.hpp"
#include "graph/vertex_names.hpp"

#include <functional>

namespace girth_tool
{

// The edges' lengths as written. Whole numbers cost eight bytes each.
class edge_lengths
{
public:
    void push_back(const decimal& length, bool negative = false)
    {
        if (negative && !length.is_zero())
            store(m_signs, std::uint8_t(1));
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

// What the format says about an edge's direction.
enum class edge_kind : std::uint8_t
{
    row, // nothing: "a b" and "b a" are two edges, or two arcs
    arc, // without --directed, it and its reverse are one edge
    undirected, // with --directed, two arcs
    symmetric // undirected, and its reverse is the same edge again
};

// A graph as the file gives it, loops and repeats included.
struct input_graph
{
    vertex_names names;
    std::vector< edge_ends > edges; // in the file's order
    std::vector< edge_kind > kinds;
    edge_lengths lengths; // empty if every edge counts 1
    std::vector< std::uint64_t > marks; // one for each edge, if asked for

    // Where the file's numbering of the edges jumps: an edge, and its number.
    std::vector< std::pair< std::size_t, std::uint64_t > > jumps;

    // Only in an error model: an edge as Stim writes it.
    std::function< std::string(std::size_t edge) > error_text;

    std::string format;
    std::string length_source; // such as: column 3, "length"
    text_list notes; // each choice that the user should check

    // Its place among all of the file's edges, from 1, with those left out.
    std::uint64_t number_of(std::size_t edge) const
    {
        const auto after = std::upper_bound(jumps.begin(), jumps.end(), edge,
            [](std::size_t wanted, const auto& jump)
            { return wanted < jump.first; });
        return after == jumps.begin()
            ? edge + 1
            : after[-1].second + (edge - after[-1].first);
    }

    // Of the next edge to be added.
    std::uint64_t next_number() const { return number_of(edges.size()); }

    void set_next_number(std::uint64_t number)
    {
        if (!jumps.empty() && jumps.back().first == edges.size())
            jumps.pop_back();
        if (number != next_number())
            jumps.emplace_back(edges.size(), number);
    }
};

using graph_consumer = std::function< void(input_graph&&) >;

inline std::uint64_t pair_key(std::uint32_t first, std::uint32_t second)
{
    return std::uint64_t(first) << 32 | second;
}

// Lists that should name each edge at both of its ends.
class two_way_lists
{
public:
    // Both ends must give the same length. Loops are passed over.
    void add(std::uint32_t vertex, std::uint32_t other, decimal length = {},
        bool negative = false)
    {
        for (; length.high == 0 && length.low != 0 && length.low % 10 == 0;
             length.low /= 10)
            ++length.exponent;
        const std::uint64_t hash
            = (length.high * golden_ratio + std::uint64_t(length.exponent))
                * golden_ratio
            + (negative ? ~length.low : length.low);
        if (vertex < other)
            m_ways[0].emplace_back(pair_key(vertex, other), hash);
        else if (other < vertex)
            m_ways[1].emplace_back(pair_key(other, vertex), hash);
    }

    std::size_t size() const { return m_ways[0].size() + m_ways[1].size(); }

    // An edge that only its source lists, if there is one.
    std::optional< edge_ends > find_one_sided()
    {
        auto& [upward, downward] = m_ways;
        for (auto& way : m_ways)
            std::sort(way.begin(), way.end());
        const auto [up, down] = std::mismatch(
            upward.begin(), upward.end(), downward.begin(), downward.end());
        if (up != upward.end() && (down == downward.end() || *up < *down))
            return { { std::uint32_t(up->first >> 32),
                std::uint32_t(up->first) } };
        if (down == downward.end())
            return std::nullopt;
        return { { std::uint32_t(down->first),
            std::uint32_t(down->first >> 32) } };
    }

private:
    // The ends, the lower one first, and a hash of the length.
    using listing = std::pair< std::uint64_t, std::uint64_t >;
    std::vector< listing > m_ways[2]; // from the lower end, and the higher
};

// Whether each edge has a reverse of the same length.
inline bool lists_both_ways(const input_graph& graph)
{
    std::uint64_t balance = 0;
    for (const auto& [source, target] : graph.edges)
        balance += std::uint64_t(source) - target;
    if (balance != 0)
        return false;

    two_way_lists lists;
    for (std::size_t edge = 0; edge < graph.edges.size(); ++edge)
        lists.add(graph.edges[edge].source, graph.edges[edge].target,
            graph.lengths.empty() ? decimal() : graph.lengths[edge],
            graph.lengths.is_negative(edge));
    return !lists.find_one_sided();
}

// Makes one vertex of labels that a program or a keyboard spelled in two ways
// (7 and 7.0; an accent composed or not; a no-break space), and notes those
// that only look alike (7 and 007; Rome and rome).
void reconcile_spellings(input_graph& graph);

} // namespace girth_tool

#endif
