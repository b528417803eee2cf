// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CLUSTER_OR_CYCLE_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CLUSTER_OR_CYCLE_HPP

#include <boost/graph/girth/detail/cluster_or_cycle/edge_scan.hpp>
#include <boost/graph/girth/detail/cluster_or_cycle/lazy_search.hpp>

#include <limits>

namespace boost
{
namespace girth_detail
{

// Finds a cycle near one vertex: the paper's ClusterOrCycle, on Spira's search,
// and the edge scan that follows it. Growth takes O(log n) time for each vertex
// that it reaches, however many edges that has.

// A fraction of the radius within which a shorter cycle lies.
struct radius_share
{
    int parts = 1;
    int of = 1;
};

// That share of half the bound, rounded up.
template < class Length >
Length cluster_radius(const Length& bound, radius_share share)
{
    if (share.parts == share.of)
        return girth_detail::half_up(bound);
    const Length parts(share.parts);
    const Length divisor(2 * share.of);
    const Length each = bound / divisor;
    Length rest = girth_detail::excess(bound, Length(each * divisor));
    if (std::numeric_limits< Length >::is_integer)
        rest = Length((rest * parts + divisor - Length(1)) / divisor);
    return (std::min)(
        girth_detail::half_up(bound), Length(each * parts + rest));
}

// The paper's ClusterOrCycle: grows what the view admits around `center`, in
// order of distance, until an edge closes a cycle or the radius is reached.
// Returns whether a cycle stopped it.
template < class Length, class View >
bool cluster_or_cycle(lazy_search< Length >& search, vertex_id center,
    View& view, const Length& radius, trial< Length >& attempt)
{
    search.start(center, view, attempt.steps());
    while (!search.empty() && search.reach() < radius)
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
    radius_share share;
};

// Whether the ball is a tree in which no edge closes a shorter cycle. That is
// shown without the heap, and the view hears nothing of it.
template < class Length, class View >
bool is_tree_around(lazy_search< Length >& search, vertex_id center,
    const View& view, search_plan plan, trial< Length >& attempt)
{
    search_tree< Length >& tree = search.tree();
    if (!search.growth().run(tree, center,
            girth_detail::cluster_radius(attempt.bound(), plan.share), view,
            attempt.steps()))
        return false;
    // Among equal lengths the scan could only find an odd cycle.
    return (plan.bipartite && tree.graph().has_equal_lengths())
        || !edge_scan< Length >(tree, attempt.bound(), attempt.steps())
                .run(view, plan.bipartite);
}

// All that the paper does for one vertex: ClusterOrCycle, then the edge scan
// while the tree is still at hand. The exact and the local search are the same
// steps under other views.
template < class Length, class View >
girth_cluster_summary search_around(lazy_search< Length >& search,
    vertex_id center, View& view, search_plan plan, trial< Length >& attempt)
{
    search_tree< Length >& tree = search.tree();
    girth_cluster_summary summary;
    summary.stopped_at_cycle
        = girth_detail::cluster_or_cycle(search, center, view,
            girth_detail::cluster_radius(attempt.bound(), plan.share), attempt);
    edge_scan< Length > scan(tree, attempt.bound(), attempt.steps());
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
