// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_PYTHON_CHANNEL_HPP
#define BOOST_GRAPH_PYTHON_CHANNEL_HPP

#include "request.hpp"

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>
#include <tuple>

namespace girth_python
{

// The phase, its sources done and in all, the lower bound and the length.
using progress
    = std::tuple< const char*, std::size_t, std::size_t, number, number >;

// All that passes between a running search and the thread that waits for it.
class channel
{
public:
    using seconds = std::chrono::duration< double >;

    explicit channel(std::optional< double > time_limit)
        : m_time_limit(time_limit)
    {
    }

    // The search's side.

    bool should_stop() const
    {
        return m_stop
            || (m_time_limit
                && seconds(clock::now() - m_start).count() >= *m_time_limit);
    }

    void report(progress latest)
    {
        const std::lock_guard lock(m_mutex);
        m_progress = std::move(latest);
    }

    // Waits for room, so that the search keeps just ahead of its reader.
    // Returns whether to go on.
    bool send(const std::vector< std::uint32_t >& cycle)
    {
        std::unique_lock lock(m_mutex);
        m_changed.wait(
            lock, [this] { return m_cycles.size() < capacity || m_stop; });
        const bool was_empty = m_cycles.empty();
        m_cycles.push_back(static_cast< std::uint32_t >(cycle.size()));
        m_cycles.insert(m_cycles.end(), cycle.begin(), cycle.end());
        lock.unlock();
        if (was_empty)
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

    // Returns early if there are cycles to take, and true once all is over.
    bool wait(seconds longest)
    {
        std::unique_lock lock(m_mutex);
        m_changed.wait_for(
            lock, longest, [this] { return m_finished || !m_cycles.empty(); });
        return m_finished;
    }

    // Each cycle is its number of vertices, and then those.
    std::vector< std::uint32_t > take_cycles()
    {
        const std::lock_guard lock(m_mutex);
        m_changed.notify_all();
        return std::exchange(m_cycles, {});
    }

    std::optional< progress > latest_progress()
    {
        const std::lock_guard lock(m_mutex);
        return m_progress;
    }

private:
    using clock = std::chrono::steady_clock;
    static constexpr std::size_t capacity = 1 << 14;

    const clock::time_point m_start = clock::now();
    const std::optional< double > m_time_limit;
    std::atomic< bool > m_stop = false;

    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::vector< std::uint32_t > m_cycles;
    std::optional< progress > m_progress;
    bool m_finished = false;
};

} // namespace girth_python

#endif
