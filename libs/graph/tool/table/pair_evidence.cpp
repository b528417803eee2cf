// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "table/pair_evidence.hpp"

#include "cells/entries.hpp"
#include "graph/label_table.hpp"

#include <algorithm>
#include <set>

namespace girth_tool
{

pair_evidence::pair_evidence(
    const sample_rows& rows, column_pair columns, std::size_t first)
{
    label_table labels;
    std::vector< unsigned > sides;
    std::set< std::pair< std::uint32_t, std::uint32_t > > edges;
    for (std::size_t row = first; row < rows.size(); ++row)
    {
        std::uint32_t ends[2] = {};
        for (const unsigned side : { 0U, 1U })
        {
            const std::string_view cell = rows[row][columns[side]];
            const auto whole = whole_value(cell);
            ends[side] = whole ? labels.insert_number(std::uint64_t(*whole))
                               : labels.insert(cell);
            sides.resize(labels.size());
            distinct[side] += (sides[ends[side]] >> side & 1) ^ 1;
            sides[ends[side]] |= 1U << side;
        }
        if (ends[0] == ends[1])
            ++loops;
        else
            reverses += edges.count({ ends[1], ends[0] });
        repeats += edges.emplace(ends[0], ends[1]).second ? 0 : 1;
    }
    vertices = sides.size();
    if (vertices > 0)
        overlap = double(std::count(sides.begin(), sides.end(), 3U))
            / double(vertices);
}

} // namespace girth_tool
