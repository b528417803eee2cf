// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CALLER_GRAPH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CALLER_GRAPH_HPP

#include <boost/config.hpp>
#include <boost/graph/exception.hpp>
#include <boost/graph/girth/detail/caller/graph/graph_requirements.hpp>
#include <boost/graph/girth/detail/caller/graph/vertex_numbering.hpp>
#include <boost/graph/girth/detail/graph/edge_list.hpp>
#include <boost/graph/girth/detail/support/length.hpp>
#include <boost/graph/girth/detail/support/limit.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <memory>
#include <stdexcept>
#include <string>
#include <type_traits>

namespace boost
{
namespace girth_detail
{

// boost::negative_edge has a fixed message, and this one names the edge.
class named_negative_edge : public negative_edge
{
public:
    explicit named_negative_edge(const std::string& message)
        : m_message(std::make_shared< const std::string >(message))
    {
    }

    const char* what() const noexcept override { return m_message->c_str(); }

private:
    // Shared, since copying an exception must not throw.
    std::shared_ptr< const std::string > m_message;
};

BOOST_NORETURN inline void throw_bad_weight(
    const std::string& tail, const std::string& head, bool not_a_number)
{
    const std::string start
        = "girth: the weight of the edge (" + tail + ", " + head + ") is ";
    if (not_a_number)
        BOOST_THROW_EXCEPTION(std::invalid_argument(start + "NaN"));
    BOOST_THROW_EXCEPTION(named_negative_edge(start + "negative"));
}

template < class Graph >
using lists_edges
    = std::is_convertible< typename graph_traits< Graph >::traversal_category,
        edge_list_graph_tag >;

// The caller's graph and weights, in the numbering of the searches. They are
// read on the calling thread only, so their maps need not be thread-safe.
template < class Graph, class WeightMap, class IndexMap >
class caller_graph
{
public:
    using graph_type = Graph;
    using sum = weight_sum_t< WeightMap >;
    using length = length_t< sum >;

    caller_graph(const Graph& g, const WeightMap& weights,
        const IndexMap& index, bool ignore_direction)
        : m_graph(g)
        , m_weights(weights)
        , m_numbering(g, index)
        , m_ignore_direction(ignore_direction)
    {
    }

    const Graph& graph() const { return m_graph; }
    const vertex_numbering< Graph, IndexMap >& numbering() const
    {
        return m_numbering;
    }

    bool is_directed() const
    {
        return is_directed_type< Graph >::value && !m_ignore_direction;
    }

    // An edge between two vertices may be stored at either of them.
    bool merges_directions() const
    {
        return is_directed_type< Graph >::value && m_ignore_direction;
    }

    void read(edge_list< length >& list, work_pool& pool)
    {
        m_numbering.assign(m_graph, pool);
        list.vertex_count = m_numbering.size();
        list.directed = is_directed();
        step_counter steps(pool);
        reserve(list, lists_edges< Graph >());
        // Out-edges would give each undirected edge twice.
        read_edges(list, steps,
            bool_constant < lists_edges< Graph >::value
                && !is_directed_type< Graph >::value > ());
    }

    // Calls visit(edge, head) for the out-edges of a vertex.
    template < class Visit >
    void for_each_out_edge(vertex_id tail, Visit visit) const
    {
        const auto out = out_edges(m_numbering[tail], m_graph);
        for (auto e = out.first; e != out.second; ++e)
            visit(*e, m_numbering.id_of(target(*e, m_graph)));
    }

    // Calls visit(weight) unless the edge is absent. read() has checked it.
    template < class Visit >
    void if_present(const edge_t< Graph >& e, Visit visit) const
    {
        const sum weight = sum(get(m_weights, e));
        if (!girth_detail::is_infinite(weight))
            visit(length(weight));
    }

private:
    void reserve(
        edge_list< length >& list, std::true_type /*lists edges*/) const
    {
        list.links.reserve(num_edges(m_graph));
    }

    static void reserve(
        edge_list< length >& /*list*/, std::false_type /*lists edges*/)
    {
    }

    void read_edges(edge_list< length >& list, step_counter& steps,
        std::true_type /*lists edges*/) const
    {

        const auto all = edges(m_graph);
        for (auto next = all.first; next != all.second; ++next)
        {
            steps.add(1);
            const edge_t< Graph > e = *next;
            append(list, e, m_numbering.id_of(source(e, m_graph)),
                m_numbering.id_of(target(e, m_graph)));
        }
    }

    void read_edges(edge_list< length >& list, step_counter& steps,
        std::false_type /*lists edges*/) const
    {
        for (vertex_id tail = 0; tail < m_numbering.size(); ++tail)
        {
            steps.add(1);
            for_each_out_edge(tail,
                [&](const edge_t< Graph >& e, vertex_id head)
                {
                    steps.add(1);
                    if (is_directed_type< Graph >::value || tail <= head)
                        this->append(list, e, tail, head);
                });
        }
    }

    void append(edge_list< length >& list, const edge_t< Graph >& e,
        vertex_id tail, vertex_id head) const
    {
        const sum weight = sum(get(m_weights, e));
        if (girth_detail::is_nan(weight) || weight < sum(0))
            reject(tail, head, girth_detail::is_nan(weight));
        if (girth_detail::is_infinite(weight))
            return;
        // Parallel edges of an undirected graph are to look like repeats.
        const bool turn = !is_directed_type< Graph >::value && head < tail;
        list.append(turn ? head : tail, turn ? tail : head, length(weight));
    }

    BOOST_NORETURN BOOST_NOINLINE void reject(
        vertex_id tail, vertex_id head, bool not_a_number) const
    {
        girth_detail::throw_bad_weight(
            m_numbering.name(tail), m_numbering.name(head), not_a_number);
    }

    const Graph& m_graph;
    WeightMap m_weights;
    vertex_numbering< Graph, IndexMap > m_numbering;
    bool m_ignore_direction;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_CALLER_GRAPH_HPP
