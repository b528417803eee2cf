// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_TABLE_LAYOUT_HPP
#define BOOST_GRAPH_TOOL_TABLE_LAYOUT_HPP

#include "table/table_sample.hpp"

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace girth_tool
{

// Which column of an edge list holds what.
struct table_layout
{
    std::size_t width = 2;
    bool has_names = false;
    std::array< std::size_t, 2 > ends { 0, 1 };
    std::optional< std::size_t > length;
    std::optional< std::size_t > mark;
    std::optional< std::size_t >
        direction; // Gephi's "Type", an arrow, or a flag
    bool direction_is_flag = false;

    // The third column is a dictionary, with the length under this name.
    bool has_attributes = false;
    std::optional< std::string > length_attribute;
    std::optional< std::string > mark_attribute;

    std::string length_source;
};

// `rows` are the first data rows, and `names` the header's, if there is one.
table_layout find_layout(const sample_rows& rows,
    const std::vector< std::string >& names, const read_options& options,
    std::vector< std::string >& notes);

} // namespace girth_tool

#endif
