// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_READING_HPP
#define BOOST_GRAPH_TOOL_READING_HPP

#include <string>
#include <vector>

namespace girth_tool
{

// How likely a reading is, beside that of a plain edge list.
enum class odds
{
    none,
    slight, // worth a note
    even, // worth a question
    strong // far more likely
};

// One thing that a table could mean.
struct reading
{
    odds chance = odds::none;
    std::string meaning; // such as: a matrix
    std::string advice; // the option that selects it
    bool is_read = true; // if not, the advice converts the file
};

// The place of the reading that is more likely than any other. The first of
// `readings` is the plain one, which needs no note unless it has rivals. Throws
// input_error, with the advice for each, if several are as likely.
std::size_t choose_reading(const std::vector< reading >& readings,
    std::size_t line, std::vector< std::string >& notes);

// The advice is a command that converts FILE, or else a sentence.
[[noreturn]] void refuse_unread(const std::string& meaning,
    const std::string& advice, std::size_t line = 0);

} // namespace girth_tool

#endif
