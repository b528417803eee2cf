// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_TERMINAL_HPP
#define BOOST_GRAPH_TOOL_TERMINAL_HPP

// Ctrl-C, the two output streams and the progress bar.

#include <chrono>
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

void set_output_deadline(std::optional< moment > deadline);
void print(std::string_view text);
void flush_output();
// Fails as a write would if the pipe has lost its reader, but writes nothing.
void check_for_reader();

// On standard error. It never fails.
void print_error(std::string_view text);

// One line on standard error, if that is a terminal and the search is slow.
class progress_bar
{
public:
    progress_bar() = default;
    progress_bar(const progress_bar&) = delete;
    progress_bar& operator=(const progress_bar&) = delete;
    ~progress_bar() { erase(); }

    bool is_due();
    // `activity` names the work, and `findings` may follow it.
    void show(std::size_t done, std::size_t total, const std::string& activity,
        const std::string& findings);
    static void erase();

private:
    std::optional< moment > m_start;
    moment m_due;
};

} // namespace girth_tool

#endif
