// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "mpi/shared_search.hpp"

#include "command/command_line.hpp"
#include "mpi/graph_transfer.hpp"
#include "mpi/rank_report.hpp"

#include <algorithm>
#include <exception>
#include <optional>
#include <stdexcept>

#include <boost/graph/girth/detail/support/rank_group.hpp>
#include <boost/graph/girth/tbb.hpp>

namespace girth_tool
{

namespace
{

answer search_on_ranks(const team& ranks, search_task task)
{
    const std::size_t cores = boost::girth_tbb_executor().concurrency();
    const boost::girth_options options = ranks.options_for(
        task.options.threads != SIZE_MAX
            ? task.options.threads
            : std::max(cores / ranks.ranks_on_these_cores(), std::size_t(1)));
    task.on_ranks = &options;
    return find_answer(task);
}

void help_with_search(const team& ranks, const std::string& outline, int argc,
    const char* const* argv)
{
    input_graph input;
    simple_graph graph(input, false, false);
    search_options options;
    std::string report = report_of({});
    try
    {
        options = parse_command_line(argc, argv).search;
        options.seconds.reset(); // Rank 0 keeps the time.
        make_room(outline, input, graph);
    }
    catch (...)
    {
        report = report_of_failure();
    }
    try
    {
        check_reports(ranks.meet(report));
    }
    catch (const std::runtime_error&)
    {
        return; // Rank 0 says why.
    }

    receive_arrays(ranks, input, graph);
    try
    {
        report = report_of(search_on_ranks(ranks, { input, graph, options }));
    }
    catch (...)
    {
        report = report_of_failure();
    }
    ranks.meet_after_calls(report);
}

} // namespace

answer lead_search(const team& ranks, const search_task& task)
{
    // --through is a single search, even with --count or --list.
    if (ranks.size() == 1 || task.is_small() || task.options.through)
        return find_answer(task);
    ranks.meet(outline_of(task.input, task.graph));
    check_reports(ranks.meet(""));
    send_arrays(ranks, task.input, task.graph);

    std::optional< answer > found;
    try
    {
        found = search_on_ranks(ranks, task);
    }
    catch (const rank_left&)
    {
        // Its report says why.
    }
    catch (const boost::girth_detail::other_rank_failed&)
    {
        // Likewise.
    }
    catch (...)
    {
        ranks.meet_after_calls("");
        throw;
    }
    const std::vector< std::string > reports = ranks.meet_after_calls("");
    check_reports(reports);
    if (!found)
        throw std::runtime_error("the ranks are out of step; all must run the "
                                 "same build of girth-mpi");
    add_reports(reports, *found);
    return std::move(*found);
}

void dismiss_helpers(const team& ranks) { ranks.meet(""); }

void help_with_searches(const team& ranks, int argc, const char* const* argv)
{
    for (std::string outline; !(outline = ranks.meet("")[0]).empty();)
        help_with_search(ranks, outline, argc, argv);
}

} // namespace girth_tool
