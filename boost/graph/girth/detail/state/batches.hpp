// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_BATCHES_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_BATCHES_HPP

#include <boost/graph/girth/detail/state/search_state.hpp>
#include <boost/graph/girth/detail/support/fingerprint.hpp>

#include <limits>
#include <type_traits>

namespace boost
{
namespace girth_detail
{

// What the searches of one chunk hand back besides a cycle.
template < class Length >
struct payload
{
    std::vector< std::uint64_t > numbers;
    buffer< Length > lengths;
};

constexpr std::size_t unlimited_steps
    = (std::numeric_limits< std::size_t >::max)();

// Runs one search for each source, in batches of growing size. A batch is cut
// into chunks that start from the same bound and are merged in order. Nothing
// about the cuts depends on the executor, so neither does the result. Several
// ranks share the chunks, and each of them then merges all.
template < class Length >
class batch_runner
{
public:
    // The visitor is told that the sources are part of this phase's `total`.
    batch_runner(
        search_state< Length >& state, girth_phase phase, std::size_t total)
        : ceiling(state.infinity())
        , m_state(state)
        , m_phase(phase)
        , m_total(total)
    {
    }

    static constexpr std::size_t usual_chunks = 128;

    // Searches look below this or the best cycle, whichever is less.
    Length ceiling;
    // They end once the lower bound has caught up with that.
    bool stops_early = true;
    // run() is to return when this batch has ended.
    bool is_paused = false;
    // After a stop, merge() is to get the payloads of unfinished chunks too.
    bool keeps_unfinished = false;
    // A guess at the steps of one search, for the sake of the first batch.
    std::size_t expected_steps = 0;
    // Fewer where payloads are so bulky that a long batch would not fit.
    std::size_t most_chunks = 4096;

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
        std::size_t steps_each = expected_steps;
        m_finished = first;
        while (m_finished < last && m_steps < budget && !is_over(bound())
            && !is_paused)
        {
            const std::size_t start = m_finished;
            const std::size_t before = m_steps;
            size = (std::min)(size, last - start);
            run_batch(size, budget - m_steps, steps_each * size, search, merge);
            if (retire && m_finished < last && !is_over(bound()))
                (*retire)(start, m_finished);
            m_state.report(m_phase, m_finished, m_total);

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

    // Runs all the sources for the sake of their payloads.
    std::size_t collect(searcher search, merger merge)
    {
        stops_early = false;
        return run(0, m_total, unlimited_steps, search, &merge);
    }

    std::size_t steps() const { return m_steps; }

    // The first index that is not finished, on all ranks and even after a stop.
    std::size_t finished() const { return m_finished; }

private:
    static constexpr std::size_t first_batch = 16;
    static constexpr std::size_t batches_in_a_run = 32;
    static constexpr std::size_t steps_in_a_batch = std::size_t(1) << 22;

    // What became of one chunk.
    struct outcome
    {
        cycle< Length > best;
        payload< Length > found;
        std::size_t steps = 0;
        // The index after its last search, or zero if a stop cut it off.
        std::size_t reached = 0;
    };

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

    const Length& bound() const { return (std::min)(ceiling, m_state.bound()); }

    bool is_over(const Length& x) const
    {
        return stops_early && !(m_state.lower_bound() < x);
    }

    std::size_t chunks_within_limits(std::size_t wanted) const
    {
        return (std::min)(
            (std::max)(wanted, std::size_t(usual_chunks)), most_chunks);
    }

    void run_batch(std::size_t size, std::size_t budget, std::size_t steps,
        searcher search, const merger* merge)
    {
        const std::size_t most
            = chunks_within_limits(steps / (steps_in_a_batch / usual_chunks));
        const cuts batch { m_finished, size,
            size <= most ? 1 : (size + most - 1) / most };
        const std::size_t chunks = batch.count();
        m_outcomes = std::vector< outcome >(chunks);
        const bool stopped
            = run_everywhere(batch, budget / chunks, steps, search);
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
            if (merge && (is_next || keeps_unfinished))
                (*merge)(m_outcomes[chunk].found);
        }

        if (stopped)
            m_state.pool().stop();
    }

    // Fills in the outcomes of all chunks, and returns whether it was stopped.
    bool run_everywhere(const cuts& batch, std::size_t budget,
        std::size_t steps, searcher search)
    {
        work_pool& pool = m_state.pool();
        const rank_group* ranks = pool.ranks();
        const std::size_t rank = ranks ? ranks->rank() : 0;
        const std::size_t stride = ranks ? ranks->size() : 1;
        bool stopped = false;
        try
        {
            pool.for_each((m_outcomes.size() + stride - 1 - rank) / stride,
                steps / stride,
                [&](std::size_t turn, std::size_t worker) {
                    run_chunk(
                        batch, rank + turn * stride, budget, worker, search);
                });
        }
        catch (const stop_requested&)
        {
            stopped = true;
        }
        return ranks ? share_outcomes(batch, stopped || pool.is_stopping())
                     : stopped;
    }

    // Chunks are dealt to the ranks in turn. This gives every rank the outcomes
    // of all. Returns whether a rank was stopped.
    BOOST_GRAPH_GIRTH_COLD bool share_outcomes(const cuts& batch, bool stopped)
    {
        const auto for_each_field = [](outcome& out, auto visit)
        {
            visit(out.best.vertices);
            visit(out.best.length);
            visit(out.best.marks);
            visit(out.found.numbers);
            visit(out.found.lengths);
            visit(out.steps);
            visit(out.reached);
        };
        const std::size_t rank = m_state.pool().ranks()->rank();
        const std::size_t ranks = m_state.pool().ranks()->size();
        message_writer mine;
        mine.put(stopped);
        const Length* shortest = nullptr;
        for (std::size_t chunk = rank; chunk < m_outcomes.size();
             chunk += ranks)
        {
            cycle< Length >& best = m_outcomes[chunk].best;
            // The merge would pass over it.
            if (shortest && !(best.length < *shortest))
                best.vertices.clear();
            if (!best.vertices.empty())
                shortest = &best.length;
            for_each_field(m_outcomes[chunk], [&](auto& x) { mine.put(x); });
        }

        fingerprint place;
        place.add(m_phase).add(m_total).add(batch.first).add(batch.size);
        rank_group::messages all
            = m_state.pool().exchange(place.add(batch.width).value(), mine);
        for (message_reader& theirs : all)
            stopped = theirs.get< bool >() || stopped;
        for (std::size_t chunk = 0; chunk < m_outcomes.size(); ++chunk)
            if (chunk % ranks != rank)
                for_each_field(m_outcomes[chunk],
                    [&](auto& x) { all[chunk % ranks].get(x); });
        return stopped;
    }

    void run_chunk(const cuts& batch, std::size_t chunk, std::size_t budget,
        std::size_t worker, searcher search)
    {
        outcome& out = m_outcomes[chunk];
        std::size_t index = batch.start(chunk);
        const std::size_t last = batch.start(chunk + 1);
        trial< Length > attempt = m_state.make_trial(bound());
        do
        {
            attempt.steps().add(1);
            search(index, worker, attempt, out.found);
            // Handed over at once, so that a stop does not lose it.
            if (!attempt.best().vertices.empty())
                out.best = std::exchange(attempt.best(), {});
        } while (++index < last && attempt.steps().total() <= budget
            && !is_over(attempt.bound()));
        out.steps = attempt.steps().total();
        out.reached = index;
    }

    search_state< Length >& m_state;
    girth_phase m_phase;
    std::size_t m_total;
    std::size_t m_steps = 0;
    std::size_t m_finished = 0;
    std::vector< outcome > m_outcomes;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_BATCHES_HPP
