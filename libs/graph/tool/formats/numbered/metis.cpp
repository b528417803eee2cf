// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// METIS: "VERTICES EDGES [fmt [ncon]]", then one line for each vertex.

#include "formats/readers.hpp"

namespace girth_tool
{

namespace
{

constexpr std::string_view metis_comments = "%#";

struct metis_header
{
    std::uint64_t vertices = 0;
    std::uint64_t edges = 0;
    std::uint64_t vertex_values = 0; // size and weights, before the neighbours
    bool edge_weights = false;
    bool only_sizes = false; // fmt is 100
};

std::optional< metis_header > parse_metis_header(std::string_view line)
{
    auto numbers = whole_numbers(line);
    if (numbers.size() < 2 || numbers.size() > 4)
        return std::nullopt;
    numbers.resize(4);
    const std::uint64_t fmt = numbers[2];
    const std::uint64_t ncon = numbers[3];
    const bool vertex_weights = fmt / 10 % 10 == 1;
    if (fmt % 10 > 1 || fmt / 10 % 10 > 1 || fmt / 100 > 1
        || (ncon > 1 && !vertex_weights))
        return std::nullopt;
    return metis_header { numbers[0], numbers[1],
        fmt / 100 + (vertex_weights ? std::max< std::uint64_t >(ncon, 1) : 0),
        fmt % 10 == 1, fmt == 100 };
}

struct body_shape
{
    explicit body_shape(std::string_view body)
    {
        for (bool after_blank = false; !body.empty();)
        {
            std::string_view line = trim(take_line(body));
            after_blank = after_blank || line.empty();
            if (line.empty() || contains(metis_comments, line[0]))
                continue;
            std::size_t width = 0;
            for (; !line.empty(); ++width)
                numeric &= is_number(take_word(line));
            narrowest = std::min(narrowest, width);
            widest = std::max(widest, width);
            has_gap = after_blank;
            ++lines;
            words += width;
        }
    }

    std::size_t narrowest = SIZE_MAX;
    std::size_t widest = 0;
    bool has_gap = false; // a blank line between others
    bool numeric = true;
    std::uint64_t lines = 0; // that are not blank
    std::uint64_t words = 0;
};

class metis_reader : word_reader
{
public:
    using word_reader::word_reader;

    // An error ends with the other formats of lists that `head` could be in.
    input_graph read(std::string_view head = {})
    try
    {
        read_header();
        while (m_input.next_line(m_line))
        {
            m_line = trim(m_line);
            if (!m_line.empty() && contains(metis_comments, m_line[0]))
                continue;
            if (m_lines.size() < m_header.vertices)
                read_vertex();
            else if (!m_line.empty())
                m_input.fail("more lines than the header's "
                    + count_of(m_header.vertices, "vertex", "vertices")
                    + " (in METIS a blank line is a vertex); for an edge list, "
                      "give --format edges");
        }
        // Editors strip the blank lines of isolated vertices from the end.
        const std::uint64_t listed = m_lists.size();
        if (!m_counts_entries && listed + 2 * m_loops < 2 * m_header.edges)
            check_count(m_header.vertices, m_lines.size(), "vertices");
        if (const auto edge = m_lists.find_one_sided())
            throw input_error("vertex " + std::to_string(edge->source)
                    + " lists " + std::to_string(edge->target)
                    + ", which does not list it back"
                    + (has_lengths() ? " with the same weight" : "")
                    + ", as METIS requires; correct it, or for an edge list "
                      "give --format edges",
                m_lines[edge->source - 1]);
        if (!m_counts_entries && listed + m_loops != 2 * m_header.edges)
            check_count(m_header.edges, listed / 2 + m_loops, "edges");
        return finish();
    }
    catch (const input_error& error)
    {
        throw input_error(
            error.what() + advise_lists(split_rows(head, {})), error.line());
    }

private:
    void read_header()
    {
        next_line(metis_comments);
        const auto header = parse_metis_header(m_line);
        if (!header)
            m_input.fail(
                "expected a METIS header, \"VERTICES EDGES [fmt [ncon]]\" with "
                "fmt made of 0 and 1; for an edge list, give --format edges");
        m_header = *header;
        number_vertices(m_header.vertices);
        // The tenth DIMACS challenge gives fmt 100 another meaning: no sizes,
        // and a header that counts the entries, since a loop has only one.
        m_counts_entries = m_header.only_sizes
            && body_shape(m_input.peek(SIZE_MAX)).words == m_header.edges;
        if (m_counts_entries)
        {
            m_header.vertex_values = 0;
            m_graph.format += " (DIMACS 10 multigraph)";
        }
        check_weight_option(m_header.edge_weights ? 3 : 0);
        if (m_header.edge_weights && !m_options.unweighted)
            m_graph.length_source = "the edge weights";
    }

    void read_vertex()
    {
        m_lines.push_back(m_input.line_number());
        const auto vertex = std::uint32_t(m_lines.size());
        for (std::uint64_t i = 0; i < m_header.vertex_values; ++i)
            if (!is_number(next_word()))
                m_input.fail(
                    "a vertex size or weight that the header's fmt and ncon "
                    "call for is missing; correct the line or the header");
        while (!m_line.empty())
        {
            const std::string_view word = next_word();
            const auto other = read_index(word, m_header.vertices);
            const auto weight = m_header.edge_weights ? next_word() : "1";
            if (weight.empty())
                m_input.fail("the length of the edge to " + quote(word)
                    + " is missing; add it, or correct the header's fmt");
            decimal length;
            const bool negative = has_lengths()
                && parse_decimal(weight, length) == number_kind::negative;
            m_lists.add(vertex, other, length, negative);
            m_loops += other == vertex ? 1 : 0;
            if (other >= vertex)
                add_edge(vertex, other, edge_kind::undirected, weight);
        }
    }

    metis_header m_header;
    bool m_counts_entries = false;
    std::vector< std::size_t > m_lines; // of each vertex so far
    two_way_lists m_lists;
    std::uint64_t m_loops = 0;
};

} // namespace

bool looks_like_metis(text_input& input)
{
    std::string_view body = input.head();
    const std::size_t head_size = body.size();
    const std::string_view first_line = take_content(body, metis_comments);
    const auto header = parse_metis_header(first_line);
    const std::size_t header_width = whole_numbers(first_line).size();
    const body_shape shape(body);
    if (!header || !shape.numeric || header->vertices == 0)
        return false;
    if (shape.widest == 0) // only "1 2" and the like: an edge
        return header->edges == 0 && !body.empty()
            && body.size() >= header->vertices;
    // No edge list is this ragged, so let the METIS reader name any fault, if
    // the lines are no more than the header allows.
    if (shape.narrowest != shape.widest
        && (shape.narrowest == 1 || shape.widest > edge_width + 1))
        return shape.lines <= header->vertices
            && shape.lines
            <= 2 * header->edges + header->vertices * header->vertex_values;

    // A long edge list is told by its counts, without holding all of it.
    const bool tabular
        = shape.narrowest == header_width && shape.widest == header_width;
    if (tabular && !shape.has_gap
        && input.peek(head_size + 1).size() > head_size)
    {
        const std::uint64_t degree = (header_width - header->vertex_values)
            / (header->edge_weights ? 2 : 1);
        if (header->vertices * degree != 2 * header->edges)
            return false;
    }
    const std::string_view text = input.peek(SIZE_MAX);
    read_options options;
    options.unweighted = true;
    try
    {
        text_input whole(text);
        metis_reader({ whole, options, {} }, "METIS").read();
    }
    catch (const input_error&)
    {
        return false;
    }
    const body_shape whole(text);
    if (whole.narrowest == whole.widest)
        throw input_error("this is valid both as METIS and as an edge list; "
                          "say which with --format metis or --format edges");
    return true;
}

void read_metis(const graph_file& file)
{
    // Nothing but its shape shows that a file is METIS.
    const std::string head(
        file.options.weight.empty() ? file.input.head() : "");
    file.consume(metis_reader(file, "METIS").read(head));
}

} // namespace girth_tool
