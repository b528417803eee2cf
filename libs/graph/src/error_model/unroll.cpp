// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "error_model/error_model.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace girth_error_model
{

namespace
{

// Of equal edges from `first` on, keeps the earliest.
void drop_repeats(std::vector< error_edge >& edges, std::size_t first)
{
    // Open addressing, at most half full. A slot has an edge's place plus 1.
    int bits = 1;
    while ((std::size_t(1) << bits) < 2 * (edges.size() - first))
        ++bits;
    std::vector< std::uint32_t > slots(std::size_t(1) << bits);
    const auto slot_of = [&](const error_edge& e) -> std::uint32_t&
    {
        constexpr std::uint64_t golden = 0x9e3779b97f4a7c15;
        const std::uint64_t ends = std::uint64_t(e.low) << 32 | e.high;
        std::size_t i = ((ends * golden ^ e.mark) * golden) >> (64 - bits);
        for (; slots[i] != 0; i = (i + 1) & (slots.size() - 1))
            if (const error_edge& old = edges[slots[i] - 1];
                old.low == e.low && old.high == e.high && old.mark == e.mark)
                break;
        return slots[i];
    };
    std::size_t kept = first;
    for (std::size_t i = first; i < edges.size(); ++i)
        if (std::uint32_t& slot = slot_of(edges[i]); slot == 0)
        {
            edges[kept] = edges[i];
            slot = ++kept;
        }
    edges.resize(kept);
}

void add_later_rounds(std::vector< error_edge >& edges, std::size_t first,
    const repeat_block& block)
{
    drop_repeats(edges, first);
    const std::size_t size = edges.size() - first;
    // Rounds that do not shift say the same again.
    edges.resize(first + size * (block.shift == 0 ? 1 : block.rounds));
    for (std::size_t i = first + size; i < edges.size(); ++i)
    {
        error_edge& edge = edges[i] = edges[i - size];
        edge.low += edge.low == boundary ? 0 : block.shift;
        edge.high += edge.high == boundary ? 0 : block.shift;
        edge.number += block.errors;
    }
}

// Where most numbers have no edge, only those in use get a vertex.
void number_detectors(error_graph& graph)
{
    std::vector< std::uint32_t >& detectors = graph.detectors;
    std::uint32_t highest = boundary;
    for (const error_edge& edge : graph.edges)
        highest = std::max(highest, edge.high);
    if (highest <= 2 * graph.edges.size())
    {
        detectors.resize(highest);
        return std::iota(detectors.begin(), detectors.end(), 0);
    }
    for (const error_edge& edge : graph.edges)
        for (const std::uint32_t end : { edge.low, edge.high })
            if (end != boundary)
                detectors.push_back(end - 1);
    std::sort(detectors.begin(), detectors.end());
    detectors.erase(
        std::unique(detectors.begin(), detectors.end()), detectors.end());
    for (error_edge& edge : graph.edges)
        for (std::uint32_t* end : { &edge.low, &edge.high })
            *end = std::lower_bound(detectors.begin(), detectors.end(), *end)
                - detectors.begin();
}

} // namespace

error_graph unroll(error_graph graph, const std::vector< repeat_block >& blocks)
{
    const std::vector< error_edge > folded = std::exchange(graph.edges, {});
    std::vector< error_edge >& edges = graph.edges;
    std::vector< std::uint32_t > places; // in `edges`, of the folded ones
    const auto copy_up_to = [&](std::size_t last)
    {
        while (places.size() < last)
        {
            edges.push_back(folded[places.size()]);
            places.push_back(edges.size() - 1);
        }
    };
    for (const repeat_block& block : blocks)
    {
        copy_up_to(block.last);
        add_later_rounds(edges, places[block.first], block);
    }
    copy_up_to(folded.size());
    drop_repeats(edges, 0);
    number_detectors(graph);
    return graph;
}

std::string error_graph::name_of(std::uint32_t vertex) const
{
    return vertex == boundary ? "boundary"
                              : 'D' + std::to_string(detectors[vertex - 1]);
}

std::string error_graph::text_of(const error_edge& edge) const
{
    std::string text = "error(1)";
    for (const std::uint32_t end : { edge.low, edge.high })
        if (end != boundary)
            text += ' ' + name_of(end);
    return edge.mark == 0 ? text : text + observables.at(edge.mark);
}

} // namespace girth_error_model
