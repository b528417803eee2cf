// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_EDGE_TABLE_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_EDGE_TABLE_HPP

#include <boost/graph/girth/detail/caller/graph/caller_graph.hpp>
#include <boost/graph/girth/detail/caller/graph/graph_requirements.hpp>
#include <boost/graph/girth/detail/support/buffer.hpp>
#include <boost/optional/optional.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <stdexcept>
#include <tuple>
#include <vector>

namespace boost
{
namespace girth_detail
{

// Finds the caller's edges for many cycles, where an edge_finder would read the
// row of a hub again for each. A row is sorted when it is first needed.
template < class Caller >
class edge_table
{
    using graph = typename Caller::graph_type;
    using edge = edge_t< graph >;
    using length = typename Caller::length;

public:
    explicit edge_table(const Caller& caller)
        : m_caller(caller)
        , m_rows(caller.numbering().size())
    {
    }

    // The edge of this rank among those from tail to head, lightest first.
    const edge& find(vertex_id tail, vertex_id head, std::size_t rank)
    {
        return merged(tail, head, rank).descriptor;
    }

    const length& weight(vertex_id tail, vertex_id head, std::size_t rank)
    {
        return merged(tail, head, rank).weight;
    }

    // Empty if its weight is infinite.
    optional< std::size_t > rank_of(
        const edge& e, vertex_id tail, vertex_id head)
    {
        // Empty, but with a value that keeps GCC from a false warning.
        auto found = boost::make_optional(false, std::size_t(0));
        m_caller.if_present(e,
            [&](const length& own)
            {
                // By weight first, since some graphs give unequal descriptors
                // for one edge.
                std::size_t rank = 0;
                for (; const entry* other = this->arc(tail, head, rank); ++rank)
                    if (other->weight == own
                        && (!found || other->descriptor == e))
                        found = rank;
                if (!found)
                    BOOST_THROW_EXCEPTION(std::invalid_argument(
                        "girth: the edge is not in the graph"));
            });
        return found;
    }

    // The same edge as find(head, tail, rank), which the two ends of an
    // undirected edge need not rank alike, but as the tail sees it.
    const edge& find_turned(vertex_id tail, vertex_id head, std::size_t rank)
    {
        const edge& wanted = find(head, tail, rank);
        if (is_directed_type< graph >::value)
            return wanted;
        const entry* same = arc(tail, head, rank);
        for (std::size_t other = 0; same && !(same->descriptor == wanted);)
            same = arc(tail, head, other++);
        return same ? same->descriptor : wanted;
    }

private:
    struct entry
    {
        vertex_id head;
        length weight;
        edge descriptor;
    };

    // Where direction is ignored, the arcs of one rank either way are one edge.
    const entry& merged(vertex_id tail, vertex_id head, std::size_t rank)
    {
        const entry* forward = arc(tail, head, rank);
        const entry* backward
            = m_caller.merges_directions() ? arc(head, tail, rank) : nullptr;
        const bool turns
            = !forward || (backward && backward->weight < forward->weight);
        return *(turns ? backward : forward);
    }

    const entry* arc(vertex_id tail, vertex_id head, std::size_t rank)
    {
        std::vector< entry >& row = m_rows[tail];
        if (row.empty())
            read(tail, row);
        const std::size_t place = rank
            + static_cast< std::size_t >(
                std::partition_point(row.begin(), row.end(),
                    [=](const entry& item) { return item.head < head; })
                - row.begin());
        return place < row.size() && row[place].head == head ? &row[place]
                                                             : nullptr;
    }

    void read(vertex_id tail, std::vector< entry >& row) const
    {
        // Such a graph may show a loop from both of its ends.
        const bool repeats_loops
            = lists_edges< graph >::value && !is_directed_type< graph >::value;
        std::vector< edge > loops;
        m_caller.for_each_out_edge(tail,
            [&](const edge& e, vertex_id head)
            {
                if (repeats_loops && head == tail)
                {
                    if (std::find(loops.rbegin(), loops.rend(), e)
                        != loops.rend())
                        return;
                    loops.push_back(e);
                }
                m_caller.if_present(e,
                    [&](const length& weight) {
                        row.push_back({ head, weight, e });
                    });
            });
        std::stable_sort(row.begin(), row.end(),
            [](const entry& a, const entry& b) {
                return std::tie(a.head, a.weight) < std::tie(b.head, b.weight);
            });
    }

    const Caller& m_caller;
    std::vector< std::vector< entry > > m_rows;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_EDGE_TABLE_HPP
