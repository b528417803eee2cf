// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_WALK_COUNTER_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_WALK_COUNTER_HPP

#include <boost/graph/girth/detail/short_cycles/space/rooted_graph.hpp>
#include <boost/graph/girth/detail/support/counts.hpp>

namespace boost
{
namespace girth_detail
{

// Counts cycles of an undirected graph without visiting them. A closed walk
// that never turns straight back is a cycle if it has fewer than twice the
// girth's edges. Each is two half walks from different neighbours of the root,
// which meet in a vertex but not in an edge, and those need only be counted.
class walk_counter
{
public:
    walk_counter(const hop_rows& rows, std::size_t most_edges)
        : m_rows(rows)
        , m_most_edges(most_edges)
        , m_depth(most_edges / 2)
        , m_earlier(m_depth * rows.vertex_count(), 0)
        , m_next(rows.vertex_count(), 0)
        , m_touched(std::size_t(rows.vertex_count()) + 1)
    {
    }

    // By their edges: what the last run has found, even if it was stopped.
    const std::vector< std::uint64_t >& counts() const { return m_counts; }

    // Counts the cycles through the root that keep to the vertices from `least`
    // on.
    void run(vertex_id root, vertex_id least, step_counter& steps)
    {
        start(root, least);
        for_each_neighbour(root,
            [&](vertex_id branch)
            {
                const bool is_first = m_filled.empty();
                // The two edges at the root are part of neither half.
                this->spread(branch,
                    is_first ? m_depth - 1 : (m_most_edges - 1) / 2, steps);
                if (!is_first)
                    this->pair_with_earlier();
                this->add_to_earlier();
            });
    }

    // Makes counts()[k + 2] the number of closed walks of k edges from v that
    // never turn straight back, but perhaps at v. That takes one spread, and
    // not one for each neighbour.
    void count_closed_walks(vertex_id v, step_counter& steps)
    {
        start(no_vertex, 0);
        spread(v, (m_most_edges - 1) / 2, steps);
        add_to_earlier();
        pair_with_earlier();
    }

private:
    void start(vertex_id root, vertex_id least)
    {
        m_root = root;
        m_least = least;
        m_counts.assign(m_most_edges + 1, 0);
        for (const std::size_t place : m_filled)
            m_earlier[place] = 0;
        m_filled.clear();
        m_most_earlier = 0;
    }
    // Where walks of one length from the branch end.
    struct walk_end
    {
        std::uint64_t walks;
        vertex_id vertex;
        // Among the admitted vertices. Not known on the last level.
        vertex_id degree;
    };

    template < class Visit >
    void for_each_neighbour(vertex_id v, Visit visit) const
    {
        const vertex_id least = m_least;
        const vertex_id root = m_root;
        const arc_id last = m_rows.end(v);
        for (arc_id arc = m_rows.begin(v);
             arc < last && least <= m_rows.target(arc); ++arc)
            if (m_rows.target(arc) != root)
                visit(m_rows.target(arc));
    }

    template < class Visit >
    void for_each_end(std::size_t level, Visit visit)
    {
        for (std::size_t i = m_starts[level]; i < m_starts[level + 1]; ++i)
            visit(m_ends[i]);
    }

    void spread(vertex_id branch, std::size_t levels, step_counter& steps)
    {
        m_ends.assign(1, { 1, branch, 0 });
        m_starts.assign({ 0, 1 });
        for (std::size_t level = 0; level < levels; ++level)
            add_level_after(level, steps);
    }

    // All steps onward, less those that turn straight back.
    void add_level_after(std::size_t level, step_counter& steps)
    {
        std::size_t touched = 0;
        for_each_end(level,
            [&](walk_end& end)
            {
                const std::uint64_t walks = end.walks;
                vertex_id degree = 0;
                this->for_each_neighbour(end.vertex,
                    [&](vertex_id w)
                    {
                        m_touched[touched] = w;
                        touched += m_next[w] == 0 ? 1 : 0;
                        m_next[w] += walks;
                        ++degree;
                    });
                end.degree = degree;
                steps.add(1 + 2 * std::size_t(degree));
            });
        if (level > 0)
            for_each_end(level - 1,
                [&](const walk_end& end) {
                    m_next[end.vertex]
                        -= end.walks * (end.degree - (level > 1 ? 1 : 0));
                });
        std::size_t size = m_ends.size();
        m_ends.resize(size + touched);
        for (std::size_t i = 0; i < touched; ++i)
        {
            const vertex_id v = m_touched[i];
            m_ends[size] = { m_next[v], v, 0 };
            size += m_next[v] == 0 ? 0 : 1;
            m_next[v] = 0;
        }
        m_ends.resize(size);
        m_starts.push_back(size);
    }

    std::size_t place_of(vertex_id v, std::size_t level) const
    {
        return level * m_rows.vertex_count() + v;
    }

    // Pairs of a walk of this branch and one of an earlier, of a and b edges.
    std::uint64_t pairs_that_meet(std::size_t a, std::size_t b)
    {
        std::uint64_t pairs = 0;
        std::uint64_t walks = 0;
        for_each_end(a,
            [&](const walk_end& end)
            {
                walks += end.walks;
                pairs += end.walks * m_earlier[this->place_of(end.vertex, b)];
            });
        // If this fits, then so does the sum above.
        girth_detail::multiply_counts(walks, m_most_earlier);
        return pairs;
    }

    // By how many the pairs that end in the same edge exceed those of a - 1 and
    // b - 1 edges. It may wrap below zero, and the sum wraps back.
    std::uint64_t more_that_share_an_edge(std::size_t a, std::size_t b)
    {
        const std::uint64_t ways_back = (a > 1 ? 1 : 0) + (b > 1 ? 1 : 0);
        std::uint64_t pairs = 0;
        for_each_end(a - 1,
            [&](const walk_end& end)
            {
                pairs += end.walks * (end.degree - ways_back)
                    * m_earlier[this->place_of(end.vertex, b - 1)];
            });
        return pairs;
    }

    void pair_with_earlier()
    {
        for (const std::size_t shortest : { 3, 4 })
        {
            std::uint64_t sharing = 0;
            for (std::size_t edges = shortest; edges <= m_most_edges;
                 edges += 2)
            {
                const std::size_t a = (edges - 1) / 2;
                const std::size_t b = edges - 2 - a;
                if (b > 0)
                    sharing += more_that_share_an_edge(a, b);
                girth_detail::add_count(
                    m_counts[edges], pairs_that_meet(a, b) - sharing);
            }
        }
    }

    void add_to_earlier()
    {
        for (std::size_t level = 0; level < m_depth; ++level)
        {
            std::size_t filled = m_filled.size();
            std::uint64_t most = m_most_earlier;
            m_filled.resize(filled + m_starts[level + 1] - m_starts[level]);
            for_each_end(level,
                [&](const walk_end& end)
                {
                    const std::size_t place = this->place_of(end.vertex, level);
                    m_filled[filled] = place;
                    filled += m_earlier[place] == 0 ? 1 : 0;
                    m_earlier[place] += end.walks;
                    most = (std::max)(most, m_earlier[place]);
                });
            m_filled.resize(filled);
            m_most_earlier = most;
        }
    }

    hop_rows m_rows;
    std::size_t m_most_edges;
    // The walks of earlier branches, by vertex, for this many lengths from 0.
    std::size_t m_depth;
    std::vector< std::uint64_t > m_earlier;
    buffer< std::size_t > m_filled;
    std::uint64_t m_most_earlier = 0;
    // Those of the present branch, level after level.
    buffer< walk_end > m_ends;
    std::vector< std::size_t > m_starts;
    std::vector< std::uint64_t > m_next;
    buffer< vertex_id > m_touched;
    std::vector< std::uint64_t > m_counts;
    vertex_id m_root = 0;
    vertex_id m_least = 0;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_WALK_COUNTER_HPP
