// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_VOTED_SUMS_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_VOTED_SUMS_HPP

#include <boost/graph/girth/detail/odd/marked_graph.hpp>
#include <boost/graph/girth/detail/support/buffer.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <cstdint>
#include <vector>

namespace boost
{
namespace girth_detail
{

// Gives each of the vertices a sum of marks, so that most edges cancel with
// their ends. A tree that takes one stray edge across a mesh puts all beyond it
// out of step. So here a vertex on which two neighbours agree goes first.
template < class Length >
std::vector< mark_bits > voted_sums(const compact_graph< Length >& g,
    const buffer< vertex_id >& vertices, step_counter& steps)
{
    enum class stage : std::uint8_t
    {
        unseen,
        proposed,
        agreed,
        done
    };
    std::vector< mark_bits > sums(g.vertex_count(), 0);
    std::vector< stage > stages(g.vertex_count(), stage::unseen);
    buffer< vertex_id > agreed;
    // The latest first, which keeps the growth in one place.
    buffer< vertex_id > proposed(vertices.begin(), vertices.end());
    while (!agreed.empty() || !proposed.empty())
    {
        buffer< vertex_id >& waiting = agreed.empty() ? proposed : agreed;
        const vertex_id v = waiting.back();
        waiting.pop_back();
        steps.add(1);
        if (stages[v] == stage::done)
            continue;
        stages[v] = stage::done;
        steps.add(g.degree(v));
        for (arc_id arc = g.begin(v); arc < g.end(v); ++arc)
        {
            const vertex_id w = g.targets[arc];
            if (stages[w] >= stage::agreed)
                continue;
            const mark_bits vote = sums[v] ^ g.mark(arc);
            if (stages[w] == stage::unseen)
            {
                stages[w] = stage::proposed;
                proposed.push_back(w);
            }
            else if (vote == sums[w])
            {
                stages[w] = stage::agreed;
                agreed.push_back(w);
            }
            sums[w] = vote;
        }
    }
    return sums;
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_VOTED_SUMS_HPP
