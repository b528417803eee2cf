// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_END_COLUMNS_HPP
#define BOOST_GRAPH_TOOL_END_COLUMNS_HPP

#include "table/pair_evidence.hpp"

#include <string>
#include <vector>

namespace girth_tool
{

// Weighs the pairs of `candidates`, columns that no name tells apart, against
// the first two.
column_pair choose_ends(const sample_rows& rows,
    const std::vector< std::size_t >& candidates, const read_options& options,
    bool has_names, std::vector< std::string >& notes);

// Notes ends that are fractions or negative numbers, and share no label.
void question_measures(const sample_rows& rows, column_pair ends,
    std::vector< std::string >& notes);

// Whether a header that is one name short lacks the first, as R writes it,
// rather than the last.
bool lacks_first_name(const std::vector< std::string >& names,
    const sample_rows& rows, const read_options& options,
    std::vector< std::string >& notes);

// Whether every cell is "->", "--" or the like.
bool is_arrow_column(const sample_rows& rows, std::size_t column);

} // namespace girth_tool

#endif
