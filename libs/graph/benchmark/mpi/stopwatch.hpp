// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_BENCHMARK_MPI_STOPWATCH_HPP
#define BOOST_GRAPH_GIRTH_BENCHMARK_MPI_STOPWATCH_HPP

#include <chrono>

namespace girth_benchmark
{

class stopwatch
{
public:
    double seconds() const
    {
        return std::chrono::duration< double >(clock::now() - m_start).count();
    }

private:
    using clock = std::chrono::steady_clock;

    clock::time_point m_start = clock::now();
};

} // namespace girth_benchmark

#endif
