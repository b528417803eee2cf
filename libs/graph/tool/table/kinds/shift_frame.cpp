// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "cells/entries.hpp"
#include "table/kinds/table_kinds.hpp"
#include "table/table_sample.hpp"

namespace girth_tool
{

shift_frame::shift_frame(
    const table_sample& sample, const read_options& options)
{
    const sample_rows& rows = sample.rows;
    if (rows.empty())
        return;
    columns = rows.back().cells.size();
    // 5G's two base graphs, by their number of blocks and their last column.
    constexpr std::size_t listed_width = 10;
    constexpr std::size_t most_titles = 4;
    for (const auto& [blocks, last] :
        { std::pair(316U, "67"), std::pair(197U, "51") })
        if (columns == listed_width && rows.size() >= blocks
            && rows.size() <= blocks + most_titles && rows.back()[1] == last)
        {
            top = rows.size() - blocks;
            lists_blocks = rows[top][0] == "0" && rows[top][1] == "0";
            if (lists_blocks)
                return;
        }

    // pandas and R leave the corner above their row numbers empty.
    if (options.header != false
        && (rows[0][0].empty() || rows[0].cells.size() + 1 == columns)
        && rows[0].cells.size() > 3 && counts_rows(rows, 1) && rows.size() > 2)
    {
        top = left = 1;
        --columns;
        return;
    }
    top = options.header == true ? 0 : count_titles(rows, options);
    if (rows.size() > top + 2 && columns > 2 && options.lift > 0
        && rows[top].cells.size() == 1
        && to_unsigned(rows[top][0]) == options.lift && !options.header)
        ++top; // Z alone
    const sample_row& first = rows[top];
    const auto size = [&](std::size_t i)
    {
        return std::uint64_t(
            std::max< std::int64_t >(0, whole_value(first[i]).value_or(0)));
    };
    columns = top + 1 < rows.size() ? rows[top + 1].cells.size() : columns;
    const std::size_t below = rows.size() - top - 1;
    const bool has_sizes = first.cells.size() == 3 && size(0) > 0 && size(1) > 0
        && size(2) > 0 && (size(0) == columns || size(1) == columns);
    const std::uint64_t declared = size(size(0) == columns ? 1 : 0);
    if (has_sizes && options.header != false
        && (columns != 3 || options.header || below == declared
            || below == declared + 1))
    {
        declared_rows = declared;
        lift = size(2);
    }
    if (declared_rows || options.header == true)
        ++top;
    else if (options.header != false && first.cells.size() == 2 && columns > 2
        && (size(0) == columns || size(1) == columns))
    {
        declared_rows = declared;
        ++top;
    }
    else
        columns = first.cells.size();
}

odds weigh_shifts(const table_sample& sample, const read_options& options)
{
    const sample_rows& rows = sample.rows;
    const shift_frame frame(sample, options);
    if (frame.lists_blocks)
        return odds::strong;
    const std::size_t count = rows.size() - frame.top;
    if (count == 0 || frame.columns < 3
        || (frame.columns == 3 && count > 3 && frame.lift == 0))
        return odds::none;

    // Blocks that no edge list has: empty ones, and sums of circulants.
    std::vector< bool > has_special(frame.columns);
    std::int64_t largest = 0;
    // In normal form, the first row and the first column shift nothing.
    bool first_row_is_zero = true;
    bool first_column_is_zero = true;
    std::vector< std::int64_t > shifts;
    for (std::size_t row = frame.top; row < rows.size(); ++row)
    {
        if (rows[row].cells.size() != frame.left + frame.columns)
            return odds::none;
        for (std::size_t column = 0; column < frame.columns; ++column)
        {
            if (!parse_shifts(rows[row][frame.left + column], shifts))
                return odds::none;
            has_special[column] = has_special[column] || shifts.size() != 1;
            for (const std::int64_t shift : shifts)
            {
                largest = std::max(largest, shift);
                first_row_is_zero
                    = first_row_is_zero && (row > frame.top || shift == 0);
                first_column_is_zero
                    = first_column_is_zero && (column > 0 || shift == 0);
            }
        }
    }

    const auto specials
        = std::count(has_special.begin(), has_special.end(), true);
    const pair_evidence plain(rows, { frame.left, frame.left + 1 }, frame.top);
    // A code has more columns than rows.
    const bool wide = count < frame.columns && count >= 2;
    const bool is_graph = plain.is_like_a_graph() && !first_row_is_zero;
    if (frame.lift > 0 && frame.columns > 3)
        return frame.declared_rows == count || frame.declared_rows == count - 1
                || specials > 0
            ? odds::strong
            : odds::even;
    if (frame.lift > std::uint64_t(largest) && frame.declared_rows == count
        && count > 1)
        return specials > 0 || !pair_evidence(rows, { 0, 1 }).is_like_a_graph()
            ? odds::even
            : odds::slight;
    if (first_row_is_zero && first_column_is_zero && largest > 1 && count >= 2
        && count <= frame.columns)
        return wide && frame.columns > 3 ? odds::strong : odds::even;
    if (frame.left > 0) // then it is no bare list of edges
        return specials >= 2 && wide    ? odds::strong
            : wide && frame.columns > 4 ? odds::even
                                        : odds::none;
    if (frame.columns == 3)
        return wide && (has_special[0] || has_special[1]) ? odds::even
                                                          : odds::none;
    if (largest <= 1 && specials == 0)
        return odds::none;
    if (has_special[0] || has_special[1])
        return specials < 2 ? (wide ? odds::even : odds::none)
            : wide          ? odds::strong
                            : odds::even;
    if (specials >= 2 && !is_graph && count <= frame.columns)
        return odds::even;
    if (!wide || frame.top > (frame.declared_rows ? 1U : 0U))
        return odds::none;
    if (is_graph)
        return frame.columns > 4 ? odds::slight : odds::none;
    return frame.columns > 4 || first_row_is_zero || plain.loops > 0
        ? odds::even
        : odds::slight;
}

} // namespace girth_tool
