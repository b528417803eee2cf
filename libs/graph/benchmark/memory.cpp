// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Peak memory beyond the caller's graph, and one very large graph.

#include "contenders.hpp"
#include "heap_meter.hpp"
#include "sections.hpp"
#include "table.hpp"
#include "timing.hpp"

namespace girth_benchmark
{
namespace
{

// Returns the bytes an edge.
std::string judge_peak(const std::string& row, const edge_list& list,
    const library_call& call, double peak)
{
    const auto edges = static_cast< double >(list.edges.size());
    const auto for_threads
        = static_cast< double >(100 * list.vertex_count * call.threads);
    expect_at_most(row + "/" + call.name() + ", bytes an edge", peak / edges,
        64 + for_threads / edges);
    return figure(peak / edges) + " B";
}

} // namespace

void measure_memory(const settings& run)
{
    const std::vector< library_call > calls { { function::approximate, 1 },
        { function::approximate, 2 }, { function::approximate, 3 },
        { function::approximate, 8 }, { function::approximate, 3, false },
        { function::bounds }, { function::exact } };
    table::row header { "Graph", "Edges" };
    for (const library_call& call : calls)
        header.push_back(call.name());

    table results(run.output / "memory.adoc", header);

    for (const std::string& name : run.pick< std::vector< std::string > >(
             { "plane 61", "plane 61 w", "lu 13 w", "lps 5 29 w",
                 "grid 500 1..1000", "random 100000 500000 w",
                 "ring 100000 1..1" },
             { "plane 19 w", "lu 7 w", "ring 5000 1..1" }))
    {
        if (!run.selects("memory/" + name))
            continue;
        const edge_list list = generate(name, run.seed);
        const shared_graph graph = make_bgl_graph(list);
        table::row cells { name, count(list.edges.size()) };
        for (const library_call& call : calls)
            cells.push_back(judge_peak("memory/" + name, list, call,
                peak_heap_bytes(library(graph, call, run.seed))));
        results.add(cells);
    }
}

void measure_large_graph(const settings& run)
{
    const std::string name = run.pick("plane 277 w", "plane 31 w");
    if (!run.selects("large/" + name))
        return;
    table results(run.output / "large.adoc",
        { "Graph", "Edges", "Call", "Time", "Dijkstras", "Proven interval",
            "Peak memory", "Memory an edge" });
    const edge_list list = generate(name, run.seed);
    const shared_graph graph = make_bgl_graph(list);
    const double unit
        = race({ unit_dijkstra(graph) }, run.few_repeats())[0].seconds;
    for (const int k : { 2, 3 })
    {
        // One run gives both figures: it is long beside the cost of metering.
        const library_call call { function::approximate, k };
        const contender ours = library(graph, call, run.seed);
        timing measured;
        const double peak
            = peak_heap_bytes([&] { measured = time_once(ours); });

        results.add({ name, count(list.edges.size()), call.name(),
            duration(measured.seconds), figure(measured.seconds / unit),
            interval(measured.result.lower_bound, measured.result.length),
            megabytes(peak), judge_peak("large/" + name, list, call, peak) });
    }
}

} // namespace girth_benchmark
