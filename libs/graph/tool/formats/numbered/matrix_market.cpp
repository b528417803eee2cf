// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Matrix Market: an adjacency matrix if square, else a Tanner graph's.

#include "formats/readers.hpp"

#include <boost/sort/spreadsort/integer_sort.hpp>

namespace girth_tool
{

namespace
{

// Some collections write the banner with a single percent sign.
bool take_banner(std::string_view& line)
{
    return is_among(to_lower(take_word(line)), "%%matrixmarket %matrixmarket");
}

// Some collections drop a sparse matrix's size, or make it a comment, for the
// sake of plain readers.
bool may_lack_size(std::string_view head)
{
    std::string_view line = take_content(head, "");
    const bool is_sparse = contains(to_lower(line), "coordinate");
    std::vector< std::uint64_t > commented;
    while (starts_with(line = take_content(head, ""), "%"))
        commented = whole_numbers(line.substr(1));
    const auto size = whole_numbers(line);
    return is_sparse
        && (size.size() != 3 || size[2] > size[0] * size[1]
            || (commented.size() == 3 && commented != size));
}

// The edges that have the ends of an earlier one; in either order, if they are
// symmetric.
std::uint64_t count_repeats(const input_graph& graph)
{
    std::vector< std::uint64_t > keys(graph.edges.size());
    for (std::size_t edge = 0; edge < keys.size(); ++edge)
    {
        const auto [a, b] = graph.edges[edge];
        keys[edge] = graph.kinds[edge] == edge_kind::symmetric && a < b
            ? pair_key(a, b)
            : pair_key(b, a);
    }
    boost::sort::spreadsort::integer_sort(keys.begin(), keys.end());
    return std::uint64_t(keys.end() - std::unique(keys.begin(), keys.end()));
}

class matrix_reader : word_reader
{
public:
    using word_reader::word_reader;

    // `lacks_size` adds its advice to any error.
    input_graph read(bool lacks_size)
    try
    {
        read_banner();
        read_size();
        choose_lengths();
        std::uint64_t entries = 0;
        std::uint32_t column = 1;
        std::uint32_t row = first_stored_row(column);
        while (next_line("%"))
        {
            if (++entries > m_entries)
                m_input.fail("more than the "
                    + count_of(m_entries, "entry", "entries")
                    + " that the header declares; correct the header");
            if (m_coordinate)
            {
                row = read_index(next_word(), m_rows, "row");
                column = read_index(next_word(), m_columns, "column");
            }
            read_entry(row, column);
            if (!m_coordinate && ++row > m_rows)
                row = first_stored_row(++column);
        }
        check_count(m_entries, entries, "entries");
        if (m_stored_zeros > 0 && !m_options.zeros_are_edges)
            note("left out " + count_of(m_stored_zeros, "stored zero")
                + "; --zeros edge keeps them");
        review_entries();
        return finish();
    }
    catch (const input_error& error)
    {
        const std::string advice = ". If the size line is missing, or is a "
                                   "comment, give --format edges";
        throw input_error(
            error.what() + (lacks_size ? advice : ""), error.line());
    }

private:
    void read_banner()
    {
        if (!next_line("") || !take_banner(m_line))
            m_input.reject("expected the banner \"%%MatrixMarket matrix "
                           "coordinate real general\" or the like");
        const auto keyword = [&](const std::string& allowed)
        {
            std::string word = to_lower(next_word());
            if (!is_among(word, allowed))
                m_input.fail("the banner has " + quote(word)
                    + " where it needs one of: " + allowed);
            return word;
        };
        keyword("matrix");
        m_coordinate = keyword("coordinate array") == "coordinate";
        m_field = keyword("real double integer unsigned-integer complex"
            + std::string(m_coordinate ? " pattern" : ""));
        m_symmetry = keyword("general symmetric skew-symmetric hermitian");
        m_values = m_field == "pattern" ? 0 : m_field == "complex" ? 2 : 1;
        m_general = m_symmetry == "general";
        m_skew = m_symmetry == "skew-symmetric";
    }

    void read_size()
    {
        next_line("%");
        m_rows = read_count("the number of rows");
        m_columns = read_count("the number of columns");
        if (!m_general && m_rows != m_columns)
            m_input.fail("a " + m_symmetry
                + " matrix must be square; correct the banner or the size");
        m_tanner = m_options.bipartite || m_rows != m_columns;
        if (m_tanner)
            number_tanner_graph(m_columns, m_rows);
        else
            number_vertices(m_rows);

        if (m_coordinate)
            m_entries = read_count("the number of entries");
        else if (m_general)
            m_entries = m_rows * m_columns;
        else
            m_entries = m_rows * (m_rows + 1) / 2 - (m_skew ? m_rows : 0);
        expect_line_end();
        m_graph.format += " (" + m_field + ' ' + m_symmetry
            + (m_tanner ? ", as a Tanner graph)" : ")");
    }

    void choose_lengths()
    {
        check_weight_option(m_values == 0 ? 0 : 3);
        if (m_values == 0 || m_options.unweighted)
            return;
        if (m_tanner && m_options.weight.empty())
            return note("a Tanner graph's edges count 1 each; --weight value "
                        "takes the entries as lengths");
        if (m_values == 2)
            m_input.fail("complex entries cannot be lengths; count edges with "
                         "--unweighted");
        if (m_skew && !m_options.negative)
            m_input.fail("half of a skew-symmetric matrix is negative; allow "
                         "that with --negative (which needs --directed), or "
                         "count edges with --unweighted");
        m_graph.length_source = "the matrix entries";
    }

    std::uint32_t first_stored_row(std::uint32_t column) const
    {
        return m_general ? 1 : column + (m_skew ? 1 : 0);
    }

    void read_entry(std::uint32_t row, std::uint32_t column)
    {
        std::string_view value;
        bool zero = m_values > 0;
        for (int i = 0; i < m_values; ++i)
        {
            value = next_word();
            decimal number;
            const number_kind kind = parse_decimal(value, number);
            if (kind == number_kind::text && !has_lengths())
                m_input.fail("expected a number for this " + m_field
                    + " entry; correct the line or the banner");
            zero = zero && kind == number_kind::finite && number.is_zero();
        }
        if (m_values > 0 || !is_number(trim(m_line)))
            expect_line_end();
        else if (!m_options.unweighted)
            m_input.fail(
                "this entry has a value, but the banner says \"pattern\"; "
                "change that to \"real\", or count edges with --unweighted");
        if (zero && !keeps_zero(row == column))
            return m_coordinate ? skip_edge() : void();
        add_entry(row, column, value);
        // The entry across the diagonal is an edge of its own, unless it is the
        // same one backwards.
        const bool negated = m_skew && has_lengths();
        if (m_general || row == column || !(m_tanner || negated))
            return;
        std::string mirror(value);
        if (negated)
            mirror = value[0] == '-'
                ? mirror.substr(1)
                : '-' + mirror.substr(value[0] == '+' ? 1 : 0);
        repeat_number();
        add_entry(column, row, mirror);
    }

    void add_entry(
        std::uint32_t row, std::uint32_t column, std::string_view value)
    {
        const bool is_arc = m_general || (m_skew && has_lengths());
        if (m_tanner)
            add_edge(column, std::uint32_t(m_columns) + row,
                edge_kind::undirected, value);
        else
            add_edge(row, column,
                is_arc ? edge_kind::arc : edge_kind::symmetric, value);
    }

    bool keeps_zero(bool diagonal)
    {
        if (diagonal && !m_tanner)
            return false;
        if (m_options.zeros_are_edges)
            return *m_options.zeros_are_edges;
        // A matrix means the same without the zero; a distance table does not.
        if (m_coordinate && !m_tanner)
            m_input.fail("a stored zero may be an edge of length 0 or no edge; "
                         "say which with --zeros edge or --zeros absent");
        m_stored_zeros += m_coordinate ? 1 : 0;
        return false;
    }

    void review_entries()
    {
        if (const auto repeats = m_coordinate ? count_repeats(m_graph) : 0)
            note(count_of(repeats, "entry repeats", "entries repeat")
                + " a position; other readers sum such entries, but here they "
                  "are parallel edges, so add them up first if a sum is meant");
        // Such a matrix gives no directions, whatever its banner says.
        if (m_general && !m_tanner && !m_options.directed
            && lists_both_ways(m_graph))
            m_graph.kinds.assign(m_graph.kinds.size(), edge_kind::symmetric);
    }

    std::string m_field;
    std::string m_symmetry;
    int m_values = 0; // numbers in an entry
    bool m_coordinate = false;
    bool m_general = false;
    bool m_skew = false;
    bool m_tanner = false;
    std::uint64_t m_rows = 0;
    std::uint64_t m_columns = 0;
    std::uint64_t m_entries = 0;
    std::uint64_t m_stored_zeros = 0;
};

} // namespace

bool looks_like_matrix_market(std::string_view head)
{
    // Under a comment the banner is misplaced, but it is still no edge list.
    for (std::string_view line;
         (line = take_content(head, "")).find_first_of("%#") == 0;)
        if (take_banner(line))
            return true;
    return false;
}

void read_matrix_market(const graph_file& file)
{
    const bool lacks_size = may_lack_size(file.input.head());
    file.consume(matrix_reader(file, "Matrix Market").read(lacks_size));
}

} // namespace girth_tool
