// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// A dense matrix as text, with or without labels: an adjacency matrix, or a
// Tanner graph's.

#include "cells/number_notation.hpp"
#include "formats/readers.hpp"
#include "table/kinds/table_kinds.hpp"

#include <numeric>

namespace girth_tool
{

namespace
{

class dense_reader : graph_builder
{
public:
    dense_reader(text_input& input, const read_options& options,
        const table_sample& sample)
        : graph_builder(input, options, "matrix")
        , m_frame(sample, options)
        , m_cells(input, sample.dialect)
        , m_notation(options.decimal_mark, sample.dialect.separator)
    {
        check_weight_option(input, options, 3);
        for (std::size_t row = m_frame.top; row < sample.rows.size(); ++row)
            for (std::size_t column = m_frame.left;
                 column < sample.rows[row].cells.size(); ++column)
                if (contains_any(sample.rows[row][column], ".,"))
                    m_notation.observe(sample.rows[row][column]);
    }

    input_graph read()
    {
        m_cells.skip(m_frame.top);
        while (m_cells.next())
            read_row();
        if (m_frame.declared_rows)
            check_count(m_input, *m_frame.declared_rows, m_rows, "rows");
        m_notation.add_notes(m_graph.notes);

        const bool same_labels = align_columns();
        const bool square = m_rows == m_frame.columns;
        if (!(same_labels && square) && !m_options.bipartite)
            refuse_stray_label();
        if (m_options.bipartite || !square)
            return finish_tanner_graph();
        const bool symmetric = lists_both_ways(m_entries);
        if (!symmetric && !m_options.directed
            && (m_only_ones
                || (!same_labels && has_words(m_row_labels)
                    && has_words(m_frame.column_labels))))
            throw input_error(
                "this square matrix is not symmetric; give --bipartite if it "
                "is a parity-check matrix, --directed if it holds arcs, or "
                "--undirected if it holds each edge once");
        return finish_adjacency(symmetric);
    }

private:
    static bool has_words(const text_list& labels)
    {
        return any_of(
            labels, [](const std::string& label) { return !is_number(label); });
    }

    void read_row()
    {
        const std::size_t width = m_frame.left + m_frame.columns;
        const std::size_t found
            = m_frame.is_packed && m_cells.cells().size() == 1
            ? m_cells[0].size()
            : std::clamp(
                width, m_cells.cells().size(), m_cells.written_width());
        if (found != width)
            m_input.reject("this row has " + count_of(found, "cell")
                + " where the matrix has " + std::to_string(width));
        if (m_rows == max_vertices || m_entries.edges.size() > max_edges)
            refuse_size();
        if (m_frame.left > 0)
            m_row_labels.emplace_back(m_cells[0]);
        for (std::uint32_t column = 0; column < m_frame.columns; ++column)
            read_entry(column,
                m_frame.is_packed ? m_cells[0].substr(
                    std::min< std::size_t >(column, m_cells[0].size()), 1)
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
    void refuse_stray_label() const
    {
        label_table sides[2];
        for (const std::string& label : m_row_labels)
            sides[0].insert(label);
        for (const std::string& label : m_frame.column_labels)
            sides[1].insert(label);
        std::size_t shared = 0; // once from each side
        std::optional< std::string_view > stray;
        for (const int side : { 0, 1 })
            for (std::uint32_t i = 0; i < sides[side].size(); ++i)
                if (sides[1 - side].find(sides[side][i]))
                    ++shared;
                else
                    stray = sides[side][i];
        if (has_words(m_row_labels) && stray
            && shared > std::min< std::size_t >(m_rows, m_frame.columns))
            m_input.fail(quote(*stray)
                + " labels only a row or only a column; correct or remove it, "
                  "get the file again if it is truncated, or for a Tanner "
                  "graph give --bipartite");
    }

    // Whether the rows' labels are among the columns'. If so, and the matrix is
    // adjacency, the columns are put in the order of the rows.
    bool align_columns()
    {
        label_table columns;
        for (const std::string& label : m_frame.column_labels)
            columns.insert(label);
        if (m_row_labels.empty() || columns.size() != m_frame.columns
            || (m_rows != columns.size() && !has_words(m_row_labels)))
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
        const auto& labels = m_row_labels.empty()
                || (!has_words(m_row_labels)
                    && has_words(m_frame.column_labels))
            ? m_frame.column_labels
            : m_row_labels;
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

input_graph read_dense_matrix(
    text_input& input, const read_options& options, const table_sample& sample)
{
    return dense_reader(input, options, sample).read();
}

} // namespace girth_tool
