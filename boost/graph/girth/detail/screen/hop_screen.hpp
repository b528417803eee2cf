// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_HOP_SCREEN_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_HOP_SCREEN_HPP

#include <boost/config.hpp>
#include <boost/graph/girth/detail/screen/ranked_rows.hpp>

namespace boost
{
namespace girth_detail
{

// Shows that the cycles through a source have many edges, whatever their
// lengths.
//
// On a graph of high girth nearly all the work is the last breadth-first level,
// where it is enough to see that no two paths meet. That takes one byte for
// each vertex, which stays in cache, and no parent, distance or queue. The loop
// waits on the rows, so vector gathers do not speed it up.
class hop_screen
{
public:
    explicit hop_screen(const ranked_rows& rows)
        : m_rows(rows)
        , m_marks(rows.vertex_count(), 0)
        , m_queue(1)
    {
    }

    // A number of edges that every cycle through the root and later vertices
    // has. It is at least `wanted`, unless the ball around the root holds some
    // cycle with fewer.
    template < class = void >
    int fewest_edges(
        vertex_id root, int wanted, bool bipartite, step_counter& steps)
    {
        start(root, steps);
        for (int depth = 0;; ++depth)
        {
            // No two paths of up to `depth` edges have met.
            const int proven = 2 * depth + (bipartite ? 2 : 1);
            if (m_crossed == m_listed || proven >= wanted)
                return (std::max)(proven, wanted);
            if (2 * depth + 2 == wanted)
                return cross_level< action::look >(depth, steps) ? wanted
                                                                 : proven;
            if (proven + 2 >= wanted)
                return cross_level< action::mark >(depth, steps) ? proven + 2
                                                                 : proven;
            if (!cross_level< action::list >(depth, steps))
                return proven;
        }
    }

private:
    using stamp = std::uint8_t;

    // What is done to the heads of a level's arcs. To look finds the edges
    // within the level; to mark finds shared heads too; to list goes on.
    enum class action
    {
        look,
        mark,
        list
    };

    static constexpr std::size_t steps_for_a_level = 4;

    void start(vertex_id root, step_counter& steps)
    {
        // Every 255th search erases the marks, and each counts its share.
        const std::size_t marks_in_a_step = 1 << 16;
        steps.add(m_marks.size() / marks_in_a_step);
        if (++m_now == 0)
        {
            std::fill(m_marks.begin(), m_marks.end(), 0);
            m_now = 1;
        }
        m_queue[0] = root;
        m_listed = 1;
        m_crossed = 0;
    }

    // Whether each row of the level meets no mark but its parent's.
    template < action Action >
    bool cross_level(int depth, step_counter& steps)
    {

        // The root is in no row's start.
        const std::size_t parents = depth < 2 ? 0 : 1;
        const std::size_t level_end = m_listed;

        const std::size_t block = 64;
        steps.add(steps_for_a_level);
        for (std::size_t i = m_crossed; i < level_end;)
        {
            const std::size_t first = i;
            const std::size_t last = (std::min)(level_end, first + block);
            std::size_t arcs = 0;
            bool is_tree = true;
            for (; i < last && is_tree; ++i)
            {
                const auto row = m_rows.row(m_queue.data(), i, level_end);
                is_tree = cross_row< Action >(row.first, row.second, arcs)
                    == parents;
            }
            m_crossed = i;

            steps.add(i - first + arcs / ranked_rows::arcs_in_a_step);
            if (!is_tree)
                return false;
        }
        return true;
    }

    // Returns the marks that it met, and adds the arcs that it took to `arcs`.
    template < action Action >
    BOOST_FORCEINLINE std::size_t cross_row(
        const vertex_id* first, const vertex_id* last, std::size_t& arcs)
    {
        const auto size = static_cast< std::size_t >(last - first);
        if (Action == action::list && m_queue.size() < m_listed + size)
            m_queue.resize((m_listed + size) / 2 * 3 + 1);
        stamp* const marks = m_marks.data();
        const stamp now = m_now;
        const vertex_id root = m_queue[0];
        vertex_id* out = m_queue.data() + m_listed;
        std::size_t met = 0;
        const auto visit = [&](vertex_id w)
        {
            const bool is_marked = marks[w] == now;
            if (Action != action::look)
                marks[w] = now;
            met += is_marked ? 1 : 0;
            if (Action != action::list)
                return;
            *out = w;
            out += is_marked ? 0 : 1;
        };
        const vertex_id* at = first;
        for (; last - at >= 4 && at[3] > root; at += 4)
        {
            visit(at[0]);
            visit(at[1]);
            visit(at[2]);
            visit(at[3]);
        }
        for (; at != last && *at > root; ++at)
            visit(*at);
        arcs += static_cast< std::size_t >(at - first);
        if (Action == action::list)
            m_listed = static_cast< std::size_t >(out - m_queue.data());
        return met;
    }

    const ranked_rows& m_rows;
    buffer< stamp > m_marks;
    stamp m_now = 0;
    // The inner vertices, level by level. The first m_crossed have had their
    // rows marked.
    buffer< vertex_id > m_queue;
    std::size_t m_listed = 0;
    std::size_t m_crossed = 0;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_HOP_SCREEN_HPP
