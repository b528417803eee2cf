// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_SHIFT_FRAME_HPP
#define BOOST_GRAPH_TOOL_SHIFT_FRAME_HPP

#include "table/reading.hpp"
#include "table/table_sample.hpp"

#include <cstdint>
#include <optional>

namespace girth_tool
{

// What stands above the shifts of a quasi-cyclic code.
struct shift_frame
{
    shift_frame(const table_sample& sample, const read_options& options);

    std::size_t top = 0; // rows of titles and sizes
    std::size_t left = 0; // 1 if each row starts with a label
    std::size_t columns = 0;
    // From a first row of "COLUMNS ROWS Z".
    std::optional< std::uint64_t > declared_rows;
    std::uint64_t lift = 0;
    // As the 5G standard prints them: a block's row, its column, and a shift
    // for each of eight sets of sizes.
    bool lists_blocks = false;
};

odds weigh_shifts(const table_sample& sample, const read_options& options);

} // namespace girth_tool

#endif
