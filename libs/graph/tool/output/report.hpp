// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_REPORT_HPP
#define BOOST_GRAPH_TOOL_REPORT_HPP

// All that the command prints or draws of an answer.

#include "search/search.hpp"

#include <functional>

namespace girth_tool
{

// Takes a report in pieces, since one with a row for each vertex can be vast.
using text_sink = std::function< void(std::string_view) >;

// text_report.cpp

// On a terminal, a very long cycle is cut short.
void write_text_report(const search_task& task, const answer& found,
    const std::string& name, bool on_terminal, const text_sink& write);
// The lines before and after a list of cycles.
std::string describe_input(const search_task& task, const std::string& name);
std::string describe_list(
    const search_task& task, const answer& found, std::uint64_t cycles);
const char* cause_of_stop();
// What stands between the labels of a cycle, and a label that cannot be taken
// for two.
const char* link_in(const simple_graph& graph);
std::string text_label(const std::string& label, const simple_graph& graph);

// text_tables.cpp

void write_tables(
    const search_task& task, const answer& found, const text_sink& write);
std::string statistics_table(const answer& found);

// json_report.cpp

void write_json_report(const search_task& task, const answer& found,
    const std::vector< std::string >& notes, const text_sink& write);
std::string json_string(const std::string& text);

// notes.cpp

// The reader's notes, and those on how the options met the file. If no cycle
// was found, also those on what was dropped.
std::vector< std::string > notes_on(const search_task& task, bool found_none);

// drawing.cpp

// Refuses, before a long search, a path that write_drawing could not use or
// that is the input itself.
void check_drawing_path(const std::string& path, const std::string& input_path);
// Writes DOT, or has Graphviz render it, as the extension says.
void write_drawing(
    const search_task& task, const answer& found, const std::string& path);

// cycle_as_dot.cpp

// The cycle on a circle, with some of its neighbours outside it.
std::string cycle_as_dot(const search_task& task, const answer& found);

inline bool is_tanner_graph(const input_graph& input)
{
    return input.names.range() && input.names.range()->columns;
}

} // namespace girth_tool

#endif
