// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_PROGRESS_BAR_HPP
#define BOOST_GRAPH_TOOL_PROGRESS_BAR_HPP

#include <chrono>
#include <cstddef>
#include <string>

namespace girth_tool
{

// One line on standard error, if that is a terminal and the search is slow.
class progress_bar
{
public:
    progress_bar() = default;
    progress_bar(const progress_bar&) = delete;
    progress_bar& operator=(const progress_bar&) = delete;
    ~progress_bar();

    bool is_due() const;
    // `activity` names the work, and `findings` may follow it.
    void show(std::size_t done, std::size_t total, const std::string& activity,
        const std::string& findings);
    // Erases the line, if standard output is about to write over it.
    void make_way();

private:
    using clock = std::chrono::steady_clock;

    clock::time_point m_start = clock::now();
    clock::time_point m_due = m_start + std::chrono::milliseconds(500);
    bool m_shown = false;
};

} // namespace girth_tool

#endif
