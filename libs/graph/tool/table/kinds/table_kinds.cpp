// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "table/kinds/table_kinds.hpp"

#include "cells/entries.hpp"
#include "graph/decimal.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace girth_tool
{

namespace
{

// In the order of table_kind.
constexpr std::string_view table_formats[]
    = { "edges", "matrix", "qc", "adjlist", "checks" };

// One row of sources above one of targets, as array libraries keep edges.
odds weigh_edges_in_columns(const sample_rows& rows)
{
    const auto is_all_ids = [&](const sample_row& row)
    {
        return row.cells.size() == rows[0].cells.size()
            && std::all_of(row.cells.begin(), row.cells.end(),
                [](std::string_view cell) { return whole_value(cell) >= 0; });
    };
    return rows.size() == 2 && rows[0].cells.size() > 4 && is_all_ids(rows[0])
            && is_all_ids(rows[1])
        ? odds::even
        : odds::none;
}

// Each row is one entry longer than the last, and may end on the diagonal.
odds weigh_triangle(const sample_rows& rows, bool with_diagonal)
{
    const std::size_t top
        = rows.size() > 1 && rows[1].cells.size() == 1 ? 1 : 0;
    bool ends_in_zeros = true;
    for (std::size_t row = top; row < rows.size(); ++row)
    {
        const auto& cells = rows[row].cells;
        if (cells.size() != row - top + 1
            || !std::all_of(cells.begin(), cells.end(), is_number))
            return odds::none;
        ends_in_zeros
            = ends_in_zeros && matrix_entry(cells.back()) == entry_kind::zero;
    }
    return rows.size() >= top + 4 && ends_in_zeros == with_diagonal
        ? odds::even
        : odds::none;
}

odds weigh_upper_triangle(const sample_rows& rows, bool with_diagonal)
{
    if (rows[0].cells.size() != rows.size() || rows.back().cells.size() != 1)
        return odds::none;
    sample_rows turned(rows.rbegin(), rows.rend());
    for (sample_row& row : turned)
        std::reverse(row.cells.begin(), row.cells.end());
    return weigh_triangle(turned, with_diagonal);
}

} // namespace

std::vector< reading > weigh_padded_lists(const table_sample& sample,
    const read_options& options, const std::string& awk)
{
    const sample_rows& rows = sample.rows;
    if (rows.size() < 4 || widest(rows) < 3)
        return {};
    const std::uint64_t declared
        = rows[0].cells.size() <= 2 ? to_unsigned(rows[0][0]).value_or(0) : 0;
    const bool has_top = sample.is_whole ? declared == rows.size() - 1
                                         : declared >= rows.size();
    const auto body = rows.begin() + (has_top ? 1 : 0);
    const auto counts_at = [&](std::size_t column)
    {
        return widest(rows) > 3
            && std::all_of(body, rows.end(),
                [&](const sample_row& row) {
                    return to_unsigned(row[column])
                        == row.cells.size() - column - 1;
                });
    };
    const std::string& last = rows.back().cells.back();
    const bool has_end = is_one_of(last, { "0", "-1" })
        && std::all_of(body, rows.end(),
            [&](const sample_row& row) { return row.cells.back() == last; });
    // From 1, as awk has it.
    const int count_column = has_end ? 0
        : counts_at(0)               ? 1
        : counts_at(1)               ? 2
                                     : 0;
    if (!has_top && !has_end && count_column == 0)
        return {};

    table_sample bare { sample.dialect, {}, { body, rows.end() },
        sample.is_whole };
    bool has_empty_row = false;
    for (sample_row& row : bare.rows)
    {
        if (has_end)
            row.cells.pop_back();
        else if (count_column > 0)
            row.cells.erase(row.cells.begin() + count_column - 1);
        has_empty_row = has_empty_row || row.cells.empty();
    }
    const auto recipe = [&](const std::string& vertex, const char* format)
    {
        return awk + "'NF" + (has_top ? " && n++" : "") + " { "
            + (has_end ? "$NF = \"\"; "
                    : count_column > 0
                    ? '$' + std::to_string(count_column) + " = \"\"; "
                    : "")
            + "print " + vertex + "$0 }' | girth --format " + format
            + " --header no -";
    };

    const std::string meaning = "lists of neighbours with counts or end marks";
    for (const int first : { 0, 1 })
        if (weigh_unnamed_lists(bare, first) == odds::strong)
            return { { odds::strong, meaning,
                recipe(first == 0 ? "v++, " : "++v, ", "adjlist"), false } };
    if (count_column == 1)
        return { { odds::even, "each check's weight and variables",
            recipe("", "checks"), false } };
    if (has_empty_row
        || (count_column == 0
            && weigh_adjacency_lists(bare, options) != odds::strong))
        return {};
    return { { odds::strong, meaning, recipe("", "adjlist"), false } };
}

table_kind choose_table_kind(const table_sample& sample,
    const read_options& options, std::vector< std::string >& notes)
{
    const auto* const named = std::find(
        std::begin(table_formats), std::end(table_formats), options.format);
    if (named != std::end(table_formats))
        return table_kind(named - std::begin(table_formats));
    if (options.lift > 0)
        return table_kind::shifts;
    if (sample.rows.empty() || !options.columns.empty()
        || !options.marks.empty()
        || (!options.weight.empty() && options.weight != "value"))
        return table_kind::edges;

    const odds matrix = weigh_matrix(sample, options);
    const odds shifts = weigh_shifts(sample, options);
    // Whatever shows that a table is one of these two also explains its other
    // signs.
    const auto unless_shown = [&](odds chance)
    {
        return matrix == odds::strong || shifts == odds::strong ? odds::none
                                                                : chance;
    };
    const bool has_lift = shift_frame(sample, options).lift > 0;
    const std::string rows_of_file
        = R"(grep -v '^[#%]' FILE | tr ',;\r' ' ' | awk )";
    std::vector< reading > readings { { odds::even, "a list of edges",
                                          "--format edges or --columns A,B" },
        { has_lift && shifts == odds::strong ? odds::none : matrix, "a matrix",
            "--format matrix" },
        { matrix == odds::strong && shifts != odds::strong ? odds::none
                                                           : shifts,
            "the shifts of a quasi-cyclic code",
            has_lift ? "--format qc" : "--lift Z" },
        { unless_shown(weigh_adjacency_lists(sample, options)),
            "each vertex and its neighbours", "--format adjlist" },
        { unless_shown(weigh_checks(sample, options)), "each check's variables",
            "--format checks" },
        { unless_shown(weigh_edges_in_columns(sample.rows)),
            "one edge a column",
            rows_of_file
                + "'NF && !n { n = split($0, u); next } NF { for (i = 1; i <= "
                  "n; i++) print u[i], $i }' | girth -",
            false } };
    for (const int first : { 0, 1 })
        readings.push_back({ unless_shown(weigh_unnamed_lists(sample, first)),
            "the neighbours of each vertex without the vertex itself",
            rows_of_file + "'{ print NR" + (first == 0 ? " - 1" : "")
                + ", $0 }' | girth --format adjlist -",
            false });
    for (const bool diagonal : { false, true })
        readings.push_back(
            { unless_shown(weigh_triangle(sample.rows, diagonal)),
                "the lower half of a matrix",
                rows_of_file + "'{ for (i = 1; i <= NF; i++) w[NF"
                    + (diagonal ? "" : " + 1")
                    + " \" \" i] = $i } END { for (e in w) if (w[e] + 0) print "
                      "e, w[e] }' | girth --columns 1,2 --header no -",
                false });
    for (const bool diagonal : { false, true })
        readings.push_back(
            { unless_shown(weigh_upper_triangle(sample.rows, diagonal)),
                "the upper half of a matrix",
                rows_of_file
                    + "'NF { n++; for (i = 1; i <= NF; i++) if ($i + 0) print "
                      "n, n + i"
                    + (diagonal ? " - 1" : "")
                    + ", $i }' | girth --columns 1,2 --header no -",
                false });
    if (unless_shown(odds::even) != odds::none)
        for (reading& padded :
            weigh_padded_lists(sample, options, rows_of_file))
            readings.push_back(std::move(padded));
    return table_kind(choose_reading(readings, sample.rows[0].line, notes));
}

} // namespace girth_tool
