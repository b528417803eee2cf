// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/exact_girth.hpp>
#include <boost/graph/girth/generators.hpp>
#include <boost/graph/girth/mpi.hpp>
#include <boost/graph/girth/tbb.hpp>
#include <boost/mpi/communicator.hpp>
#include <boost/mpi/environment.hpp>
#include <iostream>

using Graph
    = boost::adjacency_list< boost::vecS, boost::vecS, boost::undirectedS >;

int main(int argc, char** argv)
{
    const boost::mpi::environment environment(
        argc, argv, boost::mpi::threading::serialized);
    const boost::mpi::communicator world;

    // Every rank builds the same graph, and makes the same call.
    Graph g;
    boost::generate_lazebnik_ustimenko_graph(g, 11);
    const boost::girth_mpi_executor cluster(world, boost::girth_tbb_executor());
    const auto found
        = boost::exact_girth(g, boost::girth_options().executor(cluster));

    // Every rank has the result, so one is enough to print it.
    if (world.rank() == 0)
    {
        std::cout << num_vertices(g) << " vertices, " << num_edges(g)
                  << " edges, girth " << found.length << '\n';
        const auto alone = boost::exact_girth(g);
        std::cout << "One process finds "
                  << (alone.vertices == found.vertices ? "the same" : "another")
                  << " cycle.\n";
    }
}
