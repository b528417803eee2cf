// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_INPUT_ERROR_HPP
#define BOOST_GRAPH_TOOL_INPUT_ERROR_HPP

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>

namespace girth_tool
{

// doc/formats.adoc states these; keep the two in step.
constexpr std::uint64_t max_input_bytes = std::uint64_t(64) << 30;
constexpr std::size_t max_line_bytes = std::size_t(256) << 20;
constexpr std::size_t max_label_bytes = 65536;
constexpr std::size_t max_columns = 65536;
constexpr std::uint32_t max_vertices = 2000000000;
constexpr std::uint32_t max_edges = 2000000000;
constexpr std::size_t max_kept_comments = 1000000; // that may be rows
constexpr int max_nesting = 200;
constexpr std::size_t max_token_bytes = std::size_t(64) << 20;
constexpr std::size_t longest_message = 200; // that a library's parser gives

// A few bytes can ask for them all, which would stall a fuzzer.
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
constexpr std::uint64_t max_lifted_edges = 10000;
#else
constexpr std::uint64_t max_lifted_edges = 100000000;
#endif

// Of gzip that expands more than `idle_expansion` times and yields no edge.
constexpr std::uint64_t max_idle_bytes = std::uint64_t(64) << 20;
constexpr std::uint64_t idle_expansion = 50;

// A fault in the input. The text gives the cause and the way out.
class input_error : public std::runtime_error
{
public:
    [[gnu::cold]] explicit input_error(
        const std::string& cause, std::size_t line = 0)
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
