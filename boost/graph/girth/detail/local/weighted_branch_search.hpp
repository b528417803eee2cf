// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_WEIGHTED_BRANCH_SEARCH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_WEIGHTED_BRANCH_SEARCH_HPP

#include <boost/graph/girth/detail/graph/compact_graph.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>

namespace boost
{
namespace girth_detail
{

// The length of the shortest cycle through a vertex of an undirected graph.
//
// Each edge of the root starts a branch with a radius of its own, and the cycle
// is known once the two least radii add up to it. So the costliest branch is
// left to lag. A branch takes all its arcs up to a threshold at once, as in
// delta-stepping, which needs no heap and lets the cache misses overlap.
template < class Length >
class weighted_branch_search
{
public:
    // Choosing among more branches would take longer than to grow them.
    static constexpr std::size_t most_branches = 64;

    explicit weighted_branch_search(const compact_graph< Length >& g)
        : m_graph(g)
        , m_stamps(g.vertex_count(), 0)
    {
    }

    // Lowers `best` to that length. Returns false if it gave up, since the
    // lengths do not suit its thresholds.
    bool run(vertex_id root, Length& best, step_counter& steps)
    {
        m_best = best;
        start(root, steps);
        while (m_alive.size() > 1)
        {
            // The two least radii go first.
            std::partial_sort(m_alive.begin(), m_alive.begin() + 2,
                m_alive.end(),
                [](const branch* a, const branch* b)
                { return a->radius < b->radius; });
            if (!(girth_detail::add(m_alive[0]->radius, m_alive[1]->radius)
                    < m_best))
            {
                scan_gaps(steps);
                break;
            }
            std::size_t arcs = 0;
            for (const branch* each : m_alive)
                arcs += each->arcs;
            const std::size_t chosen = 2 * m_alive[0]->arcs > arcs ? 1 : 0;
            if (!advance(*m_alive[chosen], m_alive[1 - chosen]->radius, steps))
                return false;
            if (m_alive[chosen]->tips.empty())
                m_alive.erase(m_alive.begin() + chosen);
        }
        best = m_best;
        return true;
    }

private:
    static constexpr std::size_t steps_for_a_node = 4;

    struct node
    {
        Length distance;
        // Of the branch that it took the vertex from, or else too long to
        // matter.
        Length rival;
        vertex_id vertex;
        vertex_id branch;
    };

    // A node that has arcs left. The key is the distance after the next one.
    struct tip
    {
        Length key;
        Length distance;
        arc_id next;
        arc_id last;
    };

    struct branch
    {
        vertex_id id;
        std::vector< tip > tips;
        // The least key, and the arcs of all tips.
        Length radius;
        std::size_t arcs;
    };

    void start(vertex_id root, step_counter& steps)
    {
        m_first_stamp += static_cast< std::uint32_t >(m_nodes.size());
        if (m_first_stamp > max_vertices)
        {
            std::fill(m_stamps.begin(), m_stamps.end(), 0);
            m_first_stamp = 1;
        }
        m_nodes.clear();
        m_alive.clear();
        m_branches.resize((std::max)(m_branches.size(), m_graph.degree(root)));
        add_node({ Length(0), m_best, root, no_vertex });
        for (arc_id arc = m_graph.begin(root); arc < m_graph.end(root); ++arc)
            add_node({ m_graph.length(arc), m_best, m_graph.targets[arc],
                static_cast< vertex_id >(arc - m_graph.begin(root)) });
        for (vertex_id id = 0; id < m_graph.degree(root); ++id)
        {
            branch& started = m_branches[id];
            started.id = id;
            started.tips.assign(1, tip_of(m_nodes[id + 1]));
            survey(started);
            m_alive.push_back(&started);
        }
        m_tips_passed = 0;
        steps.add(steps_for_a_node * m_nodes.size());
    }

    void add_node(const node& end)
    {
        m_stamps[end.vertex]
            = m_first_stamp + static_cast< std::uint32_t >(m_nodes.size());
        m_nodes.push_back(end);
        girth_detail::prefetch(&m_graph.offsets[end.vertex]);
    }

    tip tip_of(const node& end) const
    {
        const arc_id first = m_graph.begin(end.vertex);
        return { girth_detail::add(end.distance, m_graph.length(first)),
            end.distance, first, m_graph.end(end.vertex) };
    }

    static void survey(branch& grown)
    {
        grown.arcs = 0;
        for (const tip& end : grown.tips)
        {
            if (grown.arcs == 0 || end.key < grown.radius)
                grown.radius = end.key;
            grown.arcs += end.last - end.next;
        }
    }

    // About a quarter of the tips lie below the least of three. Close lengths
    // form levels, and those are taken whole.
    Length threshold_for(const branch& grown) const
    {
        const std::size_t last = grown.tips.size() - 1;
        const Length sampled = (std::min)({ grown.tips[0].key,
            grown.tips[last / 2].key, grown.tips[last].key });
        return (std::max)(sampled,
            girth_detail::add(
                grown.radius, Length(m_graph.shortest / Length(2))));
    }

    // No other branch has a radius below `others`.
    bool advance(branch& grown, const Length& others, step_counter& steps)
    {
        // Beyond this, a step is out of all proportion to the search so far.
        const std::size_t slack = 16;
        const std::size_t most_work = slack * (m_nodes.size() + slack);
        const Length threshold = threshold_for(grown);
        m_tips_passed += grown.tips.size();
        const auto due = std::partition(grown.tips.begin(), grown.tips.end(),
            [&](const tip& end) { return threshold < end.key; });
        m_due.assign(due, grown.tips.end());
        grown.tips.erase(due, grown.tips.end());
        for (std::size_t work = 0; !m_due.empty();)
        {
            work += m_due.size();
            if (work > most_work || m_tips_passed > most_work
                || m_nodes.size() > max_vertices / 2)
                return false;
            const std::size_t first_new = m_nodes.size();
            for (tip& end : m_due)
                if (take_arcs(end, grown.id, threshold, others, steps))
                    grown.tips.push_back(end);
            m_due.clear();
            for (std::size_t id = first_new; id < m_nodes.size(); ++id)
                m_graph.prefetch_first_arc(m_nodes[id].vertex);
            for (std::size_t id = first_new; id < m_nodes.size(); ++id)
            {
                const tip end = tip_of(m_nodes[id]);
                (threshold < end.key ? grown.tips : m_due).push_back(end);
            }
            steps.add(steps_for_a_node * (m_nodes.size() - first_new));
        }
        survey(grown);
        return true;
    }

    // Returns whether the tip has arcs left.
    bool take_arcs(tip& end, vertex_id own, const Length& threshold,
        const Length& others, step_counter& steps)
    {
        const arc_id first = end.next;
        do
        {
            node step { end.key, m_best, m_graph.targets[end.next], own };
            // A shorter cycle that went on from here would have been met.
            if (meet(step) && girth_detail::add(end.key, others) < m_best)
                add_node(step);
            if (++end.next == end.last)
                break;
            end.key = girth_detail::add(end.distance, m_graph.length(end.next));
        } while (!(threshold < end.key));
        steps.add(end.next - first);
        return end.next != end.last;
    }

    // Returns whether this is the shortest way to its vertex so far. Under one
    // threshold a branch may shorten its own way, and then meets its rival
    // anew.
    bool meet(node& step)
    {
        const std::uint32_t stamp = m_stamps[step.vertex];
        if (stamp <= m_first_stamp)
            return stamp != m_first_stamp;
        const node& other = m_nodes[stamp - m_first_stamp];
        step.rival = other.branch != step.branch ? other.distance : other.rival;
        m_best
            = (std::min)(m_best, girth_detail::add(step.distance, step.rival));
        return step.distance < other.distance;
    }

    // A shorter cycle has one edge left that neither of its branches has taken.
    void scan_gaps(step_counter& steps)
    {
        std::sort(m_alive.begin(), m_alive.end(),
            [](const branch* a, const branch* b)
            { return a->arcs != b->arcs ? a->arcs > b->arcs : a->id < b->id; });
        Length nearest = m_best;
        for (const branch* each : m_alive)
        {
            for (const tip& end : each->tips)
                for (arc_id arc = end.next; arc < end.last; ++arc)
                {
                    const Length key
                        = girth_detail::add(end.distance, m_graph.length(arc));
                    if (!(girth_detail::add(key, nearest) < m_best))
                        break;
                    steps.add(1);
                    node step { key, m_best, m_graph.targets[arc], each->id };
                    meet(step);
                }
            for (const tip& end : each->tips)
                nearest = (std::min)(nearest, end.distance);
        }
    }

    const compact_graph< Length >& m_graph;
    // A vertex's node plus m_first_stamp. Those of earlier searches are lower.
    buffer< std::uint32_t > m_stamps;
    std::uint32_t m_first_stamp = 1;
    std::vector< node > m_nodes;
    std::vector< branch > m_branches;
    std::vector< branch* > m_alive;
    std::vector< tip > m_due;
    std::size_t m_tips_passed = 0;
    Length m_best {};
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_WEIGHTED_BRANCH_SEARCH_HPP
