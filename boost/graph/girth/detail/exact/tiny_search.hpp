// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_TINY_SEARCH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_TINY_SEARCH_HPP

#include <boost/graph/girth/detail/state/search_state.hpp>
#include <boost/graph/girth/detail/support/counts.hpp>

#include <array>
#include <type_traits>

namespace boost
{
namespace girth_detail
{

// The exact search for a graph so small that to build its rows would take
// longer than to solve it: Dijkstra's algorithm on a matrix, from each vertex
// among the later ones.
template < class Length >
class tiny_search
{
public:
    static constexpr vertex_id most_vertices = 16;

    // Where a sum might overflow, the full search has to tell that from a graph
    // without cycles.
    static bool serves(const edge_list< Length >& list, const Length& infinity)
    {
        if (!std::is_arithmetic< Length >::value
            || list.vertex_count > most_vertices)
            return false;
        Length walk = list.longest;
        for (vertex_id edges = 1; edges < 2 * most_vertices; edges *= 2)
            walk = girth_detail::add(walk, walk);
        return walk < infinity;
    }

    // NOLINTNEXTLINE(*-member-init): only the entries of arcs are read.
    tiny_search(const edge_list< Length >& list, work_pool& pool)
        : m_count(static_cast< vertex_id >(list.vertex_count))
        , m_directed(list.directed)
    {
        const edge_array< Length >& links = list.links;
        for (const std::size_t i : pool.polled(links.size()))
        {
            add_arc(links.from(i), links.to(i), links.length(i));
            if (!m_directed)
                add_arc(links.to(i), links.from(i), links.length(i));
        }
    }

    void run(search_state< Length >& state)
    {
        state.pool().poll();
        for (vertex_id root = 0; root < m_count && !state.is_settled(); ++root)
        {
            const vertex_set ways_out = m_heads[root] >> root;
            if ((m_directed ? ways_out : ways_out & (ways_out - 1)) == 0)
                continue;
            trial< Length > attempt = state.make_trial(state.bound());
            attempt.announce(root, [&] { this->search(root, attempt); });
            state.offer(std::move(attempt.best()));
        }
        state.prove(state.bound());
        state.report(girth_phase::exact_search, m_count, m_count);
    }

private:
    using vertex_set = unsigned;

    struct node
    {
        Length distance;
        vertex_id parent;
        // The child of the root that it lies under.
        vertex_id branch;
    };

    static vertex_set only(vertex_id v) { return vertex_set(1) << v; }

    template < class Visit >
    static void for_each_member(vertex_set set, Visit visit)
    {
        for (; set != 0; set &= set - 1)
            visit(girth_detail::lowest_bit(set));
    }

    void add_arc(vertex_id from, vertex_id to, const Length& length)
    {
        if ((m_heads[from] & only(to)) == 0 || length < m_lengths[from][to])
            m_lengths[from][to] = length;
        m_heads[from] |= only(to);
    }

    void search(vertex_id root, trial< Length >& attempt)
    {
        Length bound = attempt.bound();
        Length radius = m_directed ? bound : attempt.radius();
        std::pair< vertex_id, vertex_id > closing(root, root);
        const vertex_set wanted = ~(only(root) - 1);
        vertex_set settled = 0;
        vertex_set open = only(root);
        m_tree[root] = { Length(0), root, root };
        while (open != 0)
        {
            const vertex_id v = nearest(open);
            const node at = m_tree[v];
            if (!(at.distance < radius))
                break;
            open &= ~only(v);
            settled |= only(v);
            attempt.steps().add(1);
            for_each_member(m_heads[v]
                    & (m_directed ? only(root) : settled & ~only(at.parent)),
                [&](vertex_id w)
                {
                    const Length round_trip
                        = at.distance + m_lengths[v][w] + m_tree[w].distance;
                    if (m_tree[w].branch == at.branch || !(round_trip < bound))
                        return;
                    bound = round_trip;
                    radius = m_directed ? bound : girth_detail::half_up(bound);
                    closing = { v, w };
                });
            for_each_member(m_heads[v] & wanted & ~settled,
                [&](vertex_id w)
                {
                    const Length further = at.distance + m_lengths[v][w];
                    if (!(further < ((open & only(w)) != 0 ? m_tree[w].distance
                                                           : radius)))
                        return;
                    m_tree[w] = { further, v, v == root ? w : at.branch };
                    open |= only(w);
                });
        }
        if (closing.first != root)
            attempt.discover(closed_cycle(root, closing.first, closing.second));
    }

    vertex_id nearest(vertex_set open) const
    {
        vertex_id best = girth_detail::lowest_bit(open);
        for_each_member(open & (open - 1),
            [&](vertex_id v)
            {
                if (m_tree[v].distance < m_tree[best].distance)
                    best = v;
            });
        return best;
    }

    cycle< Length > closed_cycle(
        vertex_id root, vertex_id from, vertex_id to) const
    {
        cycle< Length > found { {}, Length(0) };
        buffer< vertex_id >& way = found.vertices;
        way.reserve(m_count);
        for (vertex_id v = from; v != root; v = m_tree[v].parent)
            way.push_back(v);
        way.push_back(root);
        std::reverse(way.begin(), way.end());
        for (vertex_id v = to; v != root; v = m_tree[v].parent)
            way.push_back(v);
        if (!m_directed && way.back() < way[1])
            std::reverse(way.begin() + 1, way.end());
        for (std::size_t i = 1; i <= way.size(); ++i)
            found.length = found.length
                + m_lengths[way[i - 1]][i < way.size() ? way[i] : root];
        return found;
    }

    template < class T >
    using by_vertex = std::array< T, most_vertices >;

    vertex_id m_count;
    bool m_directed;
    by_vertex< vertex_set > m_heads {};
    by_vertex< by_vertex< Length > > m_lengths;
    by_vertex< node > m_tree;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_TINY_SEARCH_HPP
