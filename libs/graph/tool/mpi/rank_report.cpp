// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "mpi/rank_report.hpp"

#include "mpi/team.hpp"

#include <algorithm>
#include <new>
#include <stdexcept>
#include <utility>

#include <boost/graph/girth/detail/support/message.hpp>
#include <boost/graph/girth/detail/support/rank_group.hpp>

namespace girth_tool
{

namespace
{

using boost::girth_detail::message_reader;
using boost::girth_detail::message_writer;

std::string write_report(const std::string& failure, const answer& found)
{
    const auto counts
        = found.statistics.value_or(boost::girth_statistics_visitor());
    message_writer report;
    report.put(failure);
    report.put(found.stopped);
    report.put(counts.levels());
    report.put(counts.searches());
    report.put(counts.search_steps());
    return report.bytes();
}

// A visitor takes only events, so these are made up to have the right totals.
void add_clusters(const boost::girth_statistics_visitor& statistics,
    std::size_t level, boost::girth_level_statistics left)
{
    for (std::size_t i = 0; i < left.clusters; ++i)
    {
        boost::girth_cluster_summary cluster;
        cluster.level = level;
        cluster.stopped_at_cycle = i < left.stopped_at_cycle;
        cluster.size = std::min(left.largest_size, left.total_size);
        left.total_size -= cluster.size;
        cluster.heap_pushes = std::exchange(left.heap_pushes, 0);
        cluster.heap_pops = std::exchange(left.heap_pops, 0);
        statistics.finish_cluster(0, cluster, 0);
    }
}

void add_statistics(
    const boost::girth_statistics_visitor& statistics, message_reader& report)
{
    const auto levels
        = report.get< std::vector< boost::girth_level_statistics > >();
    for (std::size_t level = 0; level < levels.size(); ++level)
        add_clusters(statistics, level, levels[level]);
    const auto searches = report.get< std::size_t >();
    const auto steps = report.get< std::size_t >();
    for (std::size_t i = 0; i < searches; ++i)
        statistics.finish_search(0, i == 0 ? steps : 0, 0);
}

} // namespace

std::string report_of(const answer& found) { return write_report("", found); }

std::string report_of_failure()
{
    try
    {
        throw;
    }
    catch (const rank_left&)
    {
        return report_of({});
    }
    catch (const boost::girth_detail::other_rank_failed&)
    {
        return report_of({});
    }
    catch (const std::bad_alloc&)
    {
        return write_report("out of memory; every rank holds the whole graph, "
                            "so allow more, or run fewer ranks on a machine",
            {});
    }
    catch (const std::exception& error)
    {
        return write_report(error.what(), {});
    }
}

void check_reports(const std::vector< std::string >& reports)
{
    for (std::size_t rank = 1; rank < reports.size(); ++rank)
    {
        const auto failure = message_reader(reports[rank]).get< std::string >();
        if (!failure.empty())
            throw std::runtime_error(
                "rank " + std::to_string(rank) + ": " + failure);
    }
}

void add_reports(const std::vector< std::string >& reports, answer& found)
{
    for (std::size_t rank = 1; rank < reports.size(); ++rank)
    {
        message_reader report(reports[rank]);
        report.get< std::string >();
        found.stopped = report.get< bool >() || found.stopped;
        if (found.statistics)
            add_statistics(*found.statistics, report);
    }
}

} // namespace girth_tool
