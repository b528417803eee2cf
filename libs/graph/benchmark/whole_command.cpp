// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// The whole command on the graphs that are hard for each question.

#include "edge_list.hpp"
#include "sections.hpp"
#include "shell.hpp"
#include "table.hpp"
#include "timing.hpp"

#include <fstream>
#include <nlohmann/json.hpp>
#include <stdexcept>
#include <string>
#include <vector>

namespace girth_benchmark
{

namespace
{

struct command_case
{
    std::string graph;
    std::string options;
    // Over the baseline, which may be asked less.
    double least_gain = 0;
    std::string baseline_options = options;
};

void write_edges(const edge_list& list, const std::filesystem::path& file)
{
    std::ofstream out(file);
    for (std::size_t i = 0; i < list.edges.size(); ++i)
        out << list.edges[i].first << ' ' << list.edges[i].second
            << (list.lengths.empty()
                       ? ""
                       : ' ' + std::to_string(long(list.lengths[i])))
            << '\n';
}

contender running(const std::string& command, std::string& output)
{
    return [command, &output]
    {
        output = output_of(command);
        return answer();
    };
}

void measure_question(
    const settings& run, const command_case& row, table& results)
{
    const bool is_file = row.graph.find('/') != std::string::npos;
    const std::filesystem::path file
        = is_file ? run.data / row.graph : run.output / "edges.txt";
    if (!is_file)
        write_edges(generate(row.graph, run.seed), file);
    const std::string rest
        = " --json --threads 2 " + shell_word(file.string()) + " 2>/dev/null ";
    std::string ours;
    std::string theirs;
    const contender command = running(
        shell_word(BOOST_GIRTH_BENCHMARK_COMMAND) + rest + row.options, ours);
    const double once = time_once(command).seconds;
    const double seconds
        = once > 1 ? once : race({ command }, run.repeats)[0].seconds;
    results.add({ std::filesystem::path(row.graph).filename().string(),
        "`" + row.options + "`", duration(seconds) });

    if (!run.baseline.empty() && row.least_gain > 0)
    {
        const double before = time_once(
            running(
                shell_word(run.baseline) + rest + row.baseline_options, theirs))
                                  .seconds;
        for (const char* key : { "length", "histogram", "counts" })
            if (row.options == row.baseline_options
                && nlohmann::json::parse(ours)[key]
                    != nlohmann::json::parse(theirs)[key])
                throw std::runtime_error(
                    "the baseline has another answer on " + row.graph);
        expect_at_least("command/" + row.graph + " " + row.options,
            before / seconds, row.least_gain);
    }
    if (!is_file)
        std::filesystem::remove(file);
}

void measure_census(const settings& run)
{
    const std::string order = run.pick("9", "6");
    if (!run.selects("census/geng " + order))
        return;
    const std::filesystem::path path = run.output / "census.g6";
    const std::string file = " " + shell_word(path.string());
    output_of("nauty-geng -q " + order + file);
    std::string unused;
    const auto times
        = race({ running(shell_word(BOOST_GIRTH_BENCHMARK_COMMAND)
                         + " --json --threads 2" + file + " >/dev/null",
                     unused),
                   running("nauty-countg -q --g" + file, unused) },
            run.repeats);
    std::filesystem::remove(path);
    const double ratio = times[0].seconds / times[1].seconds;
    table(run.output / "census.adoc",
        { "Graphs", "girth --json", "nauty-countg --g", "Ratio" })
        .add({ "All on " + order + " vertices", duration(times[0].seconds),
            duration(times[1].seconds), figure(ratio) });
    expect_at_most("census/geng " + order, ratio, 2);
}

} // namespace

void measure_whole_command(const settings& run)
{
    measure_census(run);
    table results(run.output / "command.adoc", { "Graph", "Options", "Time" });
    for (const command_case& row :
        run.pick< std::vector< command_case > >(
            { { "random 200000 300000 1..1000", "--histogram", 3 },
                { "hubs 300000 4 w", "--histogram", 5 },
                { "lu 31", "--histogram", 4 },
                { "petals 10000", "--histogram", 30 },
                { "petals 100000", "--histogram" },
                { "imports 60000 60", "--histogram --directed", 30 },
                { "imports 600000 60", "--histogram --directed" },
                { "layers 200 50 1..100", "--count --directed", 30 },
                { "layers 200 50 1..100", "--directed" },
                { "skips 20000", "--odd --directed", 30 },
                { "skips 200000", "--odd --directed" },
                { "complete 400", "--count --below 6", 20 },
                { "complete 800", "--count --below 6" },
                { "codes/5G_BG1_lift256.txt", "--lift 256 --count --below 11" },
                { "codes/5G_BG1_lift256.txt", "--lift 256 --count --below 13",
                    0.1, "--lift 256 --count --below 11" } },
            { { "petals 100", "--histogram", 1 } }))
        if (run.has("command", row.graph + " " + row.options))
            measure_question(run, row, results);
}

} // namespace girth_benchmark
