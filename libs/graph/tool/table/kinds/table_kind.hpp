// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_TABLE_KIND_HPP
#define BOOST_GRAPH_TOOL_TABLE_KIND_HPP

#include "table/table_sample.hpp"

#include <string>
#include <vector>

namespace girth_tool
{

enum class table_kind
{
    edges,
    matrix,
    shifts,
    adjacency_lists,
    checks
};

// What the options say that the table is, or else what it most likely is.
// Throws input_error if that is in doubt.
table_kind choose_table_kind(const table_sample& sample,
    const read_options& options, std::vector< std::string >& notes);

} // namespace girth_tool

#endif
