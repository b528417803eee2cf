// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_SOLVE_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_SOLVE_HPP

#include <boost/graph/girth/detail/approximate/approximate.hpp>
#include <boost/graph/girth/detail/exact/exact.hpp>

#include <cmath>

namespace boost
{
namespace girth_detail
{

// Finds the girth, or bounds on it. exact_girth, approximate_girth and
// girth_bounds are one sequence of steps, and differ in how much work they
// grant the exact search before and after the paper's algorithm.
struct strategy
{
    const settings& options;
    int k;
    std::size_t steps_before = unlimited_steps;
    std::size_t steps_after = 0;
    // If the exact search then looks as if it needs no more than this, it goes
    // on in place of the paper's algorithm.
    std::size_t steps_to_finish = 0;
    // A tiny graph is to be solved at once, whatever the budgets.
    bool solves_tiny = false;
};

enum class method
{
    approximate,
    exact,
    bounds
};

template < class Length >
strategy choose_strategy(method how, std::intmax_t k, const settings& options,
    const edge_list< Length >& list)
{
    strategy plan { options,
        girth_detail::useful_levels(k, list.vertex_count) };
    plan.solves_tiny = options.prune;
    if (how == method::exact || list.directed)
        return plan;
    const std::size_t size = list.vertex_count + list.links.size();
    if (how == method::approximate)
    {
        plan.steps_before = options.prune ? size / 2 : 0;
        return plan;
    }
    // A few times the paper's own work, so that an interval comes much sooner
    // than the girth would. A small graph is solved exactly whatever k is.
    const double times_the_clusters = 16;
    const double steps_for_any_graph = 1 << 27;
    const double clusters = std::pow(
        static_cast< double >(list.vertex_count), 1.0 + 1.0 / plan.k);
    const double budget
        = times_the_clusters * (clusters + static_cast< double >(size))
        + steps_for_any_graph;
    const std::size_t most = unlimited_steps / 4;
    plan.steps_to_finish = budget < static_cast< double >(most)
        ? static_cast< std::size_t >(budget)
        : most;
    // A brief try finds a bound for the estimate. A proof is worth more.
    const std::size_t share_before = 256;
    const std::size_t share_after = 8;
    plan.steps_before = plan.steps_to_finish / share_before;
    plan.steps_after = plan.steps_to_finish / share_after;
    return plan;
}

// Returns whether the exact search has finished, within what the plan grants.
template < class Length >
bool try_exact_search(exact_search< Length >& exact, const strategy& plan,
    search_state< Length >& state)
{
    if (plan.steps_before == unlimited_steps)
        return girth_detail::run_with_rising_bound(
            exact, state, unlimited_steps);
    if (exact.run(plan.steps_before))
        return true;
    const std::size_t budget = plan.steps_to_finish;
    return budget > 0 && exact.estimate(state.bound(), budget) <= budget
        && girth_detail::run_with_rising_bound(exact, state, 2 * budget);
}

template < class Length >
void solve_core(const core_graph< Length >& core, const strategy& plan,
    search_state< Length >& state, bool clusters_done)
{
    if (core.empty())
        return state.prove(state.bound());
    state.expect_cycle();
    exact_search< Length > exact(core, state,
        (std::max)(
            { plan.steps_before, plan.steps_after, plan.steps_to_finish }));
    state.prove(exact.least_cycle_length());
    if (girth_detail::try_exact_search(exact, plan, state))
        return state.prove(state.bound());

    exact.release_memory();
    if (!clusters_done)
        girth_detail::approximate(core.forward, plan.k, plan.options, state);
    if (!state.is_bounded())
    {
        // Every cycle seen so far overflows, but the shortest may not.
        exact.run(unlimited_steps);
        return state.prove(state.bound());
    }
    // The cheap round leaves something proven if the second is misjudged, or
    // stopped.
    const std::size_t cheaper_by = 16;
    if (plan.steps_after > 0)
        for (const std::size_t steps :
            { plan.steps_after / cheaper_by, plan.steps_after })
            girth_detail::raise_lower_bound(
                exact, state, steps, exact.has_equal_lengths());
}

// Leaves the answer in `state`, and uses up the list.
template < class Length >
void solve(edge_list< Length >& list, const strategy& plan,
    search_state< Length >& state)
{
    work_pool& pool = state.pool();
    if (plan.options.multigraph)
        girth_detail::for_each_multigraph_cycle< Length >(list, pool,
            [&](cycle< Length > found)
            { state.offer_existing(std::move(found)); });
    state.prove(girth_detail::times(list.shortest, list.fewest_cycle_edges()));
    if (plan.solves_tiny
        && tiny_search< Length >::serves(list, state.infinity()))
        return tiny_search< Length >(list, pool).run(state);
    if (plan.options.prune)
    {
        if (!state.is_settled())
            girth_detail::probe_light_edges(list, state);
        if (state.is_settled() && state.is_bounded())
            return;
    }

    compact_graph< Length > rows
        = girth_detail::take_rows(list, state, plan.options.prune);
    // The paper as it is written: every vertex has a cluster.
    const bool clusters_only = !plan.options.prune && plan.steps_before == 0;
    if (clusters_only)
    {
        girth_detail::merge_repeats(rows, pool);
        girth_detail::sort_rows(rows, pool);
        girth_detail::approximate(rows, plan.k, plan.options, state);
        if (state.is_bounded())
            return;
    }
    girth_detail::solve_core(
        core_graph< Length >(std::move(rows), list.directed, pool), plan, state,
        clusters_only);
}
BOOST_GRAPH_GIRTH_COMPILED(solve)

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_SOLVE_HPP
