// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/all_cycles.hpp"

#include <boost/graph/exact_girth.hpp>
#include <boost/graph/local_girth.hpp>
#include <boost/graph/short_cycles.hpp>
#include <boost/graph/shortest_odd_cycle.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <map>
#include <set>
#include <stdexcept>
#include <vector>

BOOST_AUTO_TEST_SUITE(cycle_kinds_suite)

using namespace support;
using boost::girth_options;

using counts = std::map< std::int64_t, std::uint64_t >;

constexpr long no_limit = 1 << 20;

// A graph with marks, and one combination of the options.
struct question
{
    explicit question(dice& roll, reading its_reading)
        : s(random_sample(roll, roll.one_in(2) ? 6 : 9))
        , how(its_reading)
        , multigraph(s.edges.size() < 16 && roll.one_in(2))
        , chordless(roll.one_in(2))
        , parity(static_cast< int >(roll.below(3)))
        , limit(roll.one_in(2)     ? -1
                  : roll.one_in(3) ? no_limit
                                   : roll.between(0, 40))
    {
        s.edges.resize(std::min< std::size_t >(s.edges.size(), 20));
        const std::array< std::uint64_t, 6 > drawn { { 0, 0, 1, 2, 3,
            std::uint64_t(1) << 63 } };
        const std::size_t kinds = 3 + roll.below(4);
        for (std::size_t i = 0; i < s.edges.size(); ++i)
            marks.push_back(has_marks() ? drawn[roll.below(kinds)] : 0);
        // Potentials make arcs negative, and leave every cycle its length.
        if (how == reading::directed && roll.one_in(3))
            for (sample_edge& e : s.edges)
                e.length += static_cast< int >(e.from * 37 % 11)
                    - static_cast< int >(e.to * 37 % 11);
        count_edges();
    }

    bool has_marks() const { return parity == 2; }

    // Edges merge only with those of their own mark.
    void count_edges()
    {
        counted.vertex_count = s.vertex_count;
        for (const std::uint64_t mark :
            std::set< std::uint64_t >(marks.begin(), marks.end()))
        {
            sample alike { s.vertex_count, {} };
            for (std::size_t i = 0; i < marks.size(); ++i)
                if (marks[i] == mark)
                    alike.edges.push_back(s.edges[i]);
            std::set< std::pair< std::size_t, std::size_t > > seen;
            for (const sample_edge& e : counted_edges(alike, how, true).edges)
                if (multigraph
                    || (seen.emplace(e.from, e.to).second
                        && (e.from != e.to || mark != 0)))
                {
                    counted.edges.push_back(e);
                    counted_marks.push_back(mark);
                }
        }
    }

    bool is_of_kind(const edge_set& cycle, const sample& its_graph,
        const std::vector< std::uint64_t >& its_marks) const
    {
        std::uint64_t sum = 0;
        std::set< std::size_t > vertices;
        for (const std::size_t e : cycle)
        {
            sum ^= has_marks() ? its_marks[e] : 1;
            vertices.insert({ its_graph.edges[e].from, its_graph.edges[e].to });
        }
        const auto inside
            = std::count_if(counted.edges.begin(), counted.edges.end(),
                [&](const sample_edge& e)
                { return vertices.count(e.from) + vertices.count(e.to) == 2; });
        return (parity == 0 || sum != 0)
            && (!chordless || std::size_t(inside) == cycle.size());
    }

    // The wanted cycles that have an edge which passes the test.
    template < class Passes >
    std::vector< edge_set > wanted(Passes passes) const
    {
        std::vector< edge_set > kept;
        long bound = limit < 0 ? no_limit : limit;
        for (const edge_set& cycle :
            all_cycles(counted, how == reading::directed, no_limit))
            if (std::any_of(cycle.begin(), cycle.end(), passes)
                && is_of_kind(cycle, counted, counted_marks))
            {
                kept.push_back(cycle);
                bound = limit < 0
                    ? std::min(bound, length_of(counted, cycle) + 1)
                    : bound;
            }
        kept.erase(std::remove_if(kept.begin(), kept.end(),
                       [&](const edge_set& cycle)
                       { return length_of(counted, cycle) >= bound; }),
            kept.end());
        return kept;
    }

    counts by_length(const std::vector< edge_set >& cycles) const
    {
        counts rows;
        for (const edge_set& cycle : cycles)
            ++rows[length_of(counted, cycle)];
        return rows;
    }

    sample s;
    reading how;
    bool multigraph;
    bool chordless;
    // Any, odd or marked.
    int parity;
    // Negative for none.
    long limit;
    std::vector< std::uint64_t > marks;
    sample counted;
    std::vector< std::uint64_t > counted_marks;
};

template < class Graph, class Options >
void check_answers(
    const question& asked, const Graph& g, const Options& options, dice& roll)
{
    const auto check = [&](const std::vector< edge_set >& cycles,
                           const auto& counted, auto list)
    {
        std::set< edge_set > distinct;
        counts listed;
        BOOST_REQUIRE(list(
            [&](const auto& cycle)
            {
                edge_set edges = checked_edges(cycle, g, asked.how);
                std::sort(edges.begin(), edges.end());
                BOOST_REQUIRE(!edges.empty() && distinct.insert(edges).second);
                BOOST_REQUIRE(asked.is_of_kind(edges, asked.s, asked.marks));
                ++listed[cycle.length];
            }));
        BOOST_REQUIRE(listed == asked.by_length(cycles));
        BOOST_REQUIRE(counted.complete && as_map(counted) == listed);
    };
    const std::vector< edge_set > all
        = asked.wanted([](std::size_t) { return true; });
    check(all, boost::count_short_cycles(g, options),
        [&](auto take) { return boost::short_cycles(g, take, options); });

    const std::size_t v
        = roll.below(std::min< std::size_t >(asked.s.vertex_count, 6));
    const auto is_at_v = [&](std::size_t e) {
        return asked.counted.edges[e].from == v
            || asked.counted.edges[e].to == v;
    };
    check(asked.wanted(is_at_v),
        boost::count_short_cycles_through(g, v, options),
        [&](auto take)
        { return boost::short_cycles_through(g, v, take, options); });
    std::vector< std::uint64_t > by_vertex(asked.s.vertex_count);
    boost::count_short_cycles(
        g, get(boost::edge_weight, g), by_vertex.data(), options);
    BOOST_REQUIRE_EQUAL(by_vertex[v],
        std::count_if(all.begin(), all.end(),
            [&](const edge_set& cycle)
            { return std::any_of(cycle.begin(), cycle.end(), is_at_v); }));

    if (asked.counted.edges.empty())
        return;
    const std::size_t anchor = roll.below(asked.counted.edges.size());
    const sample_edge& like = asked.counted.edges[anchor];
    const auto e = *std::find_if(edges(g).first, edges(g).second,
        [&](const auto& other)
        {
            const std::size_t i = get(boost::edge_index, g, other);
            const sample_edge& own = asked.s.edges[i];
            return own.length == like.length
                && asked.marks[i] == asked.counted_marks[anchor]
                && ((own.from == like.from && own.to == like.to)
                    || (asked.how != reading::directed && own.from == like.to
                        && own.to == like.from));
        });
    if (asked.how != reading::direction_ignored || !asked.multigraph)
        check(asked.wanted([&](std::size_t other) { return other == anchor; }),
            boost::count_short_cycles_through(g, e, options),
            [&](auto take)
            { return boost::short_cycles_through(g, e, take, options); });
}

template < class Direction >
void check_questions(reading how, std::uint64_t seed)
{
    dice roll(seed);
    for (int round = 0; round < 2000; ++round)
    {
        const question asked(roll, how);
        BOOST_TEST_INFO_SCOPE("round "
            << round << ": " << asked.s << " multigraph " << asked.multigraph
            << " chordless " << asked.chordless << " parity " << asked.parity
            << " below " << asked.limit);
        const auto g = with_indices< Direction >(asked.s);
        auto options = girth_options()
                           .multigraph(asked.multigraph)
                           .chordless(asked.chordless)
                           .odd(asked.parity == 1)
                           .ignore_direction(how == reading::direction_ignored)
                           .negative_weights();
        if (asked.limit >= 0)
            options.below(asked.limit);
        if (asked.has_marks())
            check_answers(asked, g,
                options.marks(boost::make_iterator_property_map(
                    asked.marks.begin(), get(boost::edge_index, g))),
                roll);
        else
            check_answers(asked, g, options, roll);
    }
}

BOOST_AUTO_TEST_CASE(every_combination_is_that_of_brute_force)
{
    check_questions< boost::undirectedS >(reading::undirected, 50);
    check_questions< boost::bidirectionalS >(reading::directed, 51);
    check_questions< boost::bidirectionalS >(reading::direction_ignored, 52);
}

BOOST_AUTO_TEST_CASE(a_heavy_chord_is_a_chord)
{
    sample square = ring(4);
    square.edges.push_back({ 0, 2, 100 });
    const auto options = girth_options().chordless();
    BOOST_TEST((as_map(boost::count_short_cycles(square.as(), options))
        == counts { { 102, 2 } }));
    BOOST_TEST(
        boost::count_short_cycles(square.as(), options.below(50)).empty());
}

BOOST_AUTO_TEST_CASE(tied_shortest_cycles_are_added_up_and_not_visited)
{
    const counts expected { { 100, std::uint64_t(1) << 50 } };
    BOOST_TEST((as_map(boost::count_short_cycles(necklace(50).as< digraph >()))
        == expected));
    const auto g = with_indices< boost::undirectedS >(necklace(50));
    std::vector< int > marks(num_edges(g), 0);
    marks[0] = marks[2] = 1;
    BOOST_TEST((as_map(boost::count_short_cycles(g,
                    girth_options().marks(boost::make_iterator_property_map(
                        marks.begin(), get(boost::edge_index, g)))))
        == expected));
    BOOST_CHECK_THROW(boost::count_short_cycles(necklace(70).as< digraph >()),
        std::overflow_error);
}

BOOST_AUTO_TEST_CASE(a_combination_with_no_meaning_is_refused)
{
    const graph g = ring(5).as();
    const auto odd = girth_options().odd();
    std::vector< std::int64_t > girths(5);
    BOOST_CHECK_THROW(boost::exact_girth(g, odd), std::invalid_argument);
    BOOST_CHECK_THROW(
        boost::local_girths(g, girths.data(), odd), std::invalid_argument);
    BOOST_CHECK_THROW(
        boost::shortest_cycle_through(g, 0, odd), std::invalid_argument);
    BOOST_CHECK_THROW(
        boost::shortest_odd_cycle(g, odd.chordless()), std::invalid_argument);
    BOOST_CHECK_THROW(boost::count_short_cycles(g,
                          odd.marks(boost::static_property_map< bool >(true))),
        std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()
