// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_PATH_SEARCH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_PATH_SEARCH_HPP

#include <boost/graph/girth/detail/short_cycles/walk/distance_ball.hpp>
#include <boost/graph/girth/detail/short_cycles/walk/kind_rules.hpp>

namespace boost
{
namespace girth_detail
{

// Walks every cycle from a root among later vertices, depth first. A path goes
// on only while the distance back to the root leaves it room to close.
//
// A closer is a vertex whose arc to the root may end a cycle. In an undirected
// graph a neighbour becomes one when its own branch is done, so that each cycle
// is walked in one sense.
template < class Rows, class Rules = no_mark_rules >
class path_search
{
    using distance = typename Rows::distance;

public:
    // Cycles up to `reach` are found, and `unreached` is more than that.
    template < class Length >
    path_search(const cycle_space< Length >& space, const distance& reach,
        const distance& unreached)
        : m_chords(space)
        , m_marks(space)
        , m_forward(space.graph.forward)
        , m_backward(space.graph.backward())
        , m_directed(space.graph.directed)
        , m_reach(reach)
        , m_home(m_backward, unreached)
        , m_ahead(m_forward, unreached)
        , m_roles(m_forward.vertex_count(), 0)
        , m_closing_arcs(m_forward.vertex_count())
    {
    }

    // Calls sink.close(*this) whenever the path is a cycle, and returns false
    // as soon as that does. A path of sink.last_size vertices goes to
    // sink.last_step(*this) in place of any longer one, which says whether one
    // closed. Unless `second` is no_vertex, all paths start with that vertex.
    // It also returns false after about `budget` steps.
    template < class Sink >
    bool run(vertex_id root, vertex_id second, step_counter& steps, Sink& sink,
        std::size_t budget)
    {
        if (!start(root))
            return true;
        m_last_step = steps.total() + (std::min)(budget, unlimited_steps / 2);
        const bool has_all_closers = m_directed || second != no_vertex;
        for (arc_id arc = m_backward.begin(root);
             has_all_closers && arc < m_backward.end(root); ++arc)
            if (m_directed || m_backward.target(arc) != second)
                add_closer(arc);
        for (arc_id arc = m_forward.begin(root); arc < m_forward.end(root);
             ++arc)
        {
            steps.add(1);
            const vertex_id w = m_forward.target(arc);
            if (root < w && !m_closers.empty()
                && (second == no_vertex || w == second)
                && !explore(arc, steps, sink))
                return false;
            if (!has_all_closers)
                add_closer(arc);
        }
        return true;
    }

    // The path, whose vertex 0 is the root. Its last arc is a backward one.
    std::size_t size() const { return m_path.size(); }
    vertex_id vertex(std::size_t i) const { return m_path[i].vertex; }
    arc_id arc_after(std::size_t i) const { return m_path[i].next - 1; }
    arc_id closing_arc() const { return m_closing_arcs[m_path.back().vertex]; }

    // For rows that count edges: calls visit(w, closes) for each arc onward.
    template < class Visit >
    void for_each_last_step(step_counter& steps, Visit visit) const
    {
        const arc_id first = m_forward.begin(m_path.back().vertex);
        const arc_id last = m_forward.end(m_path.back().vertex);
        const vertex_id root = vertex(0);
        arc_id arc = first;
        for (; arc < last && root < m_forward.target(arc); ++arc)
            visit(m_forward.target(arc),
                m_roles[m_forward.target(arc)] == closer);
        steps.add(arc - first);
    }

private:
    enum role : std::uint8_t
    {
        closer = 1,
        on_path = 2
    };

    // A search may find nothing for so many times the steps of a closer look.
    static constexpr std::size_t patience = 8;
    static constexpr std::size_t least_patience = 256;

    struct frame
    {
        vertex_id vertex;
        arc_id next;
        distance length;
    };

    // Returns whether the root may lie on a wanted cycle.
    bool start(vertex_id root)
    {
        cut_path(0);
        for (const vertex_id v : m_closers)
            m_roles[v] = 0;
        m_closers.clear();
        m_path.push_back({ root, 0, distance(0) });
        m_home.start(root, m_reach / distance(2));
        m_home_steps = m_check_steps = 0;
        m_marks.start(root);
        if (!m_chords.apply)
            return true;
        const bool has_loop = m_chords.touches(root) != 0;
        m_chords.forget_spared();
        m_chords.change(root, 1);
        return !has_loop;
    }

    void add_closer(arc_id arc)
    {
        const vertex_id v = m_backward.target(arc);
        if (v < vertex(0))
            return;
        m_roles[v] = closer;
        m_closing_arcs[v] = arc;
        m_closers.push_back(v);
        m_home.seed(v, m_backward.length(arc));
    }

    void grow_home(step_counter& steps)
    {
        const std::size_t before = steps.total();
        m_home.grow(steps, [](vertex_id, const distance&) { return true; });
        m_home_steps += steps.total() - before;
    }

    bool may_close(vertex_id v, const distance& length) const
    {
        return !(m_reach < Rows::sum(length, m_home.at_least(v)));
    }

    BOOST_FORCEINLINE bool may_take(arc_id arc, const distance& length)
    {
        const vertex_id w = m_forward.target(arc);
        if (!m_chords.apply)
            return may_close(w, length) && m_roles[w] < on_path
                && m_marks.admits(arc, length);
        // A closer has the root for a neighbour too.
        return m_chords.touches(w) == m_roles[w] + 1U && m_roles[w] < on_path
            && may_close(w, length) && m_marks.admits(arc, length)
            && (m_roles[w] == closer
                || m_chords.spares_any(m_closers, m_backward, vertex(0), w));
    }

    bool closes(vertex_id v, const distance& length) const
    {
        return (m_roles[v] & closer) != 0
            && !(m_reach
                < Rows::sum(length, m_backward.length(m_closing_arcs[v])));
    }

    void cut_path(std::size_t kept)
    {
        for (; m_path.size() > kept; m_path.pop_back())
        {
            const vertex_id v = m_path.back().vertex;
            m_roles[v] &= closer;
            m_closers_on_path -= m_roles[v];
            m_marks.pop();
            if (m_chords.apply && m_roles[v] != closer)
                m_chords.change(v, -1);
        }
    }

    template < class Sink >
    bool explore(arc_id first_arc, step_counter& steps, Sink& sink)
    {
        grow_home(steps);
        m_marks.prepare(steps);
        std::size_t last_success = steps.total();
        m_path[0].next = first_arc + 1;
        if (!may_take(first_arc, m_forward.length(first_arc)))
            return true;
        do
        {
            const arc_id arc = m_path.back().next - 1;
            const vertex_id v = m_forward.target(arc);
            m_path.push_back({ v, m_forward.begin(v),
                Rows::sum(m_path.back().length, m_forward.length(arc)) });
            // A chordless path ends at a closer.
            if (m_chords.apply && m_roles[v] != closer)
                m_chords.change(v, 1);
            m_closers_on_path += m_roles[v];
            m_roles[v] |= on_path;
            m_marks.push(arc);
            if (closes(v, m_path.back().length)
                && m_marks.closes(m_closing_arcs[v]))
            {
                if (!sink.close(*this))
                    return false;
                last_success = steps.total();
            }
            if (m_closers_on_path == m_closers.size()
                || (m_chords.apply && m_closers_on_path > 0))
                cut_path(size() - 1);
            else if (!m_chords.apply && size() == sink.last_size)
            {
                if (sink.last_step(*this))
                    last_success = steps.total();
                cut_path(size() - 1);
            }
            if (steps.total() > m_last_step)
                return false;
            if (steps.total() - last_success
                > patience * (m_home_steps + m_check_steps) + least_patience)
            {
                leave_dead_end(steps);
                last_success = steps.total();
            }
            while (size() > 1 && !choose_next_arc(steps))
                cut_path(size() - 1);
        } while (size() > 1);
        return true;
    }

    bool choose_next_arc(step_counter& steps)
    {
        frame& top = m_path.back();
        const vertex_id root = vertex(0);
        const arc_id first = top.next;
        const arc_id last = m_forward.end(top.vertex);
        arc_id arc = first;
        bool found = false;
        for (; !found && arc < last; ++arc)
        {
            const vertex_id w = m_forward.target(arc);
            const distance d = Rows::sum(top.length, m_forward.length(arc));
            if (Rows::counts_edges ? w <= root : m_reach < d)
                break;
            found = root < w && may_take(arc, d);
        }
        top.next = arc;
        steps.add(1 + (arc - first));
        return found;
    }

    // The distances home are only lower bounds: they end at a radius, and may
    // lead through the path. Paths that they fail to prune can be exponentially
    // many. So a search that has long found nothing widens the radius, and then
    // checks which part of its path can still close.
    void leave_dead_end(step_counter& steps)
    {
        if (m_marks.widen(steps))
            return;
        if (!(m_reach < m_home.beyond()))
            return widen_home(steps);
        const std::size_t before = steps.total();
        std::size_t alive = 1;
        for (std::size_t dead = size(); alive < dead;)
        {
            const std::size_t middle = (alive + dead) / 2;
            if (can_go_on_from(middle, steps))
                alive = middle + 1;
            else
                dead = middle;
        }
        cut_path(alive);
        m_check_steps = steps.total() - before;
    }

    void widen_home(step_counter& steps)
    {
        // A ball that covers much of the graph may as well cover all.
        const int widenings = 8;
        const distance wider = m_home_steps > m_forward.vertex_count()
            ? m_reach
            : Rows::sum(
                m_home.beyond(), distance(m_reach / distance(widenings)));
        m_home.start(vertex(0), (std::min)(wider, m_reach));
        for (const vertex_id v : m_closers)
            m_home.seed(v, m_backward.length(m_closing_arcs[v]));
        grow_home(steps);
    }

    // Whether any cycle goes on from the path as far as this place.
    bool can_go_on_from(std::size_t place, step_counter& steps)
    {
        m_ahead.start(vertex(0), m_reach);
        for (std::size_t i = 1; i < place; ++i)
        {
            const vertex_id v = vertex(i);
            m_ahead.block(v);
            for (arc_id arc = m_forward.begin(v);
                 m_chords.apply && arc < m_forward.end(v); ++arc)
                if (m_forward.target(arc) != vertex(place))
                    m_ahead.block(m_forward.target(arc));
        }
        steps.add(place);
        m_ahead.seed(vertex(place), m_path[place].length);
        bool found = false;
        m_ahead.grow(steps,
            [&](vertex_id v, const distance& d)
            {
                found = found || this->closes(v, d);
                return !found && this->may_close(v, d);
            });
        return found;
    }

    chord_rules m_chords;
    Rules m_marks;
    Rows m_forward;
    Rows m_backward;
    bool m_directed;
    distance m_reach;
    distance_ball< Rows > m_home;
    distance_ball< Rows > m_ahead;
    // Not bytes, whose stores might change anything.
    std::vector< std::uint16_t > m_roles;
    buffer< arc_id > m_closing_arcs;
    buffer< vertex_id > m_closers;
    std::size_t m_closers_on_path = 0;
    std::vector< frame > m_path;
    std::size_t m_home_steps = 0;
    std::size_t m_check_steps = 0;
    std::size_t m_last_step = 0;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_PATH_SEARCH_HPP
