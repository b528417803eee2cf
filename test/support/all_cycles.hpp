// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef TEST_SUPPORT_ALL_CYCLES_HPP
#define TEST_SUPPORT_ALL_CYCLES_HPP

#include "brute_force.hpp"
#include "sample_graph.hpp"

#include <algorithm>
#include <cstddef>
#include <map>
#include <set>
#include <tuple>
#include <utility>
#include <vector>

namespace support
{

// An edge's index is its place in the sample.
template < class Direction, class Weight = int >
using indexed_graph = boost::adjacency_list< boost::vecS, boost::vecS,
    Direction, boost::no_property,
    boost::property< boost::edge_weight_t, Weight,
        boost::property< boost::edge_index_t, std::size_t > > >;

template < class Direction, class Weight = int >
indexed_graph< Direction, Weight > with_indices(
    const sample& s, const Weight& unit = Weight(1))
{
    indexed_graph< Direction, Weight > g(s.vertex_count);
    for (std::size_t i = 0; i < s.edges.size(); ++i)
        add_edge(s.edges[i].from, s.edges[i].to,
            { Weight(unit * Weight(s.edges[i].length)), i }, g);
    return g;
}

// The edges that count, as the manual defines them.
inline sample counted_edges(const sample& s, reading how, bool multigraph)
{
    std::map< std::pair< std::size_t, std::size_t >,
        std::pair< std::multiset< int >, std::multiset< int > > >
        bundles;
    for (const sample_edge& e : s.edges)
    {
        const bool turn = how != reading::directed && e.to < e.from;
        auto& ways = bundles[{ turn ? e.to : e.from, turn ? e.from : e.to }];
        (turn && how == reading::direction_ignored ? ways.second : ways.first)
            .insert(e.length);
    }
    sample kept { s.vertex_count, {} };
    for (const auto& bundle : bundles)
    {
        auto ways = bundle.second;
        if (ways.first.size() < ways.second.size())
            std::swap(ways.first, ways.second);
        auto other = ways.second.begin();
        for (int length : ways.first)
        {
            if (other != ways.second.end())
                length = std::min(length, *other++);
            if (multigraph || bundle.first.first != bundle.first.second)
                kept.edges.push_back(
                    { bundle.first.first, bundle.first.second, length });
            if (!multigraph)
                break;
        }
    }
    return kept;
}

// Places in a sample's edges.
using edge_set = std::vector< std::size_t >;

inline long length_of(const sample& s, const edge_set& cycle)
{
    long length = 0;
    for (const std::size_t e : cycle)
        length += s.edges[e].length;
    return length;
}

// Every cycle below the limit, by trying every path from each cycle's first
// edge along later edges.
class all_cycles : public std::vector< edge_set >
{
public:
    all_cycles(const sample& s, bool directed, long limit)
        : m_sample(s)
        , m_limit(limit)
        , m_out(s.vertex_count)
        , m_used(s.vertex_count, false)
    {
        for (std::size_t e = s.edges.size(); e-- > 0;)
        {
            const sample_edge& first = s.edges[e];
            follow(e, first.to, first.from, first.length);
            m_out[first.from].emplace_back(e, first.to);
            if (!directed)
                m_out[first.to].emplace_back(e, first.from);
        }
    }

private:
    void follow(std::size_t edge, std::size_t to, std::size_t home, long length)
    {
        if (m_used[to] || length >= m_limit)
            return;
        m_path.push_back(edge);
        m_used[to] = true;
        if (to == home)
            push_back(m_path);
        else
            for (const auto& next : m_out[to])
                follow(next.first, next.second, home,
                    length + m_sample.edges[next.first].length);
        m_used[to] = false;
        m_path.pop_back();
    }

    const sample& m_sample;
    long m_limit;
    std::vector< std::vector< std::pair< std::size_t, std::size_t > > > m_out;
    std::vector< bool > m_used;
    edge_set m_path;
};

// The edges of a cycle that the library gave, or none if it is not a simple
// cycle of the graph with this length.
template < class Cycle, class Graph >
edge_set checked_edges(const Cycle& found, const Graph& g, reading how)
{
    const std::size_t size = found.vertices.size();
    edge_set indices;
    long length = 0;
    for (std::size_t i = 0; i < size && found.edges.size() == size; ++i)
    {
        const auto e = found.edges[i];
        const auto ends = std::make_pair(source(e, g), target(e, g));
        const std::size_t from = found.vertices[i];
        const std::size_t to = found.vertices[(i + 1) % size];
        if (ends == std::make_pair(from, to)
            || (how == reading::direction_ignored
                && ends == std::make_pair(to, from)))
            indices.push_back(get(boost::edge_index, g, e));
        length += get(boost::edge_weight, g, e);
    }
    const auto are_distinct = [=](const std::vector< std::size_t >& all)
    { return std::set< std::size_t >(all.begin(), all.end()).size() == size; };
    return are_distinct(indices) && are_distinct(found.vertices)
            && length == found.length
        ? indices
        : edge_set();
}

// The rows of a count.
template < class Length >
std::map< Length, std::uint64_t > as_map(
    const std::vector< std::pair< Length, std::uint64_t > >& counts)
{
    return { counts.begin(), counts.end() };
}

// Four-cycles in a ring, which a cycle can go round in 2^beads ways.
inline sample necklace(std::size_t beads)
{
    sample s { 3 * beads, {} };
    for (std::size_t v = 0; v < s.vertex_count; v += 3)
        for (const std::size_t side : { v + 1, v + 2 })
            s.edges.insert(s.edges.end(),
                { { v, side, 1 }, { side, (v + 3) % s.vertex_count, 1 } });
    return s;
}

inline sample complete_graph(std::size_t n)
{
    sample s { n, {} };
    for (std::size_t v = 0; v < n; ++v)
        for (std::size_t w = 0; w < v; ++w)
            s.edges.push_back({ w, v, 1 });
    return s;
}

inline sample petersen_graph()
{
    sample s { 10, {} };
    for (std::size_t v = 0; v < 5; ++v)
        s.edges.insert(s.edges.end(),
            { { v, (v + 1) % 5, 1 }, { v, v + 5, 1 },
                { v + 5, (v + 2) % 5 + 5, 1 } });
    return s;
}

} // namespace support

#endif // TEST_SUPPORT_ALL_CYCLES_HPP
