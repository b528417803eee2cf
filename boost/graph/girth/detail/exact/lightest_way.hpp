// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_LIGHTEST_WAY_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_LIGHTEST_WAY_HPP

#include <boost/graph/girth/detail/graph/compact_graph.hpp>
#include <boost/graph/girth/detail/screen/edge_multiples.hpp>
#include <boost/graph/girth/detail/support/length.hpp>
#include <boost/graph/girth/detail/support/memory_hints.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost
{
namespace girth_detail
{

// Finds the lightest path of a given number of edges out of one vertex. The
// ball must be a tree up to the last of them, so it needs no marks.
template < class Length >
class lightest_way
{
public:
    lightest_way(const compact_graph< Length >& g,
        const edge_multiples< Length >& multiples)
        : m_graph(g)
        , m_multiples(multiples)
    {
    }

    // Its length, over vertices that pass admits(v), or `limit` if that is
    // less.
    template < class Admits >
    Length run(vertex_id root, int edges, const Length& limit, Admits admits,
        step_counter& steps)
    {
        m_ends.assign(1, { Length(0), root, root });
        while (edges-- > 0 && !m_ends.empty())
        {
            extend(girth_detail::excess(limit, m_multiples[edges]), steps);
            m_ends.clear();
            for (const path_end& end : m_longer)
                if (admits(end.vertex))
                {
                    const arc_id row = m_graph.begin(end.vertex);
                    girth_detail::prefetch(&m_graph.targets[row]);
                    girth_detail::prefetch(&m_graph.length(row));
                    m_ends.push_back(end);
                }
        }
        Length least = limit;
        for (const path_end& end : m_ends)
            least = (std::min)(least, end.distance);
        return least;
    }

private:
    struct path_end
    {
        Length distance;
        vertex_id vertex;
        vertex_id parent;
    };

    void extend(const Length& reach, step_counter& steps)
    {
        const std::size_t steps_for_a_row = 6;
        m_longer.clear();
        for (const path_end& end : m_ends)
        {
            const arc_id last = m_graph.end(end.vertex);
            for (arc_id arc = m_graph.begin(end.vertex); arc < last; ++arc)
            {
                const Length further
                    = girth_detail::add(end.distance, m_graph.length(arc));
                if (!(further < reach))
                    break;
                const vertex_id w = m_graph.targets[arc];
                girth_detail::prefetch(&m_graph.offsets[w]);
                if (w != end.parent)
                    m_longer.push_back({ further, w, end.vertex });
            }
        }
        steps.add(steps_for_a_row * m_ends.size() + m_longer.size());
    }

    const compact_graph< Length >& m_graph;
    const edge_multiples< Length >& m_multiples;
    std::vector< path_end > m_ends;
    std::vector< path_end > m_longer;
};

} // namespace girth_detail
} // namespace boost

#endif
