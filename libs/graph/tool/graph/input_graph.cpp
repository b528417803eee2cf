// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "graph/input_graph.hpp"

#include <boost/sort/spreadsort/integer_sort.hpp>

namespace girth_tool
{

namespace
{

std::uint64_t pair_key(std::uint32_t first, std::uint32_t second)
{
    return std::uint64_t(first) << 32 | second;
}

} // namespace

std::uint64_t input_graph::number_of(std::size_t edge) const
{
    const auto after = std::upper_bound(jumps.begin(), jumps.end(), edge,
        [](std::size_t wanted, const auto& jump)
        { return wanted < jump.first; });
    return after == jumps.begin() ? edge + 1
                                  : after[-1].second + (edge - after[-1].first);
}

void input_graph::set_next_number(std::uint64_t number)
{
    if (!jumps.empty() && jumps.back().first == edges.size())
        jumps.pop_back();
    if (number != next_number())
        jumps.emplace_back(edges.size(), number);
}

void two_way_lists::add(
    std::uint32_t vertex, std::uint32_t other, decimal length, bool negative)
{
    for (; length.high == 0 && length.low != 0 && length.low % 10 == 0;
         length.low /= 10)
        ++length.exponent;
    const std::uint64_t hash
        = (length.high * golden_ratio + std::uint64_t(length.exponent))
            * golden_ratio
        + (negative ? ~length.low : length.low);
    if (vertex < other)
        m_ways[0].emplace_back(pair_key(vertex, other), hash);
    else if (other < vertex)
        m_ways[1].emplace_back(pair_key(other, vertex), hash);
}

std::optional< edge_ends > two_way_lists::find_one_sided()
{
    auto& [upward, downward] = m_ways;
    for (auto& way : m_ways)
        std::sort(way.begin(), way.end());
    const auto [up, down] = std::mismatch(
        upward.begin(), upward.end(), downward.begin(), downward.end());
    if (up != upward.end() && (down == downward.end() || *up < *down))
        return { { std::uint32_t(up->first >> 32), std::uint32_t(up->first) } };
    if (down == downward.end())
        return std::nullopt;
    return { { std::uint32_t(down->first), std::uint32_t(down->first >> 32) } };
}

bool lists_both_ways(const input_graph& graph)
{
    std::uint64_t balance = 0;
    for (const auto& [source, target] : graph.edges)
        balance += std::uint64_t(source) - target;
    if (balance != 0)
        return false;

    two_way_lists lists;
    for (std::size_t edge = 0; edge < graph.edges.size(); ++edge)
        lists.add(graph.edges[edge].source, graph.edges[edge].target,
            graph.lengths.empty() ? decimal() : graph.lengths[edge],
            graph.lengths.is_negative(edge));
    return !lists.find_one_sided();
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
