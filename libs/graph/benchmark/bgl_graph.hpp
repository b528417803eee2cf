// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_BENCHMARK_BGL_GRAPH_HPP
#define BOOST_GRAPH_GIRTH_BENCHMARK_BGL_GRAPH_HPP

#include "contenders.hpp"

#include <boost/graph/adjacency_list.hpp>

#include <variant>

namespace girth_benchmark
{

using unweighted_graph
    = boost::adjacency_list< boost::vecS, boost::vecS, boost::undirectedS >;
using weighted_graph
    = boost::adjacency_list< boost::vecS, boost::vecS, boost::undirectedS,
        boost::no_property, boost::property< boost::edge_weight_t, double > >;

using weighted_digraph
    = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS,
        boost::no_property, boost::property< boost::edge_weight_t, double > >;

struct bgl_graph
{
    std::variant< unweighted_graph, weighted_graph, weighted_digraph > value;
};

} // namespace girth_benchmark

#endif
