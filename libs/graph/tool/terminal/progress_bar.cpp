// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "terminal/terminal.hpp"

#include <algorithm>
#include <atomic>
#include <cstdlib>

#include <sys/ioctl.h>
#include <unistd.h>

namespace girth_tool
{

namespace
{

constexpr const char* erase_line = "\r\x1b[K";
constexpr std::chrono::milliseconds first_delay(500);
constexpr std::chrono::milliseconds redraw_delay(100);

std::atomic< bool > bar_is_shown { false };

bool errors_go_to_terminal()
{
    const char* const terminal = std::getenv("TERM");
    return isatty(STDERR_FILENO) != 0
        && (terminal == nullptr || std::string(terminal) != "dumb");
}

std::size_t terminal_width()
{
    constexpr std::size_t usual = 80;
    winsize size = {};
    return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0
        ? size.ws_col
        : usual;
}

} // namespace

bool progress_bar::is_due()
{
    static const bool wanted = errors_go_to_terminal();
    if (wanted && !m_start)
    {
        m_due = m_start.emplace(now()) + first_delay;
        return false;
    }
    return wanted && now() >= m_due;
}

void progress_bar::erase()
{
    if (bar_is_shown && bar_is_shown.exchange(false))
        print_error(erase_line);
}

void progress_bar::show(std::size_t done, std::size_t total,
    const std::string& activity, const std::string& findings)
{
    constexpr std::size_t cells = 20;
    const std::size_t percent
        = total == 0 ? 100 : std::min(done, total) * 100 / total;
    std::string bar(percent * cells / 100, '#');
    bar.resize(cells, '.');
    std::string line = '[' + bar + "] " + std::to_string(percent) + "% "
        + activity + ", "
        + std::to_string((now() - *m_start) / std::chrono::seconds(1)) + " s";
    if (!findings.empty())
        line += ", " + findings;
    // A line that wrapped could not be erased.
    line.resize(std::min(line.size(), terminal_width() - 1));
    print_error(erase_line + line);
    bar_is_shown = true;
    m_due = now() + redraw_delay;
}

} // namespace girth_tool
