// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_BRANCH_SEARCH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_BRANCH_SEARCH_HPP

#include <boost/config.hpp>
#include <boost/graph/girth/detail/cluster_or_cycle/cluster_or_cycle.hpp>
#include <boost/graph/girth/detail/reduce/core_graph.hpp>

namespace boost
{
namespace girth_detail
{

// The shortest cycle through a vertex of a graph with equal lengths.
//
// It joins two branches of the breadth-first tree, so one branch need not be
// expanded. The costliest, which holds the hub if there is one, is left to lag.
// In a directed graph the two branches are the ways out and the ways back.
template < class Length >
class branch_search
{
public:
    explicit branch_search(const core_graph< Length >& core)
        : m_core(core)
        , m_marks(core.forward.vertex_count(), 0)
    {
    }

    // A quick try, in an undirected graph, for a cycle with as few edges as any
    // has. It takes only the first few arcs of each row, and then twice as
    // many, until about `budget` steps are spent. Returns whether it found one.
    bool try_for_girth(vertex_id root, std::size_t girth_edges,
        std::size_t budget, trial< Length >& attempt)
    {
        const std::size_t first_width = 4;
        const std::size_t end = attempt.steps().total() + budget;
        m_fewest = girth_edges;
        for (m_width = first_width; attempt.steps().total() < end; m_width *= 2)
        {
            start(root, attempt.steps());
            while (m_branches.size() > 1 && !is_done()
                && m_depth + m_lagging_depth < girth_edges)
                advance(attempt.steps());
            if (is_done())
            {
                attempt.discover(closed_cycle());
                return true;
            }
            if (m_width >= m_core.forward.vertex_count())
                break;
        }
        return false;
    }

    void run(vertex_id root, bool bipartite, trial< Length >& attempt)
    {
        m_width = max_vertices;
        start(root, attempt.steps());
        Length least(0);
        for (std::size_t counted = 0; m_branches.size() > 1;)
        {
            // Every cycle with fewer edges has been seen.
            m_fewest = m_depth + m_lagging_depth + 1;
            m_fewest += bipartite ? m_fewest % 2 : 0;
            for (; counted < m_fewest; ++counted)
                least = girth_detail::add(least, m_core.forward.shortest);
            if (is_done() || !(least < attempt.bound()))
                break;
            advance(attempt.steps());
        }
        if (m_best.edges != no_edges)
            attempt.discover(closed_cycle());
    }

private:
    // A branch's number, twice, plus the parity of the depth.
    using mark = std::uint32_t;

    enum : std::size_t
    {
        no_edges = ~std::size_t(0)
    };

    struct node
    {
        vertex_id vertex;
        node_id parent;
    };

    struct branch
    {
        const compact_graph< Length >* rows;
        mark own;
        // Its deepest nodes, and the arcs out of them once they are measured.
        node_id first;
        node_id last;
        std::size_t arcs;
    };

    struct meeting
    {
        std::size_t edges;
        node_id from;
        vertex_id to;
        bool runs_backward;
    };

    std::size_t width_of(const compact_graph< Length >& g, vertex_id v) const
    {
        return (std::min)(g.degree(v), m_width);
    }

    bool is_done() const { return m_best.edges <= m_fewest; }

    void start(vertex_id root, step_counter& steps)
    {
        const compact_graph< Length >& g = m_core.forward;
        const auto degree = static_cast< node_id >(width_of(g, root));
        reserve_marks(m_core.directed ? 2 : degree);
        m_size = 0;
        make_room(1 + degree);
        m_nodes[m_size++] = { root, 0 };
        m_branches.clear();
        for (arc_id arc = g.begin(root); arc < g.begin(root) + degree; ++arc)
        {
            const mark own
                = m_first_mark + (m_core.directed ? 0 : 2 * (m_size - 1));
            if (!m_core.directed)
                m_branches.push_back({ &g, own, m_size, m_size + 1, 0 });
            m_marks[g.targets[arc]] = own + 1;
            m_nodes[m_size++] = { g.targets[arc], 0 };
        }
        m_depth = m_lagging_depth = 1;
        if (m_core.directed)
        {
            m_marks[root] = m_first_mark + 2;
            m_branches.push_back({ &g, m_first_mark, 1, m_size, 0 });
            m_branches.push_back({ &m_core.backward(), m_marks[root], 0, 1,
                m_core.backward().degree(root) });
            m_lagging_depth = 0;
        }
        m_best.edges = no_edges;
        steps.add(1 + degree);
    }

    void reserve_marks(std::size_t branches)
    {
        if (2 * branches > ~mark(0) - m_unused_mark)
        {
            std::fill(m_marks.begin(), m_marks.end(), 0);
            m_unused_mark = 2;
        }
        m_first_mark = m_unused_mark;
        m_unused_mark += static_cast< mark >(2 * branches);
    }

    void make_room(std::size_t more)
    {
        if (m_size + more > m_nodes.size())
            m_nodes.resize((m_size + more) / 2 * 3 + 1);
    }

    // Takes the lagging branch, which is the last, or all the others one level
    // further.
    void advance(step_counter& steps)
    {
        const auto lagging = m_branches.end() - 1;
        if (m_depth == m_lagging_depth)
        {
            measure(m_branches.begin(), m_branches.end());
            std::iter_swap(lagging,
                std::max_element(m_branches.begin(), m_branches.end(),
                    [](const branch& a, const branch& b)
                    { return a.arcs < b.arcs; }));
        }
        if (m_depth > m_lagging_depth && !is_lagging_far_costlier())
        {
            expand(*lagging, m_lagging_depth, steps);
            if (++m_lagging_depth < m_depth && !is_done())
                measure(lagging, m_branches.end());
        }
        else
        {
            for (auto it = m_branches.begin(); it != lagging && !is_done();
                 ++it)
                expand(*it, m_depth, steps);
            ++m_depth;
        }
        const auto is_spent = [](const branch& b) { return b.first == b.last; };
        if (is_spent(*lagging))
            m_lagging_depth = m_depth;
        m_branches.erase(
            std::remove_if(m_branches.begin(), m_branches.end(), is_spent),
            m_branches.end());
    }

    bool is_lagging_far_costlier()
    {
        const auto lagging = m_branches.end() - 1;
        std::size_t nodes = 0;
        for (auto it = m_branches.begin(); it != lagging; ++it)
            nodes += it->last - it->first;
        // The first test spares measuring the others, where it cannot pay.
        const std::size_t arcs_for_a_node = 4;
        return lagging->arcs > arcs_for_a_node * nodes
            && lagging->arcs > 2 * measure(m_branches.begin(), lagging);
    }

    template < class Iterator >
    std::size_t measure(Iterator first, Iterator last)
    {
        std::size_t in_all = 0;
        for (; first != last; ++first)
        {
            const compact_graph< Length >& g = *first->rows;
            std::size_t arcs = 0;
            for (node_id id = first->first; id < first->last; ++id)
                arcs += width_of(g, m_nodes[id].vertex);
            in_all += first->arcs = arcs;
        }
        return in_all;
    }

    void expand(branch& grown, std::size_t depth, step_counter& steps)
    {
        const compact_graph< Length >& g = *grown.rows;
        const mark own = grown.own;
        const mark fresh = own + static_cast< mark >((depth + 1) % 2);
        const mark first_mark = m_first_mark;
        mark* const marks = m_marks.data();
        // The edge back to the root is no meeting.
        if (!m_core.directed)
            marks[m_nodes[0].vertex] = own;
        const node_id level_end = grown.last;
        node_id id = std::exchange(grown.first, m_size);
        const node_id lead = 6;
        for (node_id fetched = id; id < level_end && !is_done(); ++id)
        {
            for (; fetched < (std::min)(level_end, id + lead); ++fetched)
                g.prefetch_row(m_nodes[fetched].vertex);
            const vertex_id v = m_nodes[id].vertex;
            const vertex_id* const first = g.targets.data() + g.begin(v);
            const vertex_id* last = first + width_of(g, v);
            make_room(width_of(g, v));
            node* out = m_nodes.data() + m_size;
            for (const vertex_id* at = first; at != last; ++at)
            {
                const vertex_id w = *at;
                const mark seen = marks[w];
                const bool is_new = seen < first_mark;
                marks[w] = is_new ? fresh : seen;
                *out = { w, id };
                out += is_new ? 1 : 0;
                if (BOOST_UNLIKELY(!is_new & (seen - own > 1))
                    && meet(grown, depth, id, w))
                    last = at + 1;
            }
            m_size = static_cast< node_id >(out - m_nodes.data());
            steps.add(1 + static_cast< std::size_t >(last - first));
        }
        grown.last = m_size;
    }

    // Another branch can only be met at its deepest nodes, or at those that it
    // has just been given. Returns whether that settles the search.
    bool meet(
        const branch& grown, std::size_t depth, node_id from, vertex_id to)
    {
        const bool is_lagging = m_marks[to] - m_branches.back().own <= 1;
        const std::size_t other_depth = is_lagging
            ? m_lagging_depth
            : m_depth + (m_depth + m_marks[to]) % 2;
        if (depth + 1 + other_depth < m_best.edges)
            m_best = { depth + 1 + other_depth, from, to,
                grown.rows != &m_core.forward };
        return is_done();
    }

    cycle< Length > closed_cycle() const
    {
        node_id out = m_best.from;
        node_id back = 0;
        while (m_nodes[back].vertex != m_best.to)
            ++back;
        if (m_best.runs_backward)
            std::swap(out, back);

        const buffer< vertex_id >& origins = m_core.forward.origins;
        cycle< Length > found;
        found.vertices.reserve(m_best.edges);
        for (; out != 0; out = m_nodes[out].parent)
            found.vertices.push_back(origins[m_nodes[out].vertex]);
        found.vertices.push_back(origins[m_nodes[0].vertex]);
        std::reverse(found.vertices.begin(), found.vertices.end());
        for (; back != 0; back = m_nodes[back].parent)
            found.vertices.push_back(origins[m_nodes[back].vertex]);
        found.length = girth_detail::times(
            m_core.forward.shortest, static_cast< int >(found.vertices.size()));
        return found;
    }

    const core_graph< Length >& m_core;
    // Those of earlier searches are below m_first_mark.
    buffer< mark > m_marks;
    mark m_first_mark = 0;
    mark m_unused_mark = 2;
    buffer< node > m_nodes;
    node_id m_size = 0;
    std::vector< branch > m_branches;
    std::size_t m_depth = 0;
    std::size_t m_lagging_depth = 0;
    std::size_t m_fewest = 0;
    // The most arcs that are taken of a row.
    std::size_t m_width = 0;
    meeting m_best {};
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_BRANCH_SEARCH_HPP
