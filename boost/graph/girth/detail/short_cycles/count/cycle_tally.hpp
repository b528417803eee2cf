// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CYCLE_TALLY_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CYCLE_TALLY_HPP

#include <boost/graph/girth/detail/short_cycles/space/checked_count.hpp>
#include <boost/graph/girth/detail/short_cycles/walk/edge_choices.hpp>
#include <boost/graph/girth/detail/state/chunk_outcome.hpp>
#include <boost/graph/girth/detail/support/buffer.hpp>

#include <cstddef>
#include <cstdint>
#include <map>
#include <vector>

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
        : m_by_vertex(vertex_count, 0)
    {
    }

    const std::map< Length, std::uint64_t >& by_length() const
    {
        return m_by_length;
    }
    const std::vector< std::uint64_t >& by_vertex() const
    {
        return m_by_vertex;
    }
    bool counts_vertices() const { return !m_by_vertex.empty(); }

    void add_length(const Length& length, std::uint64_t cycles)
    {
        if (cycles != 0)
            girth_detail::add_count(m_by_length[length], cycles);
    }

    void add_vertex(vertex_id v, std::uint64_t cycles)
    {
        if (m_by_vertex[v] == 0 && cycles != 0)
            m_counted.push_back(v);
        girth_detail::add_count(m_by_vertex[v], cycles);
    }

    void add(const chosen_cycle< Length >& found)
    {
        add_length(found.length, found.copies);
        if (counts_vertices())
            for (const vertex_id v : found.vertices)
                add_vertex(v, found.copies);
    }

    // As pairs of a vertex and a number. no_vertex stands for the next length.
    void move_to(payload< Length >& out)
    {
        for (const auto& row : m_by_length)
        {
            out.lengths.push_back(row.first);
            out.numbers.insert(out.numbers.end(), { no_vertex, row.second });
        }
        for (const vertex_id v : m_counted)
        {
            out.numbers.insert(out.numbers.end(), { v, m_by_vertex[v] });
            m_by_vertex[v] = 0;
        }
        m_by_length.clear();
        m_counted.clear();
    }

    void add(const payload< Length >& in)
    {
        auto length = in.lengths.begin();
        for (std::size_t i = 0; i < in.numbers.size(); i += 2)
            if (in.numbers[i] == no_vertex)
                add_length(*length++, in.numbers[i + 1]);
            else
                add_vertex(
                    static_cast< vertex_id >(in.numbers[i]), in.numbers[i + 1]);
    }

private:
    std::map< Length, std::uint64_t > m_by_length;
    std::vector< std::uint64_t > m_by_vertex;
    std::vector< vertex_id > m_counted;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_CYCLE_TALLY_HPP
