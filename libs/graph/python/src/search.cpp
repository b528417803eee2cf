// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Calls the library. It is compiled once for each BOOST_GRAPH_PYTHON_WEIGHT.

#include "channel.hpp"
#include "request.hpp"

#include <boost/graph/approximate_girth.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/exact_girth.hpp>
#include <boost/graph/girth/tbb.hpp>
#include <boost/graph/girth_bounds.hpp>
#include <boost/graph/local_girth.hpp>
#include <boost/graph/short_cycles.hpp>
#include <boost/graph/shortest_odd_cycle.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <boost/multiprecision/cpp_int.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <algorithm>
#include <type_traits>

namespace girth_python
{
namespace
{

using wide
    = boost::multiprecision::number< boost::multiprecision::cpp_int_backend<>,
        boost::multiprecision::et_off >;

// An edge's property is its place in the request. An undirected graph has each
// edge as one arc, and is searched with ignore_direction.
using graph
    = boost::compressed_sparse_row_graph< boost::directedS, boost::no_property,
        std::uint32_t, boost::no_property, std::uint32_t, std::uint32_t >;
using edge = graph::edge_descriptor;

graph make_graph(const request& wanted)
{
    const auto ends_of = [&wanted](std::uint32_t place)
    { return std::pair(wanted.tails[place], wanted.heads[place]); };
    const boost::counting_iterator< std::uint32_t > first(0);
    const auto ends = boost::make_transform_iterator(first, std::cref(ends_of));
    return { boost::edges_are_unsorted_multi_pass, ends,
        std::next(ends, wanted.tails.size()), first, wanted.vertex_count };
}

template < class Length >
number to_number(const Length& length)
{
    if constexpr (std::is_same_v< Length, wide >)
        return "0x" + length.str(0, std::ios_base::hex);
    else
        return length;
}

const char* name_of(boost::girth_phase phase)
{
    switch (phase)
    {
    case boost::girth_phase::clusters:
        return "clusters";
    case boost::girth_phase::lower_bound:
        return "lower bound";
    case boost::girth_phase::local_search:
        return "local girths";
    case boost::girth_phase::short_cycles:
        return "short cycles";
    default:
        return "exact search";
    }
}

struct progress_reporter : boost::default_girth_visitor
{
    template < class Length >
    void report_progress(
        const boost::girth_progress< Length >& now, const graph&) const
    {
        caller->report({ name_of(now.phase), now.done, now.total,
            to_number(now.lower_bound), to_number(now.length) });
    }

    channel* caller;
};

struct cycle_sender
{
    template < class Cycle >
    bool operator()(const Cycle& cycle) const
    {
        return caller->send(cycle.vertices);
    }

    channel* caller;
};

// What a stop leaves unwritten stays empty.
template < class Value >
struct vertex_recorder
{
    using key_type = std::uint32_t;
    using value_type = Value;
    using reference = void;
    using category = boost::writable_property_map_tag;

    friend void put(const vertex_recorder& map, key_type v, const Value& value)
    {
        (*map.values)[v] = to_number(value);
    }

    std::vector< std::optional< number > >* values;
};

template < class Weight >
class library_call
{
    using length
        = std::conditional_t< std::is_arithmetic_v< Weight >, Weight, wide >;

public:
    library_call(const request& wanted, channel& caller)
        : m_wanted(wanted)
        , m_caller(caller)
        , m_graph(make_graph(wanted))
    {
        const auto& weights = std::get< std::vector< Weight > >(wanted.weights);
        m_lengths.reserve(weights.size());
        for (std::size_t i = 0; i < weights.size(); ++i)
            m_lengths.emplace_back(weights[m_graph[edge(0, i)]]);
    }

    answer run()
    {
        boost::girth_options options;
        options.seed(m_wanted.seed)
            .prune(m_wanted.prune)
            .multigraph(m_wanted.multigraph)
            .ignore_direction(m_wanted.ignore_direction)
            .stop_when([this] { return m_caller.should_stop(); });
        if (m_wanted.threads > 1)
            options.executor(boost::girth_tbb_executor(m_wanted.threads));

        // Both branches have one type, unless the lengths are wide.
        const progress_reporter reporter { {}, &m_caller };
        const auto& below = m_wanted.below;
        if (below && std::holds_alternative< Weight >(*below))
            run(options.below(length(std::get< Weight >(*below)))
                    .visitor(reporter));
        else
        {
            if (below)
                options.below(std::get< double >(*below));
            run(options.visitor(reporter));
        }
        return std::move(m_answer);
    }

private:
    struct length_of
    {
        length operator()(const edge& e) const
        {
            return lengths->empty() ? length(1) : (*lengths)[e.idx];
        }

        const std::vector< length >* lengths;
    };

    struct mark_of
    {
        std::uint64_t operator()(const edge& e) const
        {
            return call->m_wanted.marks[call->m_graph[e]];
        }

        const library_call* call;
    };

    template < class Options >
    void run(const Options& options)
    {
        const graph& g = m_graph;
        const auto weight = boost::make_function_property_map< edge >(
            length_of { &m_lengths });
        switch (m_wanted.how)
        {
        case method::exact:
            return record(boost::exact_girth(g, weight, options));
        case method::bounds:
            return record(boost::girth_bounds(g, weight, m_wanted.k, options));
        case method::approximate:
            return record(
                boost::approximate_girth(g, weight, m_wanted.k, options));
        case method::through:
        case method::count_through:
        case method::list_through:
            if (m_wanted.through_edge)
                return run_through(edge_at(m_wanted.through), weight, options);
            return run_through(m_wanted.through, weight, options);
        case method::odd:
            return record(boost::shortest_odd_cycle(g, weight, options));
        case method::marked:
            return record(boost::shortest_odd_cycle(g, weight,
                boost::make_function_property_map< edge >(mark_of { this }),
                options));
        case method::local:
            m_answer.complete = boost::local_girths(
                g, per_vertex< length >(), weight, options);
            return;
        case method::count:
            return record(boost::count_short_cycles(g, weight, options));
        case method::count_per_vertex:
            return record(boost::count_short_cycles(
                g, weight, per_vertex< std::uint64_t >(), options));
        case method::list:
            m_answer.complete = boost::short_cycles(
                g, cycle_sender { &m_caller }, weight, options);
            return;
        }
    }

    template < class Place, class WeightMap, class Options >
    void run_through(
        const Place& place, const WeightMap& weight, const Options& options)
    {
        const graph& g = m_graph;
        if (m_wanted.how == method::through)
            record(boost::shortest_cycle_through(g, place, weight, options));
        else if (m_wanted.how == method::count_through)
            record(
                boost::count_short_cycles_through(g, place, weight, options));
        else
            m_answer.complete = boost::short_cycles_through(
                g, place, cycle_sender { &m_caller }, weight, options);
    }

    edge edge_at(std::uint32_t place) const
    {
        const auto out = out_edges(m_wanted.tails[place], m_graph);
        return *std::find_if(out.first, out.second,
            [&](const edge& e) { return m_graph[e] == place; });
    }

    template < class Value >
    vertex_recorder< Value > per_vertex()
    {
        m_answer.per_vertex.resize(m_wanted.vertex_count);
        return { &m_answer.per_vertex };
    }

    void record(const boost::girth_result< graph, length >& result)
    {
        m_answer.vertices = result.vertices;
        for (const edge& e : result.edges)
            m_answer.edges.push_back(m_graph[e]);
        m_answer.length = to_number(result.length);
        m_answer.lower_bound = to_number(result.lower_bound);
        m_answer.complete = result.is_exact() || !m_caller.should_stop();
    }

    void record(const boost::cycle_counts< length >& counts)
    {
        for (const auto& [cycle_length, cycles] : counts)
            m_answer.counts.emplace_back(to_number(cycle_length), cycles);
        m_answer.complete = counts.complete;
    }

    const request& m_wanted;
    channel& m_caller;
    graph m_graph;
    std::vector< length > m_lengths; // in the graph's order
    answer m_answer;
};

} // namespace

template < class Weight >
answer search(const request& wanted, channel& caller)
{
    return library_call< Weight >(wanted, caller).run();
}

template answer search< BOOST_GRAPH_PYTHON_WEIGHT >(const request&, channel&);

} // namespace girth_python
