// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_COMMAND_LINE_HPP
#define BOOST_GRAPH_TOOL_COMMAND_LINE_HPP

#include "graph/read_options.hpp"
#include "search/search_options.hpp"
#include "support/usage_error.hpp"

#include <optional>
#include <string>

namespace girth_tool
{

struct length_range
{
    std::uint64_t lowest;
    std::uint64_t highest;
};

struct command_line
{
    std::string file;
    std::optional< std::string > generate;
    std::optional< length_range > generated_lengths;
    read_options read;
    search_options search;
    std::string draw;
    bool json = false;
    bool help = false;
    bool version = false;
};

extern const char* const help_text;

// Throws usage_error.
command_line parse_command_line(int argc, const char* const* argv);

} // namespace girth_tool

#endif
