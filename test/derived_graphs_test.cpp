// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/sample_graph.hpp"

#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/directed_graph.hpp>
#include <boost/graph/exact_girth.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/labeled_graph.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/graph/subgraph.hpp>
#include <boost/graph/undirected_graph.hpp>
#include <boost/test/unit_test.hpp>

#include <cstddef>
#include <utility>
#include <vector>

BOOST_AUTO_TEST_SUITE(derived_graphs_suite)

template < class Base >
struct derived : Base
{
    template < class... Arguments >
    explicit derived(Arguments&&... arguments)
        : Base(std::forward< Arguments >(arguments)...)
    {
    }
};

using heavy = boost::property< boost::edge_weight_t, int >;

template < class Property >
using arcs = boost::adjacency_list< boost::vecS, boost::vecS,
    boost::bidirectionalS, boost::no_property, Property >;

// A triangle of length 3 or, if the edges have weights, 21.
template < class Graph, class... Weight >
void add_triangle(Graph& g, Weight... weight)
{
    for (std::size_t v = 0; v < 3; ++v)
        add_edge(vertex(v, g), vertex((v + 1) % 3, g), weight..., g);
}

template < class Graph >
void check_adaptors_of(Graph& g, int girth)
{
    using filtered = derived< boost::filtered_graph< Graph, boost::keep_all > >;
    using reversed = derived< boost::reverse_graph< Graph > >;
    const filtered all(g, boost::keep_all());
    BOOST_TEST(boost::exact_girth(all).length == girth);
    BOOST_TEST(boost::exact_girth(reversed(g)).length == girth);
}

BOOST_AUTO_TEST_CASE(filtered_and_reversed_graphs)
{
    derived< arcs< boost::no_property > > plain(3);
    add_triangle(plain);
    check_adaptors_of(plain, 3);
    using filtered
        = derived< boost::filtered_graph< decltype(plain), boost::keep_all > >;
    const filtered all(plain, boost::keep_all());
    const derived< boost::reverse_graph< filtered > > nested(all);
    BOOST_TEST(boost::exact_girth(nested).length == 3);

    arcs< heavy > weighted(3);
    add_triangle(weighted, heavy(7));
    check_adaptors_of(weighted, 21);
}

BOOST_AUTO_TEST_CASE(subgraphs)
{
    derived<
        boost::subgraph< arcs< boost::property< boost::edge_index_t, int > > > >
        plain(3);
    add_triangle(plain);
    BOOST_TEST(boost::exact_girth(plain).length == 3);

    using indexed = boost::property< boost::edge_index_t, int, heavy >;
    derived< boost::subgraph< arcs< indexed > > > weighted(3);
    add_triangle(weighted, indexed(0, heavy(7)));
    BOOST_TEST(boost::exact_girth(weighted).length == 21);
}

BOOST_AUTO_TEST_CASE(wrappers_of_adjacency_lists)
{
    derived< boost::undirected_graph<> > plain(3U);
    add_triangle(plain);
    BOOST_TEST(boost::exact_girth(plain).length == 3);

    derived< boost::directed_graph< boost::no_property, heavy > > weighted(3U);
    add_triangle(weighted, heavy(7));
    BOOST_TEST(boost::exact_girth(weighted).length == 21);

    derived< boost::labeled_graph< arcs< boost::no_property >, char > > named;
    for (const char name : { 'a', 'b' })
        named.add_vertex(name);
    boost::add_edge_by_label('a', 'b', named);
    boost::add_edge_by_label('b', 'a', named);
    BOOST_TEST(boost::exact_girth(named).length == 2);
}

BOOST_AUTO_TEST_CASE(matrices_rows_and_grids)
{
    derived< boost::adjacency_matrix< boost::undirectedS > > matrix(3U);
    add_triangle(matrix);
    BOOST_TEST(boost::exact_girth(matrix).length == 3);

    const std::vector< std::pair< int, int > > ends { { 0, 1 }, { 1, 0 } };
    const derived< boost::compressed_sparse_row_graph<> > rows(
        boost::edges_are_sorted, ends.begin(), ends.end(), 2U);
    BOOST_TEST(boost::exact_girth(rows).length == 2);

    const derived< boost::grid_graph< 2 > > grid(
        boost::array< std::size_t, 2 > { { 3, 3 } });
    BOOST_TEST(boost::exact_girth(grid).length == 2);
}

BOOST_AUTO_TEST_SUITE_END()
