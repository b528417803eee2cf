// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_EDGE_TABLE_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_EDGE_TABLE_HPP

#include <boost/graph/girth/detail/caller/graph/caller_graph.hpp>
#include <boost/optional/optional.hpp>

#include <array>
#include <tuple>

namespace boost
{
namespace girth_detail
{

// The way back from two vertices and a choice to the caller's edge. The
// searches carry no edge numbers, so it reads the out-edges again.
template < class Caller >
class edge_table
{
    using graph = typename Caller::graph_type;
    using edge = edge_t< graph >;
    using sum = typename Caller::sum;

public:
    explicit edge_table(const Caller& caller)
        : m_caller(caller)
    {
    }

    // For many look-ups: each row is then read once, when it is first needed.
    void keep_rows()
    {
        m_rows.resize(m_caller.numbering().size(), { unread, unread });
    }

    // Reads them all, so that find() changes nothing, and threads may share it.
    void read_all_rows(work_pool& pool)
    {
        keep_rows();
        step_counter steps(pool);
        for (vertex_id tail = 0; tail < m_rows.size(); ++tail)
        {
            const range row = row_of(tail, no_vertex);
            steps.add(1 + row.second - row.first);
        }
    }

    // Where direction is ignored, the arcs of one rank either way are one edge.
    BOOST_NOINLINE edge find(
        vertex_id tail, vertex_id head, const edge_choice& choice = {})
    {
        if (m_rows.empty())
        {
            m_keys.clear();
            m_edges.clear();
        }
        const std::size_t forward = place_of(tail, head, choice);
        const std::size_t backward = m_caller.merges_directions()
            ? place_of(head, tail, choice)
            : unread;
        const bool turns = forward == unread
            || (backward != unread
                && m_keys[backward].weight < m_keys[forward].weight);
        return m_edges[m_keys[turns ? backward : forward].place];
    }

    // Puts the cycle's vertices and edges from `first` on into the two vectors.
    template < class Cycle >
    void translate(const buffer< vertex_id >& ids,
        const std::vector< edge_choice >& choices, std::size_t first,
        Cycle& out)
    {
        for (; out.edges.size() > first; out.edges.pop_back())
            out.vertices.pop_back();
        out.vertices.reserve(ids.size());
        out.edges.reserve(ids.size());
        for (std::size_t i = first; i < ids.size(); ++i)
            out.vertices.push_back(m_caller.numbering()[ids[i]]);
        for (std::size_t i = first; (i = add_sole_edges(i, out)) < ids.size();
             ++i)
        {
            const vertex_id next = ids[i + 1 == ids.size() ? 0 : i + 1];
            const bool ends_pair
                = i == 1 && ids.size() == 2 && !m_caller.is_directed();
            // Both from one end, so that ties cannot give one edge twice.
            out.edges.push_back(ends_pair
                    ? turned(find(next, ids[i], choices[i]), ids[i], next)
                    : find(ids[i], next, choices[i]));
        }
    }

    // Its rank is past the last if its weight is infinite.
    cycle_anchor anchor_at(const edge& e)
    {
        const vertex_id tail
            = m_caller.numbering().id_of(source(e, m_caller.graph()));
        const vertex_id head
            = m_caller.numbering().id_of(target(e, m_caller.graph()));
        cycle_anchor anchor { tail, head, { m_caller.mark(e), unread } };
        if (girth_detail::is_infinite(m_caller.weight(e)))
            return anchor;
        const range row = row_of(tail, head);
        // By weight first, since some graphs give unequal descriptors for one
        // edge.
        for (std::size_t i = row.first, rank = 0; i < row.second; ++i)
            if (m_keys[i].head == head && m_keys[i].mark == anchor.edge.mark)
            {
                if (m_keys[i].weight == m_caller.weight(e)
                    && (anchor.edge.rank == unread
                        || m_edges[m_keys[i].place] == e))
                    anchor.edge.rank = rank;
                ++rank;
            }
        if (anchor.edge.rank == unread)
            girth_detail::fail(fault::invalid_argument,
                { "girth: the edge is not in the graph" });
        return anchor;
    }

private:
    using range = std::pair< std::size_t, std::size_t >;

    enum : std::size_t
    {
        unread = ~std::size_t(0)
    };

    struct key
    {
        bool operator<(const key& other) const
        {
            return std::tie(head, mark, weight, place)
                < std::tie(other.head, other.mark, other.weight, other.place);
        }

        vertex_id head;
        mark_bits mark;
        sum weight;
        // In m_edges.
        std::size_t place;
    };

    // Adds the edges from place i on, as long as they have no parallels, and
    // returns where it stopped. It reads no weight, so the cache misses of a
    // long cycle overlap.
    template < class Cycle >
    std::size_t add_sole_edges(std::size_t i, Cycle& out) const
    {
        if (!m_rows.empty() || m_caller.merges_directions())
            return i;
        const graph& g = m_caller.graph();
        for (const std::size_t size = out.vertices.size(); i + 1 < size; ++i)
        {
            const auto row = out_edges(out.vertices[i], g);
            optional< edge > sole;
            std::size_t count = 0;
            for (auto e = row.first; e != row.second; ++e)
                if (target(*e, g) == out.vertices[i + 1])
                {
                    sole.emplace(*e);
                    ++count;
                }
            if (count != 1)
                break;
            out.edges.push_back(*sole);
        }
        return i;
    }

    BOOST_NOINLINE std::size_t place_of(
        vertex_id tail, vertex_id head, const edge_choice& choice)
    {
        const range row = row_of(tail, head);
        const auto first = std::partition_point(m_keys.begin() + row.first,
            m_keys.begin() + row.second,
            [&](const key& other)
            {
                return other.head < head
                    || (other.head == head && other.mark < choice.mark);
            });
        const std::size_t place
            = static_cast< std::size_t >(first - m_keys.begin()) + choice.rank;
        return place < row.second && m_keys[place].head == head
                && m_keys[place].mark == choice.mark
            ? place
            : unread;
    }

    // Sorted. Unless rows are kept, it has only the edges to this head.
    range row_of(vertex_id tail, vertex_id head)
    {
        if (m_rows.empty())
            return read_row(tail, head);
        if (m_rows[tail].first == unread)
            m_rows[tail] = read_row(tail, no_vertex);
        return m_rows[tail];
    }

    BOOST_NOINLINE range read_row(vertex_id tail, vertex_id only_head)
    {
        // Such a graph may show a loop from both of its ends.
        const bool repeats_loops
            = lists_edges< graph >::value && !is_directed_type< graph >::value;
        const std::size_t first = m_keys.size();
        m_caller.for_each_out_edge(tail,
            [&](const edge& e, vertex_id head)
            {
                if (only_head != no_vertex && head != only_head)
                    return;
                for (std::size_t i = m_keys.size();
                     repeats_loops && head == tail && i-- > first;)
                    if (m_keys[i].head == tail && m_edges[i] == e)
                        return;
                const sum weight = m_caller.weight(e);
                if (girth_detail::is_infinite(weight))
                    return;
                m_keys.push_back(
                    { head, m_caller.mark(e), weight, m_edges.size() });
                m_edges.push_back(e);
            });
        girth_detail::heap_sort(m_keys.begin() + first, m_keys.end());
        return { first, m_keys.size() };
    }

    // The descriptor of an undirected edge as the out-edges of `tail` give it.
    edge turned(const edge& e, vertex_id tail, vertex_id head)
    {
        const range row
            = is_directed_type< graph >::value ? range() : row_of(tail, head);
        for (std::size_t i = row.first; i < row.second; ++i)
            if (m_keys[i].head == head && m_edges[m_keys[i].place] == e)
                return m_edges[m_keys[i].place];
        return e;
    }

    const Caller& m_caller;
    std::vector< key > m_keys;
    std::vector< edge > m_edges;
    // By vertex, if rows are kept: where its keys lie.
    std::vector< range > m_rows;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_EDGE_TABLE_HPP
