// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_ODD_SOURCES_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_ODD_SOURCES_HPP

#include <boost/graph/girth/detail/odd/marked_graph.hpp>
#include <boost/graph/girth/detail/sources/source_picker.hpp>

namespace boost
{
namespace girth_detail
{

// Gives each of the vertices a sum of marks, so that most edges cancel with
// their ends. A tree that takes one stray edge across a mesh puts all beyond it
// out of step. So here a vertex on which two neighbours agree goes first.
template < class Length >
std::vector< mark_bits > voted_sums(const compact_graph< Length >& g,
    const buffer< vertex_id >& vertices, step_counter& steps)
{
    enum class stage : std::uint8_t
    {
        unseen,
        proposed,
        agreed,
        done
    };
    std::vector< mark_bits > sums(g.vertex_count(), 0);
    std::vector< stage > stages(g.vertex_count(), stage::unseen);
    buffer< vertex_id > agreed;
    // The latest first, which keeps the growth in one place.
    buffer< vertex_id > proposed(vertices.begin(), vertices.end());
    while (!agreed.empty() || !proposed.empty())
    {
        buffer< vertex_id >& waiting = agreed.empty() ? proposed : agreed;
        const vertex_id v = waiting.back();
        waiting.pop_back();
        steps.add(1);
        if (stages[v] == stage::done)
            continue;
        stages[v] = stage::done;
        steps.add(g.degree(v));
        for (arc_id arc = g.begin(v); arc < g.end(v); ++arc)
        {
            const vertex_id w = g.targets[arc];
            if (stages[w] >= stage::agreed)
                continue;
            const mark_bits vote = sums[v] ^ g.mark(arc);
            if (stages[w] == stage::unseen)
            {
                stages[w] = stage::proposed;
                proposed.push_back(w);
            }
            else if (vote == sums[w])
            {
                stages[w] = stage::agreed;
                agreed.push_back(w);
            }
            sums[w] = vote;
        }
    }
    return sums;
}

// Picks a small set of vertices that meets every marked cycle: none, in linear
// time, if there is no such cycle.
//
// A spanning tree gives each vertex the XOR of the marks on its path from the
// root. A marked cycle has an edge whose mark does not cancel with those of its
// ends, as it has one with a mark, so a cover of either kind of edge will do.
template < class Length >
class odd_sources
{
public:
    odd_sources(const core_graph< Length >& g, work_pool& pool)
        : m_graph(g)
        , m_arcs(g.forward)
        , m_pool(pool)
        , m_steps(pool)
    {
        find_unbalanced();
        if (m_unbalanced.empty())
            return;
        vertices = cover_uncancelled();
        if (!g.forward.marks.empty())
        {
            buffer< vertex_id > other
                = cover([](const auto& rows, vertex_id, arc_id arc)
                    { return rows.mark(arc) != 0; });
            if (other.size() < vertices.size())
                vertices.swap(other);
        }
        use_shape();
        rank_with_hubs();
    }

    // One more try, for searches that turn out to take about so many steps
    // each. Returns whether the sources have changed.
    bool reduce(std::size_t steps_each)
    {
        const bool is_better = girth_detail::find_fewer_sources(
                                   m_graph, vertices, steps_each, m_pool)
            || straighten_cut();
        if (is_better)
            rank_with_hubs();
        girth_detail::release(m_unbalanced);
        return is_better;
    }

    // Hubs first.
    buffer< vertex_id > vertices;
    // By vertex: its place among them, or no_vertex. A search ignores the
    // sources before its own.
    buffer< vertex_id > ranks;
    // By vertex: whether its component is undirected and bipartite.
    std::vector< bool > bipartite;
    // No marked cycle has fewer.
    std::size_t fewest_edges = 2;

private:
    // On a mesh, the edges that do not cancel lie along a ragged cut.
    bool straighten_cut()
    {
        const std::size_t one_source_in = 8;
        if (one_source_in * vertices.size() > m_unbalanced.size())
            return false;
        m_sums
            = girth_detail::voted_sums(m_graph.forward, m_unbalanced, m_steps);
        buffer< vertex_id > other = cover_uncancelled();
        if (2 * other.size() >= vertices.size())
            return false;
        vertices.swap(other);
        return true;
    }

    // Lists the vertices of the components that have a marked cycle.
    void find_unbalanced()
    {
        m_sums.assign(m_arcs.vertex_count(), 0);
        std::vector< bool > seen(m_arcs.vertex_count(), false);
        for (vertex_id root = 0; root < m_arcs.vertex_count(); ++root)
        {
            if (seen[root])
                continue;
            const std::size_t first = m_unbalanced.size();
            m_unbalanced.push_back(root);
            seen[root] = true;
            mark_bits left_over = 0;
            girth_detail::for_each_queued_arc(m_arcs, m_unbalanced, first,
                m_steps,
                [&](vertex_id v, arc_id arc)
                {
                    const vertex_id w = m_arcs.targets[arc];
                    const mark_bits sum = m_sums[v] ^ m_arcs.mark(arc);
                    if (!seen[w])
                    {
                        seen[w] = true;
                        m_sums[w] = sum;
                        m_unbalanced.push_back(w);
                    }
                    left_over |= sum ^ m_sums[w];
                });
            if (left_over == 0)
                m_unbalanced.resize(first);
        }
    }

    template < class Counts >
    buffer< vertex_id > cover(Counts counts) const
    {
        return girth_detail::greedy_cover(
            m_arcs, m_graph.backward(), m_unbalanced, m_pool, counts);
    }

    // Uses up the sums.
    buffer< vertex_id > cover_uncancelled()
    {
        std::vector< mark_bits > sums;
        sums.swap(m_sums);
        return cover([&](const auto& rows, vertex_id v, arc_id arc)
            { return (sums[v] ^ rows.mark(arc)) != sums[rows.targets[arc]]; });
    }

    // What the girth's search knows of all cycles holds of the marked ones.
    void use_shape()
    {
        source_picker< Length > picked(
            m_arcs, m_graph.directed, source_order::changed, m_pool);
        bipartite = std::move(picked.bipartite);
        // In an undirected graph it takes no account of parallel edges.
        if (m_graph.directed)
            fewest_edges = picked.fewest_edges;
        if (m_graph.forward.marks.empty())
            fewest_edges |= 1;

        std::vector< bool > is_unbalanced(m_arcs.vertex_count(), false);
        for (const vertex_id v : m_unbalanced)
            is_unbalanced[v] = true;
        buffer< vertex_id >& other = picked.sources;
        other.erase(std::remove_if(other.begin(), other.end(),
                        [&](vertex_id v) { return !is_unbalanced[v]; }),
            other.end());
        if (other.size() < vertices.size())
            vertices.swap(other);
    }

    void rank_with_hubs()
    {
        ranks.assign(m_arcs.vertex_count(), no_vertex);
        for (const vertex_id v : vertices)
            ranks[v] = 0;
        const std::size_t widest
            = girth_detail::hub_degree(m_arcs.arc_count(), m_unbalanced.size());
        buffer< vertex_id > hubs;
        for (const vertex_id v : m_unbalanced)
            if (ranks[v] == no_vertex && m_arcs.degree(v) > widest)
                hubs.push_back(v);
        if (hubs.size() < vertices.size())
            vertices.insert(vertices.end(), hubs.begin(), hubs.end());
        girth_detail::sort_by_falling(
            vertices, m_pool, [&](vertex_id v) { return m_arcs.degree(v); });
        for (vertex_id place = 0; place < vertices.size(); ++place)
            ranks[vertices[place]] = place;
    }

    const core_graph< Length >& m_graph;
    const compact_graph< Length >& m_arcs;
    work_pool& m_pool;
    step_counter m_steps;
    std::vector< mark_bits > m_sums;
    buffer< vertex_id > m_unbalanced;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_ODD_SOURCES_HPP
