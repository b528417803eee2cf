// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// A quasi-cyclic code: each shift stands for a Z by Z identity matrix whose
// columns are rotated that far to the right.

#include "formats/readers.hpp"

namespace girth_tool
{

namespace
{

// What stands above the shifts of a quasi-cyclic code.
struct shift_frame
{
    explicit shift_frame(const table_sample& table);

    std::size_t top = 0; // rows of titles and sizes
    std::size_t left = 0; // 1 if each row starts with a label
    std::size_t columns = 0;
    // From a first row of "COLUMNS ROWS Z".
    std::optional< std::uint64_t > declared_rows;
    std::uint64_t lift = 0;
    // As the 5G standard prints them: a block's row, its column, and a shift
    // for each of eight sets of sizes.
    bool lists_blocks = false;

private:
    void read_sizes(const table_sample& table);
};

shift_frame::shift_frame(const table_sample& table)
{
    if (table.empty())
        return;
    columns = table.back().size();
    // 5G's two base graphs, by their number of blocks and their last column.
    constexpr std::size_t listed_width = 10;
    constexpr std::size_t most_titles = 4;
    for (const auto& [blocks, last] :
        { std::pair(316U, "67"), std::pair(197U, "51") })
        if (columns == listed_width && table.size() >= blocks
            && table.size() <= blocks + most_titles && table.back()[1] == last)
        {
            top = table.size() - blocks;
            lists_blocks = table[top][0] == "0" && table[top][1] == "0";
            if (lists_blocks)
                return;
        }

    // pandas and R leave the corner above their row numbers empty.
    const std::optional< bool > header = table.options.header;
    if (header != false
        && (table[0][0].empty() || table[0].size() + 1 == columns)
        && table[0].size() > 3 && counts_rows(table, 1) && table.size() > 2)
    {
        top = left = 1;
        --columns;
        return;
    }
    top = header ? 0 : count_titles(table, header);
    if (header != false)
        read_sizes(table);
    top = std::max< std::size_t >(top, header == true ? 1 : 0);
    columns = table[std::min(top, table.size() - 1)].size();
}

// Up to three numbers: the table's two sizes in either order, and Z.
void shift_frame::read_sizes(const table_sample& table)
{
    const std::size_t widest_row = widest(table, top + 1);
    std::vector< std::int64_t > sizes;
    std::size_t body = top;
    for (; body + 1 < table.size() && sizes.size() + table[body].size() <= 3
         && (body == top || widest_row > edge_width);
         ++body)
        for (const std::int64_t size : values_of(table[body]))
            sizes.push_back(size);
    const auto width = std::int64_t(widest_row);
    const auto height = std::int64_t(table.size() - body);
    const auto are_sizes = [&](std::int64_t count)
    { return std::minmax(sizes[0], sizes[1]) == std::minmax(width, count); };
    const auto is_lift = [&](std::int64_t z)
    {
        const auto is_below = [&](std::int64_t shift) { return shift < z; };
        return width > 2
            && (table.options.lift > 0 ? z == table.options.lift
                                       : height < width
                        && all_of(values_of(table.back()), is_below));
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
        || (table[top].size() == widest_row && !fits && !table.options.header))
        return;
    declared_rows = sizes[sizes[0] == width ? 1 : 0];
    lift = sizes.size() == 3 ? std::uint64_t(sizes[2]) : 0;
    top = body;
}

class shift_reader : graph_builder
{
public:
    explicit shift_reader(const table_sample& table)
        : graph_builder(table.file, "quasi-cyclic code")
        , m_frame(table)
        , m_cells(m_input, table.dialect)
    {
        check_weight_option(0);
        if (m_lift == 0)
            throw input_error("a table of shifts needs the size of its blocks; "
                              "give --lift Z, or for another kind of table "
                              "--format matrix or --format edges");
        if (m_options.lift > 0 && m_options.lift != m_lift)
            throw input_error("the first row gives blocks of "
                + std::to_string(m_lift)
                + "; leave out --lift, or remove that row");
        if (m_lift > max_lifted_edges)
            refuse_lift();
        // A code is wider than it is tall, so these are no shifts.
        constexpr std::size_t tallest = 4;
        if (m_columns == 3 && !m_frame.declared_rows
            && table.size() > m_frame.top + tallest
            && pair_evidence(table, { 0, 1 }).repeats == 0)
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
            check_count(*m_frame.declared_rows, m_rows, "rows");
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
        const auto cells = tail(m_cells, m_frame.left);
        if (cells.size() != m_columns)
            m_input.reject("this row has " + count_of(cells.size(), "block")
                + " where the table has " + std::to_string(m_columns));
        if (m_rows == 0)
            m_starts_with_numbering
                &= to_unsigned(m_cells[0]) == 0U && is_numbering(m_cells);
        m_had_flags = m_had_flags || m_has_flags;
        const std::size_t ones = occurrences(cells, "1");
        m_has_flags = ones > 0 && ones + occurrences(cells, "0") == m_columns;
        m_had_gap = m_had_gap || m_follows_gap;
        m_follows_gap = m_rows > 0 && m_input.line_number() > m_last_line + 1;
        m_last_line = m_input.line_number();
        if (m_has_flags && m_frame.declared_rows == m_rows
            && !std::exchange(m_skipped_flags, true))
            return;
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
    std::uint64_t m_lift = m_frame.lift > 0 ? m_frame.lift : m_options.lift;
    std::uint64_t m_columns = m_frame.lists_blocks ? 0 : m_frame.columns;
    std::uint64_t m_rows = 0;
    std::vector< circulant > m_circulants;
    std::vector< std::int64_t > m_shifts;
    bool m_reduced = false;
    bool m_starts_with_numbering // as a header of pandas does
        = m_frame.top == 0 && !m_frame.lists_blocks && !m_options.header;
    std::size_t m_last_line = 0;
    // Of the last row, and of any before it:
    bool m_has_flags = false;
    bool m_had_flags = false;
    bool m_follows_gap = false;
    bool m_had_gap = false;
    bool m_skipped_flags = false;
};

} // namespace

bool declares_lift(const table_sample& table)
{
    return shift_frame(table).lift > 0;
}

odds weigh_shifts(const table_sample& table)
{
    const shift_frame frame(table);
    if (frame.lists_blocks)
        return odds::strong;
    const std::size_t count = table.size() - frame.top;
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
    for (std::size_t row = frame.top; row < table.size(); ++row)
    {
        if (table[row].size() != frame.left + frame.columns)
            return odds::none;
        for (std::size_t column = 0; column < frame.columns; ++column)
        {
            if (!parse_shifts(table[row][frame.left + column], shifts))
                return odds::none;
            has_special[column] = has_special[column] || shifts.size() != 1;
            for (const std::int64_t shift : shifts)
            {
                largest = std::max(largest, shift);
                first_row_is_zero &= row > frame.top || shift == 0;
                first_column_is_zero &= column > 0 || shift == 0;
            }
        }
    }

    const auto specials = occurrences(has_special, true);
    const pair_evidence plain(table, { frame.left, frame.left + 1 }, frame.top);
    // A code has more columns than rows.
    const bool wide = count < frame.columns && count >= 2;
    const bool is_graph = plain.is_like_a_graph && !first_row_is_zero;
    if (frame.lift > 0 && frame.columns > 3)
        return frame.declared_rows == count || frame.declared_rows == count - 1
                || specials > 0
            ? odds::strong
            : odds::even;
    if (frame.lift > std::uint64_t(largest) && frame.declared_rows == count
        && count > 1)
        return specials > 0 || !pair_evidence(table, { 0, 1 }).is_like_a_graph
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
    if (!wide || (frame.top > 0 && !to_unsigned(table[0][0])))
        return odds::none;
    if (is_graph)
        return slight_if(frame.columns > 4);
    return frame.columns > 4 || first_row_is_zero || plain.loops > 0
        ? odds::even
        : odds::slight;
}

input_graph read_shifts(const table_sample& table)
{
    return shift_reader(table).read();
}

} // namespace girth_tool
