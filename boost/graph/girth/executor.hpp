// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_EXECUTOR_HPP
#define BOOST_GRAPH_GIRTH_EXECUTOR_HPP

#include <boost/graph/girth/detail/support/hide_macros.hpp>

#include <cstddef>

namespace boost
{

// The default executor, and the model for others. for_each calls
// task(index, worker) once for each index below count, and returns when all
// calls have ended. Calls that overlap in time get different workers, each
// below concurrency(). Tasks do not throw.
struct girth_sequential_executor
{
    static std::size_t concurrency() { return 1; }

    template < class Task >
    static void for_each(std::size_t count, Task task)
    {
        for (std::size_t index = 0; index < count; ++index)
            task(index, std::size_t(0));
    }
};

} // namespace boost

#include <boost/graph/girth/detail/support/restore_macros.hpp>

#endif // BOOST_GRAPH_GIRTH_EXECUTOR_HPP
