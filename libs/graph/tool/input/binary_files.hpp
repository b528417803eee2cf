// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_BINARY_FILES_HPP
#define BOOST_GRAPH_TOOL_BINARY_FILES_HPP

#include <string_view>

namespace girth_tool
{

// Each throws input_error, given the first bytes of a file that is not text.

// Names an archive or an array file, and says how to get text from it.
void refuse_known_binary(std::string_view bytes);

void refuse_control_bytes(std::string_view bytes);

} // namespace girth_tool

#endif
