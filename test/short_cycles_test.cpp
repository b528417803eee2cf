// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/all_cycles.hpp"
#include "support/hard_graphs.hpp"
#include "support/thread_ranks.hpp"

#include <boost/graph/short_cycles.hpp>
#include <boost/multiprecision/cpp_int.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstdint>
#include <limits>
#include <map>
#include <set>
#include <stdexcept>
#include <string>
#include <thread>
#include <vector>

BOOST_AUTO_TEST_SUITE(short_cycles_suite)

using namespace support;

using boost::girth_options;
using table = std::vector< std::pair< std::int64_t, std::uint64_t > >;

const double everything = std::numeric_limits< double >::infinity();
const long no_limit = std::numeric_limits< long >::max();

auto undirected(const sample& s)
{
    return with_indices< boost::undirectedS >(s);
}

// Cycles by their edges' ends and lengths, which twins share.
using shape = std::multiset< std::tuple< std::size_t, std::size_t, int > >;

shape shape_of(const sample& s, const edge_set& cycle, reading how)
{
    shape edges;
    for (const std::size_t i : cycle)
    {
        const sample_edge& e = s.edges[i];
        const bool turn = how != reading::directed && e.to < e.from;
        edges.emplace(turn ? e.to : e.from, turn ? e.from : e.to, e.length);
    }
    return edges;
}

struct question
{
    sample input;
    reading how;
    bool multigraph;
    long limit;

    girth_options options() const
    {
        const girth_options plain
            = girth_options()
                  .multigraph(multigraph)
                  .ignore_direction(how == reading::direction_ignored);
        return limit == no_limit ? plain : plain.below(limit);
    }
};

struct expected_cycles
{
    // Of the cycles that pass keep(edges, cycle).
    template < class Keep >
    expected_cycles(const question& q, Keep keep)
        : per_vertex(q.input.vertex_count, 0)
    {
        const sample s = counted_edges(q.input, q.how, q.multigraph);
        std::map< long, std::vector< edge_set > > by_length;
        for (const edge_set& cycle :
            all_cycles(s, q.how == reading::directed, q.limit))
            if (keep(s, cycle))
                by_length[length_of(s, cycle)].push_back(cycle);
        for (const auto& row : by_length)
        {
            counts.emplace_back(row.first, row.second.size());
            for (const edge_set& cycle : row.second)
                add(shape_of(s, cycle, q.how));
            if (q.limit == no_limit)
                break;
        }
    }

    void add(const shape& cycle)
    {
        shapes.insert(cycle);
        std::set< std::size_t > vertices;
        for (const auto& e : cycle)
            vertices.insert({ std::get< 0 >(e), std::get< 1 >(e) });
        for (const std::size_t v : vertices)
            ++per_vertex[v];
    }

    table counts;
    std::multiset< shape > shapes;
    std::vector< std::uint64_t > per_vertex;
};

template < class Graph >
struct gathered_cycles
{
    void operator()(const boost::short_cycle< Graph, std::int64_t >& found)
    {
        edge_set cycle = checked_edges(found, g, q.how);
        BOOST_REQUIRE(!cycle.empty());
        first_vertices.insert(found.vertices[0]);
        first_edges.insert(cycle[0]);
        shapes.insert(shape_of(q.input, cycle, q.how));
        std::sort(cycle.begin(), cycle.end());
        BOOST_REQUIRE(distinct.insert(cycle).second);
    }

    const question& q;
    const Graph& g;
    std::multiset< shape > shapes {};
    std::set< edge_set > distinct {};
    std::set< std::size_t > first_vertices {};
    std::set< std::size_t > first_edges {};
};

template < class Graph >
void check_whole_graph(const question& q, const Graph& g)
{
    const expected_cycles expected(
        q, [](const sample&, const edge_set&) { return true; });
    const auto counts = boost::count_short_cycles(g, q.options());
    BOOST_REQUIRE(counts.complete);
    BOOST_REQUIRE(counts == expected.counts);

    std::vector< std::uint64_t > per_vertex(num_vertices(g), 99);
    BOOST_REQUIRE(boost::count_short_cycles(g, get(boost::edge_weight, g),
                      per_vertex.data(), q.options())
        == expected.counts);
    BOOST_REQUIRE(per_vertex == expected.per_vertex);

    gathered_cycles< Graph > listed { q, g };
    BOOST_REQUIRE(boost::short_cycles(g, listed, q.options()));
    BOOST_REQUIRE(listed.shapes == expected.shapes);
}

template < class Graph >
void check_through_vertex(const question& q, const Graph& g, std::size_t v)
{
    const expected_cycles expected(q,
        [&](const sample& s, const edge_set& cycle)
        {
            return std::any_of(cycle.begin(), cycle.end(),
                [&](std::size_t e)
                { return s.edges[e].from == v || s.edges[e].to == v; });
        });
    BOOST_REQUIRE(boost::count_short_cycles_through(g, v, q.options())
        == expected.counts);
    gathered_cycles< Graph > listed { q, g };
    BOOST_REQUIRE(boost::short_cycles_through(g, v, listed, q.options()));
    BOOST_REQUIRE(listed.shapes == expected.shapes);
    listed.first_vertices.erase(v);
    BOOST_REQUIRE(listed.first_vertices.empty());
}

template < class Graph >
void check_through_edge(const question& q, const Graph& g, std::size_t index)
{
    const sample kept = counted_edges(q.input, q.how, q.multigraph);
    const shape wanted = shape_of(q.input, { index }, q.how);
    std::size_t twin = 0;
    while (
        twin < kept.edges.size() && shape_of(kept, { twin }, q.how) != wanted)
        ++twin;
    const auto e = *std::find_if(edges(g).first, edges(g).second,
        [&](const auto& other)
        { return get(boost::edge_index, g, other) == index; });
    gathered_cycles< Graph > listed { q, g };
    BOOST_REQUIRE(boost::short_cycles_through(g, e, listed, q.options()));
    if (q.how != reading::direction_ignored)
    {
        listed.first_edges.erase(index);
        BOOST_REQUIRE(listed.first_edges.empty());
    }
    // The brute force knows only the edges that stand for their parallels.
    const bool is_merged = q.how == reading::direction_ignored
        && counted_edges(q.input, reading::undirected, true).edges.size()
            != kept.edges.size();
    if (twin == kept.edges.size() || (is_merged && q.multigraph))
        return;
    const expected_cycles expected(q,
        [&](const sample&, const edge_set& cycle)
        { return std::count(cycle.begin(), cycle.end(), twin) != 0; });
    BOOST_REQUIRE(listed.shapes == expected.shapes);
    BOOST_REQUIRE(boost::count_short_cycles_through(g, e, q.options())
        == expected.counts);
}

template < class Graph >
void check_all_ways(const question& q, const Graph& g, dice& roll)
{
    check_whole_graph(q, g);
    check_through_vertex(q, g, roll.below(num_vertices(g)));
    if (!q.input.edges.empty())
        check_through_edge(q, g, roll.below(q.input.edges.size()));
}

void check_against_brute_force(const question& q, dice& roll)
{
    BOOST_TEST_CONTEXT(q.input << " read as " << int(q.how) << ", multigraph "
                               << q.multigraph << ", below " << q.limit)
    {
        if (q.how == reading::undirected)
            check_all_ways(q, undirected(q.input), roll);
        else
            check_all_ways(
                q, with_indices< boost::bidirectionalS >(q.input), roll);
    }
}

BOOST_AUTO_TEST_CASE(small_graphs_match_brute_force)
{
    dice roll(1301);
    for (int i = 0; i < 1500; ++i)
    {
        sample s = random_sample(roll, 8);
        s.edges.resize(std::min< std::size_t >(s.edges.size(), 17));
        const long typical = s.edges.empty() ? 1 : s.edges[0].length;
        const long limit
            = roll.one_in(3) ? no_limit : roll.between(0, int(8 * typical + 2));
        check_against_brute_force(
            { s, reading(i % 3), i % 2 == 0, limit }, roll);
    }
}

// Deep enough for pruning, and on both sides of twice the girth.
BOOST_AUTO_TEST_CASE(sparse_graphs_match_brute_force)
{
    dice roll(1302);
    for (int i = 0; i < 90; ++i)
    {
        const bool is_directed = i % 3 == 1;
        const std::size_t n = 20 + roll.below(30);
        sample s = random_edges(
            roll, n, is_directed ? 2 * n : n + n / 3, 1, i % 4 == 0 ? 2 : 1);
        // Subdividing some edges raises the girth.
        for (std::size_t e = s.edges.size(); i % 2 == 0 && e-- > 0;)
            if (!roll.one_in(4))
            {
                s.edges.push_back({ s.vertex_count, s.edges[e].to, 1 });
                s.edges[e].to = s.vertex_count++;
            }
        check_against_brute_force(
            { s, reading(i % 3), false, roll.between(4, 17) }, roll);
    }
    for (const long limit : { 7, 9, 11, 12, 13 })
        check_against_brute_force(
            { plane(2, 1, 1), reading::undirected, false, limit }, roll);
    for (long limit = 5; limit < 12; ++limit)
        check_against_brute_force(
            { petersen_graph(), reading::undirected, false, limit }, roll);
}

// Too many for brute force. Clusters, where most halves of cycles cross, make
// the count change its method from root to root.
BOOST_AUTO_TEST_CASE(counts_past_twice_the_girth_match_the_list)
{
    dice roll(1309);
    for (int i = 0; i < 24; ++i)
    {
        const std::size_t size = 200;
        sample s = random_edges(roll, size, 260, 1, 1);
        for (const sample_edge& e : complete_graph(i % 8).edges)
            s.edges.push_back(e);
        const auto g = undirected(s);
        const auto options = girth_options().below(roll.between(9, 14));
        std::map< std::int64_t, std::uint64_t > listed;
        boost::short_cycles(
            g, [&](const auto& found) { ++listed[found.length]; }, options);
        BOOST_REQUIRE(!listed.empty());
        BOOST_REQUIRE(boost::count_short_cycles(g, options)
            == table(listed.begin(), listed.end()));
    }
}

BOOST_AUTO_TEST_CASE(named_graphs_have_their_known_counts)
{
    const auto all = girth_options().below(everything);
    BOOST_TEST((boost::count_short_cycles(undirected(petersen_graph()), all)
        == table { { 5, 12 }, { 6, 10 }, { 8, 15 }, { 9, 20 } }));
    BOOST_TEST((boost::count_short_cycles(undirected(petersen_graph()))
        == table { { 5, 12 } }));
    // The Heawood graph.
    BOOST_TEST((boost::count_short_cycles(undirected(plane(2, 1, 1)), all)
        == table { { 6, 28 }, { 8, 21 }, { 10, 84 }, { 12, 56 }, { 14, 24 } }));
    // n! / (2k (n - k)!) cycles of k edges.
    BOOST_TEST((boost::count_short_cycles(
                    undirected(complete_graph(60)), girth_options().below(6))
        == table { { 3, 34220 }, { 4, 1462905 }, { 5, 65538144 } }));
}

// Each has 2^60 paths, of which hardly any closes.
BOOST_AUTO_TEST_CASE(dead_ends_are_left)
{
    sample diamonds { 181, {} };
    for (std::size_t v = 0; v < 180; v += 3)
        diamonds.edges.insert(diamonds.edges.end(),
            { { v, v + 1, 1 }, { v, v + 2, 1 }, { v + 1, v + 3, 1 },
                { v + 2, v + 3, 1 } });
    const auto all = girth_options().below(everything);
    BOOST_TEST((boost::count_short_cycles(undirected(diamonds), all)
        == table { { 4, 60 } }));

    sample both_ways = diamonds;
    for (const sample_edge& e : diamonds.edges)
        both_ways.edges.push_back({ e.to, e.from, 0 });
    BOOST_TEST((boost::count_short_cycles(
                    with_indices< boost::bidirectionalS >(both_ways), all)
        == table { { 1, 240 }, { 2, 120 } }));
}

BOOST_AUTO_TEST_CASE(a_long_ring_is_one_cycle)
{
    BOOST_TEST((boost::count_short_cycles(undirected(ring(50000)))
        == table { { 50000, 1 } }));
}

BOOST_AUTO_TEST_CASE(a_count_past_64_bits_throws)
{
    const auto count_doubled_ring = [](std::size_t n)
    {
        sample s = ring(n);
        for (const sample_edge& e : ring(n).edges)
            s.edges.push_back(e);
        return boost::count_short_cycles(
            undirected(s), girth_options().multigraph().below(100));
    };
    BOOST_TEST((count_doubled_ring(63)
        == table { { 2, 63 }, { 63, std::uint64_t(1) << 63 } }));
    BOOST_CHECK_THROW(count_doubled_ring(64), std::overflow_error);

    const auto g = undirected(complete_graph(30));
    std::vector< std::uint8_t > narrow(30);
    BOOST_CHECK_THROW(
        boost::count_short_cycles(g, get(boost::edge_weight, g), narrow.data()),
        std::overflow_error);
}

BOOST_AUTO_TEST_CASE(a_listing_ends_at_any_cycle)
{
    // Far more cycles than any memory holds.
    const auto g = undirected(complete_graph(30));
    for (const int wanted : { 1, 2, 5000 })
    {
        int seen = 0;
        BOOST_TEST(!boost::short_cycles(
            g, [&](const auto&) { return ++seen < wanted; },
            girth_options().below(everything).executor(thread_executor { 3 })));
        BOOST_TEST(seen == wanted);
    }
    int polls = 0;
    BOOST_TEST(!boost::short_cycles(
        g, [](const auto&) {},
        girth_options()
            .below(everything)
            .stop_when([&] { return ++polls > 60; })));
}

BOOST_AUTO_TEST_CASE(a_stopped_count_is_a_part_of_the_whole)
{
    const auto g = undirected(plane(5, 1, 1));
    const auto weight = get(boost::edge_weight, g);
    const auto whole = boost::count_short_cycles(g, girth_options().below(9));
    bool was_partial = false;
    for (int allowed = 0;; allowed += 3)
    {
        int polls = 0;
        std::vector< std::uint64_t > per_vertex(num_vertices(g), 0);
        const auto part
            = boost::count_short_cycles(g, weight, per_vertex.data(),
                girth_options().below(9).stop_when(
                    [&] { return ++polls > allowed; }));
        BOOST_TEST(part.complete == (polls <= allowed));
        BOOST_TEST(part.complete == (per_vertex[0] != 0));
        for (const auto& row : part)
            BOOST_TEST(row.second <= whole.at(row.first / 2 - 3).second);
        if (part.complete)
            break;
        was_partial = was_partial || (!part.empty() && part != whole);
    }
    BOOST_TEST(was_partial);
}

BOOST_AUTO_TEST_CASE(threads_and_ranks_change_nothing)
{
    dice roll(1303);
    const auto dense = undirected(plane(7, 1, 1));
    const auto weighted = undirected(random_edges(roll, 600, 2400, 1, 3));
    const auto program = [&](std::size_t, const girth_options& options)
    {
        const std::thread::id caller = std::this_thread::get_id();
        std::uint64_t hash = 0;
        const auto mix = [&](std::uint64_t x) { hash = hash * 1000003 + x; };
        for (const auto* g : { &dense, &weighted })
        {
            const auto limited = options.below(g == &dense ? 7 : 9);
            boost::short_cycles(
                *g,
                [&](const auto& found)
                {
                    mix(std::this_thread::get_id() == caller ? 1 : 0);
                    for (const std::size_t v : found.vertices)
                        mix(v);
                },
                limited);
            std::vector< std::uint64_t > per_vertex(num_vertices(*g));
            for (const auto& row : boost::count_short_cycles(*g,
                     get(boost::edge_weight, *g), per_vertex.data(), limited))
                mix(row.second);
            std::for_each(per_vertex.begin(), per_vertex.end(), mix);
        }
        return std::to_string(hash);
    };
    const std::string alone = program(0, girth_options());
    BOOST_TEST(
        program(0, girth_options().executor(thread_executor { 4 })) == alone);
    for (const std::string& text : thread_ranks(3).run(program))
        BOOST_TEST(text == alone);
}

BOOST_AUTO_TEST_CASE(a_rounded_sum_does_not_depend_on_the_entry)
{
    dice roll(1304);
    for (int i = 0; i < 200; ++i)
    {
        const sample s
            = counted_edges(random_edges(roll, 7, 14, 1, i % 2 == 0 ? 4 : 1),
                reading::undirected, false);
        std::map< double, std::uint64_t > expected;
        for (const edge_set& cycle : all_cycles(s, false, no_limit))
        {
            std::multiset< double > lengths;
            for (const std::size_t e : cycle)
                lengths.insert(0.1 * s.edges[e].length);
            double sum = 0;
            for (const double length : lengths)
                sum += length;
            ++expected[sum];
        }
        if (expected.empty())
            continue;
        using rows = std::vector< std::pair< double, std::uint64_t > >;
        const auto g = with_indices< boost::undirectedS >(s, 0.1);
        const auto cut
            = std::next(expected.begin(), roll.below(expected.size()));
        BOOST_TEST(
            (boost::count_short_cycles(g, girth_options().below(cut->first))
                == rows(expected.begin(), cut)));
        BOOST_TEST(
            (boost::count_short_cycles(g) == rows { *expected.begin() }));
    }
}

BOOST_AUTO_TEST_CASE(other_types_of_graph_and_weight_serve)
{
    using boost::multiprecision::cpp_rational;
    using list_graph = boost::adjacency_list< boost::listS, boost::listS,
        boost::undirectedS, boost::no_property,
        boost::property< boost::edge_weight_t, cpp_rational > >;
    list_graph g(4);
    for (std::size_t v = 0; v < 4; ++v)
        for (std::size_t w = 0; w < v; ++w)
            add_edge(
                vertex(v, g), vertex(w, g), cpp_rational(v == 1 ? 2 : 1, 3), g);
    const auto counts = boost::count_short_cycles(
        g, girth_options().below(cpp_rational(5, 3)));
    BOOST_TEST_REQUIRE(counts.size() == 2U);
    BOOST_TEST((counts[0].first == 1 && counts[0].second == 2));
    BOOST_TEST((counts[1].first * 3 == 4 && counts[1].second == 3));
    int listed = 0;
    boost::short_cycles(g, [&](const auto&) { ++listed; });
    BOOST_TEST(listed == 2);
}

BOOST_AUTO_TEST_SUITE_END()
