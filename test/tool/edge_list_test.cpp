// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "reading.hpp"

BOOST_AUTO_TEST_SUITE(edge_list_test)
using namespace tool_test;

const char* const triangle = "a-b:1.5 b-c:2 c-a:3";
const char* const numbered = "1-2:1.5 2-3:2 3-1:3";

read_options columns(const std::string& a, const std::string& b)
{
    return with(&read_options::columns, std::vector< std::string > { a, b });
}

BOOST_AUTO_TEST_CASE(separators_and_quotes)
{
    for (const char* text :
        { "a b 1.5\nb c 2\nc a 3", "a,b,1.5\nb,c,2\nc,a,3\n",
            "a, b, 1.5\nb, c, 2\nc, a, 3\n", "a\tb\t1.5\nb\tc\t2\nc\ta\t3\n",
            "a|b|1.5\nb|c|2\nc|a|3\n", "a;b;1,5\nb;c;2\nc;a;3\n",
            "a b 1,5\nb c 2,0\nc a 3,0\n", "sep=:\na:b:1.5\nb:c:2\nc:a:3\n",
            "\"a\",\"b\",\"1,5\"\n\"b\",\"c\",\"2\"\n\"c\",\"a\",\"3\"\n",
            "a,b,1.5,\n\n,,,\nb,c,2,\n  \nc,a,3,\n,,,\n",
            "# roads\n  a  b  1.5 # old, narrow\n% next\nb c +2.0\nc a "
            "0.3e1\n" })
        expect_edges({ text }, triangle);
    expect_edges({ "1 2\t1.5\n2\t3 2\n3\t\t1\t3\n" }, numbered);
    expect_edges({ "New York,\"Paris, \"\"TX\"\"\",1\n\"two\nlines\",x,2\n" },
        "New York-Paris, \"TX\":1 two\nlines-x:2");
    expect_edges({ "Doe, J;Roe, K;1\nRoe, K;Poe, E;2\n" },
        "Doe, J-Roe, K:1 Roe, K-Poe, E:2");
    expect_edges({ "Bus 1\tBus 2\nBus 2\tBus 3\n" }, "Bus 1-Bus 2 Bus 2-Bus 3");
    expect_refusal({ "a,b,1\n\"b,c,2\nc,a,3\n" }, 2, "never closed");
    expect_refusal({ "a,b,1\n\"b,c,2\n\"c\",a,3\n" }, 2, "quote");
}

BOOST_AUTO_TEST_CASE(headers_and_titles)
{
    for (const char* text :
        { "from,to,length\na,b,1.5\nb,c,2\nc,a,3\n",
            "WEIGHT,Target,SOURCE\n1.5,b,a\n2,c,b\n3,a,c\n",
            "a,b,weight\na,b,1.5\nb,c,2\nc,a,3\n",
            "here,there,km\na,b,1.5\nb,c,2\nc,a,3\n",
            "Roads, 2026\n\nfrom,to,Length (km)\n,,km\na,b,1.5\nb,c,2\nc,a,3\n",
            "Roads of the town\nhere;there;km\na;b;1,5\nb;c;2\nc;a;3\n",
            "Road network 2026\nfrom to length\na b 1.5\nb c 2\nc a 3\n",
            "From Node To Node Length\na b 1.5\nb c 2\nc a 3\n",
            "# source, target, id, weight\na,b,7,1.5\nb,c,8,2\nc,a,9,3\n",
            ",source,target,weight\n0,a,b,1.5\n1,b,c,2\n2,c,a,3\n",
            "Unnamed: 0,p,q,km\n4,a,b,1.5\n7,b,c,2\n9,c,a,3\n",
            ",0,1,2\n0,a,b,1.5\n1,b,c,2\n2,c,a,3\n",
            "0,1,2\na,b,1.5\nb,c,2\nc,a,3\n",
            "\"from\" \"to\" \"w\"\n\"1\" \"a\" \"b\" 1.5\n\"2\" \"b\" \"c\" "
            "2\n\"3\" \"c\" \"a\" 3\n",
            "line,from_substation,to_substation,km,length\nx,a,b,9,1.5\ny,b,c,"
            "9,2\nz,c,a,9,3\n",
            "Source,Target,Type,Id,Label,timeset,Weight\na,b,Undirected,0,,,1."
            "5\nb,c,Undirected,1,,,2\nc,a,Undirected,2,,,3\n",
            "u,v,key,osmid,from,to,length\na,b,0,5,x,y,1.5\nb,c,0,6,x,y,2\nc,a,"
            "0,7,x,y,3\n" })
        expect_edges({ text }, triangle);
    expect_edges({ "fbus\ttbus\tx\n1\t2\t1.5\n2\t3\t2\n3\t1\t3\n" }, numbered);
    expect_edges({ ",p,q\n0,1,2\n1,2,3\n2,3,1\n" }, "1-2 2-3 3-1");
    expect_edges({ "gene,protein\n1,2\n2,3\n" }, "1-2 2-3");
    expect_edges({ "city1,city2\na,b\nb,c\n" }, "a-b b-c");
    expect_edges({ "n1,n2\nn3,n4\nn4,n5\n" }, "n1-n2 n3-n4 n4-n5");
    expect_edges({ "l_id,v_id_1,v_id_2,voltage,length_m\n1,1,2,9,1.5\n2,2,3,9,"
                   "2\n3,3,1,9,3\n" },
        numbered);
    expect_edges({ "name,owner,bus0,bus1,length\nx,y,1,2,5\n" }, "1-2:5");
    expect_edges({ "gene,drug,p1,p2,length\nx,y,1,2,5\n" }, "x-y:5");
    expect_edges({ "c0,c1,c2\n1,2,7\n" }, "1-2:7");
    expect_edges({ "from,to,length_of_line\n1,2,7\n" }, "1-2:7");
    expect_edges({ "station1,station2,line\n1,2,7\n" }, "1-2");
    BOOST_CHECK(graphs_in({ "#from,to\n1,2\n" }).at(0).notes.empty());
    expect_edges({ "node1,node2\na,b\nb,c\n" }, "a-b b-c");
    expect_edges({ "Source,Target,Type\na,b,Directed\n" }, "a>b");
    expect_edges({ "from,to,length\n-,-,km\n1,2,3\n" }, "1-2:3");
    expect_edges({ "gene,protein,type\na,b,binds\n" }, "a-b");
    expect_edges({ "from,to,length\n" }, "");
}

BOOST_AUTO_TEST_CASE(a_first_edge_is_not_taken_for_a_header)
{
    expect_edges({ "u v\nv w\nw u\n" }, "u-v v-w w-u");
    expect_edges({ "hub 1\n1 2\n2 hub\n" }, "hub-1 1-2 2-hub");
    expect_edges({ "source sink 5\nsource a 1\na sink 1\n" },
        "source-sink:5 source-a:1 a-sink:1");
    expect_edges({ "go from\nfrom to\nto go\n" }, "go-from from-to to-go");
    expect_refusal({ "a,b,n/a\nb,c,1\nc,a,1\n" }, 1, "not a number");
    const std::string either = "start end\nend x\nx start\n";
    expect_refusal({ either }, 1, "--header");
    expect_edges({ either, "-", with(&read_options::header, false) },
        "start-end end-x x-start");
    expect_edges(
        { either, "-", with(&read_options::header, true) }, "end-x x-start");
}

BOOST_AUTO_TEST_CASE(a_row_of_counts)
{
    const std::string weighted = "3 3\n1 2 1.5\n2 3 2\n3 1 3\n";
    expect_edges({ weighted }, numbered);
    expect_note({ weighted }, "--header no");
    expect_edges({ "4 4 3\n1 2\n2 3\n3 4\n" }, "1-2 2-3 3-4");
    expect_refusal({ "3 2\n1 2 1.5\n2 3 2\n3 1 3\n" }, 1, "--header yes");
    std::string cut_short = "9 3001\n";
    for (int row = 0; row < 3000; ++row)
        cut_short += "1 2 5\n";
    expect_refusal({ cut_short }, 1, "truncated");
    expect_edges(
        { weighted, "-", with(&read_options::header, true) }, numbered);
    expect_note({ "5 4\n1 2\n2 3\n3 4\n1 5\n" }, "--header yes");
}

BOOST_AUTO_TEST_CASE(choice_of_lengths)
{
    const std::string two = "from,to,r,x\na,b,1,2\n";
    expect_refusal({ two }, 0, "--weight");
    expect_edges({ two, "-", weight("X") }, "a-b:2");
    expect_edges({ two, "-", weight("3") }, "a-b:1");
    expect_edges({ two, "-", unweighted() }, "a-b");
    expect_refusal({ two, "-", weight("y") }, 0, "\"r\", \"x\"");
    expect_refusal({ two, "-", weight("2") }, 0, "holds vertices");
    expect_refusal({ "from,to,weight,length\na,b,1,2\n" }, 0, "--weight");
    expect_note({ "0 1 5 7\n1 2 5 7\n2 0 5 7\n" }, "--weight");
    expect_edges({ "from,to,road\na,b,A1\n" }, "a-b");

    const std::string signs = "# FromNodeId\tToNodeId\tSign\n1\t2\t-1\n";
    expect_edges({ signs }, "1-2");
    expect_note({ signs }, "Sign");
    const std::string times = "1 2 1082040961\n2 3 1082155839\n";
    expect_refusal({ times }, 1, "timestamps");
    expect_edges({ times, "-", weight("3") }, "1-2:1082040961 2-3:1082155839");
}

BOOST_AUTO_TEST_CASE(tables_that_may_be_something_else)
{
    const std::string indexed = "0,10,20,1\n1,20,30,2\n2,30,10,3\n";
    expect_refusal({ indexed }, 1, "--columns 2,3");
    expect_edges(
        { indexed, "-", columns("2", "3") }, "10-20:1 20-30:2 30-10:3");

    expect_refusal({ "1 2 3 4\n2 3\n", "-", unweighted() }, 2, "2 cells");
    expect_refusal({ "from,to,length\na,b,1,5\n" }, 2, "4 cells");
    expect_refusal({ "from,to,length\na,b,1\nTotal,,1\n" }, 3, "two ends");
    expect_refusal({ "# Nodes: 3 Edges: 3\n1 2\n2 3\n" }, 3, "truncated");
    expect_edges({ "a -> b\nb -> a\n" }, "a>b b>a");
    expect_refusal({ "a 1 2 5\na 2 3 5\n" }, 1, "--columns 2,3");
    expect_refusal({ "#a,x\n#b,x\n" }, 2, "comment");
    expect_refusal({ "km,p,q\n1.5,x,y\n2,y,z\n1.5,z,x\n" }, 2, "--columns 2,3");
    const std::string k4 = "0 1 2 3\n1 0 2 3\n2 0 1 3\n3 0 1 2\n";
    expect_edges({ k4, "-", columns("1", "2") }, "0-1:2 1-0:2 2-0:1 3-0:1");

    expect_edges({ "1 2 3\n2 3 1\n3 1 2\n" }, "1-2:3 2-3:1 3-1:2");

    expect_refusal({ "New York Boston\nBoston New York\n", "-", unweighted() },
        1, "spaces");
    expect_refusal(
        { "source target\n1 2 5\n2 3 5\n3 1 5\n" }, 2, "--columns 1,2");
    expect_refusal(
        { "from,to,km\na,b,n/a\nb,c,n/a\nc,a,3\n" }, 2, "not a number");
}

BOOST_AUTO_TEST_CASE(bad_lengths)
{
    for (const char* length : { "-1",
             "\xE2\x88\x92"
             "1",
             "-inf" })
        expect_refusal({ std::string("a,b,1\nb,c,") + length }, 2, "negative");
    for (const char* length : { "NaN", "0x10", "5 km", "1e", "1.2.3", "." })
        expect_refusal(
            { std::string("a,b,1\nb,c,") + length }, 2, "not a number");
    expect_refusal({ "a,b,1\nb,c,1e999\n" }, 2, "range");
    expect_refusal({ "a b 1\nb c\n" }, 2, "missing");
    expect_refusal({ "1 2\n2 3 1\n" }, 1, "--unweighted");
    expect_refusal({ "1\t2\t1\t9\n2\t3\t\t9\n" }, 2, "missing");
    expect_edges({ "a b 1\nb c inf\nc a -0.0\n" }, "a-b:1 c-a:0");
}

BOOST_AUTO_TEST_CASE(thousands_and_decimal_commas)
{
    const std::string either = "a,b,\"1,234\"\nb,c,5\n";
    expect_refusal({ either }, 1, "--decimal");
    expect_edges({ either, "-", with(&read_options::decimal_mark, ',') },
        "a-b:1.234 b-c:5");
    expect_edges({ either, "-", with(&read_options::decimal_mark, '.') },
        "a-b:1234 b-c:5");
    expect_edges({ "a,b,\"1,234\"\nb,c,\"2,345.5\"\n" }, "a-b:1234 b-c:2345.5");
    expect_edges({ "a;b;1.234\nb;c;2.345,5\nc;d;1 000,5\n" },
        "a-b:1234 b-c:2345.5 c-d:1000.5");
    expect_note({ "a\tb\t1.200\n" }, "decimal 1.200");
    expect_note({ "a;b;1,234\n" }, "decimal 1.234");
    expect_refusal({ "a;b;1,5\nb;c;2.5\n" }, 2, "decimal comma");
}

BOOST_AUTO_TEST_CASE(networkx_attributes)
{
    expect_edges({ "a b {'weight': 1.5, 'name': 'x, {y}'}\nb c {'lanes': [1, "
                   "2], 'weight': 2}\nc a {'weight': np.float64(3.0)}\n" },
        triangle);
    expect_edges({ "a,b,{'weight': 1, 'k': 2}\n" }, "a-b:1");
    expect_edges({ "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n" },
        "(0, 0)-(0, 1) (0, 1)-(1, 1)");
    expect_refusal({ "a b {'weight': 1}\nb c {}\n" }, 2, "missing");
    expect_refusal(
        { "a b 0 {'weight': 5}\nb c 0 {'weight': 2}\n" }, 1, "attributes");
    expect_refusal({ "a b {}\nb c {'weight': 1}\n" }, 1, "missing");
}

BOOST_AUTO_TEST_CASE(the_fast_path_agrees_with_the_general_one)
{
    for (const std::string label : { "0", "00", "7", "2000000000", "2000000001",
             "4294967303", "18446744073709551615", "18446744073709551616",
             "18446744073709551623", "110680464442257309703" })
        for (const char* length :
            { "0", "0.0", "10", "1.", "1.50", "007.25", "123456789.123456789",
                "1234567890.123456789", "18446744073709551617" })
        {
            const std::string top = "1,2,0.5\n" + label + ",7,";
            expect_edges(
                { top + length }, outcome({ top + '"' + length + '"' }));
        }
}

BOOST_AUTO_TEST_CASE(a_large_number_is_one_vertex_however_its_row_is_read)
{
    constexpr std::uint64_t count = 500;
    const auto label = [](std::uint64_t vertex)
    { return std::to_string(vertex % count * 0x9E3779B97F4A7C15); };
    std::string text;
    std::string edges;
    for (std::uint64_t vertex = 0; vertex < count; ++vertex)
    {
        const char* const gap = vertex % 70 == 69 ? ", " : ",";
        text += label(vertex) + gap + label(vertex + 1) + '\n';
        edges += ' ' + label(vertex) + '-' + label(vertex + 1);
    }
    expect_edges({ text }, edges.substr(1));
    BOOST_CHECK_EQUAL(graphs_in({ text }).at(0).names.size(), count);
}

BOOST_AUTO_TEST_CASE(labels_are_text)
{
    expect_edges({ "9007199254740993 9007199254740992\n18446744073709551615 "
                   "-7\n1999999999 5\n" },
        "9007199254740993-9007199254740992 18446744073709551615--7 "
        "1999999999-5");
    expect_edges({ "01 2\n2 1\n" }, "01-2 2-1");
    expect_note({ "01 2\n2 1\n" }, "different vertices");
    expect_note({ "Rome x\nx rome\n" }, "different vertices");
    expect_edges({ "1,2.0\n2,3.0\n3,1.0\n" }, "1-2 2-3 3-1");
    expect_edges({ "1,2 # bridge\n2,3\n3,1\x1A" }, "1-2 2-3 3-1");
    expect_note({ "1 2\n2 1#x\n" }, "different vertices");
    expect_note({ "+1 2\n2 1\n" }, "different vertices");
    expect_note({ "1.23457E+17,2\n" }, "spreadsheet");
    expect_note({ "1,2\n2,3\n3,1E+00\n" }, "every other label");
    expect_edges({ "1.1 1.10\n" }, "1.1-1.10");
    expect_edges(
        { "caf\xC3\xA9,x\nx,cafe\xCC\x81\n" }, "caf\xC3\xA9-x x-caf\xC3\xA9");
    expect_edges({ "#a,#b\n#b,#c\n# note\n#c,#a\n" }, "#a-#b #b-#c #c-#a");
    expect_note({ "a,b\n#b,c\n" }, "comment");
    expect_edges({ "1 1\n1 2\n", "-", with(&read_options::bipartite, true) },
        "left:1-right:1 left:1-right:2");
}

BOOST_AUTO_TEST_CASE(a_header_may_start_with_empty_cells)
{
    for (const char* text : { ",,kv,length\na,b,9,1.5\nb,c,9,2\nc,a,9,3\n",
             ",,length\na,b,1.5\nb,c,2\nc,a,3\n",
             ",,kv,length,\n,,kV,km,\na,b,9,1.5,\nb,c,9,2,\nc,a,9,3,\n",
             ",,0\na,b,1.5\nb,c,2\nc,a,3\n",
             ",,,km\na,b,0,1.5\nb,c,0,2\nc,a,1,3\n",
             "  kv length\na b 9 1.5\nb c 9 2\nc a 9 3\n",
             ",target,kv,length\na,b,9,1.5\nb,c,9,2\nc,a,9,3\n",
             ",,kv,length\nfrom,to,,\na,b,9,1.5\nb,c,9,2\nc,a,9,3\n",
             ",,from,to,km\nx,0,a,b,1.5\nx,1,b,c,2\ny,0,c,a,3\n",
             ",,Roads\nhere,there,km\na,b,1.5\nb,c,2\nc,a,3\n" })
        expect_edges({ text }, triangle);
}

BOOST_AUTO_TEST_CASE(types_or_units_may_follow_a_header)
{
    for (const std::string header :
        { "from,to,kv,length\n", "here,there,kv,length\n" })
        for (const char* types :
            { "int64,int64,int64,float64\n", "<chr>,<chr>,<int>,<dbl>\n",
                "bus,bus,kV,km\n", "str,str,int,float\n-,-,kV,km\n" })
        {
            expect_edges(
                { header + types + "a,b,9,1.5\nb,c,9,2\nc,a,9,3\n" }, triangle);
            expect_edges(
                { header + types + "1,2,9,1.5\n2,3,9,2\n3,1,9,3\n" }, numbered);
        }
    expect_edges({ "from,to\nint,long\nlong,float\n" }, "int-long long-float");
}

BOOST_AUTO_TEST_CASE(a_doubtful_length_is_said_aloud)
{
    for (const char* text : { "from,to,x,capital_cost\na,b,1,2\n",
             "from,to,cost,time\na,b,1,2\n", "from,to,max_weight,km\na,b,1,2\n",
             "a b 1 500\nb c 0 700\n", "digraph { a -> b [weight=3] }" })
    {
        expect_note({ text }, "--weight");
        expect_note({ text }, "--unweighted");
    }
    expect_no_note({ "from,to,cost\na,b,1\n" });
    expect_no_note({ "from,to,kv,length_m\na,b,1,2\n" });
    expect_no_note({ "graph { a -- b [weight=3] }", "-", weight("weight") });
}

BOOST_AUTO_TEST_CASE(observables_are_no_lengths)
{
    const std::string errors = "from,to,observables\na,b,1\n";
    expect_edges({ errors }, "a-b");
    expect_no_note({ errors });
    expect_edges({ errors, "-", weight("observables") }, "a-b:1");
    expect_edges({ "a b {'Observable_mask': 2}\n" }, "a-b");
    expect_edges({ "graph { a -- b [observables=1] }" }, "a-b");
}

BOOST_AUTO_TEST_SUITE_END()
