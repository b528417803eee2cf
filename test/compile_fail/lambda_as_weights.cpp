// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Expected: Write boost::make_function_property_map

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/short_cycles.hpp>

int main()
{
    const boost::adjacency_list<> g;
    return boost::count_short_cycles(g, [](auto) { return 1.0; }).empty();
}
