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

BOOST_AUTO_TEST_CASE(dot_by_the_rules_of_graphviz)
{
    expect_edges({ "graph { \"%5\" -- \"%3\" -- \"a%\" }" }, "%5-%3 %3-a%");
    expect_edges(
        { "graph { edge [labelfontcolor=3, labelfloat=1]; a -- b }" }, "a-b");
    expect_edges({ "graph { a -- b [len=3]; b -- c }" }, "a-b:3 b-c:1");
    expect_note({ "digraph { a -> b [dir=back] }" }, "dir=");
    expect_note({ "graph { a -- b [sign=1]; b -- c }", "-",
                    with(&read_options::marks, "sign") },
        "0 on 1 edge");
    expect_refusal({ "graph = {'a': {'b': 2}}" }, 0, "dictionary");
}

BOOST_AUTO_TEST_CASE(graphml_names_and_labels)
{
    const std::string twins = graphml(
        "<key id='p' attr.name='weight'/><key id='q' attr.name='weight'/>",
        edge("<data key='p'>1</data><data key='q'>2</data>"));
    expect_refusal({ twins }, 2, "\"p\", \"q\" with --weight");
    expect_edges({ twins, "-", weight("q") }, "a-b&:2");
    expect_edges({ graphml("<key id='l' attr.name='label'/>",
                     edge("<data key='l'>x</data>")
                         + "</graph><graph><node id='a'/><node id='b&amp;'/>"
                         + edge("<data key='l'>2</data>")) },
        "a-b& | a>b&:2");
    expect_edges(
        { graphml("",
            edge("<data key='d' "
                 "xmlns:y='http://www.yworks.com/xml/graphml'><y:EdgeLabel/"
                 "><y:EdgeLabel>2</y:EdgeLabel></data>")) },
        "a-b&:2");
}

BOOST_AUTO_TEST_CASE(gml)
{
    const std::string nodes = "node [ id 0 label \"caf&#233;\" graphics [ x 1 "
                              "] ]\nnode [ id 1 label \"b ] c\" ]\n";
    expect_edges({ "Creator \"x\"\ngraph\n[\n# remark\n" + nodes
                     + "edge [ source 0 target 1 weight 1.E-3 ] ]" },
        "caf\xC3\xA9-b ] c:0.001");
    expect_edges({ "graph [ edge [ target 1 source 2 ] node [ id 1 ] node [ id "
                   "2 ] directed 1 ] graph [ ]" },
        "2>1 | ");
    expect_edges({ "graph [ node [ id 1 label \"x\" ] node [ id 2 label \"x\" "
                   "] edge [ source 1 target 2 ] ]" },
        "1-2");
    expect_refusal(
        { "graph [\n" + nodes + "edge [ source 0 target 7 ] ]" }, 4, "no node");
    expect_refusal({ "graph [\n" + nodes + nodes + ']' }, 4, "two nodes");
    expect_refusal({ "graph [\n" + nodes }, 3, "truncated");
    std::string deep = "graph [ ";
    for (int i = 0; i < 1000; ++i)
        deep += "x [ ";
    expect_refusal({ deep }, 1, "nest");
}

BOOST_AUTO_TEST_CASE(gexf)
{
    const auto file = [](const std::string& top, const std::string& edges)
    {
        return test_file {
            "<?xml version='1.0'?><gexf xmlns='http://gexf.net/1.3'><graph "
            + top + "<nodes><node id='a'/><node id='b'/></nodes><edges>\n"
            + edges + "</edges></graph></gexf>"
        };
    };
    const std::string bare = "<edge source='a' target='b'/>";
    expect_edges(
        file(">",
            bare
                + "<edge source='b' target='a' weight='2.5' type='directed'/>"),
        "a-b:1 b>a:2.5");
    expect_edges(file("defaultedgetype='directed'>",
                     bare + "<edge source='a' target='b' type='mutual'/>"),
        "a>b a-b");
    expect_edges(
        file("><attributes class='edge'><attribute id='0' title='length' "
             "type='double'><default>7</default></attribute></attributes>",
            bare
                + "<edge source='a' target='b'><attvalues><attvalue for='0' "
                  "value='2'/></attvalues></edge>"),
        "a-b:7 a-b:2");
    expect_note(file("mode='dynamic'>", bare), "time");
    expect_note(file(">", "<edge source='a' target='z'/>"), "no listed node");
    expect_refusal(file(">", "<edge source='a'/>"), 2, "\"target\" is missing");
    expect_refusal({ "<gexf><graph>" }, 1, "truncated");
}

BOOST_AUTO_TEST_CASE(gml_with_no_break_spaces)
{
    const std::string plain = "Version 1 graph [ node [ id 1 ] node [ id 2 ] "
                              "edge [ source 1 target 2 weight 5 ] ]";
    std::string all;
    for (std::size_t at = 0; at < plain.size(); ++at)
    {
        all += plain[at] == ' ' ? "\xC2\xA0" : plain.substr(at, 1);
        if (plain[at] != ' ')
            continue;
        expect_edges(
            { std::string(plain).replace(at, 1, "\xC2\xA0") }, "1-2:5");
        expect_edges(
            { std::string(plain).insert(at + 1, "\xC2\xA0") }, "1-2:5");
    }
    expect_edges({ all }, "1-2:5");
    expect_edges({ "graph [ node [ id 1 label x\xC2\xA0y ] edge [ source 1 "
                   "target 1 ] ]" },
        "x\xC2\xA0y-x\xC2\xA0y");
}

// The text is handed to the parser in blocks of 64 KiB.
BOOST_AUTO_TEST_CASE(json_across_blocks)
{
    const std::string links
        = R"("links": [{"source": "\"NaN\\", "target": 2, "x": -Infinity, "weight": 3}]})";
    for (std::size_t before = 1; before < links.size(); ++before)
        expect_edges(
            { "{" + std::string(65535 - before, ' ') + links }, R"("NaN\-2:3)");
}

BOOST_AUTO_TEST_CASE(node_link_json)
{
    expect_edges(
        { R"({"directed": true, "nodes": [{"id": "a"}, {"id": 2}], "edges": [{"source": "a", "target": 2, "key": 0, "weight": 0.10000000000000000001}]})" },
        "a>2:0.10000000000000000001");
    expect_edges(
        { R"({"links": [{"source": 1, "target": 0}], "nodes": [{"name": "a"}, {"name": "b"}]})" },
        "b-a");
    expect_edges(
        { R"({"nodes": [{"id": [0, 0]}, {"id": [0, 1]}], "links": [{"source": [0, 0], "target": [0, 1]}]})" },
        "(0, 0)-(0, 1)");
    expect_edges(
        { R"({"links": [{"source": 1, "target": 2, "weight": Infinity}, {"source": 2, "target": 3, "weight": 4}]})" },
        "2-3:4");
    expect_refusal({ R"({"nodes": [{"id": 1}, {"id": "1"}], "links": []})" }, 0,
        "both ids");
    expect_refusal({ "{\"links\": [\n{\"source\": 1}]}" }, 2, "\"target\"");
    expect_edges(
        { R"({"options": {"type": "directed"}, "edges": [{"source": 1, "target": 2}]})" },
        "1>2");
    expect_refusal({ "{\"links\": [" }, 1, "truncated");
    expect_refusal({ R"({"adjacency": []})" }, 0, "node_link_data");
    expect_refusal({ "{\"x\": " + std::string(1000, '[') }, 1, "nest");
}

BOOST_AUTO_TEST_CASE(json_tables_of_edges)
{
    for (const char* text :
        { R"([{"source": "a", "target": "b", "len": 2}, {"source": "b", "target": "c", "len": 3}])",
            R"([{"u": "a", "v": "b", "len": 2}, {"u": "b", "v": "c", "len": 3}])",
            R"([["a", "b", 2], ["b", "c", 3]])",
            R"([["a", "b", {"len": 2}], ["b", "c", {"len": 3}]])",
            R"({"from": ["a", "b"], "to": ["b", "c"], "len": [2, 3]})",
            R"({"from": {"0": "a", "1": "b"}, "to": {"0": "b", "1": "c"}, "len": {"0": 2, "1": 3}})",
            R"({"0": {"from": "a", "to": "b", "len": 2}, "1": {"from": "b", "to": "c", "len": 3}})",
            R"({"schema": {}, "data": [{"from": "a", "to": "b", "len": 2}, {"from": "b", "to": "c", "len": 3}]})",
            R"([{"data": {"id": "a"}}, {"data": {"source": "a", "target": "b", "len": 2}}, {"group": "edges", "data": {"source": "b", "target": "c", "len": 3}}])",
            R"({"elements": {"nodes": [{"data": {"id": "a"}}], "edges": [{"data": {"source": "a", "target": "b", "len": 2}}, {"data": {"source": "b", "target": "c", "len": 3}}]}})" })
        expect_edges({ text }, "a-b:2 b-c:3");
    expect_refusal(
        { R"([{"id": 1}, {"id": 2, "source": 1}])" }, 1, "\"target\"");
    expect_refusal(
        { R"({"p": [0, 1, 2], "q": [1, 2, 0]})" }, 0, "no table of edges");
    expect_refusal(
        { R"({"name": "x", "needs": {"a": "1"}})" }, 0, "no table of edges");
    expect_refusal({ "[[0, 1, 1], [1, 0, 1], [1, 1, 0]]" }, 0, "list of rows");
    expect_refusal(
        { R"({"links": [[1, 2]], "edges": [[2, 3]]})" }, 1, "second list");
}

BOOST_AUTO_TEST_CASE(json_neighbours)
{
    expect_edges(
        { R"({"a": ["b", "c"], "b": ["c"], "c": []})" }, "a>b a>c b>c");
    expect_edges({ R"({"1": [2], "2": [1.0]})" }, "1-2 2-1");
    expect_edges({ R"({"source": ["target"], "target": ["source"]})" },
        "source-target target-source");
    expect_edges({ R"({"nodes": ["edges"], "edges": []})" }, "nodes>edges");
    expect_edges({ R"({"a": ["x"], "b": ["x"]})" }, "a>x b>x");
    expect_edges(
        { R"({"a": {"a": 0, "b": 2}, "b": {"a": 0.0, "b": 0}})" }, "a>b:2");
    expect_refusal({ R"({"a": [["b", 2]], "b": [["a", 2]]})" }, 0, "no table");
    expect_edges({ R"({"a": {"b": 2}, "b": {"c": 3}})" }, "a>b:2 b>c:3");
    expect_edges(
        { R"({"a": {"b": {"0": {"len": 2}, "1": {"len": 3}}}, "b": {}})" },
        "a>b:2 a>b:3");
}

BOOST_AUTO_TEST_CASE(json_ends)
{
    expect_edges(
        { R"({"edges": [{"data": {"source": "osm"}, "source": "a", "target": "b"}]})" },
        "a-b");
    expect_edges({ R"([{"from": "a", "to": "b", "source": "osm"}])" }, "a-b");
    expect_edges(
        { R"({"nodes": [{"id": 1}, {"id": 2.0}], "links": [{"source": 1.0, "target": 2}]})" },
        "1-2.0");
    expect_edges({ R"([{"source": "1", "target": "1.0"}])" }, "1-1.0");
}

BOOST_AUTO_TEST_CASE(single_edges_have_their_own_direction)
{
    expect_edges(
        { R"({"options": {"type": "mixed"}, "edges": [{"source": 1, "target": 2}, {"source": 2, "target": 3, "undirected": true}]})" },
        "1>2 2-3");
    expect_edges(
        { R"([{"source": 1, "target": 2, "directed": true}, {"source": 2, "target": 3, "directed": false}])",
            "-", unweighted() },
        "1>2 2-3");
    expect_edges(
        { "graph [ directed 1 node [ id 1 ] node [ id 2 ] edge [ source 1 "
          "target 2 directed 0 ] edge [ source 2 target 1 ] ]" },
        "1-2 2>1");
}

BOOST_AUTO_TEST_CASE(spellings_in_markup)
{
    expect_edges(
        { "graph [ node [ id 1 label \"&Aring;s &yuml;&oelig;&euro;\" ] node [ "
          "id 2 label \"R&D; &nbsp\" ] edge [ source 1 target 2 ] ]" },
        "\u00C5s \u00FF\u0153\u20AC-R&D; &nbsp");
    expect_edges({ graphml("<x xmlns:a='a b '/>", edge("")) }, "a-b&");
    const test_file accents { "graph { \"Zo\u00E9\" -- a -- \"Zoe\u0301\" }" };
    expect_edges(accents, "Zo\u00E9-a a-Zo\u00E9");
    expect_note(accents, "accent");
}

BOOST_AUTO_TEST_SUITE_END()
