// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Expected: Write boost::make_assoc_property_map

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/minimum_cycle_basis.hpp>

#include <map>

int main()
{
    const boost::adjacency_list<> g;
    const std::map< boost::adjacency_list<>::edge_descriptor, int > weights;
    return boost::minimum_cycle_basis(g, weights).empty();
}
