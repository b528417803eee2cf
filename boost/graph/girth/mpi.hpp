// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_MPI_HPP
#define BOOST_GRAPH_GIRTH_MPI_HPP

#include <boost/graph/girth/detail/support/hide_macros.hpp>

#include <boost/graph/girth/detail/mpi/messages.hpp>
#include <boost/graph/girth/detail/support/any_executor.hpp>
#include <boost/graph/girth/executor.hpp>
#include <boost/mpi/communicator.hpp>
#include <boost/mpi/environment.hpp>
#include <boost/mpi/intercommunicator.hpp>
#include <boost/optional.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <functional>
#include <memory>
#include <new>
#include <stdexcept>
#include <string>
#include <thread>
#include <utility>
#include <vector>

namespace boost
{

// Shares the searches of a call among the ranks of a communicator. All of them
// construct it together, and then make the same calls on the same graph.
class girth_mpi_executor
{
public:
    // `threads` is the executor for this rank's own share.
    template < class Executor = girth_sequential_executor >
    explicit girth_mpi_executor(
        const mpi::communicator& ranks, Executor threads = Executor())
        : m_threads(std::move(threads))
        , m_ranks(checked(ranks), mpi::comm_duplicate)
        , m_shared(std::make_shared< shared >(m_ranks))
    {
    }

    // At the thread level `single`, MPI forbids any other thread.
    std::size_t concurrency() const
    {
        return m_thread_level == mpi::threading::single
            ? 1
            : m_threads.concurrency();
    }

    template < class Task >
    void for_each(std::size_t count, Task task) const
    {
        if (m_thread_level == mpi::threading::single)
            girth_sequential_executor::for_each(count, std::ref(task));
        else
            m_threads.for_each(count, std::ref(task));
    }

    std::size_t rank() const { return m_rank; }
    std::size_t rank_count() const { return m_rank_count; }

    std::vector< std::string > all_gather(
        const std::string& mine, const std::function< void() >& idle) const
    {
        m_shared->caller = std::this_thread::get_id();
        girth_detail::wait_for_ranks(m_ranks,
            [&]
            {
                // Passes it on, even if this rank has no more use for it.
                m_shared->alarm.is_heard();
                idle();
            });
        try
        {
            return girth_detail::gather_bytes(m_ranks, mine);
        }
        catch (const std::bad_alloc&)
        {
            // In mid-message, there is no other way to tell the others.
            m_ranks.abort(2);
            throw;
        }
    }

    void raise_alarm() const { m_shared->alarm.raise(); }

    bool hears_alarm() const
    {
        return (m_thread_level >= mpi::threading::serialized
                   || std::this_thread::get_id() == m_shared->caller)
            && m_shared->alarm.is_heard();
    }

    void clear_alarm() const { m_shared->alarm.clear(); }

private:
    struct shared
    {
        explicit shared(const mpi::communicator& ranks)
            : alarm(ranks)
        {
        }

        girth_detail::mpi_alarm alarm;
        std::thread::id caller;
    };

    static const mpi::communicator& checked(const mpi::communicator& ranks)
    {
        if (!mpi::environment::initialized() || mpi::environment::finalized())
            BOOST_THROW_EXCEPTION(std::invalid_argument(
                "girth_mpi_executor needs a live boost::mpi::environment"));
        if (!ranks || ranks.as_intercommunicator())
            BOOST_THROW_EXCEPTION(std::invalid_argument(
                "girth_mpi_executor needs a communicator that holds this rank "
                "and is no intercommunicator"));
        return ranks;
    }

    girth_detail::any_executor m_threads;
    // A duplicate, so that the caller's own messages never meet these.
    mpi::communicator m_ranks;
    std::shared_ptr< shared > m_shared;
    std::size_t m_rank = m_ranks.rank();
    std::size_t m_rank_count = m_ranks.size();
    mpi::threading::level m_thread_level = mpi::environment::thread_level();
};

} // namespace boost

#include <boost/graph/girth/detail/support/restore_macros.hpp>

#endif // BOOST_GRAPH_GIRTH_MPI_HPP
