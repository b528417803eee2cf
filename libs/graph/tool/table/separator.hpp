// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_SEPARATOR_HPP
#define BOOST_GRAPH_TOOL_SEPARATOR_HPP

#include <string_view>

namespace girth_tool
{

// What separates the cells of these lines; a space for any run of blanks.
char detect_separator(std::string_view head);

} // namespace girth_tool

#endif
