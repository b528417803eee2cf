// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Rank 0 runs the girth command, and the other ranks help with its searches.

#include "mpi/team.hpp"
#include "support/input_error.hpp"

#include <sstream>

namespace girth_tool
{

namespace
{

// A graph travels in two steps: the sizes of its arrays, by which the other
// ranks make room or find that they have none, and then all its parts.

template < class Input, class Visit >
void for_each_part(Input& input, Visit visit)
{
    vertex_names::for_each_part(input.names, visit);
    edge_lengths::for_each_part(input.lengths, visit);
    visit(input.edges);
    visit(input.kinds);
    visit(input.marks);
}

template < class Part >
constexpr bool is_array = !std::is_trivially_copyable_v< std::decay_t< Part > >;

std::string sizes_of(const input_graph& input)
{
    std::string sizes;
    for_each_part(input,
        [&](const auto& part)
        {
            if constexpr (is_array< decltype(part) >)
                sizes += std::to_string(part.size()) + ' ';
        });
    return sizes;
}

void make_room(std::istringstream sizes, input_graph& input)
{
    for_each_part(input,
        [&](auto& part)
        {
            if constexpr (is_array< decltype(part) >)
                if (std::size_t size = 0; sizes >> size)
                    part.resize(size);
        });
}

void broadcast_parts(input_graph& input)
{
    for_each_part(input,
        [&](auto& part)
        {
            if constexpr (is_array< decltype(part) >)
                team::broadcast(part.data(), part.size() * sizeof(part[0]));
            else
                team::broadcast(&part, sizeof part);
        });
}

// A helper's report is a line of numbers, and then any failure of its own.

std::string report_of(const answer& found)
{
    const auto work
        = found.statistics.value_or(boost::girth_statistics_visitor());
    std::ostringstream report;
    report << found.stopped << ' ' << work.searches() << ' '
           << work.search_steps();
    for (const boost::girth_level_statistics& level : work.levels())
        for (const std::size_t count :
            { level.clusters, level.stopped_at_cycle, level.total_size,
                level.largest_size, level.heap_pushes, level.heap_pops })
            report << ' ' << count;
    return report.str() + '\n';
}

// A visitor takes only events, so these are made up to have the right totals.
void add_report(std::istringstream report, answer& found)
{
    bool stopped = false;
    std::size_t searches = 0;
    std::size_t steps = 0;
    report >> stopped >> searches >> steps;
    found.stopped |= stopped;
    for (std::size_t i = 0; i < searches; ++i)
        found.statistics.value().finish_search(0, std::exchange(steps, 0), 0);
    boost::girth_cluster_summary cluster;
    for (boost::girth_level_statistics left;
         report >> left.clusters >> left.stopped_at_cycle >> left.total_size
         >> left.largest_size >> left.heap_pushes >> left.heap_pops;
         ++cluster.level)
        for (std::size_t i = 0; i < left.clusters; ++i)
        {
            cluster.stopped_at_cycle = i < left.stopped_at_cycle;
            cluster.size = std::min(left.largest_size, left.total_size);
            left.total_size -= cluster.size;
            cluster.heap_pushes = std::exchange(left.heap_pushes, 0);
            cluster.heap_pops = std::exchange(left.heap_pops, 0);
            found.statistics.value().finish_cluster(0, cluster, 0);
        }
}

// In place of the numbers, if the fault lies in the input and not with the
// rank.
constexpr const char* input_fault = "input\n";

// Throws the failure of the first helper that had one.
void check_reports(const text_list& reports)
{
    for (std::size_t rank = 1; rank < reports.size(); ++rank)
    {
        const std::string failure
            = reports[rank].substr(reports[rank].find('\n') + 1);
        if (starts_with(reports[rank], input_fault))
            throw input_error(failure);
        if (!failure.empty())
            throw std::runtime_error(
                "rank " + std::to_string(rank) + ": " + failure);
    }
}

template < class Work >
std::string report_on(Work work)
try
{
    return report_of(work());
}
catch (const input_error& error)
{
    return input_fault + std::string(error.what());
}
catch (const std::bad_alloc&)
{
    return "\nout of memory; every rank holds the whole graph, so allow more, "
           "or run fewer ranks on a machine";
}
catch (const std::exception& error)
{
    return std::string("\n") + error.what();
}

// Nothing if another rank has failed. Its report says why.
std::optional< answer > search_on_ranks(const team& ranks, search_task task)
try
{
    const boost::girth_options options
        = ranks.options_for(task.options.threads);
    task.on_ranks = &options;
    return find_answer(task);
}
catch (const girth_request::other_rank_failed&)
{
    return std::nullopt;
}

// On the other ranks, once rank 0 has brought these sizes to a meeting.
void help_with_search(const team& ranks, const std::string& sizes, int argc,
    const char* const* argv)
{
    input_graph input;
    search_options options;
    const std::string readiness = report_on(
        [&]
        {
            options = parse_command_line(argc, argv).search;
            make_room(std::istringstream(sizes), input);
            return answer();
        });
    try
    {
        check_reports(ranks.meet(readiness));
    }
    catch (const std::runtime_error&)
    {
        return; // Rank 0 says why.
    }
    broadcast_parts(input);
    options.only_helps = true;
    // With no deadline, since rank 0 keeps the time.
    ranks.meet_after_calls(report_on(
        [&]
        {
            simple_graph graph;
            graph.assign(input, options);
            return search_on_ranks(ranks, { input, graph, options })
                .value_or(answer());
        }));
}

// On rank 0: find_answer, with the help of the others.
answer lead_search(const team& ranks, const search_task& task)
{
    // --through is a single search, even with --count or --list.
    if (ranks.rank_count() == 1 || task.is_small() || task.options.through)
        return find_answer(task);
    ranks.meet(sizes_of(task.input));
    check_reports(ranks.meet(""));
    // MPI takes the sender's bytes as writable too.
    broadcast_parts(const_cast< input_graph& >(task.input));

    std::optional< answer > found;
    try
    {
        found = search_on_ranks(ranks, task);
    }
    catch (...)
    {
        ranks.meet_after_calls("");
        throw;
    }
    const text_list reports = ranks.meet_after_calls("");
    check_reports(reports);
    if (!found)
        throw std::runtime_error("the ranks are out of step; all must run the "
                                 "same build of girth-mpi");
    for (std::size_t rank = 1; rank < reports.size(); ++rank)
        add_report(std::istringstream(reports[rank]), *found);
    return std::move(*found);
}

// All but --threads, which may suit each machine.
std::string common_arguments(int argc, const char* const* argv)
{
    std::string all;
    for (int i = 1; i < argc; ++i)
    {
        const std::string_view argument = argv[i];
        if (argument == "--threads")
            ++i;
        else if (argument.rfind("--threads=", 0) != 0)
            all.append(argument).push_back('\0');
    }
    return all;
}

// Only rank 0 returns a failure, so that mpirun passes on its status.
int run_rank(int argc, const char* const* argv)
{
    const team ranks;
    const text_list all = ranks.meet(common_arguments(argc, argv));
    for (std::size_t other = 1; other < all.size(); ++other)
        if (all[other] != all[0])
        {
            if (ranks.rank() > 0)
                return 0;
            print_error("girth: ranks 0 and " + std::to_string(other)
                + " were given different arguments; only --threads may "
                  "differ\n");
            return failure_status;
        }
    if (ranks.rank() > 0)
    {
        for (std::string sizes; !(sizes = ranks.meet("")[0]).empty();)
            help_with_search(ranks, sizes, argc, argv);
        return 0;
    }

    exit_on_interrupt();
    const auto search
        = [&](const search_task& task) { return lead_search(ranks, task); };
    // mpirun gives its ranks a terminal, wherever its own output goes.
    const int status = run_command(argc, argv, search, /*on_terminal=*/false);
    defer_interrupt();
    ranks.meet(""); // No more graphs.
    return status;
}

} // namespace

} // namespace girth_tool

int main(int argc, char** argv)
{
    const boost::mpi::environment environment(
        argc, argv, boost::mpi::threading::serialized);
    girth_tool::set_up_process();
    girth_tool::defer_interrupt();
    // Ctrl-C reaches only mpirun, which sends its ranks SIGTERM, as a batch
    // system does when the time is up. Both pass SIGUSR1 on, and kill nobody
    // after it.
    for (const int signal : { SIGTERM, SIGUSR1 })
        std::signal(signal, [](int) { std::raise(SIGINT); });
    return girth_tool::run_rank(argc, argv);
}
