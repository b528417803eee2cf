// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CALL_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CALL_HPP

#include <boost/graph/girth/detail/caller/visitor_adaptor.hpp>
#include <boost/graph/girth/detail/negative/negative.hpp>
#include <boost/graph/girth/detail/sources/symmetry.hpp>
#include <boost/graph/girth/detail/state/agreement.hpp>
#include <boost/graph/girth/result.hpp>

#include <memory>
#include <string>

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
    bool has_limit() const { return m_values.below.has_value(); }
    const caller& graph() const { return m_caller; }
    search_state< length >& state() { return m_state; }

    // Reads the graph and runs solve(edge list). Returns false if it was
    // stopped, on any rank.
    bool run(function_ref< void(edge_list< length >&) > solve,
        negative_cycles policy = negative_cycles::refused)
    {
        return girth_detail::run_call< length >(
            m_values, m_ranks ? girth_detail::fingerprint_of_type< sum >() : 0,
            m_state, [&](edge_list< length >& list) { this->read(list); },
            [&](edge_list< length >& list)
            {
                if (this->prepare(list, policy))
                    solve(list);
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

    // The best cycle, on the lightest edges with its marks, but for this choice
    // of the first.
    girth_result< Graph, sum > result(const edge_choice& first = {}) const
    {
        const cycle< length >& best
            = m_negative.vertices.empty() ? m_state.best() : m_negative;
        std::vector< edge_choice > choices(best.vertices.size());
        if (!choices.empty())
            choices[0] = first;
        for (std::size_t i = 0; m_values.marked && i < best.marks.size(); ++i)
            choices[i].mark = best.marks[i];
        if (choices.size() == 2 && !m_caller.is_directed()
            && choices[0] == choices[1])
            choices[1].rank = 1;

        girth_result< Graph, sum > answer;
        edge_table< caller >(m_caller).translate(
            best.vertices, choices, 0, answer);
        answer.length = girth_detail::to_sum< sum >(m_state.length());
        answer.lower_bound = girth_detail::to_sum< sum >(m_state.lower_bound());
        girth_detail::compiled_if(may_be_negative(), *this,
            [&](auto& self) { self.measure_again(answer); });
        return answer;
    }

private:
    using may_be_negative = typename caller::may_be_negative;
    using may_have_symmetry = bool_constant<
        !std::is_same< decltype(values::images), no_map >::value >;

    // A type without a greatest value gets its infinity from the weights, so
    // all of them are read before a stop is heeded.
    void read(edge_list< length >& list)
    {
        set_range(list, m_pool);
        if (has_greatest< sum >::value)
            m_caller.read(list, m_pool);
        else
        {
            const settings defaults;
            work_pool unstoppable(defaults.executor, defaults.stop_when);
            m_caller.read(list, unstoppable);
            set_range(list, unstoppable);
        }
        girth_detail::compiled_if(may_have_symmetry(), m_values.images,
            [&](const auto& images)
            {
                const auto& numbering = m_caller.numbering();
                for (vertex_id v = 0; m_values.symmetry != symmetry_claim::none
                     && v < numbering.size();
                     ++v)
                    m_state.symmetry.push_back(
                        numbering.id_of(get(images, numbering[v])));
            });
    }

    // Returns false if a negative cycle is the answer.
    bool prepare(edge_list< length >& list, negative_cycles policy)
    {
        girth_detail::compiled_if(may_have_symmetry(), m_state,
            [&](auto& state)
            {
                if (!state.symmetry.empty())
                    girth_detail::check_symmetry(list, m_values, state);
            });
        girth_detail::compiled_if(may_be_negative(), *this,
            [&](auto& self) { self.settle_signs(list, policy); });
        return m_negative.vertices.empty();
    }

    void set_range(const edge_list< length >& list, work_pool& pool)
    {
        const optional< length > limit
            = girth_detail::limit_as< length >(m_values.below);
        const length infinity = (std::max)(m_state.infinity(),
            has_greatest< sum >::value ? girth_detail::beyond_range< sum >()
                                       : above_all(list, limit, pool));
        m_state.set_range(infinity, limit.value_or(infinity));
    }

    // Above the limit, and above any two paths joined by an edge.
    static length above_all(const edge_list< length >& list,
        const optional< length >& limit, work_pool& pool)
    {
        length total(0);
        list.for_each(pool,
            [&](const edge_array< length >& edges, std::size_t i) {
                total = length(
                    total + girth_detail::whole_above(edges.length(i)));
            });
        const length walk = total + total;
        return (std::max)(walk, limit.value_or(walk)) + length(1);
    }

    void settle_signs(edge_list< length >& list, negative_cycles policy)
    {
        m_has_negative_arcs = list.has_negative();
        if (m_has_negative_arcs)
        {
            cycle< length > found = girth_detail::remove_negative_arcs(
                list, m_values.multigraph, m_state);
            if (!found.vertices.empty() && !(found.length < m_state.infinity()))
                girth_detail::throw_overflow();
            if (!found.vertices.empty() && policy == negative_cycles::refused)
                refuse_negative_cycle(found.vertices);
            m_negative = std::move(found);
            set_range(list, m_pool);
        }
        m_has_no_negative_cycle = m_negative.vertices.empty();
    }

    BOOST_NORETURN BOOST_GRAPH_GIRTH_COLD void refuse_negative_cycle(
        const buffer< vertex_id >& ids) const
    {
        const std::size_t most_named = 20;
        std::string names;
        for (std::size_t i = 0; i < (std::min)(ids.size(), most_named); ++i)
            names += m_caller.numbering().name(ids[i]).str() + " -> ";
        girth_detail::fail(fault::negative_edge,
            { "girth: only the girth is defined where a cycle is negative, as "
              "is ",
                names.c_str(), ids.size() > most_named ? "... -> " : "",
                m_caller.numbering().name(ids[0]) });
    }

    // Potentials round, and a stop may have come before they were found.
    void measure_again(girth_result< Graph, sum >& answer) const
    {
        if (answer.has_cycle() && m_has_negative_arcs)
        {
            buffer< length > weights;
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
    cycle< length > m_negative;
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
