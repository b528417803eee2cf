// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CLUSTER_OR_CYCLE_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CLUSTER_OR_CYCLE_HPP

#include <boost/graph/girth/detail/cluster_or_cycle/breadth_first_growth.hpp>
#include <boost/graph/girth/detail/cluster_or_cycle/edge_scan.hpp>
#include <boost/graph/girth/detail/cluster_or_cycle/lazy_search.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>
#include <boost/graph/girth/events.hpp>

namespace boost
{
namespace girth_detail
{

// The paper's ClusterOrCycle: grows what the view admits around `center`, in
// order of distance, until an edge closes a cycle or the trial's radius is
// reached. Returns whether a cycle stopped it.
template < class Length, class View >
bool cluster_or_cycle(lazy_search< Length >& search, vertex_id center,
    View& view, trial< Length >& attempt)
{
    search.start(center, view, attempt.steps());
    while (!search.empty() && search.reach() < attempt.radius())
    {
        const auto step = search.advance(view, attempt.steps());
        if (step.is_tree_edge)
            continue;
        const search_tree< Length >& tree = search.tree();
        if (view.may_close(
                step.from, tree.node_of(tree.graph().targets[step.arc])))
        {
            attempt.discover(tree.cycle_through(step.from, step.arc));
            return true;
        }
    }
    return false;
}

// How the search from one vertex goes about it.
struct search_plan
{
    // The center's component is known to be bipartite.
    bool bipartite = false;
    // First try to show, without the heap, that there is nothing to find. The
    // view hears nothing of that try.
    bool try_without_heap = false;
};

// All that the paper does for one vertex: ClusterOrCycle, then the edge scan
// while the tree is still at hand. The exact and the local search are the same
// steps under other views.
template < class Length, class View >
girth_cluster_summary search_around(lazy_search< Length >& search,
    vertex_id center, View& view, search_plan plan, trial< Length >& attempt)
{
    search_tree< Length >& tree = search.tree();
    const auto make_scan = [&]
    { return edge_scan< Length >(tree, attempt.bound(), attempt.steps()); };
    // Among equal lengths the scan could only find an odd cycle.
    const bool scan_is_moot
        = plan.bipartite && tree.graph().has_equal_lengths();
    girth_cluster_summary summary;
    if (plan.try_without_heap
        && search.growth().run(
            tree, center, attempt.radius(), view, attempt.steps())
        && (scan_is_moot || !make_scan().run(view, plan.bipartite)))
    {
        summary.size = tree.size();
        return summary;
    }

    summary.stopped_at_cycle
        = girth_detail::cluster_or_cycle(search, center, view, attempt);
    edge_scan< Length > scan = make_scan();
    if (scan.run(view, plan.bipartite))
        attempt.discover(scan.closed_cycle());
    summary.size = tree.size();
    summary.heap_pushes = search.heap().pushes();
    summary.heap_pops = search.heap().pops();
    return summary;
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_CLUSTER_OR_CYCLE_HPP
