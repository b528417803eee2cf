// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "reading.hpp"

BOOST_AUTO_TEST_SUITE(numbered_formats_test)
using namespace tool_test;

BOOST_AUTO_TEST_CASE(dimacs)
{
    expect_edges({ "c x\np sp 3 2\na 1 2 5\n\nc y\na 3 1 0\n" }, "1>2:5 3>1:0");
    expect_edges({ "p edge 3 2\nn 1 7\ne 1 2\ne 2 3\n" }, "1-2 2-3");
    expect_edges({ "p tw 3 1\n1 3\n" }, "1-3");
    expect_refusal({ "p sp 3 2\na 1 2 5\n" }, 2, "declares 2 arcs");
    expect_refusal({ "p sp 3 1\na 1 4 5\n" }, 2, "out of range");
    expect_refusal({ "p sp 3 1\na 0 1 5\n" }, 2, "out of range");
    expect_refusal({ "p sp 3 2\na 1 2 5\na 2 3\n" }, 3, "missing");
    expect_refusal({ "p sp 3 2\na 1 2\na 2 3 5\n" }, 3, "missing");
    expect_edges({ "c d 1\np c 2\n" }, "c-d:1 p-c:2");
}

BOOST_AUTO_TEST_CASE(dimacs_counts_that_are_off_by_a_factor_of_two)
{
    expect_edges({ "p edge 2 1\ne 1 2\ne 2 1\n" }, "1-2 2-1");
    expect_refusal({ "p edge 3 1\ne 1 2\ne 2 3\n" }, 3, "declares 1");
    const std::string k4 = "e 2 1\ne 3 1\ne 3 2\ne 4 1\ne 4 2\ne 4 3\n";
    expect_edges({ "p edge 4 12\n" + k4 }, "2-1 3-1 3-2 4-1 4-2 4-3");
    expect_note({ "p edge 4 12\n" + k4 }, "twice");
    expect_refusal({ "p edge 6 12\n" + k4 }, 7, "truncated");
}

BOOST_AUTO_TEST_CASE(bare_rows_under_a_dimacs_name)
{
    expect_edges({ "3\n1 2\n2 3\n", "x.col" }, "1-2 2-3");
    expect_refusal({ "e 1 2\ne 2 3\n", "x.col" }, 1, "problem line");
}

BOOST_AUTO_TEST_CASE(a_header_allocates_nothing)
{
    const input_graph graph
        = graphs_in({ "p sp 2000000000 1\na 7 2000000000 1\n" }).at(0);
    BOOST_CHECK_EQUAL(edges_of(graph), "7>2000000000:1");
    BOOST_CHECK_EQUAL(graph.names.size(), 2U);
    BOOST_CHECK_EQUAL(graph.names.count(), 2000000000U);
    expect_refusal({ "p sp 99999999999 1\n" }, 1, "limits");
    expect_refusal(
        { "1000000000 1000000000\n3 3\n1\n", "x.alist" }, 3, "weight");
    expect_refusal({ "2000000000 5\n2\n1\n", "x.graph" }, 3, "truncated");
}

BOOST_AUTO_TEST_CASE(metis)
{
    expect_edges({ "% x\n4 2\n3\n\n% y\n1 4\n3\n" }, "1-3 3-4");
    expect_edges({ "4 1\n2\n1\n" }, "1-2");
    expect_edges({ "3 2 001\n2 5\n1 5 3 6\n2 6\n" }, "1-2:5 2-3:6");
    expect_edges({ "3 2 10\n9 2\n9 1 3\n9 2\n" }, "1-2 2-3");
    expect_edges({ "2 1 100\n9 2\n9 1\n" }, "1-2");
    expect_edges({ "3 7 100\n1 2 3\n1 3\n1 2\n" }, "1-1 1-2 1-3 2-3");
    expect_edges({ "3 4 100\n3 3\n\n1 1\n", "x.graph" }, "1-3 1-3");
    expect_edges({ "2 1 111 2\n9 8 7 2 5\n9 8 7 1 5\n" }, "1-2:5");
    expect_edges(
        { "4 6\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n" }, "1-2 1-3 1-4 2-3 2-4 3-4");
    expect_refusal({ "3 2\n2\n1 3\n1\n" }, 4, "does not list it back");
    expect_refusal({ "2 1 1\n2 5\n1 6\n", "x.graph" }, 2, "same weight");
    expect_refusal({ "3 3\n2\n1 3\n2\n" }, 4, "declares 3 edges");
    expect_refusal({ "2 1 2\n2\n1\n", "x.graph" }, 1, "fmt");
}

BOOST_AUTO_TEST_CASE(a_ring_is_both_metis_and_an_edge_list)
{
    for (const int n : { 4, 20000 })
    {
        std::string ring = std::to_string(n) + ' ' + std::to_string(n) + '\n';
        for (int v = 0; v < n; ++v)
            ring += std::to_string((v + 1) % n + 1) + ' '
                + std::to_string((v + n - 1) % n + 1) + '\n';
        expect_refusal({ ring }, 0, "--format metis");
        BOOST_CHECK_EQUAL(
            graphs_in({ ring, "RING.GRAPH" }).at(0).format, "METIS");
        read_options edges = format("edges");
        edges.header = false;
        BOOST_CHECK_EQUAL(graphs_in({ ring, "-", edges }).at(0).edges.size(),
            std::size_t(n + 1));
    }
}

BOOST_AUTO_TEST_CASE(matrix_market)
{
    const auto matrix = [](const char* text)
    { return std::string("%%MatrixMarket matrix ") + text; };
    expect_edges(
        { matrix("coordinate real general\n% x\n3 3 2\n1 2 .5\n3 1 1D1\n") },
        "1>2:0.5 3>1:10");
    expect_edges(
        { matrix("Coordinate Pattern Symmetric\n3 3 1\n2 1\n") }, "2-1");
    expect_edges(
        { matrix("array real general\n2 2\n0\n3\n4\n0\n") }, "2>1:3 1>2:4");
    expect_edges({ matrix("array real symmetric\n3 3\n0\n1\n2\n0\n3\n0\n") },
        "2-1:1 3-1:2 3-2:3");
    expect_edges(
        { matrix("coordinate integer general\n2 3 2\n1 3 -7\n2 1 0\n") },
        "v3-c1");
    expect_edges({ matrix("coordinate pattern symmetric\n2 2 2\n1 1\n2 1\n"),
                     "-", with(&read_options::bipartite, true) },
        "v1-c1 v1-c2 v2-c1");

    const std::string skew
        = matrix("array real skew-symmetric\n3 3\n1\n0\n3\n");
    expect_refusal({ skew }, 2, "--unweighted");
    expect_edges({ skew, "-", unweighted() }, "2-1 3-2");
    const std::string complex
        = matrix("coordinate complex hermitian\n2 2 1\n2 1 0 1\n");
    expect_refusal({ complex }, 2, "--unweighted");
    expect_edges({ complex, "-", unweighted() }, "2-1");
    const std::string zero
        = matrix("coordinate real general\n2 2 1\n1 2 0.0\n");
    expect_refusal({ zero }, 3, "--zeros");
    expect_edges(
        { zero, "-", with(&read_options::zeros_are_edges, true) }, "1>2:0");
    expect_edges(
        { zero, "-", with(&read_options::zeros_are_edges, false) }, "");
    expect_refusal({ matrix("coordinate pattern general\n2 2 2\n1 2\n") }, 3,
        "declares 2");
    const std::string valued
        = matrix("coordinate pattern general\n2 2 1\n1 2 5\n");
    expect_refusal({ valued }, 3, "--unweighted");
    expect_edges({ valued, "-", unweighted() }, "1>2");
    expect_refusal({ matrix("coordinate real general\n2 2 1\n1 2 5 6\n") }, 3,
        "unexpected");
}

BOOST_AUTO_TEST_CASE(alist)
{
    const std::string top = "# x\n3 2\n2 2\n1 2 1\n2 2\n";
    const char* const edges = "v1-c1 v2-c1 v2-c2 v3-c2";
    expect_edges({ top + "1\n1 2\n2\n1 2\n2 3\n" }, edges);
    expect_edges({ top + "1 0\n1 2\n2 0\n1 2\n2 3\n" }, edges);
    expect_refusal({ top + "1\n1 2\n2\n1 3\n2 3\n" }, 7, "disagree");
    expect_refusal({ top + "1\n1 2\n2\n1 2\n" }, 9, "truncated");
    expect_refusal({ top + "3\n" }, 6, "out of range");
    // A value of 0 is an exponent, not padding.
    expect_edges({ "3 2 8\n2 2\n1 2 1\n2 2\n1 0 0 0\n1 5 2 0\n2 6 0 0\n1 0 2 "
                   "5\n2 0 3 6\n" },
        edges);
    expect_note(
        { "2 3\n2 2\n2 2\n1 2 1\n1 2\n2 3\n1\n1 2\n2\n" }, "transposed");
}

BOOST_AUTO_TEST_CASE(graph6)
{
    expect_edges({ "DQc\n" }, "2-0 3-1 4-0 4-3");
    expect_edges({ ">>graph6<<Bw\n@\nA_\n" }, "1-0 2-0 2-1 |  | 1-0");
    expect_edges({ ":Fa@x^\n" }, "1-0 2-0 2-1 6-5");
    expect_edges({ "&DI?AO?\n" }, "0>2 0>4 3>1 3>4");
    expect_edges({ "Bw\n;f\n" }, "1-0 2-0 2-1 | 2-0 2-1");
    expect_refusal({ "DQc\nDQ\n" }, 2, "length");
    expect_refusal({ "~~~~~~~~\n", "x.g6" }, 1, "length");
    expect_refusal({ ":~~~~~~~~\n", "x.s6" }, 1, "limit");
}

BOOST_AUTO_TEST_CASE(konect)
{
    expect_edges(
        { "% asym posweighted\n% 1 2 2\n1 2  1.5 1082040961\n" }, "1>2:1.5");
    expect_edges({ "% sym unweighted\n1 2 1 1082040961\n" }, "1-2");
    expect_edges({ "% bip unweighted\n1,1\n" }, "left:1-right:1");
    expect_edges({ "%sym weighted\n0,1,1.5\n" }, "0-1:1.5");
    expect_refusal({ "% sym weighted\n1 2 1,5\n" }, 2, "not a number");
    expect_refusal({ "% sym weighted\n1,2,,5\n" }, 2, "1,2,,5");
    expect_refusal({ "% sym unweighted\n% 1 2 2\n0 1\n" }, 3, "out of range");
    expect_edges({ "% sym positive\n1 2 7\n" }, "1-2 1-2");
    expect_edges({ "% bip unweighted\n1 1\n" }, "left:1-right:1");
    expect_refusal({ "% sym signed\n1 2 1\n" }, 1, "a sign");
    expect_edges({ "% sym signed\n1 2 -1\n", "-", unweighted() }, "1-2");
    expect_refusal({ "% sym unweighted\n% 2 3 3\n1 2\n" }, 3, "truncated");
}

BOOST_AUTO_TEST_CASE(pajek)
{
    const std::string top
        = "*Network x\n*Vertices 3\n1 \"a b\" 0.1 0.2\n2 c\n3 d ic Red\n";
    expect_edges(
        { top + "*Arcs\n1 2 2.5 c Blue\n*Edges\n2 3\n" }, "a b>c:2.5 c-d:1");
    expect_edges(
        { "*vertices 3\n*Edgeslist\n1 2 3\n*Arcslist\n2 3\n" }, "1-2 1-3 2>3");
    expect_edges({ "*Vertices 2\n*Matrix\n0 2\n3 0\n" }, "1>2:2 2>1:3");
    expect_edges({ "*Vertices 3 1\n*Matrix\n4 5\n" }, "1-2:4 1-3:5");
    expect_edges({ top + "*Edges\n1 2\n*Partition p\n*Vertices 3\n1\n1\n2\n"
                     + top + "*Edges\n2 3\n" },
        "a b-c | c-d");
    expect_edges(
        { top + "*Edges\n1 2 1.0 km 7\n", "-", weight("km") }, "a b-c:7");
    expect_refusal({ top + "*Edges\n1 4\n" }, 7, "out of range");
    expect_refusal({ "*Vertices 2\n*Matrix\n0 2\n" }, 3, "truncated");
    expect_refusal({ "*Vertices 99999999999\n" }, 1, "limit");
}

BOOST_AUTO_TEST_CASE(tntp)
{
    const std::string top
        = "<NUMBER OF NODES> 2\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n\n";
    const std::string links = "\t1\t2\t900\t3\t4.5\t;\n\t2\t1\t900\t5\t6;\n";
    const std::string named = top
        + "~ \tInit node \tTerm node \tCapacity \tLength (ft)\tFree Flow Time "
          "\t;\n"
        + links;
    expect_edges({ top + links }, "1>2:3 2>1:5");
    expect_edges({ named }, "1>2:3 2>1:5");
    expect_edges({ named, "-", weight("free_flow_time") }, "1>2:4.5 2>1:6");
    expect_edges(
        { top + "~ Tail Head : Volume Cost ;\n1 2 : 9 3 ;\n2 1 : 9 5 ;\n" },
        "1>2:3 2>1:5");
    expect_refusal({ top + "1 2 900 3 ;\n" }, 5, "truncated");
    expect_refusal({ "<NUMBER OF ZONES> 2\nOrigin 1\n" }, 2, "_net file");
}

BOOST_AUTO_TEST_CASE(dimacs_dialects)
{
    expect_edges({ "p sp 3 1\na 1 2\n" }, "1>2");
    expect_edges({ "p sp 3 1\n1 2 5\n" }, "1>2:5");
    expect_edges({ "p edge 3 1\n1 2\n" }, "1-2");
    const std::string other = "p graph 3 1\nf 2 3\ne 1 2\nEND\n";
    expect_edges({ other }, "1-2");
    expect_note({ other }, "skipped");
    const std::string timed = "p ratio 3 1\na 1 2 5 7\n";
    expect_edges({ timed }, "1>2:5");
    expect_note({ timed }, "--unweighted");
    expect_edges({ timed, "-", weight("5") }, "1>2:7");
    expect_edges({ "p min 3 1\nn 1 4\na 1 2 0 9 6\n" }, "1>2:6");
    expect_refusal({ "p cnf 3 1\n1 2 0\n" }, 1, "clauses");
    expect_refusal({ "p edge 3 2\ne 1 2\ne2 3\n" }, 3, "declares 2");
}

BOOST_AUTO_TEST_CASE(tntp_with_empty_cells)
{
    const std::string top
        = "<NUMBER OF LINKS> "
          "2\n~\tinit_node\tterm_node\tcapacity\tlength\ttoll\t;\n";
    expect_edges(
        { top + "\t1\t2\t\t3\t9\t;\n\t2\t1\t900\t5\t\t;\n" }, "1>2:3 2>1:5");
    expect_edges({ top + "1\t\t2\t900\t3\t9\t;\n2\t1\t900\t\t5\t9\t;\n" },
        "1>2:3 2>1:5");
    expect_refusal({ top + "\t1\t2\t900\t\t9\t;\n" }, 3, "missing");
}

BOOST_AUTO_TEST_CASE(a_census_reuses_its_graph)
{
    // Each kind of line follows each other, and the consumer leaves them be.
    const std::string census = "DQc\n:Fa@x^\nBw\n;f\n&DI?AO?\n@\nDQc\n";
    std::string kept;
    girth_tool::read_graphs(girth_tool::open_memory(census), "-", {},
        [&](input_graph&& graph)
        {
            kept += " | " + edges_of(graph);
            BOOST_CHECK_EQUAL(
                graph.notes.size(), graph.format == "digraph6" ? 1U : 0U);
        });
    BOOST_CHECK_EQUAL(kept.substr(3), outcome({ census }));
    BOOST_CHECK_EQUAL(kept,
        " | 2-0 3-1 4-0 4-3 | 1-0 2-0 2-1 6-5 | 1-0 2-0 2-1 | 2-0 2-1 | 0>2 "
        "0>4 3>1 3>4 |  | 2-0 3-1 4-0 4-3");
}

BOOST_AUTO_TEST_SUITE_END()
