// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// minimum_cycle_basis: in Dijkstras, beside igraph, and at two sizes.

#include "bgl_graph.hpp"
#include "heap_meter.hpp"
#include "sections.hpp"
#include "table.hpp"
#include "timing.hpp"

#include <boost/graph/girth/tbb.hpp>
#include <boost/graph/minimum_cycle_basis.hpp>

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace girth_benchmark
{

namespace
{

struct basis_case
{
    std::string name; // a file under --data, or a generated graph
    double target;
};

struct basis_subject
{
    basis_subject(
        const settings& run, const std::string& name, bool with_lengths)
        : list(name.find('/') == std::string::npos
                ? generate(name, run.seed)
                : read_simple(run.data / name, with_lengths))
    {
        if (list.lengths.empty())
            list.lengths.assign(list.edges.size(), 1);
        graph = make_bgl_graph(list);
    }

    contender call()
    {
        return [this]
        {
            const auto basis = boost::minimum_cycle_basis(
                std::get< weighted_graph >(graph->value),
                boost::girth_options().executor(boost::girth_tbb_executor(2)));
            cycles = basis.size();
            size = list.edges.size();
            for (const auto& cycle : basis)
                size += cycle.edges.size();
            return answer { basis.total_length, basis.total_length };
        };
    }

    edge_list list;
    shared_graph graph;
    std::size_t cycles = 0;
    // The edges of the graph and of the basis.
    std::size_t size = 0;
};

void measure_in_dijkstras(const settings& run)
{
    table results(run.output / "basis.adoc",
        { "Graph", "Cycles", "Time", "One Dijkstra", "Ratio" });
    for (const auto& [name, most] :
        run.pick< std::vector< basis_case > >(
            { { "grid 1000 1..1000", 15 }, { "random 5000 10000 1..1000", 200 },
                { "roads/berlin.csv", 30 }, { "roads/chicago.csv", 30 },
                { "roads/philadelphia.csv", 30 }, { "roads/rome99.gr", 30 },
                { "roads/sydney.csv", 30 }, { "grids/pegase2869.csv", 30 },
                { "grids/pegase13659.csv", 30 } },
            { { "grid 30 1..1000", 15 } }))
    {
        if (!run.has("basis", name))
            continue;
        basis_subject tried(run, name, true);
        const auto times = race(
            { tried.call(), unit_dijkstra(tried.graph) }, run.few_repeats());
        const double ratio = times[0].seconds / times[1].seconds;
        results.add({ name, count(tried.cycles), duration(times[0].seconds),
            duration(times[1].seconds), figure(ratio) });
        expect_at_most("basis/" + name, ratio, most);
    }
}

void measure_beside_igraph(const settings& run)
{
    table results(run.output / "basis_igraph.adoc",
        { "Graph", "Cycles", "Time", "igraph", "Speed-up" });
    for (const auto& [name, least] : run.pick< std::vector< basis_case > >(
             { { "networks/power.graph", 300 }, { "roads/rome99.gr", 300 },
                 { "grids/pegase13659.csv", 300 },
                 { "codes/MACKAY_4000_8000.alist", 1 },
                 { "networks/wiki-Vote.txt", 1 } },
             { { "grid 15", 1 } }))
    {
        if (!run.has("basis-igraph", name))
            continue;
        basis_subject tried(run, name, false);
        const timing ours = race({ tried.call() }, run.repeats)[0];
        // It is cut off once it is twice as far behind as it need be.
        const double limit = std::min(
            run.igraph_limit, std::ceil(5 + 2 * least * ours.seconds));
        const auto theirs = time_with_limit(igraph_basis(tried.list), limit);
        if (theirs && theirs->result.length != ours.result.length)
            throw std::runtime_error(
                "the bases of " + name + " differ in length");
        const double gain = (theirs ? theirs->seconds : limit) / ours.seconds;
        results.add({ name, count(tried.cycles), duration(ours.seconds),
            theirs ? duration(theirs->seconds)
                   : "timed out at " + plain(limit) + " s",
            (theirs ? "" : "> ") + figure(gain) + "×" });
        expect_at_least("basis-igraph/" + name, gain, least);
    }
}

void measure_growth(const settings& run)
{
    table results(run.output / "basis_growth.adoc",
        { "Graph", "Cycles", "Time", "Peak memory",
            "For each edge of the graph and the basis" });
    for (const auto& [small, large] :
        run.pick< std::vector< std::pair< std::string, std::string > > >(
            { { "ring 100000", "ring 1000000" },
                { "blocks 10000 1..1000", "blocks 100000 1..1000" },
                { "grid 158 1..1000", "grid 500 1..1000" },
                { "random 5000 10000 1..1000", "random 50000 100000 1..1000" },
                { "random 2000 4000", "random 20000 40000" } },
            { { "ring 1000", "ring 10000" } }))
    {
        if (!run.selects("basis-growth/" + large))
            continue;
        std::vector< double > seconds;
        for (const std::string& name : { small, large })
        {
            basis_subject tried(run, name, true);
            const double peak = peak_heap_bytes(tried.call());
            seconds.push_back(race({ tried.call() }, 1)[0].seconds);
            results.add({ name, count(tried.cycles), duration(seconds.back()),
                megabytes(peak), figure(peak / double(tried.size)) + " B" });
        }
        // Caches make even a linear pass up to twice as slow for each edge.
        if (large.find("random") != 0)
            expect_at_most(
                "basis-growth/" + large, seconds[1] / seconds[0], 20);
    }
}

} // namespace

void measure_cycle_bases(const settings& run)
{
    measure_in_dijkstras(run);
    measure_beside_igraph(run);
    measure_growth(run);
}

} // namespace girth_benchmark
