// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_NOTES_HPP
#define BOOST_GRAPH_TOOL_NOTES_HPP

#include "search/search.hpp"

#include <string>
#include <vector>

namespace girth_tool
{

// The reader's notes, and those on how the options met the file.
std::vector< std::string > notes_on_input(const search_task& task);

// For a search that found no cycle.
std::vector< std::string > notes_on_dropped_cycles(const search_task& task);

// Both, as far as they apply.
std::vector< std::string > notes_on(
    const search_task& task, const answer& found);

} // namespace girth_tool

#endif
