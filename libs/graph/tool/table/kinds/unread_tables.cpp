// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Tables that we know but do not read, each with a command that converts it.

#include "table/kinds/table_kinds.hpp"

namespace girth_tool
{

namespace
{

// `rules` are awk's, and `options` ours.
reading converted(odds chance, const char* meaning, const std::string& rules,
    const char* options)
{
    return { chance, meaning,
        R"(grep -v '^[#%]' FILE | tr ',;\r' ' ' | awk ')" + rules + "' | girth "
            + options + '-' };
}

constexpr const char* as_edges = "--columns 1,2 --header no ";
constexpr const char* as_lists = "--format adjlist --header no ";

// One row of sources above one of targets, as array libraries keep edges.
bool has_edges_in_columns(const sample_rows& rows)
{
    const auto is_id
        = [](std::string_view cell) { return whole_value(cell) >= 0; };
    return rows.size() == 2 && rows[0].cells.size() > edge_width + 1
        && all_of(rows,
            [&](const sample_row& row)
            {
                return row.cells.size() == rows[0].cells.size()
                    && all_of(row.cells, is_id);
            });
}

// Each row is one entry longer than the last, or one shorter, perhaps below the
// size. Zeros may stand on the diagonal.
reading weigh_triangle(const sample_rows& rows)
{
    const bool upper = rows.back().cells.size() == 1;
    const std::size_t top
        = !upper && rows.size() > 1 && rows[1].cells.size() == 1 ? 1 : 0;
    bool diagonal = true;
    for (std::size_t row = top; row < rows.size(); ++row)
    {
        const auto& cells = rows[row].cells;
        if (cells.size() != (upper ? rows.size() - row : row - top + 1)
            || !all_of(cells, is_number))
            return {};
        diagonal = diagonal
            && matrix_entry(upper ? cells[0] : cells.back())
                == entry_kind::zero;
    }
    const odds chance = even_if(rows.size() > top + edge_width);
    const std::string offset = diagonal ? "" : " + 1";
    if (upper)
        return converted(chance, "the upper half of a matrix",
            "NF { n++; for (i = 1; i <= NF; i++) if ($i + 0) print n, n + i - 1"
                + offset + ", $i }",
            as_edges);
    return converted(chance, "the lower half of a matrix",
        "{ for (i = 1; i <= NF; i++) w[NF" + offset
            + " \" \" i] = $i } END { for (e in w) if (w[e] + 0) print e, w[e] "
              "}",
        as_edges);
}

// Lists that have more than labels: a first row that counts them, a count in
// each, or a 0 or -1 that ends each.
reading weigh_padded_lists(
    const table_sample& sample, const read_options& options)
{
    const sample_rows& rows = sample.rows;
    if (rows.size() < 4 || widest(rows) < edge_width)
        return {};
    const std::uint64_t declared
        = rows[0].cells.size() <= 2 ? to_unsigned(rows[0][0]).value_or(0) : 0;
    const std::size_t top = (sample.is_whole ? declared == rows.size() - 1
                                             : declared >= rows.size())
        ? 1
        : 0;
    const auto counts_at = [&](std::size_t column)
    {
        return widest(rows) > edge_width
            && all_of(tail(rows, top),
                [&](const sample_row& row) {
                    return to_unsigned(row[column])
                        == row.cells.size() - column - 1;
                });
    };
    const std::string& last = rows.back().cells.back();
    const bool has_end = is_among(last, "0 -1")
        && all_of(tail(rows, top),
            [&](const sample_row& row) { return row.cells.back() == last; });
    // From 1, as awk has it.
    const int count_column = has_end ? 0
        : counts_at(0)               ? 1
        : counts_at(1)               ? 2
                                     : 0;
    if (top == 0 && !has_end && count_column == 0)
        return {};

    table_sample bare { sample.dialect, {},
        { rows.begin() + std::ptrdiff_t(top), rows.end() }, sample.is_whole };
    bool has_empty_row = false;
    for (sample_row& row : bare.rows)
    {
        if (has_end || count_column > 0)
            row.cells.erase(
                (has_end ? row.cells.end() : row.cells.begin() + count_column)
                - 1);
        has_empty_row = has_empty_row || row.cells.empty();
    }
    std::string rules = top > 0 ? "NF && n++ { " : "NF { ";
    if (has_end || count_column > 0)
        rules += '$' + (has_end ? "NF" : std::to_string(count_column))
            + " = \"\"; ";

    const char* const meaning = "lists of neighbours with counts or end marks";
    for (const int first : { 0, 1 })
        if (has_unnamed_lists(bare, first))
            return converted(odds::strong, meaning,
                rules + (first == 0 ? "print v++, $0 }" : "print ++v, $0 }"),
                as_lists);
    if (count_column == 1)
        return converted(odds::even, "each check's weight and variables",
            rules + "print $0 }", "--format checks --header no ");
    if (has_empty_row
        || (count_column == 0
            && weigh_adjacency_lists(bare, options) != odds::strong))
        return {};
    return converted(odds::strong, meaning, rules + "print $0 }", as_lists);
}

} // namespace

std::vector< reading > weigh_unread_tables(
    const table_sample& sample, const read_options& options)
{
    std::vector< reading > readings { weigh_triangle(sample.rows),
        weigh_padded_lists(sample, options) };
    if (has_edges_in_columns(sample.rows))
        readings.push_back(converted(odds::even, "one edge a column",
            "NF && !n { n = split($0, u); next } NF { for (i = 1; i <= n; i++) "
            "print u[i], $i }",
            ""));
    for (const int first : { 0, 1 })
        if (has_unnamed_lists(sample, first))
            readings.push_back(converted(odds::strong,
                "the neighbours of each vertex without the vertex itself",
                first == 0 ? "{ print NR - 1, $0 }" : "{ print NR, $0 }",
                as_lists));
    return readings;
}

} // namespace girth_tool
