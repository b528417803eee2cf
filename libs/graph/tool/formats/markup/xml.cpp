// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// GraphML and Gephi's GEXF 1.0 to 1.3, streamed through Expat. They differ in
// little but their names. Nested graphs are flattened, and time is ignored.

#include "fields/attributed_graph.hpp"
#include "formats/readers.hpp"

#include <expat.h>

#include <cmath>
#include <cstdio>
#include <exception>
#include <memory>

namespace girth_tool
{

namespace
{

// Expat puts it between a namespace and a name, and refuses it within either.
constexpr char space_end = '\1';

enum class xml_role
{
    unknown,
    markup, // an application's own
    group,
    graph,
    node,
    edge,
    key, // declares an attribute of the edges
    fallback, // from here on, the element's text is a value
    value,
    drawn_label // what a person typed on the edge in yEd
};

// An element counts only in its place.
struct xml_place
{
    std::string_view element;
    std::string_view parents;
    xml_role role;
};

constexpr xml_place xml_places[] = {
    { "data", "edge", xml_role::value },
    { "attvalue", "attvalues edge", xml_role::value },
    { "edge", "graph edges", xml_role::edge },
    { "node", "graph nodes", xml_role::node },
    { "attvalues", "edge", xml_role::group },
    { "edges", "graph node", xml_role::group },
    { "nodes", "graph node", xml_role::group },
    { "graph", "graphml gexf node edge", xml_role::graph },
    { "key", "graphml graph", xml_role::key },
    { "attributes", "graph", xml_role::group },
    { "attribute", "attributes", xml_role::key },
    { "default", "key attribute", xml_role::fallback },
};

struct xml_attributes
{
    const char** pairs;

    // Empty if there is no such attribute.
    std::string_view operator[](std::string_view name) const
    {
        for (const char** pair = pairs; *pair != nullptr; pair += 2)
            if (name == pair[0])
                return pair[1];
        return {};
    }
};

// Without blanks and line ends at either side.
std::string_view without_layout(std::string_view text)
{
    text = text.substr(0, text.find_last_not_of(" \t\n") + 1);
    return text.substr(std::min(text.size(), text.find_first_not_of(" \t\n")));
}

// graph-tool writes a double in hexadecimal: 0x1.8p+1 is 3.
std::string in_decimal(const std::string& value)
{
    if ((!starts_with(value, "0x") && !starts_with(value, "-0x"))
        || !contains(value, 'p'))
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

edge_kind kind_named(std::string_view type, edge_kind otherwise)
{
    const std::string word = to_lower(type);
    if (is_among(word, "directed dir") || to_flag(word) == true)
        return edge_kind::arc;
    const bool both_ways = to_flag(word) == false
        || is_among(word, "undirected mutual simple sim double dou");
    return both_ways ? edge_kind::undirected : otherwise;
}

class xml_reader : attributed_graph
{
public:
    using attributed_graph::attributed_graph;

    void read()
    {
        if (!m_parser)
            throw std::bad_alloc();
        XML_SetUserData(m_parser.get(), this);
        XML_SetElementHandler(m_parser.get(), guarded< &xml_reader::open >,
            guarded< &xml_reader::close >);
        XML_SetCharacterDataHandler(
            m_parser.get(), guarded< &xml_reader::add_text >);
        XML_SetStartDoctypeDeclHandler(
            m_parser.get(), guarded< &xml_reader::check_doctype >);

        // Expat scans an unfinished tag again with each block.
        constexpr std::size_t block_size = 1 << 22;
        for (bool last = false; !last;)
        {
            m_input.peek(block_size);
            const std::string_view block = m_input.next_block(block_size);
            last = block.empty();
            const XML_Status status = XML_Parse(
                m_parser.get(), block.data(), int(block.size()), int(last));
            if (m_failure)
                std::rethrow_exception(m_failure);
            const XML_Error error = XML_GetErrorCode(m_parser.get());
            if (error == XML_ERROR_NO_MEMORY)
                throw std::bad_alloc();
            if (status != XML_STATUS_OK)
                fail(std::string("bad XML: ") + XML_ErrorString(error)
                    + (last ? "; the file may be truncated"
                            : "; correct it, or export the graph again"));
            m_bytes_since_tag += block.size();
            if (m_bytes_since_tag > max_token_bytes)
                throw past_limit(max_token_bytes >> 20, "MiB in a tag", line());
        }
        if (!m_has_graph)
            fail("the XML has no <graph>; export the graph again");
    }

private:
    struct open_element
    {
        std::string_view name; // empty unless it is in its place
        xml_role role = xml_role::unknown;
        edge_kind kind = edge_kind::undirected; // of the edges within
        std::optional< std::uint32_t > edge; // that it is, or lies in
        std::uint32_t key = 0; // likewise

        bool has_text() const { return role >= xml_role::fallback; }
    };

    // An exception must not unwind through C.
    template < auto Handler, class... Arguments >
    static void guarded(void* self, Arguments... arguments)
    {
        auto& that = *static_cast< xml_reader* >(self);
        try
        {
            if (!that.m_failure)
                (that.*Handler)(arguments...);
        }
        catch (...)
        {
            that.m_failure = std::current_exception();
            XML_StopParser(that.m_parser.get(), XML_FALSE);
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

    void check_doctype(const char*, const char*, const char*, int declares)
    {
        if (declares != 0)
            fail("declarations in a DOCTYPE are not supported; expand them "
                 "with xmllint --noent --dropdtd");
    }

    std::string_view required(xml_attributes element, const char* name) const
    {
        if (element[name].empty())
            fail("the attribute " + quote(name) + " is missing; add it");
        return element[name];
    }

    // In GEXF, declared ids must not meet those of "weight" and "label".
    std::uint32_t declared_key(std::string_view id)
    {
        return find_key((m_is_gexf ? "id:" : "") + std::string(id), id);
    }

    xml_place find_place(std::string_view space, std::string_view name)
    {
        m_is_gexf = m_open.empty() ? name == "gexf" : m_is_gexf;
        const bool foreign = !m_is_gexf && !space.empty()
            && !contains(space, "graphml.graphdrawing.org");
        if (m_open.empty())
        {
            if (foreign || !is_among(name, "graphml gexf"))
                fail("this XML is not GraphML or GEXF; export the graph as one "
                     "of them, or as an edge list");
            return { m_is_gexf ? "gexf" : "graphml", "", xml_role::group };
        }
        const open_element& parent = m_open.back();
        if (name == "EdgeLabel" && contains(space, "yworks.com/xml/graphml")
            && parent.edge && parent.edge != m_labelled_edge)
            return { "", "", xml_role::drawn_label };
        if (foreign || parent.role == xml_role::markup || parent.has_text())
            return { "", "", xml_role::markup };
        for (const xml_place& place : xml_places)
            if (place.element == name && is_among(parent.name, place.parents))
                return place;
        if (name == "edge")
            fail("<edge> must be directly inside a <graph> or its <edges>");
        if (name == "hyperedge" || name == "locator")
            fail("<" + std::string(name)
                + "> is not supported; export the graph with plain edges, in "
                  "one file");
        const bool is_markup = is_among(name, "data default");
        return { "", "", is_markup ? xml_role::markup : xml_role::unknown };
    }

    void open(std::string_view name, const char** attributes)
    {
        m_bytes_since_tag = 0;
        if (m_open.size() == max_nesting)
            throw past_limit(max_nesting, "levels of nesting", line());
        const std::size_t start = name.rfind(space_end) + 1;
        const xml_place place
            = find_place(name.substr(0, start), name.substr(start));
        const xml_attributes element { attributes };
        open_element opened = m_open.empty() ? open_element() : m_open.back();
        opened.name = place.element;
        opened.role = place.role;
        if (opened.has_text())
            m_text = m_is_gexf ? element["value"] : "";

        if ((opened.name == "attributes" && element["class"] != "edge")
            || (opened.name == "key"
                && !is_one_of(element["for"], { "edge", "all", "" })))
            opened.role = xml_role::markup;
        else if (opened.role == xml_role::key)
            opened.key = declare(element);
        else if (opened.role == xml_role::graph)
            opened.kind = open_graph(element);
        else if (opened.role == xml_role::node)
            add_vertex(required(element, "id"), line());
        else if (opened.role == xml_role::edge)
            opened.edge = open_edge(element, opened.kind);
        // Gephi may not declare its key.
        else if (opened.role == xml_role::value)
            opened.key = declared_key(element[!m_is_gexf ? "key"
                    : element["for"].empty()             ? "id"
                                                         : "for"]);
        else if (opened.role == xml_role::drawn_label)
            opened.key = declared_key("label");
        m_open.push_back(opened);
    }

    void add_text(const char* text, int size)
    {
        if (m_open.back().has_text() && m_text.size() < max_label_bytes)
            m_text.append(text, std::size_t(size));
    }

    void close(const char*)
    {
        const open_element closed = m_open.back();
        m_open.pop_back();
        if (closed.role == xml_role::graph && m_open.size() == 1)
        {
            if (m_is_gexf)
                adopt_unlisted_ends();
            m_labelled_edge.reset();
            m_file.consume(finish(m_is_gexf ? "GEXF" : "GraphML"));
        }
        if (!closed.has_text() || without_layout(m_text).empty())
            return;
        const std::string value
            = in_decimal(std::string(without_layout(m_text)));
        m_text.clear();
        if (closed.role == xml_role::fallback)
            key(closed.key).fallback = value;
        else
            set_value(*closed.edge, closed.key, value);
        if (closed.role == xml_role::drawn_label)
            m_labelled_edge = closed.edge;
    }

    std::uint32_t declare(xml_attributes element)
    {
        const std::uint32_t index = declared_key(element["id"]);
        attribute_key& declared = key(index);
        const auto name = element[m_is_gexf ? "title" : "attr.name"];
        const auto type = element[m_is_gexf ? "type" : "attr.type"];
        if (!name.empty())
            declared.name = name;
        declared.numeric_type = is_among(type,
            "int integer long short byte float double bigdecimal biginteger");
        declared.boolean_type = type == "boolean";
        return index;
    }

    edge_kind open_graph(xml_attributes element)
    {
        m_has_graph = true;
        if (!m_is_gexf)
            return kind_named(element["edgedefault"], edge_kind::arc);
        key(find_key("weight")).one_if_absent = true;
        if (element["mode"] == "dynamic")
            note("the graph changes with time; the edges of all times "
                 "were read together");
        return kind_named(element["defaultedgetype"], edge_kind::undirected);
    }

    std::uint32_t open_edge(xml_attributes element, edge_kind kind)
    {
        const std::uint32_t edge = edge_count();
        const std::string_view source = required(element, "source");
        add_edge(source, required(element, "target"),
            kind_named(element[m_is_gexf ? "type" : "directed"], kind), line());
        if (m_is_gexf)
            for (const char* name : { "weight", "label" })
                set_value(edge, find_key(name), without_layout(element[name]));
        return edge;
    }

    std::unique_ptr< XML_ParserStruct, decltype(&XML_ParserFree) > m_parser {
        XML_ParserCreateNS("UTF-8", space_end), XML_ParserFree
    };
    std::exception_ptr m_failure;
    std::size_t m_bytes_since_tag = 0;
    std::vector< open_element > m_open;
    std::string m_text; // of the value that is open
    std::optional< std::uint32_t > m_labelled_edge; // only one label counts
    bool m_is_gexf = false;
    bool m_has_graph = false;
};

} // namespace

bool looks_like_graphml(std::string_view head)
{
    for (const char* start :
        { "<?xml", "<graphml", "<gexf", "<!--", "<!DOCTYPE", "<html" })
        if (starts_with(without_layout(head), start))
            return true;
    return false;
}

bool looks_like_gexf(std::string_view head)
{
    return looks_like_graphml(head) && contains(head, "<gexf");
}

void read_xml(const graph_file& file) { xml_reader(file).read(); }

} // namespace girth_tool
