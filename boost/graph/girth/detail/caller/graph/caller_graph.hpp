// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CALLER_GRAPH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CALLER_GRAPH_HPP

#include <boost/config.hpp>
#include <boost/graph/girth/detail/caller/graph/vertex_numbering.hpp>
#include <boost/graph/girth/detail/graph/edge_list.hpp>

#include <type_traits>

namespace boost
{
namespace girth_detail
{

template < class Graph >
using lists_edges
    = std::is_convertible< typename graph_traits< Graph >::traversal_category,
        edge_list_graph_tag >;

// The caller's graph and weights, in the numbering of the searches. They are
// read on the calling thread only, so their maps need not be thread-safe.
template < class Graph, class WeightMap, class Values >
class caller_graph
{
public:
    using graph_type = Graph;
    using sum = typename requirements< Graph, WeightMap >::sum;
    using length = length_t< sum >;
    using mark_map = decltype(Values::marks);

    // What the types rule out is not compiled.
    using may_be_negative = bool_constant< is_directed_type< Graph >::value
        && !std::is_unsigned< sum >::value >;
    using may_have_marks
        = bool_constant< !std::is_same< mark_map, no_map >::value >;

    caller_graph(
        const Graph& g, const WeightMap& weights, const Values& options)
        : m_graph(g)
        , m_weights(weights)
        , m_options(options)
        , m_numbering(g, options.index_map)
    {
    }

    const Graph& graph() const { return m_graph; }
    const auto& numbering() const { return m_numbering; }

    bool is_directed() const
    {
        return is_directed_type< Graph >::value && !m_options.ignore_direction;
    }

    // An edge between two vertices may be stored at either of them.
    bool merges_directions() const
    {
        return is_directed_type< Graph >::value && m_options.ignore_direction;
    }

    bool allows_negative() const
    {
        return may_be_negative::value && m_options.negative_weights
            && is_directed();
    }

    void read(edge_list< length >& list, work_pool& pool)
    {
        m_numbering.assign(m_graph, pool);
        list.vertex_count = m_numbering.size();
        list.directed = is_directed();
        step_counter steps(pool);
        girth_detail::compiled_if(lists_edges< Graph >(), m_graph,
            [this](const auto& g) { m_expected_edges = num_edges(g); });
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

    // Infinite if the edge is absent. read() has checked it.
    sum weight(const edge_t< Graph >& e) const
    {
        return sum(get(m_weights, e));
    }

    mark_bits mark(const edge_t< Graph >& e) const
    {
        return m_options.marked ? read_mark(e, m_options.marks) : 0;
    }

private:
    static mark_bits read_mark(const edge_t< Graph >& /*e*/, no_map /*marks*/)
    {
        return 0;
    }

    template < class MarkMap >
    static mark_bits read_mark(const edge_t< Graph >& e, const MarkMap& marks)
    {
        static_assert(is_machine_integer< weight_t< MarkMap > >::value,
            "Marks must be bool, or integers of at most 64 bits.");
        return static_cast< mark_bits >(weight_t< MarkMap >(get(marks, e)));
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
        const sum x = weight(e);
        if (girth_detail::is_infinite(x))
            return;
        const bool is_negative = x < sum(0);
        const length size = girth_detail::with_sign(length(x), is_negative);
        if (girth_detail::is_nan(x)
            || (is_negative
                && (girth_detail::is_infinite(size) || !allows_negative())))
            refuse_weight(tail, head, girth_detail::is_nan(x),
                !girth_detail::is_infinite(size)
                    && (is_directed() || m_options.negative_weights));
        // Parallel edges of an undirected graph are to look like repeats.
        const bool turn = !is_directed_type< Graph >::value && head < tail;
        const mark_bits its_mark = mark(e);
        girth_detail::append_edge(list, m_expected_edges, turn ? head : tail,
            turn ? tail : head, size,
            may_have_marks::value && m_options.marked ? &its_mark : nullptr,
            may_be_negative::value && is_negative);
    }

    BOOST_NORETURN BOOST_GRAPH_GIRTH_COLD void refuse_weight(
        vertex_id tail, vertex_id head, bool is_nan, bool names_option) const
    {
        girth_detail::fail(
            is_nan ? fault::invalid_argument : fault::negative_edge,
            { "girth: the weight of the edge (", m_numbering.name(tail), ", ",
                m_numbering.name(head), is_nan ? ") is NaN" : ") is negative",
                !is_nan && names_option
                    ? "; negative_weights(true) allows that in a directed graph"
                    : "" });
    }

    const Graph& m_graph;
    typename requirements< Graph, WeightMap >::weights m_weights;
    const Values& m_options;
    std::size_t m_expected_edges = 0;
    vertex_numbering< Graph, decltype(Values::index_map) > m_numbering;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_CALLER_GRAPH_HPP
