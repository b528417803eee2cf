// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_STATISTICS_HPP
#define BOOST_GRAPH_GIRTH_STATISTICS_HPP

#include <boost/graph/girth/detail/support/hide_macros.hpp>

#include <boost/graph/girth/visitor.hpp>

#include <algorithm>
#include <cstddef>
#include <iomanip>
#include <memory>
#include <mutex>
#include <ostream>
#include <vector>

namespace boost
{

// Totals over the clusters of one level.
struct girth_level_statistics
{
    std::size_t clusters = 0;
    std::size_t stopped_at_cycle = 0;
    std::size_t total_size = 0;
    std::size_t largest_size = 0;
    std::size_t heap_pushes = 0;
    std::size_t heap_pops = 0;
};

// Counts the work of every call that it visits, under any executor. Copies
// share their counts, so the original sees what the options' copy gathers.
class girth_statistics_visitor : public default_girth_visitor
{
public:
    // Indexed by level. Empty if no cluster had to be grown.
    std::vector< girth_level_statistics > levels() const
    {
        const lock guard(m_counts->mutex);
        return m_counts->levels;
    }

    // Sources of the exact and local searches, and the steps they took.
    std::size_t searches() const
    {
        const lock guard(m_counts->mutex);
        return m_counts->searches;
    }

    std::size_t search_steps() const
    {
        const lock guard(m_counts->mutex);
        return m_counts->search_steps;
    }

    template < class Vertex, class Graph >
    void finish_cluster(const Vertex& /*center*/,
        const girth_cluster_summary& cluster, const Graph& /*g*/) const
    {
        const lock guard(m_counts->mutex);
        if (m_counts->levels.size() <= cluster.level)
            m_counts->levels.resize(cluster.level + 1);
        girth_level_statistics& level = m_counts->levels[cluster.level];
        ++level.clusters;
        level.stopped_at_cycle += cluster.stopped_at_cycle ? 1 : 0;
        level.total_size += cluster.size;
        level.largest_size = (std::max)(level.largest_size, cluster.size);
        level.heap_pushes += cluster.heap_pushes;
        level.heap_pops += cluster.heap_pops;
    }

    template < class Vertex, class Graph >
    void finish_search(
        const Vertex& /*source*/, std::size_t steps, const Graph& /*g*/) const
    {
        const lock guard(m_counts->mutex);
        ++m_counts->searches;
        m_counts->search_steps += steps;
    }

    friend std::ostream& operator<<(
        std::ostream& out, const girth_statistics_visitor& statistics)
    {
        const auto levels = statistics.levels();
        if (levels.empty())
            out << "clusters: none grown\n";
        else
            print_row(out, "level", "clusters", "with cycle", "vertices",
                "largest", "heap pushes", "heap pops");
        for (std::size_t i = 0; i < levels.size(); ++i)
            print_row(out, i, levels[i].clusters, levels[i].stopped_at_cycle,
                levels[i].total_size, levels[i].largest_size,
                levels[i].heap_pushes, levels[i].heap_pops);
        return out << "exact searches: " << statistics.searches() << ", of "
                   << statistics.search_steps() << " steps in all\n";
    }

private:
    using lock = std::lock_guard< std::mutex >;

    struct counts
    {
        std::mutex mutex;
        std::vector< girth_level_statistics > levels;
        std::size_t searches = 0;
        std::size_t search_steps = 0;
    };

    template < class First, class... Cells >
    static void print_row(std::ostream& out, First first, Cells... cells)
    {
        out << std::setw(5) << first;
        for (const auto cell : { cells... })
            out << ' ' << std::setw(11) << cell;
        out << '\n';
    }

    std::shared_ptr< counts > m_counts = std::make_shared< counts >();
};

} // namespace boost

#include <boost/graph/girth/detail/support/restore_macros.hpp>

#endif // BOOST_GRAPH_GIRTH_STATISTICS_HPP
