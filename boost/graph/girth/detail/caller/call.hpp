// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CALL_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CALL_HPP

#include <boost/graph/girth/detail/caller/graph/caller_graph.hpp>
#include <boost/graph/girth/detail/caller/graph/edge_finder.hpp>
#include <boost/graph/girth/detail/caller/graph/graph_requirements.hpp>
#include <boost/graph/girth/detail/caller/visitor_adaptor.hpp>
#include <boost/graph/girth/detail/graph/edge_list.hpp>
#include <boost/graph/girth/detail/state/agreement.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>
#include <boost/graph/girth/detail/support/fingerprint.hpp>
#include <boost/graph/girth/detail/support/limit.hpp>
#include <boost/graph/girth/options.hpp>
#include <boost/graph/girth/result.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace girth_detail
{

template < class Graph, class WeightMap >
using result_t
    = girth_result< Graph, typename requirements< Graph, WeightMap >::sum >;

BOOST_NORETURN inline void throw_overflow()
{
    BOOST_THROW_EXCEPTION(std::overflow_error(
        "girth: the length of the shortest cycle overflows its type"));
}

// One call of a public function: the way from the caller's graph to an edge
// list, and from a cycle back to the caller's descriptors.
template < class Graph, class WeightMap, class Options >
class call
{
    using values = std::decay_t< decltype(options_access::values(
        std::declval< const Options& >())) >;
    using caller
        = caller_graph< Graph, WeightMap, decltype(values::index_map) >;
    using held_visitor = decltype(values::visitor);
    using visitor = std::remove_reference_t< decltype(girth_detail::unwrap(
        std::declval< held_visitor& >())) >;

public:
    using sum = typename caller::sum;
    using length = typename caller::length;
    using weighted_edge = typename edge_finder< caller >::weighted_edge;

    call(const Graph& g, const WeightMap& weights, const Options& options)
        : m_values(options_access::values(options))
        , m_ranks(m_values.executor.ranks.get())
        , m_visitor(m_values.visitor)
        , m_pool(m_values.executor, m_values.stop_when,
              m_ranks.is_open() ? &m_ranks : nullptr)
        , m_caller(g, weights, m_values.index_map, m_values.ignore_direction)
        , m_events(m_caller, girth_detail::unwrap(m_visitor), m_pool)
        , m_state(m_pool, m_events.get())
    {
    }

    const settings& options() const { return m_values; }
    const caller& graph() const { return m_caller; }
    edge_finder< caller > finder() const
    {
        return edge_finder< caller >(m_caller);
    }
    search_state< length >& state() { return m_state; }

    // Reads the graph and runs solve(edge list). Returns false if it was
    // stopped, on any rank.
    template < class Solve >
    bool run(Solve solve)
    {
        ending end = ending::stopped;
        try
        {
            end = run_here(solve);
            if (m_ranks.is_open())
                end = girth_detail::close_call(m_state, end);
        }
        catch (...)
        {
            m_ranks.fail();
            throw;
        }
        if (end == ending::overflowed)
            girth_detail::throw_overflow();
        return end == ending::completed;
    }

    // For solve() to call first: all ranks must be in this function, and get
    // the same fingerprint of its further arguments.
    template < class Fingerprint >
    void agree(const char* function, const char* arguments, Fingerprint of_them)
    {
        if (m_ranks.is_open())
            girth_detail::check_agreement(m_pool,
                { { "functions to call",
                      fingerprint().add(std::string(function)).value() },
                    { arguments, of_them() } });
    }

    void agree(const char* function)
    {
        agree(function, "", [] { return std::uint64_t(0); });
    }

    // The best cycle, on the lightest edges between its vertices. `first`, if
    // given, is its first edge instead, and has this rank among its parallels.
    girth_result< Graph, sum > result(
        const weighted_edge* first = nullptr, std::size_t rank = 0) const
    {
        const std::vector< vertex_id >& ids = m_state.best().vertices;
        girth_result< Graph, sum > answer;
        answer.vertices = m_caller.numbering().descriptors(ids);
        answer.edges.reserve(ids.size());
        std::vector< weighted_edge > between;
        const bool is_parallel_pair
            = ids.size() == 2 && !m_caller.is_directed();
        for (std::size_t i = 0; i < ids.size(); ++i)
        {
            const std::size_t next = i + 1 == ids.size() ? 0 : i + 1;
            if (i == 0 && first)
                answer.edges.push_back(first->descriptor);
            else if (is_parallel_pair && i == 1)
            {
                // Both from one end, so that ties cannot give one edge twice.
                finder().edges_between(ids[0], ids[1], between);
                answer.edges.push_back(girth_detail::seen_from(
                    answer.vertices[1], between[rank == 0 ? 1 : 0].descriptor,
                    m_caller.graph()));
            }
            else if (const auto only
                = finder().only_edge(answer.vertices[i], answer.vertices[next]))
                answer.edges.push_back(*only);
            else
            {
                finder().edges_between(ids[i], ids[next], between);
                answer.edges.push_back(between.front().descriptor);
            }
        }
        answer.length = girth_detail::to_sum< sum >(m_state.length());
        answer.lower_bound = girth_detail::to_sum< sum >(m_state.lower_bound());
        return answer;
    }

private:
    template < class Solve >
    ending run_here(Solve& solve)
    {
        edge_list< length > list;
        set_range(list);
        try
        {
            read(list);
            set_range(list);
            if (m_ranks.is_open())
                agree_on_input(list);
            solve(list);
        }
        catch (const stop_requested&)
        {
            return ending::stopped;
        }
        return m_state.has_overflowed() ? ending::overflowed
                                        : ending::completed;
    }

    void agree_on_input(const edge_list< length >& list)
    {
        // A type that cannot be sent is to fail now, and not after hours.
        message_writer().put(list.longest);
        girth_detail::check_agreement(m_pool,
            { { "weight types", girth_detail::fingerprint_of_type< sum >() },
                { "values of the option ignore_direction",
                    m_caller.merges_directions() },
                { "graphs: vertices, edges and weights must be the same, and "
                  "in the same order",
                    girth_detail::fingerprint_of(list, m_pool) },
                { "values of the option seed", m_values.seed },
                { "values of the option prune", m_values.prune },
                { "values of the option multigraph", m_values.multigraph },
                { "values of the option below",
                    fingerprint().add(m_state.bound()).value() } });
    }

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
            = girth_detail::limit_as< length >(m_values.limit);
        const length infinity
            = infinity_for(list, limit, has_greatest< sum >());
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
        for (const auto* edges_of_a_kind : { &list.links, &list.loops })
            for (const auto& link : *edges_of_a_kind)
                total = length(total + girth_detail::whole_above(link.length));
        const length walk = total + total;
        return (std::max)(walk, limit.value_or(walk)) + length(1);
    }

    const values& m_values;
    // Early, so that the other ranks are told if a later member throws.
    rank_group m_ranks;
    held_visitor m_visitor;
    work_pool m_pool;
    caller m_caller;
    visitor_adaptor< caller, visitor > m_events;
    search_state< length > m_state;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_CALL_HPP
