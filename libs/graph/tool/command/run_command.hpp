// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_RUN_COMMAND_HPP
#define BOOST_GRAPH_TOOL_RUN_COMMAND_HPP

#include "search/search.hpp"

#include <functional>

namespace girth_tool
{

// What differs between girth and girth-mpi.
struct command_host
{
    std::function< answer(const search_task&) > search = find_answer;
    // mpirun gives its ranks a terminal, wherever its own output goes.
    bool trusts_terminal = true;
};

void set_up_process();

// Reads, searches and prints. Returns the exit status.
int run_command(int argc, const char* const* argv, const command_host& host);

} // namespace girth_tool

#endif
