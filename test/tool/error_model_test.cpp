// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "fuzz/check_reader.hpp"
#include "reading.hpp"
#include "shell.hpp"

#include <cstring>
#include <random>

using namespace tool_test;

BOOST_AUTO_TEST_SUITE(error_model_test)

const std::string ring = "error(0.1) L0 D0\n"
                         "error(0.1) D1 D0 L3 L3\n"
                         "error(0.1) D1\n";

test_file model(const std::string& text, bool split_errors = false)
{
    return { text, "in.dem", with(&read_options::split_errors, split_errors) };
}

// "1: D0 L0; 4: D0 D1": each edge's number and targets.
std::string errors_in(const test_file& file)
{
    const input_graph graph = graphs_in(file).at(0);
    std::string text;
    for (std::size_t edge = 0; edge < graph.edges.size(); ++edge)
        text += "; " + std::to_string(graph.number_of(edge)) + ':'
            + graph.error_text(edge).substr(std::strlen("error(1)"));
    return text.erase(0, 2);
}

BOOST_AUTO_TEST_CASE(targets_come_in_any_order_and_cancel_in_pairs)
{
    BOOST_TEST(errors_in(model(ring)) == "1: D0 L0; 2: D0 D1; 3: D1");
    expect_edges(model(ring), "boundary-D0 D0-D1 boundary-D1");
    BOOST_TEST(errors_in(model("error(1) D5 D2 D5 D7 D2\nerror(1) D1 D1\n"
                               "error(1) D1 L70 D1 L4000000000\nerror(1)"))
        == "1: D7; 3: L70 L4000000000");
}

BOOST_AUTO_TEST_CASE(the_whole_syntax_is_read)
{
    BOOST_TEST(errors_in(model("# caf\u00e9\n\n"
                               "\tERROR[a#b {(\\C]( +1E-3 )\td0  l01# D9\n"
                               "detector[t](1, -2.5e3,.5) D3 D4\n"
                               "logical_observable L1 L2\n"
                               "Shift_Detectors[t](0, 1) 10\n"
                               "REPEAT[t] 1{ error(1.000) D0\n"
                               "} # the end\n"))
        == "1: D0 L1; 2: D10");
}

BOOST_AUTO_TEST_CASE(errors_that_cannot_occur_are_no_edges)
{
    BOOST_TEST(errors_in(model("error(0) D0\nerror(-0.00e5) D1\nerror() D2\n"
                               "error(1e-400) D3\nerror(0) D1 D2 D3\n"
                               "repeat 0 {\nerror(1) D4\nshift_detectors 9\n}\n"
                               "error(1e-320) D5\nerror(10e-1) D6",
                   true))
        == "6: D5; 7: D6");
}

BOOST_AUTO_TEST_CASE(wide_and_decomposed_errors_are_skipped_or_split)
{
    const std::string parts = "repeat 3 {\nerror(1) D0 D1 ^ D2 L0\n}\n";
    const std::string both = parts + "error(1) D0 D1 D2\nerror(1) D2";
    BOOST_TEST(errors_in(model(both)) == "5: D2");
    expect_note(model(both), "skipped 1 error with more than two detectors");
    expect_note(model(both), "skipped 3 errors with a ^; --split-errors");
    BOOST_TEST(errors_in(model(parts, true)) == "1: D0 D1; 1: D2 L0");
    expect_refusal(model(both, true), 4, "more than two detectors");
}

// Appends a random block, and gives the same with its repeats written out.
std::string add_block(std::mt19937& random, std::string& folded, int depth)
{
    const auto below = [&](unsigned n) { return std::to_string(random() % n); };
    std::string flat;
    for (unsigned lines = random() % 6; lines > 0; --lines)
        if (depth < 3 && random() % 4 == 0)
        {
            const std::string rounds = below(4);
            folded += "repeat " + rounds + " {\n";
            const std::string body = add_block(random, folded, depth + 1);
            folded += "}\n";
            for (int round = 0; round < std::stoi(rounds); ++round)
                flat += body;
        }
        else
        {
            const std::string line = random() % 3 == 0
                ? "shift_detectors " + below(3) + '\n'
                : "error(1) D" + below(3) + " D" + below(3) + " ^ D" + below(2)
                    + " L" + below(2) + '\n';
            folded += line;
            flat += line;
        }
    return flat;
}

BOOST_AUTO_TEST_CASE(repeats_read_as_if_they_were_written_out)
{
    std::mt19937 random(1);
    for (int trial = 0; trial < 500; ++trial)
    {
        std::string folded = ring;
        const std::string flat = ring + add_block(random, folded, 0);
        BOOST_TEST_CONTEXT(folded)
        BOOST_TEST(
            errors_in(model(folded, true)) == errors_in(model(flat, true)));
        // Any damage gives a sound graph or a refusal.
        folded[random() % folded.size()] = "{}^[(#D9 \n"[random() % 10];
        girth_tool::check_reader(folded, format("dem"));
    }
}

BOOST_AUTO_TEST_CASE(faults_are_named_with_their_line)
{
    const std::pair< const char*, const char* > faults[] = {
        { "error D0", "one probability" },
        { "error(1.01) D0", "one probability" },
        { "error(-1e-3) D0", "one probability" },
        { "error(0.1, 0.2) D0", "one probability" },
        { "error(nan) D0", "no number" },
        { "error(1) D0,D1", "a blank" },
        { "error(1) X0", "targets are such as" },
        { "error(1) D", "number is missing" },
        { "error(1) ^ D0", "between targets" },
        { "error(1) D0 ^", "between targets" },
        { "error[tag(1) D0", "no closing ]" },
        { "error(1) L99999999999999999999", "too large" },
        { "error(1) D18446744073709551617", "2000000000 detectors" },
        { "detector(1, 2) L0", "written as D3" },
        { "shift_detectors 1 2", "one number" },
        { "repeat 2\n{", "needs a {" },
        { "repeat 2 {\nerror(1) D0", "no closing }" },
        { "}", "closes no repeat" },
        { "CX 0 1", "expected error, detector" },
    };
    for (const auto& [line, cause] : faults)
        expect_refusal(model(ring + line), 4, cause);
}

BOOST_AUTO_TEST_CASE(limits_are_met_before_anything_is_unrolled)
{
    const std::string step = "error(1) D0 D1\nshift_detectors 1\n}\n";
    const std::string half = "repeat 60000000 {\n" + step;
    expect_refusal(model(half + half), 6, "limit of 100000000 errors");
    expect_refusal(model("repeat 4294967296 {\nrepeat 4294967296 {\n" + step),
        3, "limit of 100000000 errors");
    expect_refusal(model("repeat 3 {\nshift_detectors 999999999\n" + step), 5,
        "limit of 2000000000 detectors");
    BOOST_TEST(errors_in(model("repeat 999999999999999 {\ndetector D0\n}\n"
                               "error(1) D1999999999"))
        == "1: D1999999999");
}

BOOST_AUTO_TEST_CASE(a_model_is_known_by_its_content)
{
    expect_edges({ "error[gate](0.1) D0 L0\r\n" }, "boundary-D0");
    expect_edges(
        { "error(404) denied\ndenied D1\n" }, "error(404)-denied denied-D1");
    expect_refusal({ "A title\n" + ring }, 1, "expected error, detector");
}

BOOST_AUTO_TEST_CASE(the_command_gives_the_distance_and_the_errors)
{
    expect_girth("", ring, "3");
    expect_run("gzip <in >code.dem.gz; girth code.dem.gz", ring, 0,
        "error(1) D0 L0\n");
    expect_run(
        "girth --json in", "error(0.1) L5", 0, "\"errors\":[\"error(1) L5\"]");
    expect_run("girth --list in", "error(0.1) L5", 0, "error(1) L5\n");
    expect_run("girth --list --json in", "error(0) D0\nerror(0.1) L5", 0,
        "\"edge_numbers\":[2],\"errors\":[\"error(1) L5\"]");
    const std::string counted = "\"counts\":[{\"length\":3,\"cycles\":";
    const std::string more = ring + ring + "error(1) D0 D2 ^ D2\n";
    expect_run("girth --count --json --multigraph in", more, 0, counted + "1}");
    expect_run(
        "girth --count --json --split-errors in", more, 0, counted + "2}");
    expect_run("girth --directed in", ring, 2, "have no direction");
    expect_run("girth --split-errors town.csv", "", 2, "is for Stim's");
}

// Each observable is flipped twice round the ring, but for one more at the end.
BOOST_AUTO_TEST_CASE(any_number_of_observables_may_be_in_use)
{
    constexpr int observables = 100;
    std::string path;
    for (int i = 0; i < 2 * observables; ++i)
        path += "error(1) D" + std::to_string(i) + " D" + std::to_string(i + 1)
            + " L" + std::to_string(i % observables) + '\n';
    expect_girth("", path + "error(1) D0 D200", "null");
    expect_girth("", path + "error(1) D0 D200 L0 L64", "201");
}

BOOST_AUTO_TEST_SUITE_END()
