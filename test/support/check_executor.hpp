// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef TEST_SUPPORT_CHECK_EXECUTOR_HPP
#define TEST_SUPPORT_CHECK_EXECUTOR_HPP

#include "check_result.hpp"
#include "hard_graphs.hpp"

#include <boost/graph/approximate_girth.hpp>
#include <boost/graph/exact_girth.hpp>
#include <boost/graph/girth/statistics.hpp>
#include <boost/graph/local_girth.hpp>
#include <boost/graph/minimum_cycle_basis.hpp>
#include <boost/graph/short_cycles.hpp>
#include <boost/graph/shortest_odd_cycle.hpp>
#include <boost/test/unit_test.hpp>

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

// What must hold under every parallel executor. The graphs are just large
// enough for the library to hand their work to threads.
namespace support
{

// Everything that a set of calls finds and counts.
inline std::string transcript(const boost::girth_options& plain)
{
    const boost::girth_statistics_visitor statistics;
    const auto options = plain.visitor(statistics);
    std::ostringstream out;
    const auto note = [&](const auto& result)
    {
        out << result.lower_bound << ' ' << result.length << ':';
        for (const std::size_t v : result.vertices)
            out << ' ' << v;
        out << '\n';
    };

    // Many ties, so that a wrong order of merging would show.
    const graph hard = plane(23, 20, 22).as();
    note(boost::approximate_girth(hard, 2, options));
    note(boost::approximate_girth(hard, 3, options.prune(false)));
    const graph small = plane(11, 20, 22).as();
    note(boost::exact_girth(small, options));
    std::vector< std::int64_t > girths(num_vertices(small));
    boost::local_girths(small, girths.data(), options);
    for (const std::int64_t girth : girths)
        out << girth << ' ';

    dice roll(15);
    const digraph sparse
        = random_edges(roll, 6000, 18000, 1, 40).as< digraph >();
    note(boost::exact_girth(sparse, options));
    note(boost::exact_girth(
        sparse, options.ignore_direction(true).multigraph(true)));
    note(boost::shortest_odd_cycle(sparse, options));
    note(boost::shortest_odd_cycle(sparse, options.ignore_direction(true)));

    const auto note_counts = [&](const auto& counts)
    {
        for (const auto& row : counts)
            out << row.first << ':' << row.second << ' ';
    };
    const graph equal = plane(7, 1, 1).as();
    note_counts(boost::count_short_cycles(equal, options.below(11)));
    note_counts(
        boost::count_short_cycles(plane(3, 1, 1).as(), options.below(13)));
    note_counts(
        boost::count_short_cycles(small, options.chordless().below(123)));
    note_counts(boost::count_short_cycles(sparse, options.odd().below(100)));
    boost::short_cycles(
        equal, [&](const auto& cycle) { out << cycle.vertices[2] << ' '; },
        options);
    for (const auto& cycle : boost::minimum_cycle_basis(small, options))
        out << cycle.vertices[2] << ' ';
    out << statistics;
    return out.str();
}

struct failing_visitor : boost::default_girth_visitor
{
    std::atomic< int > clusters_left;

    explicit failing_visitor(int clusters)
        : clusters_left(clusters)
    {
    }

    void start_cluster(
        std::size_t /*center*/, std::size_t /*level*/, const graph& /*g*/)
    {
        if (--clusters_left == 0)
            throw std::range_error("from the visitor");
    }
};

inline void check_exceptions_reach_the_caller(
    const boost::girth_options& options)
{
    const graph g = plane(17, 20, 22).as();
    for (const int clusters : { 1, 300, 600 })
    {
        failing_visitor visitor(clusters);
        BOOST_CHECK_THROW(boost::approximate_girth(g, 2,
                              options.prune(false).visitor(std::ref(visitor))),
            std::range_error);
    }
}

inline void check_stops_leave_true_bounds(const boost::girth_options& options)
{
    const graph g = plane(11, 1000, 1100).as();
    const std::int64_t girth = boost::exact_girth(g).length;
    for (int stop_at = 1; stop_at < 100; stop_at += 9)
    {
        // Unguarded, since the predicate never runs twice at once.
        int polls = 0;
        const auto result = boost::exact_girth(
            g, options.stop_when([&] { return ++polls >= stop_at; }));
        check_interval(g, result, girth);
        BOOST_TEST(polls <= stop_at);
    }
}

} // namespace support

#endif // TEST_SUPPORT_CHECK_EXECUTOR_HPP
