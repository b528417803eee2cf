// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_INPUT_ERROR_HPP
#define BOOST_GRAPH_TOOL_INPUT_ERROR_HPP

#include <cstdint>
#include <stdexcept>
#include <string>

namespace girth_tool
{

// A fault in the input. The text gives the cause and the way out.
class input_error : public std::runtime_error
{
public:
    explicit input_error(const std::string& cause, std::size_t line = 0)
        : std::runtime_error(cause)
        , m_line(line)
    {
    }

    // Zero when no one line is at fault.
    std::size_t line() const { return m_line; }

private:
    std::size_t m_line;
};

inline input_error past_limit(
    std::uint64_t limit, const char* things, std::size_t line = 0)
{
    return input_error("the input is past the limit of " + std::to_string(limit)
            + ' ' + things,
        line);
}

} // namespace girth_tool

#endif
