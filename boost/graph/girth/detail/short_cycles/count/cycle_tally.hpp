// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CYCLE_TALLY_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CYCLE_TALLY_HPP

#include <boost/graph/girth/detail/state/batches.hpp>
#include <boost/graph/girth/detail/support/counts.hpp>

#include <map>

namespace boost
{
namespace girth_detail
{

// Numbers of cycles: by length and, if asked, by vertex of the caller's.
template < class Length >
class cycle_tally
{
public:
    // With no vertices, it counts by length alone.
    explicit cycle_tally(std::size_t vertex_count = 0)
        : by_vertex(vertex_count, 0)
    {
    }

    // Rising.
    std::vector< std::pair< Length, std::uint64_t > > by_length() const
    {
        std::vector< std::pair< Length, std::uint64_t > > rows;
        for (const auto& row : m_shares)
            if (row.first.second == 1)
                rows.emplace_back(row.first.first, row.second);
        return rows;
    }

    bool counts_vertices() const { return !by_vertex.empty(); }

    // Adds cycles * images / times. The fractions come out even in the end.
    void add_length(const Length& length, std::uint64_t cycles,
        std::uint64_t times = 1, std::uint64_t images = 1)
    {
        std::uint64_t whole
            = girth_detail::multiply_counts(cycles / times, images);
        if (cycles % times != 0)
        {
            std::uint64_t& fraction = m_shares[{ length, times }];
            fraction += cycles % times * images;
            girth_detail::add_count(whole, fraction / times);
            fraction %= times;
        }
        if (whole != 0)
            girth_detail::add_count(m_shares[{ length, 1 }], whole);
    }

    void add_vertex(vertex_id v, std::uint64_t cycles)
    {
        if (by_vertex[v] == 0 && cycles != 0)
            m_counted.push_back(v);
        girth_detail::add_count(by_vertex[v], cycles);
    }

    void forget_lengths() { m_shares.clear(); }

    // As pairs of a vertex and a number. no_vertex + times stands for the next
    // length.
    void move_to(payload< Length >& out)
    {
        for (const auto& row : m_shares)
        {
            out.lengths.push_back(row.first.first);
            out.numbers.insert(out.numbers.end(),
                { no_vertex + row.first.second, row.second });
        }
        for (const vertex_id v : m_counted)
            out.numbers.insert(
                out.numbers.end(), { v, std::exchange(by_vertex[v], 0) });
        m_shares.clear();
        m_counted.clear();
    }

    void add(const payload< Length >& in)
    {
        auto length = in.lengths.begin();
        for (std::size_t i = 0; i < in.numbers.size(); i += 2)
            if (in.numbers[i] > no_vertex)
                add_length(
                    *length++, in.numbers[i + 1], in.numbers[i] - no_vertex);
            else
                add_vertex(
                    static_cast< vertex_id >(in.numbers[i]), in.numbers[i + 1]);
    }

    std::vector< std::uint64_t > by_vertex;

private:
    // Numerators, by length and denominator.
    std::map< std::pair< Length, std::uint64_t >, std::uint64_t > m_shares;
    buffer< vertex_id > m_counted;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_CYCLE_TALLY_HPP
