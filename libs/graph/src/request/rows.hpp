// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_REQUEST_ROWS_HPP
#define BOOST_GRAPH_REQUEST_ROWS_HPP

#include "request/request.hpp"

#include <boost/container/small_vector.hpp>
#include <boost/graph/properties.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/iterator/transform_iterator.hpp>

#include <functional>

namespace girth_request
{

// A request's edges as a directed graph of Boost.Graph's, without a copy.
class rows
{
public:
    using vertex_descriptor = std::uint32_t;
    // A place in graph::edges.
    enum class edge_descriptor : std::uint32_t
    {
    };

    struct edge_at
    {
        edge_descriptor operator()(std::uint32_t position) const
        {
            return edge_descriptor(
                order != nullptr ? order[position] : position);
        }

        const std::uint32_t* order;
    };

    using vertex_iterator = boost::counting_iterator< std::uint32_t >;
    using out_edge_iterator
        = boost::transform_iterator< edge_at, vertex_iterator >;
    using directed_category = boost::directed_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    struct traversal_category : boost::vertex_list_graph_tag,
                                boost::incidence_graph_tag
    {
    };

    explicit rows(const graph& g);

    friend std::size_t num_vertices(const rows& g)
    {
        return g.m_graph.vertex_count;
    }

    friend std::pair< vertex_iterator, vertex_iterator > vertices(const rows& g)
    {
        return { vertex_iterator(0), vertex_iterator(g.m_graph.vertex_count) };
    }

    friend std::pair< out_edge_iterator, out_edge_iterator > out_edges(
        std::uint32_t v, const rows& g)
    {
        const edge_at edge { g.m_order.empty() ? nullptr : g.m_order.data() };
        return { { g.m_starts[v], edge }, { g.m_starts[v + 1], edge } };
    }

    friend std::uint32_t source(edge_descriptor e, const rows& g)
    {
        return g.m_graph.edges[std::uint32_t(e)].first;
    }

    friend std::uint32_t target(edge_descriptor e, const rows& g)
    {
        return g.m_graph.edges[std::uint32_t(e)].second;
    }

    // The images of the vertices under a shift by one within blocks of equal
    // size: the largest that some sampled edges allow, or else none.
    // `are_alike` compares the lengths and marks of two edges.
    using likeness = std::function< bool(std::uint32_t, std::uint32_t) >;
    std::vector< std::uint32_t > guess_symmetry(
        const likeness& are_alike) const;

private:
    // A census of graphs this small allocates nothing here.
    static constexpr std::size_t starts_in_place = 32;

    const graph& m_graph;
    boost::container::small_vector< std::uint32_t, starts_in_place > m_starts;
    std::vector< std::uint32_t > m_order; // empty if the edges are by tail
};

} // namespace girth_request

#endif
