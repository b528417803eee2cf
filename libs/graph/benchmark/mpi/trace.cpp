// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "trace.hpp"

#include "command/command.hpp"
#include "stopwatch.hpp"

#include <boost/graph/girth/mpi.hpp>

#include <algorithm>
#include <functional>
#include <istream>
#include <ostream>
#include <stdexcept>
#include <utility>

namespace girth_benchmark
{
namespace
{

struct recording
{
    search_trace trace;
    // The last loop, until it proves to be a batch or something else.
    traced_round loop;
    bool in_loop = false;
    double shared_seconds = 0;
};

// The library hands an executor both the chunks of a batch and the loops that
// every rank repeats. A batch is the loop that an exchange follows at once.
class tracing_executor : public boost::girth_mpi_executor
{
public:
    explicit tracing_executor(recording& notes)
        : girth_mpi_executor(boost::mpi::communicator())
        , m_notes(&notes)
    {
    }

    // It uses one thread, but an executor that says so is given no loops.
    std::size_t concurrency() const { return 2; }

    template < class Task >
    void for_each(std::size_t count, Task task) const
    {
        const stopwatch watch;
        m_notes->in_loop = true;
        for (std::size_t index = 0; index < count; ++index)
            task(index, 0);
        m_notes->in_loop = false;
        m_notes->loop = { count, watch.seconds() / double(count) };
    }

    // All work asks this, so it tells that something came after the loop.
    bool hears_alarm() const
    {
        if (!m_notes->in_loop)
            m_notes->loop = {};
        return girth_mpi_executor::hears_alarm();
    }

    std::vector< std::string > all_gather(
        const std::string& mine, const std::function< void() >& idle) const
    {
        traced_round round = std::exchange(m_notes->loop, {});
        // The first exchange compares the graphs, straight after reading them.
        if (m_notes->trace.rounds.empty())
            round = {};
        const stopwatch watch;
        std::vector< std::string > all
            = girth_mpi_executor::all_gather(mine, idle);
        m_notes->shared_seconds
            += watch.seconds() + double(round.chunks) * round.chunk_seconds;
        round.chunks *= rank_count();
        for (const std::string& message : all)
            round.bytes += message.size();
        m_notes->trace.rounds.push_back(round);
        return all;
    }

private:
    recording* m_notes;
};

template < class T >
std::size_t bytes_of(const std::vector< T >& values)
{
    return values.size() * sizeof(T);
}

} // namespace

void write_trace(const std::string& graph, std::ostream& out)
{
    const boost::mpi::environment environment;
    const girth_tool::input_graph input
        = girth_tool::generate_graph(graph, std::nullopt, 0);
    girth_tool::search_options wanted;
    recording notes;
    const tracing_executor executor(notes);
    const auto options = boost::girth_options().executor(executor);
    girth_tool::simple_graph simple;
    simple.assign(input, wanted);
    girth_tool::search_task task { input, simple, wanted };

    // A run of the command that stops at once has this part already.
    task.deadline = girth_tool::now();
    const stopwatch preparing;
    girth_tool::find_answer(task);
    const double preparation = preparing.seconds();

    task.deadline.reset();
    task.on_ranks = &options;
    const stopwatch searching;
    girth_tool::find_answer(task);
    const double whole = searching.seconds();
    if (executor.rank() != 0)
        return;
    out << bytes_of(input.edges) + bytes_of(input.kinds) << ' '
        << std::max(whole - preparation - notes.shared_seconds, 0.0) << '\n';
    for (const traced_round& round : notes.trace.rounds)
        out << round.chunks << ' ' << round.chunk_seconds << ' ' << round.bytes
            << '\n';
}

search_trace read_trace(std::istream& in)
{
    search_trace trace;
    in >> trace.graph_bytes >> trace.repeated_seconds;
    for (traced_round round;
         in >> round.chunks >> round.chunk_seconds >> round.bytes;)
        trace.rounds.push_back(round);
    if (!in.eof() || trace.rounds.empty())
        throw std::runtime_error("the ranks wrote no trace that can be read");
    return trace;
}

} // namespace girth_benchmark
