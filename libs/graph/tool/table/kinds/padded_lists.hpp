// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_PADDED_LISTS_HPP
#define BOOST_GRAPH_TOOL_PADDED_LISTS_HPP

#include "table/reading.hpp"
#include "table/table_sample.hpp"

namespace girth_tool
{

// Lists that have more than labels: lengths, a first row that counts them, a
// count in each, or a 0 or -1 that ends each. `awk` starts a recipe that gets
// the rows.
std::vector< reading > weigh_padded_lists(const table_sample& sample,
    const read_options& options, const std::string& awk);

} // namespace girth_tool

#endif
