// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "table/look_alikes.hpp"

#include "support/input_error.hpp"
#include "support/text.hpp"
#include "table/table_header.hpp"

#include <algorithm>

namespace girth_tool
{

namespace
{

void refuse_matrix(const sample_rows& rows, std::size_t width)
{
    const auto is_zero = [](std::string_view cell)
    { return !cell.empty() && cell.find_first_not_of("0.e+") == npos; };
    const auto all_cells = [&](auto test)
    {
        return std::all_of(rows.begin(), rows.end(),
            [&](const sample_row& row)
            {
                return row.cells.size() == width
                    && std::all_of(row.cells.begin(), row.cells.end(), test);
            });
    };
    bool matrix = width >= 4 && rows.size() >= 2
        && all_cells([&](std::string_view cell)
            { return is_zero(cell) || cell == "1" || cell == "1.0"; });
    for (const std::size_t labels : { 0U, 1U })
    {
        // A sample holds only the first rows of a large matrix.
        bool zero_diagonal = rows.size() >= 3
            && (rows.size() + labels == width
                || (rows.size() < width && width > 16));
        for (std::size_t row = 0; zero_diagonal && row < rows.size(); ++row)
            zero_diagonal = is_zero(rows[row][row + labels]);
        // Three edges can have zeros there by chance, but hardly mirror too.
        const auto mirrors = [&](std::size_t i, std::size_t j)
        { return rows[i][j + labels] == rows[j][i + labels]; };
        matrix = matrix
            || (zero_diagonal
                && (rows.size() > 3
                    || (mirrors(0, 1) && mirrors(0, 2) && mirrors(1, 2))));
    }
    if (matrix)
        throw input_error("this looks like a matrix, not a list of edges; save "
                          "it as Matrix Market, or insist with --columns 1,2",
            rows[0].line);
}

// "a -> b", or DIMACS's "a 1 2 5" with its problem line lost.
void refuse_keyword_column(const sample_rows& rows, std::size_t width)
{
    const auto all_have =
        [&](std::size_t column, std::initializer_list< std::string_view > words)
    {
        return width > 2 && !rows.empty()
            && std::all_of(rows.begin(), rows.end(),
                [&](const sample_row& row)
                { return is_one_of(row[column], words) || row[0] == "c"; })
            && is_one_of(rows.back()[column], words);
    };
    const auto is_punctuated = [](const sample_row& row)
    {
        return ends_with(row[0], ":")
            || (starts_with(row[0], "[") && row[0].find(']') == npos)
            || (starts_with(row[0], "{") && row[0].find('}') == npos);
    };
    if (!rows.empty() && std::all_of(rows.begin(), rows.end(), is_punctuated))
        throw input_error(quote(rows[0][0])
                + " looks like part of an adjacency list or of program text; "
                  "write one edge a row, or insist with --columns 1,2",
            rows[0].line);
    if (all_have(1, { "-", "--", "->", "<->", "=>" }))
        throw input_error(
            "column 2 holds an arrow, not a vertex; give --columns 1,3",
            rows[0].line);
    if (is_numeric_column(rows, 1)
        && (all_have(0, { "e" }) || (width > 3 && all_have(0, { "a" }))))
        throw input_error("this looks like DIMACS without its \"p\" line; add "
                          "that, or say where the ends are with --columns 2,3",
            rows[0].line);
}

// Whether each row, from column `first`, names other rows that name it back.
bool rows_name_each_other(
    const sample_rows& rows, std::size_t first, std::uint64_t first_number)
{
    constexpr std::size_t beyond_chance = 12;
    std::size_t mutual = 0;
    for (std::size_t row = 0; row < rows.size(); ++row)
        for (std::size_t column = first; column < rows[row].cells.size();
             ++column)
        {
            const auto number = to_unsigned(rows[row][column]);
            if (!number || *number < first_number
                || *number - first_number == row)
                return false;
            if (*number - first_number >= rows.size())
                continue; // past the sample
            const auto& cells = rows[*number - first_number].cells;
            if (std::find(cells.begin() + std::ptrdiff_t(first), cells.end(),
                    std::to_string(row + first_number))
                == cells.end())
                return false;
            ++mutual;
        }
    return mutual >= beyond_chance;
}

// A regular graph's lists are all as wide as each other, like a table's rows.
void refuse_adjacency_lists(const sample_rows& rows, std::size_t width)
{
    if (rows.empty() || width < 3)
        return;
    const bool numbered = counts_rows(rows)
        && rows_name_each_other(rows, 1, rows[0][0] == "1" ? 1 : 0);
    if (numbered || rows_name_each_other(rows, 0, 0)
        || rows_name_each_other(rows, 0, 1))
        throw input_error(
            "these rows look like each vertex's neighbours; write "
            "one edge a row, or insist with --columns 1,2",
            rows[0].line);
}

// One row of sources above one of targets, as array libraries keep edges.
void refuse_edges_in_columns(const sample_rows& rows, std::size_t width)
{
    const auto is_all_ids = [&](const sample_row& row)
    {
        return row.cells.size() == width
            && std::all_of(row.cells.begin(), row.cells.end(),
                [](std::string_view cell)
                { return to_unsigned(cell).has_value(); });
    };
    if (rows.size() == 2 && width > 4 && is_all_ids(rows[0])
        && is_all_ids(rows[1]))
        throw input_error(
            "these two rows look like one edge a column; transpose "
            "them, or insist with --columns 1,2",
            rows[0].line);
}

} // namespace

void refuse_look_alikes(const sample_rows& rows, std::size_t width)
{
    refuse_matrix(rows, width);
    refuse_keyword_column(rows, width);
    refuse_adjacency_lists(rows, width);
    refuse_edges_in_columns(rows, width);
}

} // namespace girth_tool
