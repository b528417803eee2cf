// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// What every format records of an edge: its length's sign, and its place.

#include "reading.hpp"

BOOST_AUTO_TEST_SUITE(edge_records_test)
using namespace tool_test;

read_options negative() { return with(&read_options::negative, true); }

std::string numbers_of(const test_file& file)
{
    const input_graph graph = graphs_in(file).at(0);
    std::string numbers;
    for (std::size_t edge = 0; edge < graph.edges.size(); ++edge)
        numbers += ' ' + std::to_string(graph.number_of(edge));
    return numbers.erase(0, 1);
}

BOOST_AUTO_TEST_CASE(every_format_keeps_a_sign_if_asked)
{
    for (const char* text : { "1 2 -1.5\n", "from;to;km\n1;2;-1,5\n",
             "1 2 {'weight': -1.5}\n", "p sp 2 1\na 1 2 -1.5\n",
             "%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 -1.5\n",
             "% asym posweighted\n1 2 -1.5\n", "3 1 1\n2 -1.5\n1 -1.5\n\n",
             "*Vertices 2\n*Arcs\n1 2 -1.5\n",
             "<NUMBER OF LINKS> 1\n1 2 9 -1.5 ;\n",
             "0 -1.5 0 0\n0 0 0 0\n0 0 0 0\n0 0 0 0\n",
             "digraph { 1 -> 2 [len=-1.5] }",
             "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 len "
             "-1.5 ] ]",
             "<gexf><graph><edge source='1' target='2' "
             "weight='-1.5'/></graph></gexf>",
             R"([{"from": 1, "to": 2, "len": -1.5}])" })
        BOOST_TEST_CONTEXT(text)
        {
            const input_graph graph
                = graphs_in({ text, "-", negative() }).at(0);
            BOOST_REQUIRE_EQUAL(graph.lengths.size(), 1U);
            BOOST_CHECK(graph.lengths.has_negative());
            BOOST_CHECK_EQUAL(format_decimal(graph.lengths[0]), "1.5");
            BOOST_CHECK_EQUAL(graph.lengths.to_doubles()[0], -1.5);
            expect_part(
                outcome({ text }), "--negative (which needs --directed)");
            expect_part(outcome({ text }), "--unweighted");
        }
}

BOOST_AUTO_TEST_CASE(only_finite_lengths_below_zero_are_negative)
{
    expect_edges({ "a b 1\nb c -2\nc d -0.0\nd e 3\n", "-", negative() },
        "a-b:1 b-c:-2 c-d:0 d-e:3");
    BOOST_CHECK(
        !graphs_in({ "a b -0\n", "-", negative() })[0].lengths.has_negative());
    expect_refusal({ "a b -inf\n", "-", negative() }, 1, "infinity");
    expect_refusal({ "a b -1e999\n", "-", negative() }, 1, "range");
    expect_refusal(
        { "0 -inf 2\n-inf 0 3\n2 3 0\n", "-", negative() }, 1, "finite");
}

BOOST_AUTO_TEST_CASE(opposite_lengths_are_not_one_edge)
{
    expect_edges({ "0 -2 0 0\n2 0 0 0\n0 0 0 0\n0 0 0 0\n", "-", negative() },
        "1>2:-2 2>1:2");
    expect_edges({ "%%MatrixMarket matrix coordinate real skew-symmetric\n3 3 "
                   "2\n2 1 5\n3 1 -4\n",
                     "-", negative() },
        "2>1:5 1>2:-5 3>1:-4 1>3:4");
    expect_refusal(
        { "2 1 1\n2 5\n1 -5\n", "x.graph", negative() }, 2, "same weight");
}

BOOST_AUTO_TEST_CASE(edges_that_are_left_out_keep_their_numbers)
{
    BOOST_CHECK_EQUAL(numbers_of({ "from,to\n1,2\n\n# x\n2,3\n" }), "1 2");
    BOOST_CHECK_EQUAL(
        numbers_of({ "1 2 inf\n2 3 1\n3 4 inf\n4 5 inf\n5 6 1\n6 7 1\n" }),
        "2 5 6");
    const read_options absent = with(&read_options::zeros_are_edges, false);
    BOOST_CHECK_EQUAL(
        numbers_of({ "a b 1\nb c 0\nc d 1\n", "-", absent }), "1 3");
    BOOST_CHECK_EQUAL(numbers_of({ "%%MatrixMarket matrix coordinate real "
                                   "general\n3 3 3\n1 1 0\n1 2 0\n2 3 1\n",
                          "-", absent }),
        "3");
    BOOST_CHECK_EQUAL(
        numbers_of({ "% sym positive\n1 2 7\n2 3 1\n" }), "1 1 2");
}

BOOST_AUTO_TEST_CASE(edges_are_in_the_order_of_the_file)
{
    expect_edges({ "digraph { a; b -> c; a -> b; b -> a }" }, "b>c a>b b>a");
    expect_edges(
        { "3 1\n2 1\n", "-", format("checks") }, "v3-c1 v1-c1 v2-c2 v1-c2");
    const test_file late { "from,to,km\n% z,a,1\na,b,inf\n% y,% z,-2\n% "
                           "y,a,inf\n% no,b,9\nb,% y,3\n",
        "-", negative() };
    expect_edges(late, "% z-a:1 % y-% z:-2 b-% y:3");
    BOOST_CHECK_EQUAL(numbers_of(late), "1 3 5");
}

BOOST_AUTO_TEST_SUITE_END()
