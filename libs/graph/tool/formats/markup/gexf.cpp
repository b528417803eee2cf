// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Gephi's GEXF, 1.0 to 1.3. Hierarchies are flattened, and time is ignored.

#include "fields/attributed_graph.hpp"
#include "formats/markup/xml_reader.hpp"
#include "formats/readers.hpp"

namespace girth_tool
{

namespace
{

class gexf_reader : xml_reader
{
public:
    gexf_reader(text_input& input, const read_options& options,
        const graph_consumer& consume)
        : xml_reader(input)
        , m_graph(input, options, "GEXF")
        , m_consume(consume)
    {
        m_graph.key(m_weight).one_if_absent = true;
    }

    void read()
    {
        parse();
        if (!m_has_graph)
            fail("the GEXF has no <graph>; export the graph again");
    }

private:
    void open(const xml_element& element) override
    {
        if (m_open.empty() && element.name != "gexf")
            fail("this XML is not GEXF; leave out --format, or export the "
                 "graph again");
        const std::string_view parent
            = m_open.empty() ? std::string_view() : m_open.back();
        // An element counts only in its place, and is otherwise nameless.
        const auto is = [&](std::string_view name,
                            std::initializer_list< std::string_view > parents)
        { return element.name == name && is_one_of(parent, parents); };
        std::string_view name = element.name;
        if (is("graph", { "gexf" }))
            open_graph(element);
        else if (is("node", { "nodes", "graph" }))
            m_graph.add_vertex(required(element, "id"), line());
        else if (is("edge", { "edges", "graph" }))
            add_edge(element);
        else if (is("attribute", { "attributes" }))
            declare(element);
        else if (is("attvalue", { "attvalues", "edge" }))
            m_graph.set_value(m_graph.edge_count() - 1,
                find_key(element[element["for"].empty() ? "id" : "for"]),
                without_layout(element["value"]));
        else if (!m_open.empty() && !is("nodes", { "graph", "node" })
            && !is("edges", { "graph", "node" }) && !is("attvalues", { "edge" })
            && !is("default", { "attribute" })
            && !(is("attributes", { "graph" }) && element["class"] == "edge"))
            name = "";
        if (name.empty() && element.name == "edge")
            fail("<edge> must be inside the <edges> of a <graph>");
        m_open.emplace_back(name);
    }

    void close() override
    {
        if (m_open.back() == "default" && !without_layout(m_default).empty())
            m_graph.key(m_last_key).fallback = without_layout(m_default);
        else if (m_open.back() == "graph")
        {
            m_graph.adopt_unlisted_ends();
            m_consume(m_graph.finish());
        }
        m_open.pop_back();
    }

    void characters(std::string_view text) override
    {
        if (m_open.back() == "default" && m_default.size() < max_label_bytes)
            m_default += text;
    }

    void open_graph(const xml_element& element)
    {
        m_has_graph = true;
        m_kind = kind_named(element["defaultedgetype"], edge_kind::undirected);
        if (element["mode"] == "dynamic")
            m_graph.note("the graph changes with time; the edges of all times "
                         "were read together");
    }

    edge_kind kind_named(std::string_view type, edge_kind otherwise) const
    {
        const std::string word = to_lower(type);
        if (is_one_of(word, { "directed", "dir" }))
            return edge_kind::arc;
        if (is_one_of(word,
                { "undirected", "mutual", "simple", "sim", "double", "dou" }))
            return edge_kind::undirected;
        return otherwise;
    }

    // The ids of attributes must not meet those of "weight" and "label".
    std::uint32_t find_key(std::string_view id)
    {
        const std::string apart = "id:" + std::string(id);
        const std::uint32_t key = m_graph.find_key(apart);
        if (m_graph.key(key).name == apart)
            m_graph.key(key).name = id;
        return key;
    }

    void declare(const xml_element& element)
    {
        m_last_key = find_key(required(element, "id"));
        m_default.clear();
        attribute_key& key = m_graph.key(m_last_key);
        if (!element["title"].empty())
            key.name = element["title"];
        key.numeric_type = is_one_of(element["type"],
            { "integer", "long", "short", "byte", "float", "double",
                "bigdecimal", "biginteger" });
        key.boolean_type = element["type"] == "boolean";
    }

    void add_edge(const xml_element& element)
    {
        const std::uint32_t edge = m_graph.edge_count();
        const std::string_view source = required(element, "source");
        m_graph.add_edge(source, required(element, "target"),
            kind_named(element["type"], m_kind), line());
        m_graph.set_value(edge, m_weight, without_layout(element["weight"]));
        m_graph.set_value(edge, m_label, without_layout(element["label"]));
    }

    attributed_graph m_graph;
    const graph_consumer& m_consume;
    std::uint32_t m_weight = m_graph.find_key("weight");
    std::uint32_t m_label = m_graph.find_key("label");
    std::uint32_t m_last_key = 0;
    std::string m_default;
    edge_kind m_kind = edge_kind::undirected;
    bool m_has_graph = false;
    std::vector< std::string > m_open; // elements
};

} // namespace

bool looks_like_gexf(std::string_view head)
{
    // Past the declaration and comments lies the root.
    head = without_layout(head);
    while (starts_with(head, "<?") || starts_with(head, "<!"))
    {
        const std::string_view end = starts_with(head, "<!--") ? "-->" : ">";
        const std::size_t place = head.find(end);
        if (place == npos)
            return false;
        head = without_layout(head.substr(place + end.size()));
    }
    const std::string_view root = head.substr(0, head.find_first_of(" \t\n/>"));
    return root == "<gexf"
        || (starts_with(root, "<") && ends_with(root, ":gexf"));
}

void read_gexf(text_input& input, const read_options& options,
    const graph_consumer& consume)
{
    gexf_reader(input, options, consume).read();
}

} // namespace girth_tool
