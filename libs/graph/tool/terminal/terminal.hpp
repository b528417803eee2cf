// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_TERMINAL_HPP
#define BOOST_GRAPH_TOOL_TERMINAL_HPP

// Ctrl-C, the two output streams and the status line.

#include <boost/config.hpp>

#include <charconv>
#include <chrono>
#include <cstdint>
#include <cstring>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>

namespace girth_tool
{

using moment = std::chrono::steady_clock::time_point;
inline moment now() { return std::chrono::steady_clock::now(); }

constexpr int failure_status = 2;
constexpr int interrupted_status = 130;

// Ends the command with that status.
struct interrupted
{
};

// First of all. It leaves Ctrl-C as the next function does.
void set_up_process();
// From now on Ctrl-C ends the program at once.
void exit_on_interrupt();
// From now on it sets the flag, so that a search can give its best so far.
void defer_interrupt();
bool was_interrupted();

// What the functions for standard output throw.
struct output_error : std::system_error
{
    explicit output_error(int cause)
        : std::system_error(
            cause, std::generic_category(), "cannot write the answer")
    {
    }
};

// Or this, if the reader takes nothing after Ctrl-C or the deadline.
struct output_stalled : interrupted
{
    std::size_t lines_lost;
};

inline std::optional< moment > output_deadline;

void flush_output();
// Fails as a write would if the pipe has lost its reader, but writes nothing.
void check_for_reader();

// What waits for standard output. A file of many small graphs spends much of
// its time here, so a literal costs one copy of a known size.
inline char unwritten[1 << 16];
inline std::size_t unwritten_size = 0;
void print_past_end(std::string_view text);

BOOST_FORCEINLINE void print_piece(std::string_view text)
{
    if (text.size() > sizeof unwritten - unwritten_size)
        return print_past_end(text);
    std::memcpy(unwritten + unwritten_size, text.data(), text.size());
    unwritten_size += text.size();
}

inline void print_piece(std::uint64_t number)
{
    const auto [end, error] = std::to_chars(
        unwritten + unwritten_size, std::end(unwritten), number);
    if (error != std::errc())
        return print_past_end(std::to_string(number));
    unwritten_size = end - unwritten;
}

// Each piece is a string or a count.
template < class... Pieces >
BOOST_FORCEINLINE void print(const Pieces&... pieces)
{
    (print_piece(pieces), ...);
}

// On standard error. It never fails.
void print_error(std::string_view text);

// One line on standard error, for as long as a slow search runs.
bool can_show_status();
void show_status(const std::string& line);
void erase_status();

} // namespace girth_tool

#endif
