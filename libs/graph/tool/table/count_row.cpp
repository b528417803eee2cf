// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "table/count_row.hpp"

#include "support/text.hpp"

#include <algorithm>

namespace girth_tool
{

std::optional< count_row > find_count_row(const sample_rows& rows)
{
    if (rows.size() < 2)
        return std::nullopt;
    const auto& cells = rows[0].cells;
    const auto vertices = to_unsigned(cells[0]);
    const auto edges = to_unsigned(cells.back());
    const auto in_range = [&](const sample_row& row)
    {
        const auto source = to_unsigned(row[0]);
        const auto target = to_unsigned(row[1]);
        return source && target && source <= vertices && target <= vertices;
    };
    if (!edges
        || (cells.size() != 2 && (cells.size() != 3 || cells[0] != cells[1]))
        || !std::all_of(rows.begin() + 1, rows.end(), in_range))
        return std::nullopt;

    // A long sample may be only the top of the file.
    const std::size_t below = rows.size() - 1;
    const bool fits = below < 1000 ? *edges == below : *edges >= below;
    return count_row { *edges,
        fits && below >= 3
            && std::none_of(rows.begin() + 1, rows.end(),
                [&](const sample_row& row)
                { return row.cells.size() == cells.size(); }) };
}

} // namespace girth_tool
