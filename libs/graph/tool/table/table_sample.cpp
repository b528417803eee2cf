// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "table/table_sample.hpp"

#include "graph/decimal.hpp"

#include "support/input_error.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace girth_tool
{

namespace
{

constexpr std::size_t most_sample_rows = 2000;

// Each line's skeleton: quoted and bracketed parts, whose commas and spaces
// separate nothing, become one letter, and a trailing remark goes.
std::vector< std::string > skeletons_of(
    std::string_view text, std::string_view comment_marks)
{
    std::vector< std::string > lines;
    bool quoted = false;
    while (!text.empty() && lines.size() < most_sample_rows)
    {
        std::string_view line = take_line(text).substr(0, 1 << 16);
        if (!quoted)
        {
            const std::string_view content = trim(line);
            if (content.empty() || comment_marks.find(content[0]) != npos
                || starts_with(content, "# ") || starts_with(content, "```")
                || starts_with(content, "// "))
                continue;
            lines.emplace_back();
        }
        std::string& skeleton = lines.back();
        for (; !line.empty(); line.remove_prefix(1))
        {
            const bool at_start = skeleton.empty()
                || std::string_view(" \t,;|\"").find(skeleton.back()) != npos;
            const std::size_t group
                = !quoted && at_start && (line[0] == '(' || line[0] == '{')
                ? bracketed_size(line.substr(0, 1024))
                : 0;
            if (line[0] == '"' && (quoted || at_start))
            {
                quoted = !quoted;
                skeleton += '"';
            }
            else if (group > 0)
            {
                skeleton += 'x';
                line.remove_prefix(group - 1);
            }
            else if (!quoted && starts_with(line, " # ")
                && skeleton.find(' ') != npos
                && skeleton.find_first_of("\t,;|") == npos)
                break;
            else if (!quoted)
                skeleton += line[0];
        }
    }
    if (quoted && lines.size() > 1)
        lines.pop_back();
    return lines;
}

// The most cells that the mark makes of a line, if it can be the separator:
// most lines have it, or all but a title.
std::size_t width_with(const std::vector< std::string >& lines, char mark)
{
    std::size_t having = 0;
    std::size_t run = 0;
    std::size_t width = 0;
    for (const std::string& line : lines)
    {
        const auto marks
            = std::size_t(std::count(line.begin(), line.end(), mark));
        having += marks > 0 ? 1 : 0;
        run = marks > 0 ? run + 1 : 0;
        width = std::max(width, marks + 1);
    }
    return 2 * having > lines.size()
            || (run == having && run >= 2 && lines.size() - run <= 5)
        ? width
        : 0;
}

std::size_t lines_with(const std::vector< std::string >& lines, char mark)
{
    return std::size_t(std::count_if(lines.begin(), lines.end(),
        [&](const std::string& line) { return line.find(mark) != npos; }));
}

// "a b 1,5" and "1 2 5;": the mark comes only after two ends and a number.
bool only_follows_ends(const std::vector< std::string >& lines, char mark)
{
    return std::all_of(lines.begin(), lines.end(),
        [&](std::string_view line)
        {
            if (line.find(mark) == npos)
                return true;
            const bool ends_free = take_word(line).find(mark) == npos
                && take_word(line).find(mark) == npos;
            return ends_free && looks_numeric(take_word(line));
        });
}

// Numbers aligned with tabs and spaces at will, under no tabbed header.
bool is_aligned_numbers(const std::vector< std::string >& lines)
{
    const auto has_all_tabs = [&](const std::string& line)
    {
        return std::count(line.begin(), line.end(), '\t')
            == std::count(lines[0].begin(), lines[0].end(), '\t');
    };
    // pandas leaves the corner above its row numbers empty.
    if (lines.size() > 1 && lines[0][0] == '\t' && is_digit(lines[1][0])
        && std::all_of(lines.begin(), lines.end(), has_all_tabs))
        return false;
    return std::all_of(lines.begin(), lines.end(),
               [](std::string_view line)
               {
                   for (auto word = take_word(line); !word.empty();
                        word = take_word(line))
                       if (!is_number(word))
                           return false;
                   return true;
               })
        // An empty cell between tabs in only some rows is a missing value.
        && !std::all_of(lines.begin(), lines.end(),
            [&](const std::string& line)
            {
                return trim(line).find(' ') == npos
                    && line.find("\t\t") != line.find('\t') && line[0] != '\t'
                    && has_all_tabs(line);
            });
}

char detect_separator(std::string_view head)
{
    auto lines = skeletons_of(head, "#%");
    if (lines.empty())
        lines = skeletons_of(head, "");
    char best = ' ';
    for (const char mark : { '\t', ';', ',', '|' })
    {
        const std::size_t width = width_with(lines, mark);
        if (width == 0
            || (mark == '\t' ? is_aligned_numbers(lines)
                             : only_follows_ends(lines, mark)))
            continue;
        if (best == ' ' || lines_with(lines, mark) > lines_with(lines, best))
            best = mark;
        else if (best == ';' && mark == ',' && width_with(lines, ';') == 2
            && width > 2 && lines_with(lines, ',') == lines_with(lines, ';'))
            throw input_error("both commas and semicolons could separate the "
                              "cells; say which with --separator");
    }
    return best;
}

char take_separator_hint(text_input& input)
{
    std::string_view head = input.head();
    std::string_view line = take_line(head);
    if (line.size() != 5 || to_lower(line.substr(0, 4)) != "sep=")
        return 0;
    input.next_line(line);
    return line[4];
}

} // namespace

sample_rows split_rows(std::string_view text, const table_dialect& dialect)
{
    text_input input(text);
    row_reader reader(input, dialect);
    sample_rows rows;
    try
    {
        while (rows.size() < most_sample_rows && reader.next())
            rows.push_back({ { reader.cells().begin(), reader.cells().end() },
                input.line_number(), reader.quoted_cells() });
    }
    catch (const input_error&)
    {
        // The text may stop inside quotes. A real fault is met again, and
        // reported, when the whole table is read.
    }
    return rows;
}

table_sample sample_table(text_input& input, const read_options& options)
{
    const char hint = take_separator_hint(input);
    const std::string_view head = input.head();
    table_sample sample;
    sample.dialect.separator = options.separator != 0 ? options.separator
        : hint != 0                                   ? hint
                                                      : detect_separator(head);

    // Where second labels start with a mark, as hashtags do, first ones may.
    for (const char mark : { '#', '%' })
    {
        const auto rows = split_rows(head, { sample.dialect.separator, "" });
        const auto marks_label = [&](const sample_row& row)
        {
            return row[1].size() > 1 && row[1][0] == mark && row[1][1] != mark
                && row.cells.size() == rows.back().cells.size();
        };
        // The first row may be "#nodes #edges".
        if (rows.size() > 1
            && std::any_of(rows.begin() + 1, rows.end(), marks_label))
            sample.dialect.comment_marks.erase(
                sample.dialect.comment_marks.find(mark), 1);
    }
    sample.rows = split_rows(head, sample.dialect);

    std::string_view text = head;
    for (std::size_t line = 1;
         !text.empty() && (sample.rows.empty() || line < sample.rows[0].line);
         ++line)
    {
        const std::string_view comment = trim(take_line(text));
        if (starts_with(comment, "#") || starts_with(comment, "%"))
            sample.comments.emplace_back(comment.substr(1));
    }
    for (sample_row& row : sample.rows)
        row.line += input.line_number();
    sample.is_whole = sample.rows.size() < most_sample_rows
        && input.peek(head.size() + 1).size() == head.size();
    return sample;
}

std::size_t widest(const sample_rows& rows, std::size_t first)
{
    std::size_t width = 0;
    for (std::size_t row = first; row < rows.size(); ++row)
        width = std::max(width, rows[row].cells.size());
    return width;
}

bool looks_numeric(std::string_view cell)
{
    if (is_number(cell))
        return true;
    const std::size_t end = std::min(cell.size(),
        cell.find_first_not_of("0123456789,.", starts_with(cell, "-") ? 1 : 0));
    const std::string_view number = cell.substr(0, end);
    const std::string_view unit = cell.substr(end);
    const bool exponent = !unit.empty() && is_number("1" + std::string(unit));
    const bool grouped = starts_with(unit, " ") || !is_ascii(unit.substr(0, 1));
    return std::any_of(number.begin(), number.end(), is_digit)
        && (exponent || grouped
            || is_one_of(unit,
                { "", "m", "km", "mi", "ft", "s", "ms", "min", "h", "%" }));
}

bool is_numeric_column(
    const sample_rows& rows, std::size_t column, std::size_t first)
{
    std::size_t filled = 0;
    std::size_t numeric = 0;
    for (std::size_t row = first; row < rows.size(); ++row)
    {
        filled += is_one_of(to_lower(rows[row][column]),
                      { "", "-", "?", "na", "n/a", "#n/a", "null", "none" })
            ? 0
            : 1;
        numeric += looks_numeric(rows[row][column]) ? 1 : 0;
    }
    return 2 * numeric > filled;
}

bool counts_rows(const sample_rows& rows, std::size_t first, std::size_t column)
{
    const auto start
        = first < rows.size() ? to_unsigned(rows[first][column]) : std::nullopt;
    if (!start || *start > 1)
        return false;
    for (std::size_t row = first; row < rows.size(); ++row)
        if (to_unsigned(rows[row][column]) != *start + row - first)
            return false;
    return true;
}

std::size_t count_titles(const sample_rows& rows, const read_options& options)
{
    if (options.header || rows.empty())
        return options.header == true && !rows.empty() ? 1 : 0;
    // "c1:" and "hub 1 2" start rows.
    const auto is_title = [&](const sample_row& top)
    {
        return !looks_numeric(top[0]) && !ends_with(top[0], ":")
            && !std::all_of(
                top.cells.begin() + 1, top.cells.end(), looks_numeric);
    };
    std::size_t titles = 0;
    while (titles < rows.size()
        && (is_title(rows[titles])
            || (rows[titles].cells.size() == 1
                && !looks_numeric(rows[titles][0]))))
        ++titles;
    const bool only_numbers
        = std::all_of(rows.begin() + std::ptrdiff_t(titles), rows.end(),
            [](const sample_row& row)
            {
                return std::none_of(row.cells.begin(), row.cells.end(),
                    [](std::string_view cell)
                    {
                        return !cell.empty() && (cell[0] | 0x20) >= 'a'
                            && (cell[0] | 0x20) <= 'z';
                    });
            });
    return only_numbers && 2 * titles < rows.size() ? titles : 0;
}

} // namespace girth_tool
