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

struct answer
{
    length_text length;
    length_text lower_bound;
    std::vector< std::uint32_t > cycle; // vertices
    std::vector< std::uint32_t > cycle_edges; // of the simple_graph
    bool stopped = false;

    std::vector< histogram_row > histogram;
    std::uint64_t unfinished_vertices = 0;
    std::optional< boost::girth_statistics_visitor > statistics;

    bool is_exact() const { return length == lower_bound; }

    std::string statistics_table() const
    {
        std::ostringstream table;
        table << statistics.value();
        return table.str();
    }
};

} // namespace girth_tool

#endif
