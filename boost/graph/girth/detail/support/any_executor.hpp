// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_ANY_EXECUTOR_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_ANY_EXECUTOR_HPP

#include <boost/graph/girth/detail/support/detect.hpp>

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace girth_detail
{

// The optional members of an executor, by which a call spans several processes.
class rank_link
{
public:
    virtual std::size_t rank() = 0;
    virtual std::size_t rank_count() = 0;
    virtual std::vector< std::string > all_gather(
        const std::string& mine, const std::function< void() >& idle)
        = 0;
    virtual void raise_alarm() = 0;
    virtual bool hears_alarm() = 0;
    virtual void clear_alarm() = 0;

    rank_link() = default;
    rank_link(const rank_link&) = delete;
    rank_link& operator=(const rank_link&) = delete;
    virtual ~rank_link() = default;
};

// An executor without its type, so that the searches compile once for all.
struct any_executor
{
    using task = std::function< void(std::size_t, std::size_t) >;

    std::function< std::size_t() > concurrency;
    std::function< void(std::size_t, const task&) > for_each;
    // Null for a single process.
    std::shared_ptr< rank_link > ranks;
};

template < class Executor >
using executor_calls = decltype(std::declval< Executor& >().for_each(
    std::declval< Executor& >().concurrency(), any_executor::task()));

template < class Executor >
using rank_calls = decltype(void(std::declval< Executor& >().rank()),
    void(std::declval< Executor& >().rank_count()),
    void(std::declval< Executor& >().all_gather(
        std::string(), std::function< void() >())),
    void(std::declval< Executor& >().raise_alarm()),
    void(std::declval< Executor& >().hears_alarm()),
    void(std::declval< Executor& >().clear_alarm()));

template < class Executor >
class rank_link_to : public rank_link
{
public:
    explicit rank_link_to(std::shared_ptr< Executor > executor)
        : m_executor(std::move(executor))
    {
    }

    std::size_t rank() override { return m_executor->rank(); }
    std::size_t rank_count() override { return m_executor->rank_count(); }
    std::vector< std::string > all_gather(
        const std::string& mine, const std::function< void() >& idle) override
    {
        return m_executor->all_gather(mine, idle);
    }
    void raise_alarm() override { m_executor->raise_alarm(); }
    bool hears_alarm() override { return m_executor->hears_alarm(); }
    void clear_alarm() override { m_executor->clear_alarm(); }

private:
    std::shared_ptr< Executor > m_executor;
};

template < class Executor >
std::shared_ptr< rank_link > link_ranks(
    const std::shared_ptr< Executor >& executor, std::true_type /*has ranks*/)
{
    if (executor->rank_count() < 2)
        return nullptr;
    return std::make_shared< rank_link_to< Executor > >(executor);
}

template < class Executor >
std::shared_ptr< rank_link > link_ranks(
    const std::shared_ptr< Executor >& /*executor*/,
    std::false_type /*has ranks*/)
{
    return nullptr;
}

template < class Executor >
any_executor erase_executor(Executor executor)
{
    static_assert(compiles< executor_calls, Executor >::value,
        "A girth executor needs concurrency() and for_each(count, task).");
    const auto shared = std::make_shared< Executor >(std::move(executor));
    return { [shared]
        { return static_cast< std::size_t >(shared->concurrency()); },
        [shared](std::size_t count, const any_executor::task& task)
        { shared->for_each(count, task); },
        girth_detail::link_ranks(shared, compiles< rank_calls, Executor >()) };
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_ANY_EXECUTOR_HPP
