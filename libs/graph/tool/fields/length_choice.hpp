// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_LENGTH_CHOICE_HPP
#define BOOST_GRAPH_TOOL_LENGTH_CHOICE_HPP

#include "graph/read_options.hpp"

namespace girth_tool
{

// A column or an attribute of the edges.
struct edge_field
{
    std::string name;
    bool numeric = false;
    std::size_t column = 0; // from 1; zero for an attribute
    bool is_end = false;
    bool is_free = true; // to be taken for lengths unasked

    // Such as: column 3, "length"
    std::string describe() const;
};

using edge_fields = std::vector< edge_field >;

// The name's words in lower case: "fromNodeID" gives from, node and id.
text_list words_of(std::string_view name);

// Whether any of them is among the blank-separated `words`.
bool has_word(std::string_view name, std::string_view words);

// Whether the name is one that people give to lengths.
bool names_a_length(std::string_view name);

// The field of that name, in any letter case if none has it exactly, or else
// the column of that number.
std::optional< std::size_t > find_field(
    const edge_fields& fields, std::string_view name);

// The same, but throws for the user's `option` if there is none.
std::size_t require_field(const edge_fields& fields, const std::string& name,
    const std::string& option);

struct chosen_fields
{
    std::optional< std::size_t > length;
    std::optional< std::size_t > mark;
};

// Follows the options, or else the names. Throws if several fields might hold
// the lengths. Notes a choice that deserves a look, and a field such as
// "in_service" or "oneway", which may say that an edge is not there, or leads
// one way.
chosen_fields choose_fields(
    edge_fields fields, const read_options& options, text_list& notes);

} // namespace girth_tool

#endif
