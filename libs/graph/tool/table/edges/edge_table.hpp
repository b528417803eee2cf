// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_EDGE_TABLE_HPP
#define BOOST_GRAPH_TOOL_EDGE_TABLE_HPP

#include "table/table_sample.hpp"

namespace girth_tool
{

// The rows below any titles and header, with the names that the columns have.
table_sample below_header(const table_sample& table);

// Throws if the row, which has a table and a gap above it, is a header.
void refuse_header(const sample_row& row);

// Throws if the rows below a gap are another table: by a header, by holding
// other things, or by their width.
void refuse_second_table(
    const sample_rows& rows, bool by_header, bool by_width);

// Whether the first row of an edge list with no header is no edge: "VERTICES
// EDGES", or the numbers that pandas gives to columns. The input stands at that
// row, below any `title`; all of it may have to be looked at. Throws
// input_error if such rows start several graphs.
bool starts_with_counts(const table_sample& table, const std::string& title);

// Which column of an edge list holds what.
struct table_layout
{
    std::size_t width = 2;
    bool has_names = false;
    column_pair ends { 0, 1 };
    // Gephi's "Type", an arrow, or a flag.
    std::optional< std::size_t > direction;
    bool direction_is_flag = false;

    // The columns, or else the attributes in a third column of dictionaries.
    edge_fields fields;
    bool has_attributes = false;
    std::optional< std::size_t > length; // among the fields
    std::optional< std::size_t > mark;
};

// This and the rest take the sample below its header.
table_layout find_layout(const table_sample& table);

// Whether the ends may be the rows and columns of a matrix. `above` is the text
// above the rows.
bool joins_two_sides(const sample_rows& rows, const table_layout& layout,
    std::string_view above);

// Weighs the pairs of `candidates`, columns that no name tells apart, against
// the first two.
column_pair choose_ends(
    const table_sample& table, std::vector< std::size_t > candidates);

// Notes ends that are fractions or negative numbers, and share no label.
void question_measures(const table_sample& table, column_pair ends);

// Whether a header that is one name short lacks the first, as R writes it,
// rather than the last.
bool lacks_first_name(const table_sample& table);

// Whether every cell is "->", "--" or the like.
bool is_arrow_column(const sample_rows& rows, std::size_t column);

} // namespace girth_tool

#endif
