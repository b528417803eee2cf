// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_TEAM_HPP
#define BOOST_GRAPH_TOOL_TEAM_HPP

#include "command/command.hpp"

#include <csignal>

#include <boost/graph/girth/mpi.hpp>
#include <boost/graph/girth/tbb.hpp>
#include <boost/mpi/collectives/broadcast.hpp>

#include <sched.h>

namespace girth_tool
{

// The ranks of girth-mpi, and the executor of their searches. Their meetings
// and the library's rounds go through one channel, so a rank that fails between
// two calls leaves nobody waiting.
class team : public boost::girth_mpi_executor
{
public:
    team()
        : girth_mpi_executor(boost::mpi::communicator())
    {
        const text_list places = meet(name_of_cores());
        m_ranks_on_these_cores
            = std::count(places.begin(), places.end(), places[rank()]);
    }

    // Waits until all ranks are here, and returns what each brought.
    text_list meet(const std::string& mine) const
    {
        for (;;)
            if (round heard = take_turn(mine, false, [] {});
                heard.ranks_in_a_call == 0)
                return std::move(heard.messages);
    }

    // The same, after calls that a rank may have left.
    text_list meet_after_calls(const std::string& mine) const
    {
        text_list messages = meet(mine);
        clear_alarm();
        return messages;
    }

    // From rank 0 to the others, straight after a meeting.
    static void broadcast(void* bytes, std::size_t count)
    {
        constexpr std::size_t slice = std::size_t(1) << 30; // MPI counts in int
        for (std::size_t done = 0; done < count; done += slice)
            boost::mpi::broadcast(boost::mpi::communicator(),
                static_cast< char* >(bytes) + done,
                int(std::min(slice, count - done)), 0);
    }

    // Without --threads, the ranks that run on the same cores share them.
    boost::girth_options options_for(std::size_t threads) const
    {
        const std::size_t share
            = m_threads.concurrency() / m_ranks_on_these_cores;
        team executor = *this;
        executor.m_threads = boost::girth_tbb_executor(
            threads != all_threads ? threads : std::max(share, std::size_t(1)));
        return boost::girth_options().executor(executor);
    }

    // The library calls these three.
    std::size_t concurrency() const { return m_threads.concurrency(); }

    template < class Task >
    void for_each(std::size_t count, Task task) const
    {
        m_threads.for_each(count, task);
    }

    text_list all_gather(
        const std::string& mine, const std::function< void() >& idle) const
    {
        round heard = take_turn(mine, true, idle);
        if (heard.ranks_in_a_call < rank_count())
            throw girth_request::other_rank_failed("a rank has left the call");
        return std::move(heard.messages);
    }

private:
    struct round
    {
        text_list messages;
        std::size_t ranks_in_a_call = 0;
    };

    round take_turn(const std::string& mine, bool from_a_call,
        const std::function< void() >& idle) const
    {
        // The bits of every message's last byte.
        constexpr int in_a_call = 1;
        constexpr int has_been_interrupted = 2;
        const int flags = (from_a_call ? in_a_call : 0)
            | (was_interrupted() ? has_been_interrupted : 0);
        round heard { girth_mpi_executor::all_gather(
            mine + char(flags), idle) };
        for (std::string& message : heard.messages)
        {
            if ((message.back() & in_a_call) != 0)
                ++heard.ranks_in_a_call;
            if ((message.back() & has_been_interrupted) != 0
                && !was_interrupted())
                std::raise(SIGINT);
            message.pop_back();
        }
        return heard;
    }

    // The same for ranks that compete for the same cores.
    static std::string name_of_cores()
    {
        std::string name = boost::mpi::environment::processor_name();
#ifdef CPU_SETSIZE
        cpu_set_t cores = {};
        if (sched_getaffinity(0, sizeof cores, &cores) == 0)
            name.append(reinterpret_cast< const char* >(&cores), sizeof cores);
#endif
        return name;
    }

    boost::girth_tbb_executor m_threads;
    std::size_t m_ranks_on_these_cores = 1;
};

} // namespace girth_tool

#endif
