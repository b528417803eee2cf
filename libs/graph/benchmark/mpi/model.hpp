// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_BENCHMARK_MPI_MODEL_HPP
#define BOOST_GRAPH_GIRTH_BENCHMARK_MPI_MODEL_HPP

#include "trace.hpp"

#include <cmath>
#include <cstddef>

namespace girth_benchmark
{

// Assumed, not measured: about what 10-gigabit Ethernet gives.
constexpr double network_latency = 25e-6;
constexpr double network_bytes_per_second = 1e9;

struct modelled_seconds
{
    double searches = 0;
    double messages = 0;
};

// The part of a run that changes with the number of ranks, of one thread each.
inline modelled_seconds model(const search_trace& trace, std::size_t ranks)
{
    modelled_seconds seconds;
    for (const traced_round& round : trace.rounds)
        seconds.searches += std::ceil(double(round.chunks) / double(ranks))
            * round.chunk_seconds;
    if (ranks == 1)
        return seconds;

    // A large broadcast is a scatter and a gather. An exchange is a barrier and
    // two gathers, to which even a rank without a chunk brings a few bytes.
    constexpr std::size_t bytes_per_rank = 32;
    const double hops = std::ceil(std::log2(double(ranks)));
    seconds.messages = 2 * double(trace.graph_bytes) / network_bytes_per_second;
    for (const traced_round& round : trace.rounds)
        seconds.messages += 3 * hops * network_latency
            + double(round.bytes + ranks * bytes_per_rank)
                / network_bytes_per_second;
    return seconds;
}

} // namespace girth_benchmark

#endif
