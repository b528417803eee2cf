// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_EDGE_SET_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_EDGE_SET_HPP

#include <boost/graph/girth/detail/graph/build_rows.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>

#include <array>
#include <numeric>
#include <tuple>

namespace boost
{
namespace girth_detail
{

// The edges that count, each with its choice among its parallels.
//
// Where direction is ignored, the i-th lightest arcs of the two directions are
// one edge, of the lighter length. Unless it is a multigraph, the lightest edge
// stands for all with the same ends and mark, and a loop needs a mark.
template < class Length >
class edge_set
{
public:
    // An undirected one leads from its lesser end.
    struct edge
    {
        vertex_id from;
        vertex_id to;
        edge_choice choice;
        Length length;
    };

    // The edges with the same ends, lightest first.
    struct bundle
    {
        std::size_t size() const
        {
            return static_cast< std::size_t >(last - first);
        }

        const edge* first;
        const edge* last;
    };

    edge_set() = default;

    edge_set(const edge_list< Length >& list, bool multigraph, work_pool& pool)
        : m_directed(list.directed)
        , m_starts(list.vertex_count + 1, 0)
    {
        deal_into_rows(list, pool);
        step_counter steps(pool);
        std::size_t kept = 0;
        for (std::size_t v = 0, first = 0; v < list.vertex_count; ++v)
        {
            const std::size_t last = std::exchange(m_starts[v], kept);
            sort(first, last, true, steps);
            while (first < last)
                first = keep_bundle(first, last, multigraph, kept, steps);
        }
        m_starts.back() = kept;
        all.resize(kept);
    }

    std::size_t vertex_count() const { return m_starts.size() - 1; }

    bundle between(vertex_id from, vertex_id to) const
    {
        if (!m_directed && to < from)
            std::swap(from, to);
        const edge* const end = all.data() + m_starts[from + 1];
        const edge* const first
            = std::partition_point(all.data() + m_starts[from], end,
                [=](const edge& e) { return e.to < to; });
        return { first,
            std::partition_point(
                first, end, [=](const edge& e) { return e.to == to; }) };
    }

    template < class Visit >
    void for_each_bundle(step_counter& steps, Visit visit) const
    {
        for (std::size_t i = 0; i < all.size();)
        {
            const bundle edges = between(all[i].from, all[i].to);
            steps.add(edges.size());
            visit(edges);
            i += edges.size();
        }
    }

    buffer< edge > all;
    bool has_loops = false;
    bool has_parallel_links = false;
    // Some parallel links differ in their marks.
    bool has_mixed_marks = false;

private:
    // Leaves the end of each row in m_starts, and the direction in each rank.
    void deal_into_rows(const edge_list< Length >& list, work_pool& pool)
    {
        const auto is_turned
            = [&](const edge_array< Length >& edges, std::size_t i)
        { return !m_directed && edges.to(i) < edges.from(i); };
        list.for_each(pool,
            [&](const edge_array< Length >& edges, std::size_t i) {
                ++m_starts[(is_turned(edges, i) ? edges.to(i) : edges.from(i))
                    + 1];
            });
        std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
        all.resize(m_starts.back());
        list.for_each(pool,
            [&](const edge_array< Length >& edges, std::size_t i)
            {
                const bool turned = is_turned(edges, i);
                edge e { edges.from(i), edges.to(i),
                    { edges.mark(i), turned ? 1U : 0U }, edges.weight(i) };
                if (turned)
                    std::swap(e.from, e.to);
                all[m_starts[e.from]++] = e;
            });
    }

    void sort(
        std::size_t first, std::size_t last, bool by_mark, step_counter& steps)
    {
        std::sort(all.begin() + first, all.begin() + last,
            [&](const edge& a, const edge& b)
            {
                steps.add(1);
                if (a.to != b.to)
                    return a.to < b.to;
                if (by_mark && a.choice.mark != b.choice.mark)
                    return a.choice.mark < b.choice.mark;
                return std::tie(a.length, a.choice.mark, a.choice.rank)
                    < std::tie(b.length, b.choice.mark, b.choice.rank);
            });
    }

    // Moves what counts of the bundle at `first` to `kept`, and returns its
    // end.
    std::size_t keep_bundle(std::size_t first, std::size_t last,
        bool multigraph, std::size_t& kept, step_counter& steps)
    {
        const std::size_t start = kept;
        const vertex_id to = all[first].to;
        const bool is_loop = to == all[first].from;
        while (first < last && all[first].to == to)
        {
            const mark_bits mark = all[first].choice.mark;
            std::array< std::size_t, 2 > seen {};
            for (std::size_t rank = 0; first < last && all[first].to == to
                 && all[first].choice.mark == mark;
                 ++first)
                if (++seen[all[first].choice.rank] > rank
                    && (multigraph || (rank == 0 && (!is_loop || mark != 0))))
                {
                    all[kept] = all[first];
                    all[kept++].choice.rank = rank++;
                }
        }
        steps.add(1);
        has_loops = has_loops || (is_loop && kept > start);
        if (kept - start < 2)
            return first;
        has_parallel_links = has_parallel_links || !is_loop;
        if (all[start].choice.mark != all[kept - 1].choice.mark)
        {
            has_mixed_marks = has_mixed_marks || !is_loop;
            sort(start, kept, false, steps);
        }
        return first;
    }

    bool m_directed = false;
    std::vector< std::size_t > m_starts;
};

// The lengths, or else the weights, of the edges that have the ends and the
// mark of an anchor, by rank.
template < class Length >
buffer< Length > parallels_of(const cycle_anchor& anchor,
    const edge_list< Length >& list, bool as_weights, work_pool& pool)
{
    std::array< buffer< Length >, 2 > ways;
    list.for_each(pool,
        [&](const edge_array< Length >& edges, std::size_t i)
        {
            const bool is_along
                = edges.from(i) == anchor.tail && edges.to(i) == anchor.head;
            const bool is_against = !list.directed
                && edges.from(i) == anchor.head && edges.to(i) == anchor.tail;
            if ((is_along || is_against) && edges.mark(i) == anchor.edge.mark)
                ways[is_along ? 0 : 1].push_back(
                    as_weights ? edges.weight(i) : edges.length(i));
        });
    for (buffer< Length >& way : ways)
        girth_detail::heap_sort(way.begin(), way.end());
    if (ways[0].size() < ways[1].size())
        ways[0].swap(ways[1]);
    for (std::size_t rank = 0; rank < ways[1].size(); ++rank)
        ways[0][rank] = (std::min)(ways[0][rank], ways[1][rank]);
    return ways[0];
}

// Calls visit(cycle) for each loop and, in an undirected graph, for the pairs
// of parallel edges, among them the shortest between any two vertices.
//
// Links keep the direction that the caller's graph gave them. An arc and its
// reverse are one edge, so a pair needs a repeat in one direction: its length
// is that of the lightest arc either way plus that of the repeat.
template < class Length >
void for_each_multigraph_cycle(const edge_list< Length >& list, work_pool& pool,
    function_ref< void(cycle< Length >) > visit)
{
    for (const std::size_t i : pool.polled(list.loops.size()))
        visit({ { list.loops.from(i) }, list.loops.length(i) });
    if (list.directed)
        return;

    const compact_graph< Length > out
        = girth_detail::build_rows(list, orientation::forward, pool);
    const compact_graph< Length > in
        = girth_detail::build_rows(list, orientation::backward, pool);
    // By neighbour of the present vertex.
    buffer< vertex_id > seen_from(list.vertex_count, no_vertex);
    buffer< Length > lightest_out(list.vertex_count, list.longest);
    buffer< Length > lightest_in(list.vertex_count, list.longest);
    step_counter steps(pool);
    for (vertex_id v = 0; v < out.vertex_count(); ++v)
    {
        steps.add(1 + out.degree(v) + in.degree(v));
        for (arc_id arc = out.begin(v); arc < out.end(v); ++arc)
            lightest_in[out.targets[arc]] = list.longest;
        for (arc_id arc = in.begin(v); arc < in.end(v); ++arc)
        {
            Length& lightest = lightest_in[in.targets[arc]];
            lightest = (std::min)(lightest, in.length(arc));
        }
        for (arc_id arc = out.begin(v); arc < out.end(v); ++arc)
        {
            const vertex_id w = out.targets[arc];
            const bool is_repeat = std::exchange(seen_from[w], v) == v;
            const Length earlier
                = is_repeat ? lightest_out[w] : out.length(arc);
            lightest_out[w] = (std::min)(earlier, out.length(arc));
            if (is_repeat)
                visit({ { v, w },
                    girth_detail::add(
                        (std::min)(lightest_out[w], lightest_in[w]),
                        (std::max)(earlier, out.length(arc))) });
        }
    }
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_EDGE_SET_HPP
