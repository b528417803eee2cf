// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_REPORT_HPP
#define BOOST_GRAPH_TOOL_REPORT_HPP

#include "search/search.hpp"

#include <string>
#include <vector>

namespace girth_tool
{

// On a terminal, a very long cycle is cut short.
std::string text_report(const search_task& task, const answer& found,
    const std::string& name, bool on_terminal);

std::string json_report(const search_task& task, const answer& found);

// The reader's notes, and those on how the options met the file.
std::vector< std::string > notes_on(
    const search_task& task, const answer& found);

inline bool is_tanner_graph(const input_graph& input)
{
    return input.names.range() && input.names.range()->columns;
}

} // namespace girth_tool

#endif
