// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "terminal/terminal.hpp"

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <climits>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <utility>

#include <poll.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace girth_tool
{

namespace
{

std::atomic< bool > interrupt_deferred { false };
std::atomic< bool > interrupt_seen { false };

constexpr const char* erase_line = "\r\x1b[K";
std::atomic< bool > status_is_shown { false };

// `timeout` and other parents send the signal twice, so a second one must not
// cost the answer.
void handle_interrupt(int)
{
    if (!interrupt_deferred)
        std::_Exit(interrupted_status);
    interrupt_seen = true;
}

// A pipe with any room takes PIPE_BUF bytes at once. So no write blocks, and
// giving up leaves whole lines.
void write_lines(int stream, std::string_view text)
{
    constexpr int patience_ms = 250;
    struct stat file = {};
    const bool may_block = !text.empty() && fstat(stream, &file) == 0
        && (S_ISFIFO(file.st_mode) || S_ISSOCK(file.st_mode));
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
        if (may_block && piece.find('\n') < piece.size())
            piece = piece.substr(0, piece.rfind('\n') + 1);
        const ssize_t written = write(stream, piece.data(), piece.size());
        if (written < 0)
            throw output_error(errno);
        text.remove_prefix(std::size_t(written));
    }
}

void write_output(std::string_view text)
{
    static const bool shares_screen = isatty(STDOUT_FILENO) != 0;
    if (shares_screen && !text.empty())
        erase_status();
    write_lines(STDOUT_FILENO, text);
}

// TBB throws on a worker, where nothing can catch it, if a thread cannot start.
[[noreturn]] void end_cleanly()
{
    std::fputs(
        "girth: out of memory or threads; allow more, or try --threads 1\n",
        stderr);
    std::_Exit(failure_status);
}

} // namespace

void set_up_process()
{
    std::signal(SIGINT, handle_interrupt);
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    std::set_terminate(end_cleanly);
}

void exit_on_interrupt()
{
    interrupt_deferred = false;
    if (interrupt_seen)
        std::_Exit(interrupted_status);
}

void defer_interrupt() { interrupt_deferred = true; }

bool was_interrupted() { return interrupt_seen; }

// The start of a line stays behind, if a pipe could take it at once.
void print_past_end(std::string_view text)
{
    std::string all(unwritten, std::exchange(unwritten_size, 0));
    all += text;
    const bool is_short
        = all.find('\n', all.size() - PIPE_BUF) != std::string::npos;
    const std::size_t end = is_short ? all.rfind('\n') + 1 : all.size();
    write_output({ all.data(), end });
    unwritten_size = all.copy(unwritten, all.size() - end, end);
}

void flush_output()
{
    write_output({ unwritten, std::exchange(unwritten_size, 0) });
}

void check_for_reader()
{
    pollfd output = { STDOUT_FILENO, 0, 0 };
    if (poll(&output, 1, 0) > 0 && (output.revents & (POLLERR | POLLHUP)) != 0)
        throw output_error(EPIPE);
}

void print_error(std::string_view text)
try
{
    write_lines(STDERR_FILENO, text);
}
catch (...)
{
    // There is nowhere left to say so.
}

bool can_show_status()
{
    static const char* const kind = std::getenv("TERM");
    static const bool can = isatty(STDERR_FILENO) != 0
        && (kind == nullptr || std::string_view(kind) != "dumb");
    return can;
}

void show_status(const std::string& line)
{
    constexpr std::size_t usual_width = 80;
    winsize size = {};
    const bool has_width
        = ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0;
    // A line that wrapped could not be erased.
    print_error(erase_line
        + line.substr(0, (has_width ? size.ws_col : usual_width) - 1));
    status_is_shown = true;
}

void erase_status()
{
    if (status_is_shown && status_is_shown.exchange(false))
        print_error(erase_line);
}

} // namespace girth_tool
