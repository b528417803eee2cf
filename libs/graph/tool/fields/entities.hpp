// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_ENTITIES_HPP
#define BOOST_GRAPH_TOOL_ENTITIES_HPP

#include <string>
#include <string_view>

namespace girth_tool
{

// GML and Pajek write "&#233;" or "&quot;" for what a string cannot hold.
std::string decode_entities(std::string_view text);

} // namespace girth_tool

#endif
