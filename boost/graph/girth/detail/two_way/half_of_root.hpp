// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_HALF_OF_ROOT_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_HALF_OF_ROOT_HPP

#include <boost/graph/girth/detail/cluster_or_cycle/lazy_search.hpp>
#include <boost/graph/girth/detail/graph/compact_graph.hpp>

#include <cstddef>

namespace boost
{
namespace girth_detail
{

// An undirected graph as one end of a search for a cycle through the root sees
// it. One bit of their places in the row splits the root's edges in two: it
// leaves by one half, and may come back by the other.
template < class Length >
class half_of_root : public whole_graph
{
public:
    half_of_root(const compact_graph< Length >& g, vertex_id root,
        std::size_t bit, bool is_set)
        : m_graph(g)
        , m_root(root)
        , m_bit(bit)
        , m_is_set(is_set)
    {
    }

    arc_id next(vertex_id v, arc_id first, arc_id last,
        const Length& /*distance*/) const
    {
        if (v != m_root)
            return first < last && m_graph.targets[first] == m_root
                    && is_way_out(arc_to(v))
                ? first + 1
                : first;
        while (first < last && !is_way_out(first))
            ++first;
        return first;
    }

private:
    bool is_way_out(arc_id arc) const
    {
        return (((arc - m_graph.begin(m_root)) & m_bit) != 0) == m_is_set;
    }

    arc_id arc_to(vertex_id neighbour) const
    {
        arc_id arc = m_graph.begin(m_root);
        while (m_graph.targets[arc] != neighbour)
            ++arc;
        return arc;
    }

    const compact_graph< Length >& m_graph;
    vertex_id m_root;
    std::size_t m_bit;
    bool m_is_set;
};

} // namespace girth_detail
} // namespace boost

#endif
