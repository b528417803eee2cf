// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// nauty's graph6, sparse6 and digraph6: one graph a line, six bits a byte.

#include "fields/words.hpp"
#include "formats/readers.hpp"
#include "graph/graph_builder.hpp"

#include <iterator>

namespace girth_tool
{

namespace
{

using vertex_pairs = std::vector< std::pair< std::uint32_t, std::uint32_t > >;

class bit_stream
{
public:
    explicit bit_stream(std::string_view bytes)
        : m_bytes(bytes)
    {
    }

    std::uint64_t remaining() const
    {
        return 6 * std::uint64_t(m_bytes.size()) - m_position;
    }

    std::uint64_t take(unsigned count)
    {
        std::uint64_t value = 0;
        for (; count > 0; --count, ++m_position)
            value = value << 1
                | (unsigned(m_bytes[m_position / 6] - 63)
                        >> (5 - m_position % 6)
                    & 1);
        return value;
    }

private:
    std::string_view m_bytes;
    std::uint64_t m_position = 0;
};

struct encoded_graph
{
    char mark = 0; // ':' sparse6, ';' its increment, '&' digraph6, else zero
    std::uint64_t vertices = 0;
    std::string_view bytes;
    const char* fault = nullptr;
};

bool take_header(std::string_view& line)
{
    for (const std::string_view header :
        { ">>graph6<<", ">>sparse6<<", ">>digraph6<<" })
        if (starts_with(line, header))
        {
            line.remove_prefix(header.size());
            return true;
        }
    return false;
}

encoded_graph split_line(std::string_view line)
{
    encoded_graph graph;
    if (line[0] == ':' || line[0] == ';' || line[0] == '&')
    {
        graph.mark = line[0];
        line.remove_prefix(1);
    }
    graph.bytes = line;
    if (!std::all_of(line.begin(), line.end(),
            [](char c) { return c >= '?' && c <= '~'; }))
        graph.fault = "it has a character outside ? to ~";
    if (graph.fault != nullptr || graph.mark == ';')
        return graph;

    const std::size_t tildes = starts_with(line, "~~") ? 2
        : starts_with(line, "~")                       ? 1
                                                       : 0;
    const unsigned size_bytes = tildes == 0 ? 1 : 3 * unsigned(tildes);
    if (line.size() < tildes + size_bytes)
    {
        graph.fault = "it ends inside the number of vertices";
        return graph;
    }
    const std::uint64_t n
        = bit_stream(line.substr(tildes)).take(6 * size_bytes);
    graph.vertices = n;
    graph.bytes = line.substr(tildes + size_bytes);
    if (graph.mark != ':'
        && (n > max_vertices
            || graph.bytes.size()
                != ((graph.mark == '&' ? n * n : n * (n - 1) / 2) + 5) / 6))
        graph.fault = "its length does not fit its number of vertices";
    return graph;
}

void decode_matrix(const encoded_graph& graph, graph_builder& builder)
{
    bit_stream bits(graph.bytes);
    const bool directed = graph.mark == '&';
    for (std::uint32_t i = 0; i < graph.vertices; ++i)
        for (std::uint32_t j = 0; j < (directed ? graph.vertices : i); ++j)
            if (bits.take(1) != 0)
                builder.add_edge(
                    i, j, directed ? edge_kind::arc : edge_kind::undirected);
}

vertex_pairs decode_sparse(std::string_view bytes, std::uint64_t vertices)
{
    unsigned width = 0;
    while ((std::uint64_t(1) << width) < vertices)
        ++width;
    vertex_pairs edges;
    std::uint64_t current = 0;
    for (bit_stream bits(bytes); bits.remaining() > width;)
    {
        current += bits.take(1);
        const std::uint64_t other = bits.take(width);
        if (other > current)
            current = other;
        else if (current < vertices) // past the last vertex is padding
            edges.emplace_back(std::uint32_t(current), std::uint32_t(other));
    }
    return edges;
}

vertex_pairs symmetric_difference(vertex_pairs a, vertex_pairs b)
{
    std::sort(a.begin(), a.end());
    std::sort(b.begin(), b.end());
    vertex_pairs difference;
    std::set_symmetric_difference(
        a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(difference));
    return difference;
}

} // namespace

bool looks_like_graph6(std::string_view head)
{
    std::string_view line = take_content(head, "");
    if (take_header(line))
        return true;
    // A one-word title can be a valid graph, but the table below it is not.
    const std::string_view second = take_content(head, "");
    return !line.empty() && split_line(line).fault == nullptr
        && second.find_first_of(" \t,0123456789") == npos;
}

void read_graph6(text_input& input, const read_options& options,
    const graph_consumer& consume)
{
    check_weight_option(input, options, 0);
    // The last graph, if it was undirected: ';' lines change it.
    bool can_change = false;
    std::uint64_t vertices = 0;
    vertex_pairs edges;
    for (std::string_view line; input.next_content(line, "");)
    {
        if (take_header(line) && line.empty())
            continue;
        encoded_graph graph = split_line(line);
        if (graph.mark == ';' && !can_change)
            graph.fault
                = "it changes an undirected graph that should precede it";
        if (graph.fault != nullptr)
            input.fail(std::string("this is not graph6, sparse6 or digraph6: ")
                + graph.fault
                + "; write it again, or name the right format with --format");
        if (graph.mark == ';')
            graph.vertices = vertices;

        const bool sparse = graph.mark == ':' || graph.mark == ';';
        graph_builder builder(input, options,
            sparse                  ? "sparse6"
                : graph.mark == '&' ? "digraph6"
                                    : "graph6");
        builder.number_vertices(graph.vertices, 0);
        if (sparse)
        {
            vertex_pairs listed = decode_sparse(graph.bytes, graph.vertices);
            edges = graph.mark == ';'
                ? symmetric_difference(std::move(edges), std::move(listed))
                : std::move(listed);
            for (const auto& [source, target] : edges)
                builder.add_edge(source, target, edge_kind::undirected);
        }
        else
        {
            decode_matrix(graph, builder);
            edges.clear();
            for (const edge_ends& edge : builder.graph().edges)
                edges.emplace_back(edge.source, edge.target);
        }
        vertices = graph.vertices;
        can_change = graph.mark != '&';
        consume(builder.finish());
    }
}

} // namespace girth_tool
