// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_BENCHMARK_SECTIONS_HPP
#define BOOST_GRAPH_GIRTH_BENCHMARK_SECTIONS_HPP

// Each section measures its selected rows, and writes its tables and plots.

#include "settings.hpp"

namespace girth_benchmark
{

void measure_beside_peers(const settings& run);
void measure_default_call(const settings& run);
void measure_local_girths(const settings& run);
void measure_directed(const settings& run);
void measure_memory(const settings& run);
void measure_scaling(const settings& run);
void measure_large_graph(const settings& run);
void measure_quality(const settings& run);
void measure_small_graphs(const settings& run);
void measure_counting(const settings& run);
void measure_odd_cycles(const settings& run);
void measure_crossover(const settings& run);
void measure_cycle_bases(const settings& run);
void measure_negative_arcs(const settings& run);
void measure_whole_command(const settings& run);
void measure_compile_times(const settings& run);
void measure_reader(const settings& run);

void describe_machine(const settings& run);

} // namespace girth_benchmark

#endif
