// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Runs under mpirun, on any number of ranks.

#define BOOST_TEST_MODULE girth_mpi
#include <boost/test/unit_test.hpp>

#include "support/check_cycles_on_ranks.hpp"
#include "support/check_ranks.hpp"

#include <boost/graph/girth/mpi.hpp>
#include <boost/graph/girth/tbb.hpp>
#include <boost/mpi/collectives.hpp>
#include <boost/serialization/string.hpp>

#include <cstddef>
#include <stdexcept>
#include <string>
#include <vector>

namespace mpi = boost::mpi;
using namespace support;

struct mpi_session
{
    mpi::environment environment { mpi::threading::serialized };
};

BOOST_TEST_GLOBAL_FIXTURE(mpi_session);

// One executor serves all the calls of a case, so that each call shows that the
// one before it left nothing behind.
class mpi_ranks
{
public:
    explicit mpi_ranks(const mpi::communicator& ranks = mpi::communicator())
        : m_ranks(ranks)
        , m_options(boost::girth_options().executor(boost::girth_mpi_executor(
              ranks, boost::girth_tbb_executor(ranks.rank() % 2 + 1))))
    {
    }

    std::size_t size() const { return m_ranks.size(); }

    std::vector< std::string > run(const rank_program& program) const
    {
        std::vector< std::string > texts;
        mpi::all_gather(
            m_ranks, text_or_error(program, m_ranks.rank(), m_options), texts);
        return texts;
    }

private:
    mpi::communicator m_ranks;
    boost::girth_options m_options;
};

BOOST_AUTO_TEST_CASE(results_are_those_of_a_single_process)
{
    mpi_ranks ranks;
    check_girths_are_the_same(ranks);
    check_local_girths_are_the_same(ranks);
    check_counts_and_lists_are_the_same(ranks);
    check_odd_cycles_are_the_same(ranks);
    check_lengths_travel_exactly(ranks);
    check_searches_are_shared(ranks);
}

BOOST_AUTO_TEST_CASE(trouble_on_one_rank_ends_the_call_on_all)
{
    mpi_ranks ranks;
    check_one_rank_stops_all(ranks);
    check_a_stop_leaves_true_local_girths(ranks);
    check_a_stop_leaves_true_counts(ranks);
    check_a_stop_leaves_true_odd_bounds(ranks);
    check_one_rank_ends_a_list(ranks);
    check_a_count_overflows_on_all(ranks);
    check_one_rank_fails_all(ranks);
    check_differences_are_named(ranks);
    check_different_cycles_are_refused(ranks);
    check_a_waiting_rank_stops_a_search(ranks);
    check_searches_are_shared(ranks);
}

BOOST_AUTO_TEST_CASE(parts_of_the_world_make_calls_of_their_own)
{
    const mpi::communicator world;
    const int part = world.rank() == 0 ? 0 : 1;
    mpi_ranks ranks(world.split(part));
    const graph g = plane(part == 0 ? 5 : 7, 20, 22).as();
    check_same_as_alone(ranks,
        [&](std::size_t /*rank*/, const boost::girth_options& options)
        { return as_text(boost::exact_girth(g, options)); });
}

BOOST_AUTO_TEST_CASE(the_callers_own_messages_are_left_alone)
{
    const mpi::communicator world;
    const int next = (world.rank() + 1) % world.size();
    const int own = world.rank();
    mpi::request sent = world.isend(next, 0, own);
    const auto found = boost::exact_girth(plane(5, 1, 1).as(),
        boost::girth_options().executor(boost::girth_mpi_executor(world)));
    BOOST_TEST(found.is_exact());
    int previous = -1;
    world.recv(mpi::any_source, mpi::any_tag, previous);
    sent.wait();
    BOOST_TEST((previous + 1) % world.size() == own);
}

BOOST_AUTO_TEST_CASE(messages_may_be_empty_or_longer_than_a_slice)
{
    const boost::girth_mpi_executor executor((mpi::communicator()));
    const auto message_of = [](std::size_t rank)
    {
        std::string bytes(rank == 1 ? 0 : 17000000 / (rank + 1), '\0');
        for (std::size_t i = 0; i < bytes.size(); i += 997)
            bytes[i] = static_cast< char >(i / 997 + rank);
        return bytes;
    };
    const auto all = executor.all_gather(message_of(executor.rank()), [] {});
    BOOST_REQUIRE_EQUAL(all.size(), executor.rank_count());
    for (std::size_t rank = 0; rank < all.size(); ++rank)
        BOOST_CHECK(all[rank] == message_of(rank));
}

BOOST_AUTO_TEST_CASE(a_null_communicator_is_refused)
{
    const mpi::communicator none(MPI_COMM_NULL, mpi::comm_attach);
    BOOST_CHECK_THROW(
        boost::girth_mpi_executor { none }, std::invalid_argument);
}
