// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_SEARCH_WATCH_HPP
#define BOOST_GRAPH_TOOL_SEARCH_WATCH_HPP

#include "search/search.hpp"
#include "terminal/progress_bar.hpp"

#include <chrono>
#include <optional>

#include <boost/graph/girth/events.hpp>

namespace girth_tool
{

// Keeps the time, heeds Ctrl-C and shows progress while the library searches.
// No two calls may overlap.
class search_watch
{
public:
    using progress = boost::girth_progress< length_text >;

    explicit search_watch(const search_task& task)
        : m_task(task)
    {
    }

    bool should_stop();
    bool has_stopped() const { return m_stopped; }

    void report(progress latest);
    // For a phase whose first report may be long in coming.
    void expect(boost::girth_phase phase) { report({ phase, 0, 1, {}, {} }); }
    void make_way_for_output() { m_bar.make_way(); }

private:
    using clock = std::chrono::steady_clock;

    void draw();

    const search_task& m_task;
    clock::time_point m_start = clock::now();
    bool m_stopped = false;
    std::optional< progress > m_progress;
    progress_bar m_bar;
};

} // namespace girth_tool

#endif
