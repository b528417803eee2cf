// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_COMMENTED_ROWS_HPP
#define BOOST_GRAPH_TOOL_COMMENTED_ROWS_HPP

#include "graph/input_graph.hpp"

#include <map>

namespace girth_tool
{

// Lines that start like comments but may be rows. They wait here until the
// labels of the graph's other rows are known.
class commented_rows
{
public:
    struct comment
    {
        std::string text;
        std::size_t line;
        std::uint64_t number; // of the next edge below it
        std::uint64_t numbers = 0; // that it took, once it is read
        std::size_t edges[2] = {}; // the first that it gave, and the end
    };

    explicit commented_rows(input_graph& graph)
        : m_graph(graph)
    {
    }

    void keep(
        std::string_view first_cell, std::string_view text, std::size_t line);

    // Offers `read` each line that starts with one of the labels, to which it
    // may add. Returns how many it took.
    std::uint64_t read_labelled(
        const std::function< bool(std::string_view) >& read);

    // Moves their edges from the end of the finished graph to their places.
    void restore_order(input_graph& graph) const;

    // By their first cells.
    const auto& left() const { return m_comments; }

    // Those past the limit, which stay comments whatever they are.
    std::uint64_t unkept() const { return m_unkept; }

private:
    input_graph& m_graph;
    std::multimap< std::string, comment > m_comments;
    std::map< std::size_t, comment > m_taken; // by line
    std::size_t m_other_edges = 0;
    std::uint64_t m_unkept = 0;
};

} // namespace girth_tool

#endif
