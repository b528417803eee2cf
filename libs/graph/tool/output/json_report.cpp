// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/report.hpp"

#include "output/notes.hpp"

#include <algorithm>
#include <utility>

#include <nlohmann/json.hpp>

namespace girth_tool
{

namespace
{

const char* json_flag(bool value) { return value ? "true" : "false"; }

template < class Items, class Write >
std::string json_array(const Items& items, Write write)
{
    std::string text = "[";
    for (const auto& item : items)
        text.append(text.size() == 1 ? "" : ",").append(write(item));
    return text + ']';
}

class json_object
{
public:
    json_object& add(const char* key, const std::string& value)
    {
        m_text.append(m_text.empty() ? "{\"" : ",\"")
            .append(key)
            .append("\":")
            .append(value);
        return *this;
    }

    json_object& add(const char* key, std::uint64_t count)
    {
        return add(key, std::to_string(count));
    }

    // For a caller that goes on to write a long value itself.
    const std::string& so_far() const { return m_text; }
    std::string close() const { return m_text + '}'; }

private:
    std::string m_text;
};

// Numbers that are not totals go under another key.
void add_counts(json_object& report, const answer& found)
{
    const std::string rows = json_array(found.counts,
        [](const cycle_count& row)
        {
            return json_object()
                .add("length", row.length)
                .add("cycles", row.cycles)
                .close();
        });
    report.add("counts", found.complete ? rows : "null");
    if (!found.complete)
        report.add("counts_at_least", rows);
}

void write_vertices(
    const search_task& task, const answer& found, const text_sink& write)
{
    const char* comma = "";
    task.input.names.for_each_label(
        [&](const std::string& label, std::optional< std::uint32_t > vertex)
        {
            json_object object;
            object.add("vertex", json_string(label));
            if (const histogram_row* row = found.row_of(vertex))
                object.add("length", row->length.value_or("null"));
            if (task.options.count && found.complete)
                object.add(
                    "cycles", vertex ? found.cycles_through[*vertex] : 0);
            write(std::exchange(comma, ",") + object.close());
        });
}

} // namespace

// The library would round a length to a double, so it writes only the strings.
std::string json_string(const std::string& text)
{
    const auto is_plain = [](unsigned char c)
    { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
    if (std::all_of(text.begin(), text.end(), is_plain))
        return '"' + text + '"';
    // What is left for printable() to escape, it escapes as JSON does.
    return printable(nlohmann::json(text).dump(
        -1, ' ', false, nlohmann::json::error_handler_t::replace));
}

void write_json_report(
    const search_task& task, const answer& found, const text_sink& write)
{
    const input_graph& input = task.input;
    json_object report;
    report.add("length", found.length.value_or("null"))
        .add("lower_bound", found.lower_bound.value_or("null"))
        .add("exact", json_flag(found.is_exact()))
        .add("cycle",
            json_array(found.cycle,
                [&](std::uint32_t vertex)
                { return json_string(input.names[vertex]); }))
        .add("vertices", input.names.count())
        .add("edges", task.graph.edges.size())
        .add("loops_dropped", task.graph.loops_dropped)
        .add("repeats_dropped", task.graph.repeats_dropped)
        .add("stopped", json_flag(found.stopped))
        .add("format", json_string(input.format))
        .add("lengths",
            input.length_source.empty() ? "null"
                                        : json_string(input.length_source))
        .add("notes", json_array(notes_on(task, found), json_string));
    const auto write_row = [&](const histogram_row& row)
    {
        json_object object;
        object.add("length", row.length.value_or("null"))
            .add("vertices", row.vertices);
        if (is_tanner_graph(input))
            object.add("variable_nodes", row.columns);
        return object.close();
    };
    if (task.options.histogram)
        report.add("histogram", json_array(found.histogram, write_row));
    if (task.options.count)
        add_counts(report, found);
    if (!task.options.per_vertex)
        return write(report.close() + '\n');
    write(report.add("per_vertex", "[").so_far());
    write_vertices(task, found, write);
    write("]}\n");
}

} // namespace girth_tool
