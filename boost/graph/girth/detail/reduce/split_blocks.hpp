// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_SPLIT_BLOCKS_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_SPLIT_BLOCKS_HPP

#include <boost/graph/girth/detail/graph/build_rows.hpp>
#include <boost/graph/girth/detail/graph/copy_graph.hpp>
#include <boost/graph/girth/detail/graph/cyclic_components.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

namespace boost
{
namespace girth_detail
{

// Gives each block of an undirected graph its own copy of its cut vertices, and
// drops the bridges. Every cycle lies in one block, so none is lost, and no
// search strays into another.
template < class Length >
void split_blocks(compact_graph< Length >& g, work_pool& pool)
{
    const cyclic_components< Length > blocks(g, connectivity::blocks, pool);
    // Vertex v becomes 2v, and the entry of the block b becomes 2b + 1.
    const auto copy_of = [&](vertex_id v, vertex_id neighbour)
    {
        const vertex_id block = blocks[neighbour];
        return block != no_vertex && blocks.entry_of(block) == v ? 2 * block + 1
                                                                 : 2 * v;
    };
    compact_graph< Length > split = girth_detail::empty_rows(
        2 * std::size_t(g.vertex_count()), g.shortest, g.longest, pool);
    for (vertex_id v = 0; v < g.vertex_count(); ++v)
    {
        split.origins[2 * v] = g.origins[v];
        if (blocks[v] == v)
            split.origins[2 * v + 1] = g.origins[blocks.entry_of(v)];
    }
    girth_detail::fill_rows(split, pool,
        [&](auto add_arc)
        {
            girth_detail::for_each_arc(g, pool,
                [&](vertex_id v, arc_id arc)
                {
                    add_arc(copy_of(v, g.targets[arc]),
                        copy_of(g.targets[arc], v), g.length(arc));
                });
        });
    g = {};
    g = girth_detail::restrict_graph(
        split, pool, [&](vertex_id v) { return split.degree(v) > 1; });
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_SPLIT_BLOCKS_HPP
