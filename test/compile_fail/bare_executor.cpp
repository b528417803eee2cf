// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Expected: Write boost::girth_options().executor(x)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/approximate_girth.hpp>

int main()
{
    const boost::adjacency_list<> g;
    return boost::approximate_girth(g, 2, boost::girth_sequential_executor())
        .has_cycle();
}
