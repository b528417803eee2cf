// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_BATCHES_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_BATCHES_HPP

#include <boost/graph/girth/detail/state/search_state.hpp>
#include <boost/graph/girth/detail/support/compilation.hpp>
#include <boost/graph/girth/detail/support/fingerprint.hpp>
#include <boost/graph/girth/detail/support/message.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace girth_detail
{

// What became of one chunk of a batch.
template < class Length >
struct chunk_outcome
{
    cycle< Length > best;
    std::size_t steps = 0;
    // The index after its last search, or zero if a stop cut it off.
    std::size_t reached = 0;
};

// What the searches of one chunk hand back besides a cycle.
template < class Length >
struct payload
{
    std::vector< std::uint64_t > numbers;
    std::vector< Length > lengths;
};

template < class Length >
void put_cycle(message_writer& out, const cycle< Length >& found)
{
    out.put(found.vertices);
    if (!found.vertices.empty())
        out.put(found.length);
}

template < class Length >
cycle< Length > get_cycle(message_reader& in)
{
    cycle< Length > found;
    in.get(found.vertices);
    if (!found.vertices.empty())
        in.get(found.length);
    return found;
}

// Chunks are dealt to the ranks in turn. This gives every rank the outcomes of
// all, and their payloads if there are any. Returns whether a rank was stopped.
template < class Length >
BOOST_GRAPH_GIRTH_COLD bool share_outcomes(work_pool& pool, std::uint64_t place,
    bool stopped, std::vector< chunk_outcome< Length > >& outcomes,
    std::vector< payload< Length > >& payloads)
{
    const std::size_t rank = pool.ranks()->rank();
    const std::size_t ranks = pool.ranks()->size();
    message_writer mine;
    mine.put(stopped);
    const Length* shortest = nullptr;
    for (std::size_t chunk = rank; chunk < outcomes.size(); chunk += ranks)
    {
        chunk_outcome< Length >& out = outcomes[chunk];
        // The merge would pass over it.
        if (shortest && !(out.best.length < *shortest))
            out.best.vertices.clear();
        if (!out.best.vertices.empty())
            shortest = &out.best.length;
        girth_detail::put_cycle(mine, out.best);
        mine.put(out.steps);
        mine.put(out.reached);
        if (payloads.empty())
            continue;
        mine.put(payloads[chunk].numbers);
        mine.put(payloads[chunk].lengths);
    }

    rank_group::messages all = pool.exchange(place, mine);
    for (message_reader& theirs : all)
        stopped = theirs.get< bool >() || stopped;
    for (std::size_t chunk = 0; chunk < outcomes.size(); ++chunk)
    {
        if (chunk % ranks == rank)
            continue;
        message_reader& theirs = all[chunk % ranks];
        outcomes[chunk].best = girth_detail::get_cycle< Length >(theirs);
        theirs.get(outcomes[chunk].steps);
        theirs.get(outcomes[chunk].reached);
        if (payloads.empty())
            continue;
        theirs.get(payloads[chunk].numbers);
        theirs.get(payloads[chunk].lengths);
    }
    return stopped;
}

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
// about the cuts depends on the executor, so neither does the result. Several
// ranks share the chunks, and each of them then merges all.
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

    using searcher = function_ref< void(
        std::size_t, std::size_t, trial< Length >&, payload< Length >&) >;
    using merger = function_ref< void(const payload< Length >&) >;
    using retirer = function_ref< void(std::size_t, std::size_t) >;

    // Calls search(index, worker, trial, payload) for indices in [first, last)
    // until `budget` steps are spent. Returns the first that is not finished.
    //
    // The calling thread of every rank gives merge() the payloads of the
    // finished chunks, in order, even after a stop. It calls retire(from, to)
    // for each finished range that others follow.
    BOOST_NOINLINE std::size_t run(std::size_t first, std::size_t last,
        std::size_t budget, searcher search, const merger* merge = nullptr,
        const retirer* retire = nullptr)
    {
        // Without a bound each search is long, and the first will give one.
        std::size_t size = m_state.has_cycle() ? first_batch : 1;
        std::size_t steps_each = m_expected_steps;
        m_finished = first;
        while (m_finished < last && m_steps < budget && !is_over(bound())
            && !m_is_paused)
        {
            const std::size_t start = m_finished;
            const std::size_t before = m_steps;
            size = (std::min)(size, last - start);
            run_batch(size, budget - m_steps, steps_each * size, search, merge);
            if (retire && m_finished < last && !is_over(bound()))
                (*retire)(start, m_finished);
            m_state.report(m_scale.phase, m_finished, m_scale.total);

            // Short batches spread a better bound sooner. Those of a long run
            // grow with it, to give a thousand workers something each.
            steps_each = (m_steps - before) / size + 1;
            size = (std::min)(2 * size,
                steps_in_a_batch / steps_each
                    + chunks_within_limits(
                        (m_finished - first) / batches_in_a_run));
        }
        if (is_over(bound()))
            m_finished = last;
        return m_finished;
    }

    // Runs all of [0, count) for the sake of the payloads.
    std::size_t collect(std::size_t count, searcher search, merger merge)
    {
        return run(0, count, unlimited_steps, search, &merge);
    }

    // Makes run() return when this batch has ended.
    void pause() { m_is_paused = true; }

    // After a stop, merge() is to get the payloads of unfinished chunks too.
    void keep_unfinished() { m_keeps_unfinished = true; }

    // A guess at the steps of one search, for the sake of the first batch.
    void expect_steps(std::size_t steps) { m_expected_steps = steps; }

    // For payloads so bulky that a long batch of them would not fit.
    void keep_short(std::size_t chunks = usual_chunks)
    {
        m_most_chunks = chunks;
    }

    std::size_t steps() const { return m_steps; }

    // The first index that is not finished, on all ranks and even after a stop.
    std::size_t finished() const { return m_finished; }

private:
    static constexpr std::size_t first_batch = 16;
    static constexpr std::size_t batches_in_a_run = 32;
    static constexpr std::size_t usual_chunks = 128;
    static constexpr std::size_t steps_in_a_batch = std::size_t(1) << 22;

    using outcome = chunk_outcome< Length >;

    // How one batch is cut.
    struct cuts
    {
        std::size_t first;
        std::size_t size;
        std::size_t width;

        std::size_t count() const { return (size + width - 1) / width; }
        std::size_t start(std::size_t chunk) const
        {
            return first + (std::min)(size, chunk * width);
        }
    };

    const Length& bound() const
    {
        return (std::min)(m_ceiling, m_state.bound());
    }

    bool is_over(const Length& x) const
    {
        return m_stop_early && !(m_state.lower_bound() < x);
    }

    std::size_t chunks_within_limits(std::size_t wanted) const
    {
        return (std::min)(
            (std::max)(wanted, std::size_t(usual_chunks)), m_most_chunks);
    }

    void run_batch(std::size_t size, std::size_t budget,
        std::size_t expected_steps, searcher search, const merger* merge)
    {

        const std::size_t most = chunks_within_limits(
            expected_steps / (steps_in_a_batch / usual_chunks));
        const cuts batch { m_finished, size,
            size <= most ? 1 : (size + most - 1) / most };
        const std::size_t chunks = batch.count();
        m_outcomes = std::vector< outcome >(chunks);
        m_payloads = std::vector< payload< Length > >(merge ? chunks : 0);

        const bool stopped = run_everywhere(batch, expected_steps,
            [&](std::size_t chunk, std::size_t worker)
            { run_chunk(batch, chunk, budget / chunks, worker, search); });
        for (outcome& out : m_outcomes)
        {
            m_steps += out.steps;
            m_state.offer(std::move(out.best));
        }
        // What follows a gap will be searched again.
        for (std::size_t chunk = 0; chunk < chunks; ++chunk)
        {
            const bool is_next = m_finished == batch.start(chunk)
                && m_outcomes[chunk].reached != 0;
            if (is_next)
                m_finished = m_outcomes[chunk].reached;
            if (merge && (is_next || m_keeps_unfinished))
                (*merge)(m_payloads[chunk]);
        }

        if (stopped)
            m_state.pool().stop();
    }

    // Fills in the outcomes of all chunks, and returns whether it was stopped.
    template < class Task >
    bool run_everywhere(
        const cuts& batch, std::size_t expected_steps, Task task)
    {
        work_pool& pool = m_state.pool();
        const rank_group* ranks = pool.ranks();
        const std::size_t rank = ranks ? ranks->rank() : 0;
        const std::size_t stride = ranks ? ranks->size() : 1;
        std::size_t own = m_outcomes.size();
        if (ranks)
        {
            own = (own + stride - 1 - rank) / stride;
            expected_steps /= stride;
        }
        bool stopped = false;
        try
        {
            pool.for_each(own, expected_steps,
                [&](std::size_t turn, std::size_t worker)
                { task(rank + turn * stride, worker); });
        }
        catch (const stop_requested&)
        {
            stopped = true;
        }
        return ranks ? girth_detail::share_outcomes(pool, place_of(batch),
                   stopped || pool.is_stopping(), m_outcomes, m_payloads)
                     : stopped;
    }

    BOOST_GRAPH_GIRTH_COLD std::uint64_t place_of(const cuts& batch) const
    {
        return fingerprint()
            .add(m_scale.phase)
            .add(m_scale.total)
            .add(batch.first)
            .add(batch.size)
            .add(batch.width)
            .add(m_payloads.size())
            .value();
    }

    void run_chunk(const cuts& batch, std::size_t chunk, std::size_t budget,
        std::size_t worker, searcher search)
    {
        outcome& out = m_outcomes[chunk];
        std::size_t index = batch.start(chunk);
        const std::size_t last = batch.start(chunk + 1);
        trial< Length > attempt = m_state.make_trial(bound());
        payload< Length > unused;
        do
        {
            attempt.steps().add(1);
            search(index, worker, attempt,
                m_payloads.empty() ? unused : m_payloads[chunk]);
            // Handed over at once, so that a stop does not lose it.
            if (!attempt.best().vertices.empty())
                out.best = std::exchange(attempt.best(), {});
        } while (++index < last && attempt.steps().total() <= budget
            && !is_over(attempt.bound()));
        out.steps = attempt.steps().total();
        out.reached = index;
    }

    search_state< Length >& m_state;
    progress_scale m_scale;
    Length m_ceiling;
    bool m_stop_early;
    bool m_is_paused = false;
    bool m_keeps_unfinished = false;
    std::size_t m_steps = 0;
    std::size_t m_expected_steps = 0;
    std::size_t m_finished = 0;
    std::size_t m_most_chunks = 4096;
    std::vector< outcome > m_outcomes;
    std::vector< payload< Length > > m_payloads;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_BATCHES_HPP
