// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// What a bare table is taken for, and when that is left to the user.

#include "reading.hpp"

#include <random>
#include <set>

BOOST_AUTO_TEST_SUITE(table_readings_test)
using namespace tool_test;

void expect_format(const std::string& text, const std::string& name)
{
    BOOST_TEST_CONTEXT(text)
    {
        expect_part(graphs_in({ text }).at(0).format, name);
        expect_note({ text }, "--format edges");
    }
}

BOOST_AUTO_TEST_CASE(short_plain_lists_need_no_note)
{
    for (const char* text :
        { "0 1\n", "1 2 3\n", "0 1\n1 0\n", "0 1\n1 2\n2 0\n",
            "1 2 3\n2 3 4\n3 1 5\n", "0 1 1\n1 2 1\n2 0 1\n",
            "1 2 3\n1 3 4\n2 3 5\n", "1,2,1\n2,3,1\n3,4,1\n4,1,1\n",
            "a b\nc d\ne f\n", "# 1\n1 2\n1 3\n# 2\n2 3\n",
            "9 3\n4 3\n6 2\n5 8\n8 7\n4 5\n4 1\n4 8\n8 6\n1 2\n7 3\n2 5\n" })
        expect_no_note({ text });
}

BOOST_AUTO_TEST_CASE(random_plain_lists_are_read_as_they_are)
{
    std::mt19937 random(3);
    constexpr int rounds = 600;
    int questioned = 0;
    for (int round = 0; round < rounds; ++round)
    {
        const unsigned size = 4 + random() % 20;
        std::set< std::pair< unsigned, unsigned > > pairs;
        std::string text;
        std::string edges;
        while (pairs.size() < size + size / 4)
        {
            const unsigned a = random() % size;
            const unsigned b = random() % size;
            if (a == b || !pairs.insert(std::minmax(a, b)).second)
                continue;
            const std::string length = std::to_string(1 + random() % 20);
            text += std::to_string(a) + ' ' + std::to_string(b)
                + (round % 2 == 0 ? "" : ' ' + length) + '\n';
            edges += ' ' + std::to_string(a) + '-' + std::to_string(b)
                + (round % 2 == 0 ? "" : ':' + length);
        }
        if (outcome({ text }).find("more than one way") != std::string::npos)
            ++questioned;
        else
            expect_edges({ text }, edges.substr(1));
    }
    BOOST_CHECK_LT(questioned, rounds / 100);
}

BOOST_AUTO_TEST_CASE(a_far_more_likely_reading_is_taken_with_a_note)
{
    expect_format("1 1 0 1\n0 1 1 0\n1 0 1 0\n", "Tanner");
    expect_format("0 2 3\n2 0 4\n3 4 0\n", "adjacency");
    expect_format("4 2 9\n0 0 0 0\n0 1 4 6\n", "quasi-cyclic");
    expect_format("0 1 2 3\n1 0 2 3\n2 0 1 3\n3 0 1 2\n", "adjacency lists");
    expect_format("a b c\nb c\nc\n", "adjacency lists");
    expect_format("a: b\nb: c\n", "adjacency lists");
}

BOOST_AUTO_TEST_CASE(likely_readings_are_put_to_the_user)
{
    expect_refusal({ "1 2 3\n1 4 5\n2 4 6\n3 5 6\n" }, 1, "--format checks");
    expect_refusal({ "3 4 6\n1 5\n0 2\n2 3 4\n" }, 1, "--format checks");
    expect_refusal({ "0 0 0\n0 5 4\n" }, 1, "--lift");
    for (const char* shifts : { "0 0 0 0 0 0\n0 9 11 0 0 11\n0 5 13 7 4 15\n",
             "3 -1 0 2\n-1 4 1 0\n" })
        expect_part(outcome({ shifts }), "--lift Z");
    expect_refusal(
        { "0 0 3 0.5\n1 0 4 1.5\n2 1 3 2.5\n3 1 4 1.5\n" }, 1, "--columns 2,3");
    expect_note({ "0 -121.9 41.97\n1 -121.8 41.98\n" }, "measurements");
}

BOOST_AUTO_TEST_CASE(tables_longer_than_the_sample)
{
    std::mt19937 random(4);
    std::string checks;
    std::string hub;
    std::string counted = "3001 3000\n";
    for (int row = 0; row < 3000; ++row)
    {
        for (int block = 0; block < 4; ++block)
            checks += std::to_string(3000 * block + (row + 7 * block) % 3000)
                + (block == 3 ? '\n' : ' ');
        hub += "0 " + std::to_string(row + 1) + ' '
            + std::to_string(1 + random() % 2000) + '\n';
        counted += std::to_string(row + 2) + ' ' + std::to_string(1 + row / 2)
            + '\n';
    }
    expect_refusal({ checks }, 1, "--format checks");
    expect_no_note({ hub });
    BOOST_CHECK_EQUAL(graphs_in({ counted }).at(0).edges.size(), 3000U);
}

BOOST_AUTO_TEST_CASE(counts_that_fit_in_other_ways)
{
    expect_edges({ "3 2\n1 2\n2 1\n1 3\n3 1\n" }, "1-2 2-1 1-3 3-1");
    expect_edges({ "3 3\na b\nb c\nc a\n" }, "a-b b-c c-a");
    const std::string edges = "1 2\n1 3\n1 4\n1 5\n2 3\n2 4\n2 5\n3 4\n";
    expect_edges({ "8 5\n" + edges }, outcome({ edges }));
    expect_note({ "5 10\n" + edges }, "--header yes");
}

BOOST_AUTO_TEST_CASE(places_in_a_matrix)
{
    const std::string places = "0 0\n0 1\n0 3\n1 1\n1 2\n1 4\n2 0\n2 2\n2 5\n";
    expect_note({ places }, "--bipartite");
    expect_edges({ "columns: 6\nrows: 3\n" + places }, outcome({ places }));
}

BOOST_AUTO_TEST_CASE(row_numbers)
{
    for (const char* text :
        { ",0,1\n0,1,2\n1,2,3\n2,3,1\n", " 0 1\n0 1 2\n1 2 3\n2 3 1\n",
            "\t0\t1\n0\t1\t2\n1\t2\t3\n2\t3\t1\n",
            "V1 V2\n1 1 2\n2 2 3\n3 3 1\n",
            "\"p\" \"q\"\n\"1\" 1 2\n\"2\" 2 3\n\"3\" 3 1\n",
            "\"\",\"X\",\"p\",\"q\"\n\"1\",1,1,2\n\"2\",2,2,3\n\"3\",3,3,1\n",
            ",Unnamed: 0,p,q\n0,0,1,2\n1,1,2,3\n2,2,3,1\n" })
        expect_edges({ text }, "1-2 2-3 3-1");
    expect_edges({ "   source  target  weight\n0  1  2  5\n1  2  3  6\n" },
        "1-2:5 2-3:6");
    expect_edges({ "from,to,\na,b,0\nb,c,1\n" }, "a-b b-c");
    expect_edges(
        { "1 a b 0.5\n2 b c 1.5\n3 c a 2.5\n" }, "a-b:0.5 b-c:1.5 c-a:2.5");
}

BOOST_AUTO_TEST_CASE(labels_that_start_like_comments)
{
    for (const char* label : { "# 1", "#x", "% y", "%y", "// z", "//z" })
    {
        std::string text = "from,to\na,b\n# no, row\nb,";
        text.append(label).append("\n").append(label).append(",a\n");
        std::string edges = "a-b b-";
        expect_edges({ text },
            edges.append(label).append(" ").append(label).append("-a"));
        expect_no_note({ text });
    }
    expect_edges({ "a b\n# b a\n% c\nb c\n" }, "a-b b-c");
    expect_edges({ "a b %c\n%c b\n# b a\nb\n", "-", format("adjlist") },
        "a-b a-%c %c-b");
    expect_note({ "from,to\n# x,a\n# x,b\na,b\n" }, "2 rows starting with #");
    expect_refusal({ "a,b,1\nb,% c,1\n% c,a,-1\n" }, 3, "negative");
}

BOOST_AUTO_TEST_CASE(columns_that_say_more_about_an_edge)
{
    const std::string mixed = "from,to,directed\na,b,true\nb,c,0\n";
    expect_edges({ mixed }, "a>b b-c");
    expect_note({ mixed }, "--directed");
    expect_no_note({ mixed, "-", with(&read_options::directed, false) });
    expect_refusal(
        { mixed + "c,a,maybe\n", "-", with(&read_options::directed, true) }, 4,
        "maybe");
    const std::string streets = "u,v,oneway,length\na,b,True,2\n";
    expect_note({ streets }, "oneway");
    expect_no_note({ streets, "-", with(&read_options::directed, false) });
    expect_note({ "from,to,length,in_service\na,b,2,False\n" }, "in_service");
    expect_edges({ "from,to,status\na,b,1\n" }, "a-b");
}

BOOST_AUTO_TEST_CASE(the_ends_share_their_values)
{
    for (const unsigned size : { 20U, 300U, 30000U })
        for (const std::string prefix : { "", "/m/" })
        {
            std::mt19937 random(size);
            std::string triples;
            for (unsigned row = 0; row < size; ++row)
                triples.append(prefix)
                    .append(std::to_string(1000 + random() % size))
                    .append(row % 3 == 0 ? "\tnear\t" : "\tin\t")
                    .append(prefix)
                    .append(std::to_string(1000 + random() % size))
                    += '\n';
            expect_refusal({ triples }, 1, "--columns 1,3");
        }
    expect_edges({ "subject,predicate,object\na,0,b\nb,1,c\n" }, "a-b b-c");
    expect_edges({ "ann red 5\nann blue 7\nbob red 6\nbob blue 9\n" },
        "ann-red:5 ann-blue:7 bob-red:6 bob-blue:9");
}

BOOST_AUTO_TEST_CASE(lists_are_offered_only_to_rows_of_their_shape)
{
    for (const char* text : { "1 2 30 1\n2 3 40 1\n3 4 50 1\n4 5 60 1\n5 1\n",
             "0.1 0.2 0.3\n0.4 0.5 0.6\n3 0 1 2\n3 0 1 3\n",
             "a b 1 x\nb c 2 x y\nc d 3\nd a 4\n",
             "from,to\na,b\nb,c\nc,d\nTotal,\n" })
    {
        const std::string refusal = outcome({ text });
        expect_part(refusal, "--separator");
        BOOST_CHECK_MESSAGE(
            refusal.find("--format") == std::string::npos, refusal);
    }
}

BOOST_AUTO_TEST_CASE(several_tables_are_refused)
{
    const std::string edges = "from,to,km\na,b,1\nb,c,2\n";
    expect_refusal({ edges + "\nid,x,y\na,1,2\n" }, 5, "several tables");
    expect_refusal({ edges + "[nodes]\nid,x\na,1\n" }, 5, "several tables");
    expect_refusal({ edges + edges }, 4, "several tables");
    expect_refusal(
        { "a 0.5\nb 0.7\n# links\na b\nb c\n" }, 4, "several tables");
    expect_refusal(
        { "1 2 0.3 4\n2 3 0.4 5\n\n1 2\n2 3\n" }, 4, "several tables");
    expect_edges(
        { edges + "\n# more\nc,d,3\nd,a,4\n" }, "a-b:1 b-c:2 c-d:3 d-a:4");
    std::string large = "from,to\n";
    for (int row = 0; row < 3000; ++row)
        large += "a,b\n";
    expect_refusal({ large + "\nid,label\na,x\n" }, 3003, "several tables");
}

BOOST_AUTO_TEST_CASE(matrices_that_hide)
{
    expect_refusal({ ",a,b,c\na,no,uses,no\nb,no,no,calls\nc,uses,no,no\n" }, 2,
        "matrix entry");
    expect_note({ "nnz: 4\n0 1\n0 2\n1 0\n1 2\n" }, "--bipartite");
    expect_note({ "0 0\n0 1\n1 1\n1 2\n2 2\n2 0\n" }, "--bipartite");
}

BOOST_AUTO_TEST_SUITE_END()
