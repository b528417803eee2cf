// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_JSON_TEXT_HPP
#define BOOST_GRAPH_TOOL_JSON_TEXT_HPP

#include "input/text_input.hpp"

#include <streambuf>

namespace girth_tool
{

// The input for a JSON parser. Python writes NaN and Infinity, which are not
// JSON, so they are put in quotes.
class json_text : public std::streambuf
{
public:
    explicit json_text(text_input& input)
        : m_input(input)
    {
    }

    // Where the parser has got to.
    std::size_t line();

    // The parser holds a token whole, so its size must be limited.
    void end_token() { m_bytes_in_token = 0; }

private:
    int_type underflow() override;
    void append(char c);

    text_input& m_input;
    std::string m_block;
    std::size_t m_counted = 0; // bytes of the block
    std::size_t m_line = 1;
    std::size_t m_bytes_in_token = 0;
    bool m_in_string = false;
    bool m_escaped = false;
    std::string m_word; // outside strings, and not yet in the block
};

} // namespace girth_tool

#endif
