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

constexpr std::size_t column_gap = 2;

void print_right_aligned(std::size_t width, const std::string& text)
{
    print(std::string(width - text.size(), ' '), text);
}

// What a row has beyond the first row's columns is left out.
void print_table(const std::vector< text_list >& rows)
{
    std::vector< std::size_t > widths(rows[0].size());
    for (const text_list& row : rows)
        for (std::size_t i = 0; i < std::min(row.size(), widths.size()); ++i)
            widths[i] = std::max(
                widths[i], row[i].size() + (i == 0 ? 0 : column_gap));
    print("\n");
    for (const text_list& row : rows)
    {
        for (std::size_t i = 0; i < std::min(row.size(), widths.size()); ++i)
            print_right_aligned(widths[i], row[i]);
        print("\n");
    }
}

// Null stands for the vertices that a stop left unfinished.
std::string local_girth_text(
    const search_options& options, const histogram_row* row)
{
    if (row == nullptr)
        return "unfinished";
    if (row->length)
        return *row->length;
    return options.limit ? "none below " + format_decimal(*options.limit)
                         : "no cycle";
}

void print_count_table(const search_task& task, const answer& found)
{
    std::vector< text_list > rows { { "length", "cycles" } };
    for (const auto& [length, cycles] : found.counts)
        rows.push_back({ task.text_of(length),
            (found.complete ? "" : "at least ") + std::to_string(cycles) });
    print_table(rows);
}

void print_histogram_table(const search_task& task, const answer& found)
{
    std::vector< text_list > rows { { "local girth", "vertices", "share" } };
    if (is_tanner_graph(task.input))
        rows[0].insert(rows[0].end(), { "variable nodes", "check nodes" });
    const std::uint64_t all = task.input.names.count();
    std::uint64_t unfinished = all;
    for (const histogram_row& row : found.histogram)
    {
        unfinished -= row.vertices;
        constexpr std::uint64_t tenths_in_all = 1000; // of a per cent
        const std::uint64_t tenths
            = (tenths_in_all * row.vertices + all / 2) / all;
        rows.push_back({ local_girth_text(task.options, &row),
            std::to_string(row.vertices),
            std::to_string(tenths / 10) + '.' + std::to_string(tenths % 10)
                + '%',
            std::to_string(row.columns),
            std::to_string(row.vertices - row.columns) });
    }
    if (unfinished > 0)
        rows.push_back({ local_girth_text(task.options, nullptr),
            std::to_string(unfinished) });
    print_table(rows);
}

// The label comes last, since it may be of any width and hold blanks.
void print_vertex_table(const search_task& task, const answer& found)
{
    std::size_t girth_width = std::strlen("local girth");
    for (const histogram_row& row : found.histogram)
        girth_width = std::max(
            girth_width, local_girth_text(task.options, &row).size());
    const auto& counts = found.cycles_through;
    const std::uint64_t most
        = counts.empty() ? 0 : *std::max_element(counts.begin(), counts.end());
    const std::size_t count_width
        = std::max(std::strlen("cycles"), std::to_string(most).size());
    const auto print_row
        = [&](const std::string& girth, const std::string& cycles,
              const std::string& label)
    {
        print_right_aligned(girth_width, girth);
        if (task.options.count && found.complete)
            print_right_aligned(column_gap + count_width, cycles);
        print("  ", printable(label), "\n");
    };

    print("\n");
    print_row("local girth", "cycles", "vertex");
    task.input.names.for_each_label(
        [&](const std::string& label, std::optional< std::uint32_t > vertex)
        {
            print_row(local_girth_text(task.options, found.row_of(vertex)),
                std::to_string(vertex && !counts.empty() ? counts[*vertex] : 0),
                label);
        });
}

} // namespace

std::string statistics_table(const answer& found)
{
    std::ostringstream table;
    table << found.statistics.value();
    return table.str();
}

void print_tables(const search_task& task, const answer& found)
{
    if (!found.counts.empty())
        print_count_table(task, found);
    if (task.options.histogram)
        print_histogram_table(task, found);
    if (task.options.by_vertex)
        print_vertex_table(task, found);
    if (found.statistics)
        print("\n", statistics_table(found));
}

} // namespace girth_tool
