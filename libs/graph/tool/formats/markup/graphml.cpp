// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// GraphML, streamed through Expat. Nested graphs are flattened.

#include "fields/attributed_graph.hpp"
#include "formats/markup/xml_reader.hpp"
#include "formats/readers.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>

namespace girth_tool
{

namespace
{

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

class graphml_reader : xml_reader
{
public:
    graphml_reader(text_input& input, const read_options& options,
        const graph_consumer& consume)
        : xml_reader(input)
        , m_graph(input, options, "GraphML")
        , m_consume(consume)
    {
    }

    void read()
    {
        parse();
        if (!m_has_graph)
            fail("the GraphML has no <graph>; export the graph again");
    }

private:
    struct open_edge
    {
        std::uint32_t index;
        bool labelled; // in yEd
    };

    void open(const xml_element& element) override
    {
        const bool foreign = !element.space.empty()
            && element.space.find("graphml.graphdrawing.org") == npos;
        std::string_view name = foreign ? "" : element.name;
        if (m_open.empty() && name != "graphml")
            fail("this XML is not GraphML; export the graph as GraphML, as "
                 "GEXF or as an edge list");
        const std::string_view parent
            = m_open.empty() ? std::string_view("document") : m_open.back();
        if (is_one_of(parent, { "", "data", "default", "label" }))
            name = ""; // an application's own markup

        if (element.name == "EdgeLabel"
            && ends_with(element.space, "yworks.com/xml/graphml")
            && !m_edges.empty() && !m_edges.back().labelled)
        {
            // What a person typed on the edge in yEd, inside its drawing.
            start_value(m_graph.find_key("label"));
            name = "label";
        }
        else if (name == "key")
            open_key(element);
        else if (name == "default" && parent == "key")
            start_value(m_last_key);
        else if (name == "graph")
            m_directed.push_back(
                to_lower(element["edgedefault"]) != "undirected");
        else if (is_one_of(name, { "node", "edge" }) && parent != "graph")
            fail("<" + std::string(name)
                + "> must be directly inside a <graph>");
        else if (name == "node")
            m_graph.add_vertex(required(element, "id"), line());
        else if (name == "edge")
            add_edge(element);
        else if (name == "data" && parent == "edge")
            start_value(
                m_graph.find_key(element["key"])); // Gephi may not declare it
        else if (name == "hyperedge" || name == "locator")
            fail("<" + std::string(name)
                + "> is not supported; export the graph with plain edges, in "
                  "one file");
        else if (name == "label")
            name = "";
        m_open.emplace_back(name);
    }

    void close() override
    {
        const std::string name = std::move(m_open.back());
        m_open.pop_back();
        if (m_key && is_one_of(name, { "default", "data", "label" }))
            finish_value(*m_key, name);
        else if (name == "edge")
            m_edges.pop_back();
        else if (name == "graph")
        {
            m_directed.pop_back();
            m_has_graph = true;
            if (m_directed.empty())
                m_consume(m_graph.finish());
        }
    }

    void characters(std::string_view text) override
    {
        if (m_key && !m_open.back().empty() && m_value.size() < max_label_bytes)
            m_value += text;
    }

    void open_key(const xml_element& element)
    {
        m_last_key.reset();
        if (!is_one_of(element["for"], { "edge", "all", "" }))
            return;
        m_last_key = m_graph.find_key(element["id"]);
        attribute_key& key = m_graph.key(*m_last_key);
        if (!element["attr.name"].empty())
            key.name = element["attr.name"];
        key.numeric_type = is_one_of(
            element["attr.type"], { "int", "long", "float", "double" });
        key.boolean_type = element["attr.type"] == "boolean";
    }

    void add_edge(const xml_element& element)
    {
        const bool directed
            = to_flag(element["directed"]).value_or(m_directed.back());
        m_edges.push_back({ m_graph.edge_count(), false });
        const std::string_view source = required(element, "source");
        m_graph.add_edge(source, required(element, "target"),
            directed ? edge_kind::arc : edge_kind::undirected, line());
    }

    void start_value(std::optional< std::uint32_t > key)
    {
        m_key = key;
        m_value.clear();
    }

    void finish_value(std::uint32_t key, const std::string& element)
    {
        const std::string value
            = in_decimal(std::string(without_layout(m_value)));
        m_key.reset();
        if (value.empty())
            return;
        if (element == "default")
            m_graph.key(key).fallback = value;
        else if (!m_edges.empty())
        {
            m_graph.set_value(m_edges.back().index, key, value);
            m_edges.back().labelled
                = m_edges.back().labelled || element == "label";
        }
    }

    attributed_graph m_graph;
    const graph_consumer& m_consume;
    bool m_has_graph = false;

    std::vector< std::string > m_open; // elements; foreign ones have no name
    std::vector< bool > m_directed; // of each open graph
    std::vector< open_edge > m_edges;

    std::optional< std::uint32_t > m_last_key;
    std::optional< std::uint32_t > m_key; // whose value is being read
    std::string m_value;
};

} // namespace

bool looks_like_graphml(std::string_view head)
{
    head.remove_prefix(std::min(head.size(), head.find_first_not_of(" \t\n")));
    for (const char* start :
        { "<?xml", "<graphml", "<!--", "<!DOCTYPE", "<html" })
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
