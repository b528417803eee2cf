// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/check_cycles_on_ranks.hpp"
#include "support/check_ranks.hpp"
#include "support/thread_ranks.hpp"

#include <boost/graph/girth/detail/state/batches.hpp>
#include <boost/test/unit_test.hpp>

#include <cstddef>
#include <cstdint>
#include <string>

BOOST_AUTO_TEST_SUITE(ranks_suite)

using namespace support;
namespace detail = boost::girth_detail;

using payload = detail::payload< std::uint64_t >;

BOOST_AUTO_TEST_CASE(girths_are_those_of_a_single_process)
{
    for (const std::size_t count : { 2, 3 })
    {
        thread_ranks ranks(count);
        check_girths_are_the_same(ranks);
    }
}

BOOST_AUTO_TEST_CASE(local_girths_are_those_of_a_single_process)
{
    thread_ranks ranks(3);
    check_local_girths_are_the_same(ranks);
    check_a_stop_leaves_true_local_girths(ranks);
}

BOOST_AUTO_TEST_CASE(lengths_travel_exactly)
{
    thread_ranks ranks(2);
    check_lengths_travel_exactly(ranks);
}

BOOST_AUTO_TEST_CASE(each_search_runs_on_one_rank)
{
    thread_ranks ranks(3);
    check_searches_are_shared(ranks);
}

BOOST_AUTO_TEST_CASE(a_stop_on_one_rank_ends_the_call_on_all)
{
    thread_ranks ranks(3);
    check_one_rank_stops_all(ranks);
    check_a_stop_leaves_true_counts(ranks);
    check_one_rank_ends_a_list(ranks);
}

BOOST_AUTO_TEST_CASE(an_exception_on_one_rank_ends_the_call_on_all)
{
    thread_ranks ranks(3);
    check_one_rank_fails_all(ranks);
    check_a_count_overflows_on_all(ranks);
}

BOOST_AUTO_TEST_CASE(different_calls_get_a_clear_error)
{
    thread_ranks ranks(3);
    check_differences_are_named(ranks);
}

// The number of indices that were merged, if they came once each and in order.
std::string merged_prefix(
    const boost::girth_options& options, std::size_t count, std::size_t budget)
{
    std::size_t next = 0;
    bool in_order = true;
    with_batches(options,
        [&](runner& batches)
        {
            try
            {
                const auto merge = [&](const payload& in)
                {
                    for (std::size_t i = 0; i < in.numbers.size(); ++i)
                        in_order &= in.numbers[i] == next++
                            && in.lengths.at(i) == 3 * in.numbers[i];
                };
                const runner::merger merger(merge);
                batches.run(
                    0, count, budget,
                    [](std::size_t index, std::size_t /*worker*/,
                        chunk_trial& chunk, payload& out)
                    {
                        out.numbers.push_back(index);
                        chunk.steps().add(index % 7 * 500);
                        out.lengths.push_back(3 * index);
                    },
                    &merger);
            }
            catch (const detail::stop_requested&)
            {
                // The prefix is still there to be asked for.
            }
            in_order &= batches.finished() == next;
        });
    return in_order ? std::to_string(next) : "out of order";
}

BOOST_AUTO_TEST_CASE(payloads_are_merged_in_order_on_every_rank)
{
    thread_ranks ranks(3);
    BOOST_TEST(
        common_text(ranks,
            [](std::size_t, const boost::girth_options& options)
            { return merged_prefix(options, 20000, detail::unlimited_steps); })
        == "20000");
    const rank_program on_a_budget
        = [](std::size_t, const boost::girth_options& options)
    { return merged_prefix(options, 20000, 5000000); };
    check_same_as_alone(ranks, on_a_budget);
    BOOST_TEST(std::stoi(on_a_budget(0, boost::girth_options())) < 20000);
}

BOOST_AUTO_TEST_CASE(a_stop_leaves_all_ranks_the_same_prefix)
{
    thread_ranks ranks(3);
    for (const int stop_at : { 5, 30, 100, 200 })
    {
        const std::string prefix = common_text(ranks,
            [&](std::size_t rank, const boost::girth_options& options)
            {
                int polls = 0;
                return merged_prefix(
                    options.stop_when(
                        [&] { return rank == 1 && ++polls > stop_at; }),
                    1000000, detail::unlimited_steps);
            });
        BOOST_TEST(std::stoi(prefix) < 1000000);
    }
}

BOOST_AUTO_TEST_CASE(a_waiting_rank_stops_another_in_mid_search)
{
    thread_ranks ranks(3);
    check_a_waiting_rank_stops_a_search(ranks);
}

BOOST_AUTO_TEST_CASE(ranks_that_are_out_of_step_do_not_wait_for_each_other)
{
    thread_ranks ranks(2);
    for (const std::size_t other_count : { 0, 3, 50 })
    {
        const std::string text = common_text(ranks,
            [&](std::size_t rank, const boost::girth_options& options)
            {
                return merged_prefix(options, rank == 0 ? 40 : other_count,
                    detail::unlimited_steps);
            });
        BOOST_TEST(text.find("ranks 0 and 1 are out of step") != text.npos);
    }
}

BOOST_AUTO_TEST_SUITE_END()
