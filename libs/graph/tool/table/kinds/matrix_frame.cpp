// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "table/kinds/table_kinds.hpp"

#include <set>

namespace girth_tool
{

namespace
{

bool is_word(std::string_view cell)
{
    return matrix_entry(cell) == entry_kind::text;
}

bool is_bit_string(const sample_row& row)
{
    return row.cells.size() == 1 && row[0].size() > 2
        && row[0].find_first_not_of("01") == npos;
}

bool has_only_bits(const sample_rows& rows, std::size_t top, std::size_t left)
{
    const auto is_bit = [](const std::string& cell)
    {
        return matrix_entry(cell) == entry_kind::zero
            || matrix_entry(cell) == entry_kind::one;
    };
    return all_of(tail(rows, top),
        [&](const sample_row& row)
        { return all_of(tail(row.cells, left), is_bit); });
}

// "0 1 2 3", unless it is the first row of a symmetric matrix.
bool numbers_columns(const sample_rows& rows, std::size_t top)
{
    const sample_row& row = rows[top];
    const auto start = to_unsigned(row[0]);
    for (std::size_t column = 0; column < row.cells.size(); ++column)
        if (!start || *start > 1 || to_unsigned(row[column]) != *start + column)
            return false;
    return row.cells.size() > 2 && rows.size() > top + 2
        && (whole_value(rows[top + 1][0]) != whole_value(row[1])
            || whole_value(rows[top + 2][0]) != whole_value(row[2])
            || has_only_bits(rows, top + 1, 1));
}

struct entry_evidence
{
    entry_evidence(const sample_rows& rows, const matrix_frame& frame)
    {
        const std::size_t count = rows.size() - frame.top;
        const auto at = [&](std::size_t i, std::size_t j)
        { return rows[frame.top + i][frame.left + j]; };
        for (std::size_t i = 0; i < count && only_numbers; ++i)
        {
            const sample_row& row = rows[frame.top + i];
            const std::size_t width = frame.left + frame.columns;
            only_numbers = frame.column_labels.empty()
                ? row.cells.size() == width
                : row.cells.size() <= width && row.written_width >= width;
            for (std::size_t j = 0; j < frame.columns && only_numbers; ++j)
            {
                const entry_kind kind = matrix_entry(at(i, j));
                const bool empty
                    = kind == entry_kind::zero || kind == entry_kind::none;
                only_numbers = kind != entry_kind::text;
                empties += empty ? 1 : 0;
                empty_ends += empty && j < 2 ? 1 : 0;
                if (i == j)
                    empty_diagonal = empty_diagonal && empty;
                else if (j < i && symmetric)
                    symmetric = at(i, j) == at(j, i)
                        || (empty && matrix_entry(at(j, i)) == kind);
            }
        }
    }

    bool only_numbers = true;
    bool symmetric = true;
    bool empty_diagonal = true;
    std::size_t empties = 0;
    std::size_t empty_ends = 0; // in the first two columns
};

bool labels_agree(const sample_rows& rows, const matrix_frame& frame)
{
    const auto& labels = frame.column_labels;
    return frame.left == 1
        && all_of(tail(rows, frame.top),
            [&](const sample_row& row)
            { return any_of_equal(labels, row[0]); });
}

// Whether a column repeats most of the first row's names, beside mostly
// numbers. Such a matrix is still one if a cell is wrong, or a total is added.
bool is_crossed_by_labels(const sample_rows& rows, const matrix_frame& frame)
{
    const std::size_t width = frame.column_labels.size();
    if (width < 3 || rows.size() > frame.top + width + 2)
        return false;
    const auto& names = rows[frame.top - 1].cells;
    std::set< std::string_view > unmet(names.begin(), names.end());
    std::size_t words = 0;
    std::size_t met = 0;
    for (std::size_t row = frame.top; row < rows.size(); ++row)
        for (const std::string& cell : rows[row].cells)
            if (is_word(cell))
            {
                ++words;
                met += unmet.erase(cell);
            }
    const std::size_t count = rows.size() - frame.top;
    const auto is_name
        = [&](const std::string& cell) { return any_of_equal(names, cell); };

    // If all stand beside it, and none inside, its entries may be any words.
    if (met >= 3 && count <= width && labels_agree(rows, frame)
        && rows.back().written_width > width
        && !any_of(tail(rows.back().cells, 1), is_name))
        return true;
    // Only a wide one is told from a list of edges despite a column of remarks.
    return met >= 3 && met + 2 >= width
        && words <= (met + 1 >= some_rows ? 2 * count : count + count / 2);
}

} // namespace

matrix_frame::matrix_frame(
    const table_sample& sample, const read_options& options)
{
    const sample_rows& rows = sample.rows;
    if (rows.empty())
        return;
    is_packed = is_bit_string(rows.back());
    std::size_t width
        = is_packed ? rows.back()[0].size() : widest(rows, rows.size() / 2);
    const auto is_above = [&](const sample_row& row)
    {
        if (is_packed)
            return !is_bit_string(row);
        const bool sizes = to_unsigned(row[0]) > 1U
            && (row.cells.size() == 1
                || (row.cells.size() == 2 && to_unsigned(row[1]) > 1U));
        const bool title = is_word(row[0])
            && (row.cells.size() == 1 || is_word(row[1])
                || (top + 1 < rows.size() && !is_word(rows.back()[0])));
        return sizes ? row.cells.size() < width
                     : title
                && (row.cells.size() + 1 < width
                    || (row.cells.size() > width && !is_word(rows.back()[0])));
    };
    const sample_row* sizes = nullptr;
    for (; options.header != false && top + 1 < rows.size()
         && is_above(rows[top]);
         ++top)
        sizes = to_unsigned(rows[top][0]) ? &rows[top] : sizes;

    const sample_row& first = rows[top];
    const bool words_beside = !is_packed && is_word(rows.back()[0]);
    // R leaves out the corner above the rows' labels.
    const bool cornerless = first.cells.size() + 1 == width && !first[0].empty()
        && top + 1 < rows.size()
        && (words_beside || rows[top + 1].quoted_cells > 0
            || counts_rows(rows, top + 1));
    if (!is_packed
        && options.header.value_or(cornerless || first[0].empty()
            || any_of(tail(first.cells, 1), is_word)
            || numbers_columns(rows, top)
            || (is_word(first[0])
                && (!words_beside
                    || (top + 1 < rows.size()
                        && first[1] == rows[top + 1][0])))))
    {
        column_labels = first.cells;
        width = std::max(width, first.cells.size());
        ++top;
    }
    const bool named = !column_labels.empty();
    const bool numbered = rows.size() > top + 2 && counts_rows(rows, top)
        && (has_only_bits(rows, top, 1)
            || (sample.is_whole && rows.size() - top + 1 == width));
    const bool crossed = top + 1 < rows.size() && first[1] == rows[top][0]
        && first[2] == rows[top + 1][0];
    if (words_beside || numbered
        || (named && (cornerless || first[0].empty() || crossed)))
        left = 1;
    if (named && left == 1 && !cornerless)
        column_labels.erase(column_labels.begin());
    columns = width - left;
    if (sizes != nullptr && sizes->cells.size() == 2)
        declared_rows = to_unsigned(
            (*sizes)[to_unsigned((*sizes)[1]) == columns ? 0 : 1]);
    else if (sizes != nullptr && to_unsigned((*sizes)[0]) == columns)
        declared_rows = columns;
}

odds weigh_matrix(const table_sample& sample, const read_options& options)
{
    const sample_rows& rows = sample.rows;
    const matrix_frame frame(sample, options);
    const std::size_t count = rows.size() - frame.top;
    const std::size_t width = frame.columns;
    if (frame.is_packed)
        return strong_if(
            count >= 2 && all_of(tail(rows, frame.top), is_bit_string));
    if (count == 0 || width < 2)
        return odds::none;
    if (is_crossed_by_labels(rows, frame))
        return odds::strong;
    const entry_evidence entries(rows, frame);
    if (!entries.only_numbers)
        return odds::none;

    const bool labelled = !frame.column_labels.empty();
    const bool square = sample.is_whole ? count == width : count < width;
    if (labelled && labels_agree(rows, frame) && count <= width && count >= 2
        && (is_word(rows.back()[0]) || (width > 4 && square)))
        return odds::strong;
    if (width < 3 || has_end_names(frame.column_labels)
        || are_two_sides(rows[0][frame.left], rows[0][frame.left + 1])
        || any_of(frame.column_labels, names_a_length))
        return odds::none;

    // Three edges make a square too, so one as small must show more.
    const bool small = width == edge_width;
    if (square && count >= 3 && entries.symmetric
        && (entries.empty_diagonal || width > 4))
        return odds::strong;
    if (has_only_bits(rows, frame.top, frame.left))
    {
        if (count + width < 2 * edge_width)
            return slight_if(
                count == 2 && pair_evidence(rows, { 0, 1 }).loops > 0);
        return small && !labelled && frame.left == 0
                && !(square && entries.symmetric)
            ? odds::even
            : odds::strong;
    }
    if (square && count >= 3 && entries.empty_diagonal)
        return !small || frame.declared_rows      ? odds::strong
            : 2 * entries.empties > count * width ? odds::even
                                                  : odds::slight;
    if (count < 3 || small)
        return odds::none;
    if (frame.declared_rows == count && frame.top > 0
        && 3 * entries.empties > count * width)
        return odds::strong;

    // As ends, the entries of a sparse matrix are mostly 0, and those of a
    // dense one are fractions.
    const pair_evidence plain(rows, { frame.left, frame.left + 1 }, frame.top);
    if (frame.left == 0 && 2 * entries.empties >= count * width
        && entries.empty_ends >= count && plain.loops + plain.repeats > 0)
        return width > 4 ? odds::strong : odds::even;
    if (frame.left == 1 && 2 * entries.empties >= count * width
        && entries.empty_ends >= count)
        return odds::even;
    const bool fractions = !all_of(tail(rows, frame.top),
        [&](const sample_row& row) {
            return whole_value(row[frame.left])
                || whole_value(row[frame.left + 1]);
        });
    constexpr std::size_t wide_table = 8;
    constexpr double low_overlap = 0.25;
    if (!square || (!sample.is_whole && width <= 2 * wide_table))
        return odds::none;
    return entries.symmetric || fractions
            || (width > wide_table
                && (plain.loops > 0 || plain.overlap < low_overlap))
        ? odds::even
        : slight_if(width > 4);
}

} // namespace girth_tool
