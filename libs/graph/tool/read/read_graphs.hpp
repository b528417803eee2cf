// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_READ_GRAPHS_HPP
#define BOOST_GRAPH_TOOL_READ_GRAPHS_HPP

#include "graph/input_graph.hpp"
#include "graph/read_options.hpp"
#include "input/text_input.hpp"

namespace girth_tool
{

// Detects the format and hands over each graph in turn. `name` is the file's,
// for its extension. Throws input_error.
void read_graphs(byte_source source, const std::string& name,
    const read_options& options, const graph_consumer& consume);

// The one graph in a file.
input_graph read_graph_file(
    const std::string& path, const read_options& options = {});

// Throws input_error, with a way to convert the file, for text that
// would otherwise pass for a table with odd labels.
void refuse_foreign_formats(std::string_view head, std::string_view extension);

} // namespace girth_tool

#endif
