// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_ENTRIES_HPP
#define BOOST_GRAPH_TOOL_ENTRIES_HPP

#include "graph/decimal.hpp"
#include "support/text.hpp"

namespace girth_tool
{

// What a cell says.

// How far to look for the end of a label in brackets. Without a bound, a row of
// open brackets would take quadratic time.
constexpr std::size_t longest_group = 1024;

// The size of the bracketed group at the front, or zero if it never closes.
std::size_t bracketed_size(std::string_view text);

// 7 for "7", "7.0" and NumPy's "7.000000000000000000e+00"; likewise -1.
std::optional< std::int64_t > whole_value(std::string_view cell);

// Whether the cell is a number in any notation, or one with a unit.
bool looks_numeric(std::string_view cell);

// Whether it is a fraction or a negative number, and so hardly a label.
bool is_measure(std::string_view cell);

enum class entry_kind
{
    none, // blank, NaN or infinite
    zero,
    one,
    other,
    text
};

entry_kind matrix_entry(std::string_view cell);

// The shifts of a block: none for "-1", "-" or NaN, two for "3&5". False if the
// cell is no block.
bool parse_shifts(std::string_view cell, std::vector< std::int64_t >& shifts);

bool has_repeat(std::vector< std::int64_t > numbers);

// A vertex and its neighbours, from cells such as "a:" "b," "c". With `nested`,
// the second cell holds them all. True if a colon or an arrow follows the
// vertex.
bool split_list(const std::vector< std::string_view >& cells, bool nested,
    std::vector< std::string_view >& list);

using attribute_list
    = std::vector< std::pair< std::string_view, std::string_view > >;

// Splits NetworkX's "{'weight': 2, 'road': 'A1'}" into names and values.
// False if the cell is no such dictionary.
bool parse_attributes(std::string_view cell, attribute_list& attributes);

} // namespace girth_tool

#endif
