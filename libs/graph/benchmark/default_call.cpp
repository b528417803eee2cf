// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// girth_bounds beside exact_girth: it must be the right choice either way.

#include "contenders.hpp"
#include "sections.hpp"
#include "table.hpp"
#include "timing.hpp"

#include <string>
#include <vector>

namespace girth_benchmark
{

void measure_default_call(const settings& run)
{
    table results(run.output / "default_call.adoc",
        { "Graph", "k", "exact_girth", "girth_bounds", "Ratio",
            "Proven interval" });
    const auto measure = [&](const std::string& name, int k)
    {
        const std::string row = "default/" + name + "/k = " + std::to_string(k);
        if (!run.selects(row))
            return;
        const shared_graph graph = make_bgl_graph(generate(name, run.seed));
        const library_call bounds { function::bounds, k };
        const auto times = race({ library(graph, { function::exact }, run.seed),
                                    library(graph, bounds, run.seed) },
            run.few_repeats());
        const answer& found = times[1].result;
        cross_check(name, bounds, found, times[0].result.length);
        const double ratio = times[1].seconds / times[0].seconds;
        results.add({ name, std::to_string(k), duration(times[0].seconds),
            duration(times[1].seconds), figure(ratio),
            interval(found.lower_bound, found.length) });
        expect_at_most(
            row, ratio, found.lower_bound == found.length ? 1.25 : 0.5);
    };

    const auto graphs = run.pick< std::vector< std::string > >(
        { "plane 127", "lps 5 53", "lu 31", "lu 43" }, { "plane 19", "lu 7" });
    for (const std::string& graph : graphs)
        for (const char* lengths : { "", " w", " 1000..2000" })
            measure(graph + lengths, 2);
    // A greater k grants less work, and the hardest graph then gets an
    // interval.
    for (const char* lengths : { "", " w" })
        measure(graphs.back() + lengths, 3);
}

} // namespace girth_benchmark
