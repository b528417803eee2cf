// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_BENCHMARK_PLOT_HPP
#define BOOST_GRAPH_GIRTH_BENCHMARK_PLOT_HPP

// SVG plots, drawn by gnuplot. A plot with no data is not drawn.

#include <filesystem>
#include <string>
#include <utility>
#include <vector>

namespace girth_benchmark
{

struct series
{
    std::string name;
    std::vector< std::pair< double, double > > points;
    bool is_reference = false; // a dashed grey line
};

struct panel
{
    std::string title, x_label, y_label;
    bool logarithmic = false;
    std::vector< series > lines;
};

void plot_lines(
    const std::filesystem::path& file, const std::vector< panel >& panels);

// The least-squares slope of log y against log x.
double fitted_exponent(const series& line);

} // namespace girth_benchmark

#endif
