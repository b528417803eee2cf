// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/check_executor.hpp"

#include <boost/graph/girth/tbb.hpp>
#include <boost/test/unit_test.hpp>

#include <atomic>
#include <cfenv>
#include <chrono>
#include <stdexcept>
#include <string>
#include <tbb/global_control.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>
#include <thread>

BOOST_AUTO_TEST_SUITE(tbb_suite)

using namespace support;

using boost::girth_tbb_executor;

const boost::girth_options on_tbb
    = boost::girth_options().executor(girth_tbb_executor());

BOOST_AUTO_TEST_CASE(results_and_counts_are_the_same_on_any_number_of_threads)
{
    const tbb::global_control allow(
        tbb::global_control::max_allowed_parallelism, 16);
    const std::string one
        = transcript(boost::girth_options().executor(girth_tbb_executor(1)));
    for (const int threads : { 2, 16 })
        BOOST_TEST(
            tbb::task_arena(threads).execute([] { return transcript(on_tbb); })
            == one);
}

BOOST_AUTO_TEST_CASE(the_arena_and_the_argument_both_limit_the_threads)
{
    const tbb::global_control allow(
        tbb::global_control::max_allowed_parallelism, 4);
    tbb::task_arena arena(4);
    BOOST_TEST(
        arena.execute([] { return girth_tbb_executor().concurrency(); }) == 4U);
    BOOST_TEST(arena.execute([] { return girth_tbb_executor(3).concurrency(); })
        == 3U);
    BOOST_TEST(arena.execute([] { return girth_tbb_executor(9).concurrency(); })
        == 4U);
    BOOST_CHECK_THROW(
        girth_tbb_executor(0).concurrency(), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(the_callers_cancellation_skips_no_source)
{
    const graph g = plane(11, 1000, 1100).as();
    std::vector< std::size_t > cycle;
    tbb::task_group group;
    group.run_and_wait(
        [&]
        {
            group.cancel();
            cycle = boost::exact_girth(g, on_tbb).vertices;
        });
    BOOST_TEST(cycle == boost::exact_girth(g).vertices);
}

void wait_for(const std::atomic< bool >& flag, int milliseconds = 60000)
{
    for (int waited = 0; !flag && waited < milliseconds; ++waited)
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
}

// Makes another thread than the calling one run `task`.
template < class Task >
void run_on_a_worker(Task task)
{
    const auto caller = std::this_thread::get_id();
    std::atomic< bool > started(false);
    girth_tbb_executor(2).for_each(2,
        [&](std::size_t /*index*/, std::size_t /*worker*/)
        {
            if (std::this_thread::get_id() == caller)
                return wait_for(started);
            if (!started.exchange(true))
                task();
        });
    BOOST_REQUIRE(started);
}

// Two threads are busy, so only the waiting caller could take the third task.
BOOST_AUTO_TEST_CASE(a_waiting_call_starts_none_of_the_callers_tasks)
{
    const tbb::global_control allow(
        tbb::global_control::max_allowed_parallelism, 3);
    std::atomic< bool > occupied(false);
    std::atomic< bool > in_call(false);
    std::atomic< bool > offered(false);
    std::atomic< bool > taken(false);
    std::atomic< bool > released(false);
    bool intruded = false;
    tbb::task_arena(3).execute(
        [&]
        {
            tbb::task_group group;
            group.run(
                [&]
                {
                    occupied = true;
                    wait_for(in_call);
                    group.run([&] { taken = true; });
                    offered = true;
                    wait_for(released);
                });
            wait_for(occupied);
            run_on_a_worker(
                [&]
                {
                    in_call = true;
                    wait_for(offered);
                    wait_for(taken, 300);
                    intruded = taken;
                });
            released = true;
            group.wait();
        });
    BOOST_TEST(taken);
    BOOST_TEST(!intruded);
}

BOOST_AUTO_TEST_CASE(workers_round_as_the_caller_does)
{
    const tbb::global_control allow(
        tbb::global_control::max_allowed_parallelism, 2);
    tbb::task_arena arena(2);
    for (const int mode : { FE_TONEAREST, FE_UPWARD, FE_DOWNWARD })
    {
        int seen = -1;
        arena.execute(
            [&]
            {
                std::fesetround(mode);
                run_on_a_worker([&] { seen = std::fegetround(); });
                std::fesetround(FE_TONEAREST);
            });
        BOOST_TEST(seen == mode);
    }
}

BOOST_AUTO_TEST_CASE(exceptions_reach_the_caller)
{
    check_exceptions_reach_the_caller(on_tbb);
}

BOOST_AUTO_TEST_CASE(stops_leave_true_bounds)
{
    check_stops_leave_true_bounds(on_tbb);
}

BOOST_AUTO_TEST_SUITE_END()
