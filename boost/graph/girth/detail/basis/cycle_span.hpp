// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CYCLE_SPAN_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CYCLE_SPAN_HPP

#include <boost/graph/girth/detail/basis/echelon_form.hpp>
#include <boost/graph/girth/detail/basis/skeleton.hpp>
#include <boost/graph/girth/detail/sources/source_picker.hpp>

#include <numeric>

namespace boost
{
namespace girth_detail
{

// The cycles of a skeleton that have been chosen, and marks under which those
// that they span cancel.
//
// A cycle is the set of its links outside a minimum spanning forest. These are
// the columns, lightest first. A short cycle mostly has a heaviest link of its
// own, so the rows stay sparse.
template < class Length >
class cycle_span
{
public:
    cycle_span(
        const skeleton< Length >& bones, std::uint64_t seed, work_pool& pool)
        : m_pool(pool)
        , m_steps(pool)
        , m_seed(seed)
        , m_form(number_columns(bones))
    {
    }

    std::size_t size() const { return m_form.size(); }
    std::size_t missing() const { return m_form.columns() - size(); }
    std::size_t steps_to_mark() const { return m_form.steps_to_mark(); }

    // How many of the first cycles it takes to span this one. If all do not, it
    // is chosen, and counts itself.
    std::size_t reduce(
        const buffer< dart >& cycle_of_links, step_counter& steps)
    {
        for (const dart d : cycle_of_links)
            if (m_columns[d / 2] != no_vertex)
                m_form.toggle(m_columns[d / 2]);
        return m_form.reduce(steps);
    }

    // Makes mark() speak of the first so many cycles.
    void mark_links(std::size_t cycles)
    {
        m_seed = girth_detail::scrambled(m_seed + 1);
        m_form.marks(cycles, m_seed, m_marks, m_steps);
    }

    mark_bits mark(dart d) const
    {
        return m_columns[d / 2] == no_vertex ? 0 : m_marks[m_columns[d / 2]];
    }

    // The same for the rows too.
    void mark_arcs(std::size_t cycles)
    {
        mark_links(cycles);
        m_pool.fill(rows.marks, darts.size(),
            [&](std::size_t arc) { return this->mark(darts[arc]); });
    }

    // A vertex cover of the marked links that are loops or have at most this
    // length. It gives them rising ranks, and passes over the vertices of rank
    // 0.
    buffer< vertex_id > cover(
        const Length& heaviest, buffer< vertex_id >& ranks)
    {
        buffer< vertex_id > ends;
        for (vertex_id v = 0; v < rows.vertex_count(); ++v)
            if (ranks[v] != 0)
            {
                ranks[v] = no_vertex;
                ends.push_back(v);
            }
        buffer< vertex_id > chosen
            = girth_detail::greedy_cover(rows, rows, std::move(ends), m_pool,
                [&](const auto& g, vertex_id v, arc_id arc)
                {
                    return g.marks[arc] != 0 && ranks[g.targets[arc]] != 0
                        && (!(heaviest < g.length(arc)) || g.targets[arc] == v);
                });
        for (vertex_id place = 0; place < chosen.size(); ++place)
            ranks[chosen[place]] = place + 1;
        return chosen;
    }

    // In order of length, and the dart of each arc.
    compact_graph< Length > rows;
    buffer< dart > darts;
    Length median_link {};

private:
    // Builds the rows too, and returns the number of columns.
    std::size_t number_columns(const skeleton< Length >& bones)
    {
        std::vector< std::pair< Length, dart > > order;
        order.reserve(bones.links.size());
        for (const auto& link : bones.links)
            order.emplace_back(
                link.length, static_cast< dart >(2 * order.size()));
        if (order.empty())
            return 0;
        const auto lighter = [&](const auto& a, const auto& b)
        {
            m_steps.add(1);
            return a < b;
        };
        if (!std::is_sorted(order.begin(), order.end(), lighter))
            std::sort(order.begin(), order.end(), lighter);
        median_link = order[order.size() / 2].first;

        rows = girth_detail::empty_rows(bones.vertex_count, order.front().first,
            order.back().first, m_pool);
        for (const auto& link : bones.links)
            for (const vertex_id end : { link.from, link.to })
                ++rows.offsets[end + 1];
        rows.allocate_rows();
        darts.resize(rows.arc_count());
        buffer< arc_id > next = rows.offsets;
        // Boost's disjoint_sets.hpp fails where it is the first to be included.
        buffer< vertex_id > above(bones.vertex_count);
        std::iota(above.begin(), above.end(), vertex_id(0));
        const auto tree_of = [&](vertex_id v)
        {
            while (above[v] != v)
                v = std::exchange(above[v], above[above[v]]);
            return v;
        };
        m_columns.resize(order.size());
        vertex_id count = 0;
        for (const auto& entry : order)
        {
            m_steps.add(1);
            const auto& link = bones.links[entry.second / 2];
            for (const dart turned : { 0U, 1U })
            {
                const arc_id arc = next[turned == 0 ? link.from : link.to]++;
                rows.targets[arc] = turned == 0 ? link.to : link.from;
                rows.lengths[arc & rows.length_mask] = link.length;
                darts[arc] = entry.second + turned;
            }
            const vertex_id one = tree_of(link.from);
            const vertex_id other = tree_of(link.to);
            m_columns[entry.second / 2] = one == other ? count++ : no_vertex;
            above[(std::max)(one, other)] = (std::min)(one, other);
        }
        return count;
    }

    work_pool& m_pool;
    step_counter m_steps;
    std::uint64_t m_seed;
    // By link: its column, or no_vertex in the forest.
    buffer< vertex_id > m_columns;
    buffer< mark_bits > m_marks;
    echelon_form m_form;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_CYCLE_SPAN_HPP
