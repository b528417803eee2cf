// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// The whole command's --count, beside a pruned depth-first search.

#include "pruned_paths.hpp"
#include "sections.hpp"
#include "shell.hpp"
#include "table.hpp"
#include "timing.hpp"

#include <nlohmann/json.hpp>

#include <cstdio>
#include <iostream>
#include <numeric>
#include <stdexcept>

namespace girth_benchmark
{
namespace
{

using counts_by_edges = std::vector< std::uint64_t >;

struct count_case
{
    std::string name; // a file under --data, or a generated graph
    std::uint32_t most_edges;
    double least_gain = 0; // where there is a target

    bool is_file() const { return name.find('/') != std::string::npos; }
};

counts_by_edges run_count(const std::string& input, std::uint32_t most_edges)
{
    const std::string command = shell_word(BOOST_GIRTH_BENCHMARK_COMMAND)
        + " --count --json --undirected --unweighted --threads 2 --below "
        + std::to_string(most_edges + 1) + ' ' + input;
    const auto report = nlohmann::json::parse(output_of(command));

    counts_by_edges counts(most_edges + 1, 0);
    for (const auto& row : report.at("counts"))
        row.at("cycles").get_to(
            counts.at(row.at("length").get< std::size_t >()));
    return counts;
}

void measure_count(const settings& run, const count_case& row, table& results)
{
    const std::filesystem::path file
        = std::filesystem::absolute(run.data / row.name);
    const std::string input = row.is_file()
        ? shell_word(file.string())
        : "--generate " + shell_word(row.name);
    pruned_paths paths(
        row.is_file() ? read_simple(file) : generate(row.name, run.seed),
        row.most_edges);
    counts_by_edges ours;
    counts_by_edges theirs;
    const contender command = [&]
    {
        ours = run_count(input, row.most_edges);
        return answer();
    };
    const contender search = [&]
    {
        theirs = paths.count();
        return answer();
    };
    const double once = time_once(search).seconds;
    const bool is_slow = once > 1;
    const auto times
        = race({ command, is_slow ? contender() : search }, run.repeats);
    if (ours != theirs)
        throw std::runtime_error("the counts on " + row.name + " differ");

    const double peer_seconds = is_slow ? once : times[1].seconds;
    const double gain = peer_seconds / times[0].seconds;
    results.add({ std::filesystem::path(row.name).filename().string(),
        count(row.most_edges),
        count(std::accumulate(ours.begin(), ours.end(), std::size_t(0))),
        duration(times[0].seconds), duration(peer_seconds),
        figure(gain) + "×" });
    if (row.least_gain > 0)
        expect_at_least("count/" + row.name, gain, row.least_gain);
}

} // namespace

void measure_counting(const settings& run)
{
    table results(run.output / "counting.adoc",
        { "Graph", "Edges up to", "Cycles", "girth --count",
            "Depth-first search", "Speed-up" });
    for (const count_case& row : run.pick< std::vector< count_case > >(
             { { "codes/MACKAY_4000_8000.alist", 14, 3 },
                 { "networks/wiki-Vote.txt", 4, 25 }, { "lu 7", 10 },
                 { "plane 3", 18 } },
             { { "lu 3", 12 } }))
        if (run.has("count", row.name))
            measure_count(run, row, results);
}

} // namespace girth_benchmark
