// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_FIND_SHORT_CYCLES_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_FIND_SHORT_CYCLES_HPP

#include <boost/graph/girth/cycle_counts.hpp>
#include <boost/graph/girth/detail/caller/call.hpp>
#include <boost/graph/girth/detail/caller/graph/edge_table.hpp>
#include <boost/graph/girth/detail/caller/visitor_adaptor.hpp>
#include <boost/graph/girth/detail/short_cycles/count/count_cycles.hpp>
#include <boost/graph/girth/detail/short_cycles/space/cycle_space.hpp>
#include <boost/graph/girth/detail/short_cycles/walk/list_cycles.hpp>
#include <boost/graph/girth/short_cycle.hpp>
#include <boost/optional/optional.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost
{
namespace girth_detail
{

// In place of a vertex or an edge that all the cycles pass through.
struct anywhere
{
};

// In place of a map for the numbers of cycles through each vertex.
struct no_count_map
{
};

template < class Job >
optional< cycle_anchor< typename Job::length > > anchor_at(
    const Job& /*job*/, anywhere /*through*/)
{
    return cycle_anchor< typename Job::length >();
}

template < class Graph, class... Types >
auto anchor_at(const call< Graph, Types... >& job, const vertex_t< Graph >& v)
{
    cycle_anchor< typename call< Graph, Types... >::length > anchor;
    anchor.tail = job.graph().numbering().id_of(v);
    return boost::make_optional(anchor);
}

// None for an edge of infinite weight.
template < class Graph, class... Types >
auto anchor_at(const call< Graph, Types... >& job, const edge_t< Graph >& e)
{
    using job_type = call< Graph, Types... >;
    const Graph& g = job.graph().graph();
    const vertex_id tail = job.graph().numbering().id_of(source(e, g));
    const vertex_id head = job.graph().numbering().id_of(target(e, g));
    edge_table< std::decay_t< decltype(job.graph()) > > table(job.graph());
    optional< cycle_anchor< typename job_type::length > > anchor;
    if (const optional< std::size_t > rank = table.rank_of(e, tail, head))
        anchor = cycle_anchor< typename job_type::length > { tail, head, *rank,
            table.weight(tail, head, *rank) };
    return anchor;
}

// Calls use(space), unless there is no cycle. Returns false if it was stopped.
template < class Job, class Through, class Use >
bool with_cycle_space(Job& job, const char* function, bool has_limit,
    const Through& through, Use use)
{
    return job.run(
        [&](auto& list)
        {
            const auto anchor = girth_detail::anchor_at(job, through);
            job.agree(function, "vertices, edges or values of the option below",
                [&]
                {
                    fingerprint all;
                    if (anchor)
                        all.add(anchor->tail)
                            .add(anchor->head)
                            .add(anchor->rank);
                    return all.add(has_limit).value();
                });
            if (!anchor)
                return;
            cycle_space< typename Job::length > space(
                list, job.options(), has_limit, *anchor, job.state());
            if (space.is_empty)
                return;
            if (!has_limit)
                girth_detail::narrow_to_girth(space, job.state());
            use(space);
        });
}

template < class Options >
bool has_limit(const Options& options)
{
    return girth_detail::is_set(options_access::values(options).limit);
}

// Returns whether the caller wants more.
template < class OnCycle, class Cycle >
bool hand_over(OnCycle& on_cycle, const Cycle& found, std::true_type /*void*/)
{
    on_cycle(found);
    return true;
}

template < class OnCycle, class Cycle >
bool hand_over(OnCycle& on_cycle, const Cycle& found, std::false_type /*void*/)
{
    return static_cast< bool >(on_cycle(found));
}

// Puts cycles into the caller's descriptors. One mostly starts as the last did,
// so only the rest is looked up.
template < class Caller >
class cycle_translator
{
public:
    using result
        = short_cycle< typename Caller::graph_type, typename Caller::sum >;

    explicit cycle_translator(const Caller& caller)
        : m_caller(caller)
        , m_edges(caller)
    {
    }

    const result& operator()(
        const chosen_cycle< typename Caller::length >& found)
    {
        const std::vector< vertex_id >& ids = found.vertices;
        const std::size_t size = ids.size();
        std::size_t kept = 0;
        while (kept + 1 < (std::min)(size, m_ids.size())
            && ids[kept] == m_ids[kept] && ids[kept + 1] == m_ids[kept + 1]
            && found.ranks[kept] == m_ranks[kept])
            ++kept;
        m_ids = ids;
        m_ranks = found.ranks;
        m_cycle.vertices.erase(
            m_cycle.vertices.begin() + kept, m_cycle.vertices.end());
        m_cycle.edges.erase(m_cycle.edges.begin() + kept, m_cycle.edges.end());
        const bool is_pair = size == 2 && !m_caller.is_directed();
        for (std::size_t i = kept; i < size; ++i)
        {
            const vertex_id next = ids[i + 1 == size ? 0 : i + 1];
            m_cycle.vertices.push_back(m_caller.numbering()[ids[i]]);
            m_cycle.edges.push_back(is_pair && i == 1
                    ? m_edges.find_turned(ids[i], next, m_ranks[i])
                    : m_edges.find(ids[i], next, m_ranks[i]));
        }
        m_cycle.length
            = girth_detail::to_sum< typename Caller::sum >(found.length);
        return m_cycle;
    }

private:
    const Caller& m_caller;
    edge_table< Caller > m_edges;
    std::vector< vertex_id > m_ids;
    std::vector< std::size_t > m_ranks;
    result m_cycle;
};

template < class Graph, class Through, class OnCycle, class WeightMap,
    class Options >
bool list_short_cycles(const Graph& g, const Through& through,
    OnCycle& on_cycle, const WeightMap& weights, const Options& options)
{
    using sum = typename requirements< Graph, WeightMap >::sum;
    using length = length_t< sum >;
    using answer = decltype(on_cycle(
        std::declval< const short_cycle< Graph, sum >& >()));

    call< Graph, WeightMap, Options > job(g, weights, options);
    return girth_detail::with_cycle_space(job, "short_cycles",
        girth_detail::has_limit(options), through,
        [&](const cycle_space< length >& space)
        {
            cycle_translator< std::decay_t< decltype(job.graph()) > > translate(
                job.graph());
            cycle_lister< length >(space, job.state(),
                [&](const chosen_cycle< length >& found)
                {
                    if (!girth_detail::hand_over(on_cycle, translate(found),
                            std::is_void< answer >()))
                        job.state().pool().stop();
                })
                .run();
        });
}

template < class Numbering >
void put_counts(no_count_map /*map*/, const Numbering& /*numbering*/,
    const std::vector< std::uint64_t >& /*counts*/)
{
}

template < class CountMap, class Numbering >
void put_counts(const CountMap& map, const Numbering& numbering,
    const std::vector< std::uint64_t >& counts)
{
    using value = typename property_traits< CountMap >::value_type;
    const int digits = std::numeric_limits< value >::digits;
    for (const std::uint64_t count : counts)
        if (digits > 0 && digits < 64 && count >> digits % 64 != 0)
            BOOST_THROW_EXCEPTION(std::overflow_error(
                "count_short_cycles: the number of cycles through a vertex "
                "does not fit the map's value type"));
    for (vertex_id v = 0; v < numbering.size(); ++v)
        put(map, numbering[v],
            static_cast< value >(counts.empty() ? 0 : counts[v]));
}

template < class Graph, class Through, class WeightMap, class CountMap,
    class Options >
auto count_cycles(const Graph& g, const Through& through,
    const WeightMap& weights, const CountMap& per_vertex,
    const Options& options)
{
    using sum = typename requirements< Graph, WeightMap >::sum;
    using length = length_t< sum >;
    const bool by_vertex = !std::is_same< CountMap, no_count_map >::value;

    call< Graph, WeightMap, Options > job(g, weights, options);
    cycle_tally< length > tally;
    cycle_counts< sum > counts;
    counts.complete = girth_detail::with_cycle_space(job,
        by_vertex ? "count_short_cycles by vertex" : "count_short_cycles",
        girth_detail::has_limit(options), through,
        [&](const cycle_space< length >& space)
        {
            tally = cycle_tally< length >(
                by_vertex ? job.graph().numbering().size() : 0);
            cycle_counter< length >(space, job.state(), tally).run();
        });
    for (const auto& row : tally.by_length())
        counts.emplace_back(girth_detail::to_sum< sum >(row.first), row.second);
    if (counts.complete)
        girth_detail::put_counts(
            per_vertex, job.graph().numbering(), tally.by_vertex());
    return counts;
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_FIND_SHORT_CYCLES_HPP
