// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_ATTRIBUTED_GRAPH_HPP
#define BOOST_GRAPH_TOOL_ATTRIBUTED_GRAPH_HPP

#include "graph/graph_builder.hpp"

#include <array>

namespace girth_tool
{

// An attribute of the edges, as a file declares it. Several may share a name:
// NetworkX writes one for each type that the values have.
struct attribute_key
{
    std::string name;
    std::optional< std::string > fallback;
    bool one_if_absent = false; // by the format's own rules
    bool numeric_type = false;
    bool boolean_type = false;
};

// What a file lists for one graph.
struct listed_graph
{
    struct listed_edge
    {
        edge_ends ends;
        edge_kind kind;
        std::size_t line;
    };

    label_table m_ids;
    first_spellings m_accented;
    std::vector< bool > m_listed;
    label_table m_labels;
    std::vector< std::uint32_t > m_labelled; // the id of each label
    std::vector< listed_edge > m_edges;
    std::vector< std::optional< edge_kind > > m_own_kinds;
    text_list m_notes;
};

// For formats that list vertices by id and give edges named attributes. Which
// of those holds the lengths is known only at the end, so all wait here. A line
// of zero is unknown.
class attributed_graph : listed_graph
{
public:
    attributed_graph(text_input& input, const read_options& options)
        : m_input(input)
        , m_options(options)
    {
    }

    // A new key gets the name, or else its id for one.
    std::uint32_t find_key(std::string_view id, std::string_view name = {});
    attribute_key& key(std::uint32_t index) { return m_keys[index]; }

    // Labels stand for the ids if every vertex has one of its own. False if the
    // id was listed before.
    bool add_vertex(
        std::string_view id, std::size_t line, std::string_view label = {});
    void add_edge(std::string_view source, std::string_view target,
        edge_kind kind, std::size_t line);
    std::uint32_t edge_count() const { return std::uint32_t(m_edges.size()); }

    // The edge may be the next one to be added. An empty value is none. A flag
    // called "directed" or "undirected" gives this edge its own kind.
    void set_value(
        std::uint32_t edge, std::uint32_t key, std::string_view value);

    // Of the vertices and the edges' ends so far.
    const label_table& ids() const { return m_ids; }

    // Lists the ends that finish() would refuse as unknown.
    void adopt_unlisted_ends(bool with_note = true);
    void note(std::string text) { m_notes.push_back(std::move(text)); }

    // `kind` replaces those that add_edge() was given. Only the keys stay, for
    // the next graph of the file.
    input_graph finish(
        const char* format, std::optional< edge_kind > kind = {});

private:
    struct key_values
    {
        bool only_numbers = true;
        label_table texts;
        std::vector< std::array< std::uint32_t, 2 > > uses; // edge, text
    };

    using edge_texts = std::vector< std::string_view >;

    std::uint32_t find_id(std::string_view id, std::size_t line);
    std::vector< std::uint32_t > name_vertices(graph_builder& builder) const;
    void choose_values(
        input_graph& graph, edge_texts& lengths, edge_texts& marks) const;
    edge_texts values_named(const std::string& name, const std::string& id,
        const std::string& option, std::string_view only = {}) const;
    std::string describe_edge(std::size_t edge) const;

    text_input& m_input;
    const read_options& m_options;
    label_table m_key_ids;
    std::vector< attribute_key > m_keys;

    std::vector< key_values > m_values;
};

} // namespace girth_tool

#endif
