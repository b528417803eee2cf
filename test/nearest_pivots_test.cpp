// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/sample_graph.hpp"

#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/girth/detail/approximate/initialize.hpp>
#include <boost/graph/girth/detail/reduce/core_graph.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

BOOST_AUTO_TEST_SUITE(nearest_pivots_suite)

using namespace support;
namespace detail = boost::girth_detail;

constexpr std::uint64_t infinity = 1000000;

detail::compact_graph< std::uint64_t > sorted_rows(
    const sample& s, detail::work_pool& pool)
{
    detail::edge_list< std::uint64_t > list;
    list.vertex_count = s.vertex_count;
    for (const sample_edge& e : s.edges)
        list.append(e.from, e.to, e.length);
    auto rows = detail::build_rows(list, detail::orientation::both, pool);
    detail::sort_rows(rows, pool);
    return rows;
}

std::vector< int > distances_from(const graph& g, std::size_t start)
{
    std::vector< int > distances(num_vertices(g));
    boost::dijkstra_shortest_paths(g, start,
        boost::distance_map(boost::make_iterator_property_map(
            distances.begin(), get(boost::vertex_index, g))));
    return distances;
}

// The radii lie on both sides of the switch from rounds to the heap.
BOOST_AUTO_TEST_CASE(each_vertex_within_the_radius_gets_a_nearest_pivot)
{
    const detail::any_executor sequential;
    const std::function< bool() > never;
    detail::work_pool pool(sequential, never);
    dice roll(16);
    for (int round = 0; round < 100; ++round)
    {
        const sample s = random_edges(roll, 40, 30 + roll.below(60), 10, 35);
        const auto levels
            = detail::sample_levels(s.vertex_count, 2, round, pool);
        const std::uint64_t radius = 20 + roll.below(120);
        const auto rows = sorted_rows(s, pool);
        const auto nearest = detail::pivot_search< std::uint64_t >(
            rows, radius, infinity, pool)
                                 .run(levels, 1);
        const graph g = s.as();
        for (std::size_t v = 0; v < s.vertex_count; ++v)
        {
            const std::vector< int > distances = distances_from(g, v);
            std::uint64_t least = infinity;
            for (std::size_t pivot = 0; pivot < s.vertex_count; ++pivot)
                if (levels[pivot] == 1)
                    least = std::min< std::uint64_t >(least, distances[pivot]);
            BOOST_REQUIRE_EQUAL(
                nearest.distances[v], least < radius ? least : infinity);
            if (least >= radius)
                continue;
            BOOST_REQUIRE_EQUAL(levels.at(nearest.pivots[v]), 1);
            BOOST_REQUIRE_EQUAL(
                distances[nearest.pivots[v]], static_cast< int >(least));
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
