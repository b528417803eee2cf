// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/exact_girth.hpp>
#include <boost/graph/short_cycles.hpp>
#include <boost/graph/shortest_odd_cycle.hpp>
#include <iostream>

// A vertex is a check, and an edge is a qubit that two checks share. Errors
// along a cycle go unseen, and do harm if they flip a logical observable.
struct Qubit
{
    int cost;
    unsigned observables; // one bit for each that an error here flips
};

using Graph = boost::adjacency_list< boost::vecS, boost::vecS,
    boost::undirectedS, boost::no_property, Qubit >;

Graph toric_code(int width, int height)
{
    Graph g;
    for (int y = 0; y < height; ++y)
        for (int x = 0; x < width; ++x)
        {
            const int check = y * width + x;
            add_edge(check, y * width + (x + 1) % width,
                { 1, x == 0 ? 0b01U : 0U }, g);
            add_edge(check, (y + 1) % height * width + x,
                { 1, y == 0 ? 0b10U : 0U }, g);
        }
    return g;
}

int main()
{
    const Graph g = toric_code(9, 6);
    std::cout << "girth " << boost::exact_girth(g).length << '\n';

    const auto error = boost::shortest_odd_cycle(
        g, get(&Qubit::cost, g), get(&Qubit::observables, g));
    unsigned flipped = 0;
    for (const auto& qubit : error.edges)
        flipped ^= g[qubit].observables;
    std::cout << "distance " << error.length
              << ", by an error that flips the mask " << flipped << '\n';

    // How often the code fails depends on how many such errors it has.
    const auto counts = boost::count_short_cycles(
        g, boost::girth_options().marks(get(&Qubit::observables, g)));
    std::cout << counts[0].second << " errors have that weight\n";

    // Without marks: an odd number of edges, here once round the odd width.
    std::cout << "shortest odd cycle " << boost::shortest_odd_cycle(g).length
              << '\n';
}
