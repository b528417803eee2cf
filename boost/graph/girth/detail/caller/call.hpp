// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CALL_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CALL_HPP

#include <boost/graph/girth/detail/caller/graph/caller_graph.hpp>
#include <boost/graph/girth/detail/caller/graph/edge_table.hpp>
#include <boost/graph/girth/detail/caller/visitor_adaptor.hpp>
#include <boost/graph/girth/detail/negative/negative.hpp>
#include <boost/graph/girth/detail/sources/symmetry.hpp>
#include <boost/graph/girth/detail/state/agreement.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>
#include <boost/graph/girth/detail/support/errors.hpp>
#include <boost/graph/girth/detail/support/fingerprint.hpp>
#include <boost/graph/girth/detail/support/limit.hpp>
#include <boost/graph/girth/options.hpp>
#include <boost/graph/girth/result.hpp>

#include <algorithm>
#include <memory>
#include <string>
#include <vector>

namespace boost
{
namespace girth_detail
{

template < class Graph, class WeightMap >
using result_t
    = girth_result< Graph, typename requirements< Graph, WeightMap >::sum >;

BOOST_NORETURN inline void refuse(const char* function, const char* reason)
{
    girth_detail::fail(fault::invalid_argument, { function, ": ", reason });
}

// For the functions that look at every cycle.
inline void refuse_kinds(const char* function, const settings& options)
{
    if (options.has_kind())
        girth_detail::refuse(function,
            "the options chordless, odd and marks are for short_cycles and "
            "count_short_cycles");
}

inline void refuse_odd_with_marks(const char* function, const settings& options)
{
    if (options.odd && options.marked)
        girth_detail::refuse(
            function, "the options odd and marks do not go together");
}

// Whether a negative cycle is an answer, or leaves the question without one.
enum class negative_cycles
{
    refused,
    returned
};

// One call of a public function: the way from the caller's graph to an edge
// list, and from a cycle back to the caller's descriptors.
template < class Graph, class WeightMap, class Options >
class call
{
    using values = std::decay_t< decltype(options_access::values(
        std::declval< const Options& >())) >;
    using held_visitor = decltype(values::visitor);
    using visitor = std::remove_reference_t< decltype(girth_detail::unwrap(
        std::declval< held_visitor& >())) >;

public:
    using caller = caller_graph< Graph, WeightMap, values >;
    using sum = typename caller::sum;
    using length = typename caller::length;

    call(const Graph& g, const WeightMap& weights, const Options& options)
        : m_values(options_access::values(options))
        , m_ranks(m_values.executor.join_ranks ? m_values.executor.join_ranks()
                                               : nullptr)
        , m_visitor(m_values.visitor)
        , m_pool(m_values.executor, m_values.stop_when, m_ranks.get())
        , m_caller(g, weights, m_values)
        , m_events(m_caller, girth_detail::unwrap(m_visitor), m_pool)
        , m_state(m_pool, m_events.get())
    {
    }

    const settings& options() const { return m_values; }
    bool has_limit() const { return girth_detail::is_set(m_values.below); }
    const caller& graph() const { return m_caller; }
    search_state< length >& state() { return m_state; }

    // Reads the graph and runs solve(edge list). Returns false if it was
    // stopped, on any rank.
    bool run(function_ref< void(edge_list< length >&) > solve,
        negative_cycles policy = negative_cycles::refused)
    {
        return girth_detail::run_call< length >(
            m_values, m_ranks ? girth_detail::fingerprint_of_type< sum >() : 0,
            m_state,
            [&](edge_list< length >& list)
            {
                this->set_range(list);
                this->read(list);
                this->set_range(list);
                this->read_symmetry(m_values.images);
            },
            [&](edge_list< length >& list)
            {
                this->check_symmetry(list, m_values.images);
                this->settle_signs(list, typename caller::may_be_negative());
                if (m_negative.empty())
                    solve(list);
                else if (policy == negative_cycles::refused)
                    this->refuse_negative_cycle(
                        typename caller::may_be_negative());
            });
    }

    // For solve() to call first: all ranks must be in this function, with the
    // same value of what `plural` names.
    void agree(
        const char* function, const char* plural = "", std::uint64_t value = 0)
    {
        if (m_ranks)
            girth_detail::check_agreement(m_state,
                { { "functions to call",
                      fingerprint().add_text(function).value() },
                    { plural, value } });
    }

    cycle_anchor anchor_at(const vertex_t< Graph >& v) const
    {
        return { m_caller.numbering().id_of(v), no_vertex, {} };
    }

    cycle_anchor anchor_at(const edge_t< Graph >& e) const
    {
        return edge_table< caller >(m_caller).anchor_at(e);
    }

    const std::vector< vertex_id >& best_cycle() const
    {
        return m_negative.empty() ? m_state.best().vertices : m_negative;
    }

    // The best cycle, on the lightest edges between its vertices but for these
    // choices of its first ones.
    girth_result< Graph, sum > result(
        std::vector< edge_choice > choices = {}) const
    {
        const std::vector< vertex_id >& ids = best_cycle();
        choices.resize(ids.size());
        if (ids.size() == 2 && !m_caller.is_directed()
            && choices[0] == choices[1])
            choices[1].rank = 1;
        girth_result< Graph, sum > answer;
        edge_table< caller >(m_caller).translate(ids, choices, 0, answer);
        answer.length = girth_detail::to_sum< sum >(m_state.length());
        answer.lower_bound = girth_detail::to_sum< sum >(m_state.lower_bound());
        measure_again(answer,
            bool_constant < caller::may_be_negative::value
                || caller::may_have_marks::value > ());
        return answer;
    }

private:
    // A type without a greatest value gets its infinity from the weights, so
    // all of them are read before a stop is heeded.
    void read(edge_list< length >& list)
    {
        if (has_greatest< sum >::value)
            return m_caller.read(list, m_pool);
        const settings defaults;
        work_pool unstoppable(defaults.executor, defaults.stop_when);
        m_caller.read(list, unstoppable);
    }

    void set_range(const edge_list< length >& list)
    {
        const optional< length > limit
            = girth_detail::limit_as< length >(m_values.below);
        const length infinity = (std::max)(m_state.infinity(),
            infinity_for(list, limit, has_greatest< sum >()));
        m_state.set_range(infinity, limit.value_or(infinity));
    }

    static length infinity_for(const edge_list< length >& /*list*/,
        const optional< length >& /*limit*/, std::true_type /*has greatest*/)
    {
        return girth_detail::beyond_range< sum >();
    }

    // Above the limit, and above any two paths joined by an edge.
    static length infinity_for(const edge_list< length >& list,
        const optional< length >& limit, std::false_type /*has greatest*/)
    {
        length total(0);
        list.for_each(
            [&](const edge_array< length >& edges, std::size_t i) {
                total = length(
                    total + girth_detail::whole_above(edges.length(i)));
            });
        const length walk = total + total;
        return (std::max)(walk, limit.value_or(walk)) + length(1);
    }

    static void read_symmetry(no_map /*images*/) { }
    static void check_symmetry(edge_list< length >& /*list*/, no_map /*images*/)
    {
    }

    template < class SymmetryMap >
    void read_symmetry(const SymmetryMap& images)
    {
        const auto& numbering = m_caller.numbering();
        for (vertex_id v = 0;
             m_values.symmetry != symmetry_claim::none && v < numbering.size();
             ++v)
            m_state.symmetry.push_back(
                numbering.id_of(get(images, numbering[v])));
    }

    template < class SymmetryMap >
    void check_symmetry(
        edge_list< length >& list, const SymmetryMap& /*images*/)
    {
        if (!m_state.symmetry.empty())
            girth_detail::check_symmetry(list, m_values, m_state);
    }

    static void settle_signs(
        edge_list< length >& /*list*/, std::false_type /*may be negative*/)
    {
    }
    static void refuse_negative_cycle(std::false_type /*may be negative*/) { }

    void settle_signs(
        edge_list< length >& list, std::true_type /*may be negative*/)
    {
        m_has_negative_arcs = list.has_negative();
        if (m_has_negative_arcs)
        {
            const cycle< length > found = girth_detail::remove_negative_arcs(
                list, m_values.multigraph, m_state);
            if (!found.vertices.empty() && !(found.length < m_state.infinity()))
                girth_detail::throw_overflow();
            m_negative = found.vertices;
            set_range(list);
        }
        m_has_no_negative_cycle = m_negative.empty();
    }

    BOOST_NORETURN BOOST_GRAPH_GIRTH_COLD void refuse_negative_cycle(
        std::true_type /*may be negative*/) const
    {
        const std::size_t most_named = 20;
        std::string names;
        for (std::size_t i = 0; i < (std::min)(m_negative.size(), most_named);
             ++i)
            names += m_caller.numbering().name(m_negative[i]).str() + " -> ";
        girth_detail::fail(fault::negative_edge,
            { "girth: only the girth is defined where a cycle is negative, as "
              "is ",
                names.c_str(), m_negative.size() > most_named ? "... -> " : "",
                m_caller.numbering().name(m_negative[0]) });
    }

    static void measure_again(
        girth_result< Graph, sum >& /*answer*/, std::false_type /*may differ*/)
    {
    }

    // Potentials round, and a stopped search for marks may have taken heavier
    // edges than the answer has.
    void measure_again(
        girth_result< Graph, sum >& answer, std::true_type /*may differ*/) const
    {
        if (answer.has_cycle() && (m_has_negative_arcs || m_values.marked))
        {
            std::vector< length > weights;
            for (const auto& e : answer.edges)
                weights.push_back(length(m_caller.weight(e)));
            const bool is_exact = answer.is_exact();
            answer.length = static_cast< sum >(
                girth_detail::signed_sum(std::move(weights)));
            answer.lower_bound = is_exact
                ? answer.length
                : (std::min)(answer.length, answer.lower_bound);
        }
        if (!m_caller.allows_negative()
            || (m_has_no_negative_cycle && !(answer.length < sum(0))))
            return;
        using limits = std::numeric_limits< sum >;
        answer.lower_bound = limits::is_bounded && !limits::has_infinity
            ? limits::lowest()
            : sum(sum(0) - girth_detail::to_sum< sum >(m_state.infinity()));
    }

    const values& m_values;
    // Early, so that the other ranks are told if a later member throws.
    std::unique_ptr< rank_group > m_ranks;
    held_visitor m_visitor;
    work_pool m_pool;
    caller m_caller;
    visitor_adaptor< caller, visitor > m_events;
    search_state< length > m_state;
    bool m_has_negative_arcs = false;
    bool m_has_no_negative_cycle = false;
    std::vector< vertex_id > m_negative;
};

inline std::uint64_t fingerprint_of(const cycle_anchor& anchor)
{
    return fingerprint()
        .add(anchor.tail)
        .add(anchor.head)
        .add(anchor.edge.mark)
        .add(anchor.edge.rank)
        .value();
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_CALL_HPP
