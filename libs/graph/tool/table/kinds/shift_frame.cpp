// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "table/kinds/table_kinds.hpp"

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
    if (options.header != false)
        read_sizes(rows, options);
    top = std::max< std::size_t >(top, options.header == true ? 1 : 0);
    columns = rows[std::min(top, rows.size() - 1)].cells.size();
}

// Up to three numbers: the table's two sizes in either order, and Z.
void shift_frame::read_sizes(
    const sample_rows& rows, const read_options& options)
{
    const std::size_t widest_row = widest(rows, top + 1);
    std::vector< std::int64_t > sizes;
    std::size_t body = top;
    for (; body + 1 < rows.size() && sizes.size() + rows[body].cells.size() <= 3
         && (body == top || widest_row > edge_width);
         ++body)
        for (const std::int64_t size : rows[body].values())
            sizes.push_back(size);
    const auto width = std::int64_t(widest_row);
    const auto height = std::int64_t(rows.size() - body);
    const auto are_sizes = [&](std::int64_t count)
    { return std::minmax(sizes[0], sizes[1]) == std::minmax(width, count); };
    const auto is_lift = [&](std::int64_t z)
    {
        const auto is_below = [&](std::int64_t shift) { return shift < z; };
        return width > 2
            && (options.lift > 0
                    ? z == options.lift
                    : height < width && all_of(rows.back().values(), is_below));
    };
    if (sizes.size() == 1 && is_lift(sizes[0]))
        top = body;
    if (sizes.size() < 2 || (sizes.size() == 2 && width <= 2)
        || *std::min_element(sizes.begin(), sizes.end()) <= 0)
        return;
    // A row of flags may follow the shifts. Z is last, unless only another
    // order fits.
    const bool fits = are_sizes(height) || are_sizes(height - 1);
    for (int turn = 0; turn < 3 && sizes.size() == 3 && !fits && width > 3;
         ++turn)
        if (!are_sizes(height) || !is_lift(sizes[2]))
            std::rotate(sizes.begin(), sizes.begin() + 1, sizes.end());
    if ((sizes[0] != width && sizes[1] != width)
        || (rows[top].cells.size() == widest_row && !fits && !options.header))
        return;
    declared_rows = sizes[sizes[0] == width ? 1 : 0];
    lift = sizes.size() == 3 ? std::uint64_t(sizes[2]) : 0;
    top = body;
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

    const auto specials = occurrences(has_special, true);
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
        return specials >= 2 && wide ? odds::strong
                                     : even_if(wide && frame.columns > 4);
    if (frame.columns == 3)
        return even_if(wide && (has_special[0] || has_special[1]));
    if (largest <= 1 && specials == 0)
        return odds::none;
    if (has_special[0] || has_special[1])
        return specials < 2 ? even_if(wide) : wide ? odds::strong : odds::even;
    if (specials >= 2 && !is_graph && count <= frame.columns)
        return odds::even;
    if (!wide || (frame.top > 0 && !to_unsigned(rows[0][0])))
        return odds::none;
    if (is_graph)
        return slight_if(frame.columns > 4);
    return frame.columns > 4 || first_row_is_zero || plain.loops > 0
        ? odds::even
        : odds::slight;
}

} // namespace girth_tool
