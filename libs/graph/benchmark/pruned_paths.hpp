// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_BENCHMARK_PRUNED_PATHS_HPP
#define BOOST_GRAPH_GIRTH_BENCHMARK_PRUNED_PATHS_HPP

#include "edge_list.hpp"

#include <cstdint>
#include <vector>

namespace girth_benchmark
{

// The peer for counting, as a careful user would write it: a depth-first search
// from each vertex among later ones, pruned by the distance back to the root.
class pruned_paths
{
public:
    pruned_paths(const edge_list& list, std::uint32_t most_edges)
        : m_rows(list.vertex_count)
        , m_most_edges(most_edges)
        , m_distances(list.vertex_count, far)
        , m_on_path(list.vertex_count, 0)
    {
        for (const auto& [u, v] : list.edges)
        {
            m_rows[u].push_back(v);
            m_rows[v].push_back(u);
        }
    }

    // The numbers of cycles, by their edges.
    std::vector< std::uint64_t > count()
    {
        m_counts.assign(m_most_edges + 1, 0);
        for (m_root = 0; m_root < m_rows.size(); ++m_root)
        {
            measure_distances();
            extend(m_root, 0);
            for (const std::uint32_t v : m_reached)
                m_distances[v] = far;
        }
        // Each was walked in both senses.
        for (std::uint64_t& cycles : m_counts)
            cycles /= 2;
        return m_counts;
    }

private:
    static constexpr std::uint32_t far = UINT32_MAX / 2;

    // No vertex of a wanted cycle is further than half its length.
    void measure_distances()
    {
        m_reached.assign(1, m_root);
        m_distances[m_root] = 0;
        for (std::size_t i = 0; i < m_reached.size(); ++i)
        {
            const std::uint32_t v = m_reached[i];
            if (m_distances[v] == m_most_edges / 2)
                break;
            for (const std::uint32_t w : m_rows[v])
                if (w > m_root && m_distances[w] == far)
                {
                    m_distances[w] = m_distances[v] + 1;
                    m_reached.push_back(w);
                }
        }
    }

    void extend(std::uint32_t v, std::uint32_t edges)
    {
        if (edges >= 2 && m_distances[v] == 1)
            ++m_counts[edges + 1];
        if (edges + 1 == m_most_edges)
            return;
        m_on_path[v] = 1;
        for (const std::uint32_t w : m_rows[v])
            if (edges + 1 + m_distances[w] <= m_most_edges && m_on_path[w] == 0)
                extend(w, edges + 1);
        m_on_path[v] = 0;
    }

    std::vector< std::vector< std::uint32_t > > m_rows;
    std::uint32_t m_most_edges;
    std::uint32_t m_root = 0;
    std::vector< std::uint32_t > m_distances;
    std::vector< std::uint32_t > m_reached;
    std::vector< std::uint8_t > m_on_path;
    std::vector< std::uint64_t > m_counts;
};

} // namespace girth_benchmark

#endif
