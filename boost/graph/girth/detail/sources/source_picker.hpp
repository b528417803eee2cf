// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_SOURCE_PICKER_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_SOURCE_PICKER_HPP

#include <boost/graph/girth/detail/graph/vertex_classes.hpp>
#include <boost/graph/girth/detail/reduce/core_graph.hpp>
#include <boost/graph/girth/detail/sources/symmetry.hpp>
#include <boost/graph/girth/detail/support/fingerprint.hpp>
#include <boost/integer/common_factor_rt.hpp>

namespace boost
{
namespace girth_detail
{

// Whether each search will ignore the sources that the picker put before it.
enum class source_order
{
    kept,
    changed
};

// A hub is a vertex of greater degree than this. One that is never deleted
// would be crossed by search after search.
inline std::size_t hub_degree(std::size_t arcs, std::size_t vertices)
{
    const std::size_t times_the_mean = 4;
    return times_the_mean * arcs / vertices;
}

// A vertex cover, chosen greedily among the candidates, of the edges whose arcs
// pass counts(rows, v, arc). For an undirected graph, pass the same rows twice.
template < class Length, class Counts >
buffer< vertex_id > greedy_cover(const compact_graph< Length >& forward,
    const compact_graph< Length >& backward, buffer< vertex_id > candidates,
    work_pool& pool, Counts counts)
{
    const auto for_each_arc_at = [&](vertex_id v, auto visit)
    {
        for (const auto* g : { &forward, &backward })
        {
            for (arc_id arc = g->begin(v), last = g->end(v); arc < last; ++arc)
                visit(g->targets[arc], counts(*g, v, arc) ? 1U : 0U);
            if (g == &backward)
                return;
        }
    };
    buffer< vertex_id > open(forward.vertex_count(), 0);
    pool.for_each_index(candidates.size(), forward.size(),
        [&](std::size_t i, std::size_t /*worker*/)
        {
            vertex_id edges = 0;
            for_each_arc_at(
                candidates[i], [&](vertex_id, unsigned one) { edges += one; });
            open[candidates[i]] = edges;
        });
    candidates.erase(std::remove_if(candidates.begin(), candidates.end(),
                         [&](vertex_id v) { return open[v] == 0; }),
        candidates.end());
    girth_detail::sort_by_falling(
        candidates, pool, [&](vertex_id v) { return open[v]; });

    buffer< vertex_id > chosen;
    step_counter steps(pool);
    for (const vertex_id v : candidates)
        if (open[v] != 0)
        {
            steps.add(forward.degree(v));
            chosen.push_back(v);
            for_each_arc_at(
                v, [&](vertex_id w, unsigned one) { open[w] -= one; });
        }
    return chosen;
}

// Picks a small feedback vertex set of a core graph.
template < class Length >
class source_picker
{
public:
    source_picker(const compact_graph< Length >& g, bool directed,
        source_order order, work_pool& pool,
        const buffer< vertex_id >& symmetry = {})
        : bipartite(g.vertex_count(), false)
        , m_graph(g)
        , m_directed(directed)
        , m_steps(pool)
    {
        sources.reserve(m_graph.vertex_count());
        if (m_directed)
            pick_by_period(pool);
        else
            pick_by_colour(order, pool);
        girth_detail::sort_by_falling(
            sources, pool, [&](vertex_id v) { return g.degree(v); });
        if (m_has_mended)
            girth_detail::sort_by_falling(sources, pool,
                [&](vertex_id v) { return std::size_t(bipartite[v] ? 0 : 1); });
        if (!symmetry.empty())
            m_follows = orbits(g, symmetry).complete(sources);
    }

    // An earlier source of its orbit stands for the one of this index.
    bool follows(std::size_t index) const
    {
        return !m_follows.empty() && m_follows[index] != 0;
    }

    buffer< vertex_id > sources;
    // By vertex: whether a search from it sees an undirected, bipartite graph.
    std::vector< bool > bipartite;
    // The number of edges of every cycle is a multiple of this,
    vertex_id period = 0;
    // and is no less than this.
    vertex_id fewest_edges = no_vertex;

private:
    // More would cost more to search than being bipartite saves.
    static constexpr std::size_t one_colourless_in = 8;

    struct component
    {
        const buffer< vertex_id >& members;
        std::size_t forks;
        std::size_t arcs;
    };

    bool is_fork(vertex_id v) const
    {
        return m_graph.degree(v) > (m_directed ? 1U : 2U);
    }

    component survey(const buffer< vertex_id >& members, vertex_id its_period)
    {
        period = integer::gcd(period, its_period);
        const vertex_id least = m_directed ? 2 : 3;
        fewest_edges = (std::min)(
            fewest_edges, (least + its_period - 1) / its_period * its_period);
        component part { members, 0, 0 };
        for (const vertex_id v : members)
        {
            m_steps.add(1);
            part.forks += is_fork(v) ? 1 : 0;
            part.arcs += m_graph.degree(v);
            bipartite[v] = !m_directed && its_period == 2;
        }
        return part;
    }

    void pick_by_period(work_pool& pool)
    {
        periodic_classes classes;
        classes.run(m_graph, pool,
            [&](const buffer< vertex_id >& members, vertex_id its_period)
            {
                if (members.size() > 1)
                    this->pick_from(this->survey(members, its_period),
                        its_period,
                        [&](vertex_id v) { return classes.class_of(v); });
            });
    }

    void pick_by_colour(source_order order, work_pool& pool)
    {
        two_colouring colours;
        colours.run(m_graph, pool,
            [&](const buffer< vertex_id >& members, std::size_t clashes)
            {
                if (members.size() == 1)
                    return;
                const component part
                    = this->survey(members, clashes == 0 ? 2 : 1);
                if (clashes == 0)
                    this->pick_from(
                        part, 2, [&](vertex_id v) { return colours.side(v); });
                else if (order == source_order::kept
                    && this->looks_nearly_bipartite(part, clashes)
                    && colours.mend(m_graph, members,
                        members.size() / one_colourless_in, m_steps))
                    this->pick_from_mended(part, colours);
                else
                    this->pick_from(part, 1, [](vertex_id) { return 0U; });
            });
    }

    // Being bipartite spares a search its last level, which in a sparser graph
    // is worth too little to look for.
    static bool looks_nearly_bipartite(
        const component& part, std::size_t clashes)
    {
        const double least_mean_degree = 2.5;
        const std::size_t one_clash_in = 3;
        return double(part.arcs)
            >= least_mean_degree * double(part.members.size())
            && one_clash_in * clashes <= part.arcs;
    }

    // The colourless vertices meet every odd cycle. They go first, with the
    // hubs, and leave a bipartite graph to the others.
    void pick_from_mended(const component& part, const two_colouring& colours)
    {
        m_has_mended = true;
        const std::size_t first = sources.size();
        pick_from(part, 2,
            [&](vertex_id v)
            { return colours.has_side(v) ? colours.side(v) : 0U; });
        sources.erase(std::remove_if(sources.begin() + first, sources.end(),
                          [&](vertex_id v) { return !colours.has_side(v); }),
            sources.end());
        const std::size_t widest
            = girth_detail::hub_degree(part.arcs, part.members.size());
        for (const vertex_id v : part.members)
        {
            m_steps.add(1);
            bipartite[v] = colours.has_side(v) && m_graph.degree(v) <= widest;
            if (!colours.has_side(v))
                sources.push_back(v);
        }
    }

    // A component without a fork is one cycle. In any other, every cycle has a
    // fork, and meets each class of the period as well.
    void pick_from(const component& part, vertex_id classes,
        function_ref< vertex_id(vertex_id) > class_of)
    {
        if (part.forks == 0)
            return sources.push_back(part.members[0]);

        m_class_sizes.assign(classes, 0);
        for (const vertex_id v : part.members)
        {
            m_steps.add(1);
            ++m_class_sizes[class_of(v)];
        }
        const auto fewest
            = std::min_element(m_class_sizes.begin(), m_class_sizes.end());
        const auto smallest
            = static_cast< vertex_id >(fewest - m_class_sizes.begin());
        const bool by_class = *fewest < part.forks;
        const std::size_t widest
            = girth_detail::hub_degree(part.arcs, part.members.size());
        for (const vertex_id v : part.members)
        {
            m_steps.add(1);
            if (by_class ? class_of(v) == smallest || m_graph.degree(v) > widest
                         : is_fork(v))
                sources.push_back(v);
        }
    }

    const compact_graph< Length >& m_graph;
    bool m_directed;
    bool m_has_mended = false;
    buffer< vertex_id > m_follows;
    buffer< vertex_id > m_class_sizes;
    step_counter m_steps;
};

// Whether a search of so many steps from every vertex takes far longer than to
// look for a better way.
template < class Length >
bool dwarfs_a_pass(std::size_t steps_each, const compact_graph< Length >& g)
{
    const std::uint64_t passes = 64;
    return std::uint64_t(steps_each) * g.vertex_count() > passes * g.size();
}

// Tries to replace the sources of a directed core by a feedback vertex set of
// less than half their number. It spends a small share of what their searches,
// of about `steps_each`, would take, and returns whether it succeeded.
//
// A random walk keeps coming back to the vertices that many cycles must pass,
// such as the ends of the few arcs that run against a dependency order. Each is
// deleted as it shows, until nothing is left.
template < class Length >
bool find_fewer_sources(const core_graph< Length >& core,
    buffer< vertex_id >& sources, std::size_t steps_each, work_pool& pool)
{
    const std::size_t share = 64;
    const std::uint8_t visits_to_show = 8;
    const compact_graph< Length >& g = core.forward;
    const std::uint64_t budget
        = std::uint64_t(steps_each) * sources.size() / share;
    if (!core.directed || budget < g.size())
        return false;

    peeling< Length > left(g, core.backward(), pool);
    for (vertex_id v = 0; v < g.vertex_count(); ++v)
        if (g.degree(v) == 0)
            left.erase(v);
    buffer< std::uint8_t > visits(g.vertex_count(), 0);
    buffer< vertex_id > visited;
    buffer< vertex_id > chosen;
    step_counter steps(pool);
    for (vertex_id start = 0; start < g.vertex_count();
         start += left.contains(start) ? 0 : 1)
    {
        if (!left.contains(start))
            continue;
        vertex_id v = start;
        while (++visits[v] < visits_to_show)
        {
            if (visits[v] == 1)
                visited.push_back(v);
            const vertex_id from = v;
            do
            {
                steps.add(1);
                if (steps.total() > budget)
                    return false;
                v = g.targets[g.begin(from)
                    + girth_detail::scrambled(steps.total()) % g.degree(from)];
            } while (!left.contains(v));
        }
        for (; !visited.empty(); visited.pop_back())
            visits[visited.back()] = 0;
        chosen.push_back(v);
        if (2 * chosen.size() >= sources.size())
            return false;
        left.erased.clear();
        left.erase(v);
        left.peel(0);
    }
    sources.swap(chosen);
    return true;
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_SOURCE_PICKER_HPP
