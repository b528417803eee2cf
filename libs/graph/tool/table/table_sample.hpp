// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_TABLE_SAMPLE_HPP
#define BOOST_GRAPH_TOOL_TABLE_SAMPLE_HPP

#include "graph/read_options.hpp"
#include "table/row_reader.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace girth_tool
{

struct sample_row
{
    std::vector< std::string > cells;
    std::size_t line = 0;

    std::string_view operator[](std::size_t column) const
    {
        return column < cells.size() ? std::string_view(cells[column])
                                     : std::string_view();
    }
};

using sample_rows = std::vector< sample_row >;

// The top of a table, from which its layout is worked out.
struct table_sample
{
    table_dialect dialect;
    std::vector< std::string > comments; // above the first row, without marks
    sample_rows rows;
};

// Finds the separator. Consumes Excel's "sep=" line and nothing else.
table_sample sample_table(text_input& input, const read_options& options);

sample_rows split_rows(std::string_view text, const table_dialect& dialect);

std::size_t widest(const sample_rows& rows, std::size_t first = 0);

// Whether the cell is a number in any notation, or one with a unit.
bool looks_numeric(std::string_view cell);

// Whether most of the column's cells are, from row `first` down.
bool is_numeric_column(
    const sample_rows& rows, std::size_t column, std::size_t first = 0);

std::size_t distinct_values(const sample_rows& rows, std::size_t column);

// The share of their values that a column and the next have in common. An
// edge's two ends draw on the same labels; an index and an end do not.
double overlap_with_next(
    const sample_rows& rows, std::size_t column, std::size_t first = 0);

} // namespace girth_tool

#endif
