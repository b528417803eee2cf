// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_PAIR_EVIDENCE_HPP
#define BOOST_GRAPH_TOOL_PAIR_EVIDENCE_HPP

#include "table/table_sample.hpp"

#include <array>

namespace girth_tool
{

using column_pair = std::array< std::size_t, 2 >;

// How two columns would do as the ends of edges.
struct pair_evidence
{
    pair_evidence(
        const sample_rows& rows, column_pair columns, std::size_t first = 0);

    bool is_simple() const { return loops + repeats + reverses == 0; }

    // Whether `rows` of them are enough to join their vertices, with no loop or
    // pair.
    bool is_like_a_graph(std::size_t rows) const
    {
        return is_simple() && vertices <= rows + 1;
    }

    std::size_t vertices = 0;
    double overlap = 0; // the share of their labels that both have
    std::size_t distinct[2] = {};
    std::size_t loops = 0;
    std::size_t repeats = 0; // of an earlier row
    std::size_t reverses = 0; // likewise, the other way round
};

} // namespace girth_tool

#endif
