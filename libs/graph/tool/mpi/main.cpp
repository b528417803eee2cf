// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Rank 0 runs the girth command, and the other ranks help with its searches.

#include "command/command.hpp"
#include "mpi/team.hpp"

#include <csignal>
#include <cstdio>

#include <boost/mpi/environment.hpp>

namespace girth_tool
{

namespace
{

// Ctrl-C reaches only mpirun, which sends its ranks SIGTERM, as a batch system
// does when the time is up. Both pass SIGUSR1 on, and kill nobody after it.
void treat_as_interrupt(int signal)
{
    struct sigaction action = {};
    action.sa_handler = [](int) { std::raise(SIGINT); };
    action.sa_flags = SA_RESTART;
    sigaction(signal, &action, nullptr);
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

bool have_same_arguments(const team& ranks, int argc, const char* const* argv)
{
    const std::vector< std::string > all
        = ranks.meet(common_arguments(argc, argv));
    for (std::size_t other = 1; other < all.size(); ++other)
        if (all[other] != all[0])
        {
            if (ranks.rank() == 0)
                std::fprintf(stderr,
                    "girth: ranks 0 and %zu were given different arguments; "
                    "only --threads may differ\n",
                    other);
            return false;
        }
    return true;
}

// Only rank 0 returns a failure, so that mpirun passes on its status.
int run_rank(int argc, const char* const* argv)
{
    const team ranks;
    if (!have_same_arguments(ranks, argc, argv))
        return ranks.rank() == 0 ? failure_status : 0;
    if (ranks.rank() > 0)
    {
        help_with_searches(ranks, argc, argv);
        return 0;
    }

    exit_on_interrupt();
    command_host host;
    host.search
        = [&](const search_task& task) { return lead_search(ranks, task); };
    host.trusts_terminal = false;
    const int status = run_command(argc, argv, host);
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
    girth_tool::treat_as_interrupt(SIGTERM);
    girth_tool::treat_as_interrupt(SIGUSR1);
    return girth_tool::run_rank(argc, argv);
}
