// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_TABLES_HPP
#define BOOST_GRAPH_TOOL_TABLES_HPP

#include "graph/input_graph.hpp"
#include "table/table_sample.hpp"

namespace girth_tool
{

// `input` stands at the top of the table that `sample` shows.
using table_reader = input_graph(
    text_input& input, const read_options& options, const table_sample& sample);

table_reader read_adjacency_lists;
table_reader read_checks;
table_reader read_dense_matrix;
table_reader read_edge_list;
table_reader read_shifts;

} // namespace girth_tool

#endif
