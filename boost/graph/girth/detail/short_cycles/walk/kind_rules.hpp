// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_KIND_RULES_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_KIND_RULES_HPP

#include <boost/graph/girth/detail/short_cycles/space/cycle_space.hpp>

#include <memory>
#include <numeric>

namespace boost
{
namespace girth_detail
{

// Cuts a path off at its first chord, by counting each vertex's edges to it.
class chord_rules
{
public:
    template < class Length >
    explicit chord_rules(const cycle_space< Length >& space)
        : apply(space.options.chordless)
        , m_chords(space.chords)
        , m_origins(space.graph.forward.origins.data())
        , m_touches(space.chords.vertex_count(), 0)
    {
        // A loop is a chord of any longer cycle.
        for (const auto& e : space.edges.all)
            if (apply && e.from == e.to)
                m_touches[e.from] = too_many;
    }

    vertex_id touches(vertex_id v) const { return m_touches[m_origins[v]]; }

    // The vertex joins the path, or leaves it.
    void change(vertex_id v, int by)
    {
        const vertex_id origin = m_origins[v];
        for (arc_id arc = m_chords.begin(origin), last = m_chords.end(origin);
             arc < last; ++arc)
            m_touches[m_chords.target(arc)] += by;
    }

    // Whether a path that goes on to `next` could still end at one of these
    // without a chord: it, and a vertex before it, must be clear of the path.
    template < class Rows >
    bool spares_any(const buffer< vertex_id >& closers, const Rows& back,
        vertex_id root, vertex_id next)
    {
        if (m_spared != no_vertex && touches(m_spared) == 1
            && touches(m_before_spared) == 0)
            return true;
        for (const vertex_id v : closers)
            for (arc_id arc = back.begin(v);
                 touches(v) == 1 && arc < back.end(v); ++arc)
            {
                const vertex_id before = back.target(arc);
                if (before == next)
                    return true;
                if (before <= root || touches(before) != 0)
                    continue;
                m_spared = v;
                m_before_spared = before;
                return true;
            }
        return false;
    }

    void forget_spared() { m_spared = no_vertex; }

    bool apply;

private:
    static constexpr vertex_id too_many = 3;

    hop_rows m_chords;
    const vertex_id* m_origins;
    // By vertex of the caller's graph.
    buffer< vertex_id > m_touches;
    // The last pair that was clear, and mostly still is.
    vertex_id m_spared = no_vertex;
    vertex_id m_before_spared = 0;
};

// Cuts a path off where it has no way home with the marks that it still needs.
template < class Length >
class mark_rules
{
public:
    explicit mark_rules(const cycle_space< Length >& space)
        : m_space(space)
        , m_graph(space.graph.forward)
    {
        if (!space.prunes_by_marks)
            return;
        m_ranks.resize(m_graph.vertex_count());
        std::iota(m_ranks.begin(), m_ranks.end(), 0);
        m_home = std::make_unique< marked_ball< Length > >(
            space.graph.backward(), m_ranks);
    }

    void start(vertex_id root)
    {
        m_root = root;
        m_marks.assign(1, 0);
        m_is_prepared = false;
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
    bool admits(arc_id arc, const Length& length) const
    {
        return !m_home
            || !(m_space.window.reach() < girth_detail::add(length,
                     way_home(m_graph.targets[arc],
                         m_marks.back() ^ m_graph.mark(arc))));
    }

    void push(arc_id arc)
    {
        if (m_home)
            m_marks.push_back(m_marks.back() ^ m_graph.mark(arc));
    }

    void pop()
    {
        if (m_home)
            m_marks.pop_back();
    }

    // The arc is one of the root's backward row.
    bool closes(arc_id arc) const
    {
        return !m_home || m_marks.back() != m_space.graph.backward().mark(arc);
    }

private:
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
    // The XOR of the marks up to each vertex of the path.
    std::vector< mark_bits > m_marks;
    buffer< vertex_id > m_ranks;
    std::unique_ptr< marked_ball< Length > > m_home;
    Length m_radius {};
    vertex_id m_root = 0;
    bool m_is_prepared = false;
};

// The same for a search that never heeds marks.
struct no_mark_rules
{
    template < class Space >
    explicit no_mark_rules(const Space& /*space*/)
    {
    }

    static void start(vertex_id /*root*/) { }
    static void prepare(step_counter& /*steps*/) { }
    static bool widen(step_counter& /*steps*/) { return false; }
    static bool admits(arc_id /*arc*/, vertex_id /*edges*/) { return true; }
    static void push(arc_id /*arc*/) { }
    static void pop() { }
    static bool closes(arc_id /*arc*/) { return true; }
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_KIND_RULES_HPP
