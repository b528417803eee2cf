// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_TABLE_KINDS_HPP
#define BOOST_GRAPH_TOOL_TABLE_KINDS_HPP

#include "table/table_sample.hpp"

namespace girth_tool
{

// What stands above and beside the entries of a dense matrix.
struct matrix_frame
{
    matrix_frame(const table_sample& sample, const read_options& options);

    std::size_t top = 0; // rows of titles, sizes and labels
    std::size_t left = 0; // 1 if each row starts with a label
    std::size_t columns = 0;
    text_list column_labels;
    std::optional< std::uint64_t > declared_rows;
    bool is_packed = false; // each row is one word, such as 10110
};

odds weigh_matrix(const table_sample& sample, const read_options& options);

// What stands above the shifts of a quasi-cyclic code.
struct shift_frame
{
    shift_frame(const table_sample& sample, const read_options& options);

    std::size_t top = 0; // rows of titles and sizes
    std::size_t left = 0; // 1 if each row starts with a label
    std::size_t columns = 0;
    // From a first row of "COLUMNS ROWS Z".
    std::optional< std::uint64_t > declared_rows;
    std::uint64_t lift = 0;
    // As the 5G standard prints them: a block's row, its column, and a shift
    // for each of eight sets of sizes.
    bool lists_blocks = false;

private:
    void read_sizes(const sample_rows& rows, const read_options& options);
};

odds weigh_shifts(const table_sample& sample, const read_options& options);

// Tables whose rows are lists: of a vertex's neighbours, or of a check's
// variables.

// Whether the second cell of each row holds a whole list: a,"b,c,d".
bool has_nested_lists(const table_sample& sample, const read_options& options);

odds weigh_adjacency_lists(
    const table_sample& sample, const read_options& options);

// Lists that leave out their own vertex, which is the row's number from
// `first`.
bool has_unnamed_lists(const table_sample& sample, std::int64_t first);

// The rows from `top` that say how many checks and variables follow.
std::size_t count_size_rows(const table_sample& sample, std::size_t top);

// The end of a message, with the formats of lists whose shape these rows have.
std::string advise_lists(const sample_rows& rows);

odds weigh_checks(const table_sample& sample, const read_options& options);

std::vector< reading > weigh_unread_tables(
    const table_sample& sample, const read_options& options);

} // namespace girth_tool

#endif
