// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/report.hpp"

#include <array>
#include <charconv>
#include <cstring>

#include <nlohmann/json.hpp>

namespace girth_tool
{

namespace
{

bool needs_no_escape(std::string_view text)
{
    for (const char c : text)
        if (c < ' ' || c > '~' || c == '"' || c == '\\')
            return false;
    return true;
}

// Gathers pieces for the sink. A file of many small graphs spends much of its
// time here, so a literal costs one copy of a known size.
class json_writer
{
public:
    // NOLINTNEXTLINE(*-member-init): only what was written is read.
    explicit json_writer(const text_sink& write)
        : m_write(write)
    {
    }

    BOOST_FORCEINLINE json_writer& raw(std::string_view text)
    {
        if (text.size() > m_text.size() - m_size)
            flush();
        if (text.size() > m_text.size())
            m_write(text);
        else
        {
            std::memcpy(m_text.data() + m_size, text.data(), text.size());
            m_size += text.size();
        }
        return *this;
    }

    json_writer& number(std::uint64_t value)
    {
        constexpr std::size_t most_digits = 20;
        if (most_digits > m_text.size() - m_size)
            flush();
        char* const next = m_text.data() + m_size;
        m_size += std::to_chars(next, next + most_digits, value).ptr - next;
        return *this;
    }

    json_writer& flag(bool value) { return value ? raw("true") : raw("false"); }
    json_writer& length(const length_text& value)
    {
        return value ? raw(*value) : raw("null");
    }

    BOOST_FORCEINLINE json_writer& string(const std::string& text)
    {
        return needs_no_escape(text) ? raw("\"").raw(text).raw("\"")
                                     : raw(json_string(text));
    }

    template < class Items, class Write >
    json_writer& array(const Items& items, Write write)
    {
        raw("[");
        for (const auto& item : items)
        {
            if (&item != items.data())
                raw(",");
            write(item);
        }
        return raw("]");
    }

    void flush() { m_write({ m_text.data(), std::exchange(m_size, 0) }); }

private:
    static constexpr std::size_t capacity = 4096;

    const text_sink& m_write;
    std::array< char, capacity > m_text;
    std::size_t m_size = 0;
};

void write_histogram(
    const search_task& task, const answer& found, json_writer& out)
{
    out.raw(",\"histogram\":")
        .array(found.histogram,
            [&](const histogram_row& row)
            {
                out.raw("{\"length\":").length(row.length);
                out.raw(",\"vertices\":").number(row.vertices);
                if (is_tanner_graph(task.input))
                    out.raw(",\"variable_nodes\":").number(row.columns);
                out.raw("}");
            });
}

// Numbers that are not totals go under another key.
void write_counts(
    const search_task& task, const answer& found, json_writer& out)
{
    out.raw(found.complete ? ",\"counts\":"
                           : ",\"counts\":null,\"counts_at_least\":");
    out.array(found.counts,
        [&](const cycle_count& row)
        {
            out.raw("{\"length\":").raw(row.length);
            out.raw(",\"cycles\":").number(row.cycles).raw("}");
        });
    if (task.graph.kind == cycle_kind::basis)
        out.raw(",\"total_length\":").length(found.total_length);
}

void write_vertices(
    const search_task& task, const answer& found, json_writer& out)
{
    out.raw(",\"per_vertex\":[");
    const char* comma = "";
    task.input.names.for_each_label(
        [&](const std::string& label, std::optional< std::uint32_t > vertex)
        {
            out.raw(std::exchange(comma, ","))
                .raw("{\"vertex\":")
                .string(label);
            if (const histogram_row* row = found.row_of(vertex))
                out.raw(",\"length\":").length(row->length);
            if (task.options.count && found.complete)
                out.raw(",\"cycles\":")
                    .number(vertex ? found.cycles_through[*vertex] : 0);
            out.raw("}");
        });
    out.raw("]");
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

void write_json_report(const search_task& task, const answer& found,
    const std::vector< std::string >& notes, const text_sink& write)
{
    const input_graph& input = task.input;
    json_writer out(write);
    out.raw("{\"length\":").length(found.length);
    out.raw(",\"lower_bound\":").length(found.lower_bound);
    out.raw(",\"exact\":").flag(found.is_exact());
    out.raw(",\"cycle\":")
        .array(found.cycle,
            [&](std::uint32_t vertex) { out.string(input.names[vertex]); });
    if (input.error_text)
        out.raw(",\"errors\":")
            .array(found.cycle_edges,
                [&](std::uint32_t edge) { out.string(task.error_text(edge)); });
    out.raw(",\"vertices\":").number(input.names.count());
    out.raw(",\"edges\":").number(task.graph.edges.size());
    out.raw(",\"loops_dropped\":").number(task.graph.merged.loops_dropped);
    out.raw(",\"repeats_dropped\":").number(task.graph.merged.repeats_dropped);
    out.raw(",\"stopped\":").flag(found.stopped);
    out.raw(",\"format\":").string(input.format);
    if (input.length_source.empty())
        out.raw(",\"lengths\":null");
    else
        out.raw(",\"lengths\":").string(input.length_source);
    out.raw(",\"notes\":")
        .array(notes, [&](const std::string& note) { out.string(note); });
    if (task.options.histogram)
        write_histogram(task, found, out);
    if (task.options.count)
        write_counts(task, found, out);
    if (task.options.per_vertex)
        write_vertices(task, found, out);
    out.raw("}\n").flush();
}

} // namespace girth_tool
