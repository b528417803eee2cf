// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_STANDARD_OUTPUT_HPP
#define BOOST_GRAPH_TOOL_STANDARD_OUTPUT_HPP

#include <string_view>
#include <system_error>

namespace girth_tool
{

// What the functions below throw.
struct output_error : std::system_error
{
    explicit output_error(int cause)
        : std::system_error(
            cause, std::generic_category(), "cannot write the answer")
    {
    }
};

void print(std::string_view text);
void flush_output();

// Fails as a write would if the pipe has lost its reader, but writes nothing.
void check_for_reader();

} // namespace girth_tool

#endif
