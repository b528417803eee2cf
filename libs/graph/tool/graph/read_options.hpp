// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_READ_OPTIONS_HPP
#define BOOST_GRAPH_TOOL_READ_OPTIONS_HPP

#include "support/text.hpp"

namespace girth_tool
{

// What the user says about the input. Whatever is left empty is detected.
struct read_options
{
    std::string format;
    std::string encoding;
    std::string weight; // a name, or a column's number from 1
    std::string marks; // likewise; empty if none are wanted
    bool unweighted = false;
    bool negative = false; // lengths may be
    bool bipartite = false;
    bool split_errors = false; // of a Stim model, at each ^
    std::optional< bool > directed;
    std::optional< bool > zeros_are_edges;
    std::uint32_t lift = 0; // the size of a quasi-cyclic code's blocks

    // For tables only.
    text_list columns; // the two ends
    std::optional< bool > header;
    char separator = 0; // a space stands for any run of blanks
    char decimal_mark = 0;
};

} // namespace girth_tool

#endif
