// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "mpi/graph_transfer.hpp"

#include <type_traits>

#include <boost/graph/girth/detail/support/message.hpp>

namespace girth_tool
{

namespace
{

// A part is a plain value, or an array of them.
template < class Part >
constexpr bool is_plain = std::is_trivially_copyable_v< std::decay_t< Part > >;

template < class Input, class Graph, class Visit >
void for_each_part(Input& input, Graph& graph, Visit visit)
{
    vertex_names::for_each_part(input.names, visit);
    edge_lengths::for_each_part(input.lengths, visit);
    visit(input.marks);
    visit(graph.edges);
    visit(graph.origins);
    visit(graph.directed);
}

template < class Input, class Graph >
void broadcast_arrays(const team& ranks, Input& input, Graph& graph)
{
    for_each_part(input, graph,
        [&](auto& part)
        {
            // MPI takes the sender's bytes as writable too.
            if constexpr (!is_plain< decltype(part) >)
                ranks.broadcast(const_cast< void* >(
                                    static_cast< const void* >(part.data())),
                    part.size() * sizeof(part[0]));
        });
}

} // namespace

std::string outline_of(const input_graph& input, const simple_graph& graph)
{
    boost::girth_detail::message_writer outline;
    for_each_part(input, graph,
        [&](const auto& part)
        {
            if constexpr (is_plain< decltype(part) >)
                outline.put(part);
            else
                outline.put(part.size());
        });
    return outline.bytes();
}

void make_room(
    const std::string& outline, input_graph& input, simple_graph& graph)
{
    boost::girth_detail::message_reader sizes(outline);
    for_each_part(input, graph,
        [&](auto& part)
        {
            if constexpr (is_plain< decltype(part) >)
                sizes.get(part);
            else
                part.resize(sizes.get< std::size_t >());
        });
}

void send_arrays(
    const team& ranks, const input_graph& input, const simple_graph& graph)
{
    broadcast_arrays(ranks, input, graph);
}

void receive_arrays(const team& ranks, input_graph& input, simple_graph& graph)
{
    broadcast_arrays(ranks, input, graph);
}

} // namespace girth_tool
