// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/exact_girth.hpp>
#include <boost/graph/local_girth.hpp>
#include <iostream>
#include <map>
#include <vector>

using Graph
    = boost::adjacency_list< boost::vecS, boost::vecS, boost::undirectedS >;

// A quasi-cyclic LDPC code: each entry stands for an identity matrix of the
// size `lift`, rotated by that many places. Two columns are equal, a flaw that
// the local girths expose.
constexpr int lift = 13, rows = 2, columns = 4;
constexpr int shift[rows][columns] = { { 0, 0, 0, 0 }, { 0, 0, 1, 4 } };
constexpr int bits = columns * lift, checks = rows * lift;

int main()
{
    // The bits come first, then the checks.
    Graph tanner(bits + checks);
    for (int row = 0; row < rows; ++row)
        for (int column = 0; column < columns; ++column)
            for (int i = 0; i < lift; ++i)
                add_edge(column * lift + (i + shift[row][column]) % lift,
                    bits + row * lift + i, tanner);

    std::cout << "girth " << boost::exact_girth(tanner).length << '\n';

    // To rotate every block maps the graph to itself, so one search serves a
    // whole block.
    std::vector< int > rotated(num_vertices(tanner));
    for (int v = 0; v < bits + checks; ++v)
        rotated[v] = v - v % lift + (v + 1) % lift;

    std::vector< int > local(num_vertices(tanner));
    boost::local_girths(tanner,
        boost::make_iterator_property_map(
            local.begin(), get(boost::vertex_index, tanner)),
        boost::girth_options().symmetry(rotated.data()));

    std::map< int, int > histogram;
    for (int bit = 0; bit < bits; ++bit)
        ++histogram[local[bit]];
    for (const auto& entry : histogram)
        std::cout << entry.second << " bits have local girth " << entry.first
                  << '\n';

    const auto cycle
        = boost::shortest_cycle_through(tanner, vertex(bits - 1, tanner));
    std::cout << "through the last bit:";
    for (const int v : cycle.vertices)
        std::cout << (v < bits ? " b" : " c") << (v < bits ? v : v - bits);
    std::cout << '\n';
}
