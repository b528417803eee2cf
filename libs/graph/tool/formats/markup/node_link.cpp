// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// The node-link JSON of NetworkX and D3: {"nodes": [...], "links": [...]}.

#include "fields/attributed_graph.hpp"
#include "formats/markup/json_text.hpp"
#include "formats/readers.hpp"

#include <nlohmann/json.hpp>

#include <deque>
#include <istream>
#include <utility>

namespace girth_tool
{

namespace
{

// What a link's end may refer to a node by, besides its place in the list.
constexpr std::string_view node_keys[] = { "id", "name", "key", "label" };
constexpr std::size_t node_key_count = std::size(node_keys);

struct json_node
{
    std::uint32_t values[node_key_count] = {}; // places in a table; 0 is empty
    bool id_is_string = false;
};

// Takes the parser's events, since its tree would round the lengths to doubles.
class node_link_reader : public nlohmann::json::json_sax_t
{
public:
    node_link_reader(text_input& input, const read_options& options)
        : m_input(input)
        , m_text(input)
        , m_graph(input, options, "node-link JSON")
    {
        m_texts.insert("");
    }

    input_graph read()
    {
        std::istream stream(&m_text);
        nlohmann::json::sax_parse(stream, this);
        if (!m_has_links)
            throw input_error(
                "this JSON is not in node-link form, with a list of \"links\" "
                "or \"edges\" at the top; in NetworkX, save node_link_data(G)");
        list_vertices();
        m_graph.set_every_kind(m_kind);
        return m_graph.finish();
    }

    bool null() override { return value({}); }
    bool boolean(bool flag) override { return value(flag ? "true" : "false"); }
    bool number_integer(number_integer_t n) override
    {
        return value(std::to_string(n));
    }
    bool number_unsigned(number_unsigned_t n) override
    {
        return value(std::to_string(n));
    }
    bool number_float(number_float_t, const string_t& text) override
    {
        return value(text);
    }
    bool string(string_t& text) override { return value(text, true); }
    bool binary(binary_t&) override { return true; }
    bool start_object(std::size_t) override { return open(false); }
    bool start_array(std::size_t) override { return open(true); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(string_t& name) override
    {
        m_open.back().key = name;
        return true;
    }

    bool parse_error(std::size_t, const std::string&,
        const nlohmann::json::exception& error) override
    {
        std::string_view cause = error.what();
        if (const std::size_t dash = cause.find(" - "); dash != npos)
            cause.remove_prefix(dash + 3);
        fail("bad JSON: " + printable(shortened(cause, 200))
            + (cause.find("end of input;") != npos
                    ? "; the file may be truncated"
                    : "; correct it, or export the graph again"));
    }

private:
    enum class place
    {
        top,
        nodes,
        links,
        node,
        link,
        tuple, // an id such as [0, 1]
        end, // D3's simulation puts the node itself in a link
        other
    };

    struct container
    {
        place where;
        std::string key;
        std::string text; // of a tuple or an end
    };

    [[noreturn]] void fail(const std::string& cause)
    {
        throw input_error(cause, m_text.line());
    }

    static bool names_an_end(std::string_view key)
    {
        return key == "source" || key == "target";
    }

    place place_of_child(bool is_array)
    {
        if (m_open.empty())
            return is_array ? place::other : place::top;
        const place parent = m_open.back().where;
        const std::string& key = m_open.back().key;
        const bool in_item = parent == place::node || parent == place::link;
        if (parent == place::top && is_array)
            return key == "nodes"                  ? place::nodes
                : key == "links" || key == "edges" ? place::links
                                                   : place::other;
        if (parent == place::links && is_array)
            refuse_link();
        if (parent == place::nodes || parent == place::links)
            return parent == place::nodes ? place::node : place::link;
        if (is_array
            && (parent == place::tuple
                || (in_item && (key == "id" || names_an_end(key)))))
            return place::tuple;
        if (parent == place::link && names_an_end(key))
            return place::end;
        // Other libraries keep the attributes one level down.
        return in_item && !is_array
                && is_one_of(
                    key, { "data", "attributes", "properties", "metadata" })
            ? parent
            : place::other;
    }

    bool open(bool is_array)
    {
        m_text.end_token();
        if (m_open.size() == max_nesting)
            fail("values nest deeper than the limit of "
                + std::to_string(max_nesting));
        const place where = place_of_child(is_array);
        if (where == place::links && m_graph.edge_count() > 0)
            fail("there is a second list of links or edges; keep one");
        m_has_links = m_has_links || where == place::links;
        if (where == place::node && m_open.back().where == place::nodes)
            m_nodes.emplace_back();
        m_open.push_back({ where, {}, {} });
        return true;
    }

    bool close()
    {
        const container closed = std::move(m_open.back());
        m_open.pop_back();
        if (closed.where == place::tuple)
            return value('(' + closed.text + ')');
        if (closed.where == place::end)
            return value(closed.text);
        if (closed.where == place::link && m_open.back().where == place::links)
            add_link();
        else if (closed.where == place::other && !m_open.empty()
            && m_open.back().where == place::link)
            return value("[...]");
        return true;
    }

    bool value(const std::string& text, bool is_string = false)
    {
        m_text.end_token();
        if (m_open.empty())
            return true;
        container& parent = m_open.back();
        const std::string& key = parent.key;
        if (parent.where == place::top && key == "directed")
            m_kind = to_flag(text).value_or(false) ? edge_kind::arc
                                                   : edge_kind::undirected;
        else if (m_open.size() == 2 && m_open[0].key == "options"
            && key == "type") // Graphology's
            m_kind
                = text == "undirected" ? edge_kind::undirected : edge_kind::arc;
        else if (parent.where == place::links)
            refuse_link();
        else if (parent.where == place::nodes)
        {
            m_nodes.emplace_back();
            set_node_value("id", text, is_string);
        }
        else if (parent.where == place::node)
            set_node_value(key, text, is_string);
        else if (parent.where == place::link)
            set_link_value(key, text);
        else if (parent.where == place::tuple
            && parent.text.size() <= max_label_bytes)
            parent.text += (parent.text.empty() ? "" : ", ")
                + (is_string ? '\'' + text + '\'' : text);
        else if (parent.where == place::end
            && (key == "id" || (key == "name" && parent.text.empty())))
            parent.text = text;
        return true;
    }

    void set_node_value(
        const std::string& key, const std::string& text, bool is_string)
    {
        json_node& node = m_nodes.back();
        const auto index = std::size_t(
            std::find(std::begin(node_keys), std::end(node_keys), key)
            - std::begin(node_keys));
        if (index == node_key_count || node.values[index] != 0)
            return;
        const std::uint32_t known = m_texts.size();
        node.values[index] = m_texts.insert(text);
        node.id_is_string = index == 0 ? is_string : node.id_is_string;
        if (node.values[index] == known)
            m_input.record_progress();
    }

    void set_link_value(const std::string& key, const std::string& text)
    {
        const std::size_t end = key == "source" || key == "from" ? 0 : 1;
        // OSMnx has a "from" and a "to" beside the true ends.
        if (names_an_end(key)
            || ((key == "from" || key == "to") && !m_ends[end]))
            m_ends[end] = text;
        else if (key != "from" && key != "to")
            m_graph.set_value(
                m_graph.edge_count(), m_graph.find_key(key), trim(text));
    }

    [[noreturn]] void refuse_link()
    {
        fail("a link must be an object with a \"source\" and a \"target\"; "
             "in NetworkX, save node_link_data(G)");
    }

    void add_link()
    {
        const std::string source = std::exchange(m_ends[0], {}).value_or("");
        const std::string target = std::exchange(m_ends[1], {}).value_or("");
        if (source.empty() || target.empty())
            refuse_link();
        m_graph.add_edge(source, target, edge_kind::row, m_text.line());
    }

    // How many of the ends are nodes, if they refer to them by this key. The
    // key past the last is the place in the list.
    std::uint32_t ends_found(std::size_t key) const
    {
        const label_table& ends = m_graph.ids();
        std::vector< bool > found(ends.size());
        for (std::size_t i = 0; i < m_nodes.size(); ++i)
            if (const auto end = ends.find(reference_to(i, key)))
                found[*end] = true;
        return std::uint32_t(std::count(found.begin(), found.end(), true));
    }

    std::string reference_to(std::size_t node, std::size_t key) const
    {
        return key < node_key_count
            ? std::string(m_texts[m_nodes[node].values[key]])
            : std::to_string(node);
    }

    void list_vertices()
    {
        std::size_t key = 0;
        std::uint32_t most = 0;
        for (std::size_t other = 0; other <= node_key_count; ++other)
            if (const std::uint32_t found = ends_found(other); found > most)
            {
                key = other;
                most = found;
            }
        label_table spellings[2]; // of ids that are numbers, and strings
        for (std::size_t i = 0; i < m_nodes.size(); ++i)
        {
            const json_node& node = m_nodes[i];
            const std::string id = reference_to(i, key);
            if (key == 0 && is_number(id))
            {
                spellings[node.id_is_string ? 1 : 0].insert(id);
                if (spellings[node.id_is_string ? 0 : 1].find(id))
                    throw input_error("the number " + printable(id)
                        + " and the string " + quote(id)
                        + " are both ids; rename one");
            }
            m_graph.add_vertex(id.empty() ? "node " + std::to_string(i) : id, 0,
                key < node_key_count
                    ? ""
                    : m_texts[node.values[node.values[0] == 0 ? 1 : 0]]);
        }
        m_graph.adopt_unlisted_ends();
    }

    text_input& m_input;
    json_text m_text;
    attributed_graph m_graph;
    std::vector< container > m_open;
    std::deque< json_node > m_nodes;
    label_table m_texts;
    std::optional< std::string > m_ends[2];
    edge_kind m_kind = edge_kind::row; // D3 does not say
    bool m_has_links = false;
};

} // namespace

bool looks_like_json(std::string_view head)
{
    std::string marks;
    for (std::size_t i = 0; i < head.size() && marks.size() < 2; ++i)
        if (!is_blank(head[i]) && head[i] != '\n')
            marks += head[i];
    return is_one_of(marks, { "{\"", "[{" });
}

void read_node_link(text_input& input, const read_options& options,
    const graph_consumer& consume)
{
    input_graph graph = node_link_reader(input, options).read();
    consume(std::move(graph));
}

} // namespace girth_tool
