// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "read/read_graphs.hpp"

#include "formats/readers.hpp"

#include <cstring>

namespace girth_tool
{

namespace
{

// What a format can do, besides being read.
constexpr unsigned has_sides = 1; // for --bipartite
constexpr unsigned has_fields = 2; // for --marks
constexpr unsigned is_stripped = 4; // its extension is found on bare tables
constexpr unsigned is_table = has_sides | has_fields;

struct format
{
    const char* name;
    std::string_view aliases; // also its extensions
    reader* read;
    bool (*has_marks)(std::string_view head) = nullptr;
    unsigned traits = 0;
};

constexpr format formats[] = {
    { "mtx", "mm matrix-market matrixmarket", read_matrix_market,
        looks_like_matrix_market, has_sides },
    { "konect", "", read_konect, looks_like_konect, has_sides | is_stripped },
    { "gexf", "", read_xml, looks_like_gexf, has_fields },
    { "graphml", "xml", read_xml, looks_like_graphml, has_fields },
    { "json", "node-link", read_json, looks_like_json, has_fields },
    { "dot", "gv", read_dot, looks_like_dot, has_fields },
    { "gml", "", read_gml, looks_like_gml, has_fields | is_stripped },
    { "pajek", "net paj", read_pajek, looks_like_pajek,
        has_fields | is_stripped },
    { "tntp", "", read_tntp, looks_like_tntp, has_fields },
    { "dem", "", read_dem, looks_like_dem },
    { "dimacs", "gr col clq", read_dimacs, looks_like_dimacs, is_stripped },
    { "graph6", "g6 sparse6 s6 digraph6 d6", read_graph6, looks_like_graph6 },
    { "alist", "", read_alist, looks_like_alist, has_sides },
    { "metis", "graph chaco", read_metis },
    { "edges", "edgelist edge-list el csv tsv snap", read_table, nullptr,
        is_table },
    { "matrix", "", read_table, nullptr, is_table },
    { "qc", "", read_table, nullptr, is_table },
    { "adjlist", "", read_table, nullptr, is_table },
    { "checks", "", read_table, nullptr, is_table },
};

// A table of any kind.
constexpr format any_table = { "", "", read_table, nullptr, is_table };

const format* find_format(std::string_view name)
{
    for (const format& known : formats)
        if (name == known.name || is_among(name, known.aliases))
            return &known;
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

bool describes_table(const read_options& options)
{
    return !options.columns.empty() || options.header || options.separator != 0
        || options.decimal_mark != 0 || options.lift > 0;
}

const format& detect_format(
    text_input& input, const std::string& name, const read_options& options)
{
    // Marks lie near the start, and XML and JSON need not have lines at all.
    constexpr std::size_t mark_bytes = 1 << 16;
    for (const char* markup : { "gexf", "graphml", "json" })
        if (const format& known = *find_format(markup);
            known.has_marks(input.peek(mark_bytes)))
            return known;
    // Wait for more only if all so far is blank, since a pipe may be slow.
    if (const std::size_t size = input.head().size();
        input.head().find_first_not_of(" \t\n") == npos
        && input.peek(size + 1).size() == size)
        throw input_error("the input is empty; if that is an empty graph, give "
                          "--format edges");
    std::string_view head = input.head();
    for (const format& known : formats)
        if (known.has_marks != nullptr && known.has_marks(head))
            return known;

    const std::string extension = extension_of(name);
    if (options.columns.empty())
        refuse_foreign_formats(head, extension);
    if (const format* named = find_format(extension))
    {
        // Matrices are saved as .csv too.
        if (named == find_format("edges") || named == find_format("matrix"))
            return any_table;
        // "e 1 2" is DIMACS that has lost its first line; "1 2" is not.
        std::string_view line = take_content(head, "#%");
        if ((named->traits & is_stripped) == 0
            || (named->read == read_dimacs && !to_unsigned(take_word(line))))
            return *named;
    }
    return !describes_table(options) && looks_like_metis(input)
        ? *find_format("metis")
        : any_table;
}

const format& named_format(const std::string& name)
{
    if (const format* known = find_format(to_lower(name)))
        return *known;
    std::string names;
    for (const format& known : formats)
        names.append(names.empty() ? "" : ", ").append(known.name);
    throw input_error(
        "--format " + quote(name) + " is unknown; choose from " + names);
}

void check_options(const format& chosen, const read_options& options)
{
    const std::string file = std::string(", and this is ") + chosen.name;
    if (chosen.read != read_table && describes_table(options))
        throw input_error("--columns, --header, --separator, --decimal and "
                          "--lift are for tables"
            + file
            + "; leave them out, or name the right format with --format");
    if (options.bipartite && (chosen.traits & has_sides) == 0)
        throw input_error(
            "--bipartite is for matrices and tables" + file + "; leave it out");
    if (options.split_errors && chosen.read != read_dem)
        throw input_error("--split-errors is for Stim's error models" + file
            + "; leave it out");
    if (!options.marks.empty() && chosen.read == read_dem)
        throw input_error(
            "a model's observables are its marks; leave out --marks");
    if (!options.marks.empty() && (chosen.traits & has_fields) == 0)
        throw input_error("--marks needs columns or attributes" + file
            + ", which has none; save the graph as an edge list");
}

} // namespace

void read_graphs(byte_source source, const std::string& name,
    const read_options& options, const graph_consumer& consume)
{
    const format* chosen
        = options.format.empty() ? nullptr : &named_format(options.format);
    text_input input(std::move(source), options.encoding);
    if (chosen == nullptr)
        chosen = &detect_format(input, name, options);
    check_options(*chosen, options);
    read_options settled = options;
    settled.format = chosen->name;
    const auto note_arcs = [&](input_graph&& graph)
    {
        const auto& kinds = graph.kinds;
        if (!options.directed && !kinds.empty()
            && std::memchr(kinds.data(), int(edge_kind::arc), kinds.size())
                != nullptr)
            graph.notes.emplace_back(
                "the file gives directions, which were ignored; --directed "
                "follows them, and --undirected drops this note");
        consume(std::move(graph));
    };
    chosen->read({ input, settled, note_arcs });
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
