// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_PYTHON_CHANNEL_HPP
#define BOOST_GRAPH_PYTHON_CHANNEL_HPP

#include "request/request.hpp"

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>

namespace girth_python
{

struct request : girth_request::graph, girth_request::question
{
    std::optional< double > time_limit; // in seconds
    bool lists_edges = false;
};

// All that passes between a running search and the thread that waits for it.
class channel final : public girth_request::sink
{
public:
    using seconds = std::chrono::duration< double >;

    // Without a reader at work, the search must never wait for one.
    channel(const request& wanted, bool has_reader)
        : m_wanted(wanted)
        , m_capacity(has_reader ? numbers_ahead : SIZE_MAX)
    {
    }

    // The search's side.

    bool should_stop() override
    {
        const auto& limit = m_wanted.time_limit;
        return m_stop
            || (limit && seconds(clock::now() - m_start).count() >= *limit);
    }

    void report(const girth_request::progress& latest) override
    {
        const std::lock_guard lock(m_mutex);
        m_progress = latest;
    }

    // Waits for room, so that the search keeps just ahead of its reader.
    bool take(const girth_request::cycle& found) override
    {
        const auto& [vertices, edges, length] = found;
        std::unique_lock lock(m_mutex);
        m_changed.wait(
            lock, [this] { return m_cycles.size() < m_capacity || m_stop; });
        const bool had_batch = has_batch();
        m_cycles.push_back(vertices.size() * (m_wanted.lists_edges ? 2 : 1));
        m_cycles.insert(m_cycles.end(), vertices.begin(), vertices.end());
        if (m_wanted.lists_edges)
            m_cycles.insert(m_cycles.end(), edges.begin(), edges.end());
        const bool wakes_reader = has_batch() && !had_batch;
        lock.unlock();
        if (wakes_reader)
            m_changed.notify_all();
        return !m_stop;
    }

    void finish()
    {
        const std::lock_guard lock(m_mutex);
        m_finished = true;
        m_changed.notify_all();
    }

    // The waiting side.

    void stop()
    {
        const std::lock_guard lock(m_mutex);
        m_stop = true;
        m_changed.notify_all();
    }

    // Returns early with a batch of cycles to take, and true once all is over.
    bool wait(seconds longest)
    {
        std::unique_lock lock(m_mutex);
        m_changed.wait_for(
            lock, longest, [this] { return m_finished || has_batch(); });
        return m_finished;
    }

    // Each cycle is a count, and so many numbers: its vertices, then any edges.
    std::vector< std::uint32_t > take_cycles()
    {
        const std::lock_guard lock(m_mutex);
        m_changed.notify_all();
        if (!m_cycles.empty())
            m_batch = numbers_ahead / 2;
        return std::exchange(m_cycles, {});
    }

    std::optional< girth_request::progress > latest_progress()
    {
        const std::lock_guard lock(m_mutex);
        return m_progress;
    }

private:
    using clock = std::chrono::steady_clock;
    static constexpr std::size_t numbers_ahead = 1 << 14;

    bool has_batch() const { return m_cycles.size() >= m_batch; }

    const clock::time_point m_start = clock::now();
    const request& m_wanted;
    const std::size_t m_capacity;
    std::atomic< bool > m_stop = false;

    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::vector< std::uint32_t > m_cycles;
    // Waking the reader for each cycle but the first would cost more than it.
    std::size_t m_batch = 1;
    std::optional< girth_request::progress > m_progress;
    bool m_finished = false;
};

} // namespace girth_python

#endif
