// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_TABLE_HEADER_HPP
#define BOOST_GRAPH_TOOL_TABLE_HEADER_HPP

#include "table/table_sample.hpp"

#include <string>
#include <vector>

namespace girth_tool
{

struct table_header
{
    std::size_t rows = 0; // above the data, titles included
    std::vector< std::string > names; // empty if the columns have none
};

table_header find_header(const table_sample& sample,
    const read_options& options, std::vector< std::string >& notes);

} // namespace girth_tool

#endif
