// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_PYTHON_JOB_HPP
#define BOOST_GRAPH_PYTHON_JOB_HPP

#include "request/request.hpp"

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <memory>
#include <mutex>
#include <thread>

#include <unistd.h>

namespace girth_python
{

struct request : girth_request::graph, girth_request::question
{
    std::optional< double > time_limit; // in seconds
    bool lists_edges = false;
};

// A search on a thread of its own, which leaves Python's thread free to handle
// signals, draw progress and take cycles. The public members are for Python's.
class running_search final : girth_request::sink
{
public:
    using seconds = std::chrono::duration< double >;

    explicit running_search(request asked)
        : m_asked(std::move(asked))
    {
        if (!m_is_brief)
        {
            m_thread = std::thread(&running_search::run, this);
            return;
        }
        m_asked.threads = 1;
        run();
    }

    ~running_search()
    {
        stop();
        if (m_thread.joinable())
            m_thread.join();
    }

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

    // Only after wait() has returned true.
    const girth_request::answer& result() const
    {
        if (m_failure)
            std::rethrow_exception(m_failure);
        return m_found;
    }

private:
    using clock = std::chrono::steady_clock;
    static constexpr std::size_t numbers_ahead = 1 << 14;

    // Starting a thread would take longer. Even a small graph, though, may
    // have too many cycles to count.
    static bool is_brief(const request& asked)
    {
        constexpr std::size_t small_graph = 500;
        const bool is_polynomial = !asked.wants_many()
            || asked.kind == girth_request::cycle_kind::basis
            || (asked.is_of_basis() && asked.count);
        return is_polynomial
            && asked.vertex_count + asked.edges.size() <= small_graph;
    }

    void run()
    {
        try
        {
            ask(m_asked, m_asked, *this, m_found);
        }
        catch (...)
        {
            m_failure = std::current_exception();
        }
        const std::lock_guard lock(m_mutex);
        m_finished = true;
        m_changed.notify_all();
    }

    bool should_stop() override
    {
        const auto& limit = m_asked.time_limit;
        return m_stop
            || (limit && seconds(clock::now() - m_start).count() >= *limit);
    }

    void report(const girth_request::progress& latest) override
    {
        const std::lock_guard lock(m_mutex);
        m_progress = latest;
    }

    // Waits for room, so that the search keeps just ahead of its reader. A
    // brief one has no reader until it is over.
    bool take(const girth_request::cycle& found) override
    {
        const auto& [vertices, edges, length] = found;
        std::unique_lock lock(m_mutex);
        m_changed.wait(lock,
            [this] {
                return m_cycles.size() < numbers_ahead || m_is_brief || m_stop;
            });
        const bool had_batch = has_batch();
        m_cycles.push_back(vertices.size() * (m_asked.lists_edges ? 2 : 1));
        m_cycles.insert(m_cycles.end(), vertices.begin(), vertices.end());
        if (m_asked.lists_edges)
            m_cycles.insert(m_cycles.end(), edges.begin(), edges.end());
        const bool wakes_reader = has_batch() && !had_batch;
        lock.unlock();
        if (wakes_reader)
            m_changed.notify_all();
        return !m_stop;
    }

    bool has_batch() const { return m_cycles.size() >= m_batch; }

    const clock::time_point m_start = clock::now();
    request m_asked;
    const bool m_is_brief = is_brief(m_asked);
    girth_request::answer m_found;
    std::exception_ptr m_failure;
    std::thread m_thread;
    std::atomic< bool > m_stop = false;

    std::mutex m_mutex; // for all below
    std::condition_variable m_changed;
    std::vector< std::uint32_t > m_cycles;
    // Waking the reader for each cycle but the first would cost more than it.
    std::size_t m_batch = 1;
    std::optional< girth_request::progress > m_progress;
    bool m_finished = false;
};

// Keeps a search from a forked child, which has neither its thread nor a say
// over its locks.
class job
{
public:
    explicit job(request& asked)
        : m_search(std::make_unique< running_search >(std::move(asked)))
    {
    }

    ~job() { close(); }

    // Ends the search, and waits until it has ended. Nothing else may follow.
    void close()
    {
        if (getpid() != m_process)
            std::ignore = m_search.release();
        m_search.reset();
    }

    running_search& search() const
    {
        if (getpid() != m_process)
            throw std::runtime_error(
                "a search cannot go on in a forked process");
        return *m_search;
    }

private:
    std::unique_ptr< running_search > m_search;
    pid_t m_process = getpid();
};

} // namespace girth_python

#endif
