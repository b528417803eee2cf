// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// shortest_odd_cycle beside the exact girth, and beside one linear pass.

#include "bgl_graph.hpp"
#include "sections.hpp"
#include "table.hpp"
#include "timing.hpp"

#include <boost/graph/girth/tbb.hpp>
#include <boost/graph/shortest_odd_cycle.hpp>

#include <cmath>
#include <stdexcept>

namespace girth_benchmark
{
namespace
{

constexpr double most_exact_girths = 2;
constexpr double most_dijkstras_if_bipartite = 3;

contender odd_cycle(const shared_graph& graph)
{
    const auto options
        = boost::girth_options().executor(boost::girth_tbb_executor(2));
    const auto run = [options](const auto& g)
    {
        const auto found = boost::shortest_odd_cycle(g, options);
        const double length = found.has_cycle()
            ? static_cast< double >(found.length)
            : HUGE_VAL;
        return answer { length, length };
    };
    return [graph, run] { return std::visit(run, graph->value); };
}

void measure_odd_cycle(
    const settings& run, const std::string& name, table& results)
{
    const shared_graph graph = make_bgl_graph(generate(name, run.seed));
    const auto times = race(
        { odd_cycle(graph), library(graph, { function::exact }, run.seed),
            unit_dijkstra(graph) },
        run.few_repeats());
    const double length = times[0].result.length;
    const double girth = times[1].result.length;
    if (length < girth)
        throw std::runtime_error(
            "an odd cycle of " + name + " beats the girth");

    const bool bipartite = std::isinf(length);
    const double girths = times[0].seconds / times[1].seconds;
    const double dijkstras = times[0].seconds / times[2].seconds;
    results.add({ name, plain(girth), bipartite ? "none" : plain(length),
        duration(times[0].seconds), figure(girths), figure(dijkstras) });
    if (bipartite)
        expect_at_most("odd/" + name + ", in Dijkstras", dijkstras,
            most_dijkstras_if_bipartite);
    else
        expect_at_most(
            "odd/" + name + ", in exact girths", girths, most_exact_girths);
}

} // namespace

void measure_odd_cycles(const settings& run)
{
    table results(run.output / "odd_cycles.adoc",
        { "Graph", "Girth", "Shortest odd", "Time", "In exact girths",
            "In Dijkstras" });
    for (const std::string& name : run.pick< std::vector< std::string > >(
             { "lps 5 61 1..1", "lps 5 61 w", "lps 17 53 1..1", "lps 17 53 w",
                 "plane 61 w", "plane 127 w", "lu 31 w" },
             { "lps 13 17 1..1", "lps 13 17 w", "plane 13 w" }))
        if (run.selects("odd/" + name))
            measure_odd_cycle(run, name, results);
}

} // namespace girth_benchmark
