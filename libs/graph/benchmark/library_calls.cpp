// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "bgl_graph.hpp"

#include <boost/graph/approximate_girth.hpp>
#include <boost/graph/exact_girth.hpp>
#include <boost/graph/girth/statistics.hpp>
#include <boost/graph/girth/tbb.hpp>
#include <boost/graph/girth_bounds.hpp>
#include <boost/graph/local_girth.hpp>

#include <malloc.h>

#include <algorithm>
#include <limits>
#include <sstream>
#include <stdexcept>
#include <vector>

namespace girth_benchmark
{
namespace
{

template < class Result >
answer to_answer(const Result& result)
{
    const double infinity = std::numeric_limits< double >::infinity();
    if (!result.has_cycle() && result.is_exact())
        return { infinity, infinity };
    return { static_cast< double >(result.length),
        static_cast< double >(result.lower_bound) };
}

} // namespace

shared_graph make_bgl_graph(const edge_list& list)
{
    // Merge what earlier graphs freed. Edges scattered over their remains
    // would slow the unit of time, and flatter every ratio.
    malloc_trim(0);
    if (list.directed && list.lengths.empty())
        throw std::invalid_argument("a directed graph needs lengths");
    auto graph = std::make_shared< bgl_graph >();
    if (list.directed)
        graph->value.emplace< weighted_digraph >(list.edges.begin(),
            list.edges.end(), list.lengths.begin(), list.vertex_count);
    else if (list.lengths.empty())
        graph->value.emplace< unweighted_graph >(
            list.edges.begin(), list.edges.end(), list.vertex_count);
    else
        graph->value.emplace< weighted_graph >(list.edges.begin(),
            list.edges.end(), list.lengths.begin(), list.vertex_count);
    return graph;
}

std::string library_call::name() const
{
    if (what == function::exact)
        return "exact";
    if (what == function::local)
        return "local girths";
    return (what == function::bounds ? "bounds, k = " : "approximate, k = ")
        + std::to_string(k) + (prune ? "" : ", unpruned");
}

contender library(
    const shared_graph& graph, const library_call& call, std::uint64_t seed)
{
    auto options = boost::girth_options().seed(seed).prune(call.prune);
    if (call.threads > 1)
        options.executor(boost::girth_tbb_executor(call.threads));
    if (call.what == function::local)
        return [graph, options]
        {
            const auto& g = std::get< weighted_graph >(graph->value);
            std::vector< double > girths(num_vertices(g));
            boost::local_girths(g, girths.data(), options);
            const double least
                = *std::min_element(girths.begin(), girths.end());
            return answer { least, least };
        };
    const auto run = [call, options](const auto& g)
    {
        if (call.what == function::exact)
            return to_answer(boost::exact_girth(g, options));
        if (call.what == function::bounds)
            return to_answer(boost::girth_bounds(g, call.k, options));
        return to_answer(boost::approximate_girth(g, call.k, options));
    };
    return [graph, run] { return std::visit(run, graph->value); };
}

double cluster_vertices(
    const shared_graph& graph, const library_call& call, std::uint64_t seed)
{
    const boost::girth_statistics_visitor statistics;
    boost::approximate_girth(std::get< weighted_graph >(graph->value), call.k,
        boost::girth_options()
            .seed(seed)
            .prune(call.prune)
            .executor(boost::girth_tbb_executor(call.threads))
            .visitor(statistics));
    double total = 0;
    for (const boost::girth_level_statistics& level : statistics.levels())
        total += static_cast< double >(level.total_size);
    return total;
}

void cross_check(const std::string& graph, const library_call& call,
    const answer& found, double girth)
{
    // All lengths here are integers, so these comparisons are exact.
    const bool short_enough = call.what == function::exact
        ? found.length == girth
        : 3 * found.length <= 4 * call.k * girth;
    if (short_enough && found.lower_bound <= girth && girth <= found.length)
        return;
    std::ostringstream message;
    message << "wrong answer on " << graph << ": " << call.name() << " gives ["
            << found.lower_bound << ", " << found.length
            << "], but the girth is " << girth;
    throw std::runtime_error(message.str());
}

} // namespace girth_benchmark
