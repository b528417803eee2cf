// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_ROOTED_GRAPH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_ROOTED_GRAPH_HPP

#include <boost/graph/girth/detail/reduce/core_graph.hpp>
#include <boost/graph/girth/detail/sources/symmetry.hpp>

#include <functional>

namespace boost
{
namespace girth_detail
{

// A simple graph, numbered so that the least vertex of every wanted cycle is a
// root. Each is found from there, among later vertices. Rows of equal lengths
// are in falling order of target, and others in order of length.
template < class Length >
struct rooted_graph : core_graph< Length >
{
    rooted_graph() = default;

    // `sources` must meet every wanted cycle. If there are none, hubs go first.
    // After each root come the vertices that it leaves on no cycle.
    rooted_graph(const core_graph< Length >& core,
        const buffer< vertex_id >* sources, const orbits& alike,
        work_pool& pool)
    {
        const compact_graph< Length >& g = core.forward;
        peeling< Length > left(g, core.backward(), pool);
        const auto add_roots
            = [&](const buffer< vertex_id >& listed, bool are_wanted)
        {
            for (const vertex_id v : listed)
            {
                const std::size_t first = left.erased.size();
                if (left.contains(v))
                    alike.for_each_member(
                        v, [&](vertex_id member) { left.erase(member); });
                for (std::size_t id = first;
                     are_wanted && id < left.erased.size(); ++id)
                    roots.push_back({ static_cast< vertex_id >(id),
                        static_cast< vertex_id >(
                            id == first ? left.erased.size() - first : 0) });
                left.peel(first);
            }
        };
        if (sources)
            add_roots(*sources, true);
        buffer< vertex_id > all;
        pool.fill(all, g.vertex_count(),
            [](std::size_t v) { return static_cast< vertex_id >(v); });
        girth_detail::sort_by_falling(all, pool,
            [&](vertex_id v)
            { return g.degree(v) + core.backward().degree(v); });
        add_roots(all, !sources);

        has_equal_lengths = !core.empty() && are_equal(g, pool);
        this->directed = core.directed;
        this->forward = renumbered(g, left.erased, pool);
        if (core.directed)
            this->turned = renumbered(core.turned, left.erased, pool);
    }

    struct root
    {
        vertex_id vertex;
        // The first root of an orbit is followed by the others, which have 0.
        vertex_id orbit_size;
    };

    std::vector< root > roots;
    bool has_equal_lengths = false;

private:
    // The graph's own bounds still cover edges that were dropped.
    static bool are_equal(const compact_graph< Length >& g, work_pool& pool)
    {
        for (const arc_id arc :
            pool.polled(g.has_equal_lengths() ? 0 : g.arc_count()))
            if (!(g.length(arc) == g.length(0)))
                return false;
        return true;
    }

    compact_graph< Length > renumbered(const compact_graph< Length >& g,
        const buffer< vertex_id >& order, work_pool& pool) const
    {
        compact_graph< Length > copy
            = girth_detail::copy_graph(g, order, pool, true);
        if (has_equal_lengths)
            girth_detail::for_each_row(copy, pool,
                [&](vertex_id v, std::size_t /*worker*/)
                {
                    std::sort(copy.targets.begin() + copy.begin(v),
                        copy.targets.begin() + copy.end(v), std::greater<>());
                });
        return copy;
    }
};

// The rows of a rooted_graph of equal lengths, in which a path is measured by
// its edges. Searches on them are the same code for every type of length.
class hop_rows
{
public:
    using distance = std::uint32_t;
    static constexpr bool counts_edges = true;

    template < class Length >
    explicit hop_rows(const compact_graph< Length >& g)
        : m_offsets(g.offsets.data())
        , m_targets(g.targets.data())
        , m_vertex_count(g.vertex_count())
    {
    }

    vertex_id vertex_count() const { return m_vertex_count; }
    arc_id begin(vertex_id v) const { return m_offsets[v]; }
    arc_id end(vertex_id v) const { return m_offsets[v + 1]; }
    vertex_id target(arc_id arc) const { return m_targets[arc]; }
    static distance length(arc_id /*arc*/) { return 1; }
    static distance sum(distance a, distance b) { return a + b; }
    static bool has_equal_lengths() { return true; }

private:
    const arc_id* m_offsets;
    const vertex_id* m_targets;
    vertex_id m_vertex_count;
};

// The rows of any other.
template < class Length >
class length_rows
{
public:
    using distance = Length;
    static constexpr bool counts_edges = false;

    explicit length_rows(const compact_graph< Length >& g)
        : m_graph(&g)
    {
    }

    vertex_id vertex_count() const { return m_graph->vertex_count(); }
    arc_id begin(vertex_id v) const { return m_graph->begin(v); }
    arc_id end(vertex_id v) const { return m_graph->end(v); }
    vertex_id target(arc_id arc) const { return m_graph->targets[arc]; }
    decltype(auto) length(arc_id arc) const { return m_graph->length(arc); }
    bool has_equal_lengths() const { return m_graph->has_equal_lengths(); }

    static Length sum(const Length& a, const Length& b)
    {
        return girth_detail::add(a, b);
    }

private:
    const compact_graph< Length >* m_graph;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_ROOTED_GRAPH_HPP
