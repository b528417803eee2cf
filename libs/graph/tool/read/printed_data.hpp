// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_PRINTED_DATA_HPP
#define BOOST_GRAPH_TOOL_PRINTED_DATA_HPP

#include <string_view>

namespace girth_tool
{

// Throws input_error, with a command that converts the file, for a matrix or a
// list as a programming language prints it.
void refuse_printed_data(std::string_view head);

} // namespace girth_tool

#endif
