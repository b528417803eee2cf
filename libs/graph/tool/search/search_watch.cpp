// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "search/search_watch.hpp"

#include "terminal/interruption.hpp"

#include <utility>

namespace girth_tool
{

namespace
{

const char* activity_in(boost::girth_phase phase, const search_options& options)
{
    switch (phase)
    {
    case boost::girth_phase::clusters:
        return "clusters";
    case boost::girth_phase::lower_bound:
        return "lower bound";
    case boost::girth_phase::local_search:
        return "local girths";
    case boost::girth_phase::short_cycles:
        return options.list ? "listing" : "counting";
    default:
        return "exact search";
    }
}

std::string findings_of(
    const search_watch::progress& latest, const search_options& options)
{
    if (latest.phase == boost::girth_phase::local_search
        || latest.phase == boost::girth_phase::short_cycles)
        return {};
    return (options.kind == cycle_kind::any ? "girth in [" : "length in [")
        + latest.lower_bound.value_or("inf") + ", "
        + latest.length.value_or("inf") + ']';
}

} // namespace

bool search_watch::should_stop()
{
    if (m_task.listener != nullptr)
        m_task.listener->attend();
    // One search can take minutes, and reports nothing meanwhile.
    draw();
    const auto& seconds = m_task.options.seconds;
    if (was_interrupted()
        || (seconds
            && std::chrono::duration< double >(clock::now() - m_start).count()
                >= *seconds))
        m_stopped = true;
    return m_stopped;
}

void search_watch::report(progress latest)
{
    // A count or a list starts with brief phases of its own. One of those would
    // stand at 100% until its first long batch had ended.
    const auto many = boost::girth_phase::short_cycles;
    if (m_progress && m_progress->phase == many
        && (latest.phase != many || latest.done == latest.total))
        return;
    m_progress = std::move(latest);
    draw();
}

void search_watch::draw()
{
    if (m_progress && m_bar.is_due())
        m_bar.show(m_progress->done, m_progress->total,
            activity_in(m_progress->phase, m_task.options),
            findings_of(*m_progress, m_task.options));
}

} // namespace girth_tool
