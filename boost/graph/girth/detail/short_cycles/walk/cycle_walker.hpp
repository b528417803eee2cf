// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CYCLE_WALKER_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CYCLE_WALKER_HPP

#include <boost/graph/girth/detail/short_cycles/space/cycle_space.hpp>
#include <boost/graph/girth/detail/short_cycles/space/rooted_graph.hpp>
#include <boost/graph/girth/detail/short_cycles/walk/path_search.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <cstddef>
#include <functional>
#include <memory>
#include <vector>

namespace boost
{
namespace girth_detail
{

// A cycle in the caller's numbering. lengths[i] is that of the edge that
// leaves vertices[i].
template < class Length >
struct measured_cycle
{
    std::vector< vertex_id > vertices;
    std::vector< Length > lengths;
};

// The search of a graph of equal lengths.
struct hop_search : path_search< hop_rows >
{
    template < class Length >
    explicit hop_search(const cycle_space< Length >& space)
        : path_search(hop_rows(space.graph.forward),
            hop_rows(space.graph.backward()), space.graph.directed,
            space.most_edges, space.most_edges + 1)
    {
    }
};

// Visits the cycles of one root after another, on the lightest edges between
// their vertices. Some may lie just outside the window.
template < class Length >
class cycle_walker
{
public:
    using visitor = std::function< bool(const measured_cycle< Length >&) >;

    explicit cycle_walker(const cycle_space< Length >& space)
        : m_space(space)
    {
    }

    // Returns false as soon as visit(cycle) does.
    bool run(vertex_id root, step_counter& steps, const visitor& visit)
    {
        sink out { *this, steps, visit };
        const rooted_graph< Length >& g = m_space.graph;
        if (g.has_equal_lengths)
        {
            if (!m_by_edges)
                m_by_edges = std::make_unique< hop_search >(m_space);
            return m_by_edges->run(root, m_space.second, steps, out);
        }
        if (!m_by_length)
            m_by_length = std::make_unique< path_search< rows > >(
                rows(g.forward), rows(g.backward()), g.directed,
                m_space.window.reach(), m_space.window.infinity());
        return m_by_length->run(root, m_space.second, steps, out);
    }

private:
    using rows = length_rows< Length >;

    struct sink
    {
        template < class Path >
        bool close(const Path& path)
        {
            steps.add(path.size());
            return visit(walker.measure(path));
        }

        template < class Path >
        static bool takes_last_step(const Path& /*path*/)
        {
            return false;
        }

        template < class Path >
        static bool last_step(const Path& /*path*/)
        {
            return false;
        }

        cycle_walker& walker;
        step_counter& steps;
        const visitor& visit;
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
        if (m_space.anchor.has_edge())
            m_cycle.lengths[0] = m_space.anchor.length;
        return m_cycle;
    }

    const cycle_space< Length >& m_space;
    std::unique_ptr< hop_search > m_by_edges;
    std::unique_ptr< path_search< rows > > m_by_length;
    measured_cycle< Length > m_cycle;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_CYCLE_WALKER_HPP
