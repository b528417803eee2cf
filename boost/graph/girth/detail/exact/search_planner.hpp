// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_SEARCH_PLANNER_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_SEARCH_PLANNER_HPP

#include <boost/graph/girth/detail/exact/source_search.hpp>

namespace boost
{
namespace girth_detail
{

// Chooses how far the searches count edges, and foretells their work, by trying
// a few sources. Counting may save nearly all the work, or add to it. The
// choice goes by steps and not by time, so every run makes the same one.
template < class Length >
class search_planner
{
public:
    search_planner(const core_graph< Length >& core,
        const source_picker< Length >& picked, source_search< Length >& search,
        std::size_t steps_in_all, work_pool& pool)
        : m_core(core)
        , m_picked(picked)
        , m_search(search)
        , m_may_copy(steps_in_all > steps_to_repay_copy())
        , m_pool(pool)
    {
    }

    int most_edges() const
    {
        return m_search.can_count_edges() ? m_most_edges : 0;
    }

    // Spent on samples so far.
    std::size_t steps() const { return m_steps; }

    // Whether there is more than one way to search below x.
    bool has_a_choice(const Length& x) const
    {
        return m_may_copy && !m_core.directed
            && m_search.multiples().edges_to_reach(x) > 0;
    }

    // Plans for cycles below x through the sources from `first` on. Returns the
    // steps that they would take, or more than `budget` once that is clear.
    std::size_t plan(const Length& x, std::size_t first,
        std::size_t most_samples, std::size_t budget)
    {
        const auto steps_with = [&](int edges, std::size_t limit)
        { return this->sample(x, edges, first, most_samples, limit); };
        m_most_edges = 0;
        if (!has_a_choice(x))
            return steps_with(0, budget);
        if (!m_search.can_count_edges())
        {
            const std::size_t steps = steps_with(0, steps_to_repay_copy());
            if (steps <= steps_to_repay_copy())
                return steps;
            m_search.prepare_to_count_edges(m_pool);
        }

        // As far as the bound, or a little short of it, or not at all.
        m_most_edges = m_search.multiples().edges_to_reach(x);
        std::size_t least = steps_with(m_most_edges, budget);
        const auto consider = [&](int edges, std::size_t cost_of_a_step)
        {
            const std::size_t limit
                = least > budget ? budget : least / cost_of_a_step;
            const std::size_t steps = steps_with(edges, limit);
            if (steps <= limit)
            {
                least = steps;
                m_most_edges = edges;
            }
        };
        const int period = static_cast< int >(m_picked.period);
        if (!m_core.forward.has_equal_lengths())
            consider(
                (std::min)(m_most_proven, (m_most_edges - 1) / period * period),
                1);
        // A step through a whole ball takes about twice as long as the others.
        consider(0, 2);
        return least;
    }

private:
    // Making the ranked rows takes about so many passes over the graph.
    static constexpr std::size_t passes_for_a_copy = 4;
    static constexpr std::size_t one_sample_in = 256;

    std::size_t steps_to_repay_copy() const
    {
        return passes_for_a_copy * m_core.forward.size();
    }

    // Searches from a few sources, and scales up their steps.
    BOOST_NOINLINE std::size_t sample(const Length& x, int most_edges,
        std::size_t first, std::size_t most_samples, std::size_t budget)
    {
        const std::size_t left = m_picked.sources.size() - first;
        const std::size_t samples = (std::min)(
            most_samples, (left + one_sample_in - 1) / one_sample_in);
        trial< Length > attempt(x, m_pool, nullptr);
        std::size_t steps = 0;
        m_most_proven = 0;
        for (std::size_t i = 0; i < samples && steps <= budget; ++i)
        {
            m_pool.poll();
            attempt.steps().add(1);
            const std::size_t index
                = first + left * (2 * i + 1) / (2 * samples);
            m_most_proven = (std::max)(
                m_most_proven, m_search.run(index, most_edges, 0, attempt));
            steps = attempt.steps().total() * (left / samples);
        }
        m_steps += attempt.steps().total();
        return steps;
    }

    const core_graph< Length >& m_core;
    const source_picker< Length >& m_picked;
    source_search< Length >& m_search;
    bool m_may_copy;
    work_pool& m_pool;
    int m_most_edges = 0;
    // By any search of the last sample.
    int m_most_proven = 0;
    std::size_t m_steps = 0;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_SEARCH_PLANNER_HPP
