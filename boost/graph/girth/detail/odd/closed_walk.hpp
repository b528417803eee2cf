// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CLOSED_WALK_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CLOSED_WALK_HPP

#include <boost/assert.hpp>
#include <boost/graph/girth/detail/odd/marked_graph.hpp>
#include <boost/graph/girth/detail/state/observer.hpp>
#include <boost/graph/girth/detail/support/buffer.hpp>
#include <boost/graph/girth/detail/support/cycle_length.hpp>

#include <cstddef>
#include <unordered_map>
#include <vector>

namespace boost
{
namespace girth_detail
{

// A vertex of a closed walk, and the edge by which the walk leaves it.
template < class Length >
struct walk_step
{
    vertex_id vertex;
    Length length;
    mark_bits mark;
};

// A closed walk falls apart into cycles. If its marks do not cancel, neither do
// those of one of them, which this returns in the caller's numbering.
template < class Length >
cycle< Length > marked_cycle_in(const std::vector< walk_step< Length > >& walk,
    const buffer< vertex_id >& origins)
{
    // The walk so far without its cycles, which have all cancelled.
    std::vector< walk_step< Length > > path;
    std::unordered_map< vertex_id, std::size_t > places;
    for (std::size_t i = 0;; ++i)
    {
        BOOST_ASSERT(i <= walk.size());
        const walk_step< Length >& step = walk[i % walk.size()];
        const std::size_t first
            = places.emplace(step.vertex, path.size()).first->second;
        cycle< Length > found;
        std::vector< Length > lengths;
        mark_bits marks = 0;
        for (std::size_t place = first; place < path.size(); ++place)
        {
            found.vertices.push_back(origins[path[place].vertex]);
            lengths.push_back(path[place].length);
            marks ^= path[place].mark;
            if (place != first)
                places.erase(path[place].vertex);
        }
        if (marks != 0)
        {
            found.length = cycle_length< Length >()(lengths);
            return found;
        }
        path.resize(first);
        path.push_back(step);
    }
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_CLOSED_WALK_HPP
