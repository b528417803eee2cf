// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_REPORT_HPP
#define BOOST_GRAPH_TOOL_REPORT_HPP

#include "search/search.hpp"

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace girth_tool
{

// Takes a report in pieces, since one with a row for each vertex can be vast.
using text_sink = std::function< void(std::string_view) >;

// On a terminal, a very long cycle is cut short.
void write_text_report(const search_task& task, const answer& found,
    const std::string& name, bool on_terminal, const text_sink& write);

void write_json_report(
    const search_task& task, const answer& found, const text_sink& write);

// The lines before and after a list of cycles.
std::string describe_input(const search_task& task, const std::string& name);
std::string describe_list(const search_task& task, std::uint64_t cycles);

const char* cause_of_stop();

// What stands between the labels of a cycle, and a label that cannot be taken
// for two.
const char* link_in(const simple_graph& graph);
std::string text_label(const std::string& label, const simple_graph& graph);

std::string json_string(const std::string& text);

inline bool is_tanner_graph(const input_graph& input)
{
    return input.names.range() && input.names.range()->columns;
}

} // namespace girth_tool

#endif
