// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_BENCHMARK_TABLE_HPP
#define BOOST_GRAPH_GIRTH_BENCHMARK_TABLE_HPP

#include <filesystem>
#include <string>
#include <vector>

namespace girth_benchmark
{

// Each row goes to standard error and to an AsciiDoc file as it comes, and the
// finished table to standard output. A table that gets no row leaves an
// earlier file alone.
class table
{
public:
    using row = std::vector< std::string >;

    table(std::filesystem::path file, row header);
    table(const table&) = delete;
    table& operator=(const table&) = delete;
    ~table();

    void add(const row& cells);

private:
    std::filesystem::path m_file;
    std::vector< row > m_rows;
};

std::string figure(double value); // three significant digits, or a whole number
std::string plain(double value); // with no trailing zeros
std::string duration(double seconds);
std::string megabytes(double bytes);
std::string interval(double low, double high);
std::string count(std::size_t value);
std::string verdict(bool met);

// Targets go to standard output only: the manual shows what was measured.
void expect_at_most(const std::string& what, double measured, double most);
void expect_at_least(const std::string& what, double measured, double least);

} // namespace girth_benchmark

#endif
