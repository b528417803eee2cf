// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_SHARED_SEARCH_HPP
#define BOOST_GRAPH_TOOL_SHARED_SEARCH_HPP

#include "mpi/team.hpp"
#include "search/search.hpp"

namespace girth_tool
{

// On rank 0: find_answer, with the help of the others.
answer lead_search(const team& ranks, const search_task& task);

// On rank 0, when it has no more graphs.
void dismiss_helpers(const team& ranks);

// On the other ranks: joins each search until it is dismissed.
void help_with_searches(const team& ranks, int argc, const char* const* argv);

} // namespace girth_tool

#endif
