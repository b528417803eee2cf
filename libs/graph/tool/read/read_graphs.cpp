// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "read/read_graphs.hpp"

#include "fields/words.hpp"
#include "formats/readers.hpp"
#include "support/input_error.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace girth_tool
{

namespace
{

struct format
{
    const char* name;
    std::string_view aliases; // also its extensions
    reader* read;
    bool (*has_marks)(std::string_view head);
};

const format formats[] = { { "mtx", "mm matrix-market matrixmarket",
                               read_matrix_market, looks_like_matrix_market },
    { "konect", "", read_konect, looks_like_konect },
    { "graphml", "xml", read_graphml, looks_like_graphml },
    { "gexf", "", read_gexf, looks_like_gexf },
    { "dot", "gv", read_dot, looks_like_dot },
    { "gml", "", read_gml, looks_like_gml },
    { "json", "node-link", read_node_link, looks_like_json },
    { "pajek", "net paj", read_pajek, looks_like_pajek },
    { "tntp", "", read_tntp, looks_like_tntp },
    { "dimacs", "gr col clq", read_dimacs, looks_like_dimacs },
    { "graph6", "g6 sparse6 s6 digraph6 d6", read_graph6, looks_like_graph6 },
    { "alist", "", read_alist, looks_like_alist },
    { "metis", "graph chaco", read_metis, nullptr },
    { "edges", "edgelist edge-list el csv tsv snap", read_edge_list,
        nullptr } };

const format* find_format(std::string_view name)
{
    for (const format& known : formats)
    {
        std::string_view aliases = known.aliases;
        for (std::string_view alias = known.name; !alias.empty();
             alias = take_word(aliases))
            if (alias == name)
                return &known;
    }
    return nullptr;
}

std::string extension_of(const std::string& name)
{
    std::string lower = to_lower(name);
    if (ends_with(lower, ".gz"))
        lower.resize(lower.size() - 3);
    const std::size_t dot = lower.rfind('.');
    return dot == npos ? "" : lower.substr(dot + 1);
}

// These would otherwise pass for an edge list with odd labels.
void refuse_foreign_formats(std::string_view head, const std::string& extension)
{
    const std::string first = to_lower(take_content(head, "#%").substr(0, 100));

    std::string_view rest = first;
    const std::string_view word = take_word(rest);
    const char* name = nullptr;
    if (starts_with(first, "nodedef>"))
        name = "GDF";
    else if (word == "33d32945" || first == "section graph")
        name = "SteinLib";
    else if (first == "leda.graph")
        name = "LEDA";
    else if (is_one_of(extension, { "adjlist", "lgl", "tgf", "sif", "qc" }))
        name = extension.c_str();
    if (name != nullptr)
        throw input_error(std::string("the ") + name
            + " format is not supported; export the graph as GraphML or as an "
              "edge list (if it is one, give --format edges)");
}

bool describes_table(const read_options& options)
{
    return !options.columns.empty() || options.header || options.separator != 0
        || options.decimal_mark != 0;
}

bool starts_with_number(std::string_view head)
{
    std::string_view line = take_content(head, "#%");
    return to_unsigned(take_word(line)).has_value();
}

reader* detect_reader(
    text_input& input, const std::string& name, const read_options& options)
{
    // Marks lie near the start, and XML need not have lines at all.
    if (looks_like_gexf(input.peek(1 << 16)))
        return read_gexf;
    if (looks_like_json(input.peek(1024)))
        return read_node_link;
    if (looks_like_graphml(input.peek(1024)))
        return read_graphml;
    const std::string_view head = input.head();
    if (head.find_first_not_of(" \t\n") == npos)
        throw input_error("the input is empty; if that is an empty graph, give "
                          "--format edges");
    for (const format& known : formats)
        if (known.has_marks != nullptr && known.has_marks(head))
            return known.read;
    const std::string extension = extension_of(name);
    refuse_foreign_formats(head, extension);
    const format* by_extension = find_format(extension);
    // People strip these formats to bare rows and keep the file's name.
    const bool stripped = by_extension != nullptr
        && (by_extension->read == read_konect
            || by_extension->read == read_pajek
            || (by_extension->read == read_dimacs && starts_with_number(head)));
    if (by_extension != nullptr && !stripped)
        return by_extension->read;
    return !describes_table(options) && looks_like_metis(input)
        ? read_metis
        : read_edge_list;
}

reader* named_reader(const std::string& name)
{
    if (const format* known = find_format(to_lower(name)))
        return known->read;
    std::vector< std::string > names;
    for (const format& known : formats)
        names.emplace_back(known.name);
    throw input_error("--format " + quote(name) + " is unknown; choose from "
        + quote_all(names));
}

} // namespace

void read_graphs(byte_source source, const std::string& name,
    const read_options& options, const graph_consumer& consume)
{
    reader* read
        = options.format.empty() ? nullptr : named_reader(options.format);
    text_input input(std::move(source), options.encoding);
    if (read == nullptr)
        read = detect_reader(input, name, options);
    if (read != read_edge_list && describes_table(options))
        throw input_error(
            "--columns, --header, --separator and --decimal are for edge "
            "lists; leave them out, or give --format edges");
    if (options.bipartite && read != read_edge_list && read != read_konect
        && read != read_matrix_market && read != read_alist)
        throw input_error(
            "--bipartite is for matrices and edge lists; leave it out");
    if (!options.marks.empty()
        && (read == read_alist || read == read_dimacs || read == read_graph6
            || read == read_konect || read == read_matrix_market
            || read == read_metis))
        throw input_error(
            "this format has no columns or attributes for --marks");
    read(input, options,
        [&](input_graph&& graph)
        {
            const auto& kinds = graph.kinds;
            if (!options.directed
                && std::count(kinds.begin(), kinds.end(), edge_kind::arc) > 0)
                graph.notes.emplace_back(
                    "the file gives directions, which were ignored; --directed "
                    "follows them, and --undirected drops this note");
            consume(std::move(graph));
        });
}

input_graph read_graph_file(
    const std::string& path, const read_options& options)
{
    std::vector< input_graph > graphs;
    read_graphs(open_file(path), path, options,
        [&](input_graph&& graph) { graphs.push_back(std::move(graph)); });
    if (graphs.size() != 1)
        throw input_error(
            "expected one graph, found " + std::to_string(graphs.size()));
    return std::move(graphs[0]);
}

} // namespace girth_tool
