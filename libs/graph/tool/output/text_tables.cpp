// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/report.hpp"

#include <algorithm>
#include <sstream>

namespace girth_tool
{

namespace
{

using text_row = std::vector< std::string >;

// Right-aligned, and as wide as the rows that they were shown.
class text_columns
{
public:
    explicit text_columns(std::size_t count)
        : m_widths(count)
    {
    }

    void fit(const text_row& row)
    {
        for (std::size_t i = 0; i < std::min(row.size(), m_widths.size()); ++i)
            m_widths[i]
                = std::max(m_widths[i], row[i].size() + (i == 0 ? 0 : 2));
    }

    std::string align(const text_row& row) const
    {
        std::string line;
        for (std::size_t i = 0; i < std::min(row.size(), m_widths.size()); ++i)
            line.append(m_widths[i] - row[i].size(), ' ').append(row[i]);
        return line;
    }

private:
    std::vector< std::size_t > m_widths;
};

std::string aligned_table(const std::vector< text_row >& rows, std::size_t size)
{
    text_columns columns(size);
    for (const text_row& row : rows)
        columns.fit(row);
    std::string table;
    for (const text_row& row : rows)
        table.append(columns.align(row)) += '\n';
    return table;
}

// Null stands for the vertices that a stop left unfinished.
std::string local_girth_text(
    const search_options& options, const histogram_row* row)
{
    if (row == nullptr)
        return "unfinished";
    if (row->length)
        return *row->length;
    return options.below ? "none below " + format_decimal(*options.below)
                         : "no cycle";
}

std::string count_table(const answer& found)
{
    std::vector< text_row > rows { { "length", "cycles" } };
    for (const cycle_count& row : found.counts)
        rows.push_back({ row.length,
            (found.complete ? "" : "at least ") + std::to_string(row.cycles) });
    return aligned_table(rows, 2);
}

std::string histogram_table(const search_task& task, const answer& found)
{
    std::vector< text_row > rows { { "local girth", "vertices", "share",
        "variable nodes", "check nodes" } };
    for (const histogram_row& row : found.histogram)
    {
        constexpr std::uint64_t tenths_in_all = 1000; // of a per cent
        const std::uint64_t all = task.input.names.count();
        const std::uint64_t tenths
            = (tenths_in_all * row.vertices + all / 2) / all;
        rows.push_back({ local_girth_text(task.options, &row),
            std::to_string(row.vertices),
            std::to_string(tenths / 10) + '.' + std::to_string(tenths % 10)
                + '%',
            std::to_string(row.columns),
            std::to_string(row.vertices - row.columns) });
    }
    if (found.unfinished_vertices > 0)
        rows.push_back({ local_girth_text(task.options, nullptr),
            std::to_string(found.unfinished_vertices) });
    return aligned_table(rows, is_tanner_graph(task.input) ? 5 : 3);
}

// The label comes last, since it may be of any width and hold blanks.
void write_vertex_table(
    const search_task& task, const answer& found, const text_sink& write)
{
    const text_row headings { "local girth", "cycles" };
    text_columns columns(task.options.count && found.complete ? 2 : 1);
    columns.fit(headings);
    for (const histogram_row& row : found.histogram)
        columns.fit({ local_girth_text(task.options, &row) });
    const auto& counts = found.cycles_through;
    if (!counts.empty())
        columns.fit({ "",
            std::to_string(*std::max_element(counts.begin(), counts.end())) });

    write('\n' + columns.align(headings) + "  vertex\n");
    task.input.names.for_each_label(
        [&](const std::string& label, std::optional< std::uint32_t > vertex)
        {
            const std::uint64_t cycles
                = vertex && !counts.empty() ? counts[*vertex] : 0;
            write(columns.align(
                      { local_girth_text(task.options, found.row_of(vertex)),
                          std::to_string(cycles) })
                + "  " + printable(label) + '\n');
        });
}

} // namespace

std::string statistics_table(const answer& found)
{
    std::ostringstream table;
    table << found.statistics.value();
    return table.str();
}

void write_tables(
    const search_task& task, const answer& found, const text_sink& write)
{
    if (!found.counts.empty())
        write('\n' + count_table(found));
    if (task.options.histogram)
        write('\n' + histogram_table(task, found));
    if (task.options.per_vertex)
        write_vertex_table(task, found, write);
    if (found.statistics)
        write('\n' + statistics_table(found));
}

} // namespace girth_tool
