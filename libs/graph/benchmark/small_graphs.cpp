// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// The cost of one call to someone who filters millions of tiny graphs.

#include "contenders.hpp"
#include "sections.hpp"
#include "table.hpp"
#include "timing.hpp"

namespace girth_benchmark
{
namespace
{

// Too many for the branch predictor to learn.
constexpr std::size_t graph_count = 1000;

double time_of_each(const std::vector< contender >& calls, const settings& run)
{
    const contender all = [&]
    {
        answer last;
        for (const contender& call : calls)
            last = call();
        return last;
    };
    return race({ all }, run.repeats)[0].seconds / graph_count;
}

table::row measure_family(const std::string& name,
    const std::vector< library_call >& calls, const settings& run)
{
    std::vector< std::vector< contender > > ours(calls.size());
    std::vector< contender > by_igraph;
    std::vector< contender > by_dijkstra;
    for (std::size_t i = 0; i < graph_count; ++i)
    {
        const edge_list list = generate(name, run.seed + i);
        const shared_graph graph = make_bgl_graph(list);
        const double girth
            = by_dijkstra.emplace_back(bounded_dijkstra(graph))().length;
        for (std::size_t c = 0; c < calls.size(); ++c)
            cross_check(name, calls[c],
                ours[c].emplace_back(library(graph, calls[c], run.seed))(),
                girth);
        if (list.lengths.empty())
            by_igraph.push_back(igraph(list));
    }

    table::row cells { name };
    const bool is_tiny = generate(name, run.seed).vertex_count <= 10;
    const double peer = time_of_each(by_dijkstra, run);
    for (std::size_t c = 0; c < calls.size(); ++c)
    {
        const double seconds = time_of_each(ours[c], run);
        cells.push_back(duration(seconds));
        if (is_tiny)
            expect_at_least(
                "small/" + name + "/" + calls[c].name(), peer / seconds, 1);
    }
    cells.push_back(by_igraph.empty() ? "ignores lengths"
                                      : duration(time_of_each(by_igraph, run)));
    cells.push_back(duration(peer));
    return cells;
}

} // namespace

void measure_small_graphs(const settings& run)
{
    std::vector< library_call > calls { { function::exact },
        { function::bounds }, { function::approximate } };
    table::row header { "Graphs, on one thread" };
    for (library_call& call : calls)
    {
        call.threads = 1;
        header.push_back(call.name());
    }
    header.insert(header.end(), { "igraph", "Dijkstra from each vertex" });
    table results(run.output / "small.adoc", header);

    for (const std::string name :
        { "random 10 15", "random 10 40", "random 10 15 1..1000",
            "random 10 40 1..1000", "ring 10", "random 20 30 1..1000" })
        if (run.selects("small/" + name))
            results.add(measure_family(name, calls, run));
}

} // namespace girth_benchmark
