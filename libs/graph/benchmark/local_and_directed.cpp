// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Local girths and directed graphs, in units of one Dijkstra.

#include "contenders.hpp"
#include "sections.hpp"
#include "table.hpp"
#include "timing.hpp"

#include <string>
#include <vector>

namespace girth_benchmark
{
namespace
{

struct timed_graph
{
    std::string full_size;
    std::string quick_size;
    double most_dijkstras = 0; // where there is a target
};

// The least local girth is the girth, so each function checks the other.
void measure_rows(const settings& run, const std::string& section,
    function what, const std::vector< timed_graph >& subjects)
{
    table results(run.output / (section + ".adoc"),
        { "Graph", "Girth", "Time", "One Dijkstra", "Ratio" });
    for (const timed_graph& tried : subjects)
    {
        const std::string name = run.pick(tried.full_size, tried.quick_size);
        const std::string row = std::string(section).append("/").append(name);
        if (!run.selects(row))
            continue;
        const shared_graph graph = make_bgl_graph(generate(name, run.seed));
        const auto times
            = race({ library(graph, { what }, run.seed), unit_dijkstra(graph) },
                tried.most_dijkstras > 0 ? run.repeats : 1);
        const double girth = times[0].result.length;
        if (what == function::local)
            cross_check(name, { function::exact },
                library(graph, { function::exact }, run.seed)(), girth);
        const double ratio = times[0].seconds / times[1].seconds;
        results.add({ name, plain(girth), duration(times[0].seconds),
            duration(times[1].seconds), figure(ratio) });
        if (tried.most_dijkstras > 0)
            expect_at_most(row, ratio, tried.most_dijkstras);
    }
}

} // namespace

void measure_local_girths(const settings& run)
{
    measure_rows(run, "local", function::local,
        { { "random 200000 300000 1..1", "random 2000 3000 1..1", 25 },
            { "hubs 300000 4 1..1", "hubs 3000 4 1..1", 8 },
            { "chains 40000 60000 20 1..1", "chains 400 600 20 1..1", 3 },
            { "grid 500 1..1000", "grid 50 1..1000" },
            { "random 200000 300000 1..1000", "random 2000 3000 1..1000" },
            { "hubs 300000 4 w", "hubs 3000 4 w" } });
}

void measure_directed(const settings& run)
{
    measure_rows(run, "directed", function::exact,
        { { "layers 100 1000 1..1", "layers 10 100 1..1", 10 },
            { "layers 100 1000 w", "layers 10 100 w" },
            { "torus 300 1..1", "torus 30 1..1" },
            { "torus 300 w", "torus 30 w" } });
}

} // namespace girth_benchmark
