// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_BENCHMARK_MPI_TRACE_HPP
#define BOOST_GRAPH_GIRTH_BENCHMARK_MPI_TRACE_HPP

#include <cstddef>
#include <iosfwd>
#include <string>
#include <vector>

namespace girth_benchmark
{

// A batch, and the exchange that ends it. Some exchanges have no chunks.
struct traced_round
{
    std::size_t chunks = 0;
    double chunk_seconds = 0; // the mean
    std::size_t bytes = 0; // from all ranks together
};

// Where the time of one exact search goes, and what the ranks tell each other.
struct search_trace
{
    std::size_t graph_bytes = 0;
    double repeated_seconds = 0; // the work that every rank does
    std::vector< traced_round > rounds;
};

constexpr std::size_t traced_ranks = 2;

// Runs on each rank of an MPI job. Rank 0 writes the trace.
void write_trace(const std::string& graph, std::ostream& out);

search_trace read_trace(std::istream& in);

} // namespace girth_benchmark

#endif
