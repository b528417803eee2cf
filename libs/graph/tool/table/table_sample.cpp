// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "table/table_sample.hpp"

namespace girth_tool
{

namespace
{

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
                input.line_number(), reader.quoted_cells(),
                reader.written_width() });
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
        if (!contains(head, mark))
            continue;
        const auto rows = split_rows(head, { sample.dialect.separator, "" });
        const auto is_unmarked = [&](const sample_row& row)
        {
            return row[1].size() < 2 || row[1][0] != mark || row[1][1] == mark
                || row.cells.size() != rows.back().cells.size();
        };
        // The first row may be "#nodes #edges".
        if (!all_of(tail(rows, 1), is_unmarked))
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
    // Between blanks, only its indentation shows the empty cells of a header.
    if (starts_with(text, " ") && !sample.rows.empty())
    {
        text_list& top = sample.rows[0].cells;
        const std::size_t missing = widest(sample.rows) - top.size();
        if ((missing == text.find_first_not_of(' ')
                && !any_of(top, looks_numeric))
            || (missing >= 2 && any_of(top, names_a_length)))
            top.insert(top.begin(), missing, "");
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

std::size_t count_cells(const sample_rows& rows, std::size_t column,
    bool (*test)(std::string_view), std::size_t first)
{
    std::size_t count = 0;
    for (std::size_t row = first; row < rows.size(); ++row)
        count += test(rows[row][column]) ? 1 : 0;
    return count;
}

std::uint64_t largest_in(
    const sample_rows& rows, std::size_t column, std::size_t first)
{
    std::uint64_t largest = 0;
    for (std::size_t row = first; row < rows.size(); ++row)
        largest = std::max(
            largest, to_unsigned(rows[row][column]).value_or(UINT64_MAX));
    return largest;
}

bool looks_numeric(std::string_view cell)
{
    if (to_unsigned(cell) || is_number(cell))
        return true;
    if (cell.empty() || cell[0] > '9')
        return false;
    const std::size_t end = std::min(cell.size(),
        cell.find_first_not_of("0123456789,.", starts_with(cell, "-") ? 1 : 0));
    const std::string_view number = cell.substr(0, end);
    const std::string_view unit = cell.substr(end);
    const bool exponent = !unit.empty() && is_number("1" + std::string(unit));
    const bool grouped = starts_with(unit, " ") || !is_ascii(unit.substr(0, 1));
    return any_of(number, is_digit)
        && (exponent || grouped || unit.empty()
            || is_among(unit, "m km mi ft s ms min h %"));
}

bool is_measure(std::string_view cell)
{
    return contains_any(cell, ".,-") && looks_numeric(cell)
        && whole_value(cell).value_or(-1) < 0;
}

bool is_numeric_column(
    const sample_rows& rows, std::size_t column, std::size_t first)
{
    const auto is_word = [](std::string_view cell)
    {
        return !cell.empty() && !looks_numeric(cell)
            && !is_among(to_lower(cell), "- ? na n/a #n/a null none");
    };
    const std::size_t numbers = count_cells(rows, column, looks_numeric, first);
    return numbers > 0
        && (first + 2 * numbers > rows.size()
            || numbers > count_cells(rows, column, is_word, first));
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
    // "c1:", "hub 1 2" and "- 3 -" start rows.
    const auto is_title = [&](const sample_row& top)
    {
        return !looks_numeric(top[0]) && !ends_with(top[0], ":")
            && any_of(tail(top.cells, 1),
                [](std::string_view cell) {
                    return !looks_numeric(cell)
                        && matrix_entry(cell) != entry_kind::none;
                });
    };
    std::size_t titles = 0;
    while (titles < rows.size()
        && (is_title(rows[titles])
            || (rows[titles].cells.size() == 1
                && !looks_numeric(rows[titles][0]))))
        ++titles;
    const bool only_numbers = all_of(tail(rows, titles),
        [](const sample_row& row)
        {
            return !any_of(row.cells,
                [](const std::string& cell)
                { return is_letter(cell[0]) && is_ascii(cell.substr(0, 1)); });
        });
    return only_numbers && 2 * titles < rows.size() ? titles : 0;
}

pair_evidence::pair_evidence(
    const sample_rows& rows, column_pair columns, std::size_t first)
{
    label_table labels;
    std::vector< unsigned > sides; // a bit for each column that has the label
    std::vector< std::uint64_t >
        pairs; // the lower end, the higher, and the way
    for (std::size_t row = first; row < rows.size(); ++row, ++edges)
    {
        std::uint32_t ends[2] = {};
        for (const unsigned side : { 0U, 1U })
        {
            const std::string_view cell = rows[row][columns[side]];
            const auto whole = whole_value(cell);
            ends[side] = whole ? labels.insert_number(std::uint64_t(*whole))
                               : labels.insert(cell);
            sides.resize(labels.size());
            distinct[side] += (sides[ends[side]] >> side & 1) ^ 1;
            sides[ends[side]] |= 1U << side;
        }
        const auto [low, high] = std::minmax(ends[0], ends[1]);
        pairs.push_back(
            (std::uint64_t(low) << 32 | high) * 2 + (low != ends[0]));
        loops += low == high ? 1 : 0;
    }
    std::sort(pairs.begin(), pairs.end());
    for (std::size_t i = 1; i < pairs.size(); ++i)
        if (pairs[i] / 2 == pairs[i - 1] / 2)
            ++(pairs[i] == pairs[i - 1] ? repeats : reverses);
    vertices = sides.size();
    if (vertices > 0)
        overlap = double(occurrences(sides, 3U)) / double(vertices);
}

std::size_t choose_reading(
    const std::vector< reading >& readings, std::size_t line, text_list& notes)
{
    const auto best = std::max_element(readings.begin(), readings.end(),
        [](const reading& a, const reading& b) { return a.chance < b.chance; });
    if (count_where(readings,
            [&](const reading& one) { return one.chance == best->chance; })
        > 1)
    {
        std::string question
            = "this can be read in more than one way; say which it is:";
        for (const reading& one : readings)
            if (one.chance >= odds::even)
                question += "\n  " + one.meaning + ": " + one.advice;
        throw input_error(question, line);
    }
    const auto is_read
        = [](const reading& one) { return starts_with(one.advice, "--"); };
    if (!is_read(*best))
        refuse_unread(best->meaning, best->advice, line);

    std::string rivals;
    for (const reading& other : readings)
        if (&other != &*best && other.chance > odds::none && is_read(other))
            rivals += "; for " + other.meaning + ", give " + other.advice;
    if (!rivals.empty())
        notes.push_back("read as " + best->meaning + rivals);
    return std::size_t(best - readings.begin());
}

void refuse_unread(
    const std::string& meaning, const std::string& advice, std::size_t line)
{
    throw input_error("this looks like " + meaning
            + ", which girth does not read; "
            + (!contains(advice, "FILE") ? "" : "try:\n  ") + advice,
        line);
}

} // namespace girth_tool
