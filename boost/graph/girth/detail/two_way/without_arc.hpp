// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_WITHOUT_ARC_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_WITHOUT_ARC_HPP

#include <boost/graph/girth/detail/cluster_or_cycle/lazy_search.hpp>
#include <boost/graph/girth/detail/graph/compact_graph.hpp>

namespace boost
{
namespace girth_detail
{

// The graph less one arc.
template < class Length >
class without_arc : public whole_graph
{
public:
    without_arc(const compact_graph< Length >& g, vertex_id from, vertex_id to)
        : m_graph(g)
        , m_from(from)
        , m_to(to)
    {
    }

    arc_id next(vertex_id v, arc_id first, arc_id last,
        const Length& /*distance*/) const
    {
        return v == m_from && first < last && m_graph.targets[first] == m_to
            ? first + 1
            : first;
    }

private:
    const compact_graph< Length >& m_graph;
    vertex_id m_from;
    vertex_id m_to;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_WITHOUT_ARC_HPP
