// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// GraphML, streamed through Expat. Nested graphs are flattened.

#include "fields/length_choice.hpp"
#include "formats/readers.hpp"
#include "graph/graph_builder.hpp"
#include "support/input_error.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <map>
#include <memory>

#include <expat.h>

namespace girth_tool
{

namespace
{

// Expat writes a name as "NAMESPACE NAME". A foreign element gets no name.
std::string_view graphml_name(std::string_view name)
{
    const std::size_t space = name.rfind(' ');
    if (space == npos)
        return name;
    return name.find("graphml.graphdrawing.org") == npos
        ? ""
        : name.substr(space + 1);
}

std::string_view attribute(const char** attributes, std::string_view name)
{
    for (; *attributes != nullptr; attributes += 2)
        if (name == attributes[0])
            return attributes[1];
    return {};
}

std::string without_layout(std::string_view text)
{
    const std::size_t first = text.find_first_not_of(" \t\n");
    return first == npos ? ""
                         : std::string(text.substr(first,
                             text.find_last_not_of(" \t\n") + 1 - first));
}

// graph-tool writes a double in hexadecimal: 0x1.8p+1 is 3.
std::string in_decimal(const std::string& value)
{
    if ((!starts_with(value, "0x") && !starts_with(value, "-0x"))
        || value.find('p') == npos)
        return value;
    char* end = nullptr;
    const double number = std::strtod(value.c_str(), &end);
    if (*end != '\0' || std::isinf(number))
        return value;
    char text[32];
    for (const int digits : { 15, 16, 17 })
    {
        std::snprintf(text, sizeof text, "%.*g", digits, number);
        if (std::strtod(text, nullptr) == number)
            break;
    }
    return text;
}

// Which keys the edges use, and whether the values are numbers, is known only
// at the end of a graph. So each field keeps its values until then.
struct field_values
{
    std::string name;
    std::optional< std::string > fallback;
    bool numeric_type = false;
    bool only_numbers = true;
    label_table distinct;
    std::vector< std::pair< std::uint32_t, std::uint32_t > >
        values; // edge, text
};

struct listed_edge
{
    edge_ends ends;
    edge_kind kind;
    std::size_t line;
};

class graphml_reader
{
public:
    graphml_reader(text_input& input, const read_options& options,
        const graph_consumer& consume)
        : m_input(input)
        , m_options(options)
        , m_consume(consume)
    {
        if (!m_parser)
            throw std::bad_alloc();
        XML_SetUserData(m_parser.get(), this);
        XML_SetElementHandler(m_parser.get(),
            guarded< &graphml_reader::open, const char*, const char** >,
            guarded< &graphml_reader::close, const char* >);
        XML_SetCharacterDataHandler(m_parser.get(),
            guarded< &graphml_reader::characters, const char*, int >);
        XML_SetStartDoctypeDeclHandler(m_parser.get(),
            guarded< &graphml_reader::doctype, const char*, const char*,
                const char*, int >);
    }

    void read()
    {
        // Expat scans an unfinished tag again with each block.
        constexpr std::size_t block_bytes = 1 << 22;
        for (bool last = false; !last;)
        {
            m_input.peek(block_bytes);
            const std::string_view block = m_input.next_block(block_bytes);
            last = block.empty();
            const XML_Status status = XML_Parse(
                m_parser.get(), block.data(), int(block.size()), int(last));
            if (m_failure)
                std::rethrow_exception(m_failure);
            if (status != XML_STATUS_OK)
                fail(std::string("bad XML: ")
                    + XML_ErrorString(XML_GetErrorCode(m_parser.get()))
                    + (last ? "; the file may be truncated"
                            : "; correct it, or export the graph again"));
            m_bytes_since_tag += block.size();
            if (m_bytes_since_tag > max_line_bytes / 4)
                fail("a tag or text is longer than the limit of "
                    + std::to_string(max_line_bytes >> 22) + " MiB");
        }
        if (m_graphs == 0)
            fail("the GraphML has no <graph>; export the graph again");
    }

private:
    // An exception must not unwind through C.
    template < auto Handler, class... Arguments >
    static void guarded(void* self, Arguments... arguments)
    {
        auto& reader = *static_cast< graphml_reader* >(self);
        try
        {
            if (!reader.m_failure)
                (reader.*Handler)(arguments...);
        }
        catch (...)
        {
            reader.m_failure = std::current_exception();
            XML_StopParser(reader.m_parser.get(), XML_FALSE);
        }
    }

    std::size_t line() const
    {
        return XML_GetCurrentLineNumber(m_parser.get());
    }
    [[noreturn]] void fail(const std::string& cause) const
    {
        throw input_error(cause, line());
    }

    void doctype(const char*, const char*, const char*, int has_declarations)
    {
        if (has_declarations != 0)
            fail("declarations in a DOCTYPE are not supported; expand them "
                 "with xmllint --noent --dropdtd");
    }

    void open(const char* full_name, const char** attributes)
    {
        m_bytes_since_tag = 0;
        std::string_view name = graphml_name(full_name);
        if (m_open.empty() && name != "graphml")
            fail("this XML is not GraphML; export the graph as GraphML or as "
                 "an edge list");
        if (m_open.size() == max_nesting)
            fail("elements nest deeper than the limit of "
                + std::to_string(max_nesting));
        const std::string_view parent
            = m_open.empty() ? std::string_view("document") : m_open.back();
        if (is_one_of(parent, { "", "data", "default" }))
            name = ""; // an application's own markup

        if (m_field && !m_open_edges.empty()
            && ends_with(full_name, "yworks.com/xml/graphml EdgeLabel"))
        {
            // What a person typed on the edge in yEd, inside its drawing.
            open_data("label");
            name = "data";
        }
        else if (name == "key")
            open_key(attributes);
        else if (name == "default" && parent == "key")
            start_value(m_last_key);
        else if (name == "graph")
            open_graph(attributes);
        else if (is_one_of(name, { "node", "edge" }) && parent != "graph")
            fail("<" + std::string(name)
                + "> must be directly inside a <graph>");
        else if (name == "node")
            m_listed[vertex(attributes, "id")] = true;
        else if (name == "edge")
            open_edge(attributes);
        else if (name == "data" && parent == "edge")
            open_data(attribute(attributes, "key"));
        else if (name == "hyperedge" || name == "locator")
            fail("<" + std::string(name)
                + "> is not supported; export the graph with plain edges, in "
                  "one file");
        m_open.emplace_back(name);
    }

    void close(const char*)
    {
        const std::string name = std::move(m_open.back());
        m_open.pop_back();
        if (m_field && (name == "default" || name == "data"))
            finish_value(m_fields[*m_field], name == "default");
        else if (name == "edge")
            m_open_edges.pop_back();
        else if (name == "graph")
        {
            m_directed.pop_back();
            if (m_directed.empty())
                finish_graph();
        }
    }

    void characters(const char* text, int size)
    {
        if (m_field && !m_open.back().empty()
            && m_value.size() < max_label_bytes)
            m_value.append(text, std::size_t(size));
    }

    // NetworkX writes a key for each type that an attribute's values have, so
    // keys of one name share a field.
    void open_key(const char** attributes)
    {
        m_last_key.reset();
        if (!is_one_of(attribute(attributes, "for"), { "edge", "all", "" }))
            return;
        const std::string id(attribute(attributes, "id"));
        const std::string_view name = attribute(attributes, "attr.name");
        const std::string_view type = attribute(attributes, "attr.type");
        m_last_key = m_field_names.insert(name.empty() ? id : name);
        m_fields.resize(m_field_names.size());
        field_values& field = m_fields[*m_last_key];
        field.name = m_field_names[*m_last_key];
        field.numeric_type = field.numeric_type
            || is_one_of(type, { "int", "long", "float", "double" });
        field.only_numbers = field.only_numbers && type != "boolean";
        m_keys[id] = *m_last_key;
    }

    void open_graph(const char** attributes)
    {
        if (m_directed.empty())
            m_builder.emplace(m_input, "GraphML");
        m_directed.push_back(
            to_lower(attribute(attributes, "edgedefault")) != "undirected");
    }

    std::uint32_t vertex(const char** attributes, const char* name)
    {
        const std::string_view id = attribute(attributes, name);
        if (id.empty())
            fail(std::string("the attribute \"") + name
                + "\" is missing; add it");
        if (id.size() > max_label_bytes)
            fail("an id is longer than the limit of "
                + count_of(max_label_bytes, "byte"));
        const std::uint32_t index = m_ids.insert(id);
        m_listed.resize(m_ids.size());
        return index;
    }

    void open_edge(const char** attributes)
    {
        const std::string said = to_lower(attribute(attributes, "directed"));
        const bool directed
            = said.empty() ? m_directed.back() : said == "true" || said == "1";
        if (m_edges.size() == max_edges)
            fail("more than the limit of " + count_of(max_edges, "edge"));
        m_open_edges.push_back(std::uint32_t(m_edges.size()));
        m_edges.push_back(
            { { vertex(attributes, "source"), vertex(attributes, "target") },
                directed ? edge_kind::arc : edge_kind::undirected, line() });
    }

    void open_data(std::string_view key)
    {
        if (m_options.unweighted)
            return;
        // Gephi has used keys that it does not declare.
        if (m_keys.find(key) == m_keys.end())
        {
            const std::string id(key);
            const char* attributes[] = { "id", id.c_str(), nullptr };
            open_key(attributes);
        }
        start_value(m_keys.find(key)->second);
    }

    void start_value(std::optional< std::uint32_t > field)
    {
        m_field = field;
        m_value.clear();
    }

    void finish_value(field_values& field, bool is_default)
    {
        const std::string value = in_decimal(without_layout(m_value));
        m_field.reset();
        if (value.empty())
            return;
        field.only_numbers = field.only_numbers && is_number(value);
        if (is_default)
            field.fallback = value;
        else
            field.values.emplace_back(
                m_open_edges.back(), field.distinct.insert(value));
    }

    const field_values* choose_lengths()
    {
        std::vector< edge_field > used;
        for (const field_values& field : m_fields)
            if (field.fallback || !field.values.empty())
                used.push_back(
                    { field.name, field.numeric_type || field.only_numbers });
        read_options options = m_options;
        const auto key = m_keys.find(options.weight);
        if (key != m_keys.end() && !find_field(used, options.weight))
            options.weight = m_fields[key->second].name;
        const auto chosen = m_edges.empty()
            ? std::nullopt
            : choose_length_field(used, options, m_builder->graph().notes);
        return chosen ? &m_fields[m_field_names.insert(used[*chosen].name)]
                      : nullptr;
    }

    void finish_graph()
    {
        std::vector< std::uint32_t > codes;
        for (std::uint32_t index = 0; index < m_ids.size(); ++index)
            codes.push_back(m_builder->listed_vertex(m_ids[index]));
        std::vector< std::string_view > lengths;
        if (const field_values* field = choose_lengths())
        {
            m_builder->graph().length_source
                = "the attribute " + quote(field->name);
            lengths.assign(m_edges.size(),
                field->fallback ? std::string_view(*field->fallback) : "");
            for (const auto& [edge, text] : field->values)
                lengths[edge] = field->distinct[text];
        }
        for (std::size_t i = 0; i < m_edges.size(); ++i)
        {
            const auto& [ends, kind, at] = m_edges[i];
            for (const std::uint32_t end : { ends.source, ends.target })
                if (!m_listed[end])
                    throw input_error("the edge's end " + quote(m_ids[end])
                            + " is no <node> of this graph; add the node or "
                              "correct the edge",
                        at);
            try
            {
                if (lengths.empty())
                    m_builder->add_edge(
                        codes[ends.source], codes[ends.target], kind);
                else
                    m_builder->add_edge(codes[ends.source], codes[ends.target],
                        kind, lengths[i]);
            }
            catch (const input_error& error)
            {
                throw input_error(error.what(), at);
            }
        }
        m_edges = {};
        m_ids = {};
        m_listed = {};
        for (field_values& field : m_fields)
        {
            field.values = {};
            field.distinct = {};
        }
        ++m_graphs;
        m_consume(m_builder->finish());
    }

    text_input& m_input;
    const read_options& m_options;
    const graph_consumer& m_consume;
    std::unique_ptr< XML_ParserStruct, decltype(&XML_ParserFree) > m_parser {
        XML_ParserCreateNS("UTF-8", ' '), XML_ParserFree
    };
    std::exception_ptr m_failure;
    std::size_t m_bytes_since_tag = 0;
    std::size_t m_graphs = 0;

    std::vector< std::string > m_open; // elements
    std::vector< bool > m_directed; // of each open graph
    std::vector< std::uint32_t > m_open_edges;

    std::map< std::string, std::uint32_t, std::less<> > m_keys;
    label_table m_field_names;
    std::vector< field_values > m_fields;
    std::optional< std::uint32_t > m_last_key;
    std::optional< std::uint32_t > m_field; // whose value is being read
    std::string m_value;

    std::optional< graph_builder > m_builder;
    label_table m_ids;
    std::vector< bool > m_listed;
    std::vector< listed_edge > m_edges;
};

} // namespace

bool looks_like_graphml(std::string_view head)
{
    head.remove_prefix(std::min(head.size(), head.find_first_not_of(" \t\n")));
    for (const char* start :
        { "<?xml", "<graphml", "<!--", "<!DOCTYPE", "<gexf", "<html" })
        if (starts_with(head, start))
            return true;
    return false;
}

void read_graphml(text_input& input, const read_options& options,
    const graph_consumer& consume)
{
    graphml_reader(input, options, consume).read();
}

} // namespace girth_tool
