// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_SOURCE_SCREEN_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_SOURCE_SCREEN_HPP

#include <boost/graph/girth/detail/odd/marked_graph.hpp>
#include <boost/graph/girth/detail/odd/odd_sources.hpp>
#include <boost/graph/girth/detail/screen/hop_screen.hpp>
#include <boost/graph/girth/detail/screen/parity_screen.hpp>
#include <boost/graph/girth/detail/screen/ranked_rows.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <cstddef>

namespace boost
{
namespace girth_detail
{

// Clears most sources of an undirected graph for much less than a search. It
// needs a copy of the graph, which only a long run repays.
template < class Length >
class source_screen
{
public:
    source_screen(const marked_graph< Length >& g,
        const odd_sources< Length >& sources, work_pool& pool)
        : m_is_plain(g.forward.is_plain())
        , m_sources(sources)
        , m_rows(g.forward.arcs, sources.vertices, pool)
        , m_by_parity(pool)
        , m_by_hops(pool)
    {
    }

    // Whether every marked cycle through this source, and no earlier one, is
    // now known to have at least so many edges.
    bool proves(
        std::size_t index, int edges, std::size_t worker, step_counter& steps)
    {
        const auto root = static_cast< vertex_id >(index);
        if (m_is_plain)
            return m_by_parity.get(worker, m_rows).proves(root, edges, steps);
        // The copy has no marks, so this has to rule out every cycle.
        return m_by_hops.get(worker, m_rows)
                   .fewest_edges(root, edges,
                       m_sources.bipartite[m_sources.vertices[index]], steps)
            >= edges;
    }

private:
    bool m_is_plain;
    const odd_sources< Length >& m_sources;
    ranked_rows m_rows;
    per_worker< parity_screen > m_by_parity;
    per_worker< hop_screen > m_by_hops;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_SOURCE_SCREEN_HPP
