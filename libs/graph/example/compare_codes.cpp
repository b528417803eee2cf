// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/short_cycles.hpp>
#include <iostream>
#include <vector>

using Graph
    = boost::adjacency_list< boost::vecS, boost::vecS, boost::undirectedS >;
using Shifts = std::vector< std::vector< int > >;

// The Tanner graph of a quasi-cyclic LDPC code. Each shift stands for an
// identity matrix of the size `lift`, rotated by that many places.
Graph tanner_graph(const Shifts& shifts, int lift)
{
    Graph g;
    const std::size_t bits = shifts[0].size() * lift;
    for (std::size_t row = 0; row < shifts.size(); ++row)
        for (std::size_t column = 0; column < shifts[row].size(); ++column)
            for (int i = 0; i < lift; ++i)
                add_edge(column * lift + (i + shifts[row][column]) % lift,
                    bits + row * lift + i, g);
    return g;
}

void describe(const char* name, const Shifts& shifts)
{
    const auto counts = boost::count_short_cycles(
        tanner_graph(shifts, 31), boost::girth_options().below(13));
    std::cout << name << " has girth " << counts.front().first << '\n';
    for (const auto& row : counts)
        std::cout << "  " << row.second << " cycles of " << row.first
                  << " edges\n";
}

int main()
{
    // The same length, rate and girth, but the first has fewer short cycles.
    describe("Tanner's code",
        { { 1, 2, 4, 8, 16 }, { 5, 10, 20, 9, 18 }, { 25, 19, 7, 14, 28 } });
    describe("An array code",
        { { 0, 0, 0, 0, 0 }, { 0, 1, 2, 3, 4 }, { 0, 5, 10, 15, 20 } });
}
