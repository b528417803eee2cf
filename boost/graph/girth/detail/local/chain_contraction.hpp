// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CHAIN_CONTRACTION_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CHAIN_CONTRACTION_HPP

#include <boost/graph/girth/detail/graph/build_rows.hpp>
#include <boost/graph/girth/detail/graph/compact_graph.hpp>
#include <boost/graph/girth/detail/local/chain_walk.hpp>
#include <boost/graph/girth/detail/state/observer.hpp>
#include <boost/graph/girth/detail/support/buffer.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <utility>
#include <vector>

namespace boost
{
namespace girth_detail
{

// Replaces each chain of a simple graph by one edge. Its inner vertices lie on
// the same cycles as that edge.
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

    // Leaves the smaller graph in `rows`, if that will speed up the searches.
    // It is simple too.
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
        for (std::size_t v = 0; v < is_inner.size(); v += 1024)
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

    // Calls visit(vertex of the caller's graph, index of its shortcut).
    template < class Visit >
    void for_each_inner_vertex(Visit visit) const
    {
        for (std::size_t v = 0; v < m_shortcut_of.size(); ++v)
            if (m_shortcut_of[v] != no_vertex)
                visit(m_graph.origins[v], m_shortcut_of[v]);
    }

    // Puts the inner vertices back into a cycle of the smaller graph.
    void expand(cycle< Length >& found) const
    {
        if (m_shortcuts.empty())
            return;
        std::vector< vertex_id > whole;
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
        if (!g.has_equal_lengths())
            return 4 * others < 3 * plain.size();
        // Equal lengths are lost, and with them a search that needs no heap. So
        // chains must be long, and be the rule.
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

    void contract(const buffer< std::uint8_t >& is_inner, work_pool& pool)
    {
        chain_walk< Length > walk(m_graph, m_directed, is_inner, pool);
        const std::vector< bool > clashes = find_clashes(walk.chains, pool);
        const auto chosen_walk = [&](std::size_t id)
        {
            return walk.owners[(std::min)(
                walk.chains[id].first, walk.chains[id].last)];
        };
        std::vector< vertex_id > shortcut_of_walk(
            walk.chains.size(), no_vertex);
        std::vector< vertex_id > kept;
        step_counter steps(pool);
        for (std::size_t id = 0; id < walk.chains.size(); ++id)
        {
            steps.add(1);
            if (chosen_walk(id) == id)
                shortcut_of_walk[id]
                    = add_shortcut(walk.chains[id], clashes[id], kept);
        }
        for (std::size_t id = 0; id < walk.chains.size(); ++id)
            shortcut_of_walk[id] = shortcut_of_walk[chosen_walk(id)];
        m_shortcut_of = std::move(walk.owners);
        girth_detail::for_each_row(m_graph, pool,
            [&](vertex_id v, std::size_t /*worker*/)
            {
                if (m_shortcut_of[v] != no_vertex)
                    m_shortcut_of[v] = shortcut_of_walk[m_shortcut_of[v]];
            });
        for (const vertex_id v : kept)
            m_shortcut_of[v] = no_vertex;
    }

    // The chains that would become a loop, or run beside another edge.
    std::vector< bool > find_clashes(
        const std::vector< chain< Length > >& chains, work_pool& pool) const
    {
        std::vector< bool > clashes(chains.size());
        std::vector< vertex_id > heads;
        step_counter steps(pool);
        for (std::size_t first = 0, last = 0; first < chains.size();
             first = last)
        {
            const vertex_id tail = chains[first].tail;
            heads.assign(m_graph.targets.begin() + m_graph.begin(tail),
                m_graph.targets.begin() + m_graph.end(tail));
            heads.push_back(tail);
            for (; last < chains.size() && chains[last].tail == tail; ++last)
                heads.push_back(chains[last].head);
            steps.add(heads.size());
            std::sort(heads.begin(), heads.end());
            for (std::size_t id = first; id < last; ++id)
            {
                const auto same = std::equal_range(
                    heads.begin(), heads.end(), chains[id].head);
                clashes[id] = same.second - same.first > 1;
            }
        }
        return clashes;
    }

    // A chain that clashes keeps its first and last inner vertices.
    vertex_id add_shortcut(
        chain< Length > path, bool clashes, std::vector< vertex_id >& kept)
    {
        if (clashes)
        {
            kept.push_back(path.first);
            kept.push_back(path.last);
            const vertex_id second = m_graph.targets[girth_detail::arc_onward(
                m_graph, path.tail, path.first)];
            if (path.first == path.last || second == path.last)
                return no_vertex;
            path = { path.first, path.last, second, no_vertex,
                path.inner_length, Length(0) };
        }
        m_shortcuts.push_back({ m_graph.origins[path.tail],
            m_graph.origins[path.head], path.length });
        m_routes.push_back({ path.tail, path.first, path.head });
        return static_cast< vertex_id >(m_shortcuts.size() - 1);
    }

    compact_graph< Length > smaller_graph(work_pool& pool) const
    {
        buffer< vertex_id > kept;
        buffer< vertex_id > renamed(m_graph.vertex_count());
        for (vertex_id v = 0; v < m_graph.vertex_count(); ++v)
        {
            renamed[v] = static_cast< vertex_id >(kept.size());
            if (m_shortcut_of[v] == no_vertex)
                kept.push_back(v);
        }
        const auto list_arcs = [&](auto add_arc)
        {
            step_counter steps(pool);
            for (const vertex_id v : kept)
            {
                steps.add(1 + m_graph.degree(v));
                for (arc_id arc = m_graph.begin(v); arc < m_graph.end(v); ++arc)
                    if (m_shortcut_of[m_graph.targets[arc]] == no_vertex)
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
        compact_graph< Length > smaller = girth_detail::build_rows(kept.size(),
            m_routes.size(), m_graph.shortest, longest, pool, list_arcs);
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
        vertex_id tail, vertex_id head, std::vector< vertex_id >& out) const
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
    using ends_and_id = std::tuple< vertex_id, vertex_id, vertex_id >;

    bool m_directed;
    compact_graph< Length > m_graph;
    buffer< vertex_id > m_shortcut_of;
    std::vector< shortcut > m_shortcuts;
    std::vector< route > m_routes;
    std::vector< ends_and_id > m_by_ends;
};

} // namespace girth_detail
} // namespace boost

#endif
