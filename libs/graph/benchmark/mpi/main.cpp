// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Times girth-mpi on one and two ranks of this machine, and models many more.

#include "../table.hpp"
#include "model.hpp"
#include "stopwatch.hpp"
#include "trace.hpp"

#include <boost/algorithm/string/replace.hpp>
#include <boost/program_options.hpp>

#include <algorithm>
#include <array>
#include <cstdio>
#include <filesystem>
#include <iostream>
#include <sstream>
#include <stdexcept>

namespace girth_benchmark
{
namespace
{

constexpr double target_speed_up = 1.6;
constexpr const char* target_graph = "lu 53";

struct ranks_settings
{
    std::string graph = target_graph;
    int repeats = 3;
    std::filesystem::path output;
};

std::string shell_word(const std::string& text)
{
    return "'" + boost::replace_all_copy(text, "'", "'\\''") + "'";
}

std::string output_of(
    std::size_t ranks, const std::string& program, const std::string& arguments)
{
    const std::string command = shell_word(BOOST_GIRTH_LAUNCH) + " -n "
        + std::to_string(ranks) + ' ' + shell_word(program) + ' ' + arguments
        + " </dev/null";
    std::FILE* const pipe = popen(command.c_str(), "r");
    if (pipe == nullptr)
        throw std::runtime_error("cannot start " + command);
    std::string text;
    for (int c = 0; (c = std::fgetc(pipe)) != EOF;)
        text.push_back(static_cast< char >(c));
    if (pclose(pipe) != 0)
        throw std::runtime_error("this failed, or ran for longer than "
                                 "LAUNCH_SECONDS allows: "
            + command);
    return text;
}

double median(std::vector< double > values)
{
    std::sort(values.begin(), values.end());
    return values[values.size() / 2];
}

struct command_times
{
    double one_rank;
    double two_ranks;
    double start; // on two ranks, until the search begins
};

// The runs take turns, so that a busy spell of the machine hits them alike.
command_times time_command(const ranks_settings& run)
{
    const std::string search
        = "--exact --threads 1 --generate " + shell_word(run.graph);
    std::array< std::vector< double >, 3 > seconds;
    const auto time = [&](int row, std::size_t ranks, const std::string& words)
    {
        const stopwatch watch;
        std::string text = output_of(ranks, BOOST_GIRTH_MPI_COMMAND, words);
        seconds.at(row).push_back(watch.seconds());
        return text;
    };
    for (int round = 0; round < run.repeats; ++round)
    {
        const std::string alone = time(0, 1, search);
        if (time(1, 2, search) != alone)
            throw std::runtime_error("two ranks gave another answer than one");
        time(2, 2, search + " --time-limit 0");
    }
    return { median(seconds[0]), median(seconds[1]), median(seconds[2]) };
}

void write_measured(const ranks_settings& run, const command_times& times,
    const search_trace& trace)
{
    std::size_t bytes = 0;
    std::size_t most_bytes = 0;
    std::size_t most_chunks = 0;
    for (const traced_round& round : trace.rounds)
    {
        bytes += round.bytes;
        most_bytes = std::max(most_bytes, round.bytes);
        most_chunks = std::max(most_chunks, round.chunks);
    }
    table facts(run.output / "ranks.adoc", { "Measured", run.graph });
    facts.add({ "One rank", duration(times.one_rank) });
    facts.add({ "Two ranks",
        duration(times.two_ranks) + ", "
            + figure(times.one_rank / times.two_ranks) + "× as fast" });
    facts.add({ "Serial: starting MPI, making and sending the graph",
        duration(times.start) });
    facts.add({ "Serial: the library's work on every rank",
        duration(trace.repeated_seconds) });
    facts.add({ "Shared: the searches", duration(model(trace, 1).searches) });
    facts.add({ "The graph's edges, sent once",
        megabytes(double(trace.graph_bytes)) });
    facts.add({ "Exchanges", count(trace.rounds.size()) });
    facts.add({ "Bytes in all of them", count(bytes) });
    facts.add({ "Bytes in the largest", count(most_bytes) });
    facts.add({ "Chunks in the largest batch", count(most_chunks) });
}

void write_model(
    const ranks_settings& run, double serial, const search_trace& trace)
{
    table rows(run.output / "ranks_model.adoc",
        { "Ranks (model)", "Serial", "Searches", "Messages", "In all",
            "Speed-up", "Of the searches alone" });
    const double searches = model(trace, 1).searches;
    for (const std::size_t ranks : { 2, 64, 1024 })
    {
        const modelled_seconds parts = model(trace, ranks);
        const double all = serial + parts.searches + parts.messages;
        rows.add({ count(ranks), duration(serial), duration(parts.searches),
            duration(parts.messages), duration(all),
            figure((serial + searches) / all) + "×",
            searches > 0 ? figure(searches / parts.searches) + "×" : "none" });
    }
}

void measure_ranks(const ranks_settings& run)
{
    std::filesystem::create_directories(run.output);
    const command_times times = time_command(run);
    std::istringstream text(output_of(traced_ranks, BOOST_GIRTH_MPI_BENCHMARK,
        "--trace --graph " + shell_word(run.graph)));
    const search_trace trace = read_trace(text);
    write_measured(run, times, trace);
    write_model(run, times.start + trace.repeated_seconds, trace);
    const double speed_up = times.one_rank / times.two_ranks;
    if (run.graph == target_graph)
        std::cout << "\nTwo ranks are " << figure(speed_up)
                  << "× as fast as one. The target of "
                  << plain(target_speed_up) << "× is "
                  << verdict(speed_up >= target_speed_up) << ".\n";
    std::cerr << "The tables are in " << run.output.string() << "\n";
}

void run_from_arguments(int argc, char** argv)
{
    namespace po = boost::program_options;
    ranks_settings run;
    std::string output;
    po::options_description options(
        "Usage: libs/graph/benchmark/mpi/run [options]\n\nOptions");
    auto add = options.add_options();
    add("help,h", "show this text");
    add("graph",
        po::value(&run.graph)->default_value(run.graph)->value_name("NAME"),
        "as for girth --generate");
    add("repeats",
        po::value(&run.repeats)->default_value(run.repeats)->value_name("N"),
        "report the median of N times");
    add("output",
        po::value(&output)
            ->default_value(BOOST_GIRTH_BENCHMARK_OUTPUT, "")
            ->value_name("DIR"),
        "where to write the tables, instead of results/ in the build folder");
    add("trace", "under mpirun: only print the batches of one search");

    po::variables_map values;
    po::store(po::command_line_parser(argc, argv)
                  .options(options)
                  .positional({})
                  .run(),
        values);
    po::notify(values);
    run.output = output;
    if (values.count("help") != 0)
        std::cout << options;
    else if (values.count("trace") != 0)
        write_trace(run.graph, std::cout);
    else if (run.repeats < 1)
        throw std::invalid_argument("--repeats must be at least 1");
    else
        measure_ranks(run);
}

} // namespace
} // namespace girth_benchmark

int main(int argc, char** argv)
{
    try
    {
        girth_benchmark::run_from_arguments(argc, argv);
        return 0;
    }
    catch (const std::exception& error)
    {
        std::cerr << "benchmark: " << error.what() << "\n";
        return 1;
    }
}
