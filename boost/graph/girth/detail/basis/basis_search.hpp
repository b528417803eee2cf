// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_BASIS_SEARCH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_BASIS_SEARCH_HPP

#include <boost/graph/girth/detail/basis/candidate_pool.hpp>
#include <boost/graph/girth/detail/basis/cycle_families.hpp>
#include <boost/graph/girth/detail/reduce/length_window.hpp>

#include <memory>
#include <tuple>

namespace boost
{
namespace girth_detail
{

enum class basis_output
{
    basis,
    relevant_cycles,
    // One visit may then stand for many of the same length.
    relevant_counts
};

// Chooses the cycles of a basis in rounds. Each gathers those up to a limit
// that are not yet spanned, and takes them shortest first if they stay
// independent.
template < class Length >
class basis_search
{
public:
    basis_search(const skeleton< Length >& bones,
        const length_window< Length >& window, bool has_equal_edges,
        basis_output output, std::uint64_t seed, search_state< Length >& state,
        cycle_sink< Length > visit)
        : m_bones(bones)
        , m_window(window)
        , m_output(output)
        , m_ties_round(output != basis_output::basis && window.sums_round())
        , m_members_differ(m_ties_round && !has_equal_edges)
        , m_state(state)
        , m_visit(visit)
        , m_span(bones, seed, state.pool())
        , m_steps(state.pool())
        , m_workers(state.pool())
    {
    }

    // Returns false if cycles are missing, since they lie beyond the window.
    bool run()
    {
        const int fewest_links = 3;
        m_limit = girth_detail::times(m_span.median_link, fewest_links);
        int rises_by_one_in = 2;
        for (double steps_each = 0; m_span.missing() > 0;)
        {
            m_limit = (std::min)(m_limit, m_window.reach());
            const std::size_t before = m_span.size();
            const double last_steps_each
                = std::exchange(steps_each, run_round());
            if (m_output != basis_output::basis && m_span.size() > before)
                visit_relevant(before);
            m_floor = m_beyond;
            if (m_window.reach() < m_floor)
                break;
            rises_by_one_in
                = paced(rises_by_one_in, steps_each, last_steps_each);
            m_limit = (std::max)(m_floor,
                girth_detail::add(
                    m_limit, Length(m_limit / Length(rises_by_one_in))));
        }
        return m_span.missing() == 0;
    }

private:
    using candidate = typename candidate_pool< Length >::candidate;
    using family = typename cycle_families< Length >::family;

    struct closing
    {
        bool operator<(const closing& other) const
        {
            return std::tie(marks, length, by)
                < std::tie(other.marks, other.length, other.by);
        }

        mark_bits marks;
        Length length;
        node_id from;
        dart by;
        node_id to;
    };

    // What one thread works with.
    struct worker_space
    {
        worker_space(
            const cycle_span< Length >& span, const buffer< vertex_id >& ranks)
            : tree(span, ranks)
        {
        }

        source_tree< Length > tree;
        std::unique_ptr< cycle_families< Length > > families;
        std::vector< closing > closings;
        std::vector< arc_id > arcs;
        buffer< dart > darts;
        buffer< vertex_id > vertices;
        std::vector< edge_choice > choices;
        buffer< Length > lengths;
        cycle_length< Length > sum;
    };

    // A ball grows with the square of its radius on a mesh, and exponentially
    // on an expander. The limit rises so that it grows two to four times a
    // round.
    static int paced(int one_in, double steps_each, double last_steps_each)
    {
        const int slowest = 32;
        if (last_steps_each > 0 && steps_each > 4 * last_steps_each)
            return (std::min)(2 * one_in, slowest);
        return last_steps_each > 0 && steps_each < 2 * last_steps_each
            ? (one_in + 1) / 2
            : one_in;
    }

    worker_space& space_of(std::size_t worker)
    {
        worker_space& space = m_workers.get(worker, m_span, m_ranks);
        if (m_output != basis_output::basis && !space.families)
            space.families
                = std::make_unique< cycle_families< Length > >(m_span, m_ranks);
        return space;
    }

    // Spans all cycles up to m_limit, which it may lower, and leaves in
    // m_beyond the least length of any other. Returns the steps that a source
    // took.
    double run_round()
    {
        m_beyond = m_window.infinity();
        m_ranks.assign(m_span.rows.vertex_count(), no_vertex);
        for (;;)
        {
            m_span.mark_arcs(m_span.size());
            m_heaviest
                = m_ties_round ? m_window.infinity() : m_limit / Length(2);
            buffer< vertex_id > sources = m_span.cover(m_heaviest, m_ranks);
            const std::size_t covering = sources.size();
            add_heavy_ends(sources);
            batch_runner< Length > batches(
                m_state, girth_phase::short_cycles, sources.size());
            batches.most_chunks = 32;
            const std::size_t finished = batches.collect(
                [&](std::size_t index, std::size_t worker,
                    trial< Length >& attempt, payload< Length >& out)
                {
                    this->gather(sources[index], index >= covering,
                        this->space_of(worker), attempt.steps(), out);
                },
                [&](const payload< Length >& in)
                {
                    m_pool.add(in, m_limit, m_beyond);
                    if (!this->make_room())
                        batches.is_paused = true;
                });
            choose_from_pool();
            if (finished == sources.size() || m_span.missing() == 0)
                return double(batches.steps()) / double(finished + 1);
            for (std::size_t i = 0; i < (std::min)(finished, covering); ++i)
                m_ranks[sources[i]] = 0;
        }
    }

    // The marked links out of v that are over half the limit, each from one
    // end.
    void heavy_arcs(
        vertex_id v, std::vector< arc_id >& arcs, Length& beyond) const
    {
        const compact_graph< Length >& g = m_span.rows;
        arcs.clear();
        for (arc_id arc = g.end(v);
             arc > g.begin(v) && m_heaviest < g.length(arc - 1);)
        {
            if (g.marks[--arc] == 0 || g.targets[arc] <= v)
                continue;
            if (m_limit < g.length(arc))
                beyond = (std::min)(beyond, g.length(arc));
            else
                arcs.push_back(arc);
        }
    }

    void add_heavy_ends(buffer< vertex_id >& sources)
    {
        std::vector< arc_id >& arcs = space_of(0).arcs;
        for (const vertex_id v :
            m_state.pool().polled(m_span.rows.vertex_count()))
        {
            heavy_arcs(v, arcs, m_beyond);
            if (!arcs.empty())
                sources.push_back(v);
        }
    }

    // Where candidates abound, the limit comes down to halve them. Returns
    // false if they are all as short as can be, and so may be chosen at once.
    bool make_room()
    {
        std::vector< candidate >& all = m_pool.all;
        if (all.size() <= m_span.missing() + m_bones.links.size())
            return true;
        std::nth_element(all.begin(), all.begin() + all.size() / 2, all.end());
        const Length median = all[all.size() / 2].length;
        const auto longer = std::partition(all.begin(), all.end(),
            [&](const candidate& found)
            { return found.length < median || !(m_floor < found.length); });
        if (longer != all.end())
        {
            m_beyond = (std::min)(
                m_beyond, std::min_element(longer, all.end())->length);
            m_limit = longer == all.begin()
                ? m_floor
                : (std::max)(
                    m_floor, std::max_element(all.begin(), longer)->length);
        }
        m_pool.cut(static_cast< std::size_t >(longer - all.begin()));
        return m_floor < median || m_floor < m_limit;
    }

    // The first length of a payload is the least that its searches left out.
    void gather(vertex_id root, bool is_heavy_end, worker_space& space,
        step_counter& steps, payload< Length >& out)
    {
        if (out.lengths.empty())
            out.lengths.push_back(m_window.infinity());
        Length beyond = out.lengths[0];
        if (is_heavy_end)
            gather_heavy(root, space, beyond, steps, out);
        else if (m_ties_round)
            gather_families(root, space, beyond, steps, out);
        else
            gather_closings(root, space, beyond, steps, out);
        out.lengths[0] = beyond;
    }

    // Any cycle through the root is a sum of cycles that one link closes in the
    // tree, none of which is longer.
    void gather_closings(vertex_id root, worker_space& space, Length& beyond,
        step_counter& steps, payload< Length >& out)
    {
        const compact_graph< Length >& g = m_span.rows;
        source_tree< Length >& tree = space.tree;
        space.closings.clear();
        tree.run(root, m_limit, beyond, steps,
            [&](node_id from, arc_id arc, node_id to)
            {
                const mark_bits marks
                    = tree[from].marks ^ g.marks[arc] ^ tree[to].marks;
                if (marks == 0 || !tree.part_at_root(from, to))
                    return;
                const Length length = girth_detail::add(
                    tree[from].distance, g.length(arc), tree[to].distance);
                if (m_limit < length)
                    beyond = (std::min)(beyond, length);
                else if (m_pool.wants(length, marks))
                    space.closings.push_back(
                        { marks, length, from, m_span.darts[arc], to });
            });
        std::sort(space.closings.begin(), space.closings.end());
        mark_bits last_marks = 0;
        for (const closing& found : space.closings)
            if (std::exchange(last_marks, found.marks) != found.marks)
            {
                tree.trace(found.from, found.by, found.to, space.darts);
                steps.add(space.darts.size());
                m_pool.write(found.length, found.marks, space.darts, out);
            }
    }

    // A link that is most of its cycle needs only the shortest way round it.
    // Any other cycle with it differs from that one by shorter cycles.
    void gather_heavy(vertex_id root, worker_space& space, Length& beyond,
        step_counter& steps, payload< Length >& out)
    {
        const compact_graph< Length >& g = m_span.rows;
        heavy_arcs(root, space.arcs, beyond);
        if (space.arcs.empty())
            return;
        const Length room = m_limit - g.length(space.arcs.back());
        const Length further = girth_detail::half_up(space.tree.run_to(
            root, space.arcs, Length(room + room), m_window.infinity(), steps));
        for (const arc_id arc : space.arcs)
        {
            const node_id head = space.tree.node_at(g.targets[arc]);
            if (head == no_vertex)
                beyond = (std::min)(
                    beyond, girth_detail::add(further, g.length(arc)));
            else if (space.tree[head].marks != g.marks[arc])
            {
                space.tree.trace(0, m_span.darts[arc], head, space.darts);
                m_pool.write(
                    girth_detail::add(space.tree[head].distance, g.length(arc)),
                    space.tree[head].marks ^ g.marks[arc], space.darts, out);
            }
        }
    }

    // Where sums round, paths that tie but for rounding may give a shorter sum.
    void gather_families(vertex_id root, worker_space& space, Length& beyond,
        step_counter& steps, payload< Length >& out)
    {
        const Length reach = m_window.widened(m_limit);
        space.families->run(root, reach, reach - m_limit, beyond, steps,
            [&](const family& cycles, const Length& /*length*/, mark_bits marks)
            {
                Length least = m_window.infinity();
                space.families->for_each_member(cycles,
                    [&](const buffer< dart >& member)
                    {
                        const Length length
                            = this->measure(member, space, steps);
                        if (length < least)
                            space.darts = member;
                        least = (std::min)(least, length);
                        return m_members_differ;
                    });
                m_pool.write(least, marks, space.darts, out);
            });
    }

    // As short_cycles would add it up. It leaves the cycle in the space.
    Length measure(const buffer< dart >& darts, worker_space& space,
        step_counter& steps) const
    {
        space.vertices.clear();
        space.choices.clear();
        space.lengths.clear();
        m_bones.expand(darts,
            [&](vertex_id tail, const auto& e)
            {
                space.vertices.push_back(tail);
                space.choices.push_back(e.choice);
                space.lengths.push_back(e.length);
            });
        steps.add(space.lengths.size());
        return space.sum(space.lengths);
    }

    void choose_from_pool()
    {
        std::sort(m_pool.all.begin(), m_pool.all.end(),
            [&](const candidate& a, const candidate& b)
            {
                m_steps.add(1);
                return a < b;
            });
        // New marks tell the spanned candidates at a glance. They are made once
        // as much has been wasted on reducing those.
        std::size_t wasted = 0;
        bool has_new_marks = false;
        for (std::size_t i = 0; i < m_pool.all.size() && m_span.missing() > 0;
             ++i)
        {
            m_pool.read(m_pool.all[i], m_darts);
            mark_bits marks = 0;
            for (std::size_t j = 0; has_new_marks && j < m_darts.size(); ++j)
                marks ^= m_span.mark(m_darts[j]);
            if (has_new_marks && marks == 0)
                continue;
            const std::size_t before = m_steps.total();
            const std::size_t chosen = m_span.size();
            if (m_span.reduce(m_darts, m_steps) > chosen)
                choose(m_pool.all[i].length);
            else if ((wasted += m_steps.total() - before)
                > m_span.steps_to_mark())
            {
                m_span.mark_links(chosen);
                has_new_marks = true;
                wasted = 0;
            }
        }
        m_pool.cut(0);
    }

    void choose(const Length& length)
    {
        if (m_output == basis_output::basis)
            hand_over(m_darts, 1, m_window.infinity());
        else
            m_lengths.push_back(length);
    }

    // A cycle is relevant unless the chosen ones that are shorter span it. This
    // visits those of the round that chose the cycles from `first` on.
    void visit_relevant(std::size_t first)
    {
        m_span.mark_arcs(first);
        m_ranks.assign(m_span.rows.vertex_count(), no_vertex);
        cycle_families< Length >& families = *space_of(0).families;
        const Length reach = m_window.widened(m_lengths.back());
        const auto visit =
            [&](const family& cycles, const Length& length, mark_bits /*marks*/)
        {
            // The longest chosen cycle that it takes to span them.
            Length longest = m_lengths.back();
            if (m_lengths[first] < longest)
                families.for_each_member(cycles,
                    [&](const buffer< dart >& member)
                    {
                        longest = m_lengths[m_span.reduce(member, m_steps) - 1];
                        return false;
                    });
            if (m_window.widened(longest) < length)
                return;
            const bool folds = m_output == basis_output::relevant_counts
                && !m_members_differ;
            families.for_each_member(cycles,
                [&](const buffer< dart >& member)
                {
                    this->hand_over(
                        member, folds ? families.size(cycles) : 1, longest);
                    return !folds;
                });
        };
        Length unused = reach;
        for (const vertex_id root : m_span.cover(reach, m_ranks))
            families.run(
                root, reach, reach - m_lengths.back(), unused, m_steps, visit);
    }

    void hand_over(const buffer< dart >& darts, std::uint64_t copies,
        const Length& longest)
    {
        worker_space& space = space_of(0);
        const Length length = measure(darts, space, m_steps);
        if (m_window.admits(length) && !(longest < length))
            m_visit({ space.vertices, space.choices, length, copies });
    }

    const skeleton< Length >& m_bones;
    const length_window< Length >& m_window;
    basis_output m_output;
    // Ties matter, and rounding may hide them. It may then also tell the
    // members of a family apart.
    bool m_ties_round;
    bool m_members_differ;
    search_state< Length >& m_state;
    cycle_sink< Length > m_visit;
    cycle_span< Length > m_span;
    step_counter m_steps;

    // No cycle that is not spanned is shorter than the floor.
    Length m_floor = Length(0);
    Length m_limit = Length(0);
    Length m_beyond = Length(0);
    // A longer link is heavy.
    Length m_heaviest = Length(0);
    // By vertex: 0 once it is finished in this round, else its place among the
    // sources, or no_vertex.
    buffer< vertex_id > m_ranks;
    candidate_pool< Length > m_pool;
    per_worker< worker_space > m_workers;
    // Of the chosen cycles, if relevant ones are wanted.
    buffer< Length > m_lengths;
    buffer< dart > m_darts;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_BASIS_SEARCH_HPP
