// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "plot.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <sstream>
#include <stdexcept>

namespace girth_benchmark
{
namespace
{

// The Okabe-Ito colours, which colour-blind readers can tell apart.
const std::array< const char*, 8 > colours { "0x0072b2", "0xd55e00", "0x009e73",
    "0xcc79a7", "0xe69f00", "0x56b4e9", "0x000000", "0xf0e442" };

std::string literal(const std::string& text)
{
    std::string quoted = "'";
    for (const char c : text)
        quoted.append(c == '\'' ? 2 : 1, c);
    return quoted + "'";
}

void draw(const std::filesystem::path& file, std::size_t height,
    const std::string& commands)
{
    const std::string script = "set encoding utf8\nset terminal svg size 900,"
        + std::to_string(height)
        + " dynamic noenhanced font 'sans-serif,12' background 'white'\n"
        + "set output " + literal(file.string())
        + "\nset border 3\nset tics nomirror\nset format '%g'\n" + commands;
    FILE* gnuplot = popen("gnuplot", "w");
    const bool sent
        = gnuplot != nullptr && std::fputs(script.c_str(), gnuplot) >= 0;
    if (gnuplot == nullptr || pclose(gnuplot) != 0 || !sent)
        throw std::runtime_error("gnuplot could not draw " + file.string());
}

void write_panel(std::ostream& out, const panel& chart)
{
    out << "set title " << literal(chart.title) << "\nset xlabel "
        << literal(chart.x_label) << "\nset ylabel " << literal(chart.y_label)
        << (chart.logarithmic ? "\nset logscale xy" : "\nset xtics 1")
        << "\nplot ";
    for (std::size_t i = 0; i < chart.lines.size(); ++i)
    {
        out << (i == 0 ? "" : ", ") << "'-' title "
            << literal(chart.lines[i].name);
        if (chart.lines[i].is_reference)
            out << " with lines dashtype 2 linecolor rgb 0x555555";
        else
            out << " with linespoints linewidth 2 pointsize 0.6 pointtype "
                << 5 + 2 * (i % 5) << " linecolor rgb "
                << colours[i % colours.size()];
    }
    out << "\n";
    for (const series& line : chart.lines)
    {
        for (const auto& [x, y] : line.points)
            out << x << " " << y << "\n";
        out << "e\n";
    }
}

} // namespace

void plot_lines(
    const std::filesystem::path& file, const std::vector< panel >& panels)
{
    if (panels.empty())
        return;
    const std::size_t rows = (panels.size() + 1) / 2;
    std::ostringstream out;
    out << "set grid linetype 1 linecolor rgb 0xe5e5e5\n"
        << "set key Left reverse top "
        << (panels.size() == 1 ? "outside right" : "left")
        << "\nset multiplot layout " << rows << ","
        << std::min< std::size_t >(panels.size(), 2) << "\n";
    for (const panel& chart : panels)
        write_panel(out, chart);
    out << "unset multiplot\n";
    draw(file, 380 * rows, out.str());
}

double fitted_exponent(const series& line)
{
    double mean = 0;
    for (const auto& point : line.points)
        mean += std::log(point.first)
            / static_cast< double >(line.points.size());
    double covariance = 0;
    double variance = 0;
    for (const auto& [x, y] : line.points)
    {
        const double offset = std::log(x) - mean;
        covariance += offset * std::log(y);
        variance += offset * offset;
    }
    return covariance / variance;
}

} // namespace girth_benchmark
