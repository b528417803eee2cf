// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_RANKED_ROWS_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_RANKED_ROWS_HPP

#include <boost/config.hpp>
#include <boost/graph/girth/detail/graph/build_rows.hpp>

#include <numeric>

namespace boost
{
namespace girth_detail
{

// An undirected graph without its lengths, renumbered for the hop screen.
// Source i is vertex i, the other vertices follow, and each row is in falling
// order. So what a source may visit is the start of each row, and the sides of
// a bipartite graph each lie together in memory.
struct ranked_rows
{
    template < class Length >
    ranked_rows(const compact_graph< Length >& g,
        const buffer< vertex_id >& sources, work_pool& pool)
    {
        const vertex_id count = g.vertex_count();
        buffer< vertex_id > order;
        order.reserve(count);
        buffer< vertex_id > numbers(count, no_vertex);
        const auto number = [&](vertex_id v)
        {
            if (numbers[v] != no_vertex)
                return;
            numbers[v] = static_cast< vertex_id >(order.size());
            order.push_back(v);
        };
        for (const std::size_t i : pool.polled(sources.size()))
            number(sources[i]);
        step_counter steps(pool);
        for (std::size_t i = 0; i < order.size() && order.size() < count; ++i)
        {
            g.prefetch_ahead(order, i);
            steps.add(1 + g.degree(order[i]));
            for (arc_id arc = g.begin(order[i]); arc < g.end(order[i]); ++arc)
                number(g.targets[arc]);
        }

        pool.fill(offsets, order.size() + 1,
            [&](std::size_t i) { return i == 0 ? 0 : g.degree(order[i - 1]); });
        std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
        girth_detail::scatter< vertex_id >(offsets, targets, g.size(), pool,
            [&](row_writer< vertex_id >& rows)
            {
                step_counter own_steps(pool);
                for (std::size_t i = order.size(); i-- > 0;)
                {
                    const std::size_t lead = 8;
                    if (i >= 2 * lead)
                    {
                        girth_detail::prefetch(&g.offsets[order[i - 2 * lead]]);
                        girth_detail::prefetch_range(g.targets.data(),
                            g.begin(order[i - lead]), g.end(order[i - lead]));
                    }
                    const arc_id last = g.end(order[i]);
                    own_steps.add(1 + g.degree(order[i]));
                    for (arc_id arc = g.begin(order[i]); arc < last; ++arc)
                        rows.add(numbers[g.targets[arc]],
                            static_cast< vertex_id >(i));
                }
            });
    }

    std::size_t vertex_count() const { return offsets.size() - 1; }

    // The row of queue[i], for a walk that ends at queue[last]. It fetches the
    // rows that are soon due.
    BOOST_FORCEINLINE std::pair< const vertex_id*, const vertex_id* > row(
        const vertex_id* queue, std::size_t i, std::size_t last) const
    {
        const std::size_t lead = 6;
        if (i + 3 * lead < last)
            girth_detail::prefetch(&offsets[queue[i + 3 * lead]]);
        if (i + lead < last)
            girth_detail::prefetch_range(targets.data(),
                offsets[queue[i + lead]], offsets[queue[i + lead] + 1]);
        return { targets.data() + offsets[queue[i]],
            targets.data() + offsets[queue[i] + 1] };
    }

    // This makes a screen's step take about as long as one of a search.
    static constexpr std::size_t arcs_in_a_step = 8;

    buffer< arc_id > offsets;
    buffer< vertex_id > targets;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_RANKED_ROWS_HPP
