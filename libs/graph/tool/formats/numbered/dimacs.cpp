// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// DIMACS: "p NAME VERTICES EDGES", then a line "a" for each arc, "e" for each
// edge, or bare pairs as in PACE.

#include "formats/readers.hpp"

namespace girth_tool
{

namespace
{

constexpr std::string_view dimacs_comments = "cC#%";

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

class dimacs_reader : word_reader
{
public:
    using word_reader::word_reader;

    input_graph read()
    {
        next_line(dimacs_comments);
        if (to_lower(next_word()) != "p")
            m_input.reject("expected a DIMACS problem line, \"p sp VERTICES "
                           "ARCS\" or \"p edge VERTICES EDGES\"");
        m_name = to_lower(next_word());
        if (is_among(m_name, "cnf wcnf sat hs htd"))
            m_input.fail("the DIMACS problem " + quote(m_name)
                + " has clauses or sets, not edges; for their Tanner graph, "
                  "list the variables of one on each row, and give --format "
                  "checks");
        m_graph.format += ' ' + printable(m_name);
        m_vertices = read_count("the number of vertices");
        const std::uint64_t declared = read_count("the number of edges");
        expect_line_end();
        number_vertices(m_vertices);

        std::string skipped;
        while (next_line(dimacs_comments))
            if (const auto kind = is_letter(m_line[0]) ? next_word() : " ";
                kind.size() == 1 && contains(" aAeE", kind[0]))
                read_edge(kind[0]);
            // All but vertices' values, coordinates and parameters are noted.
            else if (!is_among(to_lower(kind), "n v d x"))
                skipped = kind;
        if (!skipped.empty())
            note("skipped lines that are no edges, such as those that start "
                 "with "
                + quote(skipped));
        // Collections disagree on whether an edge is listed, or counted, at
        // both ends.
        if (!m_has_arcs && declared == 2 * m_lines
            && is_past_half(m_graph.edges, m_vertices))
            note("the header counts each edge twice");
        else if (m_has_arcs || m_lines != 2 * declared
            || !lists_both_ways(m_graph))
            check_count(declared, m_lines, m_has_arcs ? "arcs" : "edges");
        return finish();
    }

private:
    // A bare pair has a blank for its letter.
    void read_edge(char letter)
    {
        const auto source = read_index(next_word(), m_vertices);
        const auto target = read_index(next_word(), m_vertices);
        const bool is_arc = letter == 'a' || letter == 'A'
            || (letter == ' ' && m_name == "sp");
        m_has_arcs = m_has_arcs || is_arc;
        m_values.clear();
        while (!m_line.empty())
            m_values.push_back(next_word());
        if (m_lines++ == 0)
            choose_lengths(letter == ' ' ? 3 : 4, is_arc);
        if (m_values.size() > m_width && !m_options.unweighted)
            m_input.fail("this edge has a value that is missing from those "
                         "above; add them, or count edges with --unweighted");
        // Many "p edge" files list each edge from both of its ends.
        add_edge(source, target, is_arc ? edge_kind::arc : edge_kind::symmetric,
            m_length < m_values.size() ? m_values[m_length] : "");
    }

    // The line's values start at column `first`.
    void choose_lengths(unsigned first, bool is_arc)
    {
        m_width = m_values.size();
        // A flow's arc has its two bounds, and then its cost.
        m_length = m_name == "min" && m_width > 0 ? m_width - 1 : 0;
        if (const auto column = to_unsigned(m_options.weight);
            column >= first && column < first + m_width)
            m_length = *column - first;
        else
            check_weight_option(m_width == 0 ? 0 : 4);
        if (m_width == 0 || m_options.unweighted)
            return;
        m_graph.length_source = is_arc ? "the arc weights" : "the edge weights";
        if (m_options.weight.empty()
            && (m_width > 1
                || !is_among(m_name, "sp edge edges col clq tw td tdp ds cep")))
            note("column " + std::to_string(first + m_length)
                + " was taken for lengths, but in this problem it may mean "
                  "something else; --weight N chooses a column, and "
                  "--unweighted counts edges");
    }

    std::string m_name;
    std::uint64_t m_vertices = 0;
    std::uint64_t m_lines = 0; // that are edges
    bool m_has_arcs = false;
    std::vector< std::string_view > m_values; // after the ends
    std::size_t m_width = 0; // of the first edge's values
    std::size_t m_length = 0; // among them
};

} // namespace

bool looks_like_dimacs(std::string_view head)
{
    std::string_view line = take_content(head, dimacs_comments);
    return is_among(take_word(line), "p P") && !is_number(take_word(line))
        && whole_numbers(line).size() == 2;
}

void read_dimacs(const graph_file& file)
{
    file.consume(dimacs_reader(file, "DIMACS").read());
}

} // namespace girth_tool
