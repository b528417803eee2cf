// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Expected: Write get(&Edge::member, g)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/approximate_girth.hpp>

struct road
{
    double length;
};

int main()
{
    const boost::adjacency_list< boost::vecS, boost::vecS, boost::undirectedS,
        boost::no_property, road >
        g;
    return boost::approximate_girth(g, &road::length, 2).has_cycle();
}
