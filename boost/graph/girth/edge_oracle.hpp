// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_EDGE_ORACLE_HPP
#define BOOST_GRAPH_GIRTH_EDGE_ORACLE_HPP

#include <boost/graph/girth/detail/support/hide_macros.hpp>

#include <boost/concept/assert.hpp>
#include <boost/container_hash/hash.hpp>
#include <boost/graph/exception.hpp>
#include <boost/graph/girth/detail/caller/graph/default_weights.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/optional.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/range/iterator_range.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <stdexcept>
#include <string>
#include <unordered_map>
#include <vector>

namespace boost
{

template < class Length >
struct oracle_edge
{
    std::size_t target;
    Length length;
};

// The access model of the query lower bound (Kadria, Roditty, Sidford,
// Vassilevska Williams and Zwick, last section): a vertex tells its degree, or
// its next edge in length order, and every question is counted.
//
// Vertex j is the j-th of vertices(g), and edges of equal length come in the
// order of out_edges. The oracle keeps a copy and no reference to the graph.
template < class Length >
class edge_oracle
{
public:
    template < class Graph, class WeightMap >
    edge_oracle(const Graph& g, WeightMap weight)
    {
        BOOST_CONCEPT_ASSERT((VertexListGraphConcept< Graph >));
        BOOST_CONCEPT_ASSERT((IncidenceGraphConcept< Graph >));
        using vertex = typename graph_traits< Graph >::vertex_descriptor;

        std::unordered_map< vertex, std::size_t, boost::hash< vertex > > number;
        for (const vertex v : make_iterator_range(vertices(g)))
            number.emplace(v, number.size());

        for (const vertex v : make_iterator_range(vertices(g)))
        {
            m_lists.emplace_back();
            for (const auto& e : make_iterator_range(out_edges(v, g)))
                append(number.at(target(e, g)), get(weight, e));
            auto& list = m_lists.back();
            std::stable_sort(list.begin(), list.end(),
                [](const auto& a, const auto& b)
                { return a.length < b.length; });
        }
        m_edges_read.resize(m_lists.size());
    }

    // A copy would answer queries that the original never counts.
    edge_oracle(const edge_oracle&) = delete;
    edge_oracle& operator=(const edge_oracle&) = delete;
    edge_oracle(edge_oracle&&) noexcept = default;
    edge_oracle& operator=(edge_oracle&&) noexcept = default;
    ~edge_oracle() = default;

    std::size_t num_vertices() const { return m_lists.size(); }

    std::size_t degree(std::size_t v)
    {
        check_vertex(v);
        ++m_degree_queries;
        return m_lists[v].size();
    }

    // Empty once v has no edge left, which still counts as a query.
    optional< oracle_edge< Length > > next_edge(std::size_t v)
    {
        check_vertex(v);
        ++m_edge_queries;
        if (m_edges_read[v] == m_lists[v].size())
            return none;
        return m_lists[v][m_edges_read[v]++];
    }

    // The counters are free: they tell only what the caller has done.
    std::size_t degree_queries() const { return m_degree_queries; }
    std::size_t edge_queries() const { return m_edge_queries; }
    std::size_t queries() const { return m_degree_queries + m_edge_queries; }

    std::size_t edges_read(std::size_t v) const
    {
        check_vertex(v);
        return m_edges_read[v];
    }

private:
    // Weights follow the rules of the girth functions.
    void append(std::size_t target, const Length& length)
    {
        using limits = std::numeric_limits< Length >;
        if (length < Length())
            BOOST_THROW_EXCEPTION(negative_edge());
        if (!(Length() <= length))
            BOOST_THROW_EXCEPTION(
                std::invalid_argument("edge_oracle: the edge from vertex "
                    + std::to_string(m_lists.size() - 1) + " to vertex "
                    + std::to_string(target) + " has a NaN weight"));
        if (!limits::has_infinity || length < limits::infinity())
            m_lists.back().push_back({ target, length });
    }

    void check_vertex(std::size_t v) const
    {
        if (v >= m_lists.size())
            BOOST_THROW_EXCEPTION(
                std::out_of_range("edge_oracle: no vertex " + std::to_string(v)
                    + " among " + std::to_string(m_lists.size())));
    }

    std::vector< std::vector< oracle_edge< Length > > > m_lists;
    std::vector< std::size_t > m_edges_read;
    std::size_t m_degree_queries = 0;
    std::size_t m_edge_queries = 0;
};

template < class Graph, class WeightMap >
auto make_edge_oracle(const Graph& g, WeightMap weight)
{
    using length = typename property_traits< WeightMap >::value_type;
    return edge_oracle< length >(g, weight);
}

template < class Graph >
auto make_edge_oracle(const Graph& g)
{
    return boost::make_edge_oracle(g, girth_detail::default_weights(g));
}

} // namespace boost

#include <boost/graph/girth/detail/support/restore_macros.hpp>

#endif
