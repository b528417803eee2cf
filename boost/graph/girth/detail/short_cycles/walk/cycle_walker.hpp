// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CYCLE_WALKER_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CYCLE_WALKER_HPP

#include <boost/graph/girth/detail/short_cycles/walk/path_search.hpp>

#include <memory>

namespace boost
{
namespace girth_detail
{

// A cycle in the caller's numbering. lengths[i] is that of the edge that
// leaves vertices[i].
template < class Length >
struct measured_cycle
{
    buffer< vertex_id > vertices;
    buffer< Length > lengths;
};

// How many vertices of a path lie in the orbit of its root, which comes first.
template < class Path >
vertex_id vertices_in_orbit(const Path& path, vertex_id orbit_size)
{
    vertex_id count = 1;
    for (std::size_t i = 1; orbit_size > 1 && i < path.size(); ++i)
        count += path.vertex(i) - path.vertex(0) < orbit_size ? 1 : 0;
    return count;
}

// The search of a graph of equal lengths.
struct hop_search : path_search< hop_rows >
{
    template < class Length >
    explicit hop_search(const cycle_space< Length >& space)
        : path_search(space, space.most_edges, space.most_edges + 1)
    {
    }
};

// Visits the cycles of one root after another, on the lightest edges between
// their vertices. Some may lie just outside the window.
template < class Length >
class cycle_walker
{
public:
    // It gets a cycle, and how many of its vertices lie in the root's orbit.
    using visitor
        = function_ref< bool(const measured_cycle< Length >&, vertex_id) >;

    explicit cycle_walker(const cycle_space< Length >& space)
        : m_space(space)
    {
    }

    // Returns false as soon as visit() does, or after about `budget` steps.
    bool run(vertex_id root, vertex_id orbit_size, step_counter& steps,
        visitor visit, std::size_t budget = unlimited_steps)
    {
        const rooted_graph< Length >& g = m_space.graph;
        vertex_id second = no_vertex;
        for (arc_id arc = g.forward.begin(root);
             m_space.anchor.has_edge() && arc < g.forward.end(root); ++arc)
            if (g.forward.origins[g.forward.targets[arc]]
                == m_space.anchor.head)
                second = g.forward.targets[arc];
        if (m_space.anchor.has_edge() && second == no_vertex)
            return true;

        sink out { *this, steps, visit, orbit_size };
        if (g.has_equal_lengths && !m_space.heeds_marks())
        {
            if (!m_by_edges)
                m_by_edges = std::make_unique< hop_search >(m_space);
            return m_by_edges->run(root, second, steps, out, budget);
        }
        if (!m_by_length)
            m_by_length = std::make_unique< length_search >(
                m_space, m_space.window.reach(), m_space.window.infinity());
        return m_by_length->run(root, second, steps, out, budget);
    }

private:
    using length_search
        = path_search< length_rows< Length >, mark_rules< Length > >;

    struct sink
    {
        template < class Path >
        bool close(const Path& path)
        {
            steps.add(path.size());
            return visit(walker.measure(path),
                girth_detail::vertices_in_orbit(path, orbit_size));
        }

        template < class Path >
        static bool last_step(const Path& /*path*/)
        {
            return false;
        }

        cycle_walker& walker;
        step_counter& steps;
        visitor visit;
        vertex_id orbit_size;
        std::size_t last_size = 0;
    };

    template < class Path >
    const measured_cycle< Length >& measure(const Path& path)
    {
        const rooted_graph< Length >& g = m_space.graph;
        const std::size_t size = path.size();
        m_cycle.vertices.resize(size);
        m_cycle.lengths.resize(size);
        for (std::size_t i = 0; i < size; ++i)
            m_cycle.vertices[i] = g.forward.origins[path.vertex(i)];
        for (std::size_t i = 0; i + 1 < size; ++i)
            m_cycle.lengths[i] = g.forward.length(path.arc_after(i));
        m_cycle.lengths.back() = g.backward().length(path.closing_arc());

        return m_cycle;
    }

    const cycle_space< Length >& m_space;
    std::unique_ptr< hop_search > m_by_edges;
    std::unique_ptr< length_search > m_by_length;
    measured_cycle< Length > m_cycle;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_CYCLE_WALKER_HPP
