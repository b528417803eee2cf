// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_EDGE_FINDER_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_EDGE_FINDER_HPP

#include <boost/graph/girth/detail/caller/graph/graph_requirements.hpp>
#include <boost/graph/girth/detail/support/buffer.hpp>
#include <boost/optional/optional.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <stdexcept>
#include <vector>

namespace boost
{
namespace girth_detail
{

// The descriptor of e as the out-edges of v give it, so that in an undirected
// graph its source is v.
template < class Graph >
edge_t< Graph > seen_from(
    const vertex_t< Graph >& v, const edge_t< Graph >& e, const Graph& g)
{
    if (is_directed_type< Graph >::value)
        return e;
    const auto out = out_edges(v, g);
    // The ends matter too: all edges of a plain adjacency_matrix compare equal.
    const auto same = std::find_if(out.first, out.second,
        [&](const edge_t< Graph >& other)
        { return target(other, g) == source(e, g) && other == e; });
    return same == out.second ? e : *same;
}

// The way back from a pair of vertices to the caller's edges between them.
template < class Caller >
class edge_finder
{
    using vertex = vertex_t< typename Caller::graph_type >;
    using edge = edge_t< typename Caller::graph_type >;
    using length = typename Caller::length;

public:
    struct weighted_edge
    {
        edge descriptor;
        length weight;
    };

    explicit edge_finder(const Caller& caller)
        : m_caller(caller)
    {
    }

    // Appends the edges from tail to head, lightest first.
    void append_arcs(vertex_id tail, vertex_id head,
        std::vector< weighted_edge >& arcs) const
    {
        const std::size_t first = arcs.size();
        m_caller.for_each_out_edge(tail,
            [&](const edge& e, vertex_id to)
            {
                if (to == head)
                    m_caller.if_present(e,
                        [&](const length& weight) {
                            arcs.push_back({ e, weight });
                        });
            });
        if (arcs.size() - first > 1)
            std::stable_sort(arcs.begin() + first, arcs.end(),
                [](const weighted_edge& a, const weighted_edge& b)
                { return a.weight < b.weight; });
    }

    // The place of e among the edges from tail to head, lightest first. Empty
    // if its weight is infinite.
    optional< std::size_t > rank_among_parallels(
        const edge& e, vertex_id tail, vertex_id head) const
    {
        // Empty, but with a value that keeps GCC from a false warning.
        auto rank = boost::make_optional(false, std::size_t(0));
        std::vector< weighted_edge > arcs;
        append_arcs(tail, head, arcs);
        m_caller.if_present(e,
            [&](const length& weight)
            {
                // By weight first, since some graphs give unequal descriptors
                // for one edge.
                for (std::size_t i = 0; i < arcs.size(); ++i)
                    if (arcs[i].weight == weight
                        && (!rank || arcs[i].descriptor == e))
                        rank = i;
                if (!rank)
                    BOOST_THROW_EXCEPTION(std::invalid_argument(
                        "girth: the edge is not in the graph"));
            });
        return rank;
    }

    // The edge from one vertex to the other if there is just one, which saves
    // a look at the weights.
    optional< edge > only_edge(const vertex& from, const vertex& to) const
    {
        optional< edge > found;
        if (m_caller.merges_directions())
            return found;
        const auto out = out_edges(from, m_caller.graph());
        for (auto e = out.first; e != out.second; ++e)
            if (target(*e, m_caller.graph()) == to)
            {
                if (found)
                    return none;
                found.emplace(*e);
            }
        return found;
    }

    // The edges that lead from tail to head, lightest first. Where direction is
    // ignored, the i-th lightest arcs of the two directions are one edge.
    void edges_between(vertex_id tail, vertex_id head,
        std::vector< weighted_edge >& found) const
    {
        found.clear();
        append_arcs(tail, head, found);
        if (!m_caller.merges_directions() || tail == head)
            return;
        const std::size_t forward = found.size();
        append_arcs(head, tail, found);
        const std::size_t pairs = (std::min)(forward, found.size() - forward);
        for (std::size_t i = 0; i < pairs; ++i)
            if (found[forward + i].weight < found[i].weight)
                found[i] = found[forward + i];
        found.erase(found.begin() + forward, found.begin() + forward + pairs);
    }

private:
    const Caller& m_caller;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_EDGE_FINDER_HPP
