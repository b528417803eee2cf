// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Runs every search with hostile macros in force. It is a program of its own,
// since Boost.Test would not survive them.

#include <boost/graph/adjacency_list.hpp>

#include "hostile.hpp"

#include <boost/graph/approximate_girth.hpp>
#include <boost/graph/exact_girth.hpp>
#include <boost/graph/girth/adversary.hpp>
#include <boost/graph/girth/cycle_planting.hpp>
#include <boost/graph/girth/edge_oracle.hpp>
#include <boost/graph/girth/generators.hpp>
#include <boost/graph/girth/statistics.hpp>
#include <boost/graph/girth/tbb.hpp>
#include <boost/graph/girth_bounds.hpp>
#include <boost/graph/local_girth.hpp>
#include <boost/graph/minimum_cycle_basis.hpp>
#include <boost/graph/short_cycles.hpp>
#include <boost/graph/shortest_odd_cycle.hpp>

#if !defined(emit) || !defined(far) || !defined(min) || !defined(I)
#error "The headers must leave the program its macros."
#endif

int main()
{
    using namespace boost;
    adjacency_list< vecS, vecS, undirectedS, no_property,
        property< edge_weight_t, int > >
        g;
    generate_projective_plane_graph(g, 3);
    const std::size_t plane_edges = num_edges(g);
    for (auto e = edges(g).first; e != edges(g).second; ++e)
        put(edge_weight, g, *e, 10);
    // A ring of 41 edges, which is the shortest cycle and the only odd one.
    const std::size_t first = num_vertices(g);
    for (std::size_t i = 0; i < 41; ++i)
        add_edge(first + i, first + (i + 1) % 41, 1, g);

    const auto options = girth_options().executor(girth_tbb_executor());
    std::vector< int > girths(num_vertices(g));
    std::size_t listed = 0;
    short_cycles(
        g, [&](const auto&) { ++listed; }, options.below(61));
    const bool all_right = exact_girth(g, options).length == 41
        && approximate_girth(g, 1, options.prune(false)).length == 41
        && girth_bounds(g, options).lower_bound == 41
        && shortest_odd_cycle(g, options).length == 41
        && shortest_cycle_through(g, 0, options).length == 60
        && local_girths(g, girths.data(), options) && girths.front() == 60
        && girths.back() == 41
        && count_short_cycles(g, options.below(61)).back().second == 234
        && listed == 235
        && minimum_cycle_basis(g, options).total_length
            == 41 + 60 * int(plane_edges - first + 1);
    return all_right ? 0 : 1;
}
