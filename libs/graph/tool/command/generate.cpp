// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "command/command.hpp"

#include "support/text.hpp"

#include <random>

#include <boost/graph/girth/generators.hpp>
#include <boost/random/uniform_int_distribution.hpp>

namespace girth_tool
{

namespace
{

// As much of a mutable graph as the generators need.
struct generated_graph
{
    using vertex_descriptor = std::uint32_t;
    using edge_descriptor = std::size_t;
    using directed_category = boost::undirected_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    using traversal_category = void;

    friend std::uint32_t add_vertex(generated_graph& g)
    {
        return g.vertex_count++;
    }

    friend std::pair< std::size_t, bool > add_edge(
        std::uint32_t source, std::uint32_t target, generated_graph& g)
    {
        g.edges.push_back({ source, target });
        return { g.edges.size() - 1, true };
    }

    std::uint32_t vertex_count = 0;
    std::vector< edge_ends > edges;
};

generated_graph generate_family(const std::string& specification)
try
{
    std::string_view rest = specification;
    const std::string family = to_lower(take_word(rest));
    const auto sizes = whole_numbers(rest);
    generated_graph g;
    if (family == "plane" && sizes.size() == 1)
        boost::generate_projective_plane_graph(g, sizes[0]);
    else if (family == "lu" && sizes.size() == 1)
        boost::generate_lazebnik_ustimenko_graph(g, sizes[0]);
    else if (family == "lps" && sizes.size() == 2)
        boost::generate_lps_graph(g, sizes[0], sizes[1]);
    else if (family == "bipartite" && (sizes.size() == 1 || sizes.size() == 2))
        boost::generate_complete_bipartite_graph(g, sizes[0], sizes.back());
    else
        throw std::invalid_argument("expected \"plane Q\", \"lu Q\", \"lps P "
                                    "Q\" or \"bipartite N [M]\"");
    if (g.vertex_count > max_vertices || g.edges.size() > max_edges)
        throw std::invalid_argument("the graph is too large");
    return g;
}
catch (const std::invalid_argument& error)
{
    throw usage_error(
        "--generate " + quote(specification) + ": " + error.what());
}

} // namespace

input_graph generate_graph(const std::string& specification,
    const std::optional< length_range >& lengths, std::uint64_t seed)
{
    generated_graph generated = generate_family(specification);
    input_graph graph;
    graph.names.declare({ 0, generated.vertex_count });
    graph.edges = std::move(generated.edges);
    graph.format = "generated";
    graph.kinds.assign(graph.edges.size(), edge_kind::undirected);
    graph.names.assign_indices(graph.edges);
    if (lengths)
    {
        // Unlike the standard one, this distribution is the same everywhere.
        std::mt19937_64 engine(seed);
        const boost::random::uniform_int_distribution< std::uint64_t > draw(
            lengths->lowest, lengths->highest);
        for (std::size_t edge = 0; edge < graph.edges.size(); ++edge)
            graph.lengths.push_back({ draw(engine) });
        graph.length_source = "random, " + std::to_string(lengths->lowest)
            + " to " + std::to_string(lengths->highest) + ", seed "
            + std::to_string(seed);
    }
    return graph;
}

} // namespace girth_tool
