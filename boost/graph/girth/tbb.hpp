// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_TBB_HPP
#define BOOST_GRAPH_GIRTH_TBB_HPP

#include <boost/graph/girth/detail/support/hide_macros.hpp>

#include <boost/throw_exception.hpp>

#include <tbb/parallel_for.h>
#include <tbb/partitioner.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <limits>
#include <stdexcept>

namespace boost
{

// Runs the searches on the threads of the caller's TBB arena.
class girth_tbb_executor
{
public:
    girth_tbb_executor() = default;

    explicit girth_tbb_executor(std::size_t max_threads)
        : m_max_threads(max_threads)
    {
        if (max_threads == 0)
            BOOST_THROW_EXCEPTION(std::invalid_argument(
                "girth_tbb_executor needs at least one thread"));
    }

    std::size_t concurrency() const
    {
        return (std::min)(m_max_threads,
            static_cast< std::size_t >(
                tbb::this_task_arena::max_concurrency()));
    }

    template < class Task >
    void for_each(std::size_t count, Task task) const
    {
        // Were the caller's cancellation to reach these tasks, sources would
        // be skipped and the lower bound would be false. The workers must also
        // round as the calling thread does.
        tbb::task_group_context context(tbb::task_group_context::isolated,
            tbb::task_group_context::default_traits
                | tbb::task_group_context::fp_settings);
        std::atomic< std::size_t > next(0);
        const auto work = [&](std::size_t worker)
        {
            for (std::size_t index = next++; index < count; index = next++)
                task(index, worker);
        };
        // While it waits, this thread must not start other tasks of the caller,
        // who may hold a lock or thread-local state.
        tbb::this_task_arena::isolate(
            [&]
            {
                tbb::parallel_for(std::size_t(0),
                    (std::min)(count, concurrency()), work,
                    tbb::simple_partitioner(), context);
            });
    }

private:
    std::size_t m_max_threads = (std::numeric_limits< std::size_t >::max)();
};

} // namespace boost

#include <boost/graph/girth/detail/support/restore_macros.hpp>

#endif // BOOST_GRAPH_GIRTH_TBB_HPP
