// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "graph/input_graph.hpp"

#include <boost/sort/spreadsort/integer_sort.hpp>

#include <algorithm>

namespace girth_tool
{

namespace
{

std::uint64_t pair_key(std::uint32_t first, std::uint32_t second)
{
    return std::uint64_t(first) << 32 | second;
}

} // namespace

bool lists_both_ways(const input_graph& graph)
{
    const auto& edges = graph.edges;
    std::uint64_t balance = 0;
    for (const auto& [source, target] : edges)
        balance += std::uint64_t(source) - target;
    if (balance != 0)
        return false;

    using keyed_edge = std::pair< std::uint64_t, std::uint32_t >;
    std::vector< keyed_edge > ways[2];
    for (std::uint32_t edge = 0; edge < edges.size(); ++edge)
    {
        const auto [low, high]
            = std::minmax(edges[edge].source, edges[edge].target);
        if (low != high)
            ways[low == edges[edge].source ? 0 : 1].emplace_back(
                pair_key(low, high), edge);
    }
    for (auto& way : ways)
        std::sort(way.begin(), way.end());
    return std::equal(ways[0].begin(), ways[0].end(), ways[1].begin(),
        ways[1].end(),
        [&](const keyed_edge& a, const keyed_edge& b)
        {
            return a.first == b.first
                && (graph.lengths.empty()
                    || graph.lengths[a.second] == graph.lengths[b.second]);
        });
}

std::uint64_t count_repeats(const input_graph& graph)
{
    std::vector< std::uint64_t > keys(graph.edges.size());
    for (std::size_t edge = 0; edge < keys.size(); ++edge)
    {
        const auto [a, b] = graph.edges[edge];
        keys[edge] = graph.kinds[edge] == edge_kind::symmetric && a < b
            ? pair_key(a, b)
            : pair_key(b, a);
    }
    boost::sort::spreadsort::integer_sort(keys.begin(), keys.end());
    return std::uint64_t(keys.end() - std::unique(keys.begin(), keys.end()));
}

} // namespace girth_tool
