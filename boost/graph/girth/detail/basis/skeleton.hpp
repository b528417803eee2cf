// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_SKELETON_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_SKELETON_HPP

#include <boost/graph/girth/detail/reduce/core_graph.hpp>
#include <boost/graph/girth/detail/reduce/edge_set.hpp>

namespace boost
{
namespace girth_detail
{

// An edge with a direction: twice its number, plus 1 if it is turned round.
using dart = std::uint32_t;
constexpr dart no_dart = ~dart(0);

// A smaller graph with the same cycles. Edges of length zero are contracted,
// the blocks are split apart, and each chain becomes one link. It may have
// loops and parallel links, and only a loop has length zero.
template < class Length >
class skeleton
{
public:
    struct link
    {
        vertex_id from;
        vertex_id to;
        Length length;
    };

    // Leaves out the edges that are longer than `reach`.
    skeleton(
        const edge_set< Length >& edges, const Length& reach, work_pool& pool)
        : m_edges(edges.all)
        , m_steps(pool)
    {
        if (m_edges.size() > max_vertices)
            girth_detail::fail(fault::length_error,
                { "girth: the graph has 2^31 edges or more" });
        compact_graph< dart > g = rows(edges.vertex_count(), reach, pool);
        if (std::any_of(m_edges.begin(), m_edges.end(),
                [](const edge& e) { return e.length == Length(0); }))
        {
            grow_zero_forest(g);
            g = rows(edges.vertex_count(), reach, pool);
        }
        girth_detail::improve_locality(g, pool);
        girth_detail::split_blocks(g, pool);
        follow_chains(g);
        for (dart d = 0; d < 2 * m_edges.size(); d += 2)
            if (is_kept(d, reach) && root_of(tail(d)) == root_of(tail(d ^ 1)))
            {
                m_darts.push_back(d);
                add_link(vertex_count, vertex_count, m_edges[d / 2].length);
                ++vertex_count;
            }
    }

    // Calls visit(tail, edge) for each of the caller's edges on a cycle of
    // links.
    template < class Visit >
    void expand(const buffer< dart >& cycle_of_links, Visit visit) const
    {
        vertex_id at = no_vertex;
        const auto take = [&](dart d)
        {
            visit(this->tail(d), m_edges[d / 2]);
            at = this->tail(d ^ 1);
        };
        vertex_id start = no_vertex;
        for (const dart turn : cycle_of_links)
            for (std::size_t first = m_starts[turn / 2],
                             last = m_starts[turn / 2 + 1], i = first;
                 i < last; ++i)
            {
                const dart d = turn % 2 == 0
                    ? m_darts[i]
                    : m_darts[first + last - 1 - i] ^ 1;
                if (start == no_vertex)
                    start = at = tail(d);
                cross_zero_forest(at, tail(d), take);
                take(d);
            }
        cross_zero_forest(at, start, take);
    }

    // Breadth first, so that links which are close in number are close in the
    // graph.
    std::vector< link > links;
    vertex_id vertex_count = 0;

private:
    using edge = typename edge_set< Length >::edge;

    struct forest_node
    {
        vertex_id root;
        vertex_id depth;
        dart to_parent;
    };

    vertex_id tail(dart d) const
    {
        return d % 2 == 0 ? m_edges[d / 2].from : m_edges[d / 2].to;
    }

    vertex_id root_of(vertex_id v) const
    {
        return m_forest.empty() ? v : m_forest[v].root;
    }

    bool is_kept(dart d, const Length& reach) const
    {
        return !(reach < m_edges[d / 2].length)
            && (m_forest.empty()
                || (m_forest[tail(d)].to_parent != d
                    && m_forest[tail(d ^ 1)].to_parent != (d ^ 1)));
    }

    // Each arc has its dart in place of a length.
    compact_graph< dart > rows(
        std::size_t count, const Length& reach, work_pool& pool) const
    {
        compact_graph< dart > g
            = girth_detail::empty_rows(count, dart(0), no_dart, pool);
        girth_detail::fill_rows(g, pool,
            [&](auto add_arc)
            {
                for (const dart d : pool.polled(dart(2 * m_edges.size())))
                {
                    const vertex_id from = this->root_of(this->tail(d));
                    const vertex_id to = this->root_of(this->tail(d ^ 1));
                    if (from != to && this->is_kept(d, reach))
                        add_arc(from, to, d);
                }
            });
        return g;
    }

    void grow_zero_forest(const compact_graph< dart >& g)
    {
        m_forest.assign(g.vertex_count(), { no_vertex, 0, no_dart });
        buffer< vertex_id > queue;
        for (vertex_id root = 0; root < g.vertex_count(); ++root)
        {
            if (m_forest[root].root != no_vertex)
                continue;
            m_forest[root].root = root;
            queue.assign(1, root);
            for (std::size_t i = 0; i < queue.size(); ++i)
            {
                const vertex_id v = queue[i];
                m_steps.add(1 + g.degree(v));
                for (arc_id arc = g.begin(v); arc < g.end(v); ++arc)
                    if (m_forest[g.targets[arc]].root == no_vertex
                        && m_edges[g.length(arc) / 2].length == Length(0))
                    {
                        m_forest[g.targets[arc]] = { root,
                            m_forest[v].depth + 1, g.length(arc) ^ 1 };
                        queue.push_back(g.targets[arc]);
                    }
            }
        }
    }

    template < class Take >
    void cross_zero_forest(vertex_id from, vertex_id to, const Take& take) const
    {
        buffer< dart > way_down;
        while (from != to)
            if (m_forest[from].depth >= m_forest[to].depth)
            {
                take(m_forest[from].to_parent);
                from = tail(m_forest[from].to_parent ^ 1);
            }
            else
            {
                way_down.push_back(m_forest[to].to_parent ^ 1);
                to = tail(way_down.back());
            }
        std::for_each(way_down.rbegin(), way_down.rend(), take);
    }

    // Its edges are the darts since the last link.
    void add_link(vertex_id from, vertex_id to, const Length& length)
    {
        links.push_back({ from, to, length });
        m_starts.push_back(static_cast< std::uint32_t >(m_darts.size()));
    }

    void follow_chains(const compact_graph< dart >& g)
    {
        std::vector< bool > is_used(m_edges.size(), false);
        buffer< vertex_id > numbers(g.vertex_count(), no_vertex);
        buffer< vertex_id > forks;
        const auto number = [&](vertex_id v)
        {
            if (numbers[v] == no_vertex)
            {
                numbers[v] = vertex_count++;
                forks.push_back(v);
            }
            return numbers[v];
        };
        const auto follow = [&](vertex_id start, arc_id arc)
        {
            for (Length length(0);;)
            {
                const dart d = g.length(arc);
                const vertex_id v = g.targets[arc];
                m_steps.add(1);
                m_darts.push_back(d);
                is_used[d / 2] = true;
                length = girth_detail::add(length, m_edges[d / 2].length);
                if (v == start || g.degree(v) > 2)
                    return this->add_link(numbers[start], number(v), length);
                arc = g.length(g.begin(v)) == (d ^ 1) ? g.begin(v) + 1
                                                      : g.begin(v);
            }
        };
        // What the forks leave are plain rings.
        for (const std::size_t least_degree : { 3, 2 })
            for (vertex_id seed = 0; seed < g.vertex_count(); ++seed)
            {
                if (g.degree(seed) < least_degree
                    || is_used[g.length(g.begin(seed)) / 2])
                    continue;
                for (std::size_t i = number(seed); i < forks.size(); ++i)
                {
                    g.prefetch_ahead(forks, i);
                    for (arc_id arc = g.begin(forks[i]); arc < g.end(forks[i]);
                         ++arc)
                        if (!is_used[g.length(arc) / 2])
                            follow(forks[i], arc);
                }
            }
    }

    const buffer< edge >& m_edges;
    // A spanning forest of the edges of length zero, if there are any.
    std::vector< forest_node > m_forest;
    // The edges of each link, and where they start.
    buffer< dart > m_darts;
    buffer< std::uint32_t > m_starts { 0 };
    step_counter m_steps;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_SKELETON_HPP
