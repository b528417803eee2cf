// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef TEST_SUPPORT_CHECK_CYCLES_ON_RANKS_HPP
#define TEST_SUPPORT_CHECK_CYCLES_ON_RANKS_HPP

#include "check_ranks.hpp"

#include <boost/graph/minimum_cycle_basis.hpp>
#include <boost/graph/short_cycles.hpp>
#include <boost/graph/shortest_odd_cycle.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/test/unit_test.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

// As check_ranks.hpp, for counting, listing and odd cycles.
namespace support
{

template < class Counts >
std::string counts_text(const Counts& counts)
{
    std::ostringstream out;
    out << counts.complete;
    for (const auto& row : counts)
        out << ' ' << row.first << ' ' << row.second;
    return out.str() + '\n';
}

inline std::string counts_by_vertex_text(
    const graph& g, const boost::girth_options& options)
{
    std::vector< std::uint64_t > through(num_vertices(g));
    std::string text = counts_text(boost::count_short_cycles(
        g, get(boost::edge_weight, g), through.data(), options));
    for (const std::uint64_t cycles : through)
        text += std::to_string(cycles) + ' ';
    return text;
}

// Whether it finished, then a cycle on each line. It goes on while wants_more.
inline std::string list_text(
    const graph& g, const boost::girth_options& options,
    const std::function< bool() >& wants_more = [] { return true; })
{
    std::string text;
    const bool finished = boost::short_cycles(
        g,
        [&](const auto& cycle)
        {
            for (const std::size_t v : cycle.vertices)
                text += std::to_string(v) + ' ';
            text += '\n';
            return wants_more();
        },
        options);
    return (finished ? '1' : '0') + text;
}

// Marks the edges whose weight is a multiple of `period`.
inline std::string marked_text(
    const graph& g, int period, const boost::girth_options& options)
{
    const auto weight = get(boost::edge_weight, g);
    return as_text(boost::shortest_odd_cycle(g, weight,
        boost::make_function_property_map< graph::edge_descriptor >(
            [=](graph::edge_descriptor e)
            { return get(weight, e) % period == 0; }),
        options));
}

template < class Ranks >
void check_counts_and_lists_are_the_same(Ranks& ranks)
{
    const graph equal = plane(3, 1, 1).as();
    const graph unequal = plane(5, 20, 29).as();
    check_same_as_alone(ranks,
        [&](std::size_t /*rank*/, const boost::girth_options& options)
        {
            // By walks, by paths and one by one. Below 11, the first roots have
            // too many cycles for a message.
            return counts_by_vertex_text(equal, options.below(11))
                + counts_by_vertex_text(equal, options.below(13))
                + counts_by_vertex_text(unequal, options.below(140))
                + list_text(equal, options.below(11))
                + list_text(unequal, options.below(140))
                + counts_text(boost::count_short_cycles(
                    unequal, options.chordless().below(180)))
                + counts_text(boost::count_relevant_cycles(unequal, options))
                + std::to_string(
                    boost::minimum_cycle_basis(unequal, options).total_length);
        });
    check_same_as_alone(ranks,
        [&](std::size_t /*rank*/, const boost::girth_options& plain)
        {
            dice roll(33);
            std::string text;
            for (int i = 0; i < 30; ++i)
            {
                const graph g = random_sample(roll, 12).as();
                const auto options = plain.multigraph(i % 3 == 0);
                text += counts_by_vertex_text(g, options);
                text += list_text(g, options.below(5));
                text += counts_text(boost::count_short_cycles_through(
                    g, vertex(0, g), options));
            }
            return text;
        });
}

template < class Ranks >
void check_odd_cycles_are_the_same(Ranks& ranks)
{
    const graph hard = plane(11, 20, 22).as();
    check_same_as_alone(ranks,
        [&](std::size_t /*rank*/, const boost::girth_options& options)
        {
            dice roll(34);
            std::string text = marked_text(hard, 11, options);
            for (int i = 0; i < 30; ++i)
            {
                const sample s = i < 4
                    ? random_edges(roll, 600, 800, 20, 20 + i % 2 * 5)
                    : random_sample(roll, 30);
                text += as_text(boost::shortest_odd_cycle(s.as(), options));
                text += as_text(
                    boost::shortest_odd_cycle(s.as< digraph >(), options));
                text += marked_text(s.as(), 3, options);
            }
            return text;
        });
}

template < class Ranks >
void check_a_stop_leaves_true_counts(Ranks& ranks)
{
    sample s = plane(3, 20, 22);
    s.edges.push_back(s.edges.front());
    const graph g = s.as();
    const auto texts = texts_of_stops(ranks,
        [&](const boost::girth_options& options)
        {
            return counts_text(boost::count_short_cycles(
                g, options.multigraph(true).below(170)));
        });
    const auto rows_of = [](const std::string& text)
    {
        std::map< int, int > rows;
        std::istringstream in(text.substr(1));
        for (int length = 0, cycles = 0; in >> length >> cycles;)
            rows[length] = cycles;
        return rows;
    };
    std::map< int, int > whole = rows_of(texts.back());
    BOOST_TEST(texts.size() > 3U);
    for (const std::string& text : texts)
        for (const auto& row : rows_of(text))
            BOOST_TEST(row.second <= whole[row.first]);
}

template < class Ranks >
void check_a_stop_leaves_true_odd_bounds(Ranks& ranks)
{
    const graph g = plane(7, 20, 29).as();
    const auto texts = texts_of_stops(ranks,
        [&](const boost::girth_options& options)
        { return marked_text(g, 29, options); });
    BOOST_TEST(texts.size() > 3U);
    const std::int64_t shortest = std::stoll(texts.back());
    for (const std::string& text : texts)
    {
        std::int64_t lower_bound = -1;
        std::int64_t length = -1;
        std::istringstream(text) >> lower_bound >> length;
        BOOST_TEST(lower_bound <= shortest);
        BOOST_TEST(shortest <= length);
    }
}

template < class Ranks >
void check_one_rank_ends_a_list(Ranks& ranks)
{
    const graph g = plane(3, 1, 1).as();
    const std::string whole = list_text(g, boost::girth_options());
    const std::size_t last = ranks.size() - 1;
    // The plane has 234 hexagons.
    for (const int wanted : { 1, 100, 234 })
        for (const std::string& text : ranks.run(
                 [&](std::size_t rank, const boost::girth_options&options)
                 {
                     int seen = 0;
                     return list_text(g, options,
                         [&] { return rank != last || ++seen < wanted; });
                 }))
            BOOST_TEST(text == '0' + whole.substr(1, text.size() - 1));

    for (const std::string& text : ranks.run(
             [&](std::size_t rank, const boost::girth_options&options)
             {
                 return list_text(g, options,
                     [&] {
                         return rank != last
                             ? true
                             : throw std::range_error("the disk is full");
                     });
             }))
        BOOST_TEST(text.find("the disk is full") != text.npos);
}

template < class Ranks >
void check_a_count_overflows_on_all(Ranks& ranks)
{
    // 10^20 cycles, all from one root, and so on one rank.
    sample s { 20, {} };
    for (int copy = 0; copy < 10; ++copy)
        for (const sample_edge& e : ring(20).edges)
            s.edges.push_back(e);
    check_same_as_alone(ranks,
        [&](std::size_t /*rank*/, const boost::girth_options& options)
        {
            try
            {
                boost::count_short_cycles(
                    s.as(), options.multigraph(true).below(21));
            }
            catch (const std::overflow_error& error)
            {
                return std::string(error.what());
            }
            throw std::logic_error("the count did not overflow");
        });
}

template < class Ranks >
void check_different_cycles_are_refused(Ranks& ranks)
{
    if (ranks.size() < 2)
        return;
    const graph g = plane(3, 20, 22).as();
    const auto refusal = [&](const rank_program& program)
    {
        const std::string text = common_text(ranks, program);
        const std::string start
            = "invalid_argument: girth: ranks 0 and 1 were given different ";
        return text.find(start) == 0 ? text.substr(start.size()) : text;
    };
    using options = const boost::girth_options&;
    BOOST_TEST(refusal([&](std::size_t rank, options o)
                   { return marked_text(g, rank == 1 ? 3 : 2, o); })
        == "marks");
    BOOST_TEST(refusal(
                   [&](std::size_t rank, options o) {
                       return rank == 1 ? list_text(g, o)
                                        : counts_by_vertex_text(g, o);
                   })
        == "functions to call");
}

} // namespace support

#endif // TEST_SUPPORT_CHECK_CYCLES_ON_RANKS_HPP
