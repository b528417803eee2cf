// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_FOREIGN_FORMATS_HPP
#define BOOST_GRAPH_TOOL_FOREIGN_FORMATS_HPP

#include <string>
#include <string_view>

namespace girth_tool
{

// Throws input_error, with a command that converts the file, for text that
// would otherwise pass for a table with odd labels.
void refuse_foreign_formats(std::string_view head, std::string_view extension);

} // namespace girth_tool

#endif
