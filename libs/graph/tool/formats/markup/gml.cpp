// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Himsolt's GML: keys, each with a number, a string or a [ list ] of keys.

#include "fields/attributed_graph.hpp"
#include "formats/readers.hpp"

namespace girth_tool
{

namespace
{

// A token is known by its first character, and the end by a zero.
struct gml_lexer
{
    // Text that was pasted from a page has no-break spaces for blanks. Only a
    // word that is a value may hold one.
    char next(bool is_value = false)
    {
        constexpr std::string_view no_break = "\xC2\xA0";
        while ((rest = trim(rest)).empty() || rest[0] == '#'
            || starts_with(rest, no_break))
            if (!take_prefix(rest, no_break) && !input.next_content(rest, ""))
                return 0;
        const char first = rest[0];
        if (first == '"')
            return take_string();
        const bool may_hold_one = is_value && is_letter(first);
        const auto in_word = [](char c)
        { return !is_blank(c) && c != '[' && c != ']' && c != '"'; };
        std::size_t size = 1;
        while (in_word(first) && size < rest.size() && in_word(rest[size])
            && (may_hold_one || !starts_with(rest.substr(size), no_break)))
            ++size;
        text = take_front(rest, size);
        return first;
    }

    char take_string()
    {
        const std::size_t line = input.line_number();
        std::string written;
        rest.remove_prefix(1);
        std::size_t end = 0;
        while ((end = rest.find('"')) == npos)
        {
            written.append(rest) += '\n';
            if (written.size() > max_token_bytes || !input.next_line(rest))
                throw input_error("a string is not closed within the limit of "
                        + std::to_string(max_token_bytes >> 20)
                        + " MiB; the file may be truncated",
                    line);
        }
        text = decode_entities(written.append(take_front(rest, end, 1)));
        return '"';
    }

    text_input& input;
    std::string_view rest = {}; // of the line
    std::string text = {}; // of the last token
};

bool is_gml_key(char token) { return is_letter(token) || token == '_'; }

class gml_reader : attributed_graph
{
public:
    using attributed_graph::attributed_graph;

    void read()
    {
        bool found = false;
        for (entry top; next_entry(top, 0);)
            if (top.is_list && to_lower(top.key) == "graph")
            {
                m_file.consume(read_graph());
                found = true;
            }
            else
                skip(top, 1);
        if (!found)
            m_input.fail("the GML has no \"graph [\"; name the right format "
                         "with --format");
    }

private:
    struct entry
    {
        std::string key;
        std::string value;
        bool is_list = false;
    };

    // False at `last`, which ends the list.
    bool next_entry(entry& found, char last = ']')
    {
        char token = m_tokens.next();
        if (token == last)
            return false;
        if (is_gml_key(token))
        {
            found.key = m_tokens.text;
            token = m_tokens.next(true);
            found.is_list = token == '[';
            found.value = found.is_list ? "" : m_tokens.text;
            if (token != 0 && token != ']')
                return true;
        }
        if (token == 0)
            m_input.fail(
                "bad GML: a list is not closed; the file may be truncated");
        m_input.fail("bad GML: expected a key and its value, found "
            + quote(m_tokens.text) + "; correct it, or export the graph again");
    }

    void skip(const entry& outer, int depth)
    {
        if (outer.is_list && depth > max_nesting)
            throw past_limit(
                max_nesting, "levels of nesting", m_input.line_number());
        for (entry inner; outer.is_list && next_entry(inner);)
            skip(inner, depth + 1);
    }

    input_graph read_graph()
    {
        bool directed = false;
        for (entry part; next_entry(part);)
            if (part.is_list && part.key == "node")
                read_node();
            else if (part.is_list && part.key == "edge")
                read_edge();
            else if (part.key == "directed")
                directed = to_flag(part.value).value_or(true);
            else
                skip(part, 2);
        return finish("GML", directed ? edge_kind::arc : edge_kind::undirected);
    }

    // NetworkX writes a vertex's name as its label, and igraph as its name.
    void read_node()
    {
        const std::size_t line = m_input.line_number();
        std::string id;
        std::string label;
        for (entry part; next_entry(part); skip(part, 3))
            if (part.key == "id")
                id = part.value;
            else if (part.key == "label"
                || (part.key == "name" && label.empty()))
                label = part.value;
        // With neither, no edge can reach it.
        if (id.empty())
            id = label;
        if (!id.empty() && !add_vertex(id, line, label))
            throw input_error(
                "two nodes have the id " + quote(id) + "; give each its own",
                line);
    }

    void read_edge()
    {
        const std::size_t line = m_input.line_number();
        std::string ends[2];
        for (entry part; next_entry(part); skip(part, 3))
            if (part.key != "source" && part.key != "target")
                set_value(edge_count(), find_key(part.key),
                    part.is_list ? "[...]" : trim(part.value));
            else if (std::string& end = ends[part.key == "source" ? 0 : 1];
                     end.empty())
                end = part.value;
            else
                m_input.fail(
                    "this edge has a second " + part.key + "; remove it");
        if (ends[0].empty() || ends[1].empty())
            throw input_error(
                "an edge needs a source and a target; add them", line);
        add_edge(ends[0], ends[1], edge_kind::undirected, line);
    }

    gml_lexer m_tokens { m_input };
};

} // namespace

// Some keys, such as Creator and Version, and then "graph [".
bool looks_like_gml(std::string_view head)
try
{
    constexpr int most_keys = 8;
    text_input input(head);
    gml_lexer tokens { input };
    for (int key = 0; key < most_keys && is_gml_key(tokens.next()); ++key)
    {
        const bool is_graph = to_lower(tokens.text) == "graph";
        if (tokens.next(true) != '[')
            continue;
        const char token = tokens.next();
        return is_graph
            && (is_gml_key(token) || token == 0 || contains("[]", token));
    }
    return false;
}
catch (const input_error&)
{
    return false;
}

void read_gml(const graph_file& file) { gml_reader(file).read(); }

} // namespace girth_tool
