// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// The built command, run through a shell as a user runs it.

#include "shell.hpp"

#include <fstream>

BOOST_AUTO_TEST_SUITE(command_test)
using tool_test::expect_girth;
using tool_test::expect_part;
using tool_test::expect_run;
using tool_test::shell;

std::string triangle(
    const std::string& a, const std::string& b, const std::string& c)
{
    return "x y " + a + "\ny z " + b + "\nz x " + c + '\n';
}

BOOST_AUTO_TEST_CASE(text_says_how_the_file_was_read)
{
    expect_run("girth in", "from,to,km\na,b,1\nb,a,2\nb,c,1\nc,a,1\nc,c,1\n", 0,
        "input:   in: edge list (commas)\n"
        "graph:   3 vertices, 3 edges, undirected; dropped 1 loop and 1 "
        "repeat\n"
        "lengths: column 3, \"km\"\n"
        "girth:   3 (exact)\n");
    expect_run("girth town.csv", "", 0, "girth:   1.2 (exact)");
    expect_run("girth in", "a b\n", 0, "no cycle");
    expect_run("girth in", "Bw\nBg\n", 0, "in, graph 2: graph6");
}

BOOST_AUTO_TEST_CASE(sums_are_exact_at_any_width)
{
    expect_girth("", triangle("0.1", "0.1", "0.1"), "0.3");
    expect_girth(
        "", triangle("9007199254740993", "1", "1"), "9007199254740995");
    expect_girth("",
        triangle("18446744073709551615", "18446744073709551615", "1"),
        "36893488147419103231");
    expect_girth("",
        triangle("0.30000000000000004", "1234.5678901234567", "1e-3"),
        "1234.86889012345670004");
    expect_girth("", triangle("1e-30", "1e8", "0") + "z w 1e308\n",
        "100000000.000000000000000000000000000001");
    for (const char* length : { "1", "1e30", "1e300" })
        expect_girth("", std::string("a b 0.5\nb c ") + length, "null");
}

BOOST_AUTO_TEST_CASE(below_is_exact_at_any_width)
{
    for (const char* far : { "1", "1e30", "1e300" })
    {
        const std::string input = triangle("0.1", "0.1", "0.1") + "z w " + far;
        expect_run("girth --json --below 0.3 in", input, 0,
            R"({"length":null,"lower_bound":0.3,"exact":false,"cycle":[])");
        expect_girth("--below 0.3000000000000000000001", input, "0.3");
        expect_girth("--below 1e305", input, "0.3");
        expect_run("girth --json --histogram in", input, 0,
            R"("histogram":[{"length":0.3,"vertices":3},{"length":null,"vertices":1}])");
    }
}

BOOST_AUTO_TEST_CASE(below_claims_only_what_is_proven)
{
    expect_run("girth --exact --below 1.2 town.csv", "", 0,
        "no cycle is shorter than 1.2");
    expect_run("girth --approximate --below 8 --generate 'lu 7'", "", 0,
        "only --exact rules one out");
}

BOOST_AUTO_TEST_CASE(directions_and_repeats)
{
    const std::string arcs = "p sp 3 4\na 1 2 5\na 2 1 1\na 2 3 10\na 1 3 10\n";
    expect_girth("", arcs, "21");
    expect_girth("--multigraph", arcs, "21");
    expect_girth("--directed", arcs, "6");
    expect_girth("--multigraph", "p sp 2 3\na 1 2 1\na 2 1 2\na 1 2 5\n", "6");
    expect_girth("--directed", "a b\nb c\na c\n", "null");
    expect_girth("--multigraph", "a b 1\nb a 2.5\n", "3.5");
    expect_girth("--multigraph", "a b 1\nb b 7\n", "7");
    expect_girth("", "a b 10\nb a 2.5\nb c 1\nc a 1\n", "4.5");
    expect_girth("--multigraph", "3 2\n2\n1 3\n2\n", "null");
    const std::string symmetric
        = "%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 4\n";
    expect_girth("--multigraph", symmetric, "null");
    expect_girth("--directed", symmetric, "8");
}

BOOST_AUTO_TEST_CASE(ignored_directions_get_a_note)
{
    const std::string dag = "digraph { a -> b -> c; a -> c }";
    for (const char* script : { "girth in 2>log", "girth in >log",
             "girth --json in 2>log", "girth --json in >log" })
        expect_run(script, dag, 0, "--directed");
    expect_run("echo seen $(girth in 2>&1 | grep -c note:)", dag, 0, "seen 1");
    expect_girth("--directed", dag, "null");
    expect_girth("--undirected", dag, "3");
    for (const std::string option : { "--directed", "--undirected" })
        expect_run("girth --json in " + option, dag, 0, "\"notes\":[]");
    expect_run("girth --directed --undirected in", dag, 2, "together");
}

BOOST_AUTO_TEST_CASE(dropped_cycles_get_a_note_if_no_other_is_found)
{
    expect_run("girth in", "a a\na b\n", 0, "1 loop, which --multigraph");
    expect_run("girth in", "a b\nb a\n", 0, "1 pair of parallel edges");
    // --multigraph would find no cycle in the first two.
    expect_run("girth --json --directed in", "a b\na b\n", 0, "\"notes\":[]");
    expect_run("girth --json --undirected in", "digraph { a -> b -> a }", 0,
        "\"notes\":[]");
    expect_run("girth --json in", "x x\nx y\ny z\nz x\n", 0, "\"notes\":[]");
}

BOOST_AUTO_TEST_CASE(local_girth)
{
    expect_run("girth --json --through Hospital town.csv", "", 0,
        R"({"length":2.05,"lower_bound":2.05,"exact":true,"cycle":["Hospital",)");
    expect_girth("--through 3", "p edge 3 1\ne 1 2\n", "null");
    expect_run(
        "girth --through 4 in", "p edge 3 1\ne 1 2\n", 2, "no vertex \"4\"");
    expect_run("girth --json --histogram in",
        "%%MatrixMarket matrix coordinate pattern general\n2 4 5\n1 1\n1 2\n2 "
        "1\n2 2\n2 3\n",
        0,
        R"([{"length":4,"vertices":4,"variable_nodes":2},{"length":null,"vertices":2,"variable_nodes":2}])");
}

BOOST_AUTO_TEST_CASE(generated_graphs)
{
    expect_run("girth --generate 'plane 3'", "", 0, "girth:   6 (exact)");
    expect_run(
        "girth --generate 'lu 3' --exact --stats", "", 0, "exact searches");
    expect_run("girth --generate 'lps 5 13' --exact", "", 0, "2184 vertices");
    expect_run("girth --generate 'bipartite 3' --lengths 7..7", "", 0,
        "girth:   28 (exact)");
    expect_run("run() { girth --json --generate 'plane 11' --lengths 1 999999 "
               "--approximate \"$@\" | cut -d, -f1-4; }; a=$(run --threads 1); "
               "[ \"$a\" = \"$(run)\" ] && [ \"$a\" != \"$(run --seed 1)\" ] "
               "&& echo repeats",
        "", 0, "repeats");
    expect_run("girth --generate 'plane 6'", "", 2, "prime");
}

BOOST_AUTO_TEST_CASE(labels_stay_text)
{
    const std::string input
        = "\"q\"\"\\\",\x1b[2J&lt;\n\x1b[2J&lt;,007\n007,\"q\"\"\\\"\n";
    for (const char* part : { R"("q\"\\")", R"("\u001b[2J&lt;")", R"("007")" })
        expect_run("girth --json in", input, 0, part);
    expect_run("girth in", input, 0, "\\u001b[2J");
    expect_run("girth in --draw out.dot && cat out.dot", input, 0,
        R"(label="\\u001b[2J&amp;lt;")");
    expect_run("girth in --draw out.dot >log && girth out.dot", input, 0,
        "girth:   3 (exact)");
}

BOOST_AUTO_TEST_CASE(drawing)
{
    expect_run("girth town.csv --draw out.dot >log && girth out.dot", "", 0,
        "girth:   1.2 (exact)");
    expect_run("girth town.csv --draw out.dot >log && echo bold $(grep -c "
               "penwidth=3 out.dot)",
        "", 0, "bold 5");
    expect_run("cp in g.dot; girth g.dot --draw ./g.dot", "graph { a -- b }", 2,
        "overwrite");
    expect_run("PATH=$PWD \"$GIRTH\" town.csv --draw out.svg", "", 2,
        "install graphviz");
    expect_run("girth town.csv --draw missing/out.dot", "", 2, "cannot write");
}

BOOST_AUTO_TEST_CASE(a_drawing_holds_only_whole_characters_that_xml_allows)
{
    const std::string script = "girth in --draw out.svg >log && cat out.svg";
    expect_run(
        script, "x\xEF\xBF\xBE,b\nb,c\nc,x\xEF\xBF\xBE\n", 0, "x\\ufffe");
    const std::string label = std::string(199, 'x') + "\xE2\x82\xAC";
    expect_run(script, label + ",b\nb,c\nc," + label, 0, "xxx...<");
}

BOOST_AUTO_TEST_CASE(stopping)
{
    expect_run("girth --json --exact --time-limit 0 --generate 'lu 7'", "", 0,
        "\"stopped\":true");
    // The first answer shows that the handler is in place. The last is whole.
    expect_run("mkfifo pipe; \"$GIRTH\" --json - <pipe >out & exec 3>pipe; yes "
               "Bw | head -n 40000 >&3; until [ -s out ]; do sleep 0.01; done; "
               "kill -INT $!; wait $!; status=$?; tail -c 12 out; exit $status",
        "", 130, "\"notes\":[]}\n");
}

BOOST_AUTO_TEST_CASE(failures)
{
    expect_run("girth in", "a b 1\nb c -1\n", 2,
        "girth: in: line 2: the length \"-1\" is negative");
    expect_run("girth absent.csv", "", 2, "absent.csv: cannot open");
    expect_run("girth .", "", 2, "cannot read");
    for (const char* arguments : { "", "in in", "-k 0 in", "--threads -1 in",
             "--below x in", "--seed 1.5 in", "--exact --approximate in",
             "--exa in", "--draw x.png in", "--lengths 1..2 in" })
        expect_run(
            std::string("girth ") + arguments, "a b\n", 2, "girth --help");
    expect_run("girth --version", "", 0, "girth 1.");
    expect_run("yes Bw | { girth --json -; echo status $? >&2; } | head -n 1",
        "", 0, "status 0");
    if (std::ifstream("/dev/full"))
        expect_run(
            "girth town.csv >/dev/full", "", 2, "cannot write the answer");
}

BOOST_AUTO_TEST_CASE(the_short_help_fits_a_screen)
{
    expect_run(
        "girth -h | wc -l | xargs test 24 -ge && girth -h", "", 0, "Examples:");
    expect_run("{ girth -h; girth --help; } | grep -c '.\\{80\\}'", "", 1, "0");
}

BOOST_AUTO_TEST_CASE(the_man_page_has_the_options_and_formats_of_the_help)
{
    const std::string page = "sed 's/\\\\-/-/g' '" GIRTH_MAN_PAGE "'";
    const std::string names
        = " | grep -oE -- '(^| |\")--?[a-z][a-z-]*' | tr -d ' \"' | sort";
    const std::string in_help
        = shell("girth --help | grep '^  -' | cut -c1-23" + names).output;
    expect_part(in_help, "--fail-on-cycle\n");
    BOOST_CHECK_EQUAL(
        shell(page + " | grep -A1 '^.TP'" + names).output, in_help);
    const std::string words = " | tr -cs a-z0-9 '\\n' | grep -vxE 'or|' | sort";
    BOOST_CHECK_EQUAL(
        shell(page + " | grep -A2 -e '--format \" NAME' | tail -n 2" + words)
            .output,
        shell("girth --help | grep -A2 ^Formats: | tail -n 2" + words).output);
}

BOOST_AUTO_TEST_CASE(fail_on_cycle)
{
    const std::string dag = "a b\nb c\na c\n";
    for (const std::string output : { "", " --count", " --list", " --odd" })
    {
        const std::string script = "girth in --fail-on-cycle" + output;
        expect_run(script, dag, 1, "3");
        expect_run(script + " --directed", dag, 0, "");
        expect_run(script + " --below 3", dag, 0, "");
        expect_run(script, "Bw\nBg\n", 1, "3");
        expect_run(
            "girth --fail-on-cycle --generate 'lu 7' --time-limit 0" + output,
            "", 2, "before it could rule one out");
    }
    expect_run(
        "girth --fail-on-cycle --generate 'lu 7' --below 8 --approximate", "",
        2, "before it could rule one out");
    expect_run("{ girth --fail-on-cycle --generate 'plane 13' --list --below "
               "30; echo status $? >&2; } | head -n 1",
        "", 0, "status 1");
}

BOOST_AUTO_TEST_CASE(a_line_may_be_longer_than_the_buffer)
{
    expect_run("seq 40000 | awk '{ print $1, $1 % 40000 + 1 }' >ring; girth "
               "ring --list --json --through 1 --next 2 >out; "
               "{ printf '{\"length\":40000,\"cycle\":[%s],' $(seq -s, -f "
               "'\"%g\"' 40000); "
               "printf '\"edge_numbers\":[%s]}\\n' $(seq -s, 40000); } | cmp - "
               "out && echo same",
        "", 0, "same");
}

// The pipe stays open, and is read only after the command has ended.
BOOST_AUTO_TEST_CASE(a_full_pipe_holds_up_no_stop)
{
    const auto stalled = [](const std::string& command)
    {
        return "mkfifo pipe; " + command
            + " >pipe & exec 3<pipe; wait $!; status=$?; "
              "echo \"read $(wc -l <&3)\" >read; cat log; grep -q \"after "
              "$(cut -c6- read) cycles\" log && echo none lost; exit $status";
    };
    const std::string list
        = " \"$GIRTH\" --list --below 30 --generate 'plane 13' 2>log";
    expect_run(
        stalled("timeout 60" + list + " --time-limit 0.2"), "", 0, "none lost");
    expect_run(stalled("timeout --preserve-status -k 60 -s INT 1" + list), "",
        130, "none lost");
    expect_run(
        stalled("timeout --preserve-status -k 60 -s INT 1" + list + " 2>&1"),
        "", 130, "");
}

BOOST_AUTO_TEST_CASE(ctrl_c_does_not_blame_graphviz)
{
    const std::string slow_dot
        = "#!/bin/sh\ngrep -q cycle || exit 0\ntouch busy\nexec sleep 60\n";
    const tool_test::finished result
        = shell("cp in dot; chmod +x dot; PATH=$PWD:$PATH \"$GIRTH\" town.csv "
                "--draw out.svg >log & "
                "until [ -e busy ]; do sleep 0.01; done; kill -INT $!; wait $!",
            slow_dot);
    BOOST_CHECK_EQUAL(result.status, 130);
    BOOST_CHECK_EQUAL(result.output, "");
}

BOOST_AUTO_TEST_CASE(the_longest_ring_is_drawn)
{
    expect_run("seq 1000 | awk '{ print $1, $1 % 1000 + 1 }' >ring; girth ring "
               "--draw out.svg >log && grep -c 'class=\"edge\"' out.svg",
        "", 0, "1000\n");
}

BOOST_AUTO_TEST_SUITE_END()
