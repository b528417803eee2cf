// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/sample_graph.hpp"

#include <boost/graph/girth/detail/approximate/priority_search_tree.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <vector>

BOOST_AUTO_TEST_SUITE(priority_search_tree_suite)

using namespace support;

namespace detail = boost::girth_detail;

// Counts the comparisons made on it.
struct counted
{
    int value;
    std::size_t* comparisons;

    bool operator<(const counted& other) const
    {
        ++*comparisons;
        return value < other.value;
    }
};

template < class Priority >
auto tree_of(const std::vector< Priority >& items, std::size_t widest)
{
    const detail::any_executor sequential;
    const std::function< bool() > never;
    detail::work_pool pool(sequential, never);
    const auto leaves = [&items](std::size_t i) { return items[i]; };
    return detail::priority_search_tree< Priority, decltype(leaves) >(
        items.size(), widest, pool, leaves);
}

BOOST_AUTO_TEST_CASE(a_resumed_visit_equals_a_linear_filter)
{
    dice roll(1);
    for (int round = 0; round < 400; ++round)
    {
        std::vector< int > items(roll.below(round % 4 == 0 ? 1200 : 40));
        for (int& item : items)
            item = roll.one_in(30) ? roll.between(0, 100) : roll.between(0, 5);
        const auto tree = tree_of(items, roll.below(items.size() + 1));
        for (int query = 0; query < 10; ++query)
        {
            const std::size_t last = roll.below(items.size() + 1);
            const std::size_t first = roll.below(last + 1);
            const int threshold = roll.between(-1, query % 2 == 0 ? 6 : 100);
            std::vector< std::size_t > expected;
            for (std::size_t i = first; i < last; ++i)
                if (items[i] > threshold)
                    expected.push_back(i);
            std::vector< std::size_t > visited;
            for (std::size_t i = tree.next(first, last, threshold); i != last;
                 i = tree.next(i + 1, last, threshold))
                visited.push_back(i);
            BOOST_REQUIRE(visited == expected);

            std::vector< std::size_t > collected(last - first);
            collected.resize(
                tree.collect(first, last, threshold, collected.data())
                - collected.data());
            BOOST_REQUIRE(collected == expected);
            if (first < last)
                BOOST_REQUIRE_EQUAL(tree.greatest(first, last),
                    *std::max_element(
                        items.data() + first, items.data() + last));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_query_takes_logarithmic_time)
{
    std::size_t comparisons = 0;
    const std::size_t size = std::size_t(1) << 15;
    std::vector< counted > items(size, { 0, &comparisons });
    items[size - 2].value = 1;
    const auto tree = tree_of(items, size);

    comparisons = 0;
    BOOST_TEST(tree.next(1, size, { 0, &comparisons }) == size - 2);
    // Up and down five layers of eight.
    BOOST_TEST(comparisons <= 2U * 5 * 8);

    comparisons = 0;
    BOOST_TEST(tree.next(61, 70, { 0, &comparisons }) == 70U);
    BOOST_TEST(comparisons <= 9U);
}

BOOST_AUTO_TEST_SUITE_END()
