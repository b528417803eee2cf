// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/all_cycles.hpp"

#include <boost/graph/approximate_girth.hpp>
#include <boost/graph/exact_girth.hpp>
#include <boost/graph/local_girth.hpp>
#include <boost/graph/short_cycles.hpp>
#include <boost/graph/shortest_odd_cycle.hpp>
#include <boost/multiprecision/cpp_int.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstdint>
#include <limits>
#include <map>
#include <set>
#include <stdexcept>
#include <string>
#include <vector>

BOOST_AUTO_TEST_SUITE(negative_weights_suite)

using namespace support;
using boost::girth_options;

const auto allowed = girth_options().negative_weights();

constexpr long no_limit = 1 << 20;

// Most have negative arcs, and about half a negative cycle. In some, all
// lengths are equal before they are shifted, or all but one.
sample signed_sample(dice& roll)
{
    sample s = random_sample(roll, 9);
    s.edges.resize(std::min< std::size_t >(s.edges.size(), 18));
    std::vector< int > potentials(s.vertex_count);
    for (int& potential : potentials)
        potential = roll.between(0, 20);
    const bool are_equal = roll.one_in(3);
    const int common = roll.between(0, 3);
    for (sample_edge& e : s.edges)
    {
        if (are_equal)
            e.length = common + (roll.one_in(20) ? roll.between(-2, 2) : 0);
        else if (roll.one_in(6))
            e.length -= roll.between(1, 12);
        e.length += potentials[e.from] - potentials[e.to];
    }
    return s;
}

BOOST_AUTO_TEST_CASE(the_girth_or_a_negative_cycle_is_that_of_brute_force)
{
    dice roll(60);
    for (int round = 0; round < 3000; ++round)
    {
        const sample s = signed_sample(roll);
        const bool multigraph = roll.one_in(2);
        BOOST_TEST_INFO_SCOPE(s << " multigraph " << multigraph);
        const sample counted = counted_edges(s, reading::directed, multigraph);
        std::vector< std::int64_t > expected(s.vertex_count, no_cycle);
        std::int64_t odd = no_cycle;
        for (const edge_set& cycle : all_cycles(counted, true, no_limit))
            for (const std::size_t e : cycle)
            {
                std::int64_t& least = expected[counted.edges[e].from];
                least = std::min< std::int64_t >(
                    least, length_of(counted, cycle));
                odd = cycle.size() % 2 == 1
                    ? std::min< std::int64_t >(odd, length_of(counted, cycle))
                    : odd;
            }
        const std::int64_t girth
            = *std::min_element(expected.begin(), expected.end());

        const auto g = with_indices< boost::bidirectionalS >(s);
        const auto options = allowed.multigraph(multigraph);
        const auto found = round % 2 == 0
            ? boost::exact_girth(g, options)
            : boost::approximate_girth(g, options);
        BOOST_REQUIRE_EQUAL(checked_edges(found, g, reading::directed).empty(),
            girth == no_cycle);
        std::vector< std::int64_t > girths(s.vertex_count);
        if (girth < 0)
        {
            BOOST_REQUIRE(found.length < 0 && !found.is_exact()
                && found.lower_bound <= girth);
            BOOST_CHECK_THROW(boost::local_girths(g, girths.data(), options),
                boost::negative_edge);
            BOOST_CHECK_THROW(
                boost::count_short_cycles(g, options), boost::negative_edge);
            continue;
        }
        BOOST_REQUIRE(found.length == girth && found.is_exact());
        BOOST_REQUIRE(boost::local_girths(g, girths.data(), options)
            && girths == expected);
        BOOST_REQUIRE_EQUAL(
            boost::shortest_cycle_through(g, 0, options).length, expected[0]);
        BOOST_REQUIRE_EQUAL(boost::shortest_odd_cycle(g, options).length, odd);
    }
}

BOOST_AUTO_TEST_CASE(floating_point_cycles_keep_the_sums_of_their_own_weights)
{
    dice roll(61);
    for (int round = 0; round < 1000; ++round)
    {
        const sample s
            = counted_edges(signed_sample(roll), reading::directed, false);
        BOOST_TEST_INFO_SCOPE(s);
        std::map< double, std::uint64_t > expected;
        for (const edge_set& cycle : all_cycles(s, true, no_limit))
        {
            std::multiset< int > lengths;
            for (const std::size_t e : cycle)
                lengths.insert(s.edges[e].length);
            double total = 0;
            for (const int length : lengths)
                total += 0.1 * length;
            ++expected[total];
        }
        if (expected.empty())
            continue;
        const auto g = with_indices< boost::bidirectionalS, double >(s, 0.1);
        const auto found = boost::exact_girth(g, allowed);
        const double girth = expected.begin()->first;
        if (std::any_of(s.edges.begin(), s.edges.end(),
                [](const sample_edge& e) { return e.length < 0; }))
            BOOST_REQUIRE_EQUAL(expected.count(found.length), 1);
        BOOST_REQUIRE_EQUAL(found.is_exact(), found.length >= 0);
        BOOST_REQUIRE(
            girth < -0.01 ? found.length < 0 : found.length < girth + 1e-9);
        if (girth < 0.01)
            continue;
        BOOST_REQUIRE(
            as_map(boost::count_short_cycles(g, allowed.below(no_limit)))
            == expected);
        const auto shortest = boost::count_short_cycles(g, allowed);
        BOOST_REQUIRE(shortest.size() == 1 && shortest[0].first == girth
            && shortest[0].second == expected.begin()->second);
    }
}

template < class Weight >
auto girth_of_ring(const std::vector< Weight >& weights)
{
    weighted_graph< boost::directedS, Weight > g(weights.size());
    for (std::size_t v = 0; v < weights.size(); ++v)
        add_edge(v, (v + 1) % weights.size(), weights[v], g);
    return boost::exact_girth(g, allowed);
}

BOOST_AUTO_TEST_CASE(potentials_may_leave_the_range_of_the_weights)
{
    const std::int64_t most = std::numeric_limits< std::int64_t >::max();
    const std::int64_t least = -most - 1;
    BOOST_TEST(girth_of_ring< std::int64_t >(
                   { least, least, least, most, most, most, 10 })
                   .length
        == 7);
    BOOST_TEST(
        girth_of_ring< std::int64_t >({ most, most, most, least, least, least })
            .length
        == -3);
    BOOST_CHECK_THROW(girth_of_ring< std::int64_t >({ least, least, 1 }),
        std::overflow_error);
    BOOST_CHECK_THROW(
        girth_of_ring< std::int64_t >({ most, most, -1 }), std::overflow_error);
    BOOST_TEST(
        girth_of_ring< double >({ -1e308, -1e308, 1e308, 1.5e308 }).length
            == 0.5e308,
        boost::test_tools::tolerance(1e-9));

    using wide = boost::multiprecision::cpp_int;
    const wide huge = wide(1) << 100;
    BOOST_TEST(girth_of_ring< wide >({ -huge, 5, huge }).length == 5);
    const auto negative = girth_of_ring< wide >({ -huge, 5, 6 });
    BOOST_TEST((negative.length == 11 - huge
        && negative.lower_bound < negative.length));
}

BOOST_AUTO_TEST_CASE(a_mean_that_the_weights_cannot_hold_is_not_rounded)
{
    BOOST_TEST(girth_of_ring< int >({ -4, 5, 1 }).length == 2);
    weighted_graph< boost::directedS, double > g(10);
    for (std::size_t v = 0; v < 10; ++v)
        add_edge(v, (v + 1) % 10, v == 0 ? -8.0 : 1.0, g);
    std::vector< double > girths(10);
    boost::local_girths(g, girths.data(), allowed);
    BOOST_TEST(girths == std::vector< double >(10, 1.0));
}

BOOST_AUTO_TEST_CASE(the_search_for_a_mean_overflows_nowhere)
{
    using wide = boost::multiprecision::checked_int128_t;
    const wide most = std::numeric_limits< wide >::max();
    const wide twelfth = most / 12 - 1;
    BOOST_TEST(girth_of_ring< wide >({ twelfth, twelfth, -twelfth }).length
        == twelfth);

    // Two long paths whose weights drift apart, and a long way back.
    const wide each = most / 1000;
    weighted_graph< boost::directedS, wide > g(101);
    for (std::size_t v = 0; v < 50; ++v)
    {
        add_edge(v, v + 1, -each, g);
        add_edge(v == 0 ? 0 : 50 + v, 51 + v, each, g);
    }
    add_edge(100, 50, each, g);
    add_edge(100, 0, each, g);
    BOOST_TEST(boost::exact_girth(g, allowed).length == 51 * each);
}

BOOST_AUTO_TEST_CASE(a_list_ends_where_all_rounded_lengths_are_zero)
{
    weighted_graph< boost::directedS, double > g(2);
    add_edge(0, 1, 0.1, g);
    add_edge(1, 0, -0.1, g);
    int cycles = 0;
    BOOST_TEST(boost::short_cycles(
        g, [&](const auto& /*found*/) { ++cycles; }, allowed.below(1)));
    BOOST_TEST(cycles == 1);
}

BOOST_AUTO_TEST_CASE(a_stop_before_the_signs_are_settled_proves_nothing)
{
    const auto found = boost::exact_girth(
        ring(5, -1).as< digraph >(), allowed.stop_when([] { return true; }));
    BOOST_TEST((!found.has_cycle() && found.lower_bound <= -5));
}

BOOST_AUTO_TEST_CASE(refusals_name_the_option_or_the_cycle)
{
    const auto says = [](const char* text)
    {
        return [=](const std::exception& error)
        { return std::string(error.what()).find(text) != std::string::npos; };
    };
    const sample s = ring(2, -1);
    BOOST_CHECK_EXCEPTION(boost::exact_girth(s.as< digraph >()),
        boost::negative_edge, says("negative_weights"));
    BOOST_CHECK_EXCEPTION(
        boost::exact_girth(s.as< digraph >(), allowed.ignore_direction()),
        boost::negative_edge, says("directed"));
    BOOST_CHECK_EXCEPTION(boost::count_short_cycles(s.as< digraph >(), allowed),
        boost::negative_edge, says("0 -> 1"));
}

BOOST_AUTO_TEST_SUITE_END()
