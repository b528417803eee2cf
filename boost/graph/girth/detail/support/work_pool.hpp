// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_WORK_POOL_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_WORK_POOL_HPP

#include <boost/config.hpp>
#include <boost/graph/girth/detail/support/any_executor.hpp>

#include <atomic>
#include <exception>
#include <functional>
#include <memory>
#include <mutex>

namespace boost
{
namespace girth_detail
{

// Unwinds a call that stop_when has ended. It never reaches the caller.
struct stop_requested
{
};

// Calls work() and then keep(), which saves what a stop would lose.
template < class Work, class Keep >
void even_if_stopped(Work work, Keep keep)
{
    try
    {
        work();
    }
    catch (const stop_requested&)
    {
        keep();
        throw;
    }
    keep();
}

// The threads of one call, and the way to stop them.
class work_pool
{
public:
    // Steps between polls. Less work than this is not worth waking a thread.
    static constexpr std::size_t quantum = 1 << 14;

    work_pool(const any_executor& executor,
        const std::function< bool() >& stop_when, rank_group* ranks = nullptr)
        : m_executor(executor)
        , m_stop_when(stop_when)
        , m_ranks(ranks)
        , m_is_watched(stop_when || ranks)
        , m_size(executor.concurrency
                  ? (std::max)(executor.concurrency(), std::size_t(1))
                  : 1)
    {
    }

    std::size_t size() const { return m_size; }

    // Null in a single process.
    rank_group* ranks() const { return m_ranks; }

    bool is_stopping() const { return m_stopping; }

    BOOST_NOINLINE void poll()
    {
        if (m_is_watched)
            watch();
        if (m_stopping)
            throw stop_requested();
    }

    // Ends the call as stop_when would.
    BOOST_NORETURN void stop()
    {
        m_stopping = true;
        throw stop_requested();
    }

    // One round among the ranks, from the calling thread. It stops the call if
    // one of them has left.
    template < class = void >
    BOOST_GRAPH_GIRTH_COLD rank_group::messages exchange(
        std::uint64_t place, const message_writer& mine)
    {
        // A rank that waits must still heed its own predicate.
        std::exception_ptr failure;
        const auto idle = [&]
        {
            try
            {
                watch();
            }
            catch (...)
            {
                failure = std::current_exception();
                m_stopping = true;
            }
            if (m_stopping)
                m_ranks->raise_alarm();
        };
        if (m_stopping)
            m_ranks->raise_alarm();
        rank_group::messages all = m_ranks->exchange(place, mine, idle);
        if (failure)
            std::rethrow_exception(failure);
        if (all.empty())
            stop();
        return all;
    }

    // Calls task(index, worker) for each index below count. `steps` is a guess
    // at the work in all.
    template < class = void >
    BOOST_NOINLINE void for_each(std::size_t count, std::size_t steps,
        function_ref< void(std::size_t, std::size_t) > task)
    {
        if (m_size > 1 && count > 1 && steps >= quantum)
            return distribute(count, task);
        for (std::size_t index = 0; index < count; ++index)
        {
            poll();
            task(index, std::size_t(0));
        }
    }

    // The same for many small tasks, which go in ranges.
    template < class Task >
    void for_each_index(std::size_t count, std::size_t steps, Task task)
    {
        for_each_range(count, steps,
            [&](std::size_t first, std::size_t last, std::size_t worker)
            {
                for (std::size_t index = first; index < last; ++index)
                    task(index, worker);
            });
    }

    // Makes `values` hold value_of(i) for each i below count.
    template < class Values, class ValueOf >
    void fill(Values& values, std::size_t count, ValueOf value_of)
    {
        values.resize(count);
        for_each_index(count, count,
            [&](std::size_t i, std::size_t /*worker*/)
            { values[i] = value_of(i); });
    }

    template < class Index >
    struct polled_indices
    {
        polled_indices begin() const { return *this; }
        polled_indices end() const { return { count, count, pool }; }
        bool operator!=(const polled_indices& other) const
        {
            return next != other.next;
        }
        Index operator*() const { return next; }

        void operator++()
        {
            if (++next % quantum == 0)
                pool->poll();
        }

        Index next;
        Index count;
        work_pool* pool;
    };

    // The indices below count, for a loop on this thread that polls as it goes.
    template < class Index >
    polled_indices< Index > polled(Index count)
    {
        return { 0, count, this };
    }

private:
    template < class = void >
    BOOST_NOINLINE void for_each_range(std::size_t count, std::size_t steps,
        function_ref< void(std::size_t, std::size_t, std::size_t) > task)
    {
        const std::size_t width = count / (steps / quantum + 1) + 1;
        for_each((count + width - 1) / width, steps,
            [&](std::size_t index, std::size_t worker) {
                task(index * width, (std::min)(count, (index + 1) * width),
                    worker);
            });
    }

    // The predicate never runs twice at once, nor again after it said true.
    void watch()
    {
        const std::unique_lock< std::mutex > lock(m_polling, std::try_to_lock);
        if (lock && !m_stopping
            && ((m_stop_when && m_stop_when())
                || (m_ranks && m_ranks->hears_alarm())))
            m_stopping = true;
    }

    // Exceptions are carried past the executor, which need not know of them.
    template < class = void >
    void distribute(
        std::size_t count, function_ref< void(std::size_t, std::size_t) > task)
    {
        std::mutex failing;
        std::exception_ptr failure;
        m_executor.for_each(count,
            [&](std::size_t index, std::size_t worker)
            {
                if (m_stopping)
                    return;
                try
                {
                    poll();
                    task(index, worker);
                }
                catch (const stop_requested&)
                {
                    return;
                }
                catch (...)
                {
                    const std::lock_guard< std::mutex > lock(failing);
                    if (!failure)
                        failure = std::current_exception();
                    m_stopping = true;
                }
            });
        if (failure)
            std::rethrow_exception(failure);
        if (m_stopping)
            throw stop_requested();
    }

    const any_executor& m_executor;
    const std::function< bool() >& m_stop_when;
    rank_group* m_ranks;
    bool m_is_watched;
    std::size_t m_size;
    std::mutex m_polling;
    std::atomic< bool > m_stopping { false };
};

// Counts one thread's work, and polls as it goes.
class step_counter
{
public:
    explicit step_counter(work_pool& pool)
        : m_pool(&pool)
    {
    }

    void add(std::size_t steps)
    {
        m_total += steps;
        if (m_total >= m_next_poll)
        {
            m_next_poll = m_total + work_pool::quantum;
            m_pool->poll();
        }
    }

    std::size_t total() const { return m_total; }

private:
    work_pool* m_pool;
    std::size_t m_total = 0;
    std::size_t m_next_poll = work_pool::quantum;
};

// An object for each worker, without its type, so that this is compiled once.
class worker_slots
{
public:
    BOOST_NOINLINE explicit worker_slots(const work_pool& pool)
        : m_others(pool.size() - 1)
    {
    }

    worker_slots(const worker_slots&) = delete;
    worker_slots& operator=(const worker_slots&) = delete;
    BOOST_NOINLINE ~worker_slots() = default;

    BOOST_NOINLINE void clear()
    {
        m_first.reset();
        for (std::unique_ptr< object >& slot : m_others)
            slot.reset();
    }

protected:
    struct object
    {
        virtual ~object() = default;

        // Keeps two workers' counters off one cache line.
        char padding[64] {}; // NOLINT(*-avoid-c-arrays)
    };

    std::unique_ptr< object >& slot_of(std::size_t worker)
    {
        return worker == 0 ? m_first : m_others[worker - 1];
    }

private:
    // Apart, so that a call on one thread allocates no vector.
    std::unique_ptr< object > m_first;
    std::vector< std::unique_ptr< object > > m_others;
};

// Scratch space for each worker, made by the first task that needs it.
template < class T >
class per_worker : public worker_slots
{
public:
    using worker_slots::worker_slots;

    template < class... Arguments >
    T& get(std::size_t worker, Arguments&&... arguments)
    {
        std::unique_ptr< object >& slot = slot_of(worker);
        if (!slot)
            slot.reset(new holder(std::forward< Arguments >(arguments)...));
        return static_cast< holder& >(*slot).value;
    }

private:
    struct holder : object
    {
        template < class... Arguments >
        BOOST_NOINLINE explicit holder(Arguments&&... arguments)
            : value(std::forward< Arguments >(arguments)...)
        {
        }

        T value;
    };
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_WORK_POOL_HPP
