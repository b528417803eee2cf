// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_INTERRUPTION_HPP
#define BOOST_GRAPH_TOOL_INTERRUPTION_HPP

namespace girth_tool
{

constexpr int interrupted_status = 130;

// From now on Ctrl-C ends the program at once, with that status.
void exit_on_interrupt();

// From now on it sets the flag, so that a search can give its best so far.
void defer_interrupt();

bool was_interrupted();

} // namespace girth_tool

#endif
