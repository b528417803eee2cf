// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_SCALED_GRAPH_HPP
#define BOOST_GRAPH_TOOL_SCALED_GRAPH_HPP

#include "search/length_scale.hpp"
#include "search/search.hpp"

#include <algorithm>
#include <vector>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/property_map/function_property_map.hpp>

namespace girth_tool
{

using csr_graph
    = boost::compressed_sparse_row_graph< boost::directedS, boost::no_property,
        boost::no_property, boost::no_property, std::uint32_t, std::uint32_t >;
using csr_edge = csr_graph::edge_descriptor;

// A task's graph as the library takes it, with lengths of one integer type.
template < class Length >
class scaled_graph
{
public:
    explicit scaled_graph(const search_task& task)
        : m_task(task)
        , m_rows(boost::edges_are_sorted, task.graph.edges.begin(),
              task.graph.edges.end(), task.input.names.size(),
              std::uint32_t(task.graph.edges.size()))
        , m_scale(task.input.lengths.scale())
    {
        const edge_lengths& lengths = task.input.lengths;
        m_lengths.reserve(task.graph.origins.size());
        Length longest(0);
        for (const std::uint32_t edge : task.graph.origins)
        {
            m_lengths.push_back(
                lengths.empty() ? Length(1) : m_scale.to_units(lengths[edge]));
            longest = std::max(longest, m_lengths.back());
        }
        m_infinity = longest * task.input.names.size() + 1U;
    }

    const csr_graph& rows() const { return m_rows; }

    auto weights() const
    {
        return boost::make_iterator_property_map(
            m_lengths.cbegin(), get(boost::edge_index, m_rows));
    }

    auto marks() const
    {
        return boost::make_function_property_map< csr_edge >(
            [this](const csr_edge& edge)
            { return m_task.input.marks[m_task.graph.origins[index(edge)]]; });
    }

    // Between its edges and those of the simple_graph.
    std::uint32_t index(const csr_edge& edge) const
    {
        return get(boost::edge_index, m_rows, edge);
    }
    csr_edge edge(std::uint32_t index) const
    {
        return edge_from_index(index, m_rows);
    }

    // Longer than any cycle.
    const Length& infinity() const { return m_infinity; }

    // The least length that --below rules out.
    Length limit() const
    {
        const auto& below = m_task.options.below;
        return below ? m_scale.ceiling(*below, m_infinity) : m_infinity;
    }

    length_text to_text(const Length& length) const
    {
        return length < m_infinity ? length_text(m_scale.to_text(length))
                                   : std::nullopt;
    }

private:
    const search_task& m_task;
    csr_graph m_rows;
    length_scale< Length > m_scale;
    std::vector< Length > m_lengths;
    Length m_infinity;
};

} // namespace girth_tool

#endif
