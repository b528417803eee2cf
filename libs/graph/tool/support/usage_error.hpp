// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_USAGE_ERROR_HPP
#define BOOST_GRAPH_TOOL_USAGE_ERROR_HPP

#include <stdexcept>

namespace girth_tool
{

// A fault in the command line.
struct usage_error : std::runtime_error
{
    using std::runtime_error::runtime_error;
};

} // namespace girth_tool

#endif
