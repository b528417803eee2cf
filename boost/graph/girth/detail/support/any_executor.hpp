// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_ANY_EXECUTOR_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_ANY_EXECUTOR_HPP

#include <boost/graph/girth/detail/support/rank_group.hpp>

#include <functional>
#include <memory>
#include <string>

namespace boost
{
namespace girth_detail
{

using executor_task = std::function< void(std::size_t, std::size_t) >;

template < class Executor >
using executor_calls = decltype(std::declval< Executor& >().for_each(
    std::declval< Executor& >().concurrency(), executor_task()));

// The optional members of an executor, by which a call spans several processes.
template < class Executor >
using rank_calls = decltype(void(std::declval< Executor& >().rank()),
    void(std::declval< Executor& >().rank_count()),
    void(std::declval< Executor& >().all_gather(
        std::string(), std::function< void() >())),
    void(std::declval< Executor& >().raise_alarm()),
    void(std::declval< Executor& >().hears_alarm()),
    void(std::declval< Executor& >().clear_alarm()));

// An executor without its type, so that the searches compile once for all.
struct any_executor
{
    any_executor() = default;

    template < class Executor >
    any_executor(Executor executor)
    {
        static_assert(compiles< executor_calls, Executor >::value,
            "A girth executor needs concurrency() and for_each(count, task).");
        const auto shared = std::make_shared< Executor >(std::move(executor));
        concurrency = [shared]
        { return static_cast< std::size_t >(shared->concurrency()); };
        for_each = [shared](std::size_t count, const executor_task& task)
        { shared->for_each(count, task); };
        girth_detail::compiled_if(compiles< rank_calls, Executor >(), shared,
            [this](const auto& link)
            {
                using ranks = ranks_of< std::decay_t< decltype(*link) > >;
                if (link->rank_count() > 1)
                    join_ranks
                        = [link] { return std::make_unique< ranks >(*link); };
            });
    }

    std::function< std::size_t() > concurrency;
    std::function< void(std::size_t, const executor_task&) > for_each;
    // Starts a call. It is empty in a single process.
    std::function< std::unique_ptr< rank_group >() > join_ranks;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_ANY_EXECUTOR_HPP
