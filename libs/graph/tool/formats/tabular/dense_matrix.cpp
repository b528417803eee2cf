// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// A dense matrix as text, with or without labels: an adjacency matrix, or a
// Tanner graph's.

#include "cells/number_notation.hpp"
#include "formats/readers.hpp"

#include <numeric>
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
    return row.size() == 1 && row[0].size() > 2
        && row[0].find_first_not_of("01") == npos;
}

bool has_only_bits(const sample_rows& rows, std::size_t top, std::size_t left)
{
    for (const sample_row& row : tail(rows, top))
        for (const std::string& cell : tail(row, left))
            if (const entry_kind kind = matrix_entry(cell);
                kind != entry_kind::zero && kind != entry_kind::one)
                return false;
    return true;
}

// "0 1 2 3", unless it is the first row of a symmetric matrix.
bool numbers_columns(const sample_rows& rows, std::size_t top)
{
    const sample_row& row = rows[top];
    return is_numbering(row) && row.size() > 2 && rows.size() > top + 2
        && (whole_value(rows[top + 1][0]) != whole_value(row[1])
            || whole_value(rows[top + 2][0]) != whole_value(row[2])
            || has_only_bits(rows, top + 1, 1));
}

// What stands above and beside the entries of a dense matrix.
struct matrix_frame
{
    explicit matrix_frame(const table_sample& table);

    std::size_t top = 0; // rows of titles, sizes and labels
    std::size_t left = 0; // 1 if each row starts with a label
    std::size_t columns = 0;
    text_list column_labels;
    std::optional< std::uint64_t > declared_rows;
    bool is_packed = false; // each row is one word, such as 10110
};

matrix_frame::matrix_frame(const table_sample& table)
{
    if (table.empty())
        return;
    is_packed = is_bit_string(table.back());
    const bool words_beside = !is_packed && is_word(table.back()[0]);
    std::size_t width
        = is_packed ? table.back()[0].size() : widest(table, table.size() / 2);
    const auto is_above = [&](const sample_row& row)
    {
        if (is_packed)
            return !is_bit_string(row);
        if (to_unsigned(row[0]) > 1U
            && (row.size() == 1
                || (row.size() == 2 && to_unsigned(row[1]) > 1U)))
            return row.size() < width; // sizes
        return is_word(row[0])
            && (row.size() == 1 || is_word(row[1]) || !words_beside)
            && (row.size() + 1 < width
                || (row.size() > width && !words_beside));
    };
    sample_row sizes;
    const bool has_top = table.options.header != false;
    for (; has_top && top + 1 < table.size() && is_above(table[top]); ++top)
        sizes = to_unsigned(table[top][0]) ? table[top] : sizes;

    const sample_row& first = table[top];
    // R leaves out the corner above the rows' labels.
    const bool cornerless = first.size() + 1 == width && !first[0].empty()
        && top + 1 < table.size()
        && (words_beside || table[top + 1].quoted_cells > 0
            || counts_rows(table, top + 1));
    if (!is_packed
        && table.options.header.value_or(cornerless || first[0].empty()
            || any_of(tail(first, 1), is_word) || numbers_columns(table, top)
            || (is_word(first[0])
                && (!words_beside
                    || (top + 1 < table.size()
                        && first[1] == table[top + 1][0])))))
    {
        column_labels = first;
        width = std::max(width, first.size());
        ++top;
    }
    const bool named = !column_labels.empty();
    const bool numbered = table.size() > top + 2 && counts_rows(table, top)
        && (has_only_bits(table, top, 1)
            || (table.is_whole && table.size() - top + 1 == width));
    const bool crossed = top + 1 < table.size() && first[1] == table[top][0]
        && first[2] == table[top + 1][0];
    if (words_beside || numbered
        || (named && (cornerless || first[0].empty() || crossed)))
        left = 1;
    if (named && left == 1 && !cornerless)
        column_labels.erase(column_labels.begin());
    columns = width - left;
    if (sizes.size() == 2)
        declared_rows
            = to_unsigned(sizes[to_unsigned(sizes[1]) == columns ? 0 : 1]);
    else if (to_unsigned(sizes[0]) == columns)
        declared_rows = columns;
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
                ? row.size() == width
                : row.size() <= width && row.written_width >= width;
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
    const auto is_label = [&](std::string_view cell)
    { return any_of_equal(frame.column_labels, cell); };
    return frame.left == 1 && all_of(column_of(rows, 0, frame.top), is_label);
}

// Whether a column repeats most of the first row's names, beside mostly
// numbers. Such a matrix is still one if a cell is wrong, or a total is added.
bool is_crossed_by_labels(const sample_rows& rows, const matrix_frame& frame)
{
    const std::size_t width = frame.column_labels.size();
    if (width < 3 || rows.size() > frame.top + width + 2)
        return false;
    const auto& names = rows[frame.top - 1];
    std::set< std::string_view > unmet(names.begin(), names.end());
    std::size_t words = 0;
    std::size_t met = 0;
    for (const sample_row& row : tail(rows, frame.top))
        for (const std::string& cell : row)
            if (is_word(cell))
            {
                ++words;
                met += unmet.erase(cell);
            }
    const std::size_t count = rows.size() - frame.top;
    const auto is_name = [&](auto& cell) { return any_of_equal(names, cell); };
    // If all stand beside it, and none inside, its entries may be any words.
    if (met >= 3 && count <= width && labels_agree(rows, frame)
        && rows.back().written_width > width
        && !any_of(tail(rows.back(), 1), is_name))
        return true;
    // Only a wide one is told from a list of edges despite a column of remarks.
    return met >= 3 && met + 2 >= width
        && words <= (met + 1 >= some_rows ? 2 * count : count + count / 2);
}

class dense_reader : graph_builder
{
public:
    explicit dense_reader(const table_sample& table)
        : graph_builder(table.file, "matrix")
        , m_frame(table)
        , m_cells(m_input, table.dialect)
        , m_notation(m_options.decimal_mark, table.dialect.separator)
    {
        check_weight_option(3);
        for (const sample_row& row : tail(table, m_frame.top))
            for (const std::string& cell : tail(row, m_frame.left))
                if (contains_any(cell, ".,"))
                    m_notation.observe(cell);
    }

    input_graph read()
    {
        m_cells.skip(m_frame.top);
        while (m_cells.next())
            read_row();
        if (m_frame.declared_rows)
            check_count(*m_frame.declared_rows, m_rows, "rows");
        m_notation.add_notes(m_graph.notes);

        label_table columns;
        for (const std::string& label : m_frame.column_labels)
            columns.insert(label);
        const bool same_labels = align_columns(columns);
        const bool square = m_rows == m_frame.columns;
        if (!(same_labels && square) && !m_options.bipartite)
            refuse_stray_label(columns);
        if (m_options.bipartite || !square)
            return finish_tanner_graph();
        const bool symmetric = lists_both_ways(m_entries);
        if (!symmetric && !m_options.directed
            && (m_only_ones
                || (!same_labels && !all_of(m_row_labels, is_number)
                    && !all_of(m_frame.column_labels, is_number))))
            throw input_error(
                "this square matrix is not symmetric; give --bipartite if it "
                "is a parity-check matrix, --directed if it holds arcs, or "
                "--undirected if it holds each edge once");
        return finish_adjacency(symmetric);
    }

private:
    void read_row()
    {
        const std::size_t width = m_frame.left + m_frame.columns;
        const std::size_t found = m_frame.is_packed && m_cells.size() == 1
            ? m_cells[0].size()
            : std::clamp(width, m_cells.size(), m_cells.written_width);
        if (found != width)
            m_input.reject("this row has " + count_of(found, "cell")
                + " where the matrix has " + std::to_string(width));
        if (m_rows == max_vertices || m_entries.edges.size() > max_edges)
            refuse_size();
        if (m_frame.left > 0)
            m_row_labels.emplace_back(m_cells[0]);
        std::string_view bits = m_cells[0];
        for (std::uint32_t column = 0; column < m_frame.columns; ++column)
            read_entry(column,
                m_frame.is_packed ? take_front(bits, 1)
                                  : m_cells[m_frame.left + column]);
        ++m_rows;
    }

    void read_entry(std::uint32_t column, std::string_view cell)
    {
        const entry_kind kind = matrix_entry(cell);
        if (kind == entry_kind::none
            || (kind == entry_kind::zero && m_options.zeros_are_edges != true))
            return;
        decimal value { kind == entry_kind::one ? 1U : 0U };
        number_kind number = number_kind::finite;
        if (kind == entry_kind::other || kind == entry_kind::text)
        {
            number = parse_decimal(m_notation.to_plain(cell, m_input), value);
            if (number == number_kind::text
                || number == number_kind::out_of_range)
                m_input.fail("the matrix entry " + quote(cell)
                    + " is not a number in the range of a double; write a "
                      "length or 1 for an edge, and 0 for none, or name the "
                      "right format with --format");
            if (number == number_kind::negative && m_negative_line == 0
                && (!m_options.negative || value.is_zero()))
                m_negative_line = m_input.line_number();
        }
        m_only_ones = m_only_ones && kind == entry_kind::one;
        m_entries.edges.push_back({ m_rows, column });
        m_entries.lengths.push_back(value, number == number_kind::negative);
        m_input.record_progress();
    }

    // If most rows have the columns' labels, all must.
    void refuse_stray_label(const label_table& columns) const
    {
        label_table sides[2] = { {}, columns };
        for (const std::string& label : m_row_labels)
            sides[0].insert(label);
        std::size_t shared = 0; // once from each side
        std::optional< std::string_view > stray;
        for (const int side : { 0, 1 })
            for (std::uint32_t i = 0; i < sides[side].size(); ++i)
                if (sides[1 - side].find(sides[side][i]))
                    ++shared;
                else
                    stray = sides[side][i];
        if (!all_of(m_row_labels, is_number) && stray
            && shared > std::min< std::size_t >(m_rows, m_frame.columns))
            m_input.fail(quote(*stray)
                + " labels only a row or only a column; correct or remove it, "
                  "get the file again if it is truncated, or for a Tanner "
                  "graph give --bipartite");
    }

    // Whether the rows' labels are among the columns'. If so, and the matrix is
    // adjacency, the columns are put in the order of the rows.
    bool align_columns(const label_table& columns)
    {

        if (m_row_labels.empty() || columns.size() != m_frame.columns
            || (m_rows != columns.size() && all_of(m_row_labels, is_number)))
            return false;
        std::vector< std::uint32_t > places(columns.size(), m_rows);
        for (std::uint32_t row = 0; row < m_rows; ++row)
        {
            const auto column = columns.find(m_row_labels[row]);
            if (!column || places[*column] != m_rows)
                return false;
            places[*column] = row;
        }
        if (m_rows == columns.size() && !m_options.bipartite)
            for (edge_ends& entry : m_entries.edges)
                entry.target = places[entry.target];
        return true;
    }

    void take_lengths()
    {
        if (m_negative_line != 0)
            throw input_error(
                "an entry is negative; write 0 if it stands for no edge, or "
                "give --lift Z if these are shifts. Only if it is an edge, "
                "allow a finite one with --negative (which needs --directed), "
                "or count edges with --unweighted",
                m_negative_line);
        m_graph.length_source = "the matrix entries";
    }

    void add_entry(std::size_t entry, std::uint32_t source,
        std::uint32_t target, edge_kind kind)
    {
        add_edge(source, target, kind);
        if (has_lengths())
            m_graph.lengths.push_back(
                m_entries.lengths[entry], m_entries.lengths.is_negative(entry));
    }

    input_graph finish_tanner_graph()
    {
        const auto columns = std::uint32_t(m_frame.columns);
        m_graph.format += " (" + std::to_string(m_rows) + " by "
            + std::to_string(columns) + ", as a Tanner graph)";
        number_tanner_graph(columns, m_rows);
        if (!m_options.weight.empty())
            take_lengths();
        else if (!m_only_ones && !m_options.unweighted)
            note("each entry that is not 0 is an edge that counts 1; --weight "
                 "value takes the entries as lengths, and --lift Z as shifts");
        for (std::size_t i = 0; i < m_entries.edges.size(); ++i)
            add_entry(i, m_entries.edges[i].target + 1,
                columns + m_entries.edges[i].source + 1, edge_kind::undirected);
        return finish();
    }

    std::vector< std::uint32_t > name_vertices()
    {
        const text_list& above = m_frame.column_labels;
        const bool are_better
            = all_of(m_row_labels, is_number) && !all_of(above, is_number);
        const auto& labels
            = m_row_labels.empty() || are_better ? above : m_row_labels;
        std::vector< std::uint32_t > codes(m_rows);
        std::iota(codes.begin(), codes.end(), 1U);
        if (labels.size() != m_rows)
            number_vertices(m_rows);
        else
            for (std::uint32_t row = 0; row < m_rows; ++row)
            {
                codes[row] = listed_vertex(labels[row]);
                if (m_graph.names.texts().size() == row)
                    throw input_error("two vertices have the label "
                        + quote(labels[row]) + "; give each its own");
            }
        return codes;
    }

    input_graph finish_adjacency(bool symmetric)
    {
        m_graph.format += " (adjacency)";
        if (!m_only_ones && !m_options.unweighted)
            take_lengths();
        const auto codes = name_vertices();
        bool has_diagonal = false;
        for (std::size_t i = 0; i < m_entries.edges.size(); ++i)
        {
            const auto [row, column] = m_entries.edges[i];
            // Zeros on the diagonal are no loops, whatever the others are.
            if (row == column && m_entries.lengths[i].is_zero())
                continue;
            has_diagonal = has_diagonal || row == column;
            if (!symmetric || row <= column)
                add_entry(i, codes[row], codes[column],
                    symmetric ? edge_kind::symmetric : edge_kind::arc);
        }
        if (has_diagonal && m_only_ones && !m_options.directed)
            note("the ones on the diagonal were read as loops; for a "
                 "parity-check matrix, give --bipartite");
        return finish();
    }

    matrix_frame m_frame;
    row_reader m_cells;
    number_notation m_notation;
    input_graph m_entries; // from row to column, until the shape is known
    text_list m_row_labels;
    std::uint32_t m_rows = 0;
    std::size_t m_negative_line = 0;
    bool m_only_ones = true;
};

} // namespace

odds weigh_matrix(const table_sample& table)
{
    const matrix_frame frame(table);
    const std::size_t count = table.size() - frame.top;
    const std::size_t width = frame.columns;
    if (frame.is_packed)
        return strong_if(
            count >= 2 && all_of(tail(table, frame.top), is_bit_string));
    if (count == 0 || width < 2)
        return odds::none;
    if (is_crossed_by_labels(table, frame))
        return odds::strong;
    const entry_evidence entries(table, frame);
    if (!entries.only_numbers)
        return odds::none;

    const bool labelled = !frame.column_labels.empty();
    const bool square = table.is_whole ? count == width : count < width;
    if (labelled && labels_agree(table, frame) && count <= width && count >= 2
        && (is_word(table.back()[0]) || (width > 4 && square)))
        return odds::strong;
    if (width < 3 || has_end_names(frame.column_labels)
        || are_two_sides(table[0][frame.left], table[0][frame.left + 1])
        || any_of(frame.column_labels, names_a_length))
        return odds::none;

    // Three edges make a square too, so one as small must show more.
    const bool small = width == edge_width;
    if (square && count >= 3 && entries.symmetric
        && (entries.empty_diagonal || width > 4))
        return odds::strong;
    if (has_only_bits(table, frame.top, frame.left))
    {
        if (count + width < 2 * edge_width)
            return slight_if(
                count == 2 && pair_evidence(table, { 0, 1 }).loops > 0);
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
    const pair_evidence plain(table, { frame.left, frame.left + 1 }, frame.top);
    const bool sparse
        = 2 * entries.empties >= count * width && entries.empty_ends >= count;
    if (sparse && (frame.left == 1 || plain.loops + plain.repeats > 0))
        return frame.left == 0 && width > 4 ? odds::strong : odds::even;
    bool fractions = false;
    for (const sample_row& row : tail(table, frame.top))
        fractions |= !whole_value(row[frame.left])
            && !whole_value(row[frame.left + 1]);
    constexpr std::size_t wide_table = 8;
    constexpr double low_overlap = 0.25;
    if (!square || (!table.is_whole && width <= 2 * wide_table))
        return odds::none;
    return entries.symmetric || fractions
            || (width > wide_table
                && (plain.loops > 0 || plain.overlap < low_overlap))
        ? odds::even
        : slight_if(width > 4);
}

input_graph read_dense_matrix(const table_sample& table)
{
    return dense_reader(table).read();
}

} // namespace girth_tool
