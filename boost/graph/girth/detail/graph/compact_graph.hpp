// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_COMPACT_GRAPH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_COMPACT_GRAPH_HPP

#include <boost/config.hpp>
#include <boost/graph/girth/detail/support/buffer.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <numeric>

namespace boost
{
namespace girth_detail
{

// Adjacency arrays. An undirected edge is an arc in each of its two rows. The
// searches take it simple, with each row in order of length.
template < class Length >
struct compact_graph
{
    // Out of line, since there would be dozens of copies.
    compact_graph() = default;
    compact_graph(compact_graph&&) noexcept = default;
    BOOST_NOINLINE compact_graph& operator=(compact_graph&&) noexcept = default;
    BOOST_NOINLINE ~compact_graph() = default;
    vertex_id vertex_count() const
    {
        return static_cast< vertex_id >(origins.size());
    }
    std::size_t arc_count() const { return targets.size(); }
    std::size_t size() const { return vertex_count() + arc_count(); }

    arc_id begin(std::size_t v) const { return offsets[v]; }
    arc_id end(std::size_t v) const { return offsets[v + 1]; }
    std::size_t degree(std::size_t v) const { return end(v) - begin(v); }

    std::size_t greatest_degree() const
    {
        std::size_t most = 0;
        for (vertex_id v = 0; v < vertex_count(); ++v)
            most = (std::max)(most, degree(v));
        return most;
    }

    const Length& length(arc_id arc) const
    {
        return lengths[arc & length_mask];
    }

    // Without marks every edge has the mark 1, so a marked cycle is an odd one.
    mark_bits mark(arc_id arc) const { return marks.empty() ? 1 : marks[arc]; }

    // The first vertex that the caller numbers so, or no_vertex.
    vertex_id find(vertex_id origin) const
    {
        const auto at = std::find(origins.begin(), origins.end(), origin);
        return at == origins.end()
            ? no_vertex
            : static_cast< vertex_id >(at - origins.begin());
    }

    void prefetch_arcs(arc_id first, arc_id last) const
    {
        girth_detail::prefetch_range(targets.data(), first, last);
        if (!has_equal_lengths())
            girth_detail::prefetch_range(lengths.data(), first, last);
    }

    void prefetch_row(vertex_id v) const { prefetch_arcs(begin(v), end(v)); }

    void prefetch_first_arc(vertex_id v) const
    {
        girth_detail::prefetch(targets.data() + begin(v));
        girth_detail::prefetch(lengths.data() + (begin(v) & length_mask));
    }

    // For a walk over the rows of listed vertices that has come to index i.
    void prefetch_ahead(const buffer< vertex_id >& listed, std::size_t i) const
    {
        const std::size_t lead = 8;
        if (i + 2 * lead < listed.size())
            girth_detail::prefetch(&offsets[listed[i + 2 * lead]]);
        if (i + lead < listed.size())
            prefetch_row(listed[i + lead]);
    }

    // Where the arcs of [first, last) that are shorter than `room` end.
    arc_id end_below(arc_id first, arc_id last, const Length& room) const
    {
        if (longest < room)
            return last;
        if (has_equal_lengths())
            return first;
        return std::lower_bound(
                   lengths.begin() + first, lengths.begin() + last, room)
            - lengths.begin();
    }

    bool has_equal_lengths() const { return shortest == longest; }

    // Call it before the rows are filled. Equal lengths are stored once.
    void set_length_range(const Length& least, const Length& greatest)
    {
        shortest = least;
        longest = greatest;
        if (!has_equal_lengths())
            return;
        lengths.assign(1, least);
        length_mask = 0;
    }

    bool stores_each_length() const { return length_mask != 0; }

    // Turns offsets[v + 1], the degree of v, into the end of its row.
    void sum_degrees()
    {
        offsets[0] = 0;
        std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
    }

    void allocate_rows()
    {
        sum_degrees();
        targets.resize(offsets.back());
        if (stores_each_length())
            lengths.resize(offsets.back());
    }

    buffer< arc_id > offsets;
    buffer< vertex_id > targets;
    // Read them through length().
    buffer< Length > lengths;
    arc_id length_mask = ~arc_id(0);
    // By arc, for the searches that want them. No copy keeps them.
    buffer< mark_bits > marks;
    // Each vertex's number in the caller's whole graph.
    buffer< vertex_id > origins;
    // No arc lies outside these.
    Length shortest {};
    Length longest {};
};

// Calls visit(v, worker) for every vertex, in parallel.
template < class Length, class Visit >
void for_each_row(
    const compact_graph< Length >& g, work_pool& pool, Visit visit)
{
    pool.for_each_index(g.vertex_count(), g.size(),
        [&](std::size_t v, std::size_t worker)
        { visit(static_cast< vertex_id >(v), worker); });
}

// Calls visit(v, arc) for every arc, in order.
template < class Length, class Visit >
void for_each_arc(
    const compact_graph< Length >& g, work_pool& pool, Visit visit)
{
    step_counter steps(pool);
    for (vertex_id v = 0; v < g.vertex_count(); ++v)
    {
        steps.add(1 + g.degree(v));
        for (arc_id arc = g.begin(v), last = g.end(v); arc < last; ++arc)
            visit(v, arc);
    }
}

// Calls visit(v, arc) for each arc out of the vertices in queue[first...], to
// which it may add. The rows that are soon due are fetched ahead.
template < class Length, class Visit >
void for_each_queued_arc(const compact_graph< Length >& g,
    const buffer< vertex_id >& queue, std::size_t first, step_counter& steps,
    Visit visit)
{
    for (std::size_t i = first; i < queue.size(); ++i)
    {
        g.prefetch_ahead(queue, i);
        const vertex_id v = queue[i];
        const arc_id last = g.end(v);
        steps.add(1 + g.degree(v));
        for (arc_id arc = g.begin(v); arc < last; ++arc)
            visit(v, arc);
    }
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_COMPACT_GRAPH_HPP
