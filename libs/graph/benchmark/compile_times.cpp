// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// What one call costs to compile, in units of one call of Dijkstra.

#include "sections.hpp"
#include "shell.hpp"
#include "table.hpp"
#include "timing.hpp"

#include <fstream>
#include <string>
#include <utility>
#include <vector>

namespace girth_benchmark
{

namespace
{

contender compiling(const settings& run, const std::string& header,
    const std::string& call, bool separately)
{
    const std::filesystem::path file = run.output / "one_call.cpp";
    return [=]
    {
        std::ofstream(file)
            << "#include <boost/graph/adjacency_list.hpp>\n#include "
               "<boost/graph/"
            << header
            << ".hpp>\nusing namespace boost;\n"
               "using G = adjacency_list<vecS, vecS, undirectedS, no_property, "
               "property<edge_weight_t, double>>;\n"
               "void f(const G& g, double* out, void (*use)(const void*)) {\n"
               "  const auto take = [=](const auto& x) { use(&x); };\n  "
            << call << ";\n}\n";
        output_of(shell_word(BOOST_GIRTH_BENCHMARK_CXX)
            + " -std=c++14 -O2 -c -o /dev/null -I"
            + shell_word(BOOST_GIRTH_BENCHMARK_ROOT)
            + (separately ? " -DBOOST_GIRTH_SEPARATE_COMPILATION " : " ")
            + shell_word(file.string()));
        std::filesystem::remove(file);
        return answer();
    };
}

} // namespace

void measure_compile_times(const settings& run)
{
    table results(run.output / "compile_times.adoc",
        { "Call", "One Dijkstra", "Headers alone", "Compiled separately" });
    const std::vector< std::pair< std::string, std::string > > calls {
        { "approximate_girth", "approximate_girth(g, 2)" },
        { "exact_girth", "exact_girth(g)" },
        { "girth_bounds", "girth_bounds(g)" },
        { "local_girth", "shortest_cycle_through(g, 0)" },
        { "local_girth", "local_girths(g, out)" },
        { "shortest_odd_cycle", "shortest_odd_cycle(g)" },
        { "short_cycles", "count_short_cycles(g)" },
        { "short_cycles", "count_short_cycles_through(g, 0)" },
        { "short_cycles", "short_cycles(g, take)" },
        { "short_cycles", "short_cycles_through(g, 0, take)" },
        { "minimum_cycle_basis", "minimum_cycle_basis(g)" },
        { "minimum_cycle_basis", "relevant_cycles(g, take)" },
        { "minimum_cycle_basis", "count_relevant_cycles(g)" }
    };
    for (const auto& [header, call] : calls)
    {
        const bool has_target = header == "approximate_girth";
        const std::string row = "compile/" + call.substr(0, call.find('('));
        if ((run.quick && !has_target) || !run.selects(row))
            continue;
        const std::string used = "take(" + call + ")";
        const auto times = race(
            { compiling(run, "dijkstra_shortest_paths",
                  "dijkstra_shortest_paths(g, 0, distance_map(out))", false),
                compiling(run, header, used, false),
                compiling(run, header, used, true) },
            has_target && !run.quick ? run.repeats : 1);
        const double alone = times[1].seconds / times[0].seconds;
        const double separately = times[2].seconds / times[0].seconds;
        results.add({ call, duration(times[0].seconds), figure(alone),
            figure(separately) });
        if (!has_target)
            continue;
        expect_at_most(row, alone, 4.5);
        expect_at_most(row + ", compiled separately", separately, 1.5);
    }
}

} // namespace girth_benchmark
