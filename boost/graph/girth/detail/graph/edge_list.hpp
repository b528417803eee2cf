// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_EDGE_LIST_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_EDGE_LIST_HPP

#include <boost/config.hpp>
#include <boost/graph/girth/detail/support/length.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

namespace boost
{
namespace girth_detail
{

// A sequence of edges. Their lengths lie apart from their ends, so that they
// can be freed first, and a length that all share is stored once.
template < class Length >
class edge_array
{
public:
    std::size_t size() const { return m_ends.size(); }
    bool empty() const { return m_ends.empty(); }
    void reserve(std::size_t count) { m_ends.reserve(count); }

    vertex_id from(std::size_t i) const { return m_ends[i].from; }
    vertex_id to(std::size_t i) const { return m_ends[i].to; }
    const Length& length(std::size_t i) const
    {
        return m_lengths[i & m_length_mask];
    }

    bool is_negative(std::size_t i) const
    {
        return i < signs.size() && signs[i] != 0;
    }

    // What the edge adds to the length of a cycle.
    Length weight(std::size_t i) const
    {
        return given.empty()
            ? girth_detail::with_sign(length(i), is_negative(i))
            : given[i];
    }

    mark_bits mark(std::size_t i) const { return marks.empty() ? 0 : marks[i]; }

    void push_back(vertex_id tail, vertex_id head, const Length& x)
    {
        if (m_length_mask != 0 || empty())
            m_lengths.push_back(x);
        else if (!(x == m_lengths[0]))
            add_second_length(x);
        m_ends.push_back({ tail, head });
    }

    // The further columns are left as they were.
    void keep_below(const Length bound, work_pool& pool)
    {
        std::size_t kept = 0;
        for (const std::size_t i : pool.polled(size()))
        {
            const bool stays = length(i) < bound;
            m_ends[kept] = m_ends[i];
            m_lengths[kept & m_length_mask] = length(i);
            kept += stays ? 1 : 0;
        }
        m_ends.resize(kept);
        if (m_length_mask != 0 || kept == 0)
            m_lengths.resize(kept);
    }

    void set_all_lengths(const Length& x)
    {
        buffer< Length >(1, x).swap(m_lengths);
        m_length_mask = 0;
    }

    // Further columns, each empty unless the call needs it.
    std::vector< mark_bits > marks;
    // 1 where the weight is minus the length, as far as the last such edge.
    std::vector< mark_bits > signs;
    // The caller's weights, if potentials have replaced them with rounding.
    buffer< Length > given;

private:
    struct ends
    {
        vertex_id from;
        vertex_id to;
    };

    BOOST_NOINLINE void add_second_length(const Length& second)
    {
        const Length first = m_lengths[0];
        m_lengths.reserve(m_ends.capacity());
        m_lengths.resize(size());
        std::fill(m_lengths.begin(), m_lengths.end(), first);
        m_lengths.push_back(second);
        m_length_mask = ~std::size_t(0);
    }

    buffer< ends > m_ends;
    buffer< Length > m_lengths;
    std::size_t m_length_mask = 0;
};

// The caller's edges, checked and numbered. Loops are kept apart, since only a
// multigraph counts them.
template < class Length >
struct edge_list
{

    void append(vertex_id from, vertex_id to, const Length& length)
    {
        if (longest < length)
            longest = length;
        if (from == to)
            return loops.push_back(from, to, length);
        if (links.empty() || length < shortest)
            shortest = length;
        links.push_back(from, to, length);
    }

    bool has_negative() const
    {
        return !links.signs.empty() || !loops.signs.empty();
    }

    // The array that holds, or would hold, such an edge.
    edge_array< Length >& array_for(vertex_id from, vertex_id to)
    {
        return from == to ? loops : links;
    }

    // Calls visit(array, index) for the links, and then for the loops.
    template < class Visit >
    void for_each(work_pool& pool, Visit visit) const
    {
        for (const edge_array< Length >* edges : { &links, &loops })
            for (const std::size_t i : pool.polled(edges->size()))
                visit(*edges, i);
    }

    // The fewest edges on a cycle that has no loop and no repeated edge.
    int fewest_cycle_edges() const { return directed ? 2 : 3; }

    std::size_t vertex_count = 0;
    bool directed = false;
    edge_array< Length > links;
    edge_array< Length > loops;
    Length shortest {};
    Length longest {};
    // What potentials may have added to the sums that rounding acts on.
    Length greatest_potential {};
};

// For the caller's side, which need not then compile the list. It makes room
// for `expected` links at first.
template < class Length >
BOOST_GRAPH_GIRTH_INLINE_UNLESS_COMPILED void append_edge(
    edge_list< Length >& list, std::size_t expected, vertex_id from,
    vertex_id to, const Length& length, const mark_bits* mark, bool is_negative)
{
    if (list.links.empty())
        list.links.reserve(expected);
    edge_array< Length >& edges = list.array_for(from, to);
    if (mark)
        edges.marks.push_back(*mark);
    if (is_negative)
    {
        edges.signs.resize(edges.size());
        edges.signs.push_back(1);
    }
    list.append(from, to, length);
}
BOOST_GRAPH_GIRTH_COMPILED(append_edge)

// Tells parallel edges apart: by their mark, and then by their place among
// those with that mark, lightest first.
struct edge_choice
{
    bool operator==(const edge_choice& other) const
    {
        return mark == other.mark && rank == other.rank;
    }

    mark_bits mark = 0;
    std::size_t rank = 0;
};

// What all the cycles must start with: nothing, a vertex or an edge.
struct cycle_anchor
{
    bool has_vertex() const { return tail != no_vertex; }
    bool has_edge() const { return head != no_vertex; }

    vertex_id tail = no_vertex;
    vertex_id head = no_vertex;
    edge_choice edge;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_EDGE_LIST_HPP
