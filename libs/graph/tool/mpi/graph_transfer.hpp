// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_GRAPH_TRANSFER_HPP
#define BOOST_GRAPH_TOOL_GRAPH_TRANSFER_HPP

#include "graph/input_graph.hpp"
#include "mpi/team.hpp"
#include "search/simple_graph.hpp"

#include <string>

namespace girth_tool
{

// What a search needs of a graph travels in two steps: its outline, by which
// the other ranks make room or find that they have none, and then its arrays.

std::string outline_of(const input_graph& input, const simple_graph& graph);

void make_room(
    const std::string& outline, input_graph& input, simple_graph& graph);

void send_arrays(
    const team& ranks, const input_graph& input, const simple_graph& graph);

void receive_arrays(const team& ranks, input_graph& input, simple_graph& graph);

} // namespace girth_tool

#endif
