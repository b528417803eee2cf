// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// The tables that are no edge lists.

#include "reading.hpp"

BOOST_AUTO_TEST_SUITE(tabular_formats_test)
using namespace tool_test;

read_options lift(std::uint32_t size)
{
    return with(&read_options::lift, size);
}

BOOST_AUTO_TEST_CASE(adjacency_matrices)
{
    for (const char* text : { "0 1.5 0 3\n1.5 0 2 0\n0 2 0 0\n3 0 0 0\n",
             "4\n0,1.5,inf,3\n1.5,0,2,inf\ninf,2,0,inf\n3,inf,inf,0\n",
             "0e+00 1.5e+00 0e+00 3e+00\n1.5e+00 0e+00 2e+00 0e+00\n0e+00 "
             "2e+00 0e+00 0e+00\n3e+00 0e+00 0e+00 0e+00\n",
             "-;1,5;-;3\n1,5;-;2;-\n-;2;-;-\n3;-;-;-\n" })
        expect_edges({ text }, "1-2:1.5 1-4:3 2-3:2");
    for (const char* text : { ",a,b,c\na,0,1.5,0\nb,1.5,0,2\nc,0,2,0\n",
             ",a,b,c\na,,1.5,\nb,1.5,,2\nc,,2,\n",
             "a b c\na 0 1.5 0\nb 1.5 0 2\nc 0 2 0\n",
             "a,b,c\n0,1.5,0\n1.5,0,2\n0,2,0\n",
             "town,c,a,b\na,0,0,1.5\nb,2,1.5,0\nc,0,0,2\n" })
        expect_part(outcome({ text }), "b-c:2");
    expect_edges(
        { "0 2 0 0\n0 0 3 0\n0 0 0 4\n5 0 0 0\n" }, "1>2:2 2>3:3 3>4:4 4>1:5");
    expect_edges({ "0 0\n0 0\n", "-", format("matrix") }, "");
    const std::string top = ",a,b,c\na,0,1,2\nb,1,0,3\n";
    expect_refusal({ top + "c,2,?,0\n" }, 4, "not a number");
    expect_refusal({ top + "c,2,3,0\nTotal,3,4,5\n" }, 5, "\"Total\"");
    expect_refusal({ "0 -1 2\n-1 0 3\n2 3 0\n" }, 1, "negative");
    expect_refusal({ ",a,b,c\na,0,1,1\nb,1,0,1\n" }, 3, "truncated");
    expect_refusal(
        { "0 1 1\n1 0\n1 1 0\n", "-", format("matrix") }, 2, "2 cells");
    expect_refusal(
        { "0 1 1\n1 0 1\n1 x 0\n", "-", format("matrix") }, 3, "not a number");
}

BOOST_AUTO_TEST_CASE(parity_check_matrices)
{
    for (const char* text :
        { "1 1 0 0\n0 1 0 1\n", "1100\n0101\n", "2 4\n1 1 0 0\n0 1 0 1\n",
            ",0,1,2,3\n0,1,1,0,0\n1,0,1,0,1\n", "0,1,2,3\n1,1,0,0\n0,1,0,1\n",
            "True,True,False,False\nFalse,True,False,True\n" })
        expect_edges({ text }, "v1-c1 v2-c1 v2-c2 v4-c2");
    const std::string square = "1 1\n0 1\n";
    read_options options = format("matrix");
    expect_refusal({ square, "-", options }, 0, "--bipartite");
    options.bipartite = true;
    expect_edges({ square, "-", options }, "v1-c1 v2-c1 v2-c2");
    expect_refusal({ "3 4\n1 1 0 0\n0 1 0 1\n" }, 3, "truncated");
}

BOOST_AUTO_TEST_CASE(quasi_cyclic_codes)
{
    const char* const code
        = "v2-c1 v3-c2 v1-c3 v7-c1 v8-c2 v9-c3 v6-c4 v4-c5 v5-c6";
    for (const char* text : { "4 2 3\n\n1 -1 0 -1\n-1 2 -1 -1\n",
             "4 2 3\n\n1 -1 0 -1\n-1 2 -1 -1\n\n1 1 1 0\n" })
        expect_edges({ text }, code);
    for (const char* text : { "1 -1 0 -1\n-1 2 -1 -1\n", "1 - 0 -\n- 2 - -\n",
             "1,-1,0,-1\n-1,2,-1,-1\n\n1,1,1,0\n",
             "4 -1 0 -1\n-1 2.0e+00 -1.0e+00 -1\n",
             ",0,1,2,3\n0,1,-1,0,-1\n1,-1,2,-1,-1\n" })
        expect_edges({ text, "-", lift(3) }, code);
    expect_edges({ "0&1\n", "-", lift(2) }, "v1-c1 v2-c2 v2-c1 v1-c2");
    expect_note({ "4 0\n", "-", lift(3) }, "modulo 3");
    expect_note({ "0,1,2\n2,2,0\n", "-", lift(3) }, "--header yes");
    expect_refusal({ "0&3\n", "-", lift(3) }, 1, "cancel");
    expect_refusal({ "0 2\n0 x\n", "-", lift(3) }, 2, "no shift");
    expect_refusal({ "0 2 2\n0 1 1\n", "-", lift(3) }, 2, "puncturing");
    expect_refusal({ "4 3 3\n1 -1 0 -1\n-1 2 -1 -1\n" }, 3, "truncated");
    expect_refusal({ "4 1 3\n1 -1 0 -1\n", "-", lift(5) }, 0, "blocks of 3");
    expect_refusal({ "0 2\n", "-", lift(60000000) }, 1, "limit");
}

BOOST_AUTO_TEST_CASE(blocks_listed_as_in_5g)
{
    // The shape of the second base graph, with the number of each set as its
    // shifts.
    std::string text = "Row;Column;Set;;;;;;;\n;;0;1;2;3;4;5;6;7\n";
    for (int block = 0; block < 197; ++block)
        text += (block % 5 == 0 ? std::to_string(block / 5) : "") + ';'
            + std::to_string(block == 196 ? 51 : block % 5)
            + ";0;1;2;3;4;5;6;7\n";
    expect_refusal({ text }, 0, "--lift");
    BOOST_CHECK_EQUAL(
        outcome({ text, "-", lift(10) }).substr(0, 11), "v3-c1 v4-c2");
    BOOST_CHECK_EQUAL(
        graphs_in({ text, "-", lift(10) }).at(0).edges.size(), 1970U);
    expect_refusal({ text, "-", lift(17) }, 0, "5G has no");
}

BOOST_AUTO_TEST_CASE(check_lists)
{
    for (const char* text :
        { "1 2 4\n2 3\n", "0,1,3\n1,2\n", "1 2 4 0\n2 3 0 0\n",
            "c1: v1 v2 v4\nc2: v2 v3\n", "1 2 4\n2 3 -1\n" })
        expect_edges(
            { text, "-", format("checks") }, "v1-c1 v2-c1 v4-c1 v2-c2 v3-c2");
    expect_edges({ "4 2\n1 2 3\n2 3 4\n", "-", format("checks") },
        "v1-c1 v2-c1 v3-c1 v2-c2 v3-c2 v4-c2");
    for (const std::string sizes : { "5\n2\n4\n", "5 2 4 0\n" })
        expect_edges({ sizes + "1 2 3 0\n2 3 4 5\n", "-", format("checks") },
            "v1-c1 v2-c1 v3-c1 v2-c2 v3-c2 v4-c2 v5-c2");
    expect_refusal({ "1 2\n3 3\n", "-", format("checks") }, 2, "twice");
    expect_refusal(
        { "1 2\n3 99999999999\n", "-", format("checks") }, 2, "limit");
}

BOOST_AUTO_TEST_CASE(adjacency_lists)
{
    for (const char* text :
        { "a b c\nb c\nc\n", "a: b, c\nb: c\n", "a: b,c\nb: c\n",
            "a,b,c\nb,c\nc\n", "a,\"b,c\"\nb,c\nc,\n", "a: [b, c]\nb: [c]\n" })
        expect_edges({ text }, "a-b a-c b-c");
    expect_edges({ "0 -> 1,2\n1 -> 2\n" }, "0>1 0>2 1>2");
    expect_edges({ "0 1 2 3\n1\n2\n3\n" }, "0-1 0-2 0-3");
    expect_edges({ "a b\nc d\n", "x.adjlist" }, "a-b c-d");
    BOOST_CHECK_EQUAL(
        graphs_in({ "a b\nc\n", "x.adjlist" }).at(0).names.size(), 3U);
    for (const char* text : { "1 2:5 3:7\n", "1 2,5 3,7\n", "1 (2, 5)\n" })
        expect_refusal({ text, "-", format("adjlist") }, 1, "weight");
}

BOOST_AUTO_TEST_CASE(the_sizes_of_a_code_in_any_order)
{
    const std::string shifts = "1 -1 0 6 -1\n-1 2 -1 4 3\n";
    const std::string code = outcome({ shifts, "-", lift(7) });
    for (const char* sizes :
        { "5 2 7\n", "2 5 7\n", "7 2 5\n", "7 5 2\n", "2 7 5\n", "7\n2 5\n" })
        expect_edges({ sizes + shifts }, code);
    expect_part(outcome({ "7\n" + shifts }), "--lift Z");
    expect_edges({ "7\n" + shifts, "-", lift(7) }, code);
}

BOOST_AUTO_TEST_SUITE_END()
