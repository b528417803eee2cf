// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Each way of saving work, against brute force on graphs that take it.
// test/mutations/run makes each one too bold, and expects a failure here.

#include "support/budgeted_girth.hpp"
#include "support/check_result.hpp"
#include "support/hard_graphs.hpp"

#include <boost/graph/exact_girth.hpp>
#include <boost/graph/girth/statistics.hpp>
#include <boost/graph/girth_bounds.hpp>
#include <boost/graph/local_girth.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <set>
#include <utility>
#include <vector>

BOOST_AUTO_TEST_SUITE(shortcuts_suite)

using namespace support;

namespace detail = boost::girth_detail;
using boost::girth_options;
using length = std::uint64_t;

void draw_lengths(sample& s, dice& roll)
{
    const std::array< std::pair< int, int >, 5 > ranges { { { 3, 3 },
        { 10, 11 }, { 100, 110 }, { 10, 20 }, { 2, 9 } } };
    const auto range = ranges[roll.below(ranges.size())];
    for (sample_edge& e : s.edges)
        e.length = roll.between(range.first, range.second);
}

// Random edges that close no cycle of fewer than a random number of edges.
sample high_girth_sample(dice& roll)
{
    sample s { 18 + roll.below(20), {} };
    const std::size_t fewest = 3 + roll.below(6);
    const bool bipartite = roll.one_in(3);
    std::vector< std::vector< std::size_t > > neighbours(s.vertex_count);
    for (std::size_t tries = 0; tries < 3 * s.vertex_count; ++tries)
    {
        const std::size_t from = roll.below(s.vertex_count);
        const std::size_t to = roll.below(s.vertex_count);
        std::vector< std::size_t > hops(s.vertex_count, fewest);
        std::vector< std::size_t > queue { from };
        hops[from] = 0;
        for (std::size_t i = 0; i < queue.size(); ++i)
            for (const std::size_t w : neighbours[queue[i]])
                if (hops[queue[i]] + 1 < hops[w])
                {
                    hops[w] = hops[queue[i]] + 1;
                    queue.push_back(w);
                }
        if (hops[to] + 1 < fewest || (bipartite && from % 2 == to % 2))
            continue;
        s.edges.push_back({ from, to, 1 });
        neighbours[from].push_back(to);
        neighbours[to].push_back(from);
    }
    draw_lengths(s, roll);
    return s;
}

detail::core_graph< length > core_of(const sample& s, detail::work_pool& pool)
{
    detail::edge_list< length > list;
    list.vertex_count = s.vertex_count;
    for (const sample_edge& e : s.edges)
        list.append(static_cast< detail::vertex_id >(e.from),
            static_cast< detail::vertex_id >(e.to), e.length);
    return { detail::build_rows(list, detail::orientation::both, pool), false,
        pool };
}

// The exact search, with every source made to count up to `most_edges` edges.
// The planner would not bother on a graph that brute force can judge.
length girth_by_counting_edges(const sample& s, length limit, int most_edges)
{
    const detail::settings defaults;
    detail::work_pool pool(defaults.executor, defaults.stop_when);
    detail::search_state< length > state(pool, nullptr);
    state.set_range(no_cycle, limit);
    const detail::core_graph< length > core = core_of(s, pool);
    const detail::source_picker< length > picked(
        core.forward, false, detail::source_order::kept, pool);
    const detail::remaining_graph< length > remaining(
        core, picked.sources, pool);
    detail::source_search< length > search(core, picked, remaining, state);
    search.prepare_to_count_edges(pool);
    auto attempt = state.make_trial(limit);
    for (std::size_t index = 0; index < picked.sources.size(); ++index)
        search.run(index, most_edges, 0, attempt);
    return attempt.bound();
}

// A limit just above the girth leaves no slack for a bold search to hide in.
BOOST_AUTO_TEST_CASE(counting_edges_misses_no_cycle)
{
    dice roll(21);
    for (int round = 0; round < 1000; ++round)
    {
        const sample s = high_girth_sample(roll);
        BOOST_TEST_INFO_SCOPE(s);
        const auto girth = static_cast< length >(brute_force(s).girth());
        if (girth == no_cycle)
            continue;
        for (const int most_edges : { 0, roll.between(1, 9), 100 })
            for (const length limit : { girth, girth + 1, 2 * girth })
                BOOST_REQUIRE_EQUAL(
                    girth_by_counting_edges(s, limit, most_edges), girth);
    }
}

BOOST_AUTO_TEST_CASE(a_planted_cycle_is_found_among_many_long_ones)
{
    dice roll(22);
    for (int round = 0; round < 12; ++round)
    {
        sample s = round % 2 == 0
            ? plane(13, 1000, 1000 + 100 * (round % 4))
            : lazebnik_ustimenko(7, 1000, 1000 + 50 * (round % 3));
        // Only a cycle on the new edge can be shorter than the old girth.
        s.edges.push_back(
            { roll.below(s.vertex_count), roll.below(s.vertex_count), 1000 });
        const sample_edge planted = s.edges.back();
        const brute_force oracle(s);
        std::int64_t shortest = no_cycle;
        for (std::size_t i = 0; i < oracle.edges().size(); ++i)
            if (oracle.edges()[i].from == std::min(planted.from, planted.to)
                && oracle.edges()[i].to == std::max(planted.from, planted.to))
                shortest = oracle.through_edge(i);
        const std::int64_t old_girth = round % 2 == 0 ? 6000 : 8000;
        const graph g = s.as();
        const auto result = boost::exact_girth(g);
        check_cycle(g, get(boost::edge_weight, g), result);
        BOOST_TEST(std::min(result.length, old_girth)
            == std::min(shortest, old_girth));
    }
}

// Adds edges at random, and draws others out into two.
void disturb(sample& s, std::size_t changes, dice& roll)
{
    for (; changes > 0; --changes)
    {
        const std::size_t chosen = roll.below(s.edges.size());
        const std::size_t end = s.edges[chosen].to;
        std::size_t other = roll.below(s.vertex_count);
        if (roll.one_in(2))
            other = s.edges[chosen].to = s.vertex_count++;
        if (other != end)
            s.edges.push_back({ end, other, 1 });
    }
}

BOOST_AUTO_TEST_CASE(odd_cycles_are_searched_before_the_bipartite_rest)
{
    dice roll(32);
    const std::array< sample, 2 > bases { plane(3, 1, 1),
        lazebnik_ustimenko(3, 1, 1) };
    for (int round = 0; round < 400; ++round)
    {
        sample s = bases[round % 2];
        disturb(s, 1 + roll.below(3), roll);
        draw_lengths(s, roll);
        BOOST_TEST_INFO_SCOPE(s);
        const auto girth = static_cast< length >(brute_force(s).girth());
        check_exact(boost::exact_girth(s.as()), girth);
        for (const int most_edges : { 0, 100 })
            BOOST_REQUIRE_EQUAL(
                girth_by_counting_edges(s, girth + 1, most_edges), girth);
    }
}

BOOST_AUTO_TEST_CASE(one_side_of_a_nearly_bipartite_graph_is_enough)
{
    dice roll(33);
    for (int round = 0; round < 10; ++round)
    {
        sample s = lazebnik_ustimenko(7, 1, 1);
        disturb(s, 3, roll);
        const detail::settings defaults;
        detail::work_pool pool(defaults.executor, defaults.stop_when);
        const auto core = core_of(s, pool);
        const detail::source_picker< length > picked(
            core.forward, false, detail::source_order::kept, pool);
        BOOST_TEST(picked.sources.size() <= s.vertex_count / 2 + 20);
        BOOST_TEST(picked.bipartite[picked.sources[20]]);
    }
}

// Rings of layers, side by side, and at times an arc that breaks the period.
sample layered_sample(dice& roll)
{
    sample s;
    while (s.vertex_count <= 16)
    {
        const std::size_t layers = 2 + roll.below(5);
        const std::size_t width = 1 + roll.below(4);
        const auto any_in = [&](std::size_t layer)
        { return s.vertex_count + layer % layers * width + roll.below(width); };
        for (std::size_t arc = 0; arc < 2 * layers * width; ++arc)
            s.edges.push_back({ any_in(arc), any_in(arc + 1), 1 });
        if (roll.one_in(3))
            s.edges.push_back({ any_in(0), any_in(roll.below(layers)), 1 });
        s.vertex_count += layers * width;
    }
    draw_lengths(s, roll);
    return s;
}

BOOST_AUTO_TEST_CASE(one_class_of_a_period_meets_every_cycle)
{
    dice roll(23);
    for (int round = 0; round < 1000; ++round)
    {
        const sample s = layered_sample(roll);
        BOOST_TEST_INFO_SCOPE(s);
        check_exact(boost::exact_girth(s.as< digraph >()),
            brute_force(s, reading::directed).girth());
    }
}

// Wide enough that the search measures the ways home.
BOOST_AUTO_TEST_CASE(paths_that_cannot_return_in_time_are_not_followed)
{
    dice roll(29);
    for (int round = 0; round < 10; ++round)
    {
        const std::size_t layers = 12;
        const std::size_t width = 40;
        sample s { layers * width, {} };
        for (std::size_t arc = 0; arc < 3 * s.vertex_count; ++arc)
            s.edges.push_back({ arc / 3,
                (arc / 3 / width + 1) % layers * width + roll.below(width),
                roll.between(20, 26) });
        // Every cycle crosses from the first layer to the second.
        const brute_force oracle(s, reading::directed);
        std::int64_t girth = no_cycle;
        for (std::size_t v = 0; v < width; ++v)
            girth = std::min(girth, oracle.through_vertex(v));
        check_exact(boost::exact_girth(
                        s.as< digraph >(), girth_options().below(girth + 1)),
            girth);
    }
}

BOOST_AUTO_TEST_CASE(a_period_ends_the_search_early)
{
    const std::size_t side = 30;
    sample torus { side * side, {} };
    for (std::size_t v = 0; v < torus.vertex_count; ++v)
    {
        torus.edges.push_back({ v, v / side * side + (v + 1) % side, 1 });
        torus.edges.push_back({ v, (v + side) % torus.vertex_count, 1 });
    }
    const boost::girth_statistics_visitor statistics;
    check_exact(boost::exact_girth(
                    torus.as< digraph >(), girth_options().visitor(statistics)),
        side);
    BOOST_TEST(statistics.searches() == 1U);
}

// The least limit at which the theorem promises a cycle gives the least radii.
BOOST_AUTO_TEST_CASE(the_radii_of_the_levels_keep_the_guarantee)
{
    dice roll(24);
    for (int round = 0; round < 600; ++round)
    {
        const sample s = high_girth_sample(roll);
        BOOST_TEST_INFO_SCOPE(s);
        const graph g = s.as();
        const std::int64_t girth = brute_force(s).girth();
        for (int k = 1; k <= 4 && girth != no_cycle; ++k)
        {
            const auto options
                = girth_options().seed(round).below(4 * k * girth / 3 + 1);
            BOOST_REQUIRE(budgeted_girth(g, k, 0, 0, options).has_cycle());
        }
    }
}

BOOST_AUTO_TEST_CASE(a_tiny_graph_is_solved_exactly_by_every_function)
{
    dice roll(25);
    for (int round = 0; round < 1500; ++round)
    {
        const std::size_t n = 1 + roll.below(16);
        const sample s = random_edges(
            roll, n, roll.below(3 * n), round % 2, round % 3 == 0 ? 3 : 100);
        BOOST_TEST_INFO_SCOPE(s);
        const graph g = s.as();
        const std::int64_t girth = brute_force(s).girth();
        check_interval(g, boost::girth_bounds(g), girth);
        check_exact(boost::girth_bounds(g), girth);
        check_exact(boost::exact_girth(s.as< digraph >()),
            brute_force(s, reading::directed).girth());
    }
}

BOOST_AUTO_TEST_CASE(a_stopped_search_has_proven_more_than_its_lightest_edges)
{
    plain_graph ramanujan;
    boost::generate_lps_graph(ramanujan, 5, 37);
    dice roll(30);
    const graph g = with_random_lengths(ramanujan, roll, 1000, 2000).as();
    int polls = 0;
    const auto stopped_at = [&](int last)
    {
        polls = 0;
        return boost::exact_girth(
            g, girth_options().stop_when([&] { return ++polls == last; }));
    };
    const std::int64_t girth = stopped_at(0).length;
    const auto result = stopped_at(polls * 2 / 3);
    check_interval(g, result, girth);
    BOOST_TEST(!result.is_exact());
    BOOST_TEST(result.lower_bound >= 6000);
}

BOOST_AUTO_TEST_CASE(girth_bounds_grows_no_cluster_if_it_can_afford_to_finish)
{
    const boost::girth_statistics_visitor statistics;
    check_exact(boost::girth_bounds(lazebnik_ustimenko(13, 1, 1).as(), 2,
                    girth_options().visitor(statistics)),
        8);
    BOOST_TEST(statistics.levels().empty());
}

// Short rows, evenly spread ones and lopsided ones are each sorted their way.
BOOST_AUTO_TEST_CASE(rows_of_any_size_and_spread_are_sorted)
{
    const detail::settings defaults;
    detail::work_pool pool(defaults.executor, defaults.stop_when);
    dice roll(26);
    for (int round = 0; round < 300; ++round)
    {
        detail::edge_list< length > list;
        list.directed = true;
        list.vertex_count = 2 + roll.below(round % 2 == 0 ? 12 : 200);
        std::vector< length > drawn(list.vertex_count);
        for (detail::vertex_id v = 1; v < list.vertex_count; ++v)
        {
            drawn[v] = round % 3 == 0 ? length(1) << roll.below(64)
                                      : roll.below(1 + round);
            list.append(0, v, drawn[v]);
        }
        auto rows
            = detail::build_rows(list, detail::orientation::forward, pool);
        detail::sort_rows(rows, pool);
        const std::set< detail::vertex_id > heads(
            rows.targets.begin(), rows.targets.end());
        BOOST_REQUIRE_EQUAL(heads.size(), drawn.size() - 1);
        BOOST_REQUIRE(std::is_sorted(rows.lengths.begin(), rows.lengths.end()));
        for (detail::arc_id arc = 0; arc < rows.arc_count(); ++arc)
            BOOST_REQUIRE_EQUAL(rows.length(arc), drawn[rows.targets[arc]]);
    }
}

// Checks that each cycle is one of the caller's graph, of the stated length.
struct cycle_checker : boost::default_girth_visitor
{
    template < class Graph >
    void discover_cycle(const std::vector< std::size_t >& cycle,
        std::int64_t stated, const Graph& g) const
    {
        std::int64_t sum = 0;
        for (std::size_t i = 0; i < cycle.size(); ++i)
        {
            std::int64_t lightest = no_cycle;
            for (const auto e :
                boost::make_iterator_range(out_edges(cycle[i], g)))
                if (target(e, g) == cycle[(i + 1) % cycle.size()])
                    lightest = std::min< std::int64_t >(
                        lightest, get(boost::edge_weight, g, e));
            BOOST_REQUIRE(lightest != no_cycle);
            sum += lightest;
        }
        BOOST_REQUIRE_EQUAL(sum, stated);
        BOOST_REQUIRE_EQUAL(
            std::set< std::size_t >(cycle.begin(), cycle.end()).size(),
            cycle.size());
    }
};

template < class Graph >
void check_local_girths(const sample& s, reading how, std::int64_t limit)
{
    BOOST_TEST_INFO_SCOPE(s << ", limit " << limit);
    const brute_force oracle(s, how);
    std::vector< std::int64_t > expected(s.vertex_count, no_cycle);
    for (std::size_t i = 0; i < oracle.edges().size(); ++i)
    {
        const std::int64_t through = oracle.through_edge(i);
        for (const std::size_t v :
            { oracle.edges()[i].from, oracle.edges()[i].to })
            if (through < limit)
                expected[v] = std::min(expected[v], through);
    }
    std::vector< std::int64_t > found(s.vertex_count);
    boost::local_girths(s.as< Graph >(), found.data(),
        girth_options().below(limit).visitor(cycle_checker()));
    BOOST_REQUIRE(found == expected);
}

void check_local_girths_both_ways(const sample& s, dice& roll)
{
    const std::int64_t limit
        = roll.one_in(4) ? roll.between(1, 60) : no_cycle - 1;
    check_local_girths< graph >(s, reading::undirected, limit);
    check_local_girths< digraph >(s, reading::directed, limit);
}

BOOST_AUTO_TEST_CASE(the_branch_of_a_hub_may_lag)
{
    dice roll(27);
    for (int round = 0; round < 300; ++round)
    {
        sample s = high_girth_sample(roll);
        // The hub's own cycles are short, and lead nowhere.
        for (std::size_t hubs = roll.below(3); hubs > 0; --hubs)
        {
            const std::size_t hub = roll.below(s.vertex_count);
            for (std::size_t petal = 0; petal < 9; ++petal, s.vertex_count += 2)
            {
                const std::size_t v = s.vertex_count;
                s.edges.insert(s.edges.end(),
                    { { hub, v, 1 }, { v, v + 1, 1 }, { v + 1, hub, 1 } });
            }
        }
        for (sample_edge& e : s.edges)
            e.length = 2;
        check_local_girths_both_ways(s, roll);
    }
}

BOOST_AUTO_TEST_CASE(a_search_from_both_ends_tries_every_pair_of_edges)
{
    dice roll(31);
    for (int round = 0; round < 100; ++round)
    {
        sample s = random_edges(roll, 40, 90, 0, 9);
        for (sample_edge& e : s.edges)
            e.length = (1 << e.length) - 1;
        check_local_girths< graph >(s, reading::undirected, no_cycle - 1);
    }
}

// Drawn-out loops and repeats become chains that cannot be single edges.
BOOST_AUTO_TEST_CASE(contracted_chains_keep_their_local_girths)
{
    dice roll(28);
    for (int round = 0; round < 400; ++round)
    {
        const bool equal = round % 8 == 0;
        const std::size_t n = 1 + roll.below(equal ? 3 : 7);
        sample s { n, {} };
        for (const sample_edge& e :
            random_edges(roll, n, n + roll.below(n + 2), 1, 1).edges)
        {
            std::size_t from = e.from;
            for (std::size_t inner = roll.below(equal ? 20 : 5); inner > 0;
                 --inner)
            {
                s.edges.push_back({ from, s.vertex_count, 1 });
                from = s.vertex_count++;
            }
            s.edges.push_back({ from, e.to, 1 });
        }
        for (sample_edge& e : s.edges)
            e.length = equal ? 1 : roll.between(0, 9);
        check_local_girths_both_ways(s, roll);
    }
}

BOOST_AUTO_TEST_SUITE_END()
