// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// DIMACS: "p sp" with "a" lines, "p edge" with "e" lines, and PACE's "p tw".

#include "fields/words.hpp"
#include "formats/readers.hpp"
#include "graph/graph_builder.hpp"
#include "graph/input_graph.hpp"

namespace girth_tool
{

namespace
{

constexpr std::string_view dimacs_comments = "cC#%";

struct problem
{
    std::string name;
    char edge_letter; // zero if edge lines have none
    std::uint64_t vertices;
    std::uint64_t edges;
};

bool is_mark(std::string_view word, char lower)
{
    return word.size() == 1
        && (word[0] == lower || word[0] == lower - 'a' + 'A');
}

problem read_problem(text_input& input)
{
    std::string_view line;
    if (!input.next_content(line, dimacs_comments)
        || !is_mark(take_word(line), 'p'))
        input.reject("expected a DIMACS problem line, \"p sp VERTICES ARCS\" "
                     "or \"p edge VERTICES EDGES\"");
    problem found {};
    found.name = to_lower(take_word(line));
    if (found.name == "sp")
        found.edge_letter = 'a';
    else if (is_one_of(found.name, { "edge", "edges", "col", "clq" }))
        found.edge_letter = 'e';
    else if (!is_one_of(found.name, { "tw", "td", "tdp", "ds", "cep" }))
        input.fail("the DIMACS problem " + quote(found.name)
            + " is not supported; convert it to \"p sp\" or \"p edge\"");
    found.vertices
        = read_count(input, take_word(line), "the number of vertices");
    found.edges = read_count(input, take_word(line), "the number of edges");
    expect_line_end(input, line);
    return found;
}

// Whether edges in order of their larger end have come so near the last vertex
// that as many again cannot follow. Such a list was not cut in half.
bool is_past_half(const std::vector< edge_ends >& edges, std::uint64_t vertices)
{
    const auto larger = [](const edge_ends& edge)
    { return std::max(edge.source, edge.target); };
    return !edges.empty()
        && (vertices - larger(edges.back()) + 1) * vertices < edges.size()
        && std::is_sorted(edges.begin(), edges.end(),
            [&](const edge_ends& a, const edge_ends& b)
            { return larger(a) < larger(b); });
}

// Collections disagree on whether an edge is listed, or counted, at both ends.
void check_edge_count(const text_input& input, const problem& header,
    std::uint64_t lines, graph_builder& builder)
{
    const auto& edges = builder.graph().edges;
    if (header.edges == 2 * lines && is_past_half(edges, header.vertices))
        builder.note("the header counts each edge twice");
    else if (lines % 2 != 0 || lines / 2 != header.edges
        || !lists_both_ways(builder.graph()))
        check_count(input, header.edges, lines, "edges");
}

} // namespace

bool looks_like_dimacs(std::string_view head)
{
    std::string_view line = take_content(head, dimacs_comments);
    return is_mark(take_word(line), 'p') && !is_number(take_word(line))
        && whole_numbers(line).size() == 2;
}

void read_dimacs(text_input& input, const read_options& options,
    const graph_consumer& consume)
{
    const problem header = read_problem(input);
    graph_builder builder(input, options, "DIMACS " + header.name);
    builder.number_vertices(header.vertices);
    const bool arcs = header.edge_letter == 'a';
    // Many "p edge" files list each edge from both of its ends.
    const edge_kind kind = arcs ? edge_kind::arc : edge_kind::symmetric;

    bool weighted = false;
    std::uint64_t edges = 0;
    for (std::string_view line; input.next_content(line, dimacs_comments);)
    {
        if (header.edge_letter != 0)
        {
            const std::string_view letter = take_word(line);
            if (is_mark(letter, 'n') || is_mark(letter, 'v')
                || is_mark(letter, 'd') || is_mark(letter, 'x'))
                continue; // vertex values, coordinates and parameters
            if (!is_mark(letter, header.edge_letter))
                input.fail("a line of \"p " + header.name + "\" starts with \""
                    + header.edge_letter + "\", not " + quote(letter)
                    + "; correct it, or make it a comment with \"c\"");
        }
        const auto source = read_index(input, take_word(line), header.vertices);
        const auto target = read_index(input, take_word(line), header.vertices);
        const std::string_view length = take_word(line);
        expect_line_end(input, line);
        if (edges++ == 0)
        {
            weighted = !options.unweighted && (arcs || !length.empty());
            check_weight_option(input, options, weighted ? 4 : 0);
            if (weighted)
                builder.graph().length_source
                    = arcs ? "the arc weights" : "the edge weights";
        }
        if (!weighted && !length.empty() && !options.unweighted)
            input.fail("this edge has a length, but it is missing from those "
                       "above; add them, or count edges with --unweighted");
        builder.add_edge(source, target, kind, length);
    }
    if (arcs)
        check_count(input, header.edges, edges, "arcs");
    else
        check_edge_count(input, header, edges, builder);
    consume(builder.finish());
}

} // namespace girth_tool
