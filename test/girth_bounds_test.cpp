// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/budgeted_girth.hpp"
#include "support/check_result.hpp"
#include "support/hard_graphs.hpp"

#include <boost/graph/exact_girth.hpp>
#include <boost/graph/girth_bounds.hpp>
#include <boost/test/unit_test.hpp>

#include <cstddef>
#include <cstdint>

BOOST_AUTO_TEST_SUITE(girth_bounds_suite)

using namespace support;

using boost::girth_options;

BOOST_AUTO_TEST_CASE(any_budget_keeps_the_guarantee)
{
    dice roll(5);
    std::size_t inexact = 0;
    for (int round = 0; round < 3000; ++round)
    {
        const sample s = random_sample(roll, 30);
        BOOST_TEST_INFO_SCOPE("round " << round << ": " << s);
        const graph g = s.as();
        const int k = roll.between(1, 4);
        const std::size_t before = roll.below(100);
        const std::size_t after = roll.below(300);
        const std::int64_t limit
            = roll.one_in(3) ? roll.between(0, 100) : no_cycle;
        auto options = girth_options().seed(round);
        if (limit != no_cycle)
            options.below(limit);
        const auto result = budgeted_girth(g, k, before, after, options);
        check_interval(g, result, brute_force(s).girth());
        check_guarantee(result, k, limit);
        inexact += result.has_cycle() && !result.is_exact() ? 1 : 0;
    }
    BOOST_TEST(inexact > 50U);
}

BOOST_AUTO_TEST_CASE(more_budget_proves_more)
{
    const graph g = lazebnik_ustimenko(7, 1000, 1100).as();
    const std::int64_t girth = boost::exact_girth(g).length;
    const auto proven = [&](std::size_t steps)
    {
        const auto result = budgeted_girth(g, 2, 1, steps, girth_options());
        check_interval(g, result, girth);
        return result.lower_bound;
    };
    // Four edges of a bipartite graph, then six, then the girth itself.
    BOOST_TEST(proven(0) == 4000);
    BOOST_TEST(proven(25000) >= 6000);
    BOOST_TEST(proven(25000) < girth);
    BOOST_TEST(proven(10000000) == girth);
}

BOOST_AUTO_TEST_CASE(an_ordinary_network_is_solved_exactly_for_any_k)
{
    dice roll(6);
    const graph g = random_edges(roll, 3000, 6000, 1000, 1100).as();
    for (const int k : { 1, 2, 10 })
        check_exact(boost::girth_bounds(g, k), boost::exact_girth(g).length);
}

BOOST_AUTO_TEST_SUITE_END()
