// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "search/anchor.hpp"

#include "support/input_error.hpp"

#include <algorithm>

namespace girth_tool
{

namespace
{

std::optional< std::uint32_t > find_labelled(
    const vertex_names& names, const std::string& label, const char* option)
{
    const auto vertex = names.find(label);
    if (!vertex && !names.declares(label))
        throw input_error("there is no vertex " + quote(label) + " for "
            + option
            + (names.size() == 0
                    ? ""
                    : "; the labels look like " + quote(names[0])));
    return vertex;
}

// Parallel edges are in rising order of length.
anchor_edge edges_from(
    const simple_graph& graph, std::uint32_t tail, std::uint32_t head)
{
    const bool is_turned = !graph.directed && head < tail;
    const auto [first, last]
        = std::equal_range(graph.edges.begin(), graph.edges.end(),
            is_turned ? std::pair(head, tail) : std::pair(tail, head));
    return { std::uint32_t(first - graph.edges.begin()),
        std::size_t(last - first), is_turned };
}

const char* advice_on_missing_edge(
    const search_task& task, std::uint32_t tail, std::uint32_t head)
{
    if (edges_from(task.graph, head, tail).parallels > 0)
        return "; there is one the other way";
    const auto is_this_loop = [&](const edge_ends& edge)
    { return edge.source == tail && edge.target == tail; };
    const auto& edges = task.input.edges;
    return tail == head && std::any_of(edges.begin(), edges.end(), is_this_loop)
        ? "; a loop counts only with --multigraph"
        : "";
}

} // namespace

std::optional< std::uint32_t > find_anchor_vertex(const search_task& task)
{
    return find_labelled(
        task.input.names, task.options.through.value(), "--through");
}

anchor_edge find_anchor_edge(const search_task& task)
{
    const std::string& next = task.options.next.value();
    const auto tail = find_anchor_vertex(task);
    const auto head = find_labelled(task.input.names, next, "--next");
    if (tail && head)
        if (const anchor_edge found = edges_from(task.graph, *tail, *head);
            found.parallels > 0)
            return found;
    throw input_error(std::string("there is no ")
        + (task.graph.directed ? "arc" : "edge") + " from "
        + quote(*task.options.through) + " to " + quote(next)
        + " for --through and --next"
        + (tail && head ? advice_on_missing_edge(task, *tail, *head) : ""));
}

} // namespace girth_tool
