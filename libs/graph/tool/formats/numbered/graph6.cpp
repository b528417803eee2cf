// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// nauty's graph6, sparse6 and digraph6: one graph a line, six bits a byte.

#include "formats/readers.hpp"

#include <iterator>

namespace girth_tool
{

namespace
{

// A byte holds six bits, counted from '?'.
constexpr unsigned byte_bits = 6;
constexpr char zero_byte = '?';
constexpr std::uint64_t most_bits = 36; // in a number

using vertex_pairs = std::vector< edge_ends >;

struct bit_stream
{
    // No more than most_bits.
    std::uint64_t take(unsigned count)
    {
        for (; left < count; left += byte_bits)
            bits = bits << byte_bits | unsigned(*next++ - zero_byte);
        left -= count;
        return bits >> left & ((std::uint64_t(1) << count) - 1);
    }

    const char* next;
    std::uint64_t bits = 0;
    unsigned left = 0;
};

struct encoded_graph
{
    char mark = 0; // ':' sparse6, ';' its increment, '&' digraph6, else zero
    std::uint64_t vertices = 0;
    std::uint64_t bits = 0; // of a matrix
    std::string_view bytes;
    const char* fault = nullptr;
};

bool take_header(std::string_view& line)
{
    return take_prefix(line, ">>graph6<<") || take_prefix(line, ">>sparse6<<")
        || take_prefix(line, ">>digraph6<<");
}

encoded_graph split_line(std::string_view line)
{
    encoded_graph graph;
    if (contains(":;&", line[0]))
        graph.mark = take_front(line, 1)[0];
    graph.bytes = line;
    if (!all_of(line, [](char c) { return c >= zero_byte && c <= '~'; }))
        graph.fault = "it has a character outside ? to ~";
    if (graph.fault != nullptr || graph.mark == ';')
        return graph;

    const std::size_t tildes = !starts_with(line, "~") ? 0
        : starts_with(line, "~~")                      ? 2
                                                       : 1;
    const unsigned size_bytes = tildes == 0 ? 1 : 3 * unsigned(tildes);
    if (line.size() < tildes + size_bytes)
    {
        graph.fault = "it ends inside the number of vertices";
        return graph;
    }
    const std::uint64_t n
        = bit_stream { line.data() + tildes }.take(byte_bits * size_bytes);
    graph.vertices = n;
    graph.bytes = line.substr(tildes + size_bytes);
    graph.bits = graph.mark == '&' ? n * n : n * (n - 1) / 2;
    if (graph.mark != ':'
        && (n > max_vertices
            || graph.bytes.size() != (graph.bits + byte_bits - 1) / byte_bits))
        graph.fault = "its length does not fit its number of vertices";
    return graph;
}

void decode_matrix(const encoded_graph& graph, vertex_pairs& edges)
{
    edges.clear();
    bit_stream stream { graph.bytes.data() };
    const std::uint64_t growth = graph.mark == '&' ? 0 : 1; // of a row
    std::uint64_t width = growth == 0 ? graph.vertices : 0;
    std::uint64_t row_start = 0;
    std::uint32_t row = 0;
    for (std::uint64_t end = 0; end < graph.bits;)
    {
        const auto count = unsigned(std::min(graph.bits - end, most_bits));
        end += count;
        // Only the set bits cost time. The highest comes first.
        for (std::uint64_t bits = stream.take(count); bits != 0;)
        {
            const auto place = unsigned(63 ^ __builtin_clzll(bits));
            bits ^= std::uint64_t(1) << place;
            for (; end - place > row_start + width; ++row, width += growth)
                row_start += width;
            const edge_ends edge { row, unsigned(end - 1 - place - row_start) };
            edges.push_back(edge);
        }
    }
}

// An increment adds the edges that were not there, and removes those that were.
void decode_sparse(const encoded_graph& graph, vertex_pairs& edges)
{
    unsigned width = 0;
    while ((std::uint64_t(1) << width) < graph.vertices)
        ++width;
    vertex_pairs listed;
    bit_stream bits { graph.bytes.data() };
    std::uint64_t current = 0;
    for (auto left = byte_bits * graph.bytes.size() / (width + 1); left > 0;
         --left)
    {
        current += bits.take(1);
        const std::uint64_t other = bits.take(width);
        if (other > current)
            current = other;
        else if (current < graph.vertices) // past the last vertex is padding
            listed.push_back({ std::uint32_t(current), std::uint32_t(other) });
    }
    edges.swap(listed);
    if (graph.mark != ';')
        return;
    const auto before = [](edge_ends a, edge_ends b)
    { return pair_key(a.source, a.target) < pair_key(b.source, b.target); };
    std::sort(edges.begin(), edges.end(), before);
    std::sort(listed.begin(), listed.end(), before);
    vertex_pairs changed;
    std::set_symmetric_difference(edges.begin(), edges.end(), listed.begin(),
        listed.end(), std::back_inserter(changed), before);
    edges.swap(changed);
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
        && !contains_any(second, " \t,0123456789");
}

void read_graph6(const graph_file& file)
{
    using namespace std::string_view_literals;
    text_input& input = file.input;
    graph_builder(file, "graph6").check_weight_option(0);
    // A census has millions of tiny graphs, which share this memory.
    input_graph graph;
    vertex_pairs edges;
    std::optional< std::uint64_t > vertices; // if the last graph was undirected
    for (std::string_view line; input.next_content(line, "");)
    {
        if (take_header(line) && line.empty())
            continue;
        encoded_graph code = split_line(line);
        if (code.mark == ';' && !vertices)
            code.fault
                = "it changes an undirected graph that should precede it";
        if (code.fault != nullptr)
            input.reject(
                std::string("this is not graph6, sparse6 or digraph6: ")
                + code.fault);
        code.vertices = code.mark == ';' ? *vertices : code.vertices;
        if (code.vertices > max_vertices)
            throw past_limit(max_vertices, "vertices", input.line_number());

        const bool sparse = code.mark == ':' || code.mark == ';';
        const bool directed = code.mark == '&';
        (sparse ? decode_sparse : decode_matrix)(code, edges);
        vertices = directed ? std::nullopt : std::optional(code.vertices);
        // NOLINTNEXTLINE(bugprone-use-after-move): each part is set again
        graph.edges = edges;
        graph.kinds.resize(edges.size());
        // As bytes, they are set all at once.
        std::fill_n(reinterpret_cast< char* >(graph.kinds.data()), edges.size(),
            char(directed ? edge_kind::arc : edge_kind::undirected));
        graph.format = sparse ? "sparse6"sv
            : directed        ? "digraph6"sv
                              : "graph6"sv;
        graph.notes.clear();
        graph.names.declare({ 0, std::uint32_t(code.vertices) });
        // Only a matrix is long enough to vouch for its number of vertices.
        if (sparse)
            graph.names.assign_indices(graph.edges);
        else
            graph.names.index_all();
        input.record_progress();
        file.consume(std::move(graph));
    }
}

} // namespace girth_tool
