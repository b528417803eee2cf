// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_EDGE_CHOICES_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_EDGE_CHOICES_HPP

#include <boost/graph/girth/detail/short_cycles/walk/cycle_walker.hpp>

namespace boost
{
namespace girth_detail
{

// From the cycles that the searches see to the wanted ones of the multigraph.
template < class Length >
class edge_choices
{
public:
    // With fold_ties, one visit stands for all choices of the same lengths and
    // marks.
    edge_choices(const cycle_space< Length >& space, bool fold_ties)
        : m_space(space)
        , m_anchor(space.anchor)
        , m_fold_ties(fold_ties)
    {
    }

    // Visits each wanted choice of edges along the cycle.
    void expand(const measured_cycle< Length >& lightest, step_counter& steps,
        cycle_sink< Length > visit)
    {
        start(lightest);
        Length length = m_sum(m_lengths);
        if (!m_space.window.admits(length))
            return;
        do
        {
            steps.add(m_lengths.size());
            if (!is_of_kind())
                continue;
            std::uint64_t copies = 1;
            for (const fork& at : m_forks)
                copies = girth_detail::multiply_counts(
                    copies, ties(at.chosen, at.edges));
            visit({ lightest.vertices, m_choices, length, copies });
        } while (advance(length, steps));
    }

    // Visits the cycles that no search sees: loops, and pairs of parallel
    // edges.
    void visit_bundles(step_counter& steps, cycle_sink< Length > visit)
    {
        if (!m_space.edges.has_loops && !m_space.edges.has_parallel_links)
            return;
        m_space.edges.for_each_bundle(steps,
            [&](const bundle& edges)
            {
                vertex_id tail = edges.first->from;
                vertex_id head = edges.first->to;
                if (tail != head
                    && (edges.size() == 1 || m_space.graph.directed))
                    return;
                if (head == m_anchor.tail)
                    std::swap(tail, head);
                if ((m_anchor.has_vertex() && tail != m_anchor.tail)
                    || (m_anchor.has_edge() && head != m_anchor.head)
                    || this->has_chord(edges))
                    return;
                if (tail == head)
                    this->expand(
                        { { tail }, { edges.first->length } }, steps, visit);
                else
                    this->visit_pairs({ tail, head }, edges, steps, visit);
            });
    }

private:
    using edge = typename edge_set< Length >::edge;
    using bundle = typename edge_set< Length >::bundle;

    // A place on the cycle where there is a choice.
    struct fork
    {
        std::size_t place;
        bundle edges;
        const edge* chosen;
    };

    bool is_of_kind() const
    {
        if (!m_space.options.marked)
            return !m_space.options.odd || m_choices.size() % 2 == 1;
        mark_bits marks = 0;
        for (const edge_choice& choice : m_choices)
            marks ^= choice.mark;
        return marks != 0;
    }

    bool has_chord(const bundle& edges) const
    {
        const vertex_id tail = edges.first->from;
        const vertex_id head = edges.first->to;
        if (!m_space.options.chordless || tail == head)
            return m_space.options.chordless && edges.size() > 1;
        return edges.size() + m_space.edges.between(tail, tail).size()
            + m_space.edges.between(head, head).size()
            > 2;
    }

    // The edges from this one on that one visit stands for.
    std::size_t ties(const edge* first, const bundle& edges) const
    {
        const auto is_like = [=](const edge& e) {
            return e.length == first->length
                && e.choice.mark == first->choice.mark;
        };
        return m_fold_ties ? static_cast< std::size_t >(
                   std::partition_point(first, edges.last, is_like) - first)
                           : 1;
    }

    void choose(std::size_t place, const edge& e)
    {
        m_lengths[place] = e.length;
        m_choices[place] = e.choice;
    }

    void start(const measured_cycle< Length >& lightest)
    {
        const std::size_t size = lightest.vertices.size();
        m_lengths = lightest.lengths;
        m_choices.assign(size, edge_choice());
        m_forks.clear();
        if (m_anchor.has_edge())
            choose(0, anchor_edge());
        for (std::size_t i = m_anchor.has_edge() ? 1 : 0;
             i < size && (size == 1 || m_space.looks_up_edges); ++i)
        {
            const bundle edges = m_space.edges.between(
                lightest.vertices[i], lightest.vertices[(i + 1) % size]);
            choose(i, *edges.first);
            if (edges.size() > 1)
                m_forks.push_back({ i, edges, edges.first });
        }
    }

    edge anchor_edge() const
    {
        return { m_anchor.tail, m_anchor.head, m_anchor.edge,
            m_space.anchor_weight };
    }

    // As an odometer does, but a wheel also turns over once the sum is too
    // long.
    bool advance(Length& length, step_counter& steps)
    {
        for (fork& at : m_forks)
        {
            at.chosen += ties(at.chosen, at.edges);
            if (at.chosen != at.edges.last)
            {
                steps.add(m_lengths.size());
                choose(at.place, *at.chosen);
                length = m_sum(m_lengths);
                if (m_space.window.admits(length))
                    return true;
            }
            at.chosen = at.edges.first;
            choose(at.place, *at.chosen);
        }
        return false;
    }

    void visit_pairs(const buffer< vertex_id >& ends, const bundle& edges,
        step_counter& steps, cycle_sink< Length > visit)
    {
        // Returns whether the pair is short enough.
        const auto visit_pair
            = [&](const edge& a, const edge& b, std::uint64_t copies)
        {
            steps.add(1);
            const Length length = girth_detail::add(a.length, b.length);
            m_choices.assign({ a.choice, b.choice });
            const bool is_short = m_space.window.admits(length);
            if (is_short && !(a.choice == b.choice) && this->is_of_kind())
                visit({ ends, m_choices, length, copies });
            return is_short;
        };
        for (const edge* a = edges.first; a != edges.last; ++a)
            if (m_anchor.has_edge())
                visit_pair(anchor_edge(), *a, 1);
            else
                for (const edge* b = a + 1;
                     b != edges.last && visit_pair(*a, *b, ties(b, edges));)
                    b += ties(b, edges);
    }

    const cycle_space< Length >& m_space;
    const cycle_anchor& m_anchor;
    bool m_fold_ties;
    cycle_length< Length > m_sum;
    buffer< Length > m_lengths;
    std::vector< edge_choice > m_choices;
    std::vector< fork > m_forks;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_EDGE_CHOICES_HPP
