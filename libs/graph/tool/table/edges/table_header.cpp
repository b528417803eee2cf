// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "table/edges/edge_table.hpp"

namespace girth_tool
{

namespace
{

constexpr std::size_t most_header_rows = 20;

std::size_t filled_cells(const sample_row& row)
{
    return row.size() - occurrences(row, "");
}

bool has_number(const sample_row& row)
{
    return any_of(row,
        [](std::string_view cell)
        { return looks_numeric(cell) || starts_with(cell, "{"); });
}

// Whether the row has a word where the rows below it have numbers.
bool heads_numbers(const sample_rows& rows, std::size_t row, std::size_t column)
{
    return !rows[row][column].empty() && !looks_numeric(rows[row][column])
        && is_numeric_column(rows, column, row + 1);
}

// Whether one of the row's would-be ends is an end of another edge below.
bool ends_recur(
    const sample_rows& rows, std::size_t row, column_pair ends = { 0, 1 })
{
    for (const sample_row& other : tail(rows, row + 1))
        for (const std::size_t end : ends)
            if (const auto label = rows[row][end]; !label.empty()
                && (label == other[ends[0]] || label == other[ends[1]])
                && other != rows[row])
                return true;
    return false;
}

// Whether the row has types or units in these columns, and no labels: one word
// twice, or such as "int64", "<chr>", "[-]", "---" and nothing.
bool has_types(const sample_row& row, std::size_t a, std::size_t b)
{
    const auto is_type = [&](std::size_t column)
    {
        const auto words = words_of(row[column]);
        return words.empty()
            || is_among(words[0],
                "int integer uint long float double dbl real num numeric "
                "number str string text chr char character varchar object "
                "category factor fct bool boolean id");
    };
    return !has_number(row)
        && ((is_type(a) && is_type(b)) || (row[a] == row[b] && row.size() > 2));
}

// pandas names no column of an index, so its header starts with empty cells.
bool heads_an_index(const sample_rows& rows, std::size_t row)
{
    return rows[row][0].empty() && row + 1 < rows.size()
        && !rows[row + 1][0].empty() && rows[row].size() == rows[row + 1].size()
        && !ends_recur(rows, row);
}

// A row with names such as "from" and "to", under titles or none.
std::optional< std::size_t > find_named_row(
    const sample_rows& rows, std::size_t first)
{
    for (std::size_t row = first; row < std::min(rows.size(), most_header_rows);
         ++row)
    {
        const auto ends = find_named_ends(rows[row]);
        if (!ends || looks_numeric(rows[row][ends->columns[0]])
            || starts_with(rows[row][2], "{")
            || !(ends->unlike_labels || any_of(rows[row], names_a_length)))
            continue;
        bool typed = false;
        for (std::size_t column = 0; column < rows[row].size(); ++column)
            typed = typed || heads_numbers(rows, row, column);
        // A header repeated further down has data above it.
        for (std::size_t above = first; above < row; ++above)
            if (filled_cells(rows[above]) == filled_cells(rows[row])
                && !rows[above][0].empty()
                && (!typed || looks_numeric(rows[above][0])
                    || ends_recur(rows, above, ends->columns)))
                return std::nullopt;
        if (typed || !ends_recur(rows, row, ends->columns))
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
         body < rows.size() && column < rows[body].size(); ++column)
        if (is_numeric_column(rows, column, body))
            return body;
    return first;
}

// "city1,city2" above Rome and Paris, but not "n1,n2" above n3 and n4.
bool has_twin_names(const sample_rows& rows, std::size_t row)
{
    if (!are_twin_names(rows[row][0], rows[row][1]))
        return false;
    const std::string stem = words_of(rows[row][0]).at(0);
    for (const sample_row& below : tail(rows, row + 1))
        if (starts_with(to_lower(below[0]), stem)
            || starts_with(to_lower(below[1]), stem))
            return false;
    return stem.size() > 2;
}

// For a row that is not plainly words above numbers.
bool is_header_by_habit(const sample_rows& rows, std::size_t row)
{
    const sample_row& top = rows[row];
    const std::size_t body = row + 1;
    if (body >= rows.size())
        return false;
    // pandas numbers the columns that have no names.
    if (top[0].empty() && !rows[body][0].empty()
        && (counts_rows(rows, body) || !has_number(top) || top[1] == "0"
            || top[2] == "0" || filled_cells(top) == 1))
        return true;
    const int numeric_ends = int(is_numeric_column(rows, 0, body))
        + int(is_numeric_column(rows, 1, body));
    // Between blanks, the empty corner above its row numbers does not show.
    if (top[0] == "0" && top[1] == "1" && is_one_of(top[2], { "", "2" }))
        return (numeric_ends == 0 && !ends_recur(rows, row))
            || (rows.size() > body + 1 && rows[body][0] == "0"
                && counts_rows(rows, body)
                && rows[body].size() == top.size() + 1
                && rows.back().size() == top.size() + 1);
    const auto ends = find_named_ends(top);
    if (ends && !has_number(top) && rows.size() > body + 1
        && to_lower(top[0]) != "a" && !ends_recur(rows, row, ends->columns))
        return true;
    if (!has_number(top)
        && (has_twin_names(rows, row)
            || is_among(to_lower(top[2]), "type label relation interaction")))
        return !ends_recur(rows, row);
    // Names that are numbers, such as years, beside names that are not.
    return numeric_ends == 2 && !looks_numeric(top[0]) && !looks_numeric(top[1])
        && !ends_recur(rows, row);
}

// "nodes: 6", above rows of numbers.
bool is_setting(const sample_rows& rows, std::size_t row)
{
    const sample_row& top = rows[row];
    return !looks_numeric(top[0]) && to_unsigned(rows.back()[0])
        && !find_named_ends(top)
        && (ends_with(top[0], ":") || ends_with(top[1], ":"));
}

// The first row of data, and the header if there is one.
std::pair< std::size_t, std::optional< std::size_t > > locate_header(
    const sample_rows& rows, std::optional< bool > wanted)
{
    if (wanted == false || rows.empty())
        return { 0, std::nullopt };
    std::size_t titles = 0;
    while (titles < rows.size()
        && (filled_cells(rows[titles]) < 2 || is_setting(rows, titles))
        && !(heads_an_index(rows, titles)
            && (!wanted || has_number(rows[titles + 1]))))
        ++titles;
    if (titles == rows.size() || titles > most_header_rows)
        return { 0, std::nullopt };
    if (wanted == true)
        return { titles + 1, titles };
    if (const auto row = find_named_row(rows, titles))
        return { *row + 1, row };
    const std::size_t body = end_of_word_rows(rows, titles);
    if (body == titles && is_header_by_habit(rows, titles))
        return { titles + 1, titles };
    // The last row that names every column, unless it only gives their types.
    std::optional< std::size_t > header;
    for (std::size_t row = titles; row < body; ++row)
    {
        const sample_row& top = rows[row];
        const bool lacks_corner
            = counts_rows(rows, body) || top.quoted_cells > 1;
        if (top.size() + (lacks_corner ? 1 : 0) >= widest(rows, body)
            && !(header && (has_types(top, 0, 1) || has_types(top, 1, 2))))
            header = row;
    }
    return { body, header };
}

// SNAP and others name the columns in the last comment.
text_list names_in_comment(const table_sample& table, std::size_t width)
{
    if (table.comments.empty())
        return {};
    for (const char separator : { table.dialect.separator, ' ' })
    {
        const auto rows = split_rows(table.comments.back(), { separator, "" });
        if (rows.size() == 1 && rows[0].size() == width && !has_number(rows[0])
            && find_named_ends(rows[0]))
            return rows[0];
    }
    return {};
}

bool is_types_row(const sample_rows& rows, std::size_t row, column_pair ends)
{
    const auto heads = [&](auto end) { return heads_numbers(rows, row, end); };
    return !has_number(rows[row])
        && (has_types(rows[row], ends[0], ends[1]) || all_of(ends, heads))
        && !ends_recur(rows, row, ends);
}

// Gives `data` the names in the table's row, made to fit its columns.
void take_names(const sample_rows& table, std::size_t row, table_sample& data)
{
    text_list& names = data.names = table[row];
    // pandas puts the names of an index in a row below the other names.
    if (row > 0 && table[row - 1][names.size() - 1].empty())
        while (!table[row - 1][names.size()].empty())
            names.emplace_back(table[row - 1][names.size()]);
    const std::size_t width = widest(data);
    // A data frame's row numbers have no name, wherever they were moved.
    if (names.size() + 1 == width && table[row].written_width == width
        && is_numbering(column_of(data, width - 1)))
        names.emplace_back();
    // One wide row among many is a fault of that row.
    if (names.size() + 1 == width && width > 2 && data.size() >= 2
        && (counts_rows(data)
            || (data[0].size() == width && data[1].size() == width)))
    {
        if (lacks_first_name(data))
            names.insert(names.begin(), "");
        else if (!data.options.columns.empty() || names.size() == 2)
            names.push_back("column " + std::to_string(width));
    }
    // Names with spaces in them cannot be matched to blank-separated columns.
    const auto ends = find_named_ends(names);
    if (data.dialect.separator == ' ' && width > 0 && names.size() > width
        && (!ends || ends->columns[1] > 1 || names.size() > width + 1
            || width > 2))
        names.clear();
}

[[noreturn]] void refuse_tables(std::size_t line)
{
    refuse_unread("several tables in one file",
        "another starts on this line, so save the edges alone", line);
}

} // namespace

table_sample below_header(const table_sample& table)
{
    auto [body, row] = locate_header(table, table.options.header);
    // "VERTICES EDGES", which --header yes skips, names nothing.
    const bool counts = row && table[*row].size() == 2
        && to_unsigned(table[*row][0]) > 0U && to_unsigned(table[*row][1]);
    if (row && !counts)
    {
        const auto ends = find_named_ends(table[*row]);
        while (body < std::min(table.size(), most_header_rows)
            && is_types_row(
                table, body, ends ? ends->columns : column_pair { 0, 1 }))
            ++body;
    }
    table_sample data = table.without_top(body);
    if (row && !counts)
        take_names(table, *row, data);
    else if (!row && table.options.header != false)
        data.names = names_in_comment(table, widest(data));
    const bool is_used = row && (counts || !data.names.empty());
    if (const std::size_t skipped = body - (is_used ? 1 : 0); skipped > 0)
        table.notes.push_back("skipped " + count_of(skipped, "title row")
            + " from line "
            + std::to_string(table[is_used && row == 0U ? 1 : 0].line)
            + "; --header no reads every row as an edge");
    return data;
}

void refuse_header(const sample_row& row)
{
    if (!has_number(row)
        && (has_end_names(row) || is_among(to_lower(row[0]), "id node_id")))
        refuse_tables(row.line);
}

void refuse_second_table(const sample_rows& rows, bool by_header, bool by_width)
{
    const auto shape = [&](std::size_t row)
    {
        return std::pair(by_width ? rows[row].written_width : 0,
            is_measure(rows[row][1]) && !is_measure(rows[row][0]));
    };
    for (std::size_t end = 2; end < rows.size(); ++end)
    {
        std::size_t next = end;
        while (next + 1 < rows.size() && filled_cells(rows[next]) < 2)
            ++next;
        const bool has_gap
            = rows[next].line - rows[end - 1].line > next - end + 1
            || starts_with(rows[end][0], "[");
        if (!has_gap || filled_cells(rows[end - 1]) < 2)
            continue;
        if (by_header)
            refuse_header(rows[next]);
        if (next + 1 < rows.size() && shape(end - 2) == shape(end - 1)
            && shape(next) == shape(next + 1) && shape(next) != shape(end - 1))
            refuse_tables(rows[next].line);
    }
}

} // namespace girth_tool
