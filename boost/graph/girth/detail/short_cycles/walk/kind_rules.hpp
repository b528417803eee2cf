// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_KIND_RULES_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_KIND_RULES_HPP

#include <boost/graph/girth/detail/odd/odd.hpp>
#include <boost/graph/girth/detail/short_cycles/space/cycle_space.hpp>

#include <cstddef>
#include <memory>
#include <numeric>
#include <utility>
#include <vector>

namespace boost
{
namespace girth_detail
{

// What a path_search may do on top of keeping its path simple and short. These
// rules allow all.
struct any_cycle
{
    static bool start(vertex_id /*root*/) { return true; }
    static void prepare(step_counter& /*steps*/) { }
    static bool widen(step_counter& /*steps*/) { return false; }
    static void push(vertex_id /*v*/, arc_id /*arc*/) { }
    static void pop(vertex_id /*v*/) { }
    static bool closes(arc_id /*arc*/) { return true; }
    static bool forbids_chords() { return false; }
    static bool spares_any(
        const std::vector< vertex_id >& /*closers*/, vertex_id /*next*/)
    {
        return true;
    }

    template < class Distance >
    static bool admits(
        arc_id /*arc*/, const Distance& /*length*/, bool /*is_closer*/)
    {
        return true;
    }
};

// The rules for chordless, odd and marked cycles. They cut a path off at its
// first chord, and where it has no way home with the marks that it still needs.
template < class Length >
class kind_rules
{
public:
    explicit kind_rules(const cycle_space< Length >& space)
        : m_space(space)
        , m_graph(space.graph.forward)
        , m_touches(space.chords.vertex_count(), 0)
    {
        // A loop is a chord of any longer cycle.
        for (const auto& e : space.edges.all)
            if (forbids_chords() && e.from == e.to)
                m_touches[e.from] = too_many;
        if (!space.prunes_by_marks)
            return;
        m_ranks.resize(m_graph.vertex_count());
        std::iota(m_ranks.begin(), m_ranks.end(), 0);
        m_home = std::make_unique< marked_ball< Length > >(
            space.graph.backward(), m_ranks);
    }

    // Returns whether the root may lie on a wanted cycle.
    bool start(vertex_id root)
    {
        m_root = root;
        m_marks.assign(1, 0);
        m_is_prepared = false;
        const bool has_loop = forbids_chords() && touches(root) != 0;
        touch_neighbours(root, 1);
        return !has_loop;
    }

    void prepare(step_counter& steps)
    {
        if (!std::exchange(m_is_prepared, true))
            grow_home(girth_detail::half_up(m_space.window.reach()), steps);
    }

    // Returns whether it now knows more of the ways home.
    bool widen(step_counter& steps)
    {
        if (!m_home || !(m_radius < m_space.window.reach()))
            return false;
        grow_home(m_space.window.reach(), steps);
        return true;
    }

    // Whether the path may take this arc, and so come to this length.
    bool admits(arc_id arc, const Length& length, bool is_closer) const
    {
        const vertex_id w = m_graph.targets[arc];
        if (forbids_chords() && touches(w) != (is_closer ? 2U : 1U))
            return false;
        return !m_home
            || !(m_space.window.reach() < girth_detail::add(
                     length, way_home(w, m_marks.back() ^ m_graph.mark(arc))));
    }

    // Whether a path that goes on to `next` could still end at one of these
    // without a chord: it, and a vertex before it, must be clear of the path.
    bool spares_any(
        const std::vector< vertex_id >& closers, vertex_id next) const
    {
        if (!forbids_chords())
            return true;
        const compact_graph< Length >& back = m_space.graph.backward();
        for (const vertex_id v : closers)
            for (arc_id arc = back.begin(v);
                 touches(v) == 1 && arc < back.end(v); ++arc)
                if (back.targets[arc] == next
                    || (m_root < back.targets[arc]
                        && touches(back.targets[arc]) == 0))
                    return true;
        return false;
    }

    void push(vertex_id v, arc_id arc)
    {
        if (m_home)
            m_marks.push_back(m_marks.back() ^ m_graph.mark(arc));
        touch_neighbours(v, 1);
    }

    void pop(vertex_id v)
    {
        if (m_home)
            m_marks.pop_back();
        touch_neighbours(v, -1);
    }

    // The arc is one of the root's backward row.
    bool closes(arc_id arc) const
    {
        return !m_home || m_marks.back() != m_space.graph.backward().mark(arc);
    }

    bool forbids_chords() const { return m_space.options.chordless; }

private:
    static constexpr std::size_t too_many = 3;

    std::size_t touches(vertex_id v) const
    {
        return m_touches[m_graph.origins[v]];
    }

    void touch_neighbours(vertex_id v, int change)
    {
        if (!forbids_chords())
            return;
        const compact_graph< Length >& chords = m_space.chords;
        const vertex_id origin = m_graph.origins[v];
        for (arc_id arc = chords.begin(origin), last = chords.end(origin);
             arc < last; ++arc)
            m_touches[chords.targets[arc]] += change;
    }

    void grow_home(const Length& radius, step_counter& steps)
    {
        m_radius = radius;
        if (m_home)
            m_home->grow(m_root, Length(0), radius, m_space.window.infinity(),
                steps, [](std::size_t, std::size_t) {});
    }

    // At most the length of any walk home that does not cancel these marks.
    const Length& way_home(vertex_id v, mark_bits marks) const
    {
        for (const std::size_t id : m_home->walks_to(v))
            if (id != marked_ball< Length >::none
                && (*m_home)[id].marks != marks)
                return (*m_home)[id].length;
        return m_radius;
    }

    const cycle_space< Length >& m_space;
    const compact_graph< Length >& m_graph;
    // By vertex of the caller's graph: its edges to the path.
    std::vector< std::size_t > m_touches;
    // The XOR of the marks up to each vertex of the path.
    std::vector< mark_bits > m_marks;
    buffer< vertex_id > m_ranks;
    std::unique_ptr< marked_ball< Length > > m_home;
    Length m_radius {};
    vertex_id m_root = 0;
    bool m_is_prepared = false;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_KIND_RULES_HPP
