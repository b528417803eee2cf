// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// One edge a row: CSV, TSV or blank-separated, with or without a header.

#include "cells/commented_rows.hpp"
#include "cells/number_notation.hpp"
#include "formats/readers.hpp"
#include "table/edges/edge_table.hpp"

namespace girth_tool
{

namespace
{

std::string describe_separator(char separator)
{
    constexpr const char* names[]
        = { "blanks", "tabs", "commas", "semicolons" };
    const std::size_t known = std::string_view(" \t,;").find(separator);
    return known == npos ? quote({ &separator, 1 }) : names[known];
}

class edge_list_reader : graph_builder
{
public:
    explicit edge_list_reader(const table_sample& table)
        : graph_builder(table.file,
            "edge list (" + describe_separator(table.dialect.separator) + ')')
        , m_sample(table)
        , m_rows(m_input, table.dialect)
        , m_notation(m_options.decimal_mark, m_separator)
    {
        const table_sample data = skip_header();
        if (m_options.columns.empty())
            refuse_second_table(data, !data.names.empty(),
                data.names.empty() && !m_options.unweighted);
        m_layout = find_layout(data);
        if (!m_options.bipartite && joins_two_sides(data, m_layout, m_above))
            note("a label that both end columns have was read as one vertex; "
                 "if they are a matrix's rows and columns, give --bipartite");
        if (m_layout.length)
            m_graph.length_source
                = m_layout.fields[*m_layout.length].describe();
        if (m_layout.length && !m_layout.has_attributes)
            review_lengths(data);

        // Rows of many widths are adjacency lists, or labels with spaces.
        const bool is_rigid = !m_layout.has_names || m_separator == ' ';
        const bool ends_given = !m_options.columns.empty();
        if (is_rigid && m_layout.width > edge_width && !ends_given)
            m_fewest_cells = m_layout.width;
        m_most_cells = m_layout.width;
        if (!m_layout.has_names && m_options.unweighted)
            m_most_cells = std::max(m_most_cells, edge_width);
        if (!m_layout.has_names && ends_given
            && (m_options.unweighted
                || (m_layout.length && !m_layout.has_attributes)))
            m_most_cells = max_columns;
        const bool may_be_split = m_separator == ' ' && m_options.unweighted
            && m_layout.width > 2 && m_layout.ends[1] == 1;
        if ((may_be_split
                || (m_layout.length == 2U && m_options.weight.empty()))
            && !ends_given && !m_layout.has_names && !m_layout.has_attributes
            && !is_numeric_column(data, 2) && !looks_numeric(data[0][2]))
            throw input_error(
                "column 3 holds words, not lengths; if it only describes the "
                "edge, give --columns 1,2 --unweighted. Otherwise put labels "
                "with spaces in quotes, or name other ends with --columns A,B"
                    + advise_lists(m_sample),
                data[0].line);

        m_simple_layout = m_layout.width <= edge_width && m_layout.ends[0] == 0
            && m_layout.ends[1] == 1 && !m_layout.direction && !m_layout.mark
            && !m_layout.has_attributes && !m_options.bipartite
            && m_options.zeros_are_edges != false && !is_digit(m_separator)
            && m_separator != '.';
    }

    input_graph read()
    {
        std::uint64_t rows = 0;
        for (std::string_view line; m_input.next_line(line);)
            if (read_numeric_row(line))
                ++rows;
            else if (!m_rows.read(line))
                keep_comment(trim(line));
            else
            {
                if (rows++ > 0 && m_input.line_number() == m_below_gap)
                    refuse_another_header();
                read_row();
            }
        rows += m_comments.read_labelled(
            [&](std::string_view line) { return read_commented_row(line); });
        if (m_declared_edges && rows < *m_declared_edges)
            check_count(*m_declared_edges, rows, "edges");
        if (m_declared_edges)
            m_graph.format.insert(0, "SNAP ");
        question_comments(rows > 0);
        m_notation.add_notes(m_graph.notes);
        input_graph graph = finish();
        m_comments.restore_order(graph);
        reconcile_spellings(graph);
        return graph;
    }

private:
    // "# Directed graph", or "# Nodes: 7 Edges: 9".
    void read_snap_comment(std::string_view comment)
    {
        if (starts_with(comment, "directed graph"))
            m_kind = edge_kind::arc;
        else if (starts_with(comment, "undirected graph"))
            m_kind = edge_kind::symmetric;
        if (take_word(comment) == "nodes:" && to_unsigned(take_word(comment))
            && take_word(comment) == "edges:")
            m_declared_edges = to_unsigned(take_word(comment));
    }

    // Returns the sample without the rows that were skipped.
    table_sample skip_header()
    {
        table_sample data = below_header(m_sample);
        const std::size_t skipped = m_sample.size() - data.size();
        for (const std::string& comment : m_sample.comments)
        {
            read_snap_comment(to_lower(trim(comment)));
            m_above += comment + ' ';
        }
        std::string title;
        for (std::size_t row = 0; row < skipped; ++row)
            m_above += (title = m_sample[row][0]) + ' ';
        m_rows.skip(skipped);
        m_top_line = m_input.line_number();
        if ((skipped == 0 || data.names.empty()) && !data.empty())
            m_top_line = data[0].line;
        if (data.names.empty() && !m_options.header
            && starts_with_counts(data, title))
        {
            m_rows.skip(1);
            data.erase(data.begin());
        }
        return data;
    }

    void review_lengths(const sample_rows& rows)
    {
        const auto cells = column_of(rows, *m_layout.length);
        for (const std::string_view cell : cells)
            m_notation.observe(cell);
        const auto zeros = occurrences(cells, "0") + occurrences(cells, "0.0");
        // A matrix with one entry a row lists the edges that are not there too.
        constexpr std::size_t smallest_matrix = 9;
        if (!m_options.zeros_are_edges && rows.size() >= smallest_matrix
            && 2 * zeros > rows.size())
            note("most lengths are 0; if that means no edge, give --zeros "
                 "absent");
    }

    // It shows below a gap, or where a length should be.
    void refuse_another_header() const
    {
        if (m_layout.has_names && m_options.columns.empty())
            refuse_header(m_rows.copy());
    }

    bool fits_table() const
    {
        return m_rows.size() <= m_layout.width
            && m_rows.written_width >= m_layout.width;
    }

    // "# text" and "##", unlike "#tag".
    static bool is_usual_comment(std::string_view line)
    {
        return line.find_first_of(" \t") == (line[0] == '/' ? 2 : 1)
            || line[1] == line[0];
    }

    void keep_comment(std::string_view line)
    {
        m_below_gap = m_input.line_number() + 1;
        if (!line.empty() && m_rows.read_comment(line) && m_rows.size() >= 2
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
                    || !m_graph.names.texts().find(m_rows[1])))
                continue;
            if (!has_rows)
                m_input.fail("every row starts with # or %, like a comment; "
                             "put such labels in quotes");
            doubtful += comment.line > m_top_line ? 1 : 0;
        }
        if (doubtful > 0)
            note(count_of(doubtful, "row")
                + " starting with #, % or // counted as comment; put such a "
                  "label in quotes");
    }

    bool read_numeric_row(std::string_view line)
    {
        if (!m_simple_layout
            || !m_numbers.read(line, m_separator, m_layout.width == edge_width,
                !m_layout.length || m_notation.has_decimal_point()))
            return false;
        add_numbered_edge(m_numbers.source, m_numbers.target, m_kind);
        if (m_layout.length)
            m_graph.lengths.push_back(m_numbers.length);
        return true;
    }

    void read_row()
    {
        if (m_rows.size() > m_most_cells
            || m_rows.written_width < m_fewest_cells)
        {
            refuse_second_table(m_sample, false, true);
            m_input.fail("this row has "
                + count_of(m_rows.written_width, "cell")
                + " where the table has " + count_of(m_layout.width, "column")
                + "; put quotes round a label or a number that holds the "
                  "separator, or set --separator or --columns"
                + advise_lists(m_sample));
        }
        if (m_layout.has_attributes && (!m_options.unweighted || m_layout.mark))
            read_attributes();
        const std::string_view length = value_of(m_layout.length);
        if (m_options.zeros_are_edges == false
            && matrix_entry(length) == entry_kind::zero)
            return skip_edge();
        if (!length.empty() && length[0] > '9')
            refuse_another_header();
        const std::uint32_t source = read_end(0);
        const std::uint32_t target = read_end(1);
        add_edge(source, target, m_layout.direction ? read_direction() : m_kind,
            m_layout.has_attributes ? length
                                    : m_notation.to_plain(length, m_input));
        if (m_layout.mark)
            add_mark(value_of(m_layout.mark));
    }

    std::string_view value_of(std::optional< std::size_t > field) const
    {
        if (!field || !m_layout.has_attributes)
            return field ? m_rows[*field] : std::string_view();
        for (const auto& [name, value] : m_attributes)
            if (name == m_layout.fields[*field].name)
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
                + "; remove the row, or set --separator"
                + advise_lists(m_sample));
        return m_options.bipartite ? labelled_vertex(on_side(end, label))
                                   : labelled_vertex(label);
    }

    edge_kind read_direction() const
    {
        const std::string type = to_lower(m_rows[*m_layout.direction]);
        if (is_among(type, "undirected mutual -- --- <->"))
            return edge_kind::undirected;
        if (is_among(type, "directed -> --> =>"))
            return edge_kind::arc;
        if (!m_layout.direction_is_flag || type.empty())
            return m_kind;
        const auto flag = to_flag(type);
        if (!flag && m_options.directed == true)
            m_input.fail(quote(type)
                + " does not say whether the edge is directed; write true or "
                  "false, or 1 or 0");
        return flag == false ? edge_kind::undirected : edge_kind::arc;
    }

    void read_attributes()
    {
        if (!parse_attributes(
                m_rows[2].empty() ? "{}" : m_rows[2], m_attributes))
            m_input.fail("expected attributes such as {'weight': 2}, found "
                + quote(m_rows[2])
                + "; correct them, or count edges with --unweighted");
        if (m_layout.length || m_options.unweighted)
            return;
        for (const auto& [name, value] : m_attributes)
            if (names_a_length(name) && !find_field(m_layout.fields, name))
                m_input.fail("this edge has a " + quote(name)
                    + ", but it is missing from those above; add it, or count "
                      "edges with --unweighted");
    }

    const table_sample& m_sample;
    char m_separator = m_sample.dialect.separator;
    row_reader m_rows;
    edge_kind m_kind = edge_kind::row;
    std::optional< std::uint64_t > m_declared_edges;
    number_notation m_notation;
    table_layout m_layout;
    attribute_list m_attributes;
    numeric_row m_numbers;
    bool m_simple_layout = false; // two ends, then perhaps a length
    std::size_t m_fewest_cells = 1;
    std::size_t m_most_cells = 0;
    commented_rows m_comments { m_graph };
    std::string m_above; // what the comments say, and how the titles start
    std::size_t m_below_gap = 0; // the line after the last blank one or comment
    std::size_t m_top_line = 0; // of the header, or else the first row
};

} // namespace

input_graph read_edge_list(const table_sample& table)
{
    return edge_list_reader(table).read();
}

} // namespace girth_tool
