// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// A quasi-cyclic code: each shift stands for a Z by Z identity matrix whose
// columns are rotated that far to the right.

#include "formats/readers.hpp"
#include "table/kinds/table_kinds.hpp"

namespace girth_tool
{

namespace
{

class shift_reader : graph_builder
{
public:
    shift_reader(text_input& input, const read_options& options,
        const table_sample& sample)
        : graph_builder(input, options, "quasi-cyclic code")
        , m_frame(sample, options)
        , m_cells(input, sample.dialect)
        , m_lift(m_frame.lift > 0 ? m_frame.lift : options.lift)
        , m_columns(m_frame.lists_blocks ? 0 : m_frame.columns)
        , m_starts_with_numbering(
              m_frame.top == 0 && !m_frame.lists_blocks && !options.header)
    {
        check_weight_option(input, options, 0);
        if (m_lift == 0)
            throw input_error("a table of shifts needs the size of its blocks; "
                              "give --lift Z, or for another kind of table "
                              "--format matrix or --format edges");
        if (options.lift > 0 && options.lift != m_lift)
            throw input_error("the first row gives blocks of "
                + std::to_string(m_lift)
                + "; leave out --lift, or remove that row");
        if (m_lift > max_lifted_edges)
            refuse_lift();
        // A code is wider than it is tall, so these are no shifts.
        constexpr std::size_t tallest = 4;
        if (m_columns == 3 && !m_frame.declared_rows
            && sample.rows.size() > m_frame.top + tallest
            && pair_evidence(sample.rows, { 0, 1 }).repeats == 0)
            refuse_unread("a row, a column and a shift for each block",
                R"(tr ',;' ' ' <FILE | awk '$1 ~ /^[0-9]/ { s[$1, $2] = $3 + 0; if ($1 > r) r = $1; if ($2 > c) c = $2 } END { print c + 1, r + 1, )"
                    + std::to_string(m_lift)
                    + R"(; for (i = 0; i <= r; i++) { for (j = 0; j <= c; j++) printf "%s ", ((i, j) in s ? s[i, j] : -1); print "" } }' | girth --format qc -)");
    }

    input_graph read()
    {
        m_cells.skip(m_frame.top);
        while (m_cells.next())
            if (m_frame.lists_blocks)
                read_listed_block();
            else
                read_row();

        if (drop_flags())
            note("the last row was read as puncturing flags; a first row "
                 "\"COLUMNS ROWS Z\" settles it");
        if (m_frame.declared_rows)
            check_count(m_input, *m_frame.declared_rows, m_rows, "rows");
        if (m_starts_with_numbering)
            note("the first row was read as shifts; if it numbers the columns, "
                 "give --header yes");
        if (m_reduced)
            note("shifts of " + std::to_string(m_lift)
                + " or more were taken modulo " + std::to_string(m_lift)
                + ", as in 5G; if the code scales them instead, scale the "
                  "table first");
        m_graph.format += " (" + std::to_string(m_rows) + " by "
            + std::to_string(m_columns) + " blocks of " + std::to_string(m_lift)
            + ')';
        number_tanner_graph(m_columns * m_lift, m_rows * m_lift);
        for (const auto& [row, column, shift] : m_circulants)
            for (std::uint64_t i = 0; i < m_lift; ++i)
                add_edge(
                    std::uint32_t(column * m_lift + (i + shift) % m_lift + 1),
                    std::uint32_t((m_columns + row) * m_lift + i + 1),
                    edge_kind::undirected);
        return finish();
    }

private:
    struct circulant
    {
        std::uint64_t row;
        std::uint64_t column;
        std::uint64_t shift;
    };

    [[noreturn]] void refuse_lift() const
    {
        m_input.fail("the lifted code is past the limit of "
            + count_of(max_lifted_edges, "edge") + "; is Z right?");
    }

    void add_block(
        std::uint64_t row, std::uint64_t column, std::string_view cell)
    {
        if (!parse_shifts(cell, m_shifts))
            m_input.fail(quote(cell)
                + " is no shift; write a whole number, -1 for an empty block, "
                  "or 3&5 for two circulants");
        for (std::int64_t& shift : m_shifts)
        {
            m_reduced = m_reduced || std::uint64_t(shift) >= m_lift;
            shift %= std::int64_t(m_lift);
            m_circulants.push_back({ row, column, std::uint64_t(shift) });
            m_input.record_progress();
        }
        if (m_circulants.size() > max_lifted_edges / m_lift)
            refuse_lift();
        if (has_repeat(m_shifts))
            m_input.fail("the block " + quote(cell)
                + " has one circulant twice, which would cancel; correct it, "
                  "or Z");
    }

    void read_row()
    {
        const std::vector< std::string_view > cells(
            m_cells.cells().begin() + std::ptrdiff_t(m_frame.left),
            m_cells.cells().end());
        if (cells.size() != m_columns)
            m_input.reject("this row has " + count_of(cells.size(), "block")
                + " where the table has " + std::to_string(m_columns));
        for (std::size_t column = 0; m_rows == 0 && column < cells.size();
             ++column)
            m_starts_with_numbering = m_starts_with_numbering
                && to_unsigned(cells[column]) == column;
        m_had_flags = m_had_flags || m_has_flags;
        m_has_flags = all_of(cells,
                          [](std::string_view cell)
                          { return cell == "0" || cell == "1"; })
            && any_of_equal(cells, "1");
        const bool gap = m_rows > 0 && m_input.line_number() > m_last_line + 1;
        m_had_gap = m_had_gap || m_follows_gap;
        m_follows_gap = gap;
        m_last_line = m_input.line_number();
        if (m_has_flags && m_frame.declared_rows == m_rows && !m_skipped_flags)
        {
            m_skipped_flags = true;
            return;
        }
        for (std::size_t column = 0; column < cells.size(); ++column)
            add_block(m_rows, column, cells[column]);
        ++m_rows;
    }

    // With no count of the rows, only a blank line sets the flags apart from
    // shifts of 0 and 1.
    bool drop_flags()
    {
        if (m_frame.declared_rows || !m_has_flags || m_had_flags || m_rows < 2)
            return false;
        if (!m_follows_gap || m_had_gap)
        {
            if (m_lift <= 2)
                return false;
            throw input_error(
                "the last row could be puncturing flags or shifts; put a blank "
                "line above it if it is flags, or else add the first row \""
                    + std::to_string(m_columns) + ' ' + std::to_string(m_rows)
                    + ' ' + std::to_string(m_lift) + '"',
                m_last_line);
        }
        --m_rows;
        m_circulants.resize(m_circulants.size() - m_columns);
        return true;
    }

    // 5G's sizes are a power of two times an odd number up to 15, each with its
    // own shifts.
    std::size_t set_of_lift() const
    {
        constexpr std::uint64_t largest_odd = 15;
        std::uint64_t odd = m_lift;
        while (odd % 2 == 0)
            odd /= 2;
        if (odd > largest_odd)
            throw input_error("5G has no blocks of " + std::to_string(m_lift)
                + "; give --lift a power of two times 1, 3, 5, 7, 9, 11, 13 or "
                  "15");
        return std::size_t(odd / 2);
    }

    void read_listed_block()
    {
        const auto index = [&](std::size_t cell)
        {
            const auto number = to_unsigned(m_cells[cell]);
            if (!number || *number >= max_columns)
                m_input.fail("expected a block's row and column, found "
                    + quote(m_cells[cell]) + "; correct it");
            return *number;
        };
        m_rows = m_cells[0].empty() && m_rows > 0 ? m_rows : index(0) + 1;
        if (!m_circulants.empty()
            && std::pair(m_rows - 1, index(1)) <= std::pair(
                   m_circulants.back().row, m_circulants.back().column))
            m_input.fail("this block is out of order; correct it");
        m_columns = std::max(m_columns, index(1) + 1);
        add_block(m_rows - 1, index(1), m_cells[2 + set_of_lift()]);
    }

    shift_frame m_frame;
    row_reader m_cells;
    std::uint64_t m_lift;
    std::uint64_t m_columns;
    std::uint64_t m_rows = 0;
    std::vector< circulant > m_circulants;
    std::vector< std::int64_t > m_shifts;
    bool m_reduced = false;
    bool m_starts_with_numbering; // as a header of pandas does
    std::size_t m_last_line = 0;
    // Of the last row, and of any before it:
    bool m_has_flags = false;
    bool m_had_flags = false;
    bool m_follows_gap = false;
    bool m_had_gap = false;
    bool m_skipped_flags = false;
};

} // namespace

input_graph read_shifts(
    text_input& input, const read_options& options, const table_sample& sample)
{
    return shift_reader(input, options, sample).read();
}

} // namespace girth_tool
