// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_FEWER_SOURCES_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_FEWER_SOURCES_HPP

#include <boost/graph/girth/detail/graph/peeling.hpp>
#include <boost/graph/girth/detail/reduce/core_graph.hpp>
#include <boost/graph/girth/detail/support/buffer.hpp>
#include <boost/graph/girth/detail/support/fingerprint.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace girth_detail
{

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
    std::vector< std::uint8_t > visits(g.vertex_count(), 0);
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

#endif // BOOST_GRAPH_GIRTH_DETAIL_FEWER_SOURCES_HPP
