// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_END_COLUMNS_HPP
#define BOOST_GRAPH_TOOL_END_COLUMNS_HPP

#include "table/table_sample.hpp"

#include <array>
#include <string>
#include <vector>

namespace girth_tool
{

using column_pair = std::array< std::size_t, 2 >;

// How two columns would do as the ends of edges.
struct pair_evidence
{
    pair_evidence(
        const sample_rows& rows, column_pair columns, std::size_t first = 0);

    // Whether `rows` of them are enough to join their vertices, with no loop or
    // pair.
    bool is_like_a_graph(std::size_t rows) const
    {
        return loops + repeats + reverses == 0 && vertices <= rows + 1;
    }

    std::size_t vertices = 0;
    double overlap = 0; // the share of their labels that both have
    std::size_t distinct[2] = {};
    std::size_t loops = 0;
    std::size_t repeats = 0; // of an earlier row
    std::size_t reverses = 0; // likewise, the other way round
};

// Weighs the pairs of `candidates`, columns that no name tells apart, against
// the first two.
column_pair choose_ends(const sample_rows& rows,
    const std::vector< std::size_t >& candidates, const read_options& options,
    bool has_names, std::vector< std::string >& notes);

// Whether a header that is one name short lacks the first, as R writes it,
// rather than the last.
bool lacks_first_name(const sample_rows& rows, const read_options& options,
    std::vector< std::string >& notes);

// Whether every cell is "->", "--" or the like.
bool is_arrow_column(const sample_rows& rows, std::size_t column);

} // namespace girth_tool

#endif
