// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_REPORT_HPP
#define BOOST_GRAPH_TOOL_REPORT_HPP

// All that the command prints or draws of an answer.

#include "search/search.hpp"

namespace girth_tool
{

// text_report.cpp

// The reader's notes, and those on how the options met the file. If no cycle
// was found, also those on what was dropped.
text_list notes_on(const search_task& task, bool found_none);
// The start of a report, or of a list.
void print_input(
    const search_task& task, const std::string& name, bool is_first);
// The rest of a report. On a terminal, a very long cycle is cut short.
void print_findings(const search_task& task, const answer& found,
    const text_list& notes, bool on_terminal);
void print_list_end(
    const search_task& task, const answer& found, std::uint64_t cycles);
const char* cause_of_stop();
// What stands between the labels of a cycle, and a label that cannot be taken
// for two.
std::string_view link_in(const simple_graph& graph);
std::string text_label(const std::string& label, const simple_graph& graph);

// text_tables.cpp

void print_tables(const search_task& task, const answer& found);
std::string statistics_table(const answer& found);

// json_report.cpp

void print_json_report(
    const search_task& task, const answer& found, const text_list& notes);
// Nothing, unless the input is an error model.
void print_json_errors(const search_task& task, const cycle& found);
std::string json_string(const std::string& text);

template < class Items, class Print >
BOOST_FORCEINLINE void print_json_array(
    std::string_view key, const Items& items, Print print_item)
{
    print(key, "[");
    for (const auto& item : items)
    {
        if (&item != items.data())
            print(",");
        print_item(item);
    }
    print("]");
}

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
