// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_MARKED_BALL_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_MARKED_BALL_HPP

#include <boost/graph/girth/detail/cluster_or_cycle/cluster_or_cycle.hpp>

#include <array>

namespace boost
{
namespace girth_detail
{

// The shortest walks from a root. A vertex keeps two, whose marks differ: if
// any walk to it fails to cancel with a given way back, one of these does.
template < class Length >
class marked_ball
{
public:
    static constexpr std::size_t none = ~std::size_t(0);

    struct walk
    {
        Length length;
        // No marked cycle that starts so is shorter.
        Length floor;
        mark_bits marks;
        // The walk that it extends, and by which arc. Walk 0 is the empty one.
        std::size_t parent;
        arc_id arc;
        vertex_id vertex;
    };

    marked_ball(
        const compact_graph< Length >& g, const buffer< vertex_id >& ranks)
        : m_graph(g)
        , m_ranks(ranks)
        , m_best(g.vertex_count(), no_walks())
    {
    }

    const compact_graph< Length >& graph() const { return m_graph; }
    std::size_t size() const { return m_walks.size(); }
    const walk& operator[](std::size_t id) const { return m_walks[id]; }

    // The shorter first. Either may be `none`.
    const std::array< std::size_t, 2 >& walks_to(vertex_id v) const
    {
        return m_best[v];
    }

    bool is_current(std::size_t id) const
    {
        const auto& best = m_best[m_walks[id].vertex];
        return best[0] == id || best[1] == id;
    }

    // The floor of a walk after one more arc: the edges that it is sure to have
    // were counted as the shortest there are.
    Length floor_after(const walk& from, const Length& length) const
    {
        return girth_detail::add(from.floor, Length(length - m_graph.shortest));
    }

    // Finds the walks shorter than `radius` whose floor is below `bound`. Calls
    // on_pair(a, b) when a vertex has a new pair, which may lower those two.
    template < class OnPair >
    void grow(vertex_id root, const Length& floor, const Length& radius,
        const Length& bound, step_counter& steps, OnPair on_pair)
    {
        for (const walk& old : m_walks)
            m_best[old.vertex] = no_walks();
        m_walks.assign(1, { Length(0), floor, 0, 0, 0, root });
        m_best[root][0] = 0;
        m_heap.clear();
        m_heap.push({ Length(0), 0 });
        m_uses_heap = !suits_breadth_first(floor, bound);
        for (std::size_t next = 0, fetched = 0;
             m_uses_heap ? !m_heap.empty() : next < m_walks.size(); ++next)
        {
            const std::size_t id = m_uses_heap ? pop() : next;
            if (!can_go_on(m_walks[id].length, radius))
                continue;
            for (; !m_uses_heap
                 && fetched < (std::min)(m_walks.size(), id + rows_ahead);
                 ++fetched)
                m_graph.prefetch_first_arc(m_walks[fetched].vertex);
            if (is_current(id))
                extend(id, radius, bound, steps, on_pair);
        }
    }

private:
    static constexpr std::size_t rows_ahead = 16;
    static constexpr std::size_t steps_for_a_row = 4;
    static std::array< std::size_t, 2 > no_walks()
    {
        return { { none, none } };
    }

    // Where there is little slack, fewer edges nearly always make a shorter
    // walk. One that is bettered later is just extended again.
    bool suits_breadth_first(const Length& floor, const Length& bound) const
    {
        const compact_graph< Length >& g = m_graph;
        return g.has_equal_lengths()
            || bound
            < girth_detail::add(floor, girth_detail::times(g.shortest, 3));
    }

    bool can_go_on(const Length& length, const Length& radius) const
    {
        return girth_detail::add(length, m_graph.shortest) < radius;
    }

    std::size_t pop()
    {
        const std::size_t id = m_heap.top().second;
        m_heap.pop();
        return id;
    }

    template < class OnPair >
    void extend(std::size_t id, const Length& radius, const Length& bound,
        step_counter& steps, OnPair& on_pair)
    {
        const compact_graph< Length >& g = m_graph;
        const walk from = m_walks[id];
        const vertex_id least_rank = m_ranks[m_walks[0].vertex];
        arc_id arc = g.begin(from.vertex);
        for (; arc < g.end(from.vertex); ++arc)
        {
            const Length length = g.length(arc);
            const walk longer { girth_detail::add(from.length, length),
                floor_after(from, length), from.marks ^ m_graph.mark(arc), id,
                arc, g.targets[arc] };
            if (!(longer.length < radius && longer.floor < bound))
                break;
            if (m_ranks[longer.vertex] < least_rank || !keep(longer))
                continue;
            girth_detail::prefetch(&g.offsets[longer.vertex]);
            if (m_uses_heap && can_go_on(longer.length, radius))
                m_heap.push({ longer.length, m_walks.size() - 1 });
            const auto& best = m_best[longer.vertex];
            if (best[1] != none)
                on_pair(best[0], best[1]);
        }
        steps.add(steps_for_a_row + 2 * (arc - g.begin(from.vertex)));
    }

    bool keep(const walk& found)
    {
        auto& best = m_best[found.vertex];
        const auto beats = [&](std::size_t other)
        { return other == none || found.length < m_walks[other].length; };
        const bool is_other_kind
            = best[0] != none && m_walks[best[0]].marks != found.marks;
        if (beats(best[0]))
        {
            if (is_other_kind)
                best[1] = best[0];
            best[0] = m_walks.size();
        }
        else if (is_other_kind && beats(best[1]))
            best[1] = m_walks.size();
        else
            return false;
        m_walks.push_back(found);
        return true;
    }

    const compact_graph< Length >& m_graph;
    const buffer< vertex_id >& m_ranks;
    std::vector< std::array< std::size_t, 2 > > m_best;
    std::vector< walk > m_walks;
    min_heap< std::pair< Length, std::size_t > > m_heap;
    bool m_uses_heap = false;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_MARKED_BALL_HPP
