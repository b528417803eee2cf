// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "mpi/team.hpp"

#include <algorithm>
#include <csignal>
#include <functional>

#include <boost/graph/girth/tbb.hpp>
#include <boost/mpi/collectives/broadcast.hpp>

#include <sched.h>

namespace girth_tool
{

namespace
{

// The last byte of every message.
enum rank_flags : char
{
    in_a_call = 1,
    has_been_interrupted = 2
};

struct team_round
{
    std::vector< std::string > messages;
    std::size_t ranks_in_a_call = 0;
};

team_round take_turn(const boost::girth_mpi_executor& link,
    const std::string& mine, bool from_a_call,
    const std::function< void() >& idle)
{
    const int flags = (from_a_call ? in_a_call : 0)
        | (was_interrupted() ? has_been_interrupted : 0);
    team_round heard { link.all_gather(mine + char(flags), idle) };
    for (std::string& message : heard.messages)
    {
        if ((message.back() & in_a_call) != 0)
            ++heard.ranks_in_a_call;
        if ((message.back() & has_been_interrupted) != 0 && !was_interrupted())
            std::raise(SIGINT);
        message.pop_back();
    }
    return heard;
}

class team_executor : public boost::girth_mpi_executor
{
public:
    team_executor(const boost::girth_mpi_executor& link, std::size_t threads)
        : girth_mpi_executor(link)
        , m_threads(threads)
    {
    }

    std::size_t concurrency() const { return m_threads.concurrency(); }

    template < class Task >
    void for_each(std::size_t count, Task task) const
    {
        m_threads.for_each(count, task);
    }

    std::vector< std::string > all_gather(
        const std::string& mine, const std::function< void() >& idle) const
    {
        team_round heard = take_turn(*this, mine, true, idle);
        if (heard.ranks_in_a_call < rank_count())
            throw rank_left();
        return std::move(heard.messages);
    }

private:
    boost::girth_tbb_executor m_threads;
};

// The same for ranks that compete for the same cores.
std::string name_of_cores()
{
    std::string name = boost::mpi::environment::processor_name();
#ifdef CPU_SETSIZE
    cpu_set_t cores = {};
    if (sched_getaffinity(0, sizeof cores, &cores) == 0)
        name.append(reinterpret_cast< const char* >(&cores), sizeof cores);
#endif
    return name;
}

} // namespace

team::team()
    : m_link(m_world)
{
    const std::vector< std::string > places = meet(name_of_cores());
    m_ranks_on_these_cores
        = std::count(places.begin(), places.end(), places[rank()]);
}

std::vector< std::string > team::meet(const std::string& mine) const
{
    for (;;)
    {
        team_round heard = take_turn(m_link, mine, false, [] {});
        if (heard.ranks_in_a_call == 0)
            return std::move(heard.messages);
    }
}

std::vector< std::string > team::meet_after_calls(const std::string& mine) const
{
    std::vector< std::string > messages = meet(mine);
    m_link.clear_alarm();
    return messages;
}

void team::broadcast(void* bytes, std::size_t count) const
{
    constexpr std::size_t slice = std::size_t(1) << 30; // MPI counts in int
    for (std::size_t done = 0; done < count; done += slice)
        boost::mpi::broadcast(m_world, static_cast< char* >(bytes) + done,
            int(std::min(slice, count - done)), 0);
}

boost::girth_options team::options_for(std::size_t threads) const
{
    return boost::girth_options().executor(team_executor(m_link, threads));
}

} // namespace girth_tool
