// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "terminal/terminal.hpp"

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <climits>
#include <csignal>
#include <cstdlib>

#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

namespace girth_tool
{

namespace
{

std::atomic< bool > interrupt_deferred { false };
std::atomic< bool > interrupt_seen { false };

constexpr std::size_t most_unwritten = 1 << 16;
std::string unwritten;
std::optional< moment > output_deadline;

// `timeout` and other parents send the signal twice, so a second one must not
// cost the answer.
void handle_interrupt(int)
{
    if (!interrupt_deferred)
        std::_Exit(interrupted_status);
    interrupt_seen = true;
}

bool has_reader(int stream)
{
    struct stat file = {};
    return fstat(stream, &file) == 0
        && (S_ISFIFO(file.st_mode) || S_ISSOCK(file.st_mode));
}

// A pipe with any room takes PIPE_BUF bytes at once. So no write blocks, and
// giving up leaves whole lines.
void write_lines(int stream, std::string_view text)
{
    constexpr int patience_ms = 250;
    const bool may_block = !text.empty() && has_reader(stream);
    while (!text.empty())
    {
        pollfd room = { stream, POLLOUT, 0 };
        if (const int ready = may_block ? poll(&room, 1, patience_ms) : 1;
            ready <= 0)
        {
            if (ready == 0
                && (was_interrupted()
                    || (output_deadline && now() >= *output_deadline)))
                throw output_stalled { {},
                    std::size_t(std::count(text.begin(), text.end(), '\n')) };
            continue;
        }
        std::string_view piece = may_block ? text.substr(0, PIPE_BUF) : text;
        if (const std::size_t end = piece.rfind('\n'); end < piece.size())
            piece = piece.substr(0, end + 1);
        const ssize_t written = write(stream, piece.data(), piece.size());
        if (written < 0)
            throw output_error(errno);
        text.remove_prefix(std::size_t(written));
    }
}

} // namespace

void exit_on_interrupt()
{
    interrupt_deferred = false;
    static const bool installed = []
    {
        struct sigaction action = {};
        action.sa_handler = handle_interrupt;
        action.sa_flags = SA_RESTART;
        return sigaction(SIGINT, &action, nullptr) == 0;
    }();
    if (installed && interrupt_seen)
        std::_Exit(interrupted_status);
}

void defer_interrupt() { interrupt_deferred = true; }

bool was_interrupted() { return interrupt_seen; }

void set_output_deadline(std::optional< moment > deadline)
{
    output_deadline = deadline;
}

void print(std::string_view text)
{
    if (unwritten.append(text).size() >= most_unwritten)
        flush_output();
}

void flush_output()
try
{
    static const bool shares_screen = isatty(STDOUT_FILENO) != 0;
    if (shares_screen && !unwritten.empty())
        progress_bar::erase();
    write_lines(STDOUT_FILENO, unwritten);
    unwritten.clear();
}
catch (...)
{
    unwritten.clear();
    throw;
}

void check_for_reader()
{
    pollfd output = { STDOUT_FILENO, 0, 0 };
    if (poll(&output, 1, 0) > 0 && (output.revents & (POLLERR | POLLHUP)) != 0)
        throw output_error(EPIPE);
}

void print_error(std::string_view text)
{
    try
    {
        write_lines(STDERR_FILENO, text);
    }
    catch (...)
    {
        // There is nowhere left to say so.
    }
}

} // namespace girth_tool
