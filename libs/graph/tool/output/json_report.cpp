// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/report.hpp"

#include <nlohmann/json.hpp>

namespace girth_tool
{

namespace
{

bool needs_no_escape(std::string_view text)
{
    return all_of(text,
        [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; });
}

BOOST_FORCEINLINE void print_string(const std::string& text)
{
    if (needs_no_escape(text))
        print("\"", text, "\"");
    else
        print(json_string(text));
}

void print_histogram(const search_task& task, const answer& found)
{
    print_json_array(",\"histogram\":", found.histogram,
        [&](const histogram_row& row)
        {
            print("{\"length\":", row.length.value_or("null"));
            print(",\"vertices\":", row.vertices);
            if (is_tanner_graph(task.input))
                print(",\"variable_nodes\":", row.columns);
            print("}");
        });
}

// Numbers that are not totals go under another key.
void print_counts(const search_task& task, const answer& found)
{
    print_json_array(found.complete ? ",\"counts\":"
                                    : ",\"counts\":null,\"counts_at_least\":",
        found.counts,
        [&](const auto& row)
        {
            print("{\"length\":", task.text_of(row.first));
            print(",\"cycles\":", row.second, "}");
        });
    if (task.graph.kind == cycle_kind::basis)
        print(",\"total_length\":", task.text_of(found.total_length, "null"));
}

void print_vertices(const search_task& task, const answer& found)
{
    print(",\"per_vertex\":[");
    std::string_view comma = "";
    task.input.names.for_each_label(
        [&](const std::string& label, std::optional< std::uint32_t > vertex)
        {
            print(std::exchange(comma, ","), "{\"vertex\":");
            print_string(label);
            if (const histogram_row* row = found.row_of(vertex))
                print(",\"length\":",
                    row->length ? std::string_view(*row->length) : "null");
            if (task.options.count && found.complete)
                print(
                    ",\"cycles\":", vertex ? found.cycles_through[*vertex] : 0);
            print("}");
        });
    print("]");
}

} // namespace

// The library would round a length to a double, so it writes only the strings.
std::string json_string(const std::string& text)
{
    if (needs_no_escape(text))
        return '"' + text + '"';
    // What is left for printable() to escape, it escapes as JSON does.
    return printable(nlohmann::json(text).dump(
        -1, ' ', false, nlohmann::json::error_handler_t::replace));
}

void print_json_errors(const search_task& task, const cycle& found)
{
    if (task.input.error_text)
        print_json_array(",\"errors\":", found.edges,
            [&](std::uint32_t edge)
            { print("\"", task.error_text(edge), "\""); });
}

void print_json_report(
    const search_task& task, const answer& found, const text_list& notes)
{
    static const cycle none;
    const cycle& shortest = found.shortest ? *found.shortest : none;
    const input_graph& input = task.input;
    print("{\"length\":",
        found.shortest ? task.text_of(shortest.length) : "null");
    print(",\"lower_bound\":", task.text_of(found.lower_bound, "null"));
    print(",\"exact\":", found.is_exact() ? "true" : "false");
    print_json_array(",\"cycle\":", shortest.vertices,
        [&](std::uint32_t vertex) { print_string(input.names[vertex]); });
    print_json_errors(task, shortest);
    print(",\"vertices\":", input.names.count());
    print(",\"edges\":", task.graph.edges.size());
    print(",\"loops_dropped\":", task.graph.merged.loops_dropped);
    print(",\"repeats_dropped\":", task.graph.merged.repeats_dropped);
    print(",\"stopped\":", found.stopped ? "true" : "false");
    print(",\"format\":");
    print_string(input.format);
    if (input.length_source.empty())
        print(",\"lengths\":null");
    else
        print(",\"lengths\":", json_string(input.length_source));
    print_json_array(",\"notes\":", notes, print_string);
    if (task.options.histogram)
        print_histogram(task, found);
    if (task.options.count)
        print_counts(task, found);
    if (task.options.by_vertex)
        print_vertices(task, found);
    print("}\n");
}

} // namespace girth_tool
