// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_EDGE_CHOICES_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_EDGE_CHOICES_HPP

#include <boost/graph/girth/detail/short_cycles/space/checked_count.hpp>
#include <boost/graph/girth/detail/short_cycles/space/cycle_space.hpp>
#include <boost/graph/girth/detail/short_cycles/walk/cycle_walker.hpp>
#include <boost/graph/girth/detail/support/length.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

namespace boost
{
namespace girth_detail
{

// A wanted cycle, down to the choice among parallel edges.
template < class Length >
struct chosen_cycle
{
    const std::vector< vertex_id >& vertices;
    // Of the edge that leaves each vertex, among its parallels.
    const std::vector< std::size_t >& ranks;
    Length length;
    // How many cycles it stands for.
    std::uint64_t copies;
};

// From the cycles that the searches see to those of the multigraph.
template < class Length >
class edge_choices
{
public:
    using visitor = std::function< void(const chosen_cycle< Length >&) >;

    // With fold_ties, one visit stands for all choices of the same lengths.
    edge_choices(const cycle_space< Length >& space, bool fold_ties)
        : m_space(space)
        , m_fold_ties(fold_ties)
    {
    }

    // Visits each choice of edges along the cycle that is short enough.
    void expand(const measured_cycle< Length >& lightest, step_counter& steps,
        const visitor& visit)
    {
        start(lightest);
        Length length = m_sum(m_lengths);
        if (!m_space.window.admits(length))
            return;
        do
        {
            steps.add(m_lengths.size());
            std::uint64_t copies = 1;
            for (const fork& at : m_forks)
                copies = girth_detail::multiply_counts(
                    copies, ties(*at.lengths, m_ranks[at.place]));
            visit({ lightest.vertices, m_ranks, length, copies });
        } while (advance(length, steps));
    }

    // Visits the cycles that no search sees: loops, and pairs of parallel
    // edges.
    void visit_bundles(step_counter& steps, const visitor& visit)
    {
        const cycle_anchor< Length >& anchor = m_space.anchor;
        const bundle* own = anchor.has_edge()
            ? m_space.bundles.find(anchor.tail, anchor.head)
            : nullptr;
        for (const bundle& edges : m_space.bundles.all())
        {
            steps.add(1);
            std::vector< vertex_id > ends { edges.ends.first,
                edges.ends.second };
            if (ends[1] == anchor.tail)
                std::swap(ends[0], ends[1]);
            if (anchor.has_edge()
                    ? &edges != own
                    : anchor.has_vertex() && ends[0] != anchor.tail)
                continue;
            if (ends[0] == ends[1])
                expand(
                    { { ends[0] }, { own ? anchor.length : edges.lengths[0] } },
                    steps, visit);
            else if (!m_space.graph.directed)
                visit_pairs(ends, edges.lengths, steps, visit);
        }
    }

private:
    using bundle = typename edge_bundles< Length >::bundle;

    // A place on the cycle where there is a choice.
    struct fork
    {
        std::size_t place;
        const std::vector< Length >* lengths;
    };

    // The edges from this rank on that one visit stands for.
    std::size_t ties(
        const std::vector< Length >& lengths, std::size_t rank) const
    {
        const auto first = lengths.begin() + rank;
        return m_fold_ties ? static_cast< std::size_t >(
                   std::upper_bound(first, lengths.end(), *first) - first)
                           : 1;
    }

    void start(const measured_cycle< Length >& lightest)
    {
        const std::size_t size = lightest.vertices.size();
        m_lengths = lightest.lengths;
        m_ranks.assign(size, 0);
        m_ranks[0] = m_space.anchor.rank;
        m_forks.clear();
        if (size > 1 && !m_space.bundles.has_parallel_links())
            return;
        for (std::size_t i = m_space.anchor.has_edge() ? 1 : 0; i < size; ++i)
            if (const bundle* edges = m_space.bundles.find(
                    lightest.vertices[i], lightest.vertices[(i + 1) % size]))
                m_forks.push_back({ i, &edges->lengths });
    }

    // As an odometer does, but a wheel also turns over once the sum is too
    // long.
    bool advance(Length& length, step_counter& steps)
    {
        for (const fork& at : m_forks)
        {
            const std::vector< Length >& lengths = *at.lengths;
            std::size_t& rank = m_ranks[at.place];
            rank += ties(lengths, rank);
            if (rank < lengths.size())
            {
                steps.add(m_lengths.size());
                m_lengths[at.place] = lengths[rank];
                length = m_sum(m_lengths);
                if (m_space.window.admits(length))
                    return true;
            }
            rank = 0;
            m_lengths[at.place] = lengths[0];
        }
        return false;
    }

    void visit_pairs(const std::vector< vertex_id >& ends,
        const std::vector< Length >& lengths, step_counter& steps,
        const visitor& visit)
    {
        const auto visit_pair
            = [&](std::size_t a, std::size_t b, std::uint64_t copies)
        {
            steps.add(1);
            const Length length = girth_detail::add(lengths[a], lengths[b]);
            const bool is_short = m_space.window.admits(length);
            m_ranks.assign({ a, b });
            if (is_short)
                visit({ ends, m_ranks, length, copies });
            return is_short;
        };
        if (m_space.anchor.has_edge())
        {
            for (std::size_t other = 0; other < lengths.size(); ++other)
                if (other != m_space.anchor.rank)
                    visit_pair(m_space.anchor.rank, other, 1);
            return;
        }
        for (std::size_t a = 0; a < lengths.size(); ++a)
            for (std::size_t b = a + 1;
                 b < lengths.size() && visit_pair(a, b, ties(lengths, b));)
                b += ties(lengths, b);
    }

    const cycle_space< Length >& m_space;
    bool m_fold_ties;
    cycle_length< Length > m_sum;
    std::vector< Length > m_lengths;
    std::vector< std::size_t > m_ranks;
    std::vector< fork > m_forks;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_EDGE_CHOICES_HPP
