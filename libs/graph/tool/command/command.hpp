// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_COMMAND_HPP
#define BOOST_GRAPH_TOOL_COMMAND_HPP

#include "graph/read_options.hpp"
#include "search/search.hpp"
#include "support/usage_error.hpp"

#include <functional>

namespace girth_tool
{

// One without a name is a heading of the help.
struct option_row
{
    std::string name;
    std::string value; // in capitals, which ./run looks for; empty for a flag
    std::string phrase;
    std::string excludes = {}; // other options, with blanks between
    std::string needs = {}; // another option, a semicolon and advice
};

// Every option, for the parser, its refusals and the help.
const std::vector< option_row >& option_table();
const option_row& option_named(std::string_view name);

std::string short_help();
std::string full_help();

// Without --threads.
constexpr std::size_t all_threads = SIZE_MAX;

struct length_range
{
    std::uint64_t lowest;
    std::uint64_t highest;
};

struct command_line
{
    std::string reply; // the help or the version, and then nothing else is set
    std::string file;
    std::optional< std::string > generate;
    std::optional< length_range > generated_lengths;
    read_options read;
    search_options search;
    std::string draw;
    bool json = false;
    bool fail_on_cycle = false;
    // An option to refuse if the file turns out to have marks of its own.
    std::string conflict_with_marks;
};

// Throws usage_error.
command_line parse_command_line(int argc, const char* const* argv);

// The graph that "plane 61" or the like names, with random whole lengths if
// a range is given. Throws usage_error.
input_graph generate_graph(const std::string& specification,
    const std::optional< length_range >& lengths, std::uint64_t seed);

using search_function = std::function< answer(const search_task&) >;

// Reads, searches and prints. Returns the exit status.
int run_command(int argc, const char* const* argv,
    const search_function& search, bool on_terminal);

} // namespace girth_tool

#endif
