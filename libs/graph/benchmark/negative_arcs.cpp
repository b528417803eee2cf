// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Negative arcs, beside the plain search and Bellman-Ford.

#include "bgl_graph.hpp"
#include "sections.hpp"
#include "table.hpp"
#include "timing.hpp"

#include <boost/graph/bellman_ford_shortest_paths.hpp>
#include <boost/graph/exact_girth.hpp>
#include <boost/graph/girth/tbb.hpp>

#include <random>
#include <stdexcept>
#include <string>
#include <vector>

namespace girth_benchmark
{

namespace
{

// Every cycle keeps its length, and nearly half of the arcs become negative.
edge_list shifted(edge_list list, std::uint64_t seed)
{
    std::mt19937_64 engine(seed);
    std::vector< double > potentials(list.vertex_count);
    for (double& potential : potentials)
        potential = double(engine() % 100000);
    for (std::size_t i = 0; i < list.edges.size(); ++i)
        list.lengths[i] += potentials[list.edges[i].first]
            - potentials[list.edges[i].second];
    return list;
}

contender signed_girth(const shared_graph& graph)
{
    return [graph]
    {
        const auto found
            = boost::exact_girth(std::get< weighted_digraph >(graph->value),
                boost::girth_options().negative_weights().executor(
                    boost::girth_tbb_executor(2)));
        return answer { found.length, found.lower_bound };
    };
}

// Its length is -1 if it finds a negative cycle.
contender bellman_ford(const shared_graph& graph)
{
    return [graph]
    {
        const auto& g = std::get< weighted_digraph >(graph->value);
        std::vector< double > distances(num_vertices(g));
        return answer {
            boost::bellman_ford_shortest_paths(
                g, boost::root_vertex(0).distance_map(distances.data()))
                ? 0.0
                : -1.0,
            0
        };
    };
}

} // namespace

void measure_negative_arcs(const settings& run)
{
    table results(run.output / "negative.adoc",
        { "Graph", "Shifted", "Not shifted", "Bellman-Ford",
            "With a negative cycle", "Bellman-Ford on that" });
    for (const std::string& name : run.pick< std::vector< std::string > >(
             { "layers 100 300 1..1", "layers 100 300 1..100", "torus 200 1..1",
                 "torus 200 1..100" },
             { "torus 20 1..100" }))
    {
        if (!run.selects("negative/" + name))
            continue;
        const edge_list list = generate(name, run.seed);
        edge_list signed_list = shifted(list, run.seed);
        const shared_graph plain_graph = make_bgl_graph(list);
        const shared_graph graph = make_bgl_graph(signed_list);
        const auto times
            = race({ signed_girth(graph),
                       library(plain_graph, { function::exact }, run.seed),
                       bellman_ford(graph) },
                run.few_repeats());

        // The shortest cycles through one arc then come to just below zero.
        const auto best = boost::exact_girth(
            std::get< weighted_digraph >(plain_graph->value));
        for (std::size_t i = 0; i < list.edges.size(); ++i)
            if (list.edges[i].first == best.vertices[0]
                && list.edges[i].second == best.vertices[1])
                signed_list.lengths[i] -= best.length + 1;
        const shared_graph planted = make_bgl_graph(signed_list);
        const timing ours
            = race({ signed_girth(planted) }, run.few_repeats())[0];
        const double limit = 2;
        const auto theirs = time_with_limit(bellman_ford(planted), limit);
        if (times[0].result.length != best.length || ours.result.length != -1
            || (theirs && theirs->result.length != -1))
            throw std::runtime_error(
                "wrong answer with negative arcs on " + name);

        results.add(
            { name, duration(times[0].seconds), duration(times[1].seconds),
                duration(times[2].seconds), duration(ours.seconds),
                theirs ? duration(theirs->seconds)
                       : "timed out at " + plain(limit) + " s" });
        expect_at_most("negative/" + name,
            times[0].seconds / (2 * times[1].seconds + times[2].seconds), 1);
        expect_at_least("negative/" + name + ", planted",
            (theirs ? theirs->seconds : limit) / ours.seconds, 10);
    }
}

} // namespace girth_benchmark
