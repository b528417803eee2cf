// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "sections.hpp"

#include <boost/program_options.hpp>

#include <csignal>
#include <iostream>
#include <optional>
#include <regex>
#include <stdexcept>

namespace
{

namespace po = boost::program_options;
using girth_benchmark::settings;

const char* const usage
    = "Usage: libs/graph/benchmark/run [options]\n\n"
      "Rows are named SECTION/GRAPH or SECTION/GRAPH/CALL. The sections are\n"
      "dijkstra, igraph, default, local, directed, memory, scaling, large,\n"
      "quality, small, count, odd, reader, crossover, basis, basis-igraph,\n"
      "basis-growth, negative, census, command and compile.\n"
      "For example: --only 'dijkstra/lu 31.*k = 2'\n\nOptions";

struct command_line
{
    settings run;
    std::regex only;
    bool list = false;
};

// Empty after --help.
std::optional< command_line > parse(int argc, char** argv)
{
    command_line given;
    settings& run = given.run;
    std::string only;
    std::string data;
    std::string output;
    const auto number = [](auto& value, const char* name)
    { return po::value(&value)->default_value(value)->value_name(name); };

    po::options_description options(usage);
    auto add = options.add_options();
    add("help,h", "show this text");
    add("list", po::bool_switch(&given.list), "name the rows and run none");
    add("only", po::value(&only)->value_name("REGEX"),
        "run the rows whose names contain a match");
    add("quick", po::bool_switch(&run.quick),
        "use small graphs, to try the benchmark itself");
    add("data", po::value(&data)->value_name("DIR"),
        "a folder with the public files that doc/performance.adoc names");
    add("baseline", po::value(&run.baseline)->value_name("GIRTH"),
        "another build of the command, to check the rows of the section "
        "command against");
    add("output",
        po::value(&output)
            ->default_value(BOOST_GIRTH_BENCHMARK_OUTPUT, "")
            ->value_name("DIR"),
        "where to write the tables and plots, instead of results/ in the build "
        "folder");
    add("seed", number(run.seed, "N"), "for the graphs and the sampling");
    add("repeats", number(run.repeats, "N"), "report the median of N times");
    add("igraph-limit", number(run.igraph_limit, "S"),
        "seconds that igraph gets for a graph");
    add("dijkstra-limit", number(run.dijkstra_limit, "S"),
        "the same for Dijkstra from each vertex");

    po::variables_map values;
    po::store(po::command_line_parser(argc, argv)
                  .options(options)
                  .positional({})
                  .run(),
        values);
    po::notify(values);
    if (values.count("help") != 0)
    {
        std::cout << options;
        return std::nullopt;
    }

    if (run.repeats < 1)
        throw std::invalid_argument("--repeats must be at least 1");
    for (const double limit : { run.igraph_limit, run.dijkstra_limit })
        if (!(limit > 0 && limit <= 1e6))
            throw std::invalid_argument(
                "a time limit must be above 0 and at most 1000000 seconds");
    if (!data.empty() && !std::filesystem::is_directory(data))
        throw std::invalid_argument("--data: there is no folder " + data);
    try
    {
        given.only = only;
    }
    catch (const std::regex_error& error)
    {
        throw std::invalid_argument(std::string("--only: ") + error.what());
    }
    run.data = data;
    run.output = output;
    return given;
}

void measure_all(const settings& run)
{
    using namespace girth_benchmark;
    for (const auto section :
        { measure_beside_peers, measure_default_call, measure_local_girths,
            measure_directed, measure_memory, measure_scaling, measure_quality,
            measure_small_graphs, measure_counting, measure_odd_cycles,
            measure_reader, measure_crossover, measure_cycle_bases,
            measure_negative_arcs, measure_whole_command, measure_compile_times,
            measure_large_graph })
        section(run);
}

// A pass that selects nothing learns the names of the rows.
std::vector< std::string > chosen_rows(const command_line& given)
{
    std::vector< std::string > names;
    settings dry_run = given.run;
    dry_run.selects = [&](const std::string& name)
    {
        if (std::regex_search(name, given.only))
            names.push_back(name);
        return false;
    };
    measure_all(dry_run);
    return names;
}

void run_benchmark(command_line& given)
{
    const std::vector< std::string > rows = chosen_rows(given);
    if (rows.empty())
        throw std::invalid_argument("--only matches no row; see --list");
    if (given.list)
    {
        for (const std::string& name : rows)
            std::cout << name << "\n";
        return;
    }

    settings& run = given.run;
    run.selects = [&](const std::string& name)
    { return std::regex_search(name, given.only); };
    std::filesystem::create_directories(run.output);
    // A missing gnuplot must be an error with a message, not a signal.
    std::signal(SIGPIPE, SIG_IGN);
    describe_machine(run);
    measure_all(run);
    std::cerr << "The tables and plots are in " << run.output.string() << "\n";
}

} // namespace

int main(int argc, char** argv)
{
    try
    {
        if (auto given = parse(argc, argv))
            run_benchmark(*given);
        return 0;
    }
    catch (const std::exception& error)
    {
        std::cerr << "benchmark: " << error.what() << "\n";
        return 1;
    }
}
