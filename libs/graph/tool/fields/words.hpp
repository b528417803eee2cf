// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_WORDS_HPP
#define BOOST_GRAPH_TOOL_WORDS_HPP

#include "graph/read_options.hpp"
#include "input/text_input.hpp"

namespace girth_tool
{

// Checks shared by the formats whose lines are words in fixed places.

// `what` completes "expected ...".
std::uint64_t read_count(
    const text_input& input, std::string_view word, const char* what);

// A number from 1 to `count`.
std::uint32_t read_index(const text_input& input, std::string_view word,
    std::uint64_t count, const char* what = "vertex");

void expect_line_end(const text_input& input, std::string_view rest);

void check_count(const text_input& input, std::uint64_t declared,
    std::uint64_t found, const char* things);

// Refuses a --weight that cannot mean the format's one value for each edge.
// `column` is where a line holds it, or zero if this file has none.
void check_weight_option(
    const text_input& input, const read_options& options, unsigned column);

// The line's words if all are whole numbers, else nothing.
std::vector< std::uint64_t > whole_numbers(std::string_view line);

// Removes lines up to the first that is neither blank nor a comment.
std::string_view take_content(
    std::string_view& text, std::string_view comment_marks);

// GML and Pajek write "&#233;" or "&eacute;" for what a string cannot hold.
std::string decode_entities(std::string_view text);

} // namespace girth_tool

#endif
