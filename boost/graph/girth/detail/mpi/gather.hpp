// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_MPI_GATHER_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_MPI_GATHER_HPP

#include <boost/mpi/collectives/all_gather.hpp>
#include <boost/mpi/communicator.hpp>
#include <boost/mpi/exception.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <string>
#include <thread>
#include <vector>

namespace boost
{
namespace girth_detail
{

// Returns when all ranks have come. MPI's own waits spin, which would take the
// core from a rank that shares it, and leave no room for idle().
template < class Idle >
void wait_for_ranks(const mpi::communicator& ranks, Idle idle)
{
    using clock = std::chrono::steady_clock;
    const clock::duration shortest_nap = std::chrono::microseconds(20);
    const clock::duration longest_nap = std::chrono::milliseconds(2);
    const clock::time_point start = clock::now();
    MPI_Request all_came = MPI_REQUEST_NULL;
    BOOST_MPI_CHECK_RESULT(MPI_Ibarrier, (MPI_Comm(ranks), &all_came));
    for (;;)
    {
        int done = 0;
        BOOST_MPI_CHECK_RESULT(MPI_Test, (&all_came, &done, MPI_STATUS_IGNORE));
        if (done != 0)
            return;
        idle();
        const clock::duration nap = (clock::now() - start) / 32;
        if (nap < shortest_nap)
            std::this_thread::yield();
        else
            std::this_thread::sleep_for((std::min)(nap, longest_nap));
    }
}

// In slices, since MPI counts in int.
inline std::vector< std::string > gather_bytes(
    const mpi::communicator& ranks, const std::string& mine)
{
    const auto count = static_cast< std::size_t >(ranks.size());
    const std::uint64_t slice = (std::size_t(1) << 24) / count + 1;
    std::vector< std::uint64_t > sizes;
    mpi::all_gather(ranks, std::uint64_t(mine.size()), sizes);
    const std::uint64_t longest = *std::max_element(sizes.begin(), sizes.end());

    std::vector< std::string > all(count);
    std::vector< int > lengths(count);
    std::vector< int > starts(count + 1, 0);
    std::vector< char > received;
    for (std::uint64_t done = 0; done < longest; done += slice)
    {
        for (std::size_t rank = 0; rank < count; ++rank)
        {
            lengths[rank] = static_cast< int >(
                (std::min)(slice, sizes[rank] - (std::min)(done, sizes[rank])));
            starts[rank + 1] = starts[rank] + lengths[rank];
        }
        received.resize(starts[count]);
        BOOST_MPI_CHECK_RESULT(MPI_Allgatherv,
            (mine.data() + (std::min)(done, std::uint64_t(mine.size())),
                lengths[ranks.rank()], MPI_BYTE, received.data(),
                lengths.data(), starts.data(), MPI_BYTE, MPI_Comm(ranks)));
        for (std::size_t rank = 0; rank < count; ++rank)
            all[rank].append(received.data() + starts[rank], lengths[rank]);
    }
    return all;
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_MPI_GATHER_HPP
