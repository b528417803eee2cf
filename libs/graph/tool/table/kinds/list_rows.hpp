// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_LIST_ROWS_HPP
#define BOOST_GRAPH_TOOL_LIST_ROWS_HPP

#include "table/reading.hpp"
#include "table/table_sample.hpp"

namespace girth_tool
{

// Tables whose rows are lists: of a vertex's neighbours, or of a check's
// variables.

// Whether the second cell of each row holds a whole list: a,"b,c,d".
bool has_nested_lists(const table_sample& sample, const read_options& options);

odds weigh_adjacency_lists(
    const table_sample& sample, const read_options& options);

// Lists that leave out their own vertex, which is the row's number from
// `first`.
odds weigh_unnamed_lists(const table_sample& sample, std::int64_t first);

// The rows from `top` that say how many checks and variables follow.
std::size_t count_size_rows(const table_sample& sample, std::size_t top);

odds weigh_checks(const table_sample& sample, const read_options& options);

} // namespace girth_tool

#endif
