// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_MATRIX_FRAME_HPP
#define BOOST_GRAPH_TOOL_MATRIX_FRAME_HPP

#include "table/reading.hpp"
#include "table/table_sample.hpp"

#include <optional>
#include <string>
#include <vector>

namespace girth_tool
{

// What stands above and beside the entries of a dense matrix.
struct matrix_frame
{
    matrix_frame(const table_sample& sample, const read_options& options);

    std::size_t top = 0; // rows of titles, sizes and labels
    std::size_t left = 0; // 1 if each row starts with a label
    std::size_t columns = 0;
    std::vector< std::string > column_labels;
    std::optional< std::uint64_t > declared_rows;
    bool is_packed = false; // each row is one word, such as 10110
};

odds weigh_matrix(const table_sample& sample, const read_options& options);

} // namespace girth_tool

#endif
