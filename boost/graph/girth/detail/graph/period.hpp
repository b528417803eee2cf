// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_PERIOD_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_PERIOD_HPP

#include <boost/graph/girth/detail/graph/compact_graph.hpp>
#include <boost/graph/girth/detail/support/buffer.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>
#include <boost/integer/common_factor_rt.hpp>

namespace boost
{
namespace girth_detail
{

// In a strong component, the number of edges of every cycle is a multiple of
// one period, and the vertices fall into that many classes, which every cycle
// visits in turn. It is the directed form of being bipartite.
class periodic_classes
{
public:
    // Calls visit(members, period) for each component. All arcs must lie
    // inside strong components.
    template < class Length, class Visit >
    void run(const compact_graph< Length >& g, work_pool& pool, Visit visit)
    {
        m_depths.assign(g.vertex_count(), no_vertex);
        buffer< vertex_id > members;
        members.reserve(g.vertex_count());
        step_counter steps(pool);
        for (vertex_id root = 0; root < g.vertex_count(); ++root)
        {
            if (m_depths[root] != no_vertex)
                continue;
            m_period = 0;
            members.assign(1, root);
            m_depths[root] = 0;
            girth_detail::for_each_queued_arc(g, members, 0, steps,
                [&](vertex_id v, vertex_id w)
                {
                    const vertex_id next = m_depths[v] + 1;
                    if (m_depths[w] == no_vertex)
                    {
                        m_depths[w] = next;
                        members.push_back(w);
                    }
                    else if (m_period != 1 && m_depths[w] != next)
                        m_period = integer::gcd(m_period, next - m_depths[w]);
                });
            visit(members, m_period);
        }
    }

    // For a member of the component that is being visited.
    vertex_id class_of(vertex_id v) const { return m_depths[v] % m_period; }

private:
    buffer< vertex_id > m_depths;
    vertex_id m_period = 0;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_PERIOD_HPP
