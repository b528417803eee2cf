// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_CYCLE_PLANTING_HPP
#define BOOST_GRAPH_GIRTH_CYCLE_PLANTING_HPP

#include <boost/graph/girth/detail/support/hide_macros.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/exact_girth.hpp>
#include <boost/graph/girth/edge_oracle.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace boost
{

// The short-cycle planting lemma of Kadria, Roditty, Sidford, Vassilevska
// Williams and Zwick. Each vertex of a base graph of girth g becomes a star
// with spokes of length epsilon. Its edges, of length 1, are dealt out among
// the leaves, and a path of edges of length g joins the leaves. No cycle is
// shorter than g, until one of those heavy edges is given length 1.
class cycle_planting
{
public:
    using graph_type = adjacency_list< vecS, vecS, undirectedS, no_property,
        property< edge_weight_t, double > >;

    // Joins the leaves u and v = u + 1 of the star around `center`.
    struct heavy_edge
    {
        std::size_t u, v, center;
    };

    // The base is read as simple, undirected and unweighted.
    template < class Graph >
    cycle_planting(const Graph& base, double epsilon)
        : m_epsilon(checked_epsilon(epsilon))
    {
        const simple_graph simple = simplify(base);
        const auto shortest = exact_girth(simple);
        if (!shortest.has_cycle())
            refuse("the base graph has no cycle");
        m_base_girth = shortest.vertices.size();
        build(simple);
    }

    // Spares the exact search. No cycle of the base may be shorter than
    // `base_girth`, which is not checked.
    template < class Graph >
    cycle_planting(const Graph& base, double epsilon, std::size_t base_girth)
        : m_epsilon(checked_epsilon(epsilon))
        , m_base_girth(base_girth)
    {
        const simple_graph simple = simplify(base);
        if (base_girth < 3 || base_girth > num_vertices(simple)
            || base_girth > num_edges(simple))
            refuse("the base graph cannot have girth "
                + std::to_string(base_girth));
        build(simple);
    }

    // Vertex j is the center of the star of the j-th base vertex.
    const graph_type& graph() const { return m_graph; }
    double epsilon() const { return m_epsilon; }
    std::size_t base_girth() const { return m_base_girth; }

    // The lemma's set S: the leaves of the stars that have more than one.
    const std::vector< std::size_t >& split_vertices() const { return m_split; }

    // In increasing order of u.
    const std::vector< heavy_edge >& heavy_edges() const { return m_heavy; }

    // A copy of graph() in which heavy_edges()[index] has length 1. Its one
    // shortest cycle is the triangle u, v, center.
    graph_type plant(std::size_t index) const
    {
        if (index >= m_heavy.size())
            BOOST_THROW_EXCEPTION(std::out_of_range(
                "cycle_planting: no heavy edge " + std::to_string(index)
                + " among " + std::to_string(m_heavy.size())));
        graph_type planted = m_graph;
        put(edge_weight, planted,
            edge(m_heavy[index].u, m_heavy[index].v, planted).first, 1.0);
        return planted;
    }

private:
    using simple_graph = adjacency_list< vecS, vecS, undirectedS >;

    [[noreturn]] static void refuse(const std::string& reason)
    {
        BOOST_THROW_EXCEPTION(
            std::invalid_argument("cycle_planting: " + reason));
    }

    static double checked_epsilon(double epsilon)
    {
        if (!(epsilon >= 0 && epsilon < 1))
            refuse("epsilon must be at least 0 and below 1, but is "
                + std::to_string(epsilon));
        return epsilon;
    }

    // The oracle numbers the vertices of any graph, indexed or not.
    template < class Graph >
    static simple_graph simplify(const Graph& base)
    {
        edge_oracle< int > lists(base, static_property_map< int >(1));
        std::vector< std::pair< std::size_t, std::size_t > > ends;
        for (std::size_t v = 0; v < lists.num_vertices(); ++v)
            while (const auto e = lists.next_edge(v))
                if (e->target != v)
                    ends.emplace_back(std::minmax(v, e->target));
        std::sort(ends.begin(), ends.end());
        ends.erase(std::unique(ends.begin(), ends.end()), ends.end());
        return { ends.begin(), ends.end(), lists.num_vertices() };
    }

    void build(const simple_graph& base)
    {
        const std::vector< std::size_t > first_leaf = add_stars(base);
        std::vector< std::size_t > dealt(num_vertices(base));
        const auto next_leaf = [&](std::size_t v) {
            return first_leaf[v]
                + dealt[v]++ % (first_leaf[v + 1] - first_leaf[v]);
        };
        for (const auto& e : make_iterator_range(edges(base)))
            add_edge(next_leaf(source(e, base)), next_leaf(target(e, base)),
                1.0, m_graph);

        // These come last, so that an oracle lists a shortened one after the
        // edges of length 1 with which it then ties.
        for (const heavy_edge& e : m_heavy)
            add_edge(e.u, e.v, static_cast< double >(m_base_girth), m_graph);
    }

    // Returns where each star's leaves begin, then where the last ones end.
    std::vector< std::size_t > add_stars(const simple_graph& base)
    {
        const std::size_t n = num_vertices(base);
        const std::uint64_t m = num_edges(base);
        std::vector< std::size_t > first_leaf { n };
        for (std::size_t center = 0; center < n; ++center)
            add_vertex(m_graph);
        for (std::size_t center = 0; center < n; ++center)
        {
            // ceil(2 degree / average degree), free of rounding errors.
            const std::uint64_t leaves
                = (std::uint64_t(out_degree(center, base)) * n + m - 1) / m;
            for (std::uint64_t i = 0; i < leaves; ++i)
            {
                const std::size_t leaf = add_vertex(m_graph);
                add_edge(center, leaf, m_epsilon, m_graph);
                if (leaves > 1)
                    m_split.push_back(leaf);
                if (i > 0)
                    m_heavy.push_back({ leaf - 1, leaf, center });
            }
            first_leaf.push_back(num_vertices(m_graph));
        }
        return first_leaf;
    }

    double m_epsilon;
    std::size_t m_base_girth = 0;
    graph_type m_graph;
    std::vector< std::size_t > m_split;
    std::vector< heavy_edge > m_heavy;
};

} // namespace boost

#include <boost/graph/girth/detail/support/restore_macros.hpp>

#endif
