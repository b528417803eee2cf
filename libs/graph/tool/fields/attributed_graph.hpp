// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_ATTRIBUTED_GRAPH_HPP
#define BOOST_GRAPH_TOOL_ATTRIBUTED_GRAPH_HPP

#include "fields/length_choice.hpp"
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

    struct
    {
        bool only_numbers = true;
        label_table texts;
        std::vector< std::array< std::uint32_t, 2 > > uses; // edge, text
    } values; // in the graph that is being read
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
    explicit attributed_graph(const graph_file& file)
        : m_file(file)
    {
    }

    // A new key gets the name, or else its id for one.
    std::uint32_t find_key(std::string_view id, std::string_view name = {})
    {
        const std::uint32_t index = m_key_ids.insert(id);
        if (index == max_columns)
            throw past_limit(max_columns, "attributes");
        if (index == m_keys.size())
            m_keys.emplace_back().name = name.empty() ? id : name;
        return index;
    }

    attribute_key& key(std::uint32_t index) { return m_keys[index]; }

    // Labels stand for the ids if every vertex has one of its own. False if the
    // id was listed before.
    bool add_vertex(
        std::string_view id, std::size_t line, std::string_view label = {})
    {
        const std::uint32_t index = find_id(id, line);
        if (m_listed[index])
            return false;
        m_listed[index] = true;
        m_input.record_progress();
        if (!label.empty() && label.size() <= max_label_bytes
            && m_labels.insert(label) == m_labelled.size())
            m_labelled.push_back(index);
        return true;
    }

    void add_edge(std::string_view source, std::string_view target,
        edge_kind kind, std::size_t line)
    {
        if (m_edges.size() == max_edges)
            throw past_limit(max_edges, "edges", line);
        m_edges.push_back(
            { { find_id(source, line), find_id(target, line) }, kind, line });
        m_input.record_progress();
    }

    std::uint32_t edge_count() const { return std::uint32_t(m_edges.size()); }

    // The edge may be the next one to be added. An empty value is none. A flag
    // called "directed" or "undirected" gives this edge its own kind.
    void set_value(
        std::uint32_t edge, std::uint32_t key, std::string_view value)
    {
        if (value.empty())
            return;
        if (const std::string& name = m_keys[key].name;
            is_among(name, "directed is_directed undirected") && to_flag(value)
            && name != m_options.marks)
        {
            m_own_kinds.resize(
                std::max< std::size_t >(m_own_kinds.size(), edge + 1));
            m_own_kinds[edge] = to_flag(value) == (name != "undirected")
                ? edge_kind::arc
                : edge_kind::undirected;
            return;
        }
        auto& values = m_keys[key].values;
        // The first value shows that the key is in use.
        if (m_options.unweighted && m_options.marks.empty()
            && !values.uses.empty())
            return;
        values.only_numbers = values.only_numbers && is_number(value);
        // Drawings and descriptions are long, and are no lengths or marks.
        constexpr std::size_t longest_word = 80;
        std::string cut;
        if (value.size() > longest_word && !is_number(value))
            value = cut = shortened(value, longest_word);
        values.uses.push_back({ edge, values.texts.insert(value) });
    }

    // Of the vertices and the edges' ends so far.
    const label_table& ids() const { return m_ids; }

    // Lists the ends that finish() would refuse as unknown.
    void adopt_unlisted_ends(bool with_note = true)
    {
        const auto first = std::find(m_listed.begin(), m_listed.end(), false);
        if (first != m_listed.end() && with_note)
            note(quote(m_ids[std::uint32_t(first - m_listed.begin())])
                + " is an edge's end but no listed node; such ends were read "
                  "as vertices");
        m_listed.assign(m_listed.size(), true);
    }

    void note(std::string text) { m_notes.push_back(std::move(text)); }

    // `kind` replaces those that add_edge() was given. Only the keys stay, for
    // the next graph of the file.
    input_graph finish(const char* format, std::optional< edge_kind > kind = {})
    {
        graph_builder builder(m_file, format);
        builder.graph().notes = std::move(m_notes);
        const auto codes = name_vertices(builder);
        m_own_kinds.resize(m_edges.size());
        edge_texts lengths;
        edge_texts marks;
        if (!m_edges.empty())
            choose_values(builder.graph(), lengths, marks);
        if (const auto unmarked = occurrences(marks, std::string_view()))
            builder.note("the mark was taken as 0 on "
                + count_of(unmarked, "edge") + " with none");
        for (std::size_t i = 0; i < m_edges.size(); ++i)
        {
            const auto& [ends, listed_kind, line] = m_edges[i];
            for (const std::uint32_t end : { ends.source, ends.target })
                if (!m_listed[end])
                    throw input_error("the edge's end " + quote(m_ids[end])
                            + " is no node of this graph; add the node or "
                              "correct the edge",
                        line);
            try
            {
                builder.add_edge(codes[ends.source], codes[ends.target],
                    m_own_kinds[i].value_or(kind.value_or(listed_kind)),
                    lengths.empty() ? std::string_view() : lengths[i]);
                if (!marks.empty())
                    builder.add_mark(marks[i].empty() ? "0" : marks[i]);
            }
            catch (const input_error& error)
            {
                throw input_error(
                    "on " + describe_edge(i) + ", " + error.what(), line);
            }
        }
        for (attribute_key& key : m_keys)
            key.values = {};
        static_cast< listed_graph& >(*this) = {};
        return builder.finish();
    }

protected:
    const graph_file& m_file;
    text_input& m_input = m_file.input;

private:
    using edge_texts = std::vector< std::string_view >;

    std::uint32_t find_id(std::string_view id, std::size_t line)
    {
        if (id.size() > max_label_bytes)
            throw past_limit(max_label_bytes, "bytes in an id", line);
        if (m_ids.size() == max_vertices)
            throw past_limit(max_vertices, "vertices", line);
        if (!is_ascii(id) && !m_ids.find(id))
        {
            const std::string_view first
                = m_accented.first(compose_accents(std::string(id)), id);
            const char* const merged = "ids that differ only in how an accent "
                                       "is encoded were read as one";
            if (first != id && !any_of_equal(m_notes, merged))
                note(merged);
            id = first;
        }
        const std::uint32_t index = m_ids.insert(id);
        m_listed.resize(m_ids.size());
        return index;
    }

    std::vector< std::uint32_t > name_vertices(graph_builder& builder) const
    {
        const bool labelled = m_labels.size() == m_ids.size();
        if (!labelled && m_labels.size() > 0)
            builder.note("vertices are named by their ids, since some labels "
                         "are missing or repeated");
        std::vector< std::uint32_t > codes(m_ids.size());
        for (std::uint32_t i = 0; i < m_ids.size(); ++i)
            codes[labelled ? m_labelled[i] : i]
                = builder.listed_vertex(labelled ? m_labels[i] : m_ids[i]);
        return codes;
    }

    void choose_values(
        input_graph& graph, edge_texts& lengths, edge_texts& marks) const
    {
        label_table names;
        edge_fields fields;
        for (std::uint32_t index = 0; index < m_keys.size(); ++index)
        {
            const attribute_key& key = m_keys[index];
            if (!key.fallback && key.values.uses.empty())
                continue;
            const bool numeric = key.numeric_type
                || (!key.boolean_type && key.values.only_numbers
                    && (!key.fallback || is_number(*key.fallback)));
            const std::uint32_t field = names.insert(key.name);
            if (field == fields.size())
                fields.push_back({ key.name, numeric });
            else if (key.numeric_type)
                fields[field].numeric = true;
        }
        const auto name_for = [&](const std::string& wanted)
        {
            const auto key = m_key_ids.find(wanted);
            return key && !wanted.empty() && !find_field(fields, wanted)
                ? m_keys[*key].name
                : wanted;
        };
        read_options options = m_options;
        options.weight = name_for(options.weight);
        options.marks = name_for(options.marks);
        const auto [length, mark] = choose_fields(fields, options, graph.notes);
        if (mark)
            marks
                = values_named(fields[*mark].name, m_options.marks, "--marks");
        if (length)
        {
            lengths = values_named(
                fields[*length].name, m_options.weight, "--weight");
            graph.length_source = fields[*length].describe();
        }
    }

    static bool is_same_value(std::string_view a, std::string_view b)
    {
        decimal x;
        decimal y;
        const number_kind kind = parse_decimal(a, x);
        return a == b
            || (kind <= number_kind::negative && parse_decimal(b, y) == kind
                && x == y);
    }

    // Keys of one name are one attribute while they agree. If they do not, `id`
    // must single one out.
    edge_texts values_named(const std::string& name, const std::string& id,
        const std::string& option, std::string_view only = {}) const
    {
        std::vector< const attribute_key* > keys;
        text_list ids;
        bool counts_one = false;
        for (std::uint32_t key = 0; key < m_keys.size(); ++key)
            if (m_keys[key].name == name
                && (only.empty() || m_key_ids[key] == only))
            {
                keys.push_back(&m_keys[key]);
                ids.emplace_back(m_key_ids[key]);
                counts_one |= m_keys[key].one_if_absent && option == "--weight";
            }
        edge_texts texts(m_edges.size());
        std::size_t clash = npos;
        const auto set = [&](std::size_t edge, std::string_view text)
        {
            if (!texts[edge].empty() && !is_same_value(texts[edge], text))
                clash = std::min(clash, edge);
            texts[edge] = text;
        };
        for (const attribute_key* key : keys)
            for (const auto& [edge, text] : key->values.uses)
                set(edge, key->values.texts[text]);
        for (std::size_t edge = 0; edge < texts.size(); ++edge)
            if (texts[edge].empty())
            {
                for (const attribute_key* key : keys)
                    if (key->fallback)
                        set(edge, *key->fallback);
                if (texts[edge].empty() && counts_one)
                    texts[edge] = "1";
            }
        if (clash == npos)
            return texts;
        if (keys.size() > 1 && any_of_equal(ids, id))
            return values_named(name, id, option, id);
        const std::string advice = keys.size() > 1
            ? "choose one of the keys " + quote_all(ids) + " with " + option
            : "keep one, or count edges with --unweighted";
        throw input_error(describe_edge(clash) + " has several values of "
                + quote(name) + "; " + advice,
            m_edges[clash].line);
    }

    std::string describe_edge(std::size_t edge) const
    {
        return "the edge from " + quote(m_ids[m_edges[edge].ends.source])
            + " to " + quote(m_ids[m_edges[edge].ends.target]);
    }

    const read_options& m_options = m_file.options;
    label_table m_key_ids;
    std::vector< attribute_key > m_keys;
};

} // namespace girth_tool

#endif
