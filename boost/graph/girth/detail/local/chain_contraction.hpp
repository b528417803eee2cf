// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CHAIN_CONTRACTION_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CHAIN_CONTRACTION_HPP

#include <boost/graph/girth/detail/graph/build_rows.hpp>
#include <boost/graph/girth/detail/local/chain_walk.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>

#include <tuple>

namespace boost
{
namespace girth_detail
{

// Replaces each chain of a simple graph by one edge, a shortcut. Its inner
// vertices lie on the same cycles as that edge. Of parallel chains the lightest
// stands for all, and a chain that ends where it starts is left out.
template < class Length >
class chain_contraction
{
public:
    // Its ends are in the numbering of the caller's graph.
    struct shortcut
    {
        vertex_id tail;
        vertex_id head;
        Length length;
    };

    chain_contraction() = default;

    // Leaves the smaller graph in `rows`, if that will speed up the searches.
    chain_contraction(compact_graph< Length >& rows, bool directed,
        bool will_expand, work_pool& pool)
        : m_directed(directed)
    {

        buffer< std::uint8_t > is_inner
            = girth_detail::find_plain_vertices(rows, directed, pool);
        if (!is_worthwhile(rows, is_inner, pool))
            return;
        m_graph = std::move(rows);
        // Cuts the longest chains into pieces that can be walked abreast.
        const std::size_t one_cut_in = 1024;
        for (std::size_t v = 0; v < is_inner.size(); v += one_cut_in)
            is_inner[v] = 0;
        contract(is_inner, pool);
        rows = smaller_graph(pool);
        if (will_expand)
        {
            index_by_ends();
            return;
        }
        girth_detail::release(m_graph.offsets);
        girth_detail::release(m_graph.targets);
        girth_detail::release(m_graph.lengths);
    }

    const std::vector< shortcut >& shortcuts() const { return m_shortcuts; }

    // Calls visit(vertex of the caller's graph, index of its shortcut, by how
    // much its own chain is longer than that).
    template < class Visit >
    void for_each_inner_vertex(Visit visit) const
    {
        for (std::size_t v = 0; v < m_chain_of.size(); ++v)
            if (m_chain_of[v] != no_vertex
                && m_fates[m_chain_of[v]].shortcut != no_vertex)
                visit(m_graph.origins[v], m_fates[m_chain_of[v]].shortcut,
                    m_fates[m_chain_of[v]].surplus);
    }

    // Calls visit(vertex of the caller's graph, length) for the cycles that the
    // smaller graph lacks: one chain, or two parallel ones.
    template < class Visit >
    void for_each_lost_cycle(Visit visit) const
    {
        for (const auto& end : m_lost_at_ends)
            visit(end.first, end.second);
        for (std::size_t v = 0;
             !m_lost_at_ends.empty() && v < m_chain_of.size(); ++v)
            if (m_chain_of[v] != no_vertex && m_fates[m_chain_of[v]].closes)
                visit(m_graph.origins[v], m_fates[m_chain_of[v]].lost_cycle);
    }

    // Puts the inner vertices back into a cycle of the smaller graph.
    void expand(cycle< Length >& found) const
    {
        if (m_shortcuts.empty())
            return;
        buffer< vertex_id > whole;
        for (std::size_t i = 0; i < found.vertices.size(); ++i)
        {
            const vertex_id from = found.vertices[i];
            const vertex_id to
                = found.vertices[(i + 1) % found.vertices.size()];
            whole.push_back(from);
            const auto start = static_cast< std::ptrdiff_t >(whole.size());
            if (append_inner(from, to, whole) || m_directed)
                continue;
            append_inner(to, from, whole);
            std::reverse(whole.begin() + start, whole.end());
        }
        found.vertices.swap(whole);
    }

private:
    static bool is_worthwhile(const compact_graph< Length >& g,
        const buffer< std::uint8_t >& plain, work_pool& pool)
    {
        const auto others = static_cast< std::size_t >(
            std::count(plain.begin(), plain.end(), 0));
        // A quarter of the vertices must go.
        if (!g.has_equal_lengths())
            return 4 * others < 3 * plain.size();
        // Equal lengths are lost, and with them a faster search. So nine in ten
        // vertices must go, and two in three edges of the others start a chain.
        if (10 * others >= plain.size())
            return false;
        std::size_t arcs = 0;
        std::size_t chains = 0;
        step_counter steps(pool);
        for (vertex_id v = 0; v < g.vertex_count(); ++v)
        {
            steps.add(1 + g.degree(v));
            for (arc_id arc = g.begin(v); !plain[v] && arc < g.end(v);
                 ++arc, ++arcs)
                chains += plain[g.targets[arc]];
        }
        return 3 * chains >= 2 * arcs;
    }

    // A way between two vertices that are not inner.
    struct parallel
    {
        bool operator<(const parallel& other) const
        {
            return std::tie(head, length, walk)
                < std::tie(other.head, other.length, other.walk);
        }

        vertex_id head;
        Length length;
        // no_vertex for a plain edge.
        vertex_id walk;
    };

    void contract(const buffer< std::uint8_t >& is_inner, work_pool& pool)
    {
        chain_walk< Length > walk(m_graph, m_directed, is_inner, pool);
        const std::vector< chain< Length > >& chains = walk.chains;
        m_fates.resize(chains.size());
        std::vector< parallel > ways;
        step_counter steps(pool);
        for (vertex_id id = 0; id < chains.size();)
        {
            const vertex_id tail = chains[id].tail;
            ways.clear();
            for (arc_id arc = m_graph.begin(tail); arc < m_graph.end(tail);
                 ++arc)
                if (!is_inner[m_graph.targets[arc]])
                    ways.push_back({ m_graph.targets[arc], m_graph.length(arc),
                        no_vertex });
            for (; id < chains.size() && chains[id].tail == tail; ++id)
                if (m_directed
                    || std::tie(tail, chains[id].first)
                        < std::tie(chains[id].head, chains[id].last))
                    ways.push_back({ chains[id].head, chains[id].length, id });
            steps.add(ways.size());
            std::sort(ways.begin(), ways.end());
            for (std::size_t first = 0, last = 0; first < ways.size();
                 first = last)
            {
                while (
                    last < ways.size() && ways[last].head == ways[first].head)
                    ++last;
                if (last - first > 1 || ways[first].walk != no_vertex)
                    join(tail, &ways[first], last - first, walk);
            }
        }

        pool.fill(m_chain_of, m_graph.vertex_count(),
            [&](std::size_t v)
            {
                return walk.owners[v] == no_vertex
                    ? no_vertex
                    : walk.name_of(walk.owners[v]);
            });
    }

    // Takes all the ways to one head, lightest first.
    void join(vertex_id tail, const parallel* ways, std::size_t count,
        const chain_walk< Length >& walk)
    {
        const vertex_id head = ways[0].head;
        const bool closes = tail == head || (!m_directed && count > 1);
        const auto lost_cycle = [&](std::size_t i)
        {
            return tail == head || !closes ? ways[i].length
                                           : girth_detail::add(ways[i].length,
                                               ways[i == 0 ? 1 : 0].length);
        };
        if (closes)
            for (const vertex_id end : { tail, head })
                m_lost_at_ends.emplace_back(
                    m_graph.origins[end], lost_cycle(0));
        const vertex_id id = tail == head
            ? no_vertex
            : static_cast< vertex_id >(m_shortcuts.size());
        for (std::size_t i = 0; i < count; ++i)
            if (ways[i].walk != no_vertex)
                m_fates[walk.name_of(ways[i].walk)] = { id, closes,
                    girth_detail::excess(ways[i].length, ways[0].length),
                    lost_cycle(i) };
        if (tail == head)
            return;
        m_shortcuts.push_back(
            { m_graph.origins[tail], m_graph.origins[head], ways[0].length });
        m_routes.push_back({ tail,
            ways[0].walk == no_vertex ? head : walk.chains[ways[0].walk].first,
            head });
    }

    compact_graph< Length > smaller_graph(work_pool& pool) const
    {
        buffer< vertex_id > kept;
        buffer< vertex_id > renamed(m_graph.vertex_count());
        for (vertex_id v = 0; v < m_graph.vertex_count(); ++v)
        {
            renamed[v] = static_cast< vertex_id >(kept.size());
            if (m_chain_of[v] == no_vertex)
                kept.push_back(v);
        }
        const auto list_arcs = [&](auto add_arc)
        {
            step_counter steps(pool);
            for (const vertex_id v : kept)
            {
                steps.add(1 + m_graph.degree(v));
                for (arc_id arc = m_graph.begin(v); arc < m_graph.end(v); ++arc)
                    if (m_chain_of[m_graph.targets[arc]] == no_vertex)
                        add_arc(renamed[v], renamed[m_graph.targets[arc]],
                            m_graph.length(arc));
            }
            for (std::size_t id = 0; id < m_routes.size(); ++id)
            {
                steps.add(1);
                const vertex_id tail = renamed[m_routes[id].tail];
                const vertex_id head = renamed[m_routes[id].head];
                add_arc(tail, head, m_shortcuts[id].length);
                if (!m_directed)
                    add_arc(head, tail, m_shortcuts[id].length);
            }
        };
        Length longest = m_graph.longest;
        for (const shortcut& edge : m_shortcuts)
            longest = (std::max)(longest, edge.length);
        compact_graph< Length > smaller = girth_detail::empty_rows(
            kept.size(), m_graph.shortest, longest, pool);
        girth_detail::fill_rows(smaller, pool, list_arcs);
        pool.fill(smaller.origins, kept.size(),
            [&](std::size_t id) { return m_graph.origins[kept[id]]; });
        return smaller;
    }

    void index_by_ends()
    {
        for (std::size_t id = 0; id < m_shortcuts.size(); ++id)
            m_by_ends.emplace_back(m_shortcuts[id].tail, m_shortcuts[id].head,
                static_cast< vertex_id >(id));
        std::sort(m_by_ends.begin(), m_by_ends.end());
    }

    // Returns whether a shortcut leads from `tail` to `head`.
    bool append_inner(
        vertex_id tail, vertex_id head, buffer< vertex_id >& out) const
    {
        const auto place = std::lower_bound(
            m_by_ends.begin(), m_by_ends.end(), ends_and_id(tail, head, 0));
        if (place == m_by_ends.end() || std::get< 0 >(*place) != tail
            || std::get< 1 >(*place) != head)
            return false;
        const route& way = m_routes[std::get< 2 >(*place)];
        for (vertex_id from = way.tail, v = way.first; v != way.head;)
        {
            out.push_back(m_graph.origins[v]);
            const arc_id arc = girth_detail::arc_onward(m_graph, from, v);
            from = std::exchange(v, m_graph.targets[arc]);
        }
        return true;
    }

    // A shortcut's way through m_graph.
    struct route
    {
        vertex_id tail;
        vertex_id first;
        vertex_id head;
    };
    // What became of a chain.
    struct fate
    {
        vertex_id shortcut;
        bool closes;
        Length surplus;
        Length lost_cycle;
    };

    using ends_and_id = std::tuple< vertex_id, vertex_id, vertex_id >;

    bool m_directed = false;
    compact_graph< Length > m_graph;
    buffer< vertex_id > m_chain_of;
    std::vector< fate > m_fates;
    std::vector< std::pair< vertex_id, Length > > m_lost_at_ends;
    std::vector< shortcut > m_shortcuts;
    std::vector< route > m_routes;
    std::vector< ends_and_id > m_by_ends;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_CHAIN_CONTRACTION_HPP
