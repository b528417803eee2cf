// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_TABLE_SAMPLE_HPP
#define BOOST_GRAPH_TOOL_TABLE_SAMPLE_HPP

#include "cells/entries.hpp"
#include "cells/row_reader.hpp"
#include "fields/length_choice.hpp"

#include <array>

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

using column_pair = std::array< std::size_t, 2 >;

struct sample_row
{
    text_list cells;
    std::size_t line = 0;
    std::size_t quoted_cells = 0; // at the front
    std::size_t written_width = 0; // with the empty cells at the end

    std::string_view operator[](std::size_t column) const
    {
        return column < cells.size() ? std::string_view(cells[column])
                                     : std::string_view();
    }

    // With -1 for a cell that is no whole number.
    std::vector< std::int64_t > values() const
    {
        std::vector< std::int64_t > numbers(cells.size());
        for (std::size_t i = 0; i < cells.size(); ++i)
            numbers[i] = whole_value(cells[i]).value_or(-1);
        return numbers;
    }
};

using sample_rows = std::vector< sample_row >;

// Of the column's cells, from row `first` down.
std::size_t count_cells(const sample_rows& rows, std::size_t column,
    bool (*test)(std::string_view), std::size_t first = 0);

// Likewise, the largest number; UINT64_MAX if a cell is no whole number.
std::uint64_t largest_in(
    const sample_rows& rows, std::size_t column, std::size_t first = 0);

// The top of a table, from which its layout is worked out.
struct table_sample
{
    table_dialect dialect;
    text_list comments; // above the first row, without marks
    sample_rows rows;
    bool is_whole = false; // no rows follow
};

// Finds the separator. Consumes Excel's "sep=" line and nothing else.
table_sample sample_table(text_input& input, const read_options& options);

sample_rows split_rows(std::string_view text, const table_dialect& dialect);

std::size_t widest(const sample_rows& rows, std::size_t first = 0);

// Whether the cell is a number in any notation, or one with a unit.
bool looks_numeric(std::string_view cell);

// Whether it is a fraction or a negative number, and so hardly a label.
bool is_measure(std::string_view cell);

// Whether most of the column's cells are, from row `first` down.
bool is_numeric_column(
    const sample_rows& rows, std::size_t column, std::size_t first = 0);

// Whether the column counts the rows from 0 or 1, as a data frame's index does.
bool counts_rows(
    const sample_rows& rows, std::size_t first = 0, std::size_t column = 0);

// The rows of words above a table of numbers, or as many as --header says.
std::size_t count_titles(const sample_rows& rows, const read_options& options);

// How two columns would do as the ends of edges.
struct pair_evidence
{
    pair_evidence(
        const sample_rows& rows, column_pair columns, std::size_t first = 0);

    bool is_simple() const { return loops + repeats + reverses == 0; }

    // Whether they join their vertices up, with no loop or repeat.
    bool is_like_a_graph() const
    {
        return is_simple() && vertices <= edges + 1;
    }

    std::size_t edges = 0;
    std::size_t vertices = 0;
    double overlap = 0; // the share of their labels that both have
    std::size_t distinct[2] = {};
    std::size_t loops = 0;
    std::size_t repeats = 0; // of an earlier row
    std::size_t reverses = 0; // pairs that come both ways round
};

// What separates the cells of these lines; a space for any run of blanks.
char detect_separator(std::string_view head);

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

// The place of the reading that is more likely than any other. The first of
// `readings` is the plain one, which needs no note unless it has rivals. Throws
// input_error, with the advice for each, if several are as likely.
std::size_t choose_reading(
    const std::vector< reading >& readings, std::size_t line, text_list& notes);

// The advice is a command that converts FILE, or else a sentence.
[[noreturn]] void refuse_unread(const std::string& meaning,
    const std::string& advice, std::size_t line = 0);

struct named_ends
{
    column_pair columns;

    // "from" and "to" are seldom vertices; "u" and "v" often are.
    bool unlike_labels;
};

// The columns whose names say that they hold an edge's two ends.
std::optional< named_ends > find_named_ends(const text_list& names);

// Whether it finds such names, and they are seldom vertices.
bool has_end_names(const text_list& names);

// "city1" and "city2", or "gene_a_id" and "gene_b_id".
bool are_twin_names(std::string_view first, std::string_view second);

// "row" and "column", or "check" and "variable", whose 1 is not one vertex.
bool are_two_sides(std::string_view first, std::string_view second);

// Whether it has a word such as "node" or "bus".
bool names_a_vertex(std::string_view name);

} // namespace girth_tool

#endif
