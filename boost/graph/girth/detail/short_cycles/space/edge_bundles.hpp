// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_EDGE_BUNDLES_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_EDGE_BUNDLES_HPP

#include <boost/graph/girth/detail/graph/edge_list.hpp>
#include <boost/graph/girth/detail/support/buffer.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <tuple>
#include <utility>
#include <vector>

namespace boost
{
namespace girth_detail
{

// The loops and parallel edges of a multigraph. The searches see only the
// lightest edge between two vertices, and the others are put back from here.
template < class Length >
class edge_bundles
{
public:
    // The loops at one vertex, or several edges between two.
    struct bundle
    {
        std::pair< vertex_id, vertex_id > ends;
        // Rising. An edge is known by its place here, its rank.
        std::vector< Length > lengths;
    };

    edge_bundles() = default;

    edge_bundles(const edge_list< Length >& list, work_pool& pool)
        : m_directed(list.directed)
    {
        step_counter steps(pool);
        const std::vector< entry > all = sorted_edges(list, steps);
        for (std::size_t first = 0, last = 0; first < all.size(); first = last)
        {
            while (last < all.size() && all[last].ends == all[first].ends)
                ++last;
            steps.add(last - first);
            if (last - first > 1 || is_loop(all[first].ends))
                add(all.data() + first, all.data() + last);
        }
    }

    const std::vector< bundle >& all() const { return m_bundles; }
    bool has_parallel_links() const { return m_has_parallel_links; }

    // Null for a single edge between two vertices.
    const bundle* find(vertex_id from, vertex_id to) const
    {
        const auto ends = ends_of(from, to);
        const auto at = std::partition_point(m_bundles.begin(), m_bundles.end(),
            [&](const bundle& other) { return other.ends < ends; });
        return at != m_bundles.end() && at->ends == ends ? &*at : nullptr;
    }

    static bool is_loop(const std::pair< vertex_id, vertex_id >& ends)
    {
        return ends.first == ends.second;
    }

private:
    struct entry
    {
        std::pair< vertex_id, vertex_id > ends;
        Length length;
        bool is_turned;
    };

    std::pair< vertex_id, vertex_id > ends_of(
        vertex_id from, vertex_id to) const
    {
        return m_directed || from < to ? std::make_pair(from, to)
                                       : std::make_pair(to, from);
    }

    std::vector< entry > sorted_edges(
        const edge_list< Length >& list, step_counter& steps) const
    {
        std::vector< entry > edges;
        edges.reserve(list.links.size() + list.loops.size());
        const auto append = [&](const auto& edges_of_a_kind)
        {
            for (const auto& link : edges_of_a_kind)
            {
                steps.add(1);
                const auto ends = this->ends_of(link.from, link.to);
                edges.push_back({ ends, link.length, ends.first != link.from });
            }
        };
        append(list.links);
        append(list.loops);
        std::sort(edges.begin(), edges.end(),
            [&](const entry& a, const entry& b)
            {
                steps.add(1);
                return std::tie(a.ends, a.length) < std::tie(b.ends, b.length);
            });
        return edges;
    }

    // Where direction is ignored, the i-th lightest arcs of the two directions
    // are one edge, of the lighter length.
    void add(const entry* first, const entry* last)
    {
        bundle edges { first->ends, {} };
        std::array< std::size_t, 2 > seen {};
        for (; first != last; ++first)
            if (++seen[first->is_turned ? 1 : 0] > edges.lengths.size())
                edges.lengths.push_back(first->length);
        if (!is_loop(edges.ends) && edges.lengths.size() == 1)
            return;
        m_has_parallel_links = m_has_parallel_links || !is_loop(edges.ends);
        m_bundles.push_back(std::move(edges));
    }

    bool m_directed = false;
    bool m_has_parallel_links = false;
    std::vector< bundle > m_bundles;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_EDGE_BUNDLES_HPP
