// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_END_NAMES_HPP
#define BOOST_GRAPH_TOOL_END_NAMES_HPP

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace girth_tool
{

struct named_ends
{
    std::array< std::size_t, 2 > columns;

    // "from" and "to" are seldom vertices; "u" and "v" often are.
    bool unlike_labels;
};

// The columns whose names say that they hold an edge's two ends.
std::optional< named_ends > find_named_ends(
    const std::vector< std::string >& names);

// "city1" and "city2", or "gene_a_id" and "gene_b_id".
bool are_twin_names(std::string_view first, std::string_view second);

// "row" and "column", or "check" and "variable", whose 1 is not one vertex.
bool are_two_sides(std::string_view first, std::string_view second);

// Whether it has a word such as "node" or "bus".
bool names_a_vertex(std::string_view name);

} // namespace girth_tool

#endif
