// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_COUNT_ROW_HPP
#define BOOST_GRAPH_TOOL_COUNT_ROW_HPP

#include "table/table_sample.hpp"

#include <string>
#include <vector>

namespace girth_tool
{

// Whether the first row of an edge list with no header is no edge: "VERTICES
// EDGES", or the numbers that pandas gives to columns. `input` stands at that
// row, below any `title`; all of it may have to be looked at. Throws
// input_error if such rows start several graphs.
bool starts_with_counts(const table_sample& sample, const std::string& title,
    text_input& input, const read_options& options,
    std::vector< std::string >& notes);

} // namespace girth_tool

#endif
