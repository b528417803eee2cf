// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// One edge a row: CSV, TSV or blank-separated, with or without a header.

#include "cells/commented_rows.hpp"
#include "cells/entries.hpp"
#include "cells/number_notation.hpp"
#include "cells/numeric_row.hpp"
#include "fields/length_choice.hpp"
#include "fields/words.hpp"
#include "formats/readers.hpp"
#include "graph/graph_builder.hpp"
#include "graph/input_graph.hpp"
#include "support/input_error.hpp"
#include "table/edges/edge_table.hpp"

#include <algorithm>

namespace girth_tool
{

namespace
{

std::string describe_separator(char separator)
{
    switch (separator)
    {
    case ' ':
        return "blanks";
    case '\t':
        return "tabs";
    case ',':
        return "commas";
    case ';':
        return "semicolons";
    default:
        return quote({ &separator, 1 });
    }
}

// What SNAP's comments say: "# Directed graph", "# Nodes: 7 Edges: 9".
struct snap_comments
{
    explicit snap_comments(const std::vector< std::string >& comments)
    {
        for (const std::string& comment : comments)
        {
            const std::string lower = to_lower(trim(comment));
            if (starts_with(lower, "directed graph"))
                kind = edge_kind::arc;
            else if (starts_with(lower, "undirected graph"))
                kind = edge_kind::symmetric;
            std::string_view rest = lower;
            if (take_word(rest) == "nodes:" && to_unsigned(take_word(rest))
                && take_word(rest) == "edges:")
                edges = to_unsigned(take_word(rest));
        }
    }

    edge_kind kind = edge_kind::row;
    std::optional< std::uint64_t > edges;
};

class edge_list_reader
{
public:
    edge_list_reader(
        text_input& input, const read_options& options, table_sample sample)
        : m_input(input)
        , m_options(options)
        , m_rows(input, sample.dialect)
        , m_snap(sample.comments)
        , m_builder(input,
              (m_snap.edges ? "SNAP edge list (" : "edge list (")
                  + describe_separator(sample.dialect.separator) + ')')
        , m_notation(options.decimal_mark, sample.dialect.separator)
    {
        auto& notes = m_builder.graph().notes;
        const table_header header = find_header(sample, options, notes);
        const std::string title(
            header.rows > 0 ? sample.rows[header.rows - 1][0] : "");
        skip_rows(sample.rows, header.rows);
        m_top_line = header.rows > 0 && !header.names.empty()
            ? input.line_number()
            : sample.rows.empty() ? 0
                                  : sample.rows[0].line;
        if (header.names.empty() && !options.header
            && starts_with_counts(sample, title, input, options, notes))
            skip_rows(sample.rows, 1);
        m_layout = find_layout(sample.rows, header.names, options, notes);
        m_builder.graph().length_source = m_layout.length_source;
        if (m_layout.length)
            for (const sample_row& row : sample.rows)
                m_notation.observe(row[*m_layout.length]);

        question_zeros(sample.rows);

        // Rows of many widths are adjacency lists, or labels with spaces.
        const bool shifts
            = !m_layout.has_names || sample.dialect.separator == ' ';
        const bool ends_given = !options.columns.empty();
        m_fewest_cells
            = shifts && m_layout.width > 3 && !ends_given ? m_layout.width : 1;
        m_most_cells = ends_given && !m_layout.has_names
                && (options.unweighted || m_layout.length)
            ? max_columns
            : m_layout.width;
        if (options.unweighted && !m_layout.has_names)
            m_most_cells = std::max< std::size_t >(m_most_cells, 3);
        m_separator = sample.dialect.separator;
        const bool may_be_split = m_separator == ' ' && options.unweighted
            && m_layout.width > 2 && m_layout.ends[1] == 1;
        if ((may_be_split || (m_layout.length == 2U && options.weight.empty()))
            && !ends_given && !m_layout.has_names && !m_layout.has_attributes
            && !is_numeric_column(sample.rows, 2)
            && !looks_numeric(sample.rows[0][2]))
            throw input_error(
                "column 3 holds words, not lengths; if it only describes the "
                "edge, give --columns 1,2 --unweighted. Otherwise put labels "
                "with spaces in quotes, "
                "name other ends with --columns A,B, or for lists of "
                "neighbours give --format adjlist",
                sample.rows[0].line);

        m_simple_layout = m_layout.width <= 3 && m_layout.ends[0] == 0
            && m_layout.ends[1] == 1 && !m_layout.direction && !m_layout.mark
            && !m_layout.has_attributes && !options.bipartite
            && options.zeros_are_edges != false && !is_digit(m_separator)
            && m_separator != '.';
    }

    input_graph read()
    {
        std::uint64_t rows = 0;
        for (std::string_view line; m_input.next_line(line);)
            if (read_numeric_row(line))
                ++rows;
            else if (m_rows.read(line))
            {
                read_row();
                ++rows;
            }
            else
                keep_comment(trim(line));
        rows += m_comments.read_labelled(m_builder.graph().names.texts(),
            [&](std::string_view line) { return read_commented_row(line); });
        if (m_snap.edges && rows < *m_snap.edges)
            check_count(m_input, *m_snap.edges, rows, "edges");
        question_comments(rows > 0);
        m_notation.add_notes(m_builder.graph().notes);
        m_builder.look_up_numbers();
        reconcile_spellings(m_builder.graph());
        return m_builder.finish();
    }

private:
    void skip_rows(sample_rows& rows, std::size_t count)
    {
        for (std::size_t row = 0; row < count; ++row)
            m_rows.next();
        rows.erase(rows.begin(), rows.begin() + std::ptrdiff_t(count));
    }

    // A matrix with one entry a row lists the edges that are not there too.
    void question_zeros(const sample_rows& rows)
    {
        if (!m_layout.length || m_options.zeros_are_edges)
            return;
        const auto zeros = std::count_if(rows.begin(), rows.end(),
            [&](const sample_row& row) {
                return is_one_of(row[*m_layout.length], { "0", "0.0" });
            });
        if (rows.size() >= 9 && 2 * std::size_t(zeros) > rows.size())
            m_builder.note("most lengths are 0; if that means no edge, give "
                           "--zeros absent");
    }

    bool fits_table() const
    {
        return m_rows.cells().size() <= m_layout.width
            && m_rows.written_width() >= m_layout.width;
    }

    // "# text" and "##", unlike "#tag".
    static bool is_usual_comment(std::string_view line)
    {
        return line.find_first_of(" \t") == (line[0] == '/' ? 2 : 1)
            || line[1] == line[0];
    }

    void keep_comment(std::string_view line)
    {
        if (!line.empty() && m_rows.read_comment(line)
            && m_rows.cells().size() >= 2
            && (fits_table() || !is_usual_comment(line)))
            m_comments.keep(m_rows[0], line, m_input.line_number());
    }

    bool read_commented_row(std::string_view line)
    {
        m_rows.read_comment(line);
        if (!fits_table() || std::min(m_layout.ends[0], m_layout.ends[1]) > 0)
            return false;
        read_row();
        return true;
    }

    // Of the comments that are left, some may still be meant as rows.
    void question_comments(bool has_rows)
    {
        std::uint64_t doubtful = m_comments.unkept();
        for (const auto& [first_cell, comment] : m_comments.left())
        {
            m_rows.read_comment(comment.text);
            if (is_usual_comment(comment.text)
                && (m_separator == ' '
                    || !m_builder.graph().names.texts().find(m_rows[1])))
                continue;
            if (!has_rows)
                m_input.fail("every row starts with # or %, like a comment; "
                             "put such labels in quotes");
            doubtful += comment.line > m_top_line ? 1 : 0;
        }
        if (doubtful > 0)
            m_builder.note(count_of(doubtful, "row")
                + " starting with #, % or // counted as comment; put such a "
                  "label in quotes");
    }

    bool read_numeric_row(std::string_view line)
    {
        if (!m_simple_layout
            || !m_numbers.read(line, m_separator, m_layout.width == 3,
                !m_layout.length || m_notation.has_decimal_point()))
            return false;
        m_builder.add_numbered_edge(
            m_numbers.source, m_numbers.target, m_snap.kind);
        if (m_layout.length)
            m_builder.graph().lengths.push_back(m_numbers.length);
        return true;
    }

    void read_row()
    {
        if (m_rows.cells().size() > m_most_cells
            || m_rows.written_width() < m_fewest_cells)
            m_input.fail("this row has "
                + count_of(m_rows.written_width(), "cell")
                + " where the table has " + count_of(m_layout.width, "column")
                + "; put quotes round a label or a number that holds the "
                  "separator, or set --separator or --columns; if each row is "
                  "a list, give --format adjlist or --format checks");
        if (m_options.zeros_are_edges == false && m_layout.length
            && matrix_entry(m_rows[*m_layout.length]) == entry_kind::zero)
            return;
        const std::uint32_t source = read_end(0);
        const std::uint32_t target = read_end(1);
        const edge_kind kind
            = m_layout.direction ? read_direction() : m_snap.kind;
        if (m_layout.length)
            m_builder.add_edge(source, target, kind,
                m_notation.to_plain(m_rows[*m_layout.length], m_input));
        else if (const auto length
            = m_layout.has_attributes ? read_attribute() : std::nullopt)
            m_builder.add_edge(source, target, kind, *length);
        else
            m_builder.add_edge(source, target, kind);
        if (m_layout.mark)
            m_builder.add_mark(m_rows[*m_layout.mark]);
        else if (m_layout.mark_attribute)
            m_builder.add_mark(attribute_named(*m_layout.mark_attribute));
    }

    std::string_view attribute_named(const std::string& wanted) const
    {
        for (const auto& [name, value] : m_attributes)
            if (name == wanted)
                return value;
        return {};
    }

    std::uint32_t read_end(std::size_t end)
    {
        const std::string_view label = m_rows[m_layout.ends[end]];
        if (label.empty())
            m_input.fail("an edge needs two ends, but column "
                + std::to_string(m_layout.ends[end] + 1)
                + " is empty in the row that starts " + quote(m_rows[0])
                + "; remove the row, or set --separator; if each row is a "
                  "list, give --format adjlist");
        if (m_options.bipartite)
            return m_builder.labelled_vertex(
                side_prefixes[end] + std::string(label));
        return m_builder.labelled_vertex(label);
    }

    edge_kind read_direction() const
    {
        const std::string type = to_lower(m_rows[*m_layout.direction]);
        if (is_one_of(type, { "undirected", "mutual", "--", "---", "<->" }))
            return edge_kind::undirected;
        if (is_one_of(type, { "directed", "->", "-->", "=>" }))
            return edge_kind::arc;
        if (!m_layout.direction_is_flag || type.empty())
            return m_snap.kind;
        const auto flag = to_flag(type);
        if (!flag && m_options.directed == true)
            m_input.fail(quote(type)
                + " does not say whether the edge is directed; write true or "
                  "false, or 1 or 0");
        return flag == false ? edge_kind::undirected : edge_kind::arc;
    }

    std::optional< std::string_view > read_attribute()
    {
        if (m_options.unweighted && !m_layout.mark_attribute)
            return std::nullopt;
        if (!parse_attributes(
                m_rows[2].empty() ? "{}" : m_rows[2], m_attributes))
            m_input.fail("expected attributes such as {'weight': 2}, found "
                + quote(m_rows[2])
                + "; correct them, or count edges with --unweighted");
        for (const auto& [name, value] : m_attributes)
        {
            if (name == m_layout.length_attribute)
                return value;
            if (!m_layout.length_attribute && !m_options.unweighted
                && name != m_layout.mark_attribute && names_a_length(name))
                m_input.fail("this edge has a " + quote(name)
                    + ", but it is missing from those above; add it, or count "
                      "edges with --unweighted");
        }
        if (m_layout.length_attribute)
            return "";
        return std::nullopt;
    }

    text_input& m_input;
    const read_options& m_options;
    row_reader m_rows;
    snap_comments m_snap;
    graph_builder m_builder;
    number_notation m_notation;
    table_layout m_layout;
    attribute_list m_attributes;
    numeric_row m_numbers;
    char m_separator = ' ';
    bool m_simple_layout = false; // two ends, then perhaps a length
    std::size_t m_fewest_cells = 0;
    std::size_t m_most_cells = 0;
    commented_rows m_comments;
    std::size_t m_top_line = 0; // of the header, or else the first row
};

} // namespace

input_graph read_edge_list(
    text_input& input, const read_options& options, const table_sample& sample)
{
    return edge_list_reader(input, options, sample).read();
}

} // namespace girth_tool
