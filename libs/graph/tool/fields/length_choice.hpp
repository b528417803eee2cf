// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_LENGTH_CHOICE_HPP
#define BOOST_GRAPH_TOOL_LENGTH_CHOICE_HPP

#include "graph/read_options.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace girth_tool
{

// A column or an attribute of the edges.
struct edge_field
{
    std::string name;
    bool numeric;
};

// The name's words in lower case: "fromNodeID" gives from, node and id.
std::vector< std::string > words_of(std::string_view name);

// Whether the name is one that people give to lengths.
bool names_a_length(std::string_view name);

// The field of that name, in any letter case if none has it exactly.
std::optional< std::size_t > find_field(
    const std::vector< edge_field >& fields, std::string_view name);

// The same, but throws for the user's `option` if there is none.
std::size_t require_field(const std::vector< edge_field >& fields,
    const std::string& name, const char* option);

// Notes a field such as "in_service" or "oneway", which may say that an edge is
// not there, or leads one way.
void note_ignored_fields(const std::vector< edge_field >& fields,
    const read_options& options, std::vector< std::string >& notes);

// The field that holds the lengths, if any. Throws if several might, and adds
// a note where the choice deserves a look.
std::optional< std::size_t > choose_length_field(
    const std::vector< edge_field >& fields, const read_options& options,
    std::vector< std::string >& notes);

} // namespace girth_tool

#endif
