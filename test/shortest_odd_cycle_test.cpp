// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/all_cycles.hpp"
#include "support/hard_graphs.hpp"
#include "support/thread_ranks.hpp"

#include <boost/graph/girth/visitor.hpp>
#include <boost/graph/local_girth.hpp>
#include <boost/graph/shortest_odd_cycle.hpp>
#include <boost/multiprecision/cpp_int.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <limits>
#include <queue>
#include <stdexcept>
#include <string>
#include <vector>

BOOST_AUTO_TEST_SUITE(shortest_odd_cycle_suite)

using namespace support;

using boost::girth_options;
using mark_list = std::vector< std::uint64_t >;

const long none = std::numeric_limits< long >::max();

auto undirected(const sample& s)
{
    return with_indices< boost::undirectedS >(s);
}

template < class Graph >
auto find_marked(
    const Graph& g, const mark_list& marks, const girth_options& options)
{
    return boost::shortest_odd_cycle(g, get(boost::edge_weight, g),
        boost::make_iterator_property_map(
            marks.begin(), get(boost::edge_index, g)),
        options);
}

bool is_marked(const edge_set& cycle, const mark_list& marks)
{
    std::uint64_t all = 0;
    for (const std::size_t e : cycle)
        all ^= marks[e];
    return all != 0;
}

long by_brute_force(const sample& s, bool directed, const mark_list& marks)
{
    long least = none;
    for (const edge_set& cycle : all_cycles(s, directed, none))
        if (is_marked(cycle, marks))
            least = std::min(least, length_of(s, cycle));
    return least;
}

// Dijkstra's algorithm from every vertex, on pairs of a vertex and marks.
long by_covering_graph(const sample& s, bool directed, const mark_list& marks)
{
    std::vector< std::vector< std::size_t > > rows(s.vertex_count);
    for (std::size_t e = 0; e < s.edges.size(); ++e)
    {
        rows[s.edges[e].from].push_back(e);
        if (!directed)
            rows[s.edges[e].to].push_back(e);
    }
    long least = none;
    using walk = std::tuple< long, std::size_t, std::uint64_t >;
    for (std::size_t root = 0; root < s.vertex_count; ++root)
    {
        std::set< std::pair< std::size_t, std::uint64_t > > seen;
        std::priority_queue< walk, std::vector< walk >, std::greater<> > queue;
        for (queue.emplace(0, root, 0); !queue.empty();)
        {
            long length = 0;
            std::size_t v = 0;
            std::uint64_t sum = 0;
            std::tie(length, v, sum) = queue.top();
            queue.pop();
            if (length >= least || !seen.emplace(v, sum).second)
                continue;
            if (v == root && sum != 0)
                least = length;
            for (const std::size_t e : rows[v])
                queue.emplace(length + s.edges[e].length,
                    s.edges[e].from + s.edges[e].to - v, sum ^ marks[e]);
        }
    }
    return least;
}

template < class Result, class Graph >
void check_found(const Result& found, const Graph& g, reading how,
    const mark_list& marks, long least, long limit)
{
    BOOST_REQUIRE_EQUAL(found.has_cycle(), least < limit);
    BOOST_REQUIRE_EQUAL(found.lower_bound, std::min(least, limit));
    if (!found.has_cycle())
        return;
    BOOST_REQUIRE_EQUAL(found.length, least);
    BOOST_REQUIRE(is_marked(checked_edges(found, g, how), marks));
}

template < class Graph, class Judge >
void check_graph(
    const sample& s, const Graph& g, reading how, dice& roll, Judge judge)
{
    const bool multigraph = roll.one_in(2);
    const long limit = roll.one_in(3) ? roll.between(0, 40) : none;
    girth_options options;
    options.multigraph(multigraph)
        .ignore_direction(how == reading::direction_ignored);
    if (limit != none)
        options.below(limit);
    const bool directed = how == reading::directed;
    const mark_list ones(s.edges.size(), 1);
    check_found(boost::shortest_odd_cycle(g, options), g, how, ones,
        judge(counted_edges(s, how, multigraph), directed, ones), limit);

    mark_list marks;
    const std::size_t rarity = 1 + roll.below(8);
    const int shift = roll.one_in(2) ? 0 : 62;
    const std::size_t kinds = roll.one_in(2) ? 2 : 4;
    while (marks.size() < s.edges.size())
        marks.push_back(roll.one_in(rarity)
                ? std::uint64_t(roll.below(kinds)) << shift
                : 0);
    check_found(find_marked(g, marks, options), g, how, marks,
        judge(s, directed, marks), limit);
}

template < class Judge >
void check_sample(const sample& s, reading how, dice& roll, Judge judge)
{
    BOOST_TEST_CONTEXT(s << " read as " << int(how))
    {
        if (how == reading::undirected)
            check_graph(s, undirected(s), how, roll, judge);
        else
            check_graph(
                s, with_indices< boost::bidirectionalS >(s), how, roll, judge);
    }
}

BOOST_AUTO_TEST_CASE(small_graphs_match_brute_force)
{
    dice roll(1311);
    for (int i = 0; i < 4000; ++i)
    {
        sample s = random_sample(roll, 10);
        s.edges.resize(std::min< std::size_t >(s.edges.size(), 17));
        check_sample(s, reading(i % 3), roll, by_brute_force);
    }
}

// A grid on a torus, whose cycles round it are the only ones that can be odd.
sample torus(std::size_t side, dice& roll, int shortest, int longest)
{
    sample s { side * side, {} };
    for (std::size_t v = 0; v < s.vertex_count; ++v)
        for (const std::size_t w :
            { v - v % side + (v + 1) % side, (v + side) % s.vertex_count })
            s.edges.push_back({ v, w, roll.between(shortest, longest) });
    return s;
}

BOOST_AUTO_TEST_CASE(larger_graphs_match_the_covering_graph)
{
    dice roll(1312);
    for (int i = 0; i < 150; ++i)
        check_sample(
            random_sample(roll, 70), reading(i % 3), roll, by_covering_graph);
    for (int i = 0; i < 12; ++i)
        check_sample(torus(i % 2 == 0 ? 15 : 7, roll, 20, 20 + 3 * (i / 3)),
            reading(i % 3), roll, by_covering_graph);
}

// Most sources lie on no shortest cycle, and the screens must not clear those
// that do.
BOOST_AUTO_TEST_CASE(a_lone_short_cycle_is_not_screened_out)
{
    dice roll(1317);
    for (int i = 0; i < 60; ++i)
    {
        const int longest = i % 2 == 0 ? 20 : 22;
        sample s = plane(5, 20, longest);
        for (std::size_t e = s.edges.size(); e-- > 0;)
            if (roll.one_in(2))
            {
                s.edges.push_back({ s.vertex_count, s.edges[e].to,
                    roll.between(20, longest) });
                s.edges[e].to = s.vertex_count++;
            }
        for (int chords = i % 3; chords > 0; --chords)
            s.edges.push_back(
                { roll.below(s.vertex_count), roll.below(s.vertex_count), 20 });
        check_sample(s, reading::undirected, roll, by_covering_graph);
    }
}

BOOST_AUTO_TEST_CASE(periodic_graphs_match_the_covering_graph)
{
    dice roll(1318);
    for (int i = 0; i < 100; ++i)
    {
        const std::size_t period = 2 + roll.below(5);
        sample s = random_edges(roll, 8 * period, 16 * period, 10, 10 + i % 3);
        for (sample_edge& e : s.edges)
            e.to = e.to - e.to % period + (e.from + 1) % period;
        check_sample(s, reading::directed, roll, by_covering_graph);
    }
}

BOOST_AUTO_TEST_CASE(marks_find_the_way_round_a_torus)
{
    dice roll(1313);
    const std::size_t side = 12;
    const sample s = torus(side, roll, 1, 1);
    std::vector< bool > crosses;
    for (const sample_edge& e : s.edges)
        crosses.push_back(e.to + side < e.from);
    const auto g = undirected(s);
    BOOST_TEST(!boost::shortest_odd_cycle(g).has_cycle());
    BOOST_TEST(boost::shortest_odd_cycle(g).is_exact());
    BOOST_TEST(boost::shortest_odd_cycle(g, get(boost::edge_weight, g),
                   boost::make_iterator_property_map(
                       crosses.cbegin(), get(boost::edge_index, g)))
                   .length
        == 12);
}

struct search_counter : boost::default_girth_visitor
{
    template < class Graph >
    void start_search(std::size_t /*source*/, const Graph& /*g*/)
    {
        ++searches;
    }

    int searches = 0;
};

BOOST_AUTO_TEST_CASE(only_the_unbalanced_part_is_searched)
{
    sample s = plane(11, 1, 9);
    search_counter counter;
    const auto options = girth_options().visitor(std::ref(counter));
    BOOST_TEST(boost::shortest_odd_cycle(undirected(s), options).is_exact());
    BOOST_TEST(counter.searches == 0);

    for (const sample_edge& e : ring(101).edges)
        s.edges.push_back(
            { s.vertex_count + e.from, s.vertex_count + e.to, 1 });
    s.vertex_count += 101;
    BOOST_TEST(boost::shortest_odd_cycle(undirected(s), options).length == 101);
    BOOST_TEST(counter.searches == 1);
}

BOOST_AUTO_TEST_CASE(a_stray_edge_across_a_mesh_needs_few_searches)
{
    dice roll(1319);
    for (const int longest : { 1, 9 })
    {
        const std::size_t side = 100;
        sample s = torus(side, roll, 1, longest);
        s.edges.push_back({ 3 * side + 4, 43 * side + 50, 1 });
        search_counter counter;
        const auto found = boost::shortest_odd_cycle(
            undirected(s), girth_options().visitor(std::ref(counter)));
        // The rest is bipartite, and every cycle through that edge is odd.
        const auto g = undirected(s);
        const auto stray
            = edge(s.edges.back().from, s.edges.back().to, g).first;
        BOOST_TEST(
            found.length == boost::shortest_cycle_through(g, stray).length);
        BOOST_TEST(counter.searches < 20);
    }
}

BOOST_AUTO_TEST_CASE(a_stop_leaves_true_bounds)
{
    dice roll(1314);
    const sample s = torus(21, roll, 20, 29);
    const auto g = undirected(s);
    const mark_list ones(s.edges.size(), 1);
    const long least = boost::shortest_odd_cycle(g).length;
    bool was_partial = false;
    for (int allowed = 0; allowed < 90; allowed += 3)
    {
        int polls = 0;
        const auto options
            = girth_options().stop_when([&] { return ++polls > allowed; });
        const auto found = allowed % 2 == 0
            ? boost::shortest_odd_cycle(g, options)
            : find_marked(g, ones, options);
        BOOST_TEST(found.lower_bound <= least);
        BOOST_TEST(found.has_cycle()
            == is_marked(checked_edges(found, g, reading::undirected), ones));
        was_partial = was_partial || (found.has_cycle() && !found.is_exact());
    }
    BOOST_TEST(was_partial);
}

BOOST_AUTO_TEST_CASE(threads_and_ranks_change_nothing)
{
    dice roll(1315);
    const std::vector< sample > samples { torus(41, roll, 1, 1),
        torus(31, roll, 20, 22) };
    const auto program = [&](std::size_t, const girth_options& options)
    {
        std::string text;
        for (const sample& s : samples)
            for (const auto& vertices :
                { boost::shortest_odd_cycle(undirected(s), options).vertices,
                    find_marked(with_indices< boost::bidirectionalS >(s),
                        mark_list(s.edges.size(), 5), options)
                        .vertices })
                for (const std::size_t v : vertices)
                    text += std::to_string(v) + ' ';
        return text;
    };
    const std::string alone = program(0, girth_options());
    BOOST_TEST(
        program(0, girth_options().executor(thread_executor { 4 })) == alone);
    for (const std::string& text : thread_ranks(3).run(program))
        BOOST_TEST(text == alone);
}

BOOST_AUTO_TEST_CASE(other_types_of_weight_serve)
{
    using boost::multiprecision::cpp_int;
    dice roll(1316);
    const cpp_int huge = cpp_int(1) << 100;
    for (int i = 0; i < 60; ++i)
    {
        const sample s = random_sample(roll, 25);
        const auto options = girth_options().ignore_direction(i % 2 == 0);
        const auto plain = boost::shortest_odd_cycle(
            with_indices< boost::bidirectionalS >(s), options);
        const auto real = boost::shortest_odd_cycle(
            with_indices< boost::bidirectionalS >(s, 0.25), options);
        const auto wide = boost::shortest_odd_cycle(
            with_indices< boost::bidirectionalS >(s, huge), options);
        BOOST_TEST((real.is_exact() && wide.is_exact()));
        BOOST_TEST(real.has_cycle() == plain.has_cycle());
        BOOST_TEST(wide.has_cycle() == plain.has_cycle());
        if (!plain.has_cycle())
            continue;
        BOOST_TEST(real.length == 0.25 * double(plain.length));
        BOOST_TEST((wide.length == huge * plain.length));
    }
    BOOST_CHECK_THROW(
        boost::shortest_odd_cycle(
            with_indices< boost::undirectedS >(ring(5), std::int64_t(1) << 62)),
        std::overflow_error);
}

BOOST_AUTO_TEST_SUITE_END()
