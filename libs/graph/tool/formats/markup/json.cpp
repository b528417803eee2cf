// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Graphs in JSON: lists of nodes and edges, as NetworkX, D3, Cytoscape and
// Graphology write them; a table of edges; or each vertex's neighbours.

#include "fields/attributed_graph.hpp"
#include "formats/markup/json_parser.hpp"
#include "formats/readers.hpp"

#include <deque>

namespace girth_tool
{

namespace
{

// The keys under which a graph's lists may stand, and an item's attributes.
constexpr std::string_view graph_keys = "graph graphs elements network data";
constexpr std::string_view attribute_keys
    = "data attributes properties metadata";

// What an end may refer to a node by, besides its place in the list.
constexpr std::string_view node_keys[] = { "id", "name", "key", "label" };
constexpr std::size_t by_place = std::size(node_keys);

// An item's own members, and behind them those that it keeps one level down. In
// an array, their places from 1 are their keys.
json_value& flatten(json_value& item)
{
    for (std::size_t i = 0; i < item.items.size(); ++i)
    {
        json_value& member = item.items[i];
        if (member.type == json::object
            && (member.key.empty() ? i >= 2
                                   : is_among(member.key, attribute_keys)))
            for (json_value& inner : std::exchange(member, {}).items)
                item.items.push_back(std::move(inner));
        else if (member.key.empty())
            member.key = std::to_string(i + 1);
    }
    return item;
}

// From a dictionary of columns, a list of rows.
json_value transposed(const json_value& columns)
{
    json_value rows;
    rows.items.resize(columns.items[0].items.size(),
        { json::object, {}, {}, {}, columns.line });
    for (const json_value& column : columns.items)
        for (std::size_t row = 0; row < rows.items.size(); ++row)
            rows.items[row].items.emplace_back(column.items[row]).key
                = column.key;
    return rows;
}

// A list of labels, or a dictionary of lengths or of attributes.
bool has_neighbours(const json_value& vertex)
{
    for (const json_value& other : vertex.items)
        if (vertex.type == json::array
                ? !other.is_scalar()
                : other.type != json::number && other.type != json::object)
            return false;
    return vertex.text.empty();
}

class json_reader : attributed_graph
{
public:
    using attributed_graph::attributed_graph;

    input_graph read()
    {
        m_texts.insert("");
        const auto taker
            = [this](auto& open, auto& v) { return take(open, v); };
        const json_value top = json_parser(m_input, taker).parse();
        const bool is_map = edge_count() == 0 && read_map(top);
        if (!is_map && edge_count() == 0
            && (!m_listed_edges || m_bare_line != 0))
            throw input_error(
                "this JSON has no list of \"links\" or \"edges\", and is no "
                "table of edges or dictionary of neighbours; in NetworkX, save "
                "node_link_data(G)");
        if (is_map)
            m_nodes.clear();
        else if (m_bare_line != 0)
            refuse_edge(m_bare_line);
        list_vertices();
        input_graph graph = finish("node-link JSON", m_kind);
        // Neighbours are arcs, unless all are named at both ends.
        if (m_has_neighbours && m_kind != edge_kind::arc)
            graph.kinds.assign(graph.kinds.size(),
                m_kind || lists_both_ways(graph) ? edge_kind::symmetric
                                                 : edge_kind::arc);
        return graph;
    }

private:
    struct json_node
    {
        std::uint32_t values[by_place] = {}; // places in m_texts
        bool id_is_string = false;
    };

    // Nodes and edges are taken one by one, so the file is never held whole.
    bool take(const std::vector< json_value* >& open, json_value& value)
    {
        const json_value& parent = *open.back();
        const bool in_list = parent.type == json::array;
        if (!in_list && value.is_scalar() && value.key != "directed")
            return false;
        for (std::size_t depth = 1; depth + (in_list ? 1 : 0) < open.size();
             ++depth)
            if (!is_among(open[depth]->key, graph_keys)
                && open[depth - 1]->key != "graphs")
                return false;
        const bool in_edges = is_among(parent.key, "links edges");
        // Scalars stay: they may be the neighbours of a vertex called "nodes".
        const bool taken = in_list && !value.is_scalar();
        if (!in_list)
            read_setting(value, open.size() == 1);
        else if (is_among(parent.key, "nodes vertices"))
            add_node(value.type == json::object ? flatten(value) : value);
        else if (!in_edges && open.size() > 1 && parent.key != "elements")
            return false;
        else if (!taken)
            m_bare_line = value.line;
        else
            add_element(flatten(value), in_edges);
        return taken;
    }

    void read_setting(const json_value& value, bool at_top)
    {
        // Graphology has a type among its options.
        if (value.key == "directed" ? value.is_scalar() && (at_top || !m_kind)
                                    : value.key == "options" && value["type"])
            m_kind = to_flag(value.text) == true
                    || is_among(value["type"].text, "directed mixed")
                ? edge_kind::arc
                : edge_kind::undirected;
        if (value.type != json::array || !is_among(value.key, "links edges"))
            return;
        if (m_listed_edges > 0U && m_listed_edges < edge_count())
            throw input_error(
                "there is a second list of links or edges; keep one",
                value.line);
        m_listed_edges = edge_count();
    }

    [[noreturn]] static void refuse_edge(std::size_t line)
    {
        throw input_error("an edge must have a \"source\" and a \"target\"; in "
                          "NetworkX, save node_link_data(G)",
            line);
    }

    // Cytoscape's one list holds both nodes and edges.
    void add_element(const json_value& item, bool in_edges)
    {
        const bool is_node = !in_edges && item["group"].text == "nodes";
        if (!is_node && add_link(item))
            return;
        if (!is_node
            && (in_edges || !item["id"] || item["source"] || item["target"]))
            refuse_edge(item.line);
        add_node(item);
    }

    // 1.0 is the id 1, however the file first wrote that.
    std::string spelling_of(const std::string& number)
    {
        if (to_unsigned(number) && number[0] != '0')
            return std::string(m_numbers.first(number, number));
        decimal size;
        const number_kind kind = parse_decimal(number, size);
        if (kind > number_kind::negative || size.rounded)
            return number;
        return std::string(m_numbers.first(
            (kind == number_kind::negative ? "-" : "") + format_decimal(size),
            number));
    }

    std::string label_of(const json_value& value)
    {
        // D3's simulation puts the node itself in a link.
        if (value.type == json::object)
            return label_of(value[value["id"].text.empty() ? "name" : "id"]);
        if (value.type == json::number)
            return spelling_of(value.text);
        std::string tuple;
        for (const json_value& item : value.items)
            tuple += (tuple.empty() ? "" : ", ")
                + (item.type == json::string ? '\'' + item.text + '\''
                                             : label_of(item));
        return value.is_scalar() ? value.text : '(' + tuple + ')';
    }

    void add_node(const json_value& item)
    {
        const json_value& id = item.type == json::object ? item["id"] : item;
        json_node& node = m_nodes.emplace_back();
        const std::uint32_t known = m_texts.size();
        for (std::size_t key = 0; key < by_place; ++key)
            node.values[key] = m_texts.insert(
                label_of(key == 0 ? id : item[node_keys[key]]));
        node.id_is_string = id.type == json::string;
        if (m_texts.size() > known)
            m_input.record_progress();
    }

    // False if the item has no ends. Of two members with one key, the first
    // counts: the other is an attribute, such as the "source" of the data.
    bool add_link(const json_value& item)
    {
        if (item["source"] && item["target"])
            m_end_keys = { "source", "target" };
        else if (m_end_keys[0].empty() || !item[m_end_keys[0]]
            || !item[m_end_keys[1]])
        {
            text_list keys;
            for (const json_value& member : item.items)
                keys.push_back(member.key);
            const auto named = find_named_ends(keys);
            if (!named)
                return false;
            m_end_keys = { keys[named->columns[0]], keys[named->columns[1]] };
        }
        add_link(
            label_of(item[m_end_keys[0]]), label_of(item[m_end_keys[1]]), item);
        return true;
    }

    void add_link(const std::string& source, const std::string& target,
        const json_value& item)
    {
        if (source.empty() || target.empty())
            refuse_edge(item.line);
        // OSMnx has a "from" and a "to" beside the true ends.
        for (const json_value& value : item.items)
            if (!any_of_equal(m_end_keys, value.key)
                && !is_among(value.key, "source target from to"))
                set_value(edge_count(), find_key(value.key),
                    value.is_scalar() ? trim(value.text) : "[...]");
        add_edge(source, target, edge_kind::row, item.line);
    }

    // False if neither the value nor one within it is a table or neighbours.
    bool read_map(const json_value& map)
    {
        if (map.items.empty())
            return false;
        const bool is_dictionary = map.type == json::object;
        const std::size_t rows = map.items[0].items.size();
        label_table keys;
        text_list names;
        bool is_even = rows > 0 && is_dictionary;
        bool has_objects = false;
        for (const json_value& item : map.items)
        {
            keys.insert(spelling_of(names.emplace_back(item.key)));
            is_even &= item.items.size() == rows;
            has_objects |= item.type == json::object;
        }
        bool names_keys = false;
        for (const json_value& item : map.items)
            for (const json_value& other : item.items)
                if (is_dictionary && !names_keys)
                    names_keys
                        = keys.find(item.type == json::array ? label_of(other)
                                                             : other.key)
                              .has_value();
        // No vertex has more neighbours than there are vertices.
        const bool is_tall = is_even && rows > keys.size() && keys.size() > 1;
        const bool has_columns = (is_tall || (is_even && !names_keys))
            && (has_end_names(names) || (map["u"] && map["v"]));
        if (has_columns ? read_rows(transposed(map))
                        : !names_keys && !map.items[0]["1"] && read_rows(map))
            return true;
        // Lists may also lead from one side of a bipartite graph to the other.
        const bool has_lists = !m_listed_edges && !map["nodes"]
            && rows + keys.size() > 1 && !has_objects;
        m_has_neighbours = is_dictionary && !is_tall
            && (names_keys || has_lists) && all_of(map.items, has_neighbours);
        if (!m_has_neighbours)
            return any_of(map.items,
                [&](const json_value& item)
                {
                    return (is_among(item.key, graph_keys)
                               || is_among(item.key, "links edges adjacency"))
                        && read_map(item);
                });
        for (const json_value& vertex : map.items)
        {
            add_vertex(vertex.key, vertex.line);
            for (const json_value& other : vertex.items)
                if (vertex.type == json::array)
                    add_link(vertex.key, label_of(other), other);
                // In a whole matrix, as in a dense one, a zero is no edge.
                else if (!is_even || rows < keys.size()
                    || whole_value(other.text) != 0)
                    add_neighbour(vertex.key, other.key, other);
        }
        return true;
    }

    bool read_rows(const json_value& rows)
    {
        if (json_value first = rows.items[0];
            first.type != json::object || !add_link(flatten(first)))
            return false;
        for (json_value row : tail(rows.items, 1))
            add_element(flatten(row), true);
        return true;
    }

    // The value is a length, attributes, or those of numbered parallel edges.
    void add_neighbour(const std::string& vertex, const std::string& other,
        const json_value& value)
    {
        if (value.is_scalar())
            set_value(edge_count(), find_key("value"), value.text);
        if (value.items.empty() || value.items[0].type != json::object
            || !to_unsigned(value.items[0].key))
            return add_link(vertex, other, value);
        for (const json_value& parallel : value.items)
            add_link(vertex, other, parallel);
    }

    std::string reference_to(std::size_t node, std::size_t key)
    {
        return key == by_place
            ? spelling_of(std::to_string(node))
            : std::string(m_texts[m_nodes[node].values[key]]);
    }

    // By the key that most of the ends refer to them by.
    void list_vertices()
    {
        std::size_t key = 0;
        std::size_t most = 0;
        for (std::size_t other = 0; other <= by_place; ++other)
        {
            std::vector< bool > found(ids().size());
            for (std::size_t i = 0; i < m_nodes.size(); ++i)
                if (const auto end = ids().find(reference_to(i, other)))
                    found[*end] = true;
            const auto count = occurrences(found, true);
            key = count > most ? other : key;
            most = std::max(most, count);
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
            add_vertex(id.empty() ? "node " + std::to_string(i) : id, 0,
                key == by_place
                    ? m_texts[node.values[node.values[0] == 0 ? 1 : 0]]
                    : "");
        }
        adopt_unlisted_ends(!m_nodes.empty());
    }

    std::deque< json_node > m_nodes;
    label_table m_texts;
    first_spellings m_numbers;
    std::array< std::string, 2 > m_end_keys; // of the last edge
    std::optional< edge_kind > m_kind; // D3 does not say
    std::optional< std::uint32_t > m_listed_edges; // when the last list ended
    std::size_t m_bare_line = 0; // of a scalar where an edge should be
    bool m_has_neighbours = false;
};

// [[1, 2], [2, 3]] holds edges only if its rows would as a table, without any
// doubt. It could as well be a matrix, or lists of neighbours.
bool has_rows_of_edges(std::string_view head)
try
{
    const std::string_view first = head.substr(0, head.find(']') + 1);
    if (contains(first, '\'') || contains(first, ".,")) // not JSON
        return false;
    std::string table;
    for (const char c : head.substr(0, head.rfind(']')))
        if (c != '[' && c != '\n'
            && !((c == ',' || is_blank(c)) && ends_with(table, "\n")))
            table += c == ']' ? '\n' : c;
    const sample_rows rows = split_rows(table, { ',', "" });
    read_options options;
    options.unweighted = true;
    options.separator = ',';
    bool is_plain = false;
    text_input input(table);
    const auto check = [&](input_graph&& graph)
    {
        is_plain = starts_with(graph.format, "edge list") && graph.notes.empty()
            && graph.edges.size() >= rows.size();
    };
    read_table({ input, options, check });
    return is_plain && widest(rows) <= edge_width;
}
catch (const input_error&)
{
    return false;
}

} // namespace

bool looks_like_json(std::string_view head)
{
    std::string marks;
    for (std::size_t i = 0; i < head.size() && marks.size() < 2; ++i)
        if (!is_blank(head[i]) && head[i] != '\n')
            marks += head[i];
    return is_among(marks, "{\" [{")
        || (marks == "[[" && has_rows_of_edges(head));
}

void read_json(const graph_file& file)
{
    input_graph graph = json_reader(file).read();
    file.consume(std::move(graph));
}

} // namespace girth_tool
