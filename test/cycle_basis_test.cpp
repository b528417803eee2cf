// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/all_cycles.hpp"
#include "support/hard_graphs.hpp"
#include "support/thread_executor.hpp"

#include <boost/graph/grid_graph.hpp>
#include <boost/graph/minimum_cycle_basis.hpp>
#include <boost/rational.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <bitset>
#include <cstdint>
#include <limits>
#include <map>
#include <set>
#include <stdexcept>
#include <vector>

BOOST_AUTO_TEST_SUITE(cycle_basis_suite)

using namespace support;
using boost::girth_options;

using edge_bits = std::bitset< 1024 >;

// Vectors over GF(2), by plain elimination.
struct span
{
    edge_bits rest_of(const edge_set& cycle) const
    {
        edge_bits rest;
        for (const std::size_t e : cycle)
            rest.flip(e);
        for (const auto& row : rows)
            if (rest[row.first])
                rest ^= row.second;
        return rest;
    }

    bool add(const edge_set& cycle)
    {
        const edge_bits rest = rest_of(cycle);
        std::size_t pivot = 0;
        while (pivot < rest.size() && !rest[pivot])
            ++pivot;
        if (rest.any())
            rows.emplace_back(pivot, rest);
        return rest.any();
    }

    std::vector< std::pair< std::size_t, edge_bits > > rows;
};

// By their definitions, from all the cycles below a limit.
template < class Length >
struct expected_cycles
{
    expected_cycles(const sample& s, long limit, const Length& unit)
    {
        std::map< Length, std::vector< edge_set > > by_length;
        for (const edge_set& cycle : all_cycles(s, false, limit))
        {
            std::multiset< int > lengths;
            for (const std::size_t e : cycle)
                lengths.insert(s.edges[e].length);
            Length total(0);
            for (const int length : lengths)
                total = total + unit * Length(length);
            by_length[total].push_back(cycle);
        }
        span shorter;
        for (const auto& tied : by_length)
        {
            for (const edge_set& cycle : tied.second)
                if (shorter.rest_of(cycle).any())
                    ++relevant[tied.first];
            for (const edge_set& cycle : tied.second)
                if (shorter.add(cycle))
                    basis.push_back(tied.first);
        }
    }

    std::vector< Length > basis;
    std::map< Length, std::uint64_t > relevant;
};

template < class Graph, class Options >
void check_basis(const Graph& g, reading how, const Options& options,
    const std::vector< std::int64_t >& expected)
{
    const auto basis = boost::minimum_cycle_basis(g, options);
    span chosen;
    std::vector< std::int64_t > lengths;
    std::int64_t total = 0;
    for (const auto& cycle : basis)
    {
        BOOST_REQUIRE(chosen.add(checked_edges(cycle, g, how)));
        lengths.push_back(cycle.length);
        total += cycle.length;
    }
    BOOST_REQUIRE(basis.complete);
    BOOST_REQUIRE(lengths == expected);
    BOOST_REQUIRE_EQUAL(basis.total_length, total);
}

template < class Direction >
void check_both(const sample& s, reading how, bool multigraph, long limit)
{
    BOOST_TEST_INFO_SCOPE(
        s << " multigraph " << multigraph << " below " << limit);
    const auto g = with_indices< Direction >(s);
    const auto options = girth_options()
                             .multigraph(multigraph)
                             .ignore_direction(true)
                             .below(limit);
    const expected_cycles< std::int64_t > expected(
        counted_edges(s, how, multigraph), limit, 1);
    check_basis(g, how, options, expected.basis);
    if (expected.relevant.count(0) != 0)
    {
        BOOST_CHECK_THROW(
            boost::count_relevant_cycles(g, options), std::invalid_argument);
        return;
    }
    std::set< edge_set > distinct;
    std::map< std::int64_t, std::uint64_t > listed;
    const auto take = [&](const auto& cycle)
    {
        edge_set edges = checked_edges(cycle, g, how);
        std::sort(edges.begin(), edges.end());
        BOOST_REQUIRE(!edges.empty() && distinct.insert(edges).second);
        ++listed[cycle.length];
    };
    BOOST_REQUIRE(boost::relevant_cycles(g, take, options));
    BOOST_REQUIRE(listed == expected.relevant);
    BOOST_REQUIRE(
        as_map(boost::count_relevant_cycles(g, options)) == expected.relevant);
}

constexpr long no_limit = 1 << 20;

BOOST_AUTO_TEST_CASE(bases_and_relevant_cycles_are_those_of_brute_force)
{
    dice roll(40);
    for (int round = 0; round < 1500; ++round)
    {
        const sample s = random_sample(roll, round % 3 == 0 ? 7 : 11);
        const bool multigraph = s.edges.size() < 20 && roll.one_in(2);
        const long limit = roll.one_in(4) ? roll.between(0, 40) : no_limit;
        if (round % 4 == 0)
            check_both< boost::bidirectionalS >(
                s, reading::direction_ignored, multigraph, limit);
        else
            check_both< boost::undirectedS >(
                s, reading::undirected, multigraph, limit);
    }
}

// Large enough for the candidates to overflow, and the marks to be renewed.
BOOST_AUTO_TEST_CASE(dense_graphs_with_many_candidates_keep_the_least)
{
    dice roll(41);
    for (int round = 0; round < 24; ++round)
    {
        sample s = complete_graph(12 + roll.below(14));
        for (sample_edge& e : s.edges)
            e.length = roll.between(20, 20 + round % 4 * 2);
        const expected_cycles< std::int64_t > expected(s, 80, 1);
        check_basis(with_indices< boost::undirectedS >(s), reading::undirected,
            girth_options(), expected.basis);
        BOOST_REQUIRE(
            as_map(boost::count_relevant_cycles(s.as())) == expected.relevant);
    }
    for (int round = 0; round < 6; ++round)
    {
        const sample s
            = counted_edges(random_edges(roll, 150, 300, 10, 10 + 2 * round),
                reading::undirected, false);
        const auto longest = static_cast< long >(
            boost::minimum_cycle_basis(s.as()).back().length);
        check_both< boost::undirectedS >(
            s, reading::undirected, false, longest + 1);
    }
}

BOOST_AUTO_TEST_CASE(ties_in_floating_point_are_equal_sums)
{
    dice roll(42);
    for (int round = 0; round < 600; ++round)
    {
        const sample s
            = counted_edges(random_edges(roll, 9, 15, 1, 1 + round % 4),
                reading::undirected, false);
        BOOST_TEST_INFO_SCOPE(s);
        const double unit = round % 5 == 0 ? 0.25 : 0.1;
        const auto g = with_indices< boost::undirectedS, double >(s, unit);
        const expected_cycles< double > expected(s, no_limit, unit);
        BOOST_REQUIRE(
            as_map(boost::count_relevant_cycles(g)) == expected.relevant);
        const auto basis = boost::minimum_cycle_basis(g);
        BOOST_REQUIRE_EQUAL(basis.size(), expected.basis.size());
        for (std::size_t i = 0; i < basis.size(); ++i)
            BOOST_REQUIRE_CLOSE(basis[i].length, expected.basis[i], 1e-10);
    }
}

BOOST_AUTO_TEST_CASE(a_loop_may_have_the_only_fraction)
{
    const sample s { 3, { { 0, 0, 7 }, { 1, 2, 2 } } };
    const auto basis = boost::minimum_cycle_basis(
        with_indices< boost::undirectedS, double >(s, 0.5),
        girth_options().multigraph(true).below(4));
    BOOST_REQUIRE_EQUAL(basis.size(), 1U);
    BOOST_TEST(basis[0].length == 3.5);
}

BOOST_AUTO_TEST_CASE(a_family_is_counted_at_once_and_listed_as_it_goes)
{
    const graph g = necklace(40).as();
    const std::map< std::int64_t, std::uint64_t > expected { { 4, 40 },
        { 80, std::uint64_t(1) << 40 } };
    BOOST_TEST((as_map(boost::count_relevant_cycles(g)) == expected));
    BOOST_TEST(boost::count_relevant_cycles(
                   g, boost::static_property_map< double >(0.1))
                   .back()
                   .second
        == expected.at(80));
    int seen = 0;
    BOOST_TEST(
        !boost::relevant_cycles(g, [&](const auto&) { return ++seen < 1000; }));
    BOOST_TEST(seen == 1000);
    BOOST_CHECK_THROW(
        boost::count_relevant_cycles(necklace(70).as()), std::overflow_error);
}

BOOST_AUTO_TEST_CASE(
    a_basis_is_the_same_on_any_number_of_threads_and_a_stop_leaves_its_start)
{
    const graph g = plane(11, 10, 14).as();
    const auto whole = boost::minimum_cycle_basis(g);
    const auto starts_whole = [&](const auto& basis)
    {
        return std::equal(basis.begin(), basis.end(), whole.begin(),
            [](const auto& a, const auto& b)
            { return a.vertices == b.vertices; });
    };
    const auto shared = boost::minimum_cycle_basis(
        g, girth_options().executor(thread_executor { 5 }));
    BOOST_TEST(shared.size() == num_edges(g) - num_vertices(g) + 1);
    BOOST_TEST(starts_whole(shared));
    bool has_seen_a_part = false;
    for (int stop_at = 1;; stop_at += 1 + stop_at / 8)
    {
        int polls = 0;
        const auto part = boost::minimum_cycle_basis(
            g, girth_options().stop_when([&] { return ++polls > stop_at; }));
        BOOST_TEST(starts_whole(part));
        if (part.complete)
            break;
        has_seen_a_part = has_seen_a_part || !part.empty();
    }
    BOOST_TEST(has_seen_a_part);
}

BOOST_AUTO_TEST_CASE(any_graph_and_weight_type_will_do)
{
    const boost::array< std::size_t, 2 > sides { { 4, 5 } };
    const boost::grid_graph< 2 > grid(sides);
    const boost::static_property_map< boost::rational< int > > third({ 1, 3 });
    BOOST_TEST(boost::minimum_cycle_basis(
                   grid, third, girth_options().ignore_direction())
                   .total_length
        == 16);
}

BOOST_AUTO_TEST_CASE(what_has_no_basis_is_refused)
{
    BOOST_CHECK_THROW(boost::minimum_cycle_basis(ring(3).as< digraph >()),
        std::invalid_argument);
    const graph g = complete_graph(4).as();
    BOOST_CHECK_THROW(
        boost::count_relevant_cycles(g, girth_options().chordless()),
        std::invalid_argument);
    const std::int64_t most = std::numeric_limits< std::int64_t >::max();
    for (const std::int64_t weight : { most, most / 2, most / 4 })
        BOOST_CHECK_THROW(
            boost::minimum_cycle_basis(
                g, boost::static_property_map< std::int64_t >(weight)),
            std::overflow_error);
}

BOOST_AUTO_TEST_SUITE_END()
