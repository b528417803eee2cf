// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "table/count_row.hpp"

#include "support/input_error.hpp"
#include "support/text.hpp"

#include "table/reading.hpp"

#include <algorithm>
#include <map>

namespace girth_tool
{

namespace
{

// A walk through rows of counts, each followed by its edges, as contests have
// them.
struct counted_graphs
{
    // False at a row that does not fit.
    template < class Cells >
    bool add(const Cells& cells)
    {
        const auto a = to_unsigned(cells[0]);
        const auto b = cells.size() > 1 ? to_unsigned(cells[1]) : std::nullopt;
        if (!a || !b)
            return false;
        ++rows;
        if (found < edges)
        {
            ++found;
            largest = std::max({ largest, *a, *b });
            differ = differ && cells.size() != width;
            return largest <= vertices;
        }
        if (*a + *b == 0)
            return graphs > 0; // a closing "0 0"
        if (graphs++ > 0)
            tight = tight && largest + 1 >= vertices && edges > 1;
        vertices = *a;
        width = cells.size();
        edges = width == 3 && a == b && to_unsigned(cells[2]) > 1U
            ? *to_unsigned(cells[2])
            : *b;
        found = 0;
        largest = 0;
        return width <= 4;
    }

    std::uint64_t graphs = 0;
    std::uint64_t rows = 0;
    bool differ = true; // in width, each row of counts from its edges
    bool tight = true; // each graph but the last uses its last vertex
    // Of the last graph:
    std::uint64_t vertices = 0;
    std::uint64_t edges = 0;
    std::uint64_t found = 0;
    std::uint64_t largest = 0;
    std::size_t width = 0;
};

// Nothing if a row does not fit. The sample shows that for nearly every plain
// list.
std::optional< counted_graphs > walk(
    const table_sample& sample, text_input& input)
{
    counted_graphs walked;
    for (const sample_row& row : sample.rows)
        if (!walked.add(row.cells))
            return std::nullopt;
    if (sample.is_whole)
        return walked;
    walked = {};
    text_input all(input.peek(SIZE_MAX));
    for (row_reader rows(all, sample.dialect); rows.next();)
        if (!walked.add(rows.cells()))
            return std::nullopt;
    return walked;
}

bool is_path_or_ring(const sample_rows& rows)
{
    std::map< std::string_view, int > degrees;
    return std::all_of(rows.begin(), rows.end(),
        [&](const sample_row& row)
        { return ++degrees[row[0]] <= 2 && ++degrees[row[1]] <= 2; });
}

odds weigh_counts(const counted_graphs& graph, const sample_rows& rows)
{
    if (graph.graphs != 1 || graph.found != graph.edges || graph.edges == 0)
        return odds::none;
    if (graph.differ)
        return odds::strong;
    // As an edge, the row would be a loop, or end at a vertex that no other
    // has.
    if (graph.edges >= 3 && graph.edges >= graph.vertices
        && graph.largest + 1 >= graph.vertices)
        return odds::strong;
    const bool goes_on = rows[1][0] == rows[0][0] || rows[1][0] == rows[0][1];
    return graph.edges >= 5 && graph.width == 2
            && graph.largest + 1 >= graph.vertices && !goes_on
            && !is_path_or_ring(rows)
        ? odds::strong
        : odds::slight;
}

odds weigh_several(const counted_graphs& walked, bool announced)
{
    if (walked.graphs < 2 || walked.rows == walked.graphs
        || walked.found != walked.edges)
        return odds::none;
    if (announced || walked.differ || (walked.tight && walked.rows >= 16))
        return odds::strong;
    return walked.tight && walked.largest + 1 >= walked.vertices
            && walked.rows >= 8
        ? odds::even
        : odds::none;
}

std::string recipe_for_several(const read_options& options)
{
    const bool arcs = options.directed == true;
    return std::string("tr -d '\\r' <FILE | awk 'NF < 2 || !(m || $1) { next } "
                       "m { print $1 \"")
        + (arcs ? "->" : "--")
        + "\" $2, (NF > 2 ? \"[len=\" $3 \"]\" : \"\"); if (!--m) print \"}\"; "
          "next } { m = $2 + 0; print \""
        + (arcs ? "di" : "") + "graph {\" (m ? \"\" : \"}\") }' | girth"
        + (arcs ? " --directed -" : " -");
}

// A header of "0,1,2", whose 2 is unlike the lengths below it.
odds weigh_column_numbers(const table_sample& sample)
{
    const sample_rows& rows = sample.rows;
    const std::size_t width = rows[0].cells.size();
    for (std::size_t column = 0; column < width; ++column)
        if (rows[0][column] != std::to_string(column))
            return odds::none;
    if (sample.dialect.separator == ' ' || width < 2)
        return odds::none;
    // Plain lists start so too, but then go on from one of these vertices.
    if (width == 2)
        return is_one_of(rows[1][0], { "0", "1" }) ? odds::none : odds::slight;
    return rows.size() > 3
            && std::all_of(rows.begin() + 1, rows.end(),
                [&](const sample_row& row)
                { return row[width - 1].find('.') != npos; })
        ? odds::strong
        : odds::slight;
}

// A row that is narrower than all below it, and no less than their labels.
bool looks_like_counts(const sample_rows& rows)
{
    const auto vertices = to_unsigned(rows[0][0]);
    return rows[0].cells.size() == 2 && vertices && to_unsigned(rows[0][1])
        && std::all_of(rows.begin() + 1, rows.end(),
            [&](const sample_row& row)
            {
                return row.cells.size() > 2
                    && to_unsigned(row[0]).value_or(UINT64_MAX) <= vertices
                    && to_unsigned(row[1]).value_or(UINT64_MAX) <= vertices;
            });
}

} // namespace

bool starts_with_counts(const table_sample& sample, const std::string& title,
    text_input& input, const read_options& options,
    std::vector< std::string >& notes)
{
    const sample_rows& rows = sample.rows;
    if (rows.size() < 2)
        return false;
    const counted_graphs walked
        = walk(sample, input).value_or(counted_graphs {});
    const std::string first = "line " + std::to_string(rows[0].line);
    const std::vector< reading > readings {
        { odds::even, "edges from " + first + " on", "--header no" },
        { weigh_counts(walked, rows), "edges below their counts on " + first,
            "--header yes" },
        { weigh_column_numbers(sample),
            "edges below column numbers on " + first, "--header yes" },
        { weigh_several(walked, title == std::to_string(walked.graphs)),
            "several graphs, each below its counts",
            recipe_for_several(options), false }
    };
    if (choose_reading(readings, rows[0].line, notes) != 0)
        return true;
    if (!options.unweighted && looks_like_counts(rows))
        throw input_error(
            "the length is missing; if this row counts the vertices and edges, "
            "the file may be truncated, since the rows below are not as many: "
            "get it again, or skip the row with --header yes",
            rows[0].line);
    return false;
}

} // namespace girth_tool
