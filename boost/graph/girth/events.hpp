// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_EVENTS_HPP
#define BOOST_GRAPH_GIRTH_EVENTS_HPP

#include <boost/graph/girth/detail/support/hide_macros.hpp>

#include <cstddef>

namespace boost
{

// What one call of the paper's ClusterOrCycle did.
struct girth_cluster_summary
{
    std::size_t level = 0;
    // Vertices reached, the center included.
    std::size_t size = 0;
    // Zero for a cluster that was shown to be a tree without the edge heap.
    std::size_t heap_pushes = 0;
    std::size_t heap_pops = 0;
    // False if the cluster is a tree as far as it was grown.
    bool stopped_at_cycle = false;
};

enum class girth_phase
{
    exact_search,
    clusters,
    lower_bound,
    local_search,
    short_cycles
};

// `done` of the phase's `total` sources are finished, and the girth is known
// to lie between `lower_bound` and `length`.
template < class Length >
struct girth_progress
{
    girth_phase phase;
    std::size_t done;
    std::size_t total;
    Length length;
    Length lower_bound;
};

} // namespace boost

#include <boost/graph/girth/detail/support/restore_macros.hpp>

#endif // BOOST_GRAPH_GIRTH_EVENTS_HPP
