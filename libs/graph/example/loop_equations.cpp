// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/minimum_cycle_basis.hpp>
#include <iostream>

struct Line
{
    int reactance;
    std::size_t from; // its flow is positive away from this bus
    char name;
};

using Grid = boost::adjacency_list< boost::vecS, boost::vecS,
    boost::undirectedS, boost::no_property, Line >;

int main()
{
    Grid grid;
    char name = 'a';
    const auto connect = [&](std::size_t from, std::size_t to, int reactance) {
        add_edge(from, to, { reactance, from, name++ }, grid);
    };
    connect(0, 1, 6);
    connect(0, 1, 7); // a double circuit
    connect(0, 2, 24);
    connect(1, 2, 18);
    connect(1, 3, 17);
    connect(1, 4, 12);
    connect(2, 3, 3);
    connect(3, 4, 26);

    // Kirchhoff's voltage law holds on every loop if it does on a basis.
    const auto reactance = get(&Line::reactance, grid);
    const auto options = boost::girth_options().multigraph();
    const auto loops = boost::minimum_cycle_basis(grid, reactance, options);
    for (const auto& loop : loops)
    {
        for (std::size_t i = 0; i < loop.edges.size(); ++i)
        {
            const Line& line = grid[loop.edges[i]];
            std::cout << (line.from == loop.vertices[i] ? "+ " : "- ")
                      << line.reactance << ' ' << line.name << ' ';
        }
        std::cout << "= 0\n";
    }
    std::cout << "total " << loops.total_length << '\n';

    // With no tie, there is one minimum basis, and these are its cycles.
    for (const auto& row :
        boost::count_relevant_cycles(grid, reactance, options))
        std::cout << row.second << " relevant of length " << row.first << '\n';
}
