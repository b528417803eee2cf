// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_GRAPH_BUILDER_HPP
#define BOOST_GRAPH_TOOL_GRAPH_BUILDER_HPP

#include "graph/input_graph.hpp"
#include "graph/read_options.hpp"
#include "input/text_input.hpp"

namespace girth_tool
{

// What every reader does with the edges that it finds. Its errors name the
// line that `input` read last. A reader with state of its own derives from it.
class graph_builder
{
public:
    graph_builder(
        text_input& input, const read_options& options, std::string format);

    input_graph& graph() { return m_graph; }
    void note(std::string text) { m_graph.notes.push_back(std::move(text)); }

    // Checks a header's number of vertices, and declares them.
    void number_vertices(std::uint64_t count, std::uint32_t first = 1);
    void number_tanner_graph(std::uint64_t columns, std::uint64_t rows);

    std::uint32_t labelled_vertex(std::string_view label)
    {
        if (!m_waiting.empty())
            look_up_numbers();
        check_label(label);
        return m_graph.names.code_of(label);
    }

    // Keeps apart the labels of a bipartite list's two columns.
    static std::string on_side(std::size_t side, std::string_view label)
    {
        return (side == 0 ? "left:" : "right:") + std::string(label);
    }

    // For formats that list their vertices: it is kept even with no edge.
    std::uint32_t listed_vertex(std::string_view label)
    {
        check_label(label);
        return m_graph.names.code_of_text(label);
    }

    void add_edge(std::uint32_t source, std::uint32_t target, edge_kind kind)
    {
        if (m_graph.edges.size() == max_edges)
            refuse_size();
        const edge_ends ends { source, target }; // as a temporary it is slower
        m_graph.edges.push_back(ends);
        m_graph.kinds.push_back(kind);
        m_input.record_progress();
    }

    // Refuses a bad length, and leaves out an edge of infinite length. Ignores
    // the length if the graph has no length_source.
    void add_edge(std::uint32_t source, std::uint32_t target, edge_kind kind,
        std::string_view length)
    {
        if (!has_lengths())
            return add_edge(source, target, kind);
        const auto whole = length.size() <= decimal::low_digits
            ? to_unsigned(length)
            : std::nullopt;
        if (!whole)
            return add_decimal_edge({ source, target }, kind, length);
        add_edge(source, target, kind);
        m_graph.lengths.push_back({ *whole });
    }

    // For an edge of the file that is left out.
    void skip_edge() { m_graph.set_next_number(m_graph.next_number() + 1); }

    // For a second edge from the line that gave the last one.
    void repeat_number() { m_graph.set_next_number(m_graph.next_number() - 1); }

    // Marks the edge that was added last, unless that was left out.
    void add_mark(std::string_view mark);

    // For labels that are numbers. Large ones are looked up many at a time, so
    // that their cache misses overlap: until finish(), the
    // last edges have no ends.
    void add_numbered_edge(
        std::uint64_t source, std::uint64_t target, edge_kind kind)
    {
        constexpr std::size_t batch = 32;
        add_edge(std::uint32_t(source), std::uint32_t(target), kind);
        if (source <= max_vertices && target <= max_vertices)
            return;
        m_waiting.push_back({ source, target, m_graph.edges.size() - 1 });
        if (m_waiting.size() == batch)
            look_up_numbers();
    }

    input_graph finish();

protected:
    bool has_lengths() const { return !m_graph.length_source.empty(); }
    [[noreturn]] void refuse_size() const;

    text_input& m_input;
    const read_options& m_options;
    input_graph m_graph;

private:
    struct numbered_edge
    {
        std::uint64_t source;
        std::uint64_t target;
        std::size_t place;
    };

    void check_label(std::string_view label) const
    {
        if (label.size() > max_label_bytes
            || m_graph.names.texts().size() >= max_vertices)
            refuse_size();
    }

    void look_up_numbers();
    void add_decimal_edge(
        edge_ends ends, edge_kind kind, std::string_view length);
    std::vector< numbered_edge > m_waiting;
    std::uint64_t m_infinite_edges = 0;
};

} // namespace girth_tool

#endif
