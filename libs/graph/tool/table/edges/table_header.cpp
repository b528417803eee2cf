// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "fields/length_choice.hpp"
#include "table/edges/edge_table.hpp"
#include "table/end_names.hpp"

namespace girth_tool
{

namespace
{

constexpr std::size_t most_header_rows = 20;

std::size_t filled_cells(const sample_row& row)
{
    return std::size_t(std::count_if(row.cells.begin(), row.cells.end(),
        [](const std::string& cell) { return !cell.empty(); }));
}

bool has_number(const sample_row& row)
{
    return std::any_of(row.cells.begin(), row.cells.end(),
        [](std::string_view cell)
        { return looks_numeric(cell) || starts_with(cell, "{"); });
}

// Whether the row has a word where the rows from `body` down have numbers.
bool heads_numbers(const sample_rows& rows, std::size_t row, std::size_t body)
{
    for (std::size_t column = 0; column < rows[row].cells.size(); ++column)
        if (!rows[row][column].empty() && !looks_numeric(rows[row][column])
            && is_numeric_column(rows, column, body))
            return true;
    return false;
}

// Whether one of the row's would-be ends is an end of another edge below.
bool ends_recur(
    const sample_rows& rows, std::size_t row, column_pair ends = { 0, 1 })
{
    for (std::size_t other = row + 1; other < rows.size(); ++other)
        for (const std::size_t a : ends)
            for (const std::size_t b : ends)
                if (!rows[row][a].empty() && rows[row][a] == rows[other][b]
                    && rows[row].cells != rows[other].cells)
                    return true;
    return false;
}

// A row with names such as "from" and "to", under titles or none.
std::optional< std::size_t > find_named_row(
    const sample_rows& rows, std::size_t first)
{
    for (std::size_t row = first; row < std::min(rows.size(), most_header_rows);
         ++row)
    {
        const auto ends = find_named_ends(rows[row].cells);
        if (!ends || looks_numeric(rows[row][ends->columns[0]])
            || starts_with(rows[row][2], "{"))
            continue;
        const bool typed = heads_numbers(rows, row, row + 1);
        const bool recur = ends_recur(rows, row, ends->columns);
        const bool names_length = std::any_of(
            rows[row].cells.begin(), rows[row].cells.end(), names_a_length);
        if (!ends->unlike_labels && !names_length)
            continue;
        // A header repeated further down has data above it.
        for (std::size_t above = first; above < row; ++above)
            if (filled_cells(rows[above]) == filled_cells(rows[row])
                && (!typed || looks_numeric(rows[above][0])
                    || ends_recur(rows, above, ends->columns)))
                return std::nullopt;
        if (typed || !recur)
            return row;
        if (row == first && !has_number(rows[row]) && ends->unlike_labels)
            throw input_error("this row could be a header or an edge, since "
                              "its names are labels further down; say which "
                              "with --header yes or --header no",
                rows[row].line);
    }
    return std::nullopt;
}

// Rows of words that are no labels, above a column of numbers.
std::size_t end_of_word_rows(const sample_rows& rows, std::size_t first)
{
    std::size_t body = first;
    while (body < rows.size() && !has_number(rows[body])
        && body < most_header_rows && !ends_recur(rows, body))
        ++body;
    for (std::size_t column = 0;
         body < rows.size() && column < rows[body].cells.size(); ++column)
        if (is_numeric_column(rows, column, body))
            return body;
    return first;
}

// Whether the row's first cell is as short as "A1", or starts as labels further
// down do.
bool may_be_label(const sample_rows& rows, std::size_t row)
{
    const std::string stem = words_of(rows[row][0]).at(0);
    return stem.size() < 3
        || std::any_of(rows.begin() + std::ptrdiff_t(row) + 1, rows.end(),
            [&](const sample_row& below)
            {
                return starts_with(to_lower(below[0]), stem)
                    || starts_with(to_lower(below[1]), stem);
            });
}

// Between blanks, the empty corner above pandas' row numbers does not show.
bool numbers_unindexed_columns(const sample_rows& rows, std::size_t row)
{
    return rows[row][0] == "0" && rows[row][1] == "1"
        && is_one_of(rows[row][2], { "", "2" }) && rows.size() > row + 2
        && rows[row + 1][0] == "0" && counts_rows(rows, row + 1)
        && rows[row + 1].cells.size() == rows[row].cells.size() + 1
        && rows.back().cells.size() == rows[row + 1].cells.size();
}

bool is_header_without_evidence(const sample_rows& rows, std::size_t row)
{
    if (row + 1 >= rows.size())
        return false;
    // pandas numbers the columns that have no names.
    if (rows[row][0].empty() && filled_cells(rows[row]) >= 2
        && !rows[row + 1][0].empty()
        && (counts_rows(rows, row + 1) || !has_number(rows[row])
            || rows[row][1] == "0"))
        return true;
    if (numbers_unindexed_columns(rows, row))
        return true;
    if (rows[row][0] == "0" && rows[row][1] == "1"
        && is_one_of(rows[row][2], { "", "2" }))
        return !is_numeric_column(rows, 0, row + 1)
            && !is_numeric_column(rows, 1, row + 1) && !ends_recur(rows, row);
    const auto ends = find_named_ends(rows[row].cells);
    if (ends && !has_number(rows[row]) && rows.size() > row + 2
        && to_lower(rows[row][0]) != "a"
        && !ends_recur(rows, row, ends->columns))
        return true;
    // "city1,city2" above Rome and Paris, but not "n1,n2" above n3 and n4.
    if (are_twin_names(rows[row][0], rows[row][1]) && !has_number(rows[row])
        && !ends_recur(rows, row) && !may_be_label(rows, row))
        return true;
    if (is_one_of(to_lower(rows[row][2]),
            { "type", "label", "relation", "interaction" }))
        return !has_number(rows[row]) && !ends_recur(rows, row);
    // Names that are numbers, such as years, beside names that are not.
    return heads_numbers(rows, row, row + 1) && !looks_numeric(rows[row][0])
        && !looks_numeric(rows[row][1]) && is_numeric_column(rows, 0, row + 1)
        && is_numeric_column(rows, 1, row + 1) && !ends_recur(rows, row);
}

// "nodes: 6", above rows of numbers.
bool is_setting(const sample_rows& rows, std::size_t row)
{
    const auto& cells = rows[row].cells;
    return !looks_numeric(cells[0]) && to_unsigned(rows.back()[0])
        && !find_named_ends(cells)
        && (ends_with(cells[0], ":") || ends_with(rows[row][1], ":"));
}

struct header_place
{
    std::size_t body;
    std::optional< std::size_t > row;
};

header_place locate_header(
    const sample_rows& rows, std::optional< bool > wanted)
{
    if (wanted == false || rows.empty())
        return { 0, std::nullopt };
    std::size_t titles = 0;
    while (titles < rows.size()
        && (filled_cells(rows[titles]) < 2 || is_setting(rows, titles)))
        ++titles;
    if (titles == rows.size() || titles > most_header_rows)
        return { 0, std::nullopt };
    if (wanted == true)
        return { titles + 1, titles };
    if (const auto row = find_named_row(rows, titles))
        return { *row + 1, row };
    const std::size_t body = end_of_word_rows(rows, titles);
    if (body == titles)
        return is_header_without_evidence(rows, titles)
            ? header_place { titles + 1, titles }
            : header_place { titles, std::nullopt };
    for (std::size_t row = body; row-- > titles;)
        if (!rows[row][1].empty()
            && rows[row].cells.size()
                    + (counts_rows(rows, body) || rows[row].quoted_cells > 1
                            ? 1
                            : 0)
                >= widest(rows, body))
            return { body, row };
    return { body, std::nullopt };
}

// SNAP and others name the columns in the last comment.
std::vector< std::string > names_in_comment(
    const table_sample& sample, std::size_t width)
{
    if (sample.comments.empty())
        return {};
    for (const char separator : { sample.dialect.separator, ' ' })
    {
        const auto rows = split_rows(sample.comments.back(), { separator, "" });
        if (rows.size() == 1 && rows[0].cells.size() == width
            && !has_number(rows[0]) && find_named_ends(rows[0].cells))
            return rows[0].cells;
    }
    return {};
}

} // namespace

table_header find_header(const table_sample& sample,
    const read_options& options, std::vector< std::string >& notes)
{
    const sample_rows& rows = sample.rows;
    auto [body, row] = locate_header(rows, options.header);
    table_header header;
    // "VERTICES EDGES", which --header yes skips, names nothing.
    const bool counts = row && rows[*row].cells.size() == 2
        && to_unsigned(rows[*row][0]) > 0U && to_unsigned(rows[*row][1]);
    if (row && !counts)
    {
        header.names = rows[*row].cells;
        const auto ends = find_named_ends(header.names)
                              .value_or(named_ends { { 0, 1 }, false })
                              .columns;
        if (body < rows.size() && is_one_of(rows[body][ends[0]], { "", "-" })
            && rows[body][ends[1]] == rows[body][ends[0]]
            && !has_number(rows[body]))
            ++body; // units
        const std::size_t width = widest(rows, body);
        const sample_rows data(rows.begin() + std::ptrdiff_t(body), rows.end());
        // A data frame's row numbers have no name, wherever they were moved.
        if (header.names.size() + 1 == width
            && rows[*row].written_width == width
            && counts_rows(data, 0, width - 1))
            header.names.emplace_back();
        // One wide row among many is a fault of that row.
        if (header.names.size() + 1 == width && width > 2 && data.size() >= 2
            && (data[0].cells.size() == width
                    ? data[1].cells.size() == width || counts_rows(data)
                    : counts_rows(data)))
        {
            if (lacks_first_name(header.names, data, options, notes))
                header.names.insert(header.names.begin(), "");
            else if (!options.columns.empty() || header.names.size() == 2)
                header.names.push_back("column " + std::to_string(width));
        }

        // Names with spaces in them cannot be matched to blank-separated
        // columns.
        else if (sample.dialect.separator == ' ' && width > 0
            && header.names.size() > width
            && (ends[1] > 1 || !find_named_ends(header.names)
                || header.names.size() > width + 1 || width > 2))
            header.names.clear();
    }
    else if (!row && options.header != false)
        header.names = names_in_comment(sample, widest(rows, body));
    header.rows = body;

    std::vector< std::string > skipped;
    for (std::size_t above = 0; above < body; ++above)
        if (above != row || (header.names.empty() && !counts))
            skipped.push_back(std::to_string(rows[above].line));
    if (!skipped.empty())
        notes.push_back("skipped " + count_of(skipped.size(), "title row")
            + " from line " + skipped[0]
            + "; --header no reads every row as an edge");
    return header;
}

} // namespace girth_tool
