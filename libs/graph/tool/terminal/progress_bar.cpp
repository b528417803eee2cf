// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "terminal/progress_bar.hpp"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <utility>

#include <sys/ioctl.h>
#include <unistd.h>

namespace girth_tool
{

namespace
{

constexpr const char* erase_line = "\r\x1b[K";

bool errors_go_to_terminal()
{
    const char* const terminal = std::getenv("TERM");
    return isatty(STDERR_FILENO) != 0
        && (terminal == nullptr || std::string(terminal) != "dumb");
}

std::size_t terminal_width()
{
    winsize size = {};
    return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0
        ? size.ws_col
        : 80;
}

} // namespace

progress_bar::~progress_bar()
{
    if (m_shown)
        std::fputs(erase_line, stderr);
}

bool progress_bar::is_due() const
{
    static const bool wanted = errors_go_to_terminal();
    return wanted && clock::now() >= m_due;
}

void progress_bar::make_way()
{
    static const bool shares_screen = isatty(STDOUT_FILENO) != 0;
    if (shares_screen && std::exchange(m_shown, false))
        std::fputs(erase_line, stderr);
}

void progress_bar::show(std::size_t done, std::size_t total,
    const std::string& activity, const std::string& findings)
{
    constexpr std::size_t cells = 20;
    const std::size_t percent
        = total == 0 ? 100 : std::min(done, total) * 100 / total;
    std::string bar(percent * cells / 100, '#');
    bar.resize(cells, '.');
    const auto now = clock::now();
    const auto seconds
        = std::chrono::duration_cast< std::chrono::seconds >(now - m_start)
              .count();
    std::string line = '[' + bar + "] " + std::to_string(percent) + "% "
        + activity + ", " + std::to_string(seconds) + " s";
    if (!findings.empty())
        line += ", " + findings;
    // A line that wrapped could not be erased.
    line.resize(std::min(line.size(), terminal_width() - 1));
    std::fputs((erase_line + line).c_str(), stderr);
    m_shown = true;
    m_due = now + std::chrono::milliseconds(100);
}

} // namespace girth_tool
