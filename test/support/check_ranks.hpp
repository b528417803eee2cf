// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef TEST_SUPPORT_CHECK_RANKS_HPP
#define TEST_SUPPORT_CHECK_RANKS_HPP

#include "budgeted_girth.hpp"
#include "hard_graphs.hpp"
#include "thread_ranks.hpp"

#include <boost/graph/approximate_girth.hpp>
#include <boost/graph/exact_girth.hpp>
#include <boost/graph/girth/detail/caller/call.hpp>
#include <boost/graph/girth/detail/state/batches.hpp>
#include <boost/graph/girth_bounds.hpp>
#include <boost/graph/local_girth.hpp>
#include <boost/multiprecision/cpp_int.hpp>
#include <boost/test/unit_test.hpp>

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

// What must hold under every executor that has ranks. `Ranks` has size(), and
// run(program), which returns the text of each rank.
namespace support
{

template < class Result >
std::string as_text(const Result& result)
{
    std::ostringstream out;
    out << result.lower_bound << ' ' << result.length << ':';
    for (const std::size_t v : result.vertices)
        out << ' ' << v;
    return out.str() + '\n';
}

template < class Ranks >
std::string common_text(Ranks& ranks, const rank_program& program)
{
    const std::vector< std::string > texts = ranks.run(program);
    for (const std::string& text : texts)
        BOOST_TEST(text == texts[0]);
    return texts[0];
}

template < class Ranks >
void check_same_as_alone(Ranks& ranks, const rank_program& program)
{
    BOOST_TEST(
        common_text(ranks, program) == program(0, boost::girth_options()));
}

template < class Ranks >
void check_girths_are_the_same(Ranks& ranks)
{
    // Many ties, so that a wrong order of merging would show.
    const graph hard = plane(17, 20, 22).as();
    const graph sparse = lazebnik_ustimenko(11, 1000, 1100).as();
    check_same_as_alone(ranks,
        [&](std::size_t /*rank*/, const boost::girth_options& options)
        {
            std::string text = as_text(boost::exact_girth(hard, options));
            text += as_text(boost::approximate_girth(hard, 2, options));
            text += as_text(
                boost::approximate_girth(hard, 3, options.prune(false)));
            text += as_text(boost::girth_bounds(hard, 2, options.below(121)));
            return text
                + as_text(budgeted_girth(sparse, 2, 150000, 200000, options));
        });
    check_same_as_alone(ranks,
        [&](std::size_t /*rank*/, const boost::girth_options& plain)
        {
            dice roll(31);
            std::string text;
            for (int i = 0; i < 40; ++i)
            {
                const sample s = random_sample(roll, 30);
                const auto options = plain.multigraph(i % 4 == 0);
                const graph g = s.as();
                text += as_text(boost::exact_girth(g, options));
                text += as_text(boost::exact_girth(
                    g, boost::static_property_map< int >(1), options));
                text += as_text(boost::exact_girth(s.as< digraph >(), options));
                text += as_text(
                    boost::shortest_cycle_through(g, vertex(0, g), options));
            }
            return text;
        });
}

// An unfinished vertex shows as -1.
template < class Graph >
std::string local_girths_text(
    const Graph& g, const boost::girth_options& options)
{
    std::vector< std::int64_t > girths(num_vertices(g), -1);
    std::ostringstream out;
    out << boost::local_girths(g, girths.data(), options);
    for (const std::int64_t girth : girths)
        out << ' ' << girth;
    return out.str() + '\n';
}

template < class Ranks >
void check_local_girths_are_the_same(Ranks& ranks)
{
    const graph hard = plane(11, 20, 29).as();
    check_same_as_alone(ranks,
        [&](std::size_t /*rank*/, const boost::girth_options& plain)
        {
            dice roll(32);
            std::string text = local_girths_text(hard, plain);
            for (int i = 0; i < 30; ++i)
            {
                const sample s = random_sample(roll, 30);
                const auto options = plain.multigraph(i % 4 == 0);
                text += local_girths_text(s.as(), options);
                text += local_girths_text(s.as< digraph >(), options);
            }
            return text;
        });
}

// Calls program(options) with a stop on one rank, ever later until it changes
// nothing. Returns the texts, each of which all ranks must share.
template < class Ranks, class Program >
std::vector< std::string > texts_of_stops(Ranks& ranks, Program program)
{
    const std::string whole = program(boost::girth_options());
    std::vector< std::string > texts;
    for (std::size_t stop_at = 1; texts.empty() || texts.back() != whole;
         stop_at += 1 + stop_at / 3)
    {
        BOOST_REQUIRE(stop_at < 10000000);
        texts.push_back(common_text(ranks,
            [&](std::size_t rank, const boost::girth_options& options)
            {
                std::size_t polls = 0;
                return program(rank == stop_at % ranks.size()
                        ? options.stop_when([&] { return ++polls >= stop_at; })
                        : options);
            }));
    }
    return texts;
}

template < class Ranks >
void check_a_stop_leaves_true_local_girths(Ranks& ranks)
{
    const graph g = plane(7, 20, 29).as();
    const auto texts = texts_of_stops(ranks,
        [&](const boost::girth_options& options)
        { return local_girths_text(g, options); });
    BOOST_TEST(texts.size() > 3U);
    for (const std::string& text : texts)
    {
        // Past the flag that says whether the call finished.
        std::istringstream found(text.substr(1));
        std::istringstream whole(texts.back().substr(1));
        for (std::int64_t x = 0, girth = 0; found >> x && whole >> girth;)
            BOOST_TEST((x == girth || (x == -1 && text[0] == '0')));
    }
}

template < class Weight, class Ranks >
void check_lengths_travel_exactly(Ranks& ranks, const Weight& unit)
{
    using typed_graph = weighted_graph< boost::undirectedS, Weight >;
    const sample s = plane(5, 20, 29);
    typed_graph g(s.vertex_count);
    for (const sample_edge& e : s.edges)
        add_edge(e.from, e.to, Weight(unit * e.length), g);
    const auto alone = boost::exact_girth(g);
    BOOST_TEST(common_text(ranks,
                   [&](std::size_t, const boost::girth_options& options)
                   {
                       const auto found = boost::exact_girth(g, options);
                       return found.length == alone.length ? as_text(found)
                                                           : "another length";
                   })
        == as_text(alone));
}

template < class Ranks >
void check_lengths_travel_exactly(Ranks& ranks)
{
    check_lengths_travel_exactly(ranks, 0.1L);
    check_lengths_travel_exactly(
        ranks, boost::multiprecision::cpp_int("1000000000000000000000000007"));
}

// The stops fall in every part of the call, from the reading to its end.
template < class Ranks >
void check_one_rank_stops_all(Ranks& ranks)
{
    const graph g = plane(11, 1000, 1100).as();
    const std::int64_t girth = boost::exact_girth(g).length;
    int cut_short = 0;
    for (int stop_at = 1; stop_at < 300; stop_at += 1 + stop_at / 6)
    {
        std::istringstream text(common_text(ranks,
            [&](std::size_t rank, const boost::girth_options& options)
            {
                int polls = 0;
                const bool stops = rank == stop_at % ranks.size();
                return as_text(boost::exact_girth(g,
                    stops
                        ? options.stop_when([&] { return ++polls >= stop_at; })
                        : options));
            }));
        std::int64_t lower_bound = -1;
        std::int64_t length = -1;
        BOOST_REQUIRE(text >> lower_bound >> length);
        BOOST_TEST(lower_bound <= girth);
        BOOST_TEST(girth <= length);
        cut_short += lower_bound < length ? 1 : 0;
    }
    BOOST_TEST(cut_short > 5);
}

// Calls act() as each search starts.
struct search_hook : boost::default_girth_visitor
{
    std::function< void() > act;

    explicit search_hook(std::function< void() > action)
        : act(std::move(action))
    {
    }

    void start_search(std::size_t /*start*/, const graph& /*g*/) const
    {
        act();
    }
};

template < class Ranks >
void check_searches_are_shared(Ranks& ranks)
{
    const graph g = plane(11, 20, 22).as();
    const rank_program count_searches
        = [&](std::size_t /*rank*/, const boost::girth_options& options)
    {
        std::atomic< int > searches(0);
        boost::exact_girth(
            g, options.visitor(search_hook([&] { ++searches; })));
        return std::to_string(searches);
    };
    const int alone = std::stoi(count_searches(0, boost::girth_options()));
    int total = 0;
    for (const std::string& text : ranks.run(count_searches))
    {
        BOOST_TEST(2 * std::stoi(text) * int(ranks.size()) > alone);
        total += std::stoi(text);
    }
    BOOST_TEST(total == alone);
}

template < class Ranks >
void check_one_rank_fails_all(Ranks& ranks)
{
    const graph g = plane(11, 20, 22).as();
    const std::size_t last = ranks.size() - 1;
    const auto check = [&](const std::string& own, const std::string& what,
                           const rank_program& at_last)
    {
        const std::vector< std::string > texts = ranks.run(
            [&](std::size_t rank, const boost::girth_options& options)
            {
                return rank == last ? at_last(rank, options)
                                    : as_text(boost::exact_girth(g, options));
            });
        BOOST_TEST(texts[last] == own + what);
        for (std::size_t rank = 0; rank < last; ++rank)
            BOOST_TEST(texts[rank]
                == "exception: girth: rank " + std::to_string(last)
                    + " failed: " + what);
    };
    for (const int when : { 1, 12 })
    {
        std::atomic< int > left(when);
        const auto fail_in_time = [&]
        {
            if (--left == 0)
                throw std::range_error("from the caller");
            return false;
        };
        check("exception: ", "from the caller",
            [&](std::size_t /*rank*/, const boost::girth_options& options)
            {
                return as_text(boost::exact_girth(
                    g, options.visitor(search_hook(fail_in_time))));
            });
        left = when;
        check("exception: ", "from the caller",
            [&](std::size_t /*rank*/, const boost::girth_options& options) {
                return as_text(
                    boost::exact_girth(g, options.stop_when(fail_in_time)));
            });
    }
    check("invalid_argument: ",
        "girth: the weight of the edge (0, 1) is negative",
        [&](std::size_t /*rank*/, const boost::girth_options& options)
        { return as_text(boost::exact_girth(ring(3, -1).as(), options)); });
}

template < class Ranks >
void check_differences_are_named(Ranks& ranks)
{
    if (ranks.size() < 2)
        return;
    const sample s = plane(3, 20, 22);
    const auto exact = [](const sample& of, const boost::girth_options& options)
    { return as_text(boost::exact_girth(of.as(), options)); };
    // The program is told whether its rank is the one that differs.
    const auto check = [&](const std::string& what, const auto& program)
    {
        const std::string start = "invalid_argument: girth: ranks 0 and "
            + std::to_string(ranks.size() - 1) + " were given different "
            + what;
        const std::string text = common_text(ranks,
            [&](std::size_t rank, const boost::girth_options& options)
            { return program(rank + 1 == ranks.size(), options); });
        BOOST_TEST(text.substr(0, start.size()) == start);
    };
    using options = const boost::girth_options&;
    sample heavier = s;
    ++heavier.edges.back().length;
    check("graphs",
        [&](bool odd, options o) { return exact(odd ? heavier : s, o); });
    // One rank could answer from a triangle, without a word to the others.
    check("graphs",
        [&](bool odd, options o)
        {
            return as_text(boost::exact_girth(ring(odd ? 3 : 4).as(),
                boost::static_property_map< int >(1), o));
        });
    check("values of the option seed",
        [&](bool odd, options o) { return exact(s, o.seed(odd ? 1 : 2)); });
    check("values of the option prune",
        [&](bool odd, options o) { return exact(s, o.prune(odd)); });
    check("values of the option multigraph",
        [&](bool odd, options o) { return exact(s, o.multigraph(odd)); });
    check("values of the option below",
        [&](bool odd, options o) { return exact(s, odd ? o.below(999) : o); });
    check("values of k",
        [&](bool odd, options o)
        { return as_text(boost::approximate_girth(s.as(), odd ? 0 : 2, o)); });
    check("functions",
        [&](bool odd, options o) {
            return odd ? as_text(boost::girth_bounds(s.as(), 2, o))
                       : exact(s, o);
        });
    const graph g = s.as();
    check("vertices",
        [&](bool odd, options o)
        {
            return as_text(
                boost::shortest_cycle_through(g, vertex(odd ? 1 : 0, g), o));
        });
    check("edges",
        [&](bool odd, options o)
        {
            const auto e = *std::next(edges(g).first, odd ? 1 : 0);
            return as_text(boost::shortest_cycle_through(g, e, o));
        });
}

using runner = boost::girth_detail::batch_runner< std::uint64_t >;
using chunk_trial = boost::girth_detail::trial< std::uint64_t >;

// Gives use(batches) a runner inside a call. Returns whether that completed.
template < class Use >
bool with_batches(const boost::girth_options& options, Use use)
{
    const graph g = ring(3).as();
    const boost::static_property_map< int > weights(1);
    boost::girth_detail::call< graph, boost::static_property_map< int >,
        boost::girth_options >
        job(g, weights, options);
    return job.run(
        [&](auto& /*list*/)
        {
            runner batches(job.state(), boost::girth_phase::local_search, 0);
            batches.stops_early = false;
            use(batches);
        });
}

// The first batch is one search, so the last rank waits while rank 0 is in it.
template < class Ranks >
void check_a_waiting_rank_stops_a_search(Ranks& ranks)
{
    const auto endless = [](std::size_t, std::size_t, chunk_trial& chunk,
                             const auto& /*payload*/)
    {
        for (;;)
            chunk.steps().add(1);
    };
    const rank_program program
        = [&](std::size_t rank, const boost::girth_options& options)
    {
        int polls_left = -1;
        const auto stops = [&] {
            return polls_left >= 0 && rank + 1 == ranks.size()
                && --polls_left < 0;
        };
        const bool completed = with_batches(options.stop_when(stops),
            [&](runner& batches)
            {
                polls_left = 20;
                batches.run(
                    0, 1, boost::girth_detail::unlimited_steps, endless);
            });
        return completed ? "completed" : "stopped";
    };
    BOOST_TEST(common_text(ranks, program) == "stopped");
}

} // namespace support

#endif // TEST_SUPPORT_CHECK_RANKS_HPP
