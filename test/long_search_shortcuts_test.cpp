// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/all_cycles.hpp"
#include "support/hard_graphs.hpp"

#include <boost/graph/girth/statistics.hpp>
#include <boost/graph/local_girth.hpp>
#include <boost/graph/short_cycles.hpp>
#include <boost/graph/shortest_odd_cycle.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <queue>
#include <vector>

BOOST_AUTO_TEST_SUITE(long_search_shortcuts_suite)

using namespace support;
using boost::girth_options;

// The shortcuts that start only where a search turns out long, on graphs that
// are just large enough for that.

using counts = std::map< std::int64_t, std::uint64_t >;

// Closes each edge of a vertex by a plain search that avoids it.
std::int64_t plain_local_girth(
    const sample& simple, bool directed, std::size_t root)
{
    std::vector< std::vector< sample_edge > > out(simple.vertex_count);
    for (const sample_edge& e : simple.edges)
    {
        out[e.from].push_back(e);
        if (!directed)
            out[e.to].push_back({ e.to, e.from, e.length });
    }
    std::int64_t best = no_cycle;
    for (const sample_edge& first : out[root])
    {
        using entry = std::pair< std::int64_t, std::size_t >;
        std::priority_queue< entry, std::vector< entry >, std::greater<> >
            queue;
        std::vector< bool > is_done(simple.vertex_count, false);
        for (queue.emplace(first.length, first.to);
             !queue.empty() && queue.top().first < best;)
        {
            const entry at = queue.top();
            queue.pop();
            best = at.second == root ? at.first : best;
            for (std::size_t i = 0;
                 !is_done[at.second] && i < out[at.second].size(); ++i)
                if (directed || at.second != first.to
                    || out[at.second][i].to != root)
                    queue.emplace(at.first + out[at.second][i].length,
                        out[at.second][i].to);
            is_done[at.second] = true;
        }
    }
    return best;
}

// Returns the work that it took.
template < class Graph >
boost::girth_statistics_visitor check_local_girths(
    const sample& s, reading how, std::size_t stride)
{
    const sample simple = counted_edges(s, how, false);
    boost::girth_statistics_visitor work;
    std::vector< std::int64_t > girths(s.vertex_count);
    boost::local_girths(
        s.as< Graph >(), girths.data(), girth_options().visitor(work));
    for (std::size_t v = 0; v < s.vertex_count; v += stride)
        BOOST_REQUIRE_EQUAL(
            girths[v], plain_local_girth(simple, how == reading::directed, v));
    return work;
}

BOOST_AUTO_TEST_CASE(branches_with_radii_of_their_own_miss_no_cycle)
{
    dice roll(80);
    const std::vector< std::pair< int, int > > ranges { { 1, 1000 },
        { 100, 110 }, { 0, 3 }, { 10, 30 } };
    for (int round = 0; round < 48; ++round)
    {
        const auto range = ranges[round % ranges.size()];
        const std::size_t count = 40 + roll.below(120);
        sample s = random_edges(roll, count, count * (5 + roll.below(6)) / 4,
            range.first, range.second);
        for (sample_edge& e : s.edges)
            e.to = round % 3 == 0 && roll.one_in(4) ? roll.below(3) : e.to;
        BOOST_TEST_INFO_SCOPE("round " << round);
        check_local_girths< graph >(s, reading::undirected, 1);
    }
}

// The search alone, since a graph this small is never given to it.
BOOST_AUTO_TEST_CASE(a_branch_that_shortens_its_way_meets_its_rival_anew)
{
    namespace detail = boost::girth_detail;
    const sample s { 8,
        { { 2, 0, 27 }, { 1, 6, 16 }, { 4, 1, 18 }, { 5, 1, 27 }, { 5, 6, 13 },
            { 7, 4, 29 }, { 7, 3, 16 }, { 0, 3, 28 }, { 2, 5, 30 },
            { 0, 1, 25 } } };
    detail::edge_list< std::uint64_t > list;
    list.vertex_count = s.vertex_count;
    for (const sample_edge& e : s.edges)
        list.append(e.from, e.to, e.length);
    const detail::settings plain;
    detail::work_pool pool(plain.executor, plain.stop_when);
    const auto rows
        = detail::build_rows(list, detail::orientation_of(list), pool);
    detail::weighted_branch_search< std::uint64_t > search(rows);
    detail::step_counter steps(pool);
    for (detail::vertex_id v = 0; v < s.vertex_count; ++v)
    {
        std::uint64_t length = 1000;
        BOOST_REQUIRE(search.run(v, length, steps));
        BOOST_TEST(std::int64_t(length) == plain_local_girth(s, false, v));
    }
}

BOOST_AUTO_TEST_CASE(parallel_chains_and_petals_take_one_search)
{
    dice roll(81);
    for (int round = 0; round < 300; ++round)
    {
        const sample forks = random_edges(roll, 1 + roll.below(4), 12, 1, 1);
        sample s { forks.vertex_count, {} };
        for (const sample_edge& e : forks.edges)
        {
            std::size_t at = e.from;
            for (std::size_t inner = roll.below(5); inner > 0;
                 --inner, at = s.vertex_count++)
                s.edges.push_back({ at, s.vertex_count, roll.between(0, 9) });
            s.edges.push_back({ at, e.to, roll.between(0, 9) });
        }
        BOOST_TEST_INFO_SCOPE(s);
        check_local_girths< graph >(s, reading::undirected, 1);
        check_local_girths< digraph >(s, reading::directed, 1);
    }
    sample two_hubs { 1002, {} };
    for (std::size_t v = 2; v < two_hubs.vertex_count; ++v)
        two_hubs.edges.insert(
            two_hubs.edges.end(), { { 0, v, 1 }, { v, 1, 1 } });
    BOOST_TEST(check_local_girths< graph >(two_hubs, reading::undirected, 333)
                   .searches()
        <= 1U);
}

BOOST_AUTO_TEST_CASE(a_cycle_as_short_as_the_girth_settles_a_vertex)
{
    const sample girth_8 = lazebnik_ustimenko(11, 1, 1);
    // A detour beside one edge closes a cycle of 7 edges, or of 9.
    for (const std::size_t inner : { 5, 7 })
    {
        sample s = girth_8;
        const sample_edge beside = s.edges[s.edges.size() / 3];
        std::size_t at = beside.from;
        for (std::size_t i = 0; i < inner; ++i, at = s.vertex_count++)
            s.edges.push_back({ at, s.vertex_count, 1 });
        s.edges.push_back({ at, beside.to, 1 });
        std::vector< std::int64_t > girths(s.vertex_count);
        const boost::girth_statistics_visitor work;
        boost::local_girths(
            s.as(), girths.data(), girth_options().visitor(work));
        for (const std::size_t v :
            { std::size_t(1), beside.from, beside.to, at })
            BOOST_TEST(girths[v] == plain_local_girth(s, false, v));
        if (inner == 7)
            BOOST_TEST(work.search_steps() < 11U * 10 * 10 * s.vertex_count);
    }
}

// Arcs to the next few vertices, and a few far back.
sample imports(dice& roll, std::size_t count, std::size_t back, int longest)
{
    sample s { count, {} };
    for (std::size_t v = 0; v + 1 < count; ++v)
        for (int i = 0; i < 3; ++i)
            s.edges.push_back({ v, std::min(count - 1, v + 1 + roll.below(6)),
                roll.between(1, longest) });
    for (std::size_t i = 0; i < back; ++i)
        s.edges.push_back(
            { count / 2 + roll.below(count / 2), roll.below(count / 4), 1 });
    return counted_edges(s, reading::directed, false);
}

// Every cycle has an arc back, and one with two is longer. So the shortest come
// from the paths of each, in the order of the vertices, by parity.
counts shortest_of_imports(const sample& s, bool odd)
{
    counts all;
    for (const sample_edge& back : s.edges)
    {
        if (back.from < back.to)
            continue;
        std::vector< counts > paths(2 * s.vertex_count);
        paths[2 * back.to + 1][back.length] = 1;
        for (const sample_edge& e : s.edges)
            for (std::size_t parity = 0; parity < 2 && e.from < e.to; ++parity)
                if (!paths[2 * e.from + parity].empty())
                {
                    const auto shortest = *paths[2 * e.from + parity].begin();
                    paths[2 * e.to + 1 - parity][shortest.first + e.length]
                        += shortest.second;
                }
        for (std::size_t parity = odd ? 1 : 0; parity < 2; ++parity)
            if (!paths[2 * back.from + parity].empty())
                all[paths[2 * back.from + parity].begin()->first]
                    += paths[2 * back.from + parity].begin()->second;
    }
    return { *all.begin() };
}

BOOST_AUTO_TEST_CASE(a_few_sources_meet_every_directed_cycle)
{
    dice roll(83);
    for (int round = 0; round < 12; ++round)
    {
        const sample s = imports(roll, round % 2 == 0 ? 500 : 900,
            1 + round % 3, round % 2 == 0 ? 1 : 3);

        const digraph g = s.as< digraph >();
        BOOST_REQUIRE(as_map(boost::count_short_cycles(g))
            == shortest_of_imports(s, false));
        const counts odd = shortest_of_imports(s, true);
        BOOST_REQUIRE(
            as_map(boost::count_short_cycles(g, girth_options().odd())) == odd);
        BOOST_REQUIRE_EQUAL(
            boost::shortest_odd_cycle(g).length, odd.begin()->first);
    }
}

BOOST_AUTO_TEST_CASE(
    two_searches_from_each_of_a_few_sources_give_all_local_girths)
{
    dice roll(85);
    for (int round = 0; round < 4; ++round)
        BOOST_TEST(check_local_girths< digraph >(
                       imports(roll, 3000, 2 + round, 1 + round % 2 * 3),
                       reading::directed, 101)
                       .searches()
            < 20U);
}

BOOST_AUTO_TEST_CASE(closed_walks_count_the_cycles_of_a_dense_graph)
{
    dice roll(84);
    for (int round = 0; round < 10; ++round)
    {
        sample s = complete_graph(16 + roll.below(4));
        s.edges.erase(std::remove_if(s.edges.begin(), s.edges.end(),
                          [&](const sample_edge&) { return roll.one_in(8); }),
            s.edges.end());
        counts expected;
        for (const edge_set& cycle : all_cycles(s, false, 6))
            ++expected[length_of(s, cycle)];
        BOOST_REQUIRE(
            as_map(boost::count_short_cycles(s.as(), girth_options().below(6)))
            == expected);
        expected.erase(4);
        BOOST_REQUIRE(as_map(boost::count_short_cycles(
                          s.as(), girth_options().odd().below(6)))
            == expected);
    }
}

BOOST_AUTO_TEST_CASE(a_far_limit_lists_each_cycle_once_and_short_ones_first)
{
    sample s = ring(400);
    for (const std::size_t span : { 2, 11, 47, 48, 150 })
        s.edges.push_back({ span, 2 * span, 1 });
    const double infinity = std::numeric_limits< double >::infinity();
    std::vector< std::int64_t > lengths;
    boost::short_cycles(
        s.as(), [&](const auto& cycle) { lengths.push_back(cycle.length); },
        girth_options().below(infinity));
    BOOST_TEST(lengths.front() <= 12);
    std::vector< std::int64_t > expected;
    for (const edge_set& cycle : all_cycles(s, false, 1000))
        expected.push_back(length_of(s, cycle));
    BOOST_TEST(std::is_permutation(
        lengths.begin(), lengths.end(), expected.begin(), expected.end()));
}

BOOST_AUTO_TEST_CASE(a_count_that_is_stopped_in_its_first_root_keeps_its_rows)
{
    for (const int longest : { 1, 2 })
    {
        sample s = complete_graph(40);
        s.edges[0].length = longest;
        int polls = 0;
        const auto found = boost::count_short_cycles(s.as(),
            girth_options().below(100).stop_when(
                [&] { return ++polls > 200; }));
        BOOST_TEST((!found.complete && !found.empty()));
    }
}

BOOST_AUTO_TEST_SUITE_END()
