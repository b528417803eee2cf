// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_ANSWER_HPP
#define BOOST_GRAPH_TOOL_ANSWER_HPP

#include <cstdint>
#include <optional>
#include <sstream>
#include <string>
#include <vector>

#include <boost/graph/girth/statistics.hpp>

namespace girth_tool
{

// Lengths are exact decimal text here. An absent one is infinite.
using length_text = std::optional< std::string >;

struct histogram_row
{
    length_text length;
    std::uint64_t vertices = 0;
    std::uint64_t columns = 0; // those that are a Tanner graph's variable nodes
};

struct cycle_count
{
    std::string length;
    std::uint64_t cycles = 0;
};

struct answer
{
    static constexpr std::uint32_t unfinished = UINT32_MAX;

    length_text length;
    length_text lower_bound;
    std::vector< std::uint32_t > cycle; // vertices
    std::vector< std::uint32_t > cycle_edges; // of the simple_graph, unordered
    bool stopped = false;

    std::vector< histogram_row > histogram;
    std::uint64_t unfinished_vertices = 0;
    // By vertex: the row that has its local girth, or `unfinished`.
    std::vector< std::uint32_t > histogram_rows;

    std::vector< cycle_count > counts;
    // By vertex, if the count is complete.
    std::vector< std::uint64_t > cycles_through;
    // Whether all the cycles were counted or listed.
    bool complete = false;

    std::optional< boost::girth_statistics_visitor > statistics;

    bool is_exact() const { return length == lower_bound; }

    // Null if it is unfinished. A declared vertex without edges is in the last.
    const histogram_row* row_of(std::optional< std::uint32_t > vertex) const
    {
        if (!vertex)
            return &histogram.back();
        const std::uint32_t row = histogram_rows[*vertex];
        return row == unfinished ? nullptr : &histogram[row];
    }

    std::string statistics_table() const
    {
        std::ostringstream table;
        table << statistics.value();
        return table.str();
    }
};

} // namespace girth_tool

#endif
