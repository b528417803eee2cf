// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_MPI_ALARM_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_MPI_ALARM_HPP

#include <boost/mpi/communicator.hpp>
#include <boost/mpi/nonblocking.hpp>

#include <chrono>
#include <vector>

namespace boost
{
namespace girth_detail
{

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

#endif // BOOST_GRAPH_GIRTH_DETAIL_MPI_ALARM_HPP
