// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_MESSAGES_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_MESSAGES_HPP

#include <boost/mpi/collectives/all_gather.hpp>
#include <boost/mpi/communicator.hpp>
#include <boost/mpi/exception.hpp>
#include <boost/mpi/nonblocking.hpp>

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

// Spreads along a binary tree of the ranks. In each call every rank sends each
// neighbour one empty message: when it learns of the alarm, or else at the end.
// So no message is left over for the next call.
class mpi_alarm
{
public:
    explicit mpi_alarm(const mpi::communicator& ranks)
        : m_ranks(ranks)
    {
        const int rank = ranks.rank();
        if (rank > 0)
            m_neighbours.push_back((rank - 1) / 2);
        for (const int child : { 2 * rank + 1, 2 * rank + 2 })
            if (child < ranks.size())
                m_neighbours.push_back(child);
    }

    void raise()
    {
        if (m_sent.empty())
            for (const int neighbour : m_neighbours)
                m_sent.push_back(m_ranks.isend(neighbour, tag));
    }

    bool is_heard()
    {
        const clock::time_point now = clock::now();
        if (m_sent.empty() && now >= m_next_look)
        {
            m_next_look = now + std::chrono::milliseconds(2);
            if (m_ranks.iprobe(mpi::any_source, tag))
                raise();
        }
        return !m_sent.empty();
    }

    void clear()
    {
        raise();
        for (const int neighbour : m_neighbours)
            m_ranks.recv(neighbour, tag);
        mpi::wait_all(m_sent.begin(), m_sent.end());
        m_sent.clear();
    }

private:
    using clock = std::chrono::steady_clock;

    static constexpr int tag = 0;

    mpi::communicator m_ranks;
    std::vector< int > m_neighbours;
    std::vector< mpi::request > m_sent;
    clock::time_point m_next_look;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_MESSAGES_HPP
