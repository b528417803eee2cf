// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_HOMEWARD_VIEW_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_HOMEWARD_VIEW_HPP

#include <boost/graph/girth/detail/cluster_or_cycle/cluster_or_cycle.hpp>
#include <boost/graph/girth/detail/reduce/core_graph.hpp>
#include <boost/graph/girth/detail/sources/remaining_graph.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>
#include <boost/graph/girth/detail/support/buffer.hpp>
#include <boost/graph/girth/detail/support/length.hpp>

namespace boost
{
namespace girth_detail
{

// What remains of a directed graph, less the arcs that leave no way home below
// the bound. A cycle has to return to its source, so the distance to the
// nearest one bounds what a path lacks. Where sources are few, as in one class
// of a long period, that leaves only nearly shortest paths.

template < class Length >
class homeward_view : public whole_graph
{
public:
    homeward_view(const typename remaining_graph< Length >::view& remaining,
        const compact_graph< Length >& g, const buffer< Length >& way_home,
        const Length& bound)
        : m_remaining(remaining)
        , m_graph(g)
        , m_way_home(way_home)
        , m_bound(bound)
    {
    }

    arc_id next(vertex_id /*v*/, arc_id first, arc_id last,
        const Length& distance) const
    {
        for (; first < last; ++first)
        {
            const Length further
                = girth_detail::add(distance, m_graph.length(first));
            if (!(further < m_bound))
                return last;
            const vertex_id w = m_graph.targets[first];
            if (girth_detail::add(further, m_way_home[w]) < m_bound
                && m_remaining.admits(w))
                break;
        }
        return first;
    }

private:
    typename remaining_graph< Length >::view m_remaining;
    const compact_graph< Length >& m_graph;
    const buffer< Length >& m_way_home;
    Length m_bound;
};

// The shortest directed cycle through the root that the view admits.
template < class Length >
void search_homeward(lazy_search< Length >& search, vertex_id root,
    homeward_view< Length > view, trial< Length >& attempt)
{
    search.start(root, view, attempt.steps());
    while (!search.empty())
    {
        const auto step = search.advance(view, attempt.steps());
        if (search.tree().graph().targets[step.arc] == root)
            return attempt.discover(
                search.tree().cycle_through(step.from, step.arc));
    }
}

} // namespace girth_detail
} // namespace boost

#endif
