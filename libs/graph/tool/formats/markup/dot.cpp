// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// DOT, through Graphviz's own parser: chains, subgraphs, default attributes
// and "strict" mean what they mean to Graphviz.

#include "fields/attributed_graph.hpp"
#include "formats/readers.hpp"

#include <graphviz/cgraph.h>

#include <cstdio>
#include <cstdlib>
#include <memory>

namespace girth_tool
{

namespace
{

// Removes the blank or comment at the front, if there is one.
bool skip_layout(std::string_view& text)
{
    std::size_t size = 0;
    if (starts_with(text, "/*"))
        size = std::min(text.find("*/", 2), text.size()) + 2;
    else if (starts_with(text, "//") || starts_with(text, "#"))
        size = text.find('\n');
    else if (!text.empty() && (is_blank(text[0]) || text[0] == '\n'))
        size = 1;
    return !take_front(text, size).empty();
}

// The next word, quoted string, HTML string or sign; empty at the end.
std::string_view take_token(std::string_view& text)
{
    while (skip_layout(text))
    {
    }
    const auto ends_word = [](char c)
    { return !is_letter(c) && !is_digit(c) && c != '_' && c != '.'; };
    std::size_t size
        = std::max< std::size_t >(1, front_until(text, ends_word).size());
    if (starts_with(text, "\""))
        size = bracketed_size(text) > 0 ? bracketed_size(text) : npos;
    else if (starts_with(text, "<"))
        for (int depth = 1; depth > 0 && size < text.size(); ++size)
            depth += int(text[size] == '<') - int(text[size] == '>');
    return take_front(text, size);
}

// Graphviz keeps names that start with % for itself, and changes them. A byte
// that no UTF-8 has hides them from it.
constexpr char name_shield = '\xFF';

// The text with such names hidden, if it is within the limits: Graphviz
// recurses on nesting, and takes quadratic time on a long token.
std::string prepare_text(text_input& input)
{
    constexpr std::size_t longest_token = 1 << 20;
    std::string text;
    const auto line = [&] { return 1 + occurrences(text, '\n'); };
    int depth = 0;
    for (std::string_view rest = input.peek(SIZE_MAX); !rest.empty();)
    {
        const std::string_view before = rest;
        const std::string_view token
            = skip_layout(rest) ? "" : take_token(rest);
        depth = std::max(0, depth + (token == "{" ? 1 : token == "}" ? -1 : 0));
        if (depth > max_nesting)
            throw past_limit(max_nesting, "levels of nesting", line());
        if (before.size() - rest.size() > longest_token)
            throw past_limit(1, "MiB in a string or comment", line());
        text += before.substr(0, before.size() - rest.size());
        if (starts_with(token, "\"%") || starts_with(token, "<%"))
            text.insert(text.size() - token.size() + 1, 1, name_shield);
    }
    return text;
}

std::string unshielded(std::string text)
{
    text.erase(std::remove(text.begin(), text.end(), name_shield), text.end());
    return text;
}

std::string parser_messages;

// NOLINTNEXTLINE(readability-non-const-parameter): Graphviz sets the type
int keep_message(char* message)
{
    if (parser_messages.size() < longest_message)
        parser_messages += message;
    return 0;
}

// Even a warning is refused: "2x" or "1e-3" unquoted is split in two.
void refuse_messages()
{
    std::string_view messages = parser_messages;
    if (messages.empty())
        return;
    const std::string_view message = take_line(messages);
    std::string_view after = message;
    take_front(after, message.find("line "), sizeof "line");
    throw input_error("bad DOT: "
            + printable(
                shortened(unshielded(std::string(message)), longest_message))
            + (!contains(message, "memory exhausted")
                    ? "; correct it, or put the value in quotes"
                    : "; Graphviz cannot read so long a chain of edges: split "
                      "it"),
        to_unsigned(take_word(after)).value_or(0));
}

int read_text(void* channel, char* bytes, int size)
{
    // A line at a time, so that the parser holds nothing of the next graph.
    auto& text = *static_cast< std::string_view* >(channel);
    const std::string_view block = text.substr(0, std::size_t(size));
    const std::size_t count = std::min(block.find('\n'), block.size() - 1) + 1;
    return int(take_front(text, count).copy(bytes, count));
}

void* checked(void* memory)
{
    if (memory == nullptr)
    {
        std::fputs("girth: out of memory while reading DOT; an edge list needs "
                   "far less\n",
            stderr);
        std::_Exit(2);
    }
    return memory;
}

// Graphviz 2 goes on after a failed allocation, unless its allocator stops it.
template < class Discipline >
auto stop_when_out_of_memory(Discipline& discipline, int)
    -> decltype(void(discipline.mem))
{
    static auto memory = *discipline.mem;
    memory.alloc = [](void*, std::size_t size)
    { return checked(std::calloc(1, size + 1)); };
    memory.resize = [](void*, void* old, std::size_t old_size, std::size_t size)
    {
        char* bytes
            = static_cast< char* >(checked(std::realloc(old, size + 1)));
        std::fill(bytes + std::min(old_size, size), bytes + size, '\0');
        return static_cast< void* >(bytes);
    };
    discipline.mem = &memory;
}

template < class Discipline >
void stop_when_out_of_memory(Discipline&, long)
{
}

// All that Graphviz defines and a number could be given for, but for "weight",
// "len", "label" and "xlabel".
bool is_drawing_attribute(std::string_view name)
{
    for (const std::string_view part : { "head", "tail", "font", "color",
             "tooltip", "href", "URL", "target", "arrow" })
        if (starts_with(name, part) || ends_with(name, part))
            return name != "overhead" && !contains(name, '_');
    return is_among(name,
        "labelangle labeldistance labelfloat labelfontname labelfontsize "
        "penwidth minlen constraint decorate nojustify showboxes style comment "
        "dir pos lp xlp radius width height margin peripheries sides "
        "fixedsize");
}

input_graph convert(Agraph_t* source, const graph_file& file)
{
    const read_options& options = file.options;
    attributed_graph graph(file);
    std::vector< std::pair< Agsym_t*, std::uint32_t > > attributes; // and keys
    for (Agsym_t* symbol = nullptr;
         (symbol = agnxtattr(source, AGEDGE, symbol)) != nullptr;)
        if (const std::string name = unshielded(symbol->name);
            !options.weight.empty() || name == options.marks
            || !is_drawing_attribute(name))
        {
            attributes.emplace_back(symbol, graph.find_key(name));
            graph.key(graph.find_key(name)).one_if_absent
                = is_among(name, "weight len");
        }
    const bool directed = agisdirected(source) != 0;
    char dir[] = "dir";
    std::uint64_t redrawn = 0;
    // By their serial numbers, which follow the file.
    std::vector< Agedge_t* > edges;
    for (Agnode_t* node = agfstnode(source); node != nullptr;
         node = agnxtnode(source, node))
    {
        graph.add_vertex(unshielded(agnameof(node)), 0);
        for (Agedge_t* edge = agfstout(source, node); edge != nullptr;
             edge = agnxtout(source, edge))
            edges.push_back(edge);
    }
    std::sort(edges.begin(), edges.end(),
        [](Agedge_t* a, Agedge_t* b) { return AGSEQ(a) < AGSEQ(b); });
    for (Agedge_t* edge : edges)
    {
        for (const auto& [symbol, key] : attributes)
            graph.set_value(graph.edge_count(), key,
                trim(unshielded(agxget(edge, symbol))));
        graph.add_edge(unshielded(agnameof(agtail(edge))),
            unshielded(agnameof(aghead(edge))),
            directed ? edge_kind::arc : edge_kind::undirected, 0);
        const char* const arrows = agget(edge, dir);
        if (arrows != nullptr
            && !is_one_of(arrows, { "", directed ? "forward" : "none" }))
            ++redrawn;
    }
    if (redrawn > 0)
        graph.note("dir= was ignored on " + count_of(redrawn, "edge")
            + ", since it only places arrowheads; to give an edge a direction, "
              "write it as TAIL -> HEAD in a digraph");
    input_graph converted = graph.finish("DOT");
    if (options.weight.empty()
        && ends_with(converted.length_source, "\"weight\""))
        converted.notes.emplace_back(
            "\"weight\" was taken for lengths, but in DOT it is often only a "
            "hint for the layout; --unweighted counts edges, and --weight "
            "weight confirms it");
    return converted;
}

} // namespace

bool looks_like_dot(std::string_view head)
{
    std::string keyword = to_lower(take_token(head));
    if (keyword == "strict")
        keyword = to_lower(take_token(head));
    const std::string_view name = take_token(head);
    return (keyword == "graph" || keyword == "digraph")
        && (name == "{" || (name != "=" && take_token(head) == "{"));
}

void read_dot(const graph_file& file)
{
    const std::string prepared = prepare_text(file.input);
    std::string_view text = prepared;

    Agiodisc_t io = AgIoDisc;
    io.afread = read_text;
    Agdisc_t discipline = AgDefaultDisc;
    discipline.io = &io;
    stop_when_out_of_memory(discipline, 0);
    agseterrf(keep_message);
    agreadline(1);
    parser_messages.clear();

    // Parse to the end first: the parser's state is global, and must not be
    // left in the middle of a file by an exception.
    std::vector< std::unique_ptr< Agraph_t, decltype(&agclose) > > graphs;
    while (Agraph_t* graph = agread(&text, &discipline))
        graphs.emplace_back(graph, agclose);
    refuse_messages();
    if (graphs.empty())
        file.input.fail(
            "there is no DOT graph here; name the right format with --format");
    for (auto& graph : graphs)
    {
        input_graph converted = convert(graph.get(), file);
        graph.reset();
        file.consume(std::move(converted));
    }
}

} // namespace girth_tool
