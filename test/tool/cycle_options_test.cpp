// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// What the command prints for each kind of cycle and each output, and what it
// refuses.

#include "shell.hpp"

BOOST_AUTO_TEST_SUITE(cycle_options_test)
using tool_test::expect_girth;
using tool_test::expect_run;

const char* const petersen = "IheA@GUAo\n";
const char* const kite = "a b\nb c\nc a\nc d\nd a\nd e\n";

void expect_output(const std::string& script, const std::string& input,
    const std::string& output)
{
    const tool_test::finished result = tool_test::shell(script, input);
    BOOST_TEST_CONTEXT(script)
    {
        BOOST_CHECK_EQUAL(result.status, 0);
        BOOST_CHECK_EQUAL(result.output, output);
    }
}

BOOST_AUTO_TEST_CASE(counts)
{
    expect_run("girth --count --below 10 in", petersen, 0,
        "count:   57 shorter than 10\n\n"
        "length  cycles\n"
        "     5      12\n"
        "     6      10\n"
        "     8      15\n"
        "     9      20\n");
    expect_run("girth --count in", petersen, 0, "12 of the least length");
    expect_run("girth --count --below inf in", petersen, 0, "57 in all");
    expect_run("girth --count --below 5 in", petersen, 0, "0 shorter than 5");
    expect_run("girth --count --json in", petersen, 0,
        R"("counts":[{"length":5,"cycles":12}]})");
    expect_run("girth --count --json in", "a b\n", 0, R"("counts":[]})");
}

BOOST_AUTO_TEST_CASE(counts_are_exact_at_any_width)
{
    for (const std::string far : { "1", "1e30", "1e300" })
    {
        const std::string input
            = "a b .1\nb c .1\nc a .1\nc d .1\nd a .2\nd e " + far;
        expect_run("girth --count --json in", input, 0,
            R"("counts":[{"length":0.3,"cycles":1}]})");
        expect_output("girth --list --below 0.5 in | cut -f1 | sort", input,
            "0.3\n0.4\n");
        expect_output("girth --list in | cut -f1", input, "0.3\n");
        expect_girth("--odd", input, "0.3");
    }
}

BOOST_AUTO_TEST_CASE(a_count_past_64_bits_is_refused)
{
    const auto doubled_ring = [](int size)
    {
        std::string rows;
        for (int i = 0; i < 2 * size; ++i)
            rows += 'v' + std::to_string(i % size) + " v"
                + std::to_string((i + 1) % size) + '\n';
        return rows;
    };
    const std::string script = "girth --count --multigraph --below inf in";
    expect_run(script, doubled_ring(63), 0, "63  9223372036854775808\n");
    expect_run(script, doubled_ring(64), 2,
        "girth: in: the number of cycles does not fit in 64 bits");
}

BOOST_AUTO_TEST_CASE(lists)
{
    expect_output(
        "girth --list --directed in", "a b\nb a\n", "2\ta -> b -> a\n");
    expect_output("girth --list --json --through b --next a in", kite,
        "{\"length\":3,\"cycle\":[\"b\",\"a\",\"c\"],\"edge_numbers\":[1,3,2]}"
        "\n");
    expect_output("girth --list in", "a b\n", "");
    expect_output(
        "girth --list --below 10 in | sort -u | wc -l", petersen, "57\n");
    expect_output(
        "girth --list in | cut -f1,3", "Bw\nBg\nBw\n", "3\n3\tgraph 3\n");
    expect_run("girth --list --json in", "Bw\nBw\n", 0, "],\"graph\":2}\n");
    expect_run("girth --list in", "a,\x1b[2J\n\x1b[2J,c - d\nc - d,a\n", 0,
        "\\u001b[2J");
}

BOOST_AUTO_TEST_CASE(notes_and_statistics_stay_out_of_a_list)
{
    const std::string dag = "digraph { a -> b -> c; a -> c }";
    expect_run("girth --list in >log", dag, 0, "--directed");
    expect_run("girth --list in >log", "a a\na b\n", 0, "1 loop, which");
    expect_output("girth --list --stats in 2>log | wc -l", dag, "1\n");
}

// Each of these lists would take years.
BOOST_AUTO_TEST_CASE(a_list_ends_with_its_reader)
{
    const std::string endless = "timeout 60 \"$GIRTH\" --list --below 30 "
                                "--generate 'plane 13'; echo status $? >&2";
    expect_output("{ " + endless + "; } | head -n 1 >log", "", "status 0\n");
    expect_output("{ " + endless + "; } | true", "", "status 0\n");
}

BOOST_AUTO_TEST_CASE(a_stopped_count_is_no_total)
{
    const std::string endless
        = "girth --generate 'plane 13' --below 30 --time-limit 0.05 ";
    expect_run(endless + "--count", "", 0, "count:   incomplete");
    expect_run(endless + "--count --json", "", 0,
        R"("counts":null,"counts_at_least":[)");
    expect_run("girth --generate 'lu 7' --count --below inf --time-limit 1", "",
        0, "  at least ");
    expect_output(endless
            + "--count --per-vertex --json | sed 's/.*per_vertex//' | grep -vc "
              "cycles",
        "", "1\n");
    expect_run(endless + "--list >/dev/null", "", 0,
        "the list is incomplete: stopped at the time limit");
    const std::string at_once = "girth --generate 'lu 7' --time-limit 0 ";
    expect_run(at_once + "--per-vertex", "", 0, " unfinished  0\n");
    expect_run(at_once + "--per-vertex --json", "", 0, R"([{"vertex":"0"},)");
    expect_run(at_once + "--odd", "", 0, "; no odd cycle was found");
}

BOOST_AUTO_TEST_CASE(ctrl_c_ends_a_list_after_a_whole_line)
{
    expect_run(
        "\"$GIRTH\" --list --json --below 30 --generate 'plane 13' >out "
        "& until [ -s out ]; do sleep 0.01; done; kill -INT $!; wait $!; "
        "status=$?; tail -c 3 out; exit $status",
        "", 130, " cycles\n]}\n");
}

BOOST_AUTO_TEST_CASE(odd_cycles)
{
    expect_run("girth --odd in", petersen, 0, "length:  5 (exact)");
    expect_run("girth --odd --below 5 in", petersen, 0,
        "no odd cycle is shorter than 5");
    expect_run("girth --odd --generate 'plane 3'", "", 0,
        "none: the graph has no odd cycle");
    expect_run("girth --odd --draw out.dot in && cat out.dot", petersen, 0,
        "An odd cycle of length 5");
}

BOOST_AUTO_TEST_CASE(marks_are_never_lengths)
{
    const std::string rows = "a,b,0\nb,c,4\nc,a,4\nc,d,2\nd,a,0\n";
    expect_girth("--marks weight", "u,v,weight\n" + rows, "3");
    expect_girth("--marks 3", rows, "3");
    expect_run("girth --marks 3 in", rows, 0, "XOR along the cycle is 6");
    expect_girth("--marks weight",
        "graph { edge [weight=0]; a -- b -- c; c -- a [weight=1] }", "3");
    expect_run("girth --marks 3 --weight 3 in", rows, 2, "both name");
    expect_run(
        "girth --marks obs --weight 3 in", "u,v,obs\n" + rows, 2, "both name");
    expect_run("girth --marks 2 in", "1 2\n2 3\n3 1\n", 2, "holds vertices");
    expect_run("girth --marks obs in", "u,v,obs\na,b,0.5\n", 2, "is no mark");
    expect_run("girth --marks obs in", petersen, 2, "--marks");
    expect_run("girth --marks 3 --draw out.dot in >log && girth --marks mark "
               "out.dot",
        rows, 0, "XOR along the cycle is 6");
}

BOOST_AUTO_TEST_CASE(no_mark_is_lost_to_a_merge)
{
    expect_girth("--marks m", "u,v,m\na,b,0\na,b,1\n", "2");
    expect_girth("--marks m", "u,v,m\na,b,0\nb,b,1\n", "1");
    expect_girth("--marks m --undirected",
        "digraph { a -> b [m=1]; b -> a [m=0] }", "2");
    expect_girth("--marks m --undirected",
        "digraph { a -> b [m=1]; b -> a [m=1] }", "null");
}

const char* const cube = "Gr`HOk\n";

BOOST_AUTO_TEST_CASE(bases_and_relevant_cycles)
{
    expect_run("girth --basis in", cube, 0, "count:   5 in all\ntotal:   20,");
    expect_run("girth --basis --json in", cube, 0,
        R"("counts":[{"length":4,"cycles":5}],"total_length":20})");
    expect_run("girth --relevant --json in", cube, 0,
        R"("counts":[{"length":4,"cycles":6}]})");
    expect_run("girth --basis --json --time-limit 0 --generate 'lu 7'", "", 0,
        R"("counts":null,"counts_at_least":[],"total_length":null})");
    const std::string zeros = "a b 0\nb c 0\nc a 0\n";
    expect_run("girth --basis --weight 3 in", zeros, 0, "total:   0,");
    expect_run("girth --relevant --weight 3 in", zeros, 2,
        "a cycle has length 0, which --relevant");
    // Each cycle fits in 64 bits, and their sum does not.
    expect_run("yes a b 99999999999999999 | head -n 101 | girth --basis "
               "--multigraph --weight 3 -",
        "", 0, "total:   19999999999999999800,");
}

BOOST_AUTO_TEST_CASE(edge_numbers_count_what_was_left_out)
{
    expect_run("girth --list --json --through a --next b in",
        "u,v,km\na,a,1\na,b,2\nx,y,inf\nb,a,1\na,b,1\nc,a,1\nb,c,1\n", 0,
        R"("cycle":["a","b","c"],"edge_numbers":[4,7,6]})");
}

BOOST_AUTO_TEST_CASE(the_sign_of_a_cycle_is_exact_at_any_width)
{
    const std::string script = "girth --directed --negative --weight 3 in";
    for (const std::string far : { "1", "1e25", "1e300" })
    {
        const std::string arcs = "z w " + far + "\na b 0.3\nb c -0.1\nc a ";
        expect_girth("--directed --negative --weight 3", arcs + "-0.2", "0");
        expect_run(script + " --json", arcs + "-0.2000001", 0,
            R"({"length":-0.0000001,"lower_bound":null,"exact":false,)");
        expect_run(script, arcs + "-1", 0, "-0.8: a negative cycle");
        for (const char* question : { " --count", " --list", " --histogram",
                 " --odd", " --chordless", " --through a" })
            expect_run(script + question, arcs + "-1", 2,
                "has the negative length -0.8");
    }
    expect_run(
        script, "a b 1\nb a 1\na a -1\n", 0, "1 loop of negative length");
}

// The counts must not depend on whether the labels give the blocks away, but
// the work must.
BOOST_AUTO_TEST_CASE(a_code_is_searched_from_one_vertex_of_each_block)
{
    const auto ask = [](const std::string& label, const std::string& options)
    {
        return tool_test::shell(
            "awk 'BEGIN { for (r = 0; r < 3; ++r) for (c = 0; c < 5; ++c) for "
            "(i = 0; i < 71; ++i) { "
            "a = c * 71 + (i + r * c * c * c) % 71; b = r * 71 + i; print "
            + label + " } }' | girth - --json --below 13 --histogram "
            + options)
            .output;
    };
    const auto searches = [&](const std::string& label)
    {
        return std::stoul(
            ask(label, "--stats 2>&1 | sed -n 's/^exact searches: //p'"));
    };
    const std::string totals = "--count | sed 's/.*histogram//'";
    const std::string hidden = R"("v" a "x", "c" b "x")";
    for (const char* label : { "a, b + 355", R"("v" a, "c" b)" })
    {
        BOOST_CHECK_EQUAL(ask(label, totals), ask(hidden, totals));
        BOOST_CHECK_LT(4 * searches(label), searches(hidden));
    }
}

BOOST_AUTO_TEST_CASE(cycles_through_an_edge)
{
    expect_run("girth --through d --next c in", kite, 0,
        "through: d - c\nlength:  3 (exact)\ncycle:   d - c - a - d (3 edges)");
    expect_run("girth --through d --next e in", kite, 0, "it is on no cycle");
    expect_run("girth --through b --next d in", kite, 2,
        R"(there is no edge from "b" to "d")");
    expect_run("girth --through b --next z in", kite, 2,
        R"(no vertex "z" for --next)");
    expect_run("girth --through b --next a --directed in", kite, 2,
        "there is one the other way");
    expect_run("girth --through a --next a in", "a a\n", 2, "--multigraph");
    expect_run("girth --through a --next b --multigraph in", "a b\na b\n", 0,
        "2 parallel edges; the cycles take the shortest");
    expect_run("girth --through d --next c --draw out.dot in >log && echo bold "
               "$(grep -c penwidth=3 out.dot)",
        kite, 0, "bold 3");
}

BOOST_AUTO_TEST_CASE(every_vertex_has_a_row)
{
    expect_run("girth --per-vertex --count --below 5 in", kite, 0,
        " local girth  cycles  vertex\n"
        "           3       3  a\n"
        "           3       2  b\n"
        "           3       3  c\n"
        "           3       2  d\n"
        "none below 5       0  e\n");
    const std::string sparse = "p edge 5 3\ne 1 3\ne 3 4\ne 4 1\n";
    expect_run("girth --per-vertex --json in", sparse, 0,
        R"("per_vertex":[{"vertex":"1","length":3},{"vertex":"2","length":null},)"
        R"({"vertex":"3","length":3},{"vertex":"4","length":3},)"
        R"({"vertex":"5","length":null}]})");
    expect_run(
        "girth --count --json --through 2 in", sparse, 0, "\"counts\":[]");
    expect_run("girth --per-vertex in",
        "%%MatrixMarket matrix coordinate pattern general\n2 3 1\n1 1\n", 0,
        "no cycle  v3\n   no cycle  c1\n   no cycle  c2\n");
}

BOOST_AUTO_TEST_CASE(meaningless_combinations_are_refused_by_name)
{
    using option_list = std::vector< std::string >;
    const auto refuse
        = [](const option_list& firsts, const option_list& seconds)
    {
        const auto name = [](const std::string& option)
        { return option.substr(0, option.find(' ')); };
        for (const std::string& first : firsts)
            for (const std::string& second : seconds)
                expect_run(std::string("girth in ").append(first).append(1, ' ')
                        + second,
                    kite, 2,
                    name(first) + " and " + name(second) + " do not go");
    };
    refuse({ "--count", "--list", "--odd", "--marks 3" },
        { "--approximate", "-k 3", "--no-prune" });
    refuse({ "--odd", "--marks 3" }, { "--histogram", "--per-vertex" });
    refuse({ "--chordless", "--basis", "--relevant" },
        { "--approximate", "--histogram", "--per-vertex", "--draw out.dot" });
    refuse({ "--basis", "--relevant" },
        { "--through a", "--directed", "--negative", "--chordless", "--odd",
            "--marks 3" });
    refuse({ "--basis" }, { "--relevant" });
    expect_run("girth --negative in", kite, 2, "--negative needs --directed");
    refuse({ "--odd", "--generate 'plane 3'" }, { "--marks 3" });
    refuse({ "--count", "--list" }, { "--draw out.dot" });
    refuse({ "--list" }, { "--count", "--histogram", "--per-vertex" });
    refuse({ "--through a" }, { "--per-vertex" });
    expect_run("girth --next a in", kite, 2, "--next needs --through");
}

BOOST_AUTO_TEST_SUITE_END()
