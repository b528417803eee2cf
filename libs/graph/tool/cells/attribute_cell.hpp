// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_ATTRIBUTE_CELL_HPP
#define BOOST_GRAPH_TOOL_ATTRIBUTE_CELL_HPP

#include <optional>
#include <string_view>
#include <utility>
#include <vector>

namespace girth_tool
{

using attribute_list
    = std::vector< std::pair< std::string_view, std::string_view > >;

// Splits NetworkX's "{'weight': 2, 'road': 'A1'}" into names and values.
// False if the cell is no such dictionary.
bool parse_attributes(std::string_view cell, attribute_list& attributes);

} // namespace girth_tool

#endif
