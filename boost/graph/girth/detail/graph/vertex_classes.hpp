// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_VERTEX_CLASSES_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_VERTEX_CLASSES_HPP

#include <boost/graph/girth/detail/graph/compact_graph.hpp>
#include <boost/integer/common_factor_rt.hpp>

namespace boost
{
namespace girth_detail
{

// Labels each component breadth first, from a root of label 0, and then calls
// finish(members). cross(v, w) hears every arc, and returns the label that its
// head gets if that is still unseen.
template < class Length, class Label, class Cross, class Finish >
void label_components(const compact_graph< Length >& g, buffer< Label >& labels,
    Label unseen, work_pool& pool, Cross cross, Finish finish)
{
    labels.assign(g.vertex_count(), unseen);
    buffer< vertex_id > members;
    members.reserve(g.vertex_count());
    step_counter steps(pool);
    for (vertex_id root = 0; root < g.vertex_count(); ++root)
    {
        if (labels[root] != unseen)
            continue;
        members.assign(1, root);
        labels[root] = 0;
        girth_detail::for_each_queued_arc(g, members, 0, steps,
            [&](vertex_id v, arc_id arc)
            {
                const vertex_id w = g.targets[arc];
                const Label label = cross(v, w);
                if (labels[w] != unseen)
                    return;
                labels[w] = label;
                members.push_back(w);
            });
        finish(members);
    }
}

// Colours a graph breadth first, with two colours, a component at a time.
class two_colouring
{
public:
    // Calls visit(members, clashes) for each component, when it is coloured.
    // `clashes` counts the arcs that join two vertices of one colour.
    template < class Length, class Visit >
    void run(const compact_graph< Length >& g, work_pool& pool, Visit visit)
    {
        std::size_t clashes = 0;
        girth_detail::label_components(
            g, m_sides, std::uint8_t(unseen), pool,
            [&](vertex_id v, vertex_id w)
            {
                clashes += m_sides[w] == m_sides[v] ? 1 : 0;
                return std::uint8_t(m_sides[v] ^ 1U);
            },
            [&](const buffer< vertex_id >& members)
            { visit(members, std::exchange(clashes, 0)); });
    }

    // For the component that is being visited: tries to make its colouring
    // proper by taking the colour from at most `most` of its vertices.
    template < class Length >
    bool mend(const compact_graph< Length >& g,
        const buffer< vertex_id >& members, std::size_t most,
        step_counter& steps)
    {
        // A stray edge in the tree puts all below it out of step. Those are
        // outvoted by their neighbours, from the leaves up.
        for (std::size_t i = members.size(); i-- > 0;)
            if (2 * clashes_at(g, members[i], steps) > g.degree(members[i]))
                m_sides[members[i]] ^= 1U;
        std::size_t taken = 0;
        for (std::size_t i = 0; i < members.size() && taken <= most; ++i)
        {
            g.prefetch_ahead(members, i);
            if (clashes_at(g, members[i], steps) == 0)
                continue;
            m_sides[members[i]] = colourless;
            ++taken;
        }
        return taken <= most;
    }

    bool has_side(vertex_id v) const { return m_sides[v] != colourless; }
    std::uint8_t side(vertex_id v) const { return m_sides[v]; }

private:
    enum : std::uint8_t
    {
        unseen = 2,
        colourless = 3
    };

    template < class Length >
    std::size_t clashes_at(const compact_graph< Length >& g, vertex_id v,
        step_counter& steps) const
    {
        steps.add(1 + g.degree(v));
        std::size_t clashes = 0;
        const arc_id last = g.end(v);
        for (arc_id arc = g.begin(v); arc < last; ++arc)
            clashes += m_sides[g.targets[arc]] == m_sides[v] ? 1 : 0;
        return clashes;
    }

    buffer< std::uint8_t > m_sides;
};

// By vertex of an undirected graph: whether its component is bipartite.
template < class Length >
std::vector< bool > in_bipartite_component(
    const compact_graph< Length >& g, work_pool& pool)
{
    std::vector< bool > bipartite(g.vertex_count(), false);
    two_colouring().run(g, pool,
        [&](const buffer< vertex_id >& members, std::size_t clashes)
        {
            for (const vertex_id v : members)
                bipartite[v] = clashes == 0;
        });
    return bipartite;
}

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
        girth_detail::label_components(
            g, m_depths, no_vertex, pool,
            [&](vertex_id v, vertex_id w)
            {
                const vertex_id next = m_depths[v] + 1;
                if (m_depths[w] != no_vertex && m_period != 1
                    && m_depths[w] != next)
                    m_period = integer::gcd(m_period, next - m_depths[w]);
                return next;
            },
            [&](const buffer< vertex_id >& members)
            {
                visit(members, m_period);
                m_period = 0;
            });
    }

    // For a member of the component that is being visited.
    vertex_id class_of(vertex_id v) const { return m_depths[v] % m_period; }

private:
    buffer< vertex_id > m_depths;
    vertex_id m_period = 0;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_VERTEX_CLASSES_HPP
