// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_EDGE_LIST_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_EDGE_LIST_HPP

#include <boost/graph/girth/detail/graph/edge_array.hpp>
#include <boost/graph/girth/detail/support/buffer.hpp>

#include <cstddef>

namespace boost
{
namespace girth_detail
{

// The caller's edges, checked and numbered. Loops are kept apart, since only a
// multigraph counts them.
template < class Length >
struct edge_list
{
    using edge = typename edge_array< Length >::edge;

    void append(vertex_id from, vertex_id to, const Length& length)
    {
        if (longest < length)
            longest = length;
        if (from == to)
            return loops.push_back({ from, to, length });
        if (links.empty() || length < shortest)
            shortest = length;
        links.push_back({ from, to, length });
    }

    // The fewest edges on a cycle that has no loop and no repeated edge.
    int fewest_cycle_edges() const { return directed ? 2 : 3; }

    std::size_t vertex_count = 0;
    bool directed = false;
    edge_array< Length > links;
    edge_array< Length > loops;
    Length shortest {};
    Length longest {};
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_EDGE_LIST_HPP
