// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/check_result.hpp"
#include "support/hard_graphs.hpp"

#include <boost/graph/exact_girth.hpp>
#include <boost/graph/girth/statistics.hpp>
#include <boost/graph/local_girth.hpp>
#include <boost/test/unit_test.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

BOOST_AUTO_TEST_SUITE(exact_girth_suite)

using namespace support;

using boost::girth_options;

// A ring with the chords of a Lederberg-Coxeter-Frucht code.
sample from_lcf(std::size_t n, const std::vector< int >& jumps)
{
    sample s = ring(n);
    for (std::size_t v = 0; v < n; ++v)
        s.edges.push_back({ v, (v + n + jumps[v % jumps.size()]) % n, 1 });
    return s;
}

sample petersen()
{
    sample s = ring(5);
    s.vertex_count = 10;
    for (std::size_t v = 0; v < 5; ++v)
    {
        s.edges.push_back({ v, v + 5, 1 });
        s.edges.push_back({ v + 5, (v + 2) % 5 + 5, 1 });
    }
    return s;
}

sample chvatal()
{
    const std::vector< std::vector< std::size_t > > later { { 1, 4, 6, 9 },
        { 2, 5, 7 }, { 3, 6, 8 }, { 4, 7, 9 }, { 5, 8 }, { 10, 11 }, { 10, 11 },
        { 8, 11 }, { 10 }, { 10, 11 } };
    sample s { 12, {} };
    for (std::size_t v = 0; v < later.size(); ++v)
        for (const std::size_t w : later[v])
            s.edges.push_back({ v, w, 1 });
    return s;
}

template < class Graph >
std::size_t steps_of(const Graph& g, std::int64_t girth,
    const girth_options& options = girth_options())
{
    const boost::girth_statistics_visitor statistics;
    BOOST_TEST(
        boost::exact_girth(g, options.visitor(statistics)).length == girth);
    return statistics.search_steps();
}

BOOST_AUTO_TEST_CASE(named_graphs_have_their_known_girths)
{
    const auto girth
        = [](const sample& s) { return boost::exact_girth(s.as()).length; };
    BOOST_TEST(girth(petersen()) == 5);
    BOOST_TEST(girth(chvatal()) == 4);
    const sample heawood = from_lcf(14, { 5, -5 });
    const sample pappus = from_lcf(18, { 5, 7, -7, 7, -7, -5 });
    const sample mcgee = from_lcf(24, { 12, 7, -7 });
    const sample tutte_coxeter = from_lcf(30, { -13, -9, 7, -7, 9, 13 });
    BOOST_TEST(girth(heawood) == 6);
    BOOST_TEST(girth(pappus) == 6);
    BOOST_TEST(girth(mcgee) == 7);
    BOOST_TEST(girth(tutte_coxeter) == 8);
}

BOOST_AUTO_TEST_CASE(the_shortest_cycle_need_not_have_the_fewest_edges)
{
    const sample k4 { 4,
        { { 0, 1, 1 }, { 1, 2, 1 }, { 2, 3, 1 }, { 0, 3, 1 }, { 0, 2, 10 },
            { 1, 3, 10 } } };
    const auto result = boost::exact_girth(k4.as());
    BOOST_TEST(result.length == 4);
    BOOST_TEST(result.edges.size() == 4U);
}

BOOST_AUTO_TEST_CASE(finds_a_cycle_in_the_last_of_many_components)
{
    sample s { 3000, {} };
    for (std::size_t v = 0; v < s.vertex_count; v += 3)
    {
        s.edges.push_back({ v, v + 1, 1 });
        s.edges.push_back({ v + 1, v + 2, 2 });
    }
    s.edges.push_back({ 2999, 2997, 9 });
    BOOST_TEST(boost::exact_girth(s.as()).length == 12);
    BOOST_TEST(boost::exact_girth(s.as< digraph >()).length == 12);
}

// Large enough for the probe among the lightest edges.
BOOST_AUTO_TEST_CASE(equals_brute_force_on_larger_graphs)
{
    dice roll(4);
    for (int round = 0; round < 40; ++round)
    {
        const sample s = random_edges(roll, 30 + roll.below(150), 280,
            round % 2, round % 3 == 0 ? 6 : 1000);
        BOOST_TEST_INFO_SCOPE("round " << round);
        const graph g = s.as();
        const std::int64_t girth = brute_force(s).girth();
        check_interval(g, boost::exact_girth(g), girth);
        check_exact(boost::exact_girth(g), girth);
        check_exact(boost::exact_girth(s.as< digraph >()),
            brute_force(s, reading::directed).girth());
    }
}

// Deep enough to overflow the stack of anything that recursed.
BOOST_AUTO_TEST_CASE(a_ring_takes_linear_work)
{
    const std::size_t n = 100000;
    BOOST_TEST(steps_of(ring(n).as(), n) < 30 * n);
    BOOST_TEST(steps_of(ring(n).as< digraph >(), n) < 30 * n);
}

// Large and thin enough to be renumbered for locality.
BOOST_AUTO_TEST_CASE(a_renumbered_graph_answers_in_the_callers_vertices)
{
    const std::size_t n = 70001;
    const auto scattered = [&](std::size_t v) { return v * 12345 % n; };
    sample s { n, {} };
    for (std::size_t v = 0; v < n; ++v)
        s.edges.push_back({ scattered(v), scattered(v + 1), 2 });
    s.edges.push_back({ scattered(60000), scattered(59000), 3 });
    s.edges.push_back({ scattered(900), scattered(400), 5 });
    const graph g = s.as();
    check_interval(g, boost::exact_girth(g), 1005);
    check_exact(boost::exact_girth(g), 1005);
    BOOST_TEST(
        boost::shortest_cycle_through(g, scattered(59500)).length == 2003);
}

BOOST_AUTO_TEST_CASE(many_rings_take_linear_work)
{
    sample s { 20000, {} };
    for (std::size_t v = 0; v < s.vertex_count; ++v)
        s.edges.push_back({ v, v / 200 * 200 + (v + 1) % 200, 1 });
    BOOST_TEST(steps_of(s.as(), 200) < 30 * s.vertex_count);
    BOOST_TEST(steps_of(s.as< digraph >(), 200) < 30 * s.vertex_count);
}

// The hub is on the larger side, from which no other source is taken.
BOOST_AUTO_TEST_CASE(a_hub_in_a_bipartite_graph_is_searched_first)
{
    const std::size_t n = 6000;
    sample s = ring(n);
    s.vertex_count = n + 1;
    for (std::size_t v = 0; v < n; v += 2)
    {
        if (v % 8 == 0)
            s.edges.push_back({ n, v, 1 });
        s.edges.push_back({ v, (v + 75) % n, 1 });
    }
    BOOST_TEST(steps_of(s.as(), 6) < 100 * n);
}

BOOST_AUTO_TEST_CASE(a_small_limit_saves_most_of_the_work)
{
    const graph g = lazebnik_ustimenko(19, 1000, 1100).as();
    const std::size_t full = steps_of(g, boost::exact_girth(g).length);
    BOOST_TEST(4 * steps_of(g, no_cycle, girth_options().below(4100)) < full);
}

BOOST_AUTO_TEST_CASE(a_cycle_that_meets_the_lower_bound_ends_the_search)
{
    plain_graph complete;
    boost::generate_complete_bipartite_graph(complete, 40, 40);
    const boost::girth_statistics_visitor statistics;
    BOOST_TEST(
        boost::exact_girth(complete, girth_options().visitor(statistics)).length
        == 4);
    BOOST_TEST(statistics.searches() == 1U);
}

BOOST_AUTO_TEST_CASE(direction_matters_unless_it_is_ignored)
{
    const digraph dag = sample {
        3, { { 0, 1, 1 }, { 1, 2, 1 }, { 0, 2, 1 } }
    }.as< digraph >();
    BOOST_TEST(!boost::exact_girth(dag).has_cycle());
    BOOST_TEST(boost::exact_girth(dag).is_exact());
    BOOST_TEST(
        boost::exact_girth(dag, girth_options().ignore_direction(true)).length
        == 3);

    sample both_ways = ring(5, 3);
    for (const sample_edge& e : ring(5, 2).edges)
        both_ways.edges.push_back({ e.to, e.from, e.length });
    const digraph symmetric = both_ways.as< digraph >();
    BOOST_TEST(boost::exact_girth(symmetric).edges.size() == 2U);
    BOOST_TEST(boost::exact_girth(symmetric,
                   girth_options().ignore_direction(true).multigraph(true))
                   .length
        == 10);
}

BOOST_AUTO_TEST_CASE(a_multigraph_cycle_counts_on_any_vertex)
{
    for (std::size_t v = 0; v < 6; ++v)
    {
        sample with_loop = ring(5, 10);
        with_loop.vertex_count = 7;
        sample with_pair = with_loop;
        with_loop.edges.push_back({ v, v, 4 });
        with_pair.edges.push_back({ v, 6, 4 });
        with_pair.edges.push_back({ 6, v, 5 });
        const auto multigraph = girth_options().multigraph(true);
        BOOST_TEST(boost::exact_girth(with_loop.as(), multigraph).length == 4);
        BOOST_TEST(boost::exact_girth(with_pair.as(), multigraph).length == 9);
        BOOST_TEST(boost::exact_girth(with_loop.as()).length == 50);
        BOOST_TEST(boost::exact_girth(with_pair.as()).length == 50);
    }
}

BOOST_AUTO_TEST_SUITE_END()
