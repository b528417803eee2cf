// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "table.hpp"

#include <algorithm>
#include <cmath>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <sstream>
#include <stdexcept>
#include <utility>

namespace girth_benchmark
{
namespace
{

void print(std::ostream& out, const table::row& cells)
{
    for (std::size_t i = 0; i < cells.size(); ++i)
        out << (i == 0 ? "| " : " | ") << cells[i];
    out << std::endl;
}

// UTF-8 continuation bytes take no room.
std::size_t characters(const std::string& text)
{
    return static_cast< std::size_t >(std::count_if(text.begin(), text.end(),
        [](unsigned char c) { return (c & 0xc0) != 0x80; }));
}

} // namespace

table::table(std::filesystem::path file, row header)
    : m_file(std::move(file))
    , m_rows { std::move(header) }
{
}

table::~table()
{
    if (m_rows.size() == 1)
        return;
    std::vector< std::size_t > widths(m_rows.front().size());
    for (const row& cells : m_rows)
        for (std::size_t i = 0; i < cells.size(); ++i)
            widths[i] = std::max(widths[i], characters(cells[i]));
    std::cout << "\n" << m_file.filename().string() << "\n";
    for (row cells : m_rows)
    {
        for (std::size_t i = 0; i + 1 < cells.size(); ++i)
            cells[i].append(widths[i] - characters(cells[i]), ' ');
        print(std::cout, cells);
    }
}

void table::add(const row& cells)
{
    std::cerr << m_file.stem().string() << " ";
    print(std::cerr, cells);
    m_rows.push_back(cells);

    std::ofstream out(m_file);
    out << "// Written by libs/graph/benchmark/run.\n"
        << "[%header%autowidth]\n|===\n";
    for (const row& each : m_rows)
        print(out, each);
    out << "|===" << std::endl;
    if (!out)
        throw std::runtime_error("cannot write " + m_file.string());
}

std::string figure(double value)
{
    int decimals = 0;
    for (double scaled = std::abs(value); scaled > 0 && scaled < 99.95;
         scaled *= 10)
        ++decimals;
    std::ostringstream text;
    text << std::fixed << std::setprecision(decimals) << value;
    return text.str();
}

std::string plain(double value)
{
    std::ostringstream text;
    text << std::setprecision(8) << value;
    return text.str();
}

std::string duration(double seconds)
{
    if (seconds < 1e-3)
        return figure(seconds * 1e6) + " µs";
    return seconds < 1 ? figure(seconds * 1e3) + " ms" : figure(seconds) + " s";
}

std::string megabytes(double bytes) { return figure(bytes / 1e6) + " MB"; }

std::string interval(double low, double high)
{
    return low == high ? plain(high) : plain(low) + " to " + plain(high);
}

std::string count(std::size_t value)
{
    std::string digits = std::to_string(value);
    for (std::size_t end = digits.size(); end > 3; end -= 3)
        digits.insert(end - 3, ",");
    return digits;
}

std::string verdict(bool met) { return met ? "met" : "MISSED"; }

void expect_at_most(const std::string& what, double measured, double most)
{
    std::cout << "Target for " << what << ": " << figure(measured) << " ≤ "
              << plain(most) << ", " << verdict(measured <= most) << std::endl;
}

void expect_at_least(const std::string& what, double measured, double least)
{
    std::cout << "Target for " << what << ": " << figure(measured) << " ≥ "
              << plain(least) << ", " << verdict(measured >= least)
              << std::endl;
}

} // namespace girth_benchmark
