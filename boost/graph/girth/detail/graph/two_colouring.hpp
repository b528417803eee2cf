// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_TWO_COLOURING_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_TWO_COLOURING_HPP

#include <boost/graph/girth/detail/graph/compact_graph.hpp>

#include <cstdint>
#include <vector>

namespace boost
{
namespace girth_detail
{

// Colours a graph breadth first, with two colours, a component at a time.
class two_colouring
{
public:
    // Calls visit(members, proper) for each component, when it is coloured.
    // `proper` says that no edge joins two vertices of one colour.
    template < class Length, class Visit >
    void run(const compact_graph< Length >& g, work_pool& pool, Visit visit)
    {
        m_sides.assign(g.vertex_count(), unseen);
        buffer< vertex_id > members;
        members.reserve(g.vertex_count());
        step_counter steps(pool);
        for (vertex_id root = 0; root < g.vertex_count(); ++root)
        {
            if (m_sides[root] != unseen)
                continue;
            bool proper = true;
            members.assign(1, root);
            m_sides[root] = 0;
            girth_detail::for_each_queued_arc(g, members, 0, steps,
                [&](vertex_id v, vertex_id w)
                {
                    proper &= m_sides[w] != m_sides[v];
                    if (m_sides[w] != unseen)
                        return;
                    m_sides[w] = m_sides[v] ^ 1U;
                    members.push_back(w);
                });
            visit(members, proper);
        }
    }

    std::uint8_t side(vertex_id v) const { return m_sides[v]; }

private:
    enum : std::uint8_t
    {
        unseen = 2
    };

    std::vector< std::uint8_t > m_sides;
};

// By vertex of an undirected graph: whether its component is bipartite.
template < class Length >
std::vector< bool > in_bipartite_component(
    const compact_graph< Length >& g, work_pool& pool)
{
    std::vector< bool > bipartite(g.vertex_count(), false);
    two_colouring().run(g, pool,
        [&](const buffer< vertex_id >& members, bool proper)
        {
            for (const vertex_id v : members)
                bipartite[v] = proper;
        });
    return bipartite;
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_TWO_COLOURING_HPP
