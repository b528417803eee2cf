// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Time against n^(1 + 1/k), over at least a tenfold range of n.

#include "contenders.hpp"
#include "plot.hpp"
#include "sections.hpp"
#include "table.hpp"
#include "timing.hpp"

#include <cmath>

namespace girth_benchmark
{
namespace
{

struct family
{
    std::string name;
    int k;
    std::vector< int > orders, quick_orders;
};

panel measure_family(
    const family& graphs, const settings& run, table& times, series& work)
{
    series pruned { "default", {} };
    series unpruned { "prune(false)", {} };
    for (const int q : run.pick(graphs.orders, graphs.quick_orders))
    {
        const std::string name = graphs.name + " " + std::to_string(q) + " w";
        const edge_list list = generate(name, run.seed);
        const shared_graph graph = make_bgl_graph(list);
        const auto measured = race(
            { library(graph, { function::approximate, graphs.k }, run.seed),
                library(graph, { function::approximate, graphs.k, false },
                    run.seed) },
            run.few_repeats());
        pruned.points.emplace_back(list.vertex_count, measured[0].seconds);
        unpruned.points.emplace_back(list.vertex_count, measured[1].seconds);
        const double clustered = cluster_vertices(
            graph, { function::approximate, graphs.k }, run.seed);
        work.points.emplace_back(list.vertex_count, clustered);
        times.add({ name, std::to_string(graphs.k), count(list.vertex_count),
            count(list.edges.size()),
            count(static_cast< std::size_t >(clustered)),
            duration(measured[0].seconds), duration(measured[1].seconds) });
    }

    // Only its slope means anything: it starts at the first unpruned point.
    const double exponent = 1 + 1.0 / graphs.k;
    const auto [first_n, first_time] = unpruned.points.front();
    const double last_n = unpruned.points.back().first;
    const series theory { "slope " + figure(exponent),
        { { first_n, first_time },
            { last_n, first_time * std::pow(last_n / first_n, exponent) } },
        true };
    return { graphs.name + " q w, k = " + std::to_string(graphs.k), "vertices",
        "seconds", true, { pruned, unpruned, theory } };
}

} // namespace

// Where the approximation pulls away from the exact search.
void measure_crossover(const settings& run)
{
    if (!run.selects("crossover/lu"))
        return;
    table results(run.output / "crossover.adoc",
        { "Graph", "Edges", "Exact", "k = 2", "k = 3", "Exact over k = 3" });
    std::vector< series > lines { { "exact", {} }, { "approximate, k = 2", {} },
        { "approximate, k = 3", {} } };
    for (const int q : run.pick< std::vector< int > >(
             { 7, 11, 17, 23, 31, 43, 59 }, { 3, 5, 7 }))
    {
        const std::string name = "lu " + std::to_string(q) + " w";
        const edge_list list = generate(name, run.seed);
        const shared_graph graph = make_bgl_graph(list);
        const auto times
            = race({ library(graph, { function::exact }, run.seed),
                       library(graph, { function::approximate, 2 }, run.seed),
                       library(graph, { function::approximate, 3 }, run.seed) },
                q > 31 ? 1 : run.few_repeats());
        for (std::size_t i = 0; i < lines.size(); ++i)
            lines[i].points.emplace_back(list.edges.size(), times[i].seconds);
        results.add(
            { name, count(list.edges.size()), duration(times[0].seconds),
                duration(times[1].seconds), duration(times[2].seconds),
                figure(times[0].seconds / times[2].seconds) });
    }
    plot_lines(run.output / "crossover.svg",
        { { "lu q w", "edges", "seconds", true, lines } });
}

void measure_scaling(const settings& run)
{
    table times(run.output / "scaling_times.adoc",
        { "Graph", "k", "Vertices", "Edges", "Cluster vertices", "Default",
            "prune(false)" });
    table exponents(run.output / "scaling.adoc",
        { "Graphs", "Range of n", "1 + 1/k", "Exponent of cluster vertices",
            "Exponent of time", "The same, prune(false)" });

    // The first two have about n^(1 + 1/k) edges. The LPS graphs have 3n, so
    // there any growth beyond linear is that of the clusters.
    const std::vector< family > families {
        { "plane", 2, { 37, 53, 71, 97, 127 }, { 7, 13, 23 } },
        { "lu", 3, { 13, 17, 19, 23, 29 }, { 3, 5, 7 } },
        { "lps 5", 2, { 17, 29, 41, 37 }, { 13, 17 } },
        { "lps 5", 3, { 17, 29, 41, 37, 53 }, { 13, 17 } }
    };
    std::vector< panel > panels;
    for (const family& graphs : families)
    {
        if (!run.selects(
                "scaling/" + graphs.name + "/k = " + std::to_string(graphs.k)))
            continue;
        series work { "cluster vertices", {} };
        const panel& chart
            = panels.emplace_back(measure_family(graphs, run, times, work));
        const auto& points = chart.lines[0].points;
        exponents.add({ chart.title,
            figure(points.back().first / points.front().first) + "×",
            figure(1 + 1.0 / graphs.k), figure(fitted_exponent(work)),
            figure(fitted_exponent(chart.lines[0])),
            figure(fitted_exponent(chart.lines[1])) });
    }
    plot_lines(run.output / "scaling.svg", panels);
}

} // namespace girth_benchmark
