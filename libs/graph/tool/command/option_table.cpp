// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "command/command.hpp"

#include <algorithm>

namespace girth_tool
{

namespace
{

const char* const usage = R"(Usage: girth [options] FILE
Print the shortest cycle of a graph, or a proven interval for its length.
FILE is an edge list, a matrix, a code or another format, which is detected.
It may be gzipped, and - is standard input.
)";

const char* const examples = R"(
Examples:
  girth roads.csv --weight km --draw cycle.svg
  girth --count --below 12 code.alist
)";

std::string help_line(const option_row& row)
{
    constexpr std::size_t phrase_column = 24;
    if (row.name.empty())
        return '\n' + row.phrase + ":\n";
    std::string line
        = (row.name == "--help" ? "  -h, " : "  ") + row.name + ' ' + row.value;
    line.resize(phrase_column, ' ');
    return line + row.phrase + '\n';
}

} // namespace

const std::vector< option_row >& option_table()
{
    static const std::string inexact = "--approximate -k --no-prune ";
    static const std::string by_vertex = "--histogram --per-vertex ";
    static const std::string not_of_basis = inexact + by_vertex
        + "--draw --through --directed --negative --chordless --odd --marks ";
    static const std::vector< option_row > rows = {
        { "", "", "How hard to look" },
        { "--exact", "", "Find the girth, however long it takes",
            "--approximate" },
        { "--approximate", "", "Find a cycle of at most 4k/3 times the girth" },
        { "-k", "N", "Set that k, which is 2 unless given" },
        { "--no-prune", "", "Grow every cluster, as the paper does" },

        { "", "", "Which cycles" },
        { "--below", "X", "Take only cycles shorter than X, which may be inf" },
        { "--through", "LABEL", "Take only cycles through this vertex",
            "--approximate " + by_vertex },
        { "--next", "LABEL", "Take only those that go on to this vertex", "",
            "--through; --through A --next B names the edge from A to B" },
        { "--odd", "", "Take only cycles with an odd number of edges",
            inexact + by_vertex + "--marks" },
        { "--marks", "NAME",
            "Take only cycles on which these marks do not cancel",
            inexact + by_vertex },
        { "--chordless", "", "Count or list only cycles that have no chord",
            inexact + by_vertex + "--draw" },
        { "--basis", "", "Count or list a minimum cycle basis",
            not_of_basis + "--relevant" },
        { "--relevant", "", "Count or list the cycles of all minimum bases",
            not_of_basis },

        { "", "", "What to print" },
        { "--count", "", "Count the cycles by length", inexact + "--draw" },
        { "--list", "", "Print the cycles, one a line",
            inexact + by_vertex + "--count --draw" },
        { "--histogram", "",
            "Count the vertices by their shortest cycle's length" },
        { "--per-vertex", "", "Print that length for each vertex" },
        { "--json", "", "Print a line of JSON for each graph or listed cycle" },
        { "--draw", "FILE", "Draw the cycle, as .dot or .svg" },
        { "--stats", "", "Print how much work was done" },
        { "--fail-on-cycle", "", "Exit with status 1 if a cycle is reported" },

        { "", "", "What the graph is" },
        { "--directed", "", "Follow the arcs", "--undirected" },
        { "--undirected", "", "Ignore the file's directions, without a note" },
        { "--multigraph", "",
            "Count loops and pairs of parallel edges as cycles" },
        { "--weight", "NAME", "Take lengths from this attribute or column" },
        { "--unweighted", "", "Let every edge count 1", "--weight --lengths" },
        { "--negative", "", "Allow negative lengths, and find a negative cycle",
            "",
            "--directed; an undirected edge of negative length is a negative "
            "walk to and fro" },
        { "--bipartite", "", "Keep a matrix's rows apart from its columns" },
        { "--lift", "Z",
            "Read shifts as a quasi-cyclic code with blocks of Z" },
        { "--split-errors", "",
            "Make an edge of each part of an error in a Stim model" },
        { "--generate", "SPEC",
            "Use \"plane Q\", \"lu Q\", \"lps P Q\" or \"bipartite N\"",
            "--format --encoding --weight --bipartite --zeros --header "
            "--separator --decimal --columns --lift --marks --split-errors" },
        { "--lengths", "LO..HI", "Give the generated edges random lengths", "",
            "--generate; --weight chooses a file's lengths" },

        { "", "", "Overriding detection" },
        { "--format", "NAME", "Read the file in one of the formats below" },
        { "--encoding", "NAME", "Read the file in this code page" },
        { "--columns", "A,B", "Take the ends of each edge from these columns" },
        { "--header", "YES|NO", "Say whether a table's first row is a header" },
        { "--separator", "CHAR",
            "Split a table's rows at this character, tab or space" },
        { "--decimal", "POINT|COMMA", "Name a table's decimal mark" },
        { "--zeros", "EDGE|ABSENT", "Say what a zero in a matrix is" },

        { "", "", "How to run" },
        { "--time-limit", "SECONDS", "Stop then, and print the best so far" },
        { "--threads", "N", "Use at most N cores, and not all" },
        { "--seed", "N", "Seed the sampling, and the random lengths" },
        { "--help", "", "Print the common options (-h), or all of them" },
        { "--version", "", "Print the version" },
    };
    return rows;
}

const option_row& option_named(std::string_view name)
{
    return *std::find_if(option_table().begin(), option_table().end(),
        [&](const option_row& row) { return row.name == name; });
}

std::string short_help()
{
    std::string text = usage + std::string("\n");
    for (const char* name :
        { "--exact", "--below", "--through", "--count", "--list", "--basis",
            "--directed", "--weight", "--json", "--draw" })
        text += help_line(option_named(name));
    return text + examples
        + "\nSee girth --help for all options, and man girth for the "
          "details.\n";
}

std::string full_help()
{
    std::string text = usage;
    for (const option_row& row : option_table())
        text += help_line(row);
    return text + R"(
Formats:
  edges matrix adjlist checks qc alist dem mtx dimacs metis konect graph6 pajek
  tntp graphml gexf gml dot json
)" + examples;
}

} // namespace girth_tool
