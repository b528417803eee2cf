// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef TEST_SUPPORT_SAMPLE_GRAPH_HPP
#define TEST_SUPPORT_SAMPLE_GRAPH_HPP

#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <ostream>
#include <random>
#include <vector>

namespace support
{

template < class Direction, class Weight = int >
using weighted_graph
    = boost::adjacency_list< boost::vecS, boost::vecS, Direction,
        boost::no_property, boost::property< boost::edge_weight_t, Weight > >;

using graph = weighted_graph< boost::undirectedS >;
using digraph = weighted_graph< boost::bidirectionalS >;

struct sample_edge
{
    std::size_t from;
    std::size_t to;
    int length;
};

// A graph as plain data, to be built as any type and judged by brute force.
struct sample
{
    std::size_t vertex_count = 0;
    std::vector< sample_edge > edges;

    template < class Graph = graph >
    Graph as() const
    {
        Graph g(vertex_count);
        for (const sample_edge& e : edges)
            add_edge(e.from, e.to, e.length, g);
        return g;
    }

    friend std::ostream& operator<<(std::ostream& out, const sample& s)
    {
        out << "{ " << s.vertex_count << ", { ";
        for (const sample_edge& e : s.edges)
            out << "{ " << e.from << ", " << e.to << ", " << e.length << " }, ";
        return out << "} }";
    }
};

// Draws from the engine's raw bits, to give the same graphs everywhere.
class dice
{
public:
    explicit dice(std::uint64_t seed)
        : m_engine(seed)
    {
    }

    std::size_t below(std::size_t bound) { return m_engine() % bound; }
    int between(int low, int high)
    {
        return low + static_cast< int >(below(high - low + 1));
    }
    bool one_in(std::size_t chances) { return below(chances) == 0; }

private:
    std::mt19937_64 m_engine;
};

inline sample random_edges(dice& roll, std::size_t vertex_count,
    std::size_t edge_count, int shortest, int longest)
{
    sample s { vertex_count, {} };
    for (std::size_t i = 0; i < edge_count; ++i)
        s.edges.push_back({ roll.below(vertex_count), roll.below(vertex_count),
            roll.between(shortest, longest) });
    return s;
}

// Forests to dense graphs, a third of them bipartite, with loops, repeats,
// ties, zero lengths and lengths of very different sizes.
inline sample random_sample(dice& roll, std::size_t most_vertices)
{
    const std::size_t n = 1 + roll.below(most_vertices);
    const std::size_t m = n / 2 + roll.below(roll.one_in(4) ? 4 * n : n + 2);
    const std::vector< std::vector< int > > ranges { { 1, 1 }, { 0, 2 },
        { 1, 3 }, { 10, 12 }, { 1, 100 }, { 0, 9 } };
    const std::vector< int >& range = ranges[roll.below(ranges.size())];
    sample s = random_edges(roll, n, m, range[0], range[1]);
    const bool exponential = range[1] == 9;
    const bool bipartite = n > 1 && roll.one_in(3);
    for (sample_edge& e : s.edges)
    {
        if (exponential)
            e.length = 1 << e.length;
        if (bipartite && e.from % 2 == e.to % 2)
            e.to = e.to == 0 ? 1 : e.to - 1;
    }
    // Isolated vertices take it past the size that is solved on a matrix.
    if (m % 3 != 0)
        s.vertex_count = std::max< std::size_t >(n, 17);
    return s;
}

inline sample ring(std::size_t n, int length = 1)
{
    sample s { n, {} };
    for (std::size_t v = 0; v < n; ++v)
        s.edges.push_back({ v, (v + 1) % n, length });
    return s;
}

template < class Graph >
sample with_random_lengths(
    const Graph& g, dice& roll, int shortest, int longest)
{
    sample s { num_vertices(g), {} };
    for (const auto e : boost::make_iterator_range(edges(g)))
        s.edges.push_back(
            { source(e, g), target(e, g), roll.between(shortest, longest) });
    return s;
}

} // namespace support

#endif // TEST_SUPPORT_SAMPLE_GRAPH_HPP
