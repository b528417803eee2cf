// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "fields/attributed_graph.hpp"

#include "fields/length_choice.hpp"

namespace girth_tool
{

namespace
{

bool is_same_value(std::string_view a, std::string_view b)
{
    decimal x;
    decimal y;
    const number_kind kind = parse_decimal(a, x);
    return a == b
        || (kind <= number_kind::negative && parse_decimal(b, y) == kind
            && x == y);
}

} // namespace

std::uint32_t attributed_graph::find_key(
    std::string_view id, std::string_view name)
{
    const std::uint32_t index = m_key_ids.insert(id);
    if (index == max_columns)
        throw past_limit(max_columns, "attributes");
    if (index == m_keys.size())
    {
        m_keys.emplace_back().name = name.empty() ? id : name;
        m_values.emplace_back();
    }
    return index;
}

std::uint32_t attributed_graph::find_id(std::string_view id, std::size_t line)
{
    if (id.size() > max_label_bytes)
        throw past_limit(max_label_bytes, "bytes in an id", line);
    if (m_ids.size() == max_vertices)
        throw past_limit(max_vertices, "vertices", line);
    if (!is_ascii(id) && !m_ids.find(id))
    {
        const std::string_view first
            = m_accented.first(compose_accents(std::string(id)), id);
        const char* const merged = "ids that differ only in how an accent is "
                                   "encoded were read as one";
        if (first != id && !any_of_equal(m_notes, merged))
            note(merged);
        id = first;
    }
    const std::uint32_t index = m_ids.insert(id);
    m_listed.resize(m_ids.size());
    return index;
}

bool attributed_graph::add_vertex(
    std::string_view id, std::size_t line, std::string_view label)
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

void attributed_graph::add_edge(std::string_view source,
    std::string_view target, edge_kind kind, std::size_t line)
{
    if (m_edges.size() == max_edges)
        throw past_limit(max_edges, "edges", line);
    m_edges.push_back(
        { { find_id(source, line), find_id(target, line) }, kind, line });
    m_input.record_progress();
}

void attributed_graph::set_value(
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
    key_values& values = m_values[key];
    // The first value shows that the key is in use.
    if (m_options.unweighted && m_options.marks.empty() && !values.uses.empty())
        return;
    values.only_numbers = values.only_numbers && is_number(value);
    // Drawings and descriptions are long, and are neither lengths nor marks.
    constexpr std::size_t longest_word = 80;
    std::string cut;
    if (value.size() > longest_word && !is_number(value))
        value = cut = shortened(value, longest_word);
    values.uses.push_back({ edge, values.texts.insert(value) });
}

void attributed_graph::adopt_unlisted_ends(bool with_note)
{
    const auto first = std::find(m_listed.begin(), m_listed.end(), false);
    if (first != m_listed.end() && with_note)
        note(quote(m_ids[std::uint32_t(first - m_listed.begin())])
            + " is an edge's end but no listed node; such ends were read as "
              "vertices");
    m_listed.assign(m_listed.size(), true);
}

std::vector< std::uint32_t > attributed_graph::name_vertices(
    graph_builder& builder) const
{
    const bool labelled = m_labels.size() == m_ids.size();
    if (!labelled && m_labels.size() > 0)
        builder.note("vertices are named by their ids, since some labels are "
                     "missing or repeated");
    std::vector< std::uint32_t > codes(m_ids.size());
    for (std::uint32_t i = 0; i < m_ids.size(); ++i)
        codes[labelled ? m_labelled[i] : i]
            = builder.listed_vertex(labelled ? m_labels[i] : m_ids[i]);
    return codes;
}

std::string attributed_graph::describe_edge(std::size_t edge) const
{
    return "the edge from " + quote(m_ids[m_edges[edge].ends.source]) + " to "
        + quote(m_ids[m_edges[edge].ends.target]);
}

// Keys of one name are one attribute while they agree. If they do not, `id`
// must single one out.
attributed_graph::edge_texts attributed_graph::values_named(
    const std::string& name, const std::string& id, const std::string& option,
    std::string_view only) const
{
    std::vector< std::uint32_t > keys;
    text_list ids;
    for (std::uint32_t key = 0; key < m_keys.size(); ++key)
        if (m_keys[key].name == name
            && (only.empty() || m_key_ids[key] == only))
        {
            keys.push_back(key);
            ids.emplace_back(m_key_ids[key]);
        }
    edge_texts texts(m_edges.size());
    std::size_t clash = npos;
    const auto set = [&](std::size_t edge, std::string_view text)
    {
        if (!texts[edge].empty() && !is_same_value(texts[edge], text))
            clash = std::min(clash, edge);
        texts[edge] = text;
    };
    for (const std::uint32_t key : keys)
        for (const auto& [edge, text] : m_values[key].uses)
            set(edge, m_values[key].texts[text]);
    const bool counts_one = option == "--weight"
        && any_of(
            keys, [&](std::uint32_t key) { return m_keys[key].one_if_absent; });
    for (std::size_t edge = 0; edge < texts.size(); ++edge)
        if (texts[edge].empty())
        {
            for (const std::uint32_t key : keys)
                if (m_keys[key].fallback)
                    set(edge, *m_keys[key].fallback);
            texts[edge] = texts[edge].empty() && counts_one ? "1" : texts[edge];
        }
    if (clash != npos && keys.size() > 1 && any_of_equal(ids, id))
        return values_named(name, id, option, id);
    if (clash != npos)
        throw input_error(describe_edge(clash) + " has several values of "
                + quote(name)
                + (keys.size() > 1
                        ? "; choose one of the keys " + quote_all(ids)
                            + " with " + option
                        : "; keep one, or count edges with --unweighted"),
            m_edges[clash].line);
    return texts;
}

void attributed_graph::choose_values(
    input_graph& graph, edge_texts& lengths, edge_texts& marks) const
{
    label_table names;
    edge_fields fields;
    for (std::uint32_t index = 0; index < m_keys.size(); ++index)
    {
        const attribute_key& key = m_keys[index];
        if (!key.fallback && m_values[index].uses.empty())
            continue;
        const bool numeric = key.numeric_type
            || (!key.boolean_type && m_values[index].only_numbers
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
        marks = values_named(fields[*mark].name, m_options.marks, "--marks");
    if (length)
    {
        lengths
            = values_named(fields[*length].name, m_options.weight, "--weight");
        graph.length_source = fields[*length].describe();
    }
}

input_graph attributed_graph::finish(
    const char* format, std::optional< edge_kind > kind)
{
    graph_builder builder(m_input, m_options, format);
    builder.graph().notes = std::move(m_notes);
    const auto codes = name_vertices(builder);
    m_own_kinds.resize(m_edges.size());
    edge_texts lengths;
    edge_texts marks;
    if (!m_edges.empty())
        choose_values(builder.graph(), lengths, marks);
    if (const auto unmarked = occurrences(marks, std::string_view()))
        builder.note("the mark was taken as 0 on " + count_of(unmarked, "edge")
            + " with none");
    for (std::size_t i = 0; i < m_edges.size(); ++i)
    {
        const auto& [ends, listed_kind, line] = m_edges[i];
        for (const std::uint32_t end : { ends.source, ends.target })
            if (!m_listed[end])
                throw input_error("the edge's end " + quote(m_ids[end])
                        + " is no node of this graph; add the node or correct "
                          "the edge",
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
    m_values.assign(m_keys.size(), {});
    static_cast< listed_graph& >(*this) = {};
    return builder.finish();
}

} // namespace girth_tool
