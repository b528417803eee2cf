// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_FIND_ODD_CYCLE_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_FIND_ODD_CYCLE_HPP

#include <boost/graph/girth/detail/caller/call.hpp>
#include <boost/graph/girth/detail/caller/graph/edge_finder.hpp>
#include <boost/graph/girth/detail/odd/odd.hpp>
#include <boost/graph/girth/detail/support/fingerprint.hpp>
#include <boost/property_map/property_map.hpp>

#include <algorithm>
#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace girth_detail
{

template < class Graph, class WeightMap, class Options >
auto find_odd_cycle(
    const Graph& g, const WeightMap& weights, const Options& options)
{
    result_t< Graph, WeightMap > answer;
    call< Graph, WeightMap, Options > job(g, weights, options);
    job.run(
        [&](auto& list)
        {
            job.agree("shortest_odd_cycle");
            girth_detail::solve_odd(
                list, job.options().multigraph, job.state());
        });
    answer = job.result();
    return answer;
}

// The caller's edges with their marks. No two are ever merged.
template < class Caller, class MarkMap >
class marked_edges
{
    using graph = typename Caller::graph_type;
    using edge = edge_t< graph >;
    using length = typename Caller::length;
    using finder = edge_finder< Caller >;
    using weighted_edge = typename finder::weighted_edge;

    static_assert(is_machine_integer< weight_t< MarkMap > >::value,
        "Marks must be bool, or integers of at most 64 bits.");

public:
    marked_edges(const Caller& caller, const MarkMap& marks)
        : m_caller(caller)
        , m_marks(marks)
    {
    }

    std::vector< marked_edge< length > > read(work_pool& pool) const
    {
        std::vector< marked_edge< length > > all;
        step_counter steps(pool);
        for (vertex_id tail = 0; tail < m_caller.numbering().size(); ++tail)
            m_caller.for_each_out_edge(tail,
                [&](const edge& e, vertex_id head)
                {
                    steps.add(1);
                    if (is_directed_type< graph >::value || tail <= head)
                        m_caller.if_present(e,
                            [&](const length& weight) {
                                all.push_back(
                                    { tail, head, weight, this->mark(e) });
                            });
                });
        return all;
    }

    // The shortest marked cycle on these vertices. It takes the lightest edges
    // between them, but for the cheapest change if their marks cancel.
    std::vector< weighted_edge > along(
        const std::vector< vertex_id >& ids) const
    {
        std::vector< weighted_edge > chosen;
        mark_bits marks = 0;
        // Empty, or the one edge to put in at `place`.
        std::vector< weighted_edge > change;
        std::size_t place = 0;
        length cost(0);
        for (std::size_t i = 0; i < ids.size(); ++i)
        {
            const auto edges = between(ids[i], ids[(i + 1) % ids.size()]);
            chosen.push_back(edges[0]);
            const mark_bits own = mark(edges[0].descriptor);
            marks ^= own;
            const auto other = std::find_if(edges.begin(), edges.end(),
                [&](const weighted_edge& e)
                { return this->mark(e.descriptor) != own; });
            if (other == edges.end()
                || (!change.empty()
                    && !(other->weight - edges[0].weight < cost)))
                continue;
            change.assign(1, *other);
            place = i;
            cost = other->weight - edges[0].weight;
        }
        if (marks == 0 && !change.empty())
            chosen[place] = change[0];
        return chosen;
    }

private:
    mark_bits mark(const edge& e) const
    {
        return static_cast< mark_bits >(weight_t< MarkMap >(get(m_marks, e)));
    }

    // Lightest first.
    std::vector< weighted_edge > between(vertex_id tail, vertex_id head) const
    {
        std::vector< weighted_edge > edges;
        finder(m_caller).append_arcs(tail, head, edges);
        const std::size_t forward = edges.size();
        if (m_caller.merges_directions() && tail != head)
            finder(m_caller).append_arcs(head, tail, edges);
        std::inplace_merge(edges.begin(), edges.begin() + forward, edges.end(),
            [](const weighted_edge& a, const weighted_edge& b)
            { return a.weight < b.weight; });
        return edges;
    }

    const Caller& m_caller;
    const MarkMap& m_marks;
};

template < class Graph, class WeightMap, class MarkMap, class Options >
auto find_marked_cycle(const Graph& g, const WeightMap& weights,
    const MarkMap& marks, const Options& options)
{
    using sum = typename requirements< Graph, WeightMap >::sum;
    using length = length_t< sum >;

    call< Graph, WeightMap, Options > job(g, weights, options);
    const marked_edges< std::decay_t< decltype(job.graph()) >, MarkMap > marked(
        job.graph(), marks);
    search_state< length >& state = job.state();
    job.run(
        [&](edge_list< length >& list)
        {
            list = edge_list< length >();
            auto edges = marked.read(state.pool());
            job.agree("shortest_odd_cycle with marks", "marks",
                [&]
                {
                    fingerprint all;
                    for (const marked_edge< length >& edge : edges)
                        all.add(edge.mark);
                    return all.value();
                });
            girth_detail::solve_marked(std::move(edges),
                job.graph().numbering().size(), job.graph().is_directed(),
                state);
        });

    result_t< Graph, WeightMap > answer;
    answer.vertices
        = job.graph().numbering().descriptors(state.best().vertices);
    std::vector< length > lengths;
    for (const auto& edge : marked.along(state.best().vertices))
    {
        answer.edges.push_back(edge.descriptor);
        lengths.push_back(edge.weight);
    }
    // A stopped search may have taken heavier edges than these.
    const length total = state.has_cycle() ? cycle_length< length >()(lengths)
                                           : state.length();
    answer.length = girth_detail::to_sum< sum >(total);
    answer.lower_bound
        = girth_detail::to_sum< sum >(state.has_cycle() && state.is_settled()
                ? total
                : (std::min)(total, state.lower_bound()));
    return answer;
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_FIND_ODD_CYCLE_HPP
