// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_EXACT_SEARCH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_EXACT_SEARCH_HPP

#include <boost/graph/girth/detail/cluster_or_cycle/cluster_or_cycle.hpp>
#include <boost/graph/girth/detail/exact/remaining_graph.hpp>
#include <boost/graph/girth/detail/exact/source_picker.hpp>
#include <boost/graph/girth/detail/reduce/shrink.hpp>
#include <boost/graph/girth/detail/state/batches.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>
#include <boost/graph/girth/detail/two_way/two_way_search.hpp>

#include <algorithm>
#include <cstddef>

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
    exact_search(
        const core_graph< Length >& core, search_state< Length >& state)
        : m_core(core)
        , m_state(state)
        , m_picked(core, state.pool())
        , m_remaining(core, m_picked.sources, state.pool())
        , m_balls(state.pool())
        , m_paths(state.pool())
    {
    }

    bool is_bipartite() const { return m_picked.all_bipartite; }

    // Steps so far, of all the calls below.
    std::size_t steps() const { return m_steps; }

    // Returns whether the graph is now known to have no cycle shorter than the
    // state's bound.
    bool run(std::size_t budget)
    {
        batch_runner< Length > batches(m_state,
            { girth_phase::exact_search, source_count() }, m_state.infinity(),
            true);
        m_next = batches.run(m_next, source_count(), budget, searcher(),
            [&](std::size_t first, std::size_t last)
            {
                m_remaining.erase(m_picked.sources.data() + first,
                    m_picked.sources.data() + last);
            });
        return finish(batches, m_next);
    }

    // The same for cycles shorter than x alone. A source may still lie on a
    // longer one that matters, so none is deleted.
    bool run_below(const Length& x, std::size_t budget)
    {
        batch_runner< Length > batches(
            m_state, { girth_phase::lower_bound, source_count() }, x, true);
        return finish(
            batches, batches.run(m_next, source_count(), budget, searcher()));
    }

    // Whether a sample of the sources suggests that run_below(x) would end
    // within the budget.
    bool looks_affordable(const Length& x, std::size_t budget)
    {
        const std::size_t left = source_count() - m_next;
        const std::size_t samples = (std::min)(std::size_t(64), left / 64 + 1);
        const std::size_t allowance = budget / (left / samples + 1);
        std::size_t spent = 0;
        for (std::size_t i = 0; i < samples && i < left && spent <= allowance;
             ++i)
        {
            trial< Length > attempt(x, m_state.pool(), nullptr);
            m_state.pool().poll();
            search_from(
                m_picked.sources[m_next + left * i / samples], 0, attempt);
            spent += 1 + attempt.steps().total();
        }
        m_steps += spent;
        return spent <= allowance;
    }

private:
    std::size_t source_count() const { return m_picked.sources.size(); }

    auto searcher()
    {
        return [this](std::size_t index, std::size_t worker,
                   trial< Length >& attempt)
        {
            m_core.forward.prefetch_ahead(m_picked.sources, index);
            this->search_from(m_picked.sources[index], worker, attempt);
        };
    }

    bool finish(const batch_runner< Length >& batches, std::size_t reached)
    {
        m_steps += batches.steps();
        // The paper's algorithm may come next, with scratch space of its own.
        m_balls.clear();
        return reached == source_count();
    }

    void search_from(
        vertex_id start, std::size_t worker, trial< Length >& attempt)
    {
        if (!m_remaining.contains(start))
            return;
        attempt.announce(m_core.forward.origins[start],
            [&]
            {
                auto forward = m_remaining.forward_from(start);
                if (m_core.directed)
                {
                    auto backward = m_remaining.backward_from(start);
                    return m_paths.get(worker, m_core)
                        .through_vertex(start, forward, backward, attempt);
                }
                search_plan plan;
                plan.bipartite = m_picked.bipartite[start];
                plan.try_without_heap = attempt.bound() < m_state.infinity();
                girth_detail::search_around(
                    m_balls.get(worker, m_core.forward, false), start, forward,
                    plan, attempt);
            });
    }

    const core_graph< Length >& m_core;
    search_state< Length >& m_state;
    source_picker< Length > m_picked;
    remaining_graph< Length > m_remaining;
    per_worker< lazy_search< Length > > m_balls;
    per_worker< two_way_search< Length > > m_paths;
    // The sources before this one are finished.
    std::size_t m_next = 0;
    std::size_t m_steps = 0;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_EXACT_SEARCH_HPP
