// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "table/table_sample.hpp"

namespace girth_tool
{

namespace
{

// Each line's skeleton: quoted and bracketed parts, whose commas and spaces
// separate nothing, become one letter, and a trailing remark goes.
text_list skeletons_of(std::string_view text, std::string_view comment_marks)
{
    text_list lines;
    bool quoted = false;
    while (!text.empty() && lines.size() < most_sample_rows)
    {
        std::string_view line = take_line(text).substr(0, max_label_bytes);
        if (!quoted)
        {
            const std::string_view content = trim(line);
            if (content.empty() || contains(comment_marks, content[0])
                || starts_with(content, "# ") || starts_with(content, "```")
                || starts_with(content, "// "))
                continue;
            lines.emplace_back();
        }
        std::string& skeleton = lines.back();
        for (; !line.empty(); line.remove_prefix(1))
        {
            const bool at_start
                = skeleton.empty() || contains(" \t,;|\"", skeleton.back());
            const std::size_t group
                = !quoted && at_start && (line[0] == '(' || line[0] == '{')
                ? bracketed_size(line.substr(0, longest_group))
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
                && contains(skeleton, ' ') && !contains_any(skeleton, "\t,;|"))
                break;
            else if (!quoted)
                skeleton += line[0];
        }
    }
    if (quoted && lines.size() > 1)
        lines.pop_back();
    return lines;
}

struct mark_evidence
{
    mark_evidence(const text_list& lines, char mark)
    {
        constexpr std::size_t most_titles = 5;
        std::size_t run = 0; // of lines that have it, at the end
        for (const std::string& line : lines)
        {
            const std::size_t marks = occurrences(line, mark);
            having += marks > 0 ? 1 : 0;
            run = marks > 0 ? run + 1 : 0;
            width = std::max(width, marks + 1);
        }
        may_separate = 2 * having > lines.size()
            || (run == having && run >= 2 && lines.size() - run <= most_titles);
    }

    std::size_t having = 0; // lines
    std::size_t width = 0; // the most cells that it makes of one
    bool may_separate; // most lines have it, or all but a title
};

// "a b 1,5" and "1 2 5;": the mark comes only after two ends and a number.
bool only_follows_ends(const text_list& lines, char mark)
{
    for (std::string_view line : lines)
    {
        const std::string_view first = take_word(line);
        if (contains(first, mark) || contains(take_word(line), mark)
            || (contains(line, mark) && !looks_numeric(take_word(line))))
            return false;
    }
    return true;
}

// Numbers aligned with tabs and spaces at will, under no tabbed header.
bool is_aligned_numbers(const text_list& lines)
{
    const auto has_all_tabs = [&](const std::string& line)
    { return occurrences(line, '\t') == occurrences(lines[0], '\t'); };
    // pandas leaves the corner above its row numbers empty.
    if (lines.size() > 1 && lines[0][0] == '\t' && is_digit(lines[1][0])
        && all_of(lines, has_all_tabs))
        return false;
    const auto has_only_numbers = [](std::string_view line)
    { return all_of(split_words(line), is_number); };
    // An empty cell between tabs in only some rows is a missing value.
    const auto is_tabbed = [&](const std::string& line)
    {
        return !contains(trim(line), ' ')
            && line.find("\t\t") != line.find('\t') && line[0] != '\t'
            && has_all_tabs(line);
    };
    return all_of(lines, has_only_numbers) && !all_of(lines, is_tabbed);
}

// A space stands for any run of blanks.
char detect_separator(std::string_view head)
{
    auto lines = skeletons_of(head, "#%");
    if (lines.empty())
        lines = skeletons_of(head, "");
    char best = ' ';
    mark_evidence chosen({}, best);
    for (const char mark : { '\t', ';', ',', '|' })
    {
        const mark_evidence found(lines, mark);
        if (!found.may_separate
            || (mark == '\t' ? is_aligned_numbers(lines)
                             : only_follows_ends(lines, mark)))
            continue;
        if (found.having > chosen.having)
            std::tie(best, chosen) = std::pair(mark, found);
        else if (best == ';' && mark == ',' && chosen.width == 2
            && found.width > 2 && found.having == chosen.having)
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
            rows.push_back(reader.copy());
    }
    catch (const input_error&)
    {
        // The text may stop inside quotes. A real fault is met again, and
        // reported, when the whole table is read.
    }
    return rows;
}

table_sample sample_table(const graph_file& file, text_list& notes)
{
    const char hint = take_separator_hint(file.input);
    const std::string_view head = file.input.head();
    table_dialect dialect { file.options.separator };
    if (dialect.separator == 0)
        dialect.separator = hint != 0 ? hint : detect_separator(head);

    // Where second labels start with a mark, as hashtags do, first ones may.
    for (const char mark : { '#', '%' })
    {
        if (!contains(head, mark))
            continue;
        const auto rows = split_rows(head, { dialect.separator, "" });
        const auto is_marked = [&](const sample_row& row)
        {
            return row[1].size() > 1 && row[1][0] == mark && row[1][1] != mark
                && row.size() == rows.back().size();
        };
        // The first row may be "#nodes #edges".
        if (any_of(tail(rows, 1), is_marked))
            dialect.comment_marks.erase(dialect.comment_marks.find(mark), 1);
    }
    table_sample table { split_rows(head, dialect), file, notes, dialect };

    std::string_view text = head;
    const std::size_t first_line = table.empty() ? SIZE_MAX : table[0].line;
    for (std::size_t line = 1; !text.empty() && line < first_line; ++line)
        if (auto comment = trim(take_line(text));
            take_prefix(comment, "#") || take_prefix(comment, "%"))
            table.comments.emplace_back(comment);
    // Between blanks, only its indentation shows the empty cells of a header.
    if (starts_with(text, " ") && !table.empty())
    {
        text_list& top = table[0];
        const std::size_t missing = widest(table) - top.size();
        if ((missing == text.find_first_not_of(' ')
                && !any_of(top, looks_numeric))
            || (missing >= 2 && any_of(top, names_a_length)))
            top.insert(top.begin(), missing, "");
    }
    for (sample_row& row : table)
        row.line += file.input.line_number();
    table.is_whole = table.size() < most_sample_rows
        && file.input.peek(head.size() + 1).size() == head.size();
    return table;
}

} // namespace girth_tool
