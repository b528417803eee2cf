// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/approximate_girth.hpp>
#include <iostream>

int main()
{
    using namespace boost;
    using Length = property< edge_weight_t, int >;
    adjacency_list< vecS, vecS, undirectedS, no_property, Length > g;
    for (int i = 0; i < 4; ++i)
        add_edge(i, (i + 1) % 4, 1, g); // a square with sides of length 1
    add_edge(0, 2, 10, g); // and a long diagonal

    const auto cycle = approximate_girth(g, get(edge_weight, g), 2);
    std::cout << cycle.lower_bound << " <= girth <= " << cycle.length << '\n';
}
