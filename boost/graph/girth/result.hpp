// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_RESULT_HPP
#define BOOST_GRAPH_GIRTH_RESULT_HPP

#include <boost/graph/girth/detail/support/hide_macros.hpp>

#include <boost/graph/graph_traits.hpp>

#include <vector>

namespace boost
{

// A cycle, and how far it can be from the shortest:
// lower_bound <= girth <= length.
template < class Graph, class Length >
struct girth_result
{
    using vertex_descriptor = typename graph_traits< Graph >::vertex_descriptor;
    using edge_descriptor = typename graph_traits< Graph >::edge_descriptor;
    using length_type = Length;

    // A simple cycle in order. edges[i] joins vertices[i] to the next vertex.
    std::vector< vertex_descriptor > vertices;
    std::vector< edge_descriptor > edges;

    // Without a cycle: infinity, else the type's maximum, else (for a type
    // with neither) a value above the sum of all the weights.
    Length length {};

    // No cycle is shorter. This holds after an early stop too.
    Length lower_bound {};

    bool has_cycle() const { return !edges.empty(); }
    bool is_exact() const { return lower_bound == length; }
};

} // namespace boost

#include <boost/graph/girth/detail/support/restore_macros.hpp>

#endif // BOOST_GRAPH_GIRTH_RESULT_HPP
