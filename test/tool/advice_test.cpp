// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Each command or option that a message suggests is followed to the answer.

#include "shell.hpp"

BOOST_AUTO_TEST_SUITE(advice_test)
using namespace tool_test;

// "3 null" for two graphs, or else what went wrong.
std::string girths(const std::string& script, const std::string& input)
{
    const finished result = shell(
        "girth() { \"$GIRTH\" --json --exact \"$@\"; }; " + script, input);
    const std::string key = "{\"length\":";
    std::string found;
    for (std::size_t at = 0;
         (at = result.output.find(key, at)) != std::string::npos;)
    {
        at += key.size();
        found
            += ' ' + result.output.substr(at, result.output.find(',', at) - at);
    }
    return result.status == 0 ? found.erase(0, 1) : result.output;
}

// `prepare` is a script that ends in a separator, and may rewrite "in".
void follow_recipe(const std::string& input, const std::string& name,
    const std::string& expected, const std::string& prepare = "")
{
    const finished refusal = shell(prepare + "girth in", input);
    BOOST_TEST_CONTEXT(refusal.output)
    {
        BOOST_CHECK_EQUAL(refusal.status, 2);
        expect_part(refusal.output, name);
        const std::size_t file = refusal.output.find("FILE");
        BOOST_REQUIRE(file != std::string::npos);
        std::string recipe
            = refusal.output.substr(0, refusal.output.find('\n', file));
        recipe.replace(file, 4, "in").erase(0, recipe.rfind('\n') + 1);
        if (const std::size_t meaning = recipe.find(name + ": ");
            meaning != std::string::npos)
            recipe.erase(0, meaning + name.size() + 2);
        BOOST_CHECK_EQUAL(girths(prepare + recipe, input), expected);
    }
}

void follow_text_recipe(const std::string& input, const std::string& name,
    const std::string& expected)
{
    follow_recipe(input, name, expected);
    follow_recipe(input, name, expected,
        R"(awk '{ print $0 "\r" }' in >dos; mv dos in; )");
}

// `given` is what the user makes of advice such as "--lift Z".
void follow(const std::string& input, const std::string& advice,
    const std::string& expected, const std::string& given = "")
{
    BOOST_TEST_CONTEXT(input)
    {
        expect_part(shell("girth in", input).output, advice);
        BOOST_CHECK_EQUAL(
            girths("girth in " + (given.empty() ? advice : given), input),
            expected);
    }
}

BOOST_AUTO_TEST_CASE(recipes_for_other_formats)
{
    follow_text_recipe(
        "function mpc = ring\nmpc.bus = [\n\t1\t3\t0;\n];\nmpc.branch = [ % in "
        "ohms\n"
        "\t1\t2\t0\t0.1\t0\t0\t0\t0\t0\t0\t1\t-360\t360;\n"
        "\t2\t3\t0\t0.2\t0\t0\t0\t0\t0\t0\t1\t-360\t360;\n"
        "%\t2\t4\t0\t0.1\t0\t0\t0\t0\t0\t0\t1\t-360\t360;\n"
        "\t3\t4\t0\t0.3\t0\t0\t0\t0\t0\t0\t1\t-360\t360;\n"
        "\t4\t1\t0\t0.4\t0\t0\t0\t0\t0\t0\t1\t-360\t360;\n"
        "\t1\t3\t0\t0.1\t0\t0\t0\t0\t0\t0\t0\t-360\t360;\n];\n"
        "mpc.gencost = [\n\t2\t4\t0\t0\t0\t0\t0\t0\t0\t0\t1;\n];\n",
        "MATPOWER", "1");
    follow_text_recipe(
        "33D32945 STP File\nSECTION Graph\nNodes 3\nEdges 3\nE 1 2 4\nE 2 3 "
        "5\nE 3 1 6\nEND\nSECTION Terminals\nT 1\nEND\nEOF\n",
        "SteinLib", "15");
    follow_text_recipe("a pp b c\nb pd d\nd pp c\ne\n", "SIF", "4");
    follow_text_recipe("a 1\tpp\tb\tc\nb\tpp\tc\n", "SIF", "3");
    follow_text_recipe("# a\nb 2\nc 3\n# b\nc 4\n", "LGL", "9");
    follow_text_recipe("# 1\n3\n4\n# 2\n3\n4\n", "LGL", "4");
    follow_text_recipe(
        "a 2\nb {'weight': 2}\nc {'weight': 3}\nb 1\nc {'weight': 4}\nc 0\n",
        "multi-line", "9");
    follow_text_recipe("1 2\n2\n3\n2 1\n3\n3 0\n", "multi-line", "3");
    follow_text_recipe("1 a\n2 b\n3 c\n#\n1 2 x\n2 3 y\n3 1 z\n", "TGF", "3");
}

BOOST_AUTO_TEST_CASE(recipes_for_what_programs_print)
{
    const std::string entries = "  (0, 0)\t1\n  (0, 1)\t1\n  (1, 1)\t1\n  (1, "
                                "2)\t1\n  (2, 2)\t1\n  (2, 0)\t1\n";
    follow_text_recipe(entries, "sparse matrix", "6");
    follow_text_recipe(
        "<Compressed Sparse Row sparse array of dtype 'int64'\n\twith 6 stored "
        "elements and shape (3, 3)>\n  Coords\tValues\n"
            + entries,
        "sparse matrix", "6");
    expect_run("girth in", entries + entries + "  :\t:\n" + entries, 2,
        "leaves entries out");
    follow_text_recipe("# name: H\n# type: sparse matrix\n# nnz: 4\n# rows: "
                       "2\n# columns: 3\n1 1 1\n2 1 1\n1 2 1\n2 2 1\n",
        "Octave", "4");
    follow_text_recipe("{'a': ['b', 'c'],\n 'b': ['c']}\n", "dictionary", "3");
    follow_text_recipe(
        "[[1 1 0 1]\n [0 1 1 0]\n [1 0 1 0]]\n", "list of rows", "6");
    follow_text_recipe(
        "[('a', 'b'), ('b', 'c'), ('c', 'a')]\n", "list of rows", "3");
    follow_text_recipe("H = [1 1 0 1; 0 1 1 0;\n 1 0 1 0];\n", "matrix", "6");
    follow_text_recipe("(1, 2)\n(2, 3)\n(3, 1)\n", "brackets", "3");
    follow_text_recipe("{1,2},{2,3},{3,1}\n", "brackets", "3");
    follow_text_recipe("a->b\nb->c\nc->a\n", "arrows", "3");
    follow_text_recipe(
        "4 vertices, 4 edges\n0: 1 3\n1: 0 2\n2: 1 3\n3: 2 0\n", "sizes", "4");
}

BOOST_AUTO_TEST_CASE(recipes_for_what_r_prints)
{
    const std::string ring = "     [,1] [,2]\n[1,]  \"a\"  \"b\"\n[2,]  \"b\"  "
                             "\"c\"\n[3,]  \"c\"  \"a\"\n";
    follow_text_recipe(ring, "R printed", "3");
    follow_text_recipe("     [,1] [,2]\n[1,]    1    1\n[2,]    0    1\n[3,]   "
                       " 1    0\n     [,3] [,4]\n[1,]    0    1\n[2,]    1    "
                       "0\n[3,]    1    0\n",
        "R printed", "6");
    follow_text_recipe("3 x 3 sparse Matrix of class \"dgCMatrix\"\n      \n"
                       "[1,] . 2 3\n[2,] 2 . 4\n[3,] 3 4 .\n",
        "R printed", "9");
}

BOOST_AUTO_TEST_CASE(formats_without_a_recipe_are_named)
{
    expect_run("girth in", "graph TD\n  A --> B\n  B --> A\n", 2, "Mermaid");
}

BOOST_AUTO_TEST_CASE(meshes_and_molecules_are_named)
{
    for (const char* text : { "OFF\n3 1 0\n0 0 0\n", "ply\nformat ascii 1.0\n",
             "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n",
             "solid a\nfacet normal 0 0 1\n" })
        expect_refusal({ text }, 0, "mesh");
    for (const char* text : { "x\n\n\n  2  1  0  0999 V2000\n",
             "@<TRIPOS>MOLECULE\nx\n", "HETATM    1  C1  UNL     1   0.0\n",
             "2\n\nC 0.0 0.0 0.0\nO 1.2 0.0 0.0\n" })
        expect_refusal({ text }, 0, "molecule");
    expect_edges({ "OFF ON\nON IDLE\n" }, "OFF-ON ON-IDLE");
    expect_edges({ "VERTEX_1 VERTEX_2\n" }, "VERTEX_1-VERTEX_2");
}

BOOST_AUTO_TEST_CASE(recipes_for_networks_and_poses)
{
    follow_text_recipe("[JUNCTIONS]\n a 1 1 x\n[PIPES]\n;ID A B Length\n p a b "
                       "10 9 ;\n q b c 20 9\n[PUMPS]\n r c a HEAD 1\n[END]\n",
        "EPANET", "30");
    follow_text_recipe("VERTEX_SE2 0 0 0 0\nEDGE_SE2 0 1 1 0 0\nEDGE_SE2 1 2 1 "
                       "0 0\nEDGE_SE2 2 0 1 0 0\n",
        "g2o", "3");
}

BOOST_AUTO_TEST_CASE(recipes_for_other_tables)
{
    follow_text_recipe("2\n4 4\n1 2 1\n2 3 1\n3 4 1\n4 1 2\n2 1\n1 2 7\n",
        "several graphs", "5 null");
    follow_text_recipe("3 3\n1 2\n2 3\n3 1\n4 3\n1 2\n2 3\n3 4\n0 0\n",
        "each below its counts", "3 null");
    follow_text_recipe("2\n\n3\n3\n0 1\n1 2\n2 0\n\n3\n2\n0 1\n1 2\n",
        "several graphs", "3 null");
    follow_text_recipe(
        "4 4\n1 2 5\n2 3 1\n3 4 1\n4 1 2\n1 3\n", "other rows", "9");
    follow_text_recipe(
        "5 4\n1 2\n2 3\n3 4\n4 5\n2\n1 3\n2 5\n", "other rows", "null");
    follow_text_recipe("0 1 2 3 4\n1 2 3 4 0\n", "one edge a column", "5");
    follow_text_recipe("3 4 5\n3 4 5\n3 4 5\n0 1 2\n0 1 2\n0 1 2\n",
        "without the vertex itself", "4");
    follow_text_recipe("4\n0\n3 0\n0 5 0\n6 0 8 0\n", "half of a matrix", "22");
    follow_text_recipe("3\n4 5\n9 9 9\n9 9 9 9\n", "half of a matrix", "12");
}

BOOST_AUTO_TEST_CASE(recipes_for_lists_with_more_than_labels)
{
    for (const char* text : { "1 3 2 3 4\n2 3 1 3 4\n3 3 1 2 4\n4 3 1 2 3\n",
             "4\n3 1 2 3\n3 0 2 3\n3 0 1 3\n3 0 1 2\n",
             "1 2 3 4 -1\n2 1 3 4 -1\n3 1 2 4 -1\n4 1 2 3 -1\n",
             "4 6\n1 2 3 4\n2 1 3 4\n3 1 2 4\n4 1 2 3\n" })
        follow_text_recipe(text, "counts or end marks", "3");
    follow_text_recipe("3 1 2 7\n3 1 4 5\n3 2 4 6\n3 7 5 6\n",
        "each check's weight and variables", "6");
    follow_text_recipe(
        "1\t2,5\t3,7\n2\t1,5\t3,1\n3\t1,7\t2,1\n", "with lengths", "13");
    follow_text_recipe(
        "1 2 5 4 7\n2 1 5 3 2\n3 2 2 4 9\n4 3 9 1 7\n", "with lengths", "23");
    follow_text_recipe("a b 1.5 c 2 d 1\nb a 1.5 c 3\nc a 2 b 3\nd a 1\n",
        "with lengths", "6.5");
    follow_text_recipe("3 9 4 9\n5 9 9\n2 9\n9\n", "half of a matrix", "14");
    follow_text_recipe("4 4\n9 8 7 6\n1 2\n2 3\n3 4\n4 1\n", "values", "4");
    follow_text_recipe(
        "5 2\n1 2\n1 3\n3 4\n3 5\n1 4\n2 5\n", "a tree above queries", "null");
    follow_text_recipe("3 3\n1 2 1\n2 3 1\n3 1 2\n2 1\n1 2 7\n-1\n",
        "several graphs", "4 null");
    follow_recipe("row,col,shift\n0,0,0\n0,1,0\n0,2,0\n1,0,0\n1,1,1\n1,2,2\n",
        "for each block", "8",
        R"(girth() { case $1 in in) set -- in --lift 5;; esac; "$GIRTH" --json --exact "$@"; }; )");
}

// The Python stage of CI has SciPy; the other tests must do without.
bool has_scipy(boost::unit_test::test_unit_id)
{
    return std::getenv("GIRTH_TEST_SCIPY") != nullptr;
}

BOOST_AUTO_TEST_CASE(
    recipes_for_arrays, *boost::unit_test::precondition(has_scipy))
{
    const auto save = [](const std::string& call)
    {
        return "python3 -c \"import numpy as n, scipy.sparse as s; f = "
               "open('in', 'wb'); "
               "h = n.array([[1, 1, 0, 1], [0, 1, 1, 0], [1, 0, 1, 0]]); "
               "a = n.array([[0, 1, 2], [1, 0, .5], [2, .5, 0]]); "
            + call + "; f.close()\"; ";
    };
    follow_recipe("", "SciPy", "6", save("s.save_npz(f, s.csr_matrix(h > 0))"));
    follow_recipe("", "SciPy", "3.5", save("s.save_npz(f, s.coo_matrix(a))"));
    follow_recipe("", "NumPy", "6", save("n.save(f, h.astype('u1'))"));
    follow_recipe("", "NumPy", "3.5", save("n.savez(f, a)"));
}

BOOST_AUTO_TEST_CASE(options_for_the_kind_of_table)
{
    const std::string shifts = "0 0 0 0 0\n0 1 2 3 4\n";
    follow(shifts, "--lift Z", "8", "--lift 5");
    follow("3 2 7\n0 0 0\n0 5 4\n", "--format qc", "12");
    const std::string checks = "1 2 3\n1 4 5\n2 4 6\n3 5 6\n";
    follow(checks, "--format checks", "6");
    follow(checks, "--format edges", "14");
    const std::string ring = "1 2 5\n2 1 3\n3 2 4\n4 3 5\n5 1 4\n";
    follow(ring, "--format adjlist", "5");
    follow(ring, "--columns A,B", "null", "--columns 1,2");
    follow("0 3 4\n0 0 5\n0 0 0\n", "--format matrix", "12");
    const std::string circulant = "0 1 1 0\n0 0 1 1\n1 0 0 1\n1 1 0 0\n";
    follow(circulant, "--bipartite", "8");
    follow(circulant, "--directed", "2");
    follow(circulant, "--undirected", "3");
    follow("1 2 0 0 0 0\n3 4 0 0 0 1\n0 0 1 0 0 0\n0 0 0 1 0 0\n0 0 0 0 1 0\n",
        "--weight value", "10");
    follow("3 3\n2 3\n1 3\n1 2\n", "--format metis", "3");
    follow("a b c\nb x y\nc y\nx z\n", "--format adjlist", "4");
    follow("%%MatrixMarket matrix coordinate real symmetric\n%3 3 3\n2 1 1\n3 "
           "1 1\n3 2 2\n",
        "--format edges", "4");
}

BOOST_AUTO_TEST_CASE(options_for_the_columns_and_the_first_row)
{
    follow("0 1 2 0.5\n1 2 3 0.25\n2 3 1 0.75\n", "--columns 2,3", "1.5");
    follow("X,a,1,b,2\nX,b,2,c,3\nY,c,3,a,1\nY,c,3,d,4\n",
        "--columns 2,4 --unweighted", "3");
    std::string contacts;
    for (int row = 0; row < 20; ++row)
        contacts += std::to_string(900 + row / 3 * 20) + ' '
            + std::to_string(row % 5) + ' ' + std::to_string((row + 1) % 5)
            + '\n';
    follow(contacts, "--columns 2,3", "5");
    follow("0: 1 2 7\n1: 1 4 5\n2: 2 4 6\n3: 7 5 6\n", "--format checks", "6");
    follow("from,to,cost\na,a,0\na,b,1\na,c,0\nb,a,1\nb,b,0\nb,c,1\nc,a,0\nc,b,"
           "1\nc,c,0\n",
        "--zeros absent", "null");
    follow("a binds b\nb blocks c\nc binds a\n", "--columns 1,3", "3");
    follow("a b binds\nb c binds\nc a blocks\n", "--columns 1,2 --unweighted",
        "3");
    follow("5 4\n1 2\n2 3\n3 4\n1 5\n", "--header yes", "null");
    follow("0,1,2\n1,2,5\n2,0,5\n", "--header yes", "null");
    follow("3 6 5\n1 1 1\n1 2 1\n2 1 1\n2 2 1\n3 6 1\n",
        "--header yes --columns 1,2 --bipartite --unweighted", "4");
    follow("start end\nend x\nx start\n", "--header no", "3");
    follow("check,bit\n0,0\n0,1\n1,0\n1,1\n", "--bipartite", "4");
    follow(
        "a,x;b,y\nb,y;c,z\nc,z;a,x\n", "--separator", "3", "--separator ';'");
}

BOOST_AUTO_TEST_CASE(options_for_the_lengths)
{
    follow("a1,a2,order\nC,N,2\nN,O,1\nO,C,1\n", "--unweighted", "3");
    follow("% sym weighted\n1 2 5\n2 3 4\n3 1 1\n", "--unweighted", "3");
    follow("% sym signed\n1 2 5\n2 3 4\n3 1 1\n", "--weight 3", "10");
    follow("from,to,r,x\na,b,1,2\nb,c,1,2\nc,a,1,2\n", "--weight NAME", "6",
        "--weight x");
    follow("a b 1082040961\nb c 1082155839\nc a 1082155840\n", "--unweighted",
        "3");
    const std::string grouped = "a,b,\"1,000\"\nb,c,1\nc,a,1\n";
    follow(grouped, "--decimal comma", "3");
    follow(grouped, "--decimal point", "1002");
    const std::string zeros = "%%MatrixMarket matrix coordinate real "
                              "symmetric\n3 3 4\n1 1 0\n2 1 0\n3 1 2\n3 2 3\n";
    follow(zeros, "--zeros edge", "5", "--zeros edge --multigraph");
    follow(zeros, "--zeros absent", "null");
}

BOOST_AUTO_TEST_CASE(options_for_directions_and_loops)
{
    follow("from,to,directed\na,b,1\nb,c,true\na,c,1\n", "--directed", "null");
    follow("digraph { a -> a -> b }", "--multigraph", "1");
    follow("a b 2\na b 3\n", "--multigraph", "5");
}

BOOST_AUTO_TEST_SUITE_END()
