// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_EXACT_SEARCH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_EXACT_SEARCH_HPP

#include <boost/graph/girth/detail/exact/search_planner.hpp>
#include <boost/graph/girth/detail/state/batches.hpp>

namespace boost
{
namespace girth_detail
{

// Searches from each source in turn for a cycle shorter than the best so far.
// It can be left at a budget of steps and taken up again.
template < class Length >
class exact_search
{
public:
    // `steps_in_all` is the most that the calls below will be granted.
    exact_search(const core_graph< Length >& core,
        search_state< Length >& state, std::size_t steps_in_all)
        : m_core(core)
        , m_state(state)
        , m_picked(core.forward, core.directed, source_order::kept,
              state.pool(), state.symmetry)
        , m_remaining(core, m_picked.sources, state.pool())
        , m_search(core, m_picked, m_remaining, state)
        , m_planner(core, m_picked, m_search, steps_in_all, state.pool())
    {
    }

    BOOST_NOINLINE ~exact_search() = default;

    // What the shape of the graph proves before any search.
    Length least_cycle_length() const
    {
        return girth_detail::times(
            m_core.forward.shortest, static_cast< int >(m_picked.fewest_edges));
    }

    // The next length from x on that a cycle of lightest edges could have. To
    // prove one of these, it is enough to count edges.
    Length round_up(const Length& x) const
    {
        return m_search.multiples().round_up(x, m_picked.period);
    }

    bool has_equal_lengths() const
    {
        return m_core.forward.has_equal_lengths();
    }

    // Steps so far, of all the calls below.
    std::size_t steps() const { return m_steps + m_planner.steps(); }

    std::size_t sources_left() const { return source_count() - m_next; }

    // Returns whether the graph is now known to have no cycle shorter than the
    // state's bound.
    bool run(std::size_t budget)
    {
        batch_runner< Length > batches(
            m_state, girth_phase::exact_search, source_count());
        std::size_t next_review = 0;
        const auto review_plan = [&]
        {
            const std::size_t spent = m_steps + batches.steps();
            head_home_if_costly(batches.steps());
            // The first searches shorten the bound most, and are often the only
            // ones.
            if (spent < (std::max)(
                    next_review, m_core.forward.size() / first_review)
                || !m_planner.has_a_choice(m_state.bound()))
                return;
            next_review = review_growth * spent;
            m_planner.plan(
                m_state.bound(), m_next, few_samples, unlimited_steps);
        };
        review_plan();
        const auto erase = [&](std::size_t first, std::size_t last)
        {
            m_remaining.erase(m_picked.sources.data() + first,
                m_picked.sources.data() + last);
            m_next = last;
            review_plan();
        };
        const typename batch_runner< Length >::retirer retire(erase);
        batches.run(
            m_next, source_count(), budget, searcher(), nullptr, &retire);

        m_next = batches.finished();
        return finish(batches);
    }

    // The same for cycles shorter than x alone. A source may still lie on a
    // longer one that matters, so none is deleted.
    bool run_below(const Length& x, std::size_t budget)
    {
        m_planner.plan(x, m_next, many_samples, budget);
        batch_runner< Length > batches(
            m_state, girth_phase::lower_bound, source_count());
        batches.ceiling = x;
        batches.run(m_next, source_count(), budget, searcher());
        return finish(batches);
    }

    // The steps that run_below(x) would take, by a sample of the sources. It
    // gives up, and returns more than `budget`, once that is clear.
    std::size_t estimate(const Length& x, std::size_t budget)
    {
        head_home_if_costly(0);
        return m_planner.plan(x, m_next, many_samples, budget);
    }

    // Makes room for the paper's algorithm.
    void release_memory() { m_search.release_copy(); }

private:
    enum : std::size_t
    {
        few_samples = 8,
        many_samples = 32,
        trial_searches = 16,
        // As a fraction of the graph's size, and then a multiple of the steps.
        first_review = 64,
        review_growth = 4
    };

    std::size_t source_count() const { return m_picked.sources.size(); }

    // Once the searches cover half of the graph each. Samples tell that too.
    void head_home_if_costly(std::size_t more_steps)
    {
        if (steps() + more_steps
            > (trial_searches + m_next) * m_core.forward.size() / 2)
            m_search.prepare_to_head_home(m_state.pool());
    }

    auto searcher()
    {
        return [this](std::size_t index, std::size_t worker,
                   trial< Length >& attempt, payload< Length >& /*unused*/)
        {
            m_core.forward.prefetch_ahead(m_picked.sources, index);
            m_search.run(index, m_planner.most_edges(), worker, attempt);
        };
    }

    bool finish(const batch_runner< Length >& batches)
    {
        m_steps += batches.steps();
        m_search.release_scratch();
        return batches.finished() == source_count();
    }

    const core_graph< Length >& m_core;
    search_state< Length >& m_state;
    source_picker< Length > m_picked;
    remaining_graph< Length > m_remaining;
    source_search< Length > m_search;
    search_planner< Length > m_planner;
    // The sources before this one are finished.
    std::size_t m_next = 0;
    std::size_t m_steps = 0;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_EXACT_SEARCH_HPP
