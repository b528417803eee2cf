// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef TEST_SUPPORT_THREAD_RANKS_HPP
#define TEST_SUPPORT_THREAD_RANKS_HPP

#include "thread_executor.hpp"

#include <boost/graph/girth/options.hpp>

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <exception>
#include <functional>
#include <mutex>
#include <stdexcept>
#include <string>
#include <thread>
#include <vector>

namespace support
{

// What one rank does. It gets its number, and options that hold the executor.
using rank_program
    = std::function< std::string(std::size_t, const boost::girth_options&) >;

inline std::string text_or_error(const rank_program& program, std::size_t rank,
    const boost::girth_options& options)
{
    try
    {
        return program(rank, options);
    }
    catch (const std::invalid_argument& error)
    {
        return std::string("invalid_argument: ") + error.what();
    }
    catch (const std::exception& error)
    {
        return std::string("exception: ") + error.what();
    }
}

// Ranks that are threads of this process, so that no MPI is needed.
class thread_ranks
{
public:
    explicit thread_ranks(std::size_t count)
        : m_next(count)
    {
    }

    std::size_t size() const { return m_count; }

    // The text that each rank returned. Rank r has r + 1 threads.
    std::vector< std::string > run(const rank_program& program)
    {
        std::vector< std::string > texts(size());
        std::vector< std::thread > threads;
        for (std::size_t rank = 0; rank < size(); ++rank)
            threads.emplace_back(
                [&, rank]
                {
                    texts[rank] = text_or_error(program, rank,
                        boost::girth_options().executor(
                            executor { { rank + 1 }, this, rank }));
                });
        for (std::thread& thread : threads)
            thread.join();
        return texts;
    }

private:
    struct executor
    {
        thread_executor threads;
        thread_ranks* all;
        std::size_t own;

        std::size_t concurrency() const { return threads.concurrency(); }

        template < class Task >
        void for_each(std::size_t count, Task task) const
        {
            threads.for_each(count, task);
        }

        std::size_t rank() const { return own; }
        std::size_t rank_count() const { return all->size(); }

        std::vector< std::string > all_gather(
            const std::string& mine, const std::function< void() >& idle) const
        {
            return all->meet(own, mine, idle);
        }

        void raise_alarm() const { all->m_alarm = true; }
        bool hears_alarm() const { return all->m_alarm; }

        void clear_alarm() const
        {
            all->m_alarm = false;
            all->meet(own, "", [] {});
        }
    };

    std::vector< std::string > meet(std::size_t rank, const std::string& mine,
        const std::function< void() >& idle)
    {
        std::unique_lock< std::mutex > lock(m_mutex);
        m_next[rank] = mine;
        const std::size_t round = m_arrivals++ / size();
        const auto all_came = [&] { return m_arrivals / size() > round; };
        if (all_came())
        {
            m_last = m_next;
            m_changed.notify_all();
        }
        // The system clock, since the thread sanitizer knows no other wait.
        while (!m_changed.wait_until(lock,
            std::chrono::system_clock::now() + std::chrono::milliseconds(1),
            all_came))
        {
            lock.unlock();
            idle();
            lock.lock();
        }
        return m_last;
    }

    std::vector< std::string > m_next;
    std::vector< std::string > m_last;
    std::size_t m_count = m_next.size();
    std::size_t m_arrivals = 0;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::atomic< bool > m_alarm { false };
};

} // namespace support

#endif // TEST_SUPPORT_THREAD_RANKS_HPP
