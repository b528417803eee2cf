// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_BATCHES_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_BATCHES_HPP

#include <boost/graph/girth/detail/state/search_state.hpp>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <utility>
#include <vector>

namespace boost
{
namespace girth_detail
{

constexpr std::size_t unlimited_steps
    = (std::numeric_limits< std::size_t >::max)();

// What the visitor is told that a range of sources is part of.
struct progress_scale
{
    girth_phase phase;
    std::size_t total;
};

// Runs one search for each source, in batches of growing size. A batch is cut
// into chunks that start from the same bound and are merged in order. Nothing
// about the cuts depends on the executor, so neither does the result.
template < class Length >
class batch_runner
{
public:
    // Searches look below `ceiling` or the best cycle, whichever is less. With
    // stop_early, they end once the lower bound has caught up with that.
    batch_runner(search_state< Length >& state, progress_scale scale,
        const Length& ceiling, bool stop_early)
        : m_state(state)
        , m_scale(scale)
        , m_ceiling(ceiling)
        , m_stop_early(stop_early)
    {
    }

    // Calls search(index, worker, trial) for indices in [first, last) until
    // `budget` steps are spent, and retire(from, to) for each finished range
    // that others follow. Returns the first index that is not finished.
    template < class Search, class Retire >
    std::size_t run(std::size_t first, std::size_t last, std::size_t budget,
        Search search, Retire retire)
    {
        // Without a bound each search is long, and the first will give one.
        std::size_t size = m_state.has_cycle() ? 16 : 1;
        std::size_t steps_each = m_expected_steps;
        while (first < last && m_steps < budget && !is_over(bound()))
        {
            size = (std::min)(size, last - first);
            const std::size_t before = m_steps;
            const std::size_t reached = run_batch(
                first, size, budget - m_steps, steps_each * size, search);
            if (reached < last && !is_over(bound()))
                retire(first, reached);
            first = reached;
            m_state.report(m_scale.phase, first, m_scale.total);

            // Short batches spread a better bound sooner.
            const std::size_t steps_in_a_batch = std::size_t(1) << 22;
            steps_each = (m_steps - before) / size + 1;
            size = (std::min)(
                2 * size, steps_in_a_batch / steps_each + max_chunks);
        }
        return is_over(bound()) ? last : first;
    }

    template < class Search >
    std::size_t run(
        std::size_t first, std::size_t last, std::size_t budget, Search search)
    {
        return run(
            first, last, budget, search, [](std::size_t, std::size_t) {});
    }

    // A guess at the steps of one search, for the sake of the first batch.
    void expect_steps(std::size_t steps) { m_expected_steps = steps; }

    std::size_t steps() const { return m_steps; }

private:
    static constexpr std::size_t max_chunks = 128;

    struct outcome
    {
        cycle< Length > best;
        std::size_t steps = 0;
        std::size_t reached = 0;
    };

    const Length& bound() const
    {
        return (std::min)(m_ceiling, m_state.bound());
    }

    bool is_over(const Length& x) const
    {
        return m_stop_early && !(m_state.lower_bound() < x);
    }

    template < class Search >
    std::size_t run_batch(std::size_t first, std::size_t size,
        std::size_t budget, std::size_t expected_steps, Search& search)
    {
        const std::size_t width = (size + max_chunks - 1) / max_chunks;
        const std::size_t chunks = (size + width - 1) / width;
        const auto end_of = [&](std::size_t chunk)
        { return first + (std::min)(size, (chunk + 1) * width); };
        m_outcomes.assign(chunks, outcome());
        try
        {
            m_state.pool().for_each(chunks, expected_steps,
                [&](std::size_t chunk, std::size_t worker)
                {
                    run_chunk(first + chunk * width, end_of(chunk),
                        budget / chunks, worker, search, m_outcomes[chunk]);
                });
        }
        catch (const stop_requested&)
        {
            merge();
            throw;
        }
        merge();
        for (std::size_t chunk = 0; chunk < chunks; ++chunk)
            if (m_outcomes[chunk].reached < end_of(chunk))
                return m_outcomes[chunk].reached;
        return first + size;
    }

    template < class Search >
    void run_chunk(std::size_t index, std::size_t last, std::size_t budget,
        std::size_t worker, Search& search, outcome& out) const
    {
        trial< Length > attempt = m_state.make_trial(bound());
        do
        {
            attempt.steps().add(1);
            search(index, worker, attempt);
            // Handed over at once, so that a stop does not lose it.
            if (!attempt.best().vertices.empty())
                out.best = std::exchange(attempt.best(), {});
        } while (++index < last && attempt.steps().total() <= budget
            && !is_over(attempt.bound()));
        out.steps = attempt.steps().total();
        out.reached = index;
    }

    void merge()
    {
        for (outcome& out : m_outcomes)
        {
            m_steps += out.steps;
            m_state.offer(std::move(out.best));
        }
    }

    search_state< Length >& m_state;
    progress_scale m_scale;
    Length m_ceiling;
    bool m_stop_early;
    std::size_t m_steps = 0;
    std::size_t m_expected_steps = 0;
    std::vector< outcome > m_outcomes;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_BATCHES_HPP
