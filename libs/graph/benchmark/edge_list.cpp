// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "edge_list.hpp"

#include "read/read_graphs.hpp"

#include <boost/graph/girth/generators.hpp>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <random>
#include <regex>
#include <set>
#include <stdexcept>
#include <utility>

namespace boost
{

// Just enough of a graph for the generators.
template <>
struct graph_traits< girth_benchmark::edge_list >
{
    using vertex_descriptor = std::size_t;
    using edge_descriptor = std::size_t;
    using traversal_category = edge_list_graph_tag;
};

} // namespace boost

namespace girth_benchmark
{

std::size_t add_vertex(edge_list& list) { return list.vertex_count++; }

std::pair< std::size_t, bool > add_edge(
    std::size_t u, std::size_t v, edge_list& list)
{
    list.edges.emplace_back(u, v);
    return { list.edges.size() - 1, true };
}

namespace
{

// The engine's raw output is the same with every standard library, and its
// 64 bits leave the remainder no bias that matters.
using engine_type = std::mt19937_64;

// By slope, abscissa and intercept, for a prime q. The library's generator has
// another order, in which the unit of time is slower.
void add_plane(edge_list& list, std::size_t q)
{
    const std::size_t first_line = q * q + q + 1;
    const std::size_t first_horizon = q * q;
    list.vertex_count = 2 * first_line;
    for (std::size_t slope = 0; slope < q; ++slope)
        for (std::size_t x = 0; x < q; ++x)
            for (std::size_t intercept = 0; intercept < q; ++intercept)
                add_edge(x * q + (slope * x + intercept) % q,
                    first_line + slope * q + intercept, list);
    for (std::size_t i = 0; i < q * q; ++i)
    {
        add_edge(first_horizon + i / q, first_line + i, list);
        add_edge(i, first_line + q * q + i / q, list);
    }
    for (std::size_t x = 0; x < q; ++x)
        add_edge(first_horizon + q, first_line + q * q + x, list);
    for (std::size_t slope = 0; slope <= q; ++slope)
        add_edge(first_horizon + slope, list.vertex_count - 1, list);
}

void add_ring(edge_list& list, std::size_t n)
{
    list.vertex_count = n;
    for (std::size_t v = 0; v < n; ++v)
        add_edge(v, (v + 1) % n, list);
}

void add_grid(edge_list& list, std::size_t side)
{
    list.vertex_count = side * side;
    for (std::size_t line = 0; line < side; ++line)
        for (std::size_t step = 1; step < side; ++step)
        {
            const std::size_t in_row = line * side + step;
            const std::size_t in_column = step * side + line;
            add_edge(in_row - 1, in_row, list);
            add_edge(in_column - side, in_column, list);
        }
}

void add_random(
    edge_list& list, std::size_t n, std::size_t draws, engine_type& engine)
{
    list.vertex_count = n;
    for (std::size_t i = 0; i < draws; ++i)
    {
        const std::size_t u = engine() % n;
        const std::size_t v = engine() % n;
        if (u != v)
            add_edge(std::min(u, v), std::max(u, v), list);
    }
    auto& edges = list.edges;
    std::sort(edges.begin(), edges.end());
    edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
}

// Joins two neighbors of a random vertex of a graph without triangles.
void add_triangle(edge_list& list, engine_type& engine)
{
    const std::size_t apex = engine() % list.vertex_count;
    std::vector< std::size_t > neighbors;
    for (const auto& [u, v] : list.edges)
        if (u == apex || v == apex)
            neighbors.push_back(u == apex ? v : u);
    add_edge(neighbors.at(0), neighbors.at(1), list);
}

// Preferential attachment: a random end of an edge is a vertex drawn by degree.
void add_hubs(
    edge_list& list, std::size_t n, std::size_t draws, engine_type& engine)
{
    list.vertex_count = n;
    for (std::size_t v = draws; v < n; ++v)
    {
        std::set< std::size_t > chosen;
        for (std::size_t i = 0; i < draws; ++i)
        {
            const std::size_t end = engine() % (2 * list.edges.size() + draws);
            if (end < draws)
                chosen.insert(end);
            else
            {
                const auto [first, second] = list.edges[(end - draws) / 2];
                chosen.insert(end % 2 == 0 ? first : second);
            }
        }
        for (const std::size_t u : chosen)
            add_edge(u, v, list);
    }
}

void draw_edges_out(edge_list& list, std::size_t pieces)
{
    for (auto [from, to] : std::exchange(list.edges, {}))
    {
        for (std::size_t piece = 1; piece < pieces; ++piece)
        {
            add_edge(from, add_vertex(list), list);
            from = list.edges.back().second;
        }
        add_edge(from, to, list);
    }
}

void add_torus(edge_list& list, std::size_t side)
{
    list.directed = true;
    list.vertex_count = side * side;
    for (std::size_t v = 0; v < list.vertex_count; ++v)
    {
        add_edge(v, v / side * side + (v + 1) % side, list);
        add_edge(v, (v + side) % list.vertex_count, list);
    }
}

void add_layers(
    edge_list& list, std::size_t layers, std::size_t width, engine_type& engine)
{
    list.directed = true;
    list.vertex_count = layers * width;
    for (std::size_t v = 0; v < list.vertex_count; ++v)
    {
        std::set< std::size_t > chosen;
        while (chosen.size() < std::min< std::size_t >(4, width))
            if (const std::size_t w = engine() % width; chosen.insert(w).second)
                add_edge(v, (v / width + 1) % layers * width + w, list);
    }
}

void add_imports(
    edge_list& list, std::size_t n, std::size_t back, engine_type& engine)
{
    list.directed = true;
    list.vertex_count = n;
    for (std::size_t v = 0; v + 1 < n; ++v)
    {
        std::set< std::size_t > chosen;
        for (int i = 0; i < 4; ++i)
            chosen.insert(std::min(n - 1, v + 1 + engine() % 50));
        for (const std::size_t w : chosen)
            add_edge(v, w, list);
    }
    for (std::size_t i = 0; i < back; ++i)
    {
        const std::size_t tail = n / 2 + engine() % (n / 2);
        add_edge(tail, engine() % (n / 4), list);
    }
}

void add_skips(edge_list& list, std::size_t n)
{
    list.directed = true;
    list.vertex_count = n;
    for (std::size_t v = 0; v < n; ++v)
        for (std::size_t w = v + 1; w < std::min(n, v + 3); ++w)
            add_edge(v, w, list);
    add_edge(n - 1, 0, list);
}

void add_complete(edge_list& list, std::size_t n)
{
    list.vertex_count = n;
    for (std::size_t v = 0; v < n; ++v)
        for (std::size_t w = v + 1; w < n; ++w)
            add_edge(v, w, list);
}

// Squares that share one vertex, or each one with the next. Those of a row have
// a diagonal.
void add_squares(edge_list& list, std::size_t n, bool in_a_row)
{
    list.vertex_count = 3 * n + 1;
    for (std::size_t v = 1; v < list.vertex_count; v += 3)
    {
        const std::size_t shared = in_a_row ? v - 1 : 0;
        add_edge(shared, v, list);
        add_edge(v, v + 1, list);
        add_edge(v + 1, v + 2, list);
        add_edge(v + 2, shared, list);
        if (in_a_row)
            add_edge(shared, v + 1, list);
    }
}

edge_list generate_family(const std::string& family, std::size_t first,
    std::size_t second, std::size_t third, engine_type& engine)
{
    edge_list list;
    if (family == "plane")
        add_plane(list, first);
    else if (family == "lu")
        boost::generate_lazebnik_ustimenko_graph(list, first);
    else if (family == "lps")
        boost::generate_lps_graph(list, first, second);
    else if (family == "ring")
        add_ring(list, first);
    else if (family == "grid")
        add_grid(list, first);
    else if (family == "random")
        add_random(list, first, second, engine);
    else if (family == "hubs")
        add_hubs(list, first, second, engine);
    else if (family == "chains")
    {
        add_random(list, first, second, engine);
        draw_edges_out(list, third);
    }
    else if (family == "torus")
        add_torus(list, first);
    else if (family == "layers")
        add_layers(list, first, second, engine);
    else if (family == "imports")
        add_imports(list, first, second, engine);
    else if (family == "skips")
        add_skips(list, first);
    else if (family == "complete")
        add_complete(list, first);
    else if (family == "petals" || family == "blocks")
        add_squares(list, first, family == "blocks");
    else
        throw std::invalid_argument("there is no graph family " + family);
    return list;
}

void shuffle_vertices(edge_list& list, engine_type& engine)
{
    std::vector< std::uint32_t > label(list.vertex_count);
    std::iota(label.begin(), label.end(), 0);
    for (std::size_t count = label.size(); count > 1; --count)
        std::swap(label[count - 1], label[engine() % count]);
    for (auto& [u, v] : list.edges)
    {
        u = label[u];
        v = label[v];
    }
}

} // namespace

edge_list generate(const std::string& name, std::uint64_t seed)
{
    static const std::regex grammar(
        R"((\w+) (\d+)(?: (\d+))?(?: (\d+))?( \+triangle)?( w| (\d+)\.\.(\d+))?)");
    std::smatch part;
    if (!std::regex_match(name, part, grammar))
        throw std::invalid_argument("'" + name + "' names no graph");
    const auto number = [&](std::size_t index, std::size_t otherwise)
    { return part[index].matched ? std::stoul(part[index]) : otherwise; };

    engine_type engine(seed);
    edge_list list = generate_family(
        part[1], number(2, 0), number(3, 0), number(4, 0), engine);
    if (part[5].matched)
        add_triangle(list, engine);
    shuffle_vertices(list, engine);
    if (part[6].matched)
    {
        const std::size_t low = number(7, 1000);
        const std::size_t choices = number(8, 1100) - low + 1;
        list.lengths.resize(list.edges.size());
        for (double& length : list.lengths)
            length = static_cast< double >(low + engine() % choices);
    }
    return list;
}

edge_list read_simple(const std::string& path, bool with_lengths)
{
    girth_tool::read_options options;
    options.unweighted = !with_lengths;
    options.negative = with_lengths;
    const auto input = girth_tool::read_graph_file(path, options);
    const std::vector< double > lengths = input.lengths.to_doubles();

    edge_list list;
    list.vertex_count = input.names.size();
    std::map< std::pair< std::uint32_t, std::uint32_t >, std::size_t > places;
    for (std::size_t i = 0; i < input.edges.size(); ++i)
    {
        const auto [u, v] = input.edges[i];
        if (u == v)
            continue;
        const auto [place, is_new]
            = places.emplace(std::minmax(u, v), list.edges.size());
        if (is_new)
            add_edge(u, v, list);
        if (lengths.empty())
            continue;
        list.lengths.resize(list.edges.size(), std::abs(lengths[i]));
        list.lengths[place->second]
            = std::min(list.lengths[place->second], std::abs(lengths[i]));
    }
    return list;
}

} // namespace girth_benchmark
