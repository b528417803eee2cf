// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/exact_girth.hpp>
#include <iostream>
#include <utility>
#include <vector>

struct line
{
    unsigned metres;
};

using Graph = boost::compressed_sparse_row_graph< boost::directedS,
    boost::no_property, line >;

template < class Result >
void print(const char* title, const Result& cycle)
{
    std::cout << title << ": length " << cycle.length << ", vertices";
    for (const auto vertex : cycle.vertices)
        std::cout << ' ' << vertex;
    std::cout << '\n';
}

int main()
{
    // An undirected network, stored the usual way: each edge as two arcs.
    const std::vector< std::pair< int, int > > arcs { { 0, 1 }, { 1, 0 },
        { 1, 2 }, { 2, 1 }, { 2, 0 }, { 0, 2 }, { 2, 3 }, { 3, 2 } };
    const std::vector< line > lines { { 30 }, { 30 }, { 40 }, { 40 }, { 50 },
        { 50 }, { 20 }, { 20 } };
    const Graph g(boost::edges_are_unsorted_multi_pass, arcs.begin(),
        arcs.end(), lines.begin(), 4);
    const auto metres = get(&line::metres, g);

    // As a directed graph, it has a cycle along each edge and back.
    print("following arcs", boost::exact_girth(g, metres));

    print("ignoring direction",
        boost::exact_girth(
            g, metres, boost::girth_options().ignore_direction(true)));

    // Going from 0 to 1 now pays more than the way back costs.
    const std::vector< int > cost { -35, 50, 30, 40, 40, 50, 20, 20 };
    print("with a negative arc",
        boost::exact_girth(g,
            boost::make_iterator_property_map(
                cost.begin(), get(boost::edge_index, g)),
            boost::girth_options().negative_weights(true)));
}
