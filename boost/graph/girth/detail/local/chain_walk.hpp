// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CHAIN_WALK_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CHAIN_WALK_HPP

#include <boost/graph/girth/detail/graph/compact_graph.hpp>
#include <boost/graph/girth/detail/support/length.hpp>

#include <array>

namespace boost
{
namespace girth_detail
{

// A path whose inner vertices have a single way in and out.
template < class Length >
struct chain
{
    vertex_id tail;
    vertex_id head;
    // The inner vertices next to the tail and to the head.
    vertex_id first;
    vertex_id last;
    Length length;
};

// By vertex of a simple graph: whether it has a single way in and out.
template < class Length >
buffer< std::uint8_t > find_plain_vertices(
    const compact_graph< Length >& g, bool directed, work_pool& pool)
{
    buffer< std::uint8_t > arcs_in(directed ? g.vertex_count() : 0, 0);
    for (const arc_id arc : pool.polled(directed ? g.arc_count() : 0))
    {
        std::uint8_t& count = arcs_in[g.targets[arc]];
        count = count == 0 ? 1 : 2;
    }
    buffer< std::uint8_t > plain;
    pool.fill(plain, g.vertex_count(),
        [&](std::size_t v) -> std::uint8_t {
            return directed ? g.degree(v) == 1 && arcs_in[v] == 1
                            : g.degree(v) == 2;
        });
    return plain;
}

// The arc that leads on from a plain vertex.
template < class Length >
arc_id arc_onward(const compact_graph< Length >& g, vertex_id from, vertex_id v)
{
    return g.targets[g.begin(v)] == from ? g.end(v) - 1 : g.begin(v);
}

// Follows each arc from a vertex that is not inner to one that is, as far as
// the next that is not. So an undirected chain is walked from both of its ends.
template < class Length >
class chain_walk
{
public:
    chain_walk(const compact_graph< Length >& g, bool directed,
        const buffer< std::uint8_t >& is_inner, work_pool& pool)
        : m_graph(g)
        , m_directed(directed)
        , m_is_inner(is_inner)
    {
        step_counter steps(pool);
        for (vertex_id v = 0; v < g.vertex_count(); ++v)
        {
            steps.add(1 + g.degree(v));
            for (arc_id arc = g.begin(v); !is_inner[v] && arc < g.end(v); ++arc)
                if (is_inner[g.targets[arc]])
                    chains.push_back({ v, g.targets[arc], g.targets[arc], v,
                        g.length(arc) });
        }
        pool.fill(
            owners, g.vertex_count(), [](std::size_t) { return no_vertex; });
        pool.for_each((chains.size() + abreast - 1) / abreast, g.size(),
            [&](std::size_t group, std::size_t /*worker*/)
            { this->walk_abreast(group * abreast, pool); });
    }

    // The same for the two walks of an undirected chain.
    vertex_id name_of(vertex_id walk) const
    {
        return owners[(std::min)(chains[walk].first, chains[walk].last)];
    }

    // In order of their tails.
    std::vector< chain< Length > > chains;
    // By vertex: one of the chains that passed it, or no_vertex.
    buffer< vertex_id > owners;

private:
    // One walk would wait for memory at every step.
    static constexpr std::size_t abreast = 32;

    void walk_abreast(std::size_t first, work_pool& pool)
    {
        std::array< vertex_id, abreast > walking {};
        std::size_t count = 0;
        for (; count < abreast && first + count < chains.size(); ++count)
            walking[count] = static_cast< vertex_id >(first + count);
        step_counter steps(pool);
        while (count > 0)
        {
            steps.add(count);
            for (std::size_t i = 0; i < count; ++i)
                m_graph.prefetch_first_arc(chains[walking[i]].head);
            std::size_t going_on = 0;
            for (std::size_t i = 0; i < count; ++i)
                if (step(walking[i]))
                    walking[going_on++] = walking[i];
            count = going_on;
        }
    }

    // Passes the head, and returns whether the next vertex is an inner one too.
    bool step(vertex_id id)
    {
        chain< Length >& walk = chains[id];
        const vertex_id v = walk.head;
        const arc_id arc = girth_detail::arc_onward(m_graph, walk.last, v);
        const vertex_id next = m_graph.targets[arc];
        // Of two walks that pass each other, one writes.
        if (m_directed || walk.last < next)
            owners[v] = id;
        walk.last = v;
        walk.head = next;
        walk.length = girth_detail::add(walk.length, m_graph.length(arc));
        if (!m_is_inner[next])
            return false;
        girth_detail::prefetch(&m_graph.offsets[next]);

        return true;
    }

    const compact_graph< Length >& m_graph;
    bool m_directed;
    const buffer< std::uint8_t >& m_is_inner;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_CHAIN_WALK_HPP
