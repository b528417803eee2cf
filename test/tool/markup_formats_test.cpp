// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "reading.hpp"

BOOST_AUTO_TEST_SUITE(markup_formats_test)
using namespace tool_test;

std::string graphml(const std::string& keys, const std::string& edges)
{
    return "<graphml xmlns='http://graphml.graphdrawing.org/xmlns'>" + keys
        + "<graph edgedefault='undirected'><node id='a'/><node id='b&amp;'/>\n"
        + edges + "</graph></graphml>";
}

std::string edge(const std::string& content, const std::string& attributes = "")
{
    return "<edge source='a' target='b&amp;' " + attributes + '>' + content
        + "</edge>\n";
}

BOOST_AUTO_TEST_CASE(graphml_keys)
{
    const std::string key = "<key id='w' for='edge' attr.name='weight'";
    const std::string two = edge("<data key='w'>\n<![CDATA[2]]> </data>");
    expect_edges(
        { graphml(key + "><default>7</default></key>", two + edge("")) },
        "a-b&:2 a-b&:7");
    expect_refusal({ graphml(key + "/>", two + edge("")) }, 4, "missing");
    expect_edges({ graphml(key + "/>", edge("", "directed='true'")) }, "a>b&");
    expect_edges(
        { graphml(key + "/><key id='x' for='edge' attr.name='weight'/>",
            two + edge("<data key='x'>0.5</data>")) },
        "a-b&:2 a-b&:0.5");
    expect_edges({ graphml("<key id='n' for='node' "
                           "attr.name='weight'><default>7</default></key>",
                     edge("")) },
        "a-b&");
    expect_edges(
        { graphml(
            "", edge("<data key='g'><y:edge xmlns:y='y'>5</y:edge></data>")) },
        "a-b&");
    const std::string both
        = graphml("", edge("<data key='r'>1</data><data key='x'>2</data>"));
    expect_refusal({ both }, 0, "--weight");
    expect_edges({ both, "-", weight("x") }, "a-b&:2");
}

BOOST_AUTO_TEST_CASE(graphml_as_programs_write_it)
{
    const auto with_data = [](const std::string& key, const std::string& value)
    {
        return test_file { graphml(
            "", edge("<data key='" + key + "'>" + value + "</data>")) };
    };
    expect_edges(with_data("weight", "0x1.8p+1"), "a-b&:3");
    expect_edges(with_data("weight", "0x1.999999999999ap-4"), "a-b&:0.1");
    expect_refusal(with_data("weight", "-0x1p+0"), 2, "negative");
    expect_refusal(with_data("weight", "0x1p+9999"), 2, "not a number");
    expect_edges(with_data("SUID", "325"), "a-b&");

    const auto drawn_in_yed = [&](const std::string& label)
    {
        return with_data("d9",
            "<y:PolyLineEdge xmlns:y='http://www.yworks.com/xml/graphml'>"
            "<y:Path/><y:EdgeLabel>"
                + label
                + "<y:LabelModel>9</y:LabelModel>\n</y:EdgeLabel>"
                  "</y:PolyLineEdge>");
    };
    expect_edges(drawn_in_yed("2.5"), "a-b&:2.5");
    expect_edges(drawn_in_yed("High Street"), "a-b&");
}

BOOST_AUTO_TEST_CASE(graphml_structure)
{
    expect_edges({ graphml("",
                     "<node id='c'><graph edgedefault='directed'><edge "
                     "source='d' target='a'/><node id='d'/></graph></node>"
                         + edge("")) },
        "d>a a-b&");
    expect_edges({ graphml("",
                     edge("")
                         + "</graph><graph><node id='x'/><edge source='x' "
                           "target='x'/>") },
        "a-b& | x>x");
    expect_refusal(
        { graphml("", "<edge source='a' target='z'/>") }, 2, "no node");
    expect_refusal({ graphml("", "<hyperedge/>") }, 2, "not supported");
    expect_refusal({ "<graphml>\n<graph>" }, 2, "truncated");
    expect_refusal({ "<?xml version='1.0'?><svg/>" }, 1, "not GraphML");
    expect_refusal(
        { "<!DOCTYPE g [<!ENTITY a 'b'>]><graphml/>" }, 1, "DOCTYPE");
    std::string deep = "<graphml>";
    for (int i = 0; i < 1000; ++i)
        deep += "<x>";
    expect_refusal({ deep }, 1, "nest");
}

BOOST_AUTO_TEST_CASE(dot)
{
    expect_edges(
        { "/* x */ GRAPH g { a -- b -- \"c d\" [weight=2, penwidth=9] }" },
        "a-b:2 b-c d:2");
    expect_edges({ "digraph { a:n -> { b c } }" }, "a>b a>c");
    expect_edges({ "graph { edge [len=3]; a -- b; subgraph s { edge [len=4]; b "
                   "-- c } c -- d }" },
        "a-b:3 b-c:4 c-d:3");
    expect_edges(
        { "strict graph { a -- b [weight=1]; b -- a [weight=5] }" }, "a-b:5");
    expect_edges({ "graph { a -- b [label=\"1e-3\"] }" }, "a-b:0.001");
    expect_edges(
        { "graph { a -- b [label=road] } graph { c -- d }\ngraph { e -- f }" },
        "a-b | c-d | e-f");
    expect_edges({ "graph { a -- b [weight=3]; b -- c }" }, "a-b:3 b-c:1");
    expect_refusal({ "graph { a -- b [length=1]; b -- c }" }, 0, "missing");
    expect_refusal({ "graph { a -- b [weight=1, len=2] }" }, 0, "--weight");
    expect_refusal({ "graph {\n a -- 2x }" }, 2, "bad DOT");
    expect_refusal({ "graph {\n a -> b }" }, 2, "bad DOT");
    expect_refusal({ "graph { a -- b" }, 1, "bad DOT");
    expect_refusal({ "graph " + std::string(1000, '{') }, 1, "nest");
    expect_refusal({ "graph { /*" + std::string(1 << 20, 'x') }, 1, "1 MiB");
    expect_edges({ "graph tree\ntree leaf\n" }, "graph-tree tree-leaf");
}

BOOST_AUTO_TEST_SUITE_END()
