// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_TABLE_SAMPLE_HPP
#define BOOST_GRAPH_TOOL_TABLE_SAMPLE_HPP

#include "cells/row_reader.hpp"
#include "fields/end_names.hpp"
#include "graph/graph_builder.hpp"

namespace girth_tool
{

constexpr std::size_t most_sample_rows = 2000;

// Two ends and a length. Wider rows are less often edges.
constexpr std::size_t edge_width = 3;

// A pattern in a few rows may be chance. It needs this many to be worth a note,
// a question, or a reading of its own.
constexpr std::size_t some_rows = 6;
constexpr std::size_t many_rows = 8;
constexpr std::size_t ample_rows = 12;

using sample_row = table_row< std::string >;
using sample_rows = std::vector< sample_row >;

// The top of a table, from which its layout is worked out.
struct table_sample : sample_rows
{
    const graph_file& file;
    text_list& notes; // on the choices that are made from it
    table_dialect dialect;
    const read_options& options = file.options;
    text_list comments = {}; // above the first row, without marks
    text_list names = {}; // of the columns, in a sample below its header
    bool is_whole = false; // no rows follow

    table_sample without_top(std::size_t rows) const
    {
        table_sample rest = *this;
        rest.erase(rest.begin(), rest.begin() + std::ptrdiff_t(rows));
        return rest;
    }
};

// Finds the separator. Consumes Excel's "sep=" line and nothing else.
table_sample sample_table(const graph_file& file, text_list& notes);

sample_rows split_rows(std::string_view text, const table_dialect& dialect);

// Here and below, the rows above `first` do not count.
inline std::size_t widest(const sample_rows& rows, std::size_t first = 0)
{
    std::size_t width = 0;
    for (const sample_row& row : tail(rows, first))
        width = std::max(width, row.size());
    return width;
}

inline std::vector< std::string_view > column_of(
    const sample_rows& rows, std::size_t column, std::size_t first = 0)
{
    std::vector< std::string_view > cells;
    for (const sample_row& row : tail(rows, first))
        cells.push_back(row[column]);
    return cells;
}

// With -1 for a cell that is no whole number.
template < class Cells >
std::vector< std::int64_t > values_of(const Cells& cells)
{
    std::vector< std::int64_t > numbers(cells.size());
    for (std::size_t i = 0; i < cells.size(); ++i)
        numbers[i] = whole_value(cells[i]).value_or(-1);
    return numbers;
}

// Whether the cells count up from 0 or 1, as a data frame's index does.
template < class Cells >
bool is_numbering(const Cells& cells)
{
    auto next = cells.empty() ? std::nullopt : to_unsigned(cells[0]);
    return next && *next <= 1
        && all_of(cells,
            [&](const auto& cell) { return to_unsigned(cell) == (*next)++; });
}

inline bool counts_rows(const sample_rows& rows, std::size_t first = 0)
{
    return is_numbering(column_of(rows, 0, first));
}

// UINT64_MAX if a cell is no whole number.
inline std::uint64_t largest_in(
    const sample_rows& rows, std::size_t column, std::size_t first = 0)
{
    std::uint64_t most = 0;
    for (const sample_row& row : tail(rows, first))
        most = std::max(most, to_unsigned(row[column]).value_or(UINT64_MAX));
    return most;
}

// Whether most of its cells look numeric.
inline bool is_numeric_column(
    const sample_rows& rows, std::size_t column, std::size_t first = 0)
{
    const auto is_word = [](std::string_view cell)
    {
        return !cell.empty() && !looks_numeric(cell)
            && !is_among(to_lower(cell), "- ? na n/a #n/a null none");
    };
    const auto cells = column_of(rows, column, first);
    const std::size_t numbers = count_where(cells, looks_numeric);
    return numbers > 0
        && (2 * numbers > cells.size()
            || numbers > count_where(cells, is_word));
}

// The rows of words above a table of numbers, or as many as --header says.
inline std::size_t count_titles(
    const sample_rows& rows, std::optional< bool > header)
{
    if (header || rows.empty())
        return header == true && !rows.empty() ? 1 : 0;
    const auto is_word = [](std::string_view cell)
    { return !looks_numeric(cell) && matrix_entry(cell) != entry_kind::none; };
    // "c1:", "hub 1 2" and "- 3 -" start rows.
    const auto is_title = [&](const sample_row& top)
    {
        return !looks_numeric(top[0])
            && (top.size() == 1
                || (!ends_with(top[0], ":") && any_of(tail(top, 1), is_word)));
    };
    std::size_t titles = 0;
    while (titles < rows.size() && is_title(rows[titles]))
        ++titles;
    for (const sample_row& row : tail(rows, titles))
        for (const std::string& cell : row)
            if (is_lower(cell[0]) || is_upper(cell[0]))
                return 0;
    return 2 * titles < rows.size() ? titles : 0;
}

// How two columns would do as the ends of edges.
struct pair_evidence
{
    pair_evidence(
        const sample_rows& rows, column_pair columns, std::size_t first = 0)
    {
        label_table labels;
        std::vector< unsigned > sides; // a bit for each column with the label
        std::vector< std::uint64_t > pairs; // lower end, higher end, way
        for (const sample_row& row : tail(rows, first))
        {
            std::uint32_t ends[2] = {};
            for (const unsigned side : { 0U, 1U })
            {
                const std::string_view cell = row[columns[side]];
                const auto whole = whole_value(cell);
                ends[side] = whole ? labels.insert_number(std::uint64_t(*whole))
                                   : labels.insert(cell);
                sides.resize(labels.size());
                distinct[side] += (sides[ends[side]] >> side & 1) ^ 1;
                sides[ends[side]] |= 1U << side;
            }
            const auto [low, high] = std::minmax(ends[0], ends[1]);
            pairs.push_back(pair_key(low, high) * 2 + (low != ends[0]));
            loops += low == high ? 1 : 0;
        }
        std::sort(pairs.begin(), pairs.end());
        for (std::size_t i = 1; i < pairs.size(); ++i)
            if (pairs[i] / 2 == pairs[i - 1] / 2)
                ++(pairs[i] == pairs[i - 1] ? repeats : reverses);
        vertices = sides.size();
        std::tie(fewer, more) = std::minmax(distinct[0], distinct[1]);
        is_like_a_graph = is_simple() && vertices <= pairs.size() + 1;
        if (vertices > 0)
            overlap = double(occurrences(sides, 3U)) / double(vertices);
    }

    bool is_simple() const { return loops + repeats + reverses == 0; }

    std::size_t vertices = 0;
    bool is_like_a_graph; // simple, with edges enough to join its vertices up
    double overlap = 0; // the share of their labels that both have
    std::size_t distinct[2] = {};
    std::size_t fewer = 0; // of those two
    std::size_t more = 0;
    std::size_t loops = 0;
    std::size_t repeats = 0; // of an earlier row
    std::size_t reverses = 0; // pairs that come both ways round
};

// How likely a reading is, beside that of a plain edge list.
enum class odds
{
    none,
    slight, // worth a note
    even, // worth a question
    strong // far more likely
};

inline odds slight_if(bool sign) { return sign ? odds::slight : odds::none; }
inline odds even_if(bool sign) { return sign ? odds::even : odds::none; }
inline odds strong_if(bool sign) { return sign ? odds::strong : odds::none; }

// One thing that a table could mean.
struct reading
{
    odds chance = odds::none;
    std::string meaning; // such as: a matrix
    std::string advice; // an option, or else a command that converts FILE
};

// The advice is a command that converts FILE, or else a sentence.
[[noreturn]] inline void refuse_unread(
    const std::string& meaning, const std::string& advice, std::size_t line = 0)
{
    throw input_error("this looks like " + meaning
            + ", which girth does not read; "
            + (contains(advice, "FILE") ? "try:\n  " : "") + advice,
        line);
}

// The place of the reading that is more likely than any other. The first of
// `readings` is the plain one, which needs no note unless it has rivals. Throws
// input_error, with the advice for each, if several are as likely.
inline std::size_t choose_reading(
    const table_sample& table, const std::vector< reading >& readings)
{
    const auto best = std::max_element(readings.begin(), readings.end(),
        [](const reading& a, const reading& b) { return a.chance < b.chance; });
    bool tied = false;
    std::string question
        = "this can be read in more than one way; say which it is:";
    std::string rivals;
    for (const reading& one : readings)
    {
        if (one.chance >= odds::even)
            question += "\n  " + one.meaning + ": " + one.advice;
        if (&one == &*best)
            continue;
        tied = tied || one.chance == best->chance;
        if (one.chance > odds::none && starts_with(one.advice, "--"))
            rivals += "; for " + one.meaning + ", give " + one.advice;
    }
    if (tied)
        throw input_error(question, table[0].line);
    if (!starts_with(best->advice, "--"))
        refuse_unread(best->meaning, best->advice, table[0].line);
    if (!rivals.empty())
        table.notes.push_back("read as " + best->meaning + rivals);
    return std::size_t(best - readings.begin());
}

} // namespace girth_tool

#endif
