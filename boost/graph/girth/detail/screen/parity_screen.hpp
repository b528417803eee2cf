// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_PARITY_SCREEN_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_PARITY_SCREEN_HPP

#include <boost/graph/girth/detail/screen/ranked_rows.hpp>

namespace boost
{
namespace girth_detail
{

// Shows that the odd cycles through a source have many edges. It searches
// breadth first, with one byte for each vertex. Only an edge within a level
// closes an odd cycle, so paths may meet.
class parity_screen
{
public:
    explicit parity_screen(const ranked_rows& rows)
        : m_rows(rows)
        , m_sides(rows.vertex_count(), 0)
        , m_queue(rows.vertex_count() + 1)
    {
    }

    // Whether every odd closed walk through the root and later vertices has at
    // least so many edges.
    bool proves(vertex_id root, int edges, step_counter& steps)
    {
        for (std::size_t i = 0; i < m_listed; ++i)
            m_sides[m_queue[i]] = 0;
        m_queue[0] = root;
        m_listed = 1;
        side here = 1;
        m_sides[root] = here;
        std::size_t first = 0;
        for (int across = 1; across < edges && first < m_listed; across += 2)
        {
            const std::size_t last = m_listed;
            const side met = across + 2 < edges
                ? list_next_level(first, here, steps)
                : look_within_level(first, steps);
            if ((met & here) != 0)
                return false;
            first = last;
            here ^= both_sides;
        }
        return true;
    }

private:
    // One bit for the even levels and one for the odd.
    using side = std::uint8_t;
    static constexpr side both_sides = 3;

    // Calls cross(v, first, last) for the row of each vertex of the level.
    template < class Cross >
    void for_each_row(std::size_t first, step_counter& steps, Cross cross)
    {
        const vertex_id* const queue = m_queue.data();
        const std::size_t last = m_listed;
        for (std::size_t i = first; i < last; ++i)
        {
            const auto row = m_rows.row(queue, i, last);
            cross(queue[i], row.first, row.second);
            steps.add(1
                + static_cast< std::size_t >(row.second - row.first)
                    / ranked_rows::arcs_in_a_step);
        }
    }

    // These two return the sides that the level's arcs lead to.

    side list_next_level(std::size_t first, side here, step_counter& steps)
    {
        side* const sides = m_sides.data();
        const vertex_id root = m_queue[0];
        const side beyond = here ^ both_sides;
        vertex_id* out = m_queue.data() + m_listed;
        side met = 0;
        for_each_row(first, steps,
            [&](vertex_id /*v*/, const vertex_id* at, const vertex_id* end)
            {
                // A copy that no store of a byte can be thought to change.
                vertex_id* next = out;
                side found = 0;
                for (; at != end && *at > root; ++at)
                {
                    const vertex_id w = *at;
                    const side old = sides[w];
                    sides[w] = old | beyond;
                    found |= old;
                    *next = w;
                    next += old == 0 ? 1 : 0;
                }
                out = next;
                met |= found;
            });
        m_listed = static_cast< std::size_t >(out - m_queue.data());
        return met;
    }

    // Each edge is seen from its lesser end alone.
    side look_within_level(std::size_t first, step_counter& steps)
    {
        const side* const sides = m_sides.data();
        side met = 0;
        for_each_row(first, steps,
            [&](vertex_id v, const vertex_id* at, const vertex_id* end)
            {
                side found = 0;
                for (; end - at >= 4 && at[0] > v; at += 4)
                    found |= sides[at[0]] | sides[at[1]] | sides[at[2]]
                        | sides[at[3]];
                for (; at != end && *at > v; ++at)
                    found |= sides[*at];
                met |= found;
            });
        return met;
    }

    const ranked_rows& m_rows;
    buffer< side > m_sides;
    buffer< vertex_id > m_queue;
    std::size_t m_listed = 0;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_PARITY_SCREEN_HPP
