// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_LABEL_SPELLINGS_HPP
#define BOOST_GRAPH_TOOL_LABEL_SPELLINGS_HPP

#include "graph/input_graph.hpp"

namespace girth_tool
{

// Makes one vertex of labels that a program or a keyboard spelled in two ways
// (7 and 7.0; an accent composed or not; a no-break space), and notes those
// that only look alike (7 and 007; Rome and rome). The edges still hold codes.
void reconcile_spellings(input_graph& graph);

} // namespace girth_tool

#endif
