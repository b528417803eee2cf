// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_SHORT_CYCLE_HPP
#define BOOST_GRAPH_GIRTH_SHORT_CYCLE_HPP

#include <boost/graph/girth/detail/support/hide_macros.hpp>

#include <boost/graph/graph_traits.hpp>

#include <vector>

namespace boost
{

// One of the cycles that short_cycles lists.
template < class Graph, class Length >
struct short_cycle
{
    using vertex_descriptor = typename graph_traits< Graph >::vertex_descriptor;
    using edge_descriptor = typename graph_traits< Graph >::edge_descriptor;
    using length_type = Length;

    // A simple cycle in order. edges[i] joins vertices[i] to the next vertex.
    std::vector< vertex_descriptor > vertices;
    std::vector< edge_descriptor > edges;
    Length length {};
};

// What minimum_cycle_basis returns: its cycles, shortest first.
template < class Graph, class Length >
struct cycle_basis : std::vector< short_cycle< Graph, Length > >
{
    using length_type = Length;

    Length total_length {};

    // False after an early stop. The cycles are then the start of a minimum
    // basis.
    bool complete = false;
};

} // namespace boost

#include <boost/graph/girth/detail/support/restore_macros.hpp>

#endif // BOOST_GRAPH_GIRTH_SHORT_CYCLE_HPP
