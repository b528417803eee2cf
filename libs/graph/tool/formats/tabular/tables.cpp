// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Rows of cells, which bear no marks of what they mean.

#include "formats/readers.hpp"

namespace girth_tool
{

namespace
{

// A table that we know but do not read, with a command that converts it.
// `rules` are awk's, and `options` ours.
reading converted(odds chance, const char* meaning, const std::string& rules,
    const char* options)
{
    return { chance, meaning,
        R"(grep -v '^[#%]' FILE | tr ',;\r' ' ' | awk ')" + rules + "' | girth "
            + options + '-' };
}

constexpr const char* as_edges = "--columns 1,2 --header no ";
constexpr const char* as_lists = "--format adjlist --header no ";

// One row of sources above one of targets, as array libraries keep edges.
bool has_edges_in_columns(const sample_rows& rows)
{
    const auto is_id = [](const auto& cell) { return whole_value(cell) >= 0; };
    return rows.size() == 2 && rows[0].size() > edge_width + 1
        && rows[1].size() == rows[0].size() && all_of(rows[0], is_id)
        && all_of(rows[1], is_id);
}

// Each row is one entry longer than the last, or one shorter, perhaps below the
// size. Zeros may stand on the diagonal.
reading weigh_triangle(const sample_rows& rows)
{
    const bool upper = rows.back().size() == 1;
    const std::size_t top
        = !upper && rows.size() > 1 && rows[1].size() == 1 ? 1 : 0;
    bool diagonal = true;
    for (std::size_t row = top; row < rows.size(); ++row)
    {
        const auto& cells = rows[row];
        if (cells.size() != (upper ? rows.size() - row : row - top + 1)
            || !all_of(cells, is_number))
            return {};
        diagonal
            &= matrix_entry(cells[upper ? 0 : row - top]) == entry_kind::zero;
    }
    const odds chance = even_if(rows.size() > top + edge_width);
    const std::string offset = diagonal ? "" : " + 1";
    if (upper)
        return converted(chance, "the upper half of a matrix",
            "NF { n++; for (i = 1; i <= NF; i++) if ($i + 0) print n, n + i - 1"
                + offset + ", $i }",
            as_edges);
    return converted(chance, "the lower half of a matrix",
        "{ for (i = 1; i <= NF; i++) w[NF" + offset
            + " \" \" i] = $i } END { for (e in w) if (w[e] + 0) print e, w[e] "
              "}",
        as_edges);
}

// Lists that have more than labels: a first row that counts them, a count in
// each, or a 0 or -1 that ends each.
reading weigh_padded_lists(const table_sample& table)
{
    if (table.size() < 4 || widest(table) < edge_width)
        return {};
    const std::uint64_t declared
        = table[0].size() <= 2 ? to_unsigned(table[0][0]).value_or(0) : 0;
    const std::size_t below = table.size() - 1;
    const std::size_t top
        = table.is_whole ? declared == below : declared > below;
    const auto counts_at = [&](std::size_t column)
    {
        for (const sample_row& row : tail(table, top))
            if (to_unsigned(row[column]) != row.size() - column - 1)
                return false;
        return widest(table) > edge_width;
    };
    const std::string& last = table.back().back();
    const bool has_end = is_among(last, "0 -1")
        && all_of(tail(table, top),
            [&](const sample_row& row) { return row.back() == last; });
    // From 1, as awk has it.
    int count_column = 0;
    if (!has_end)
        count_column = counts_at(0) ? 1 : counts_at(1) ? 2 : 0;
    if (top == 0 && !has_end && count_column == 0)
        return {};

    table_sample bare = table.without_top(top);
    bare.comments.clear();
    std::string rules = top > 0 ? "NF && n++ { " : "NF { ";
    if (has_end || count_column > 0)
    {
        for (sample_row& row : bare)
            row.erase((has_end ? row.end() : row.begin() + count_column) - 1);
        rules += '$' + (has_end ? "NF" : std::to_string(count_column))
            + " = \"\"; ";
    }

    const char* const meaning = "lists of neighbours with counts or end marks";
    for (const int first : { 0, 1 })
        if (has_unnamed_lists(bare, first))
            return converted(odds::strong, meaning,
                rules + (first == 0 ? "print v++, $0 }" : "print ++v, $0 }"),
                as_lists);
    if (count_column == 1)
        return converted(odds::even, "each check's weight and variables",
            rules + "print $0 }", "--format checks --header no ");
    if (any_of(bare, [](const sample_row& row) { return row.empty(); })
        || (count_column == 0 && weigh_adjacency_lists(bare) != odds::strong))
        return {};
    return converted(odds::strong, meaning, rules + "print $0 }", as_lists);
}

constexpr std::pair< std::string_view, table_reader* > table_kinds[]
    = { { "edges", read_edge_list }, { "matrix", read_dense_matrix },
          { "qc", read_shifts }, { "adjlist", read_adjacency_lists },
          { "checks", read_checks } };

// The first five are in the order of table_kinds.
std::vector< reading > weigh_table(const table_sample& table)
{
    const odds matrix = weigh_matrix(table);
    const odds shifts
        = table.options.negative ? odds::none : weigh_shifts(table);
    const bool has_lift = declares_lift(table);
    std::vector< reading > readings { { odds::even, "a list of edges",
                                          "--format edges or --columns A,B" },
        { has_lift && shifts == odds::strong ? odds::none : matrix, "a matrix",
            "--format matrix" },
        { matrix == odds::strong && shifts != odds::strong ? odds::none
                                                           : shifts,
            "the shifts of a quasi-cyclic code",
            has_lift ? "--format qc" : "--lift Z" } };
    // The rows of a matrix or of shifts may look like lists by chance.
    if (matrix == odds::strong || shifts == odds::strong)
        return readings;
    readings.push_back({ weigh_adjacency_lists(table),
        "each vertex and its neighbours", "--format adjlist" });
    readings.push_back(
        { weigh_checks(table), "each check's variables", "--format checks" });
    readings.push_back(weigh_triangle(table));
    readings.push_back(weigh_padded_lists(table));
    if (has_edges_in_columns(table))
        readings.push_back(converted(odds::even, "one edge a column",
            "NF && !n { n = split($0, u); next } NF { for (i = 1; i <= n; i++) "
            "print u[i], $i }",
            ""));
    for (const int first : { 0, 1 })
        if (has_unnamed_lists(table, first))
            readings.push_back(converted(odds::strong,
                "the neighbours of each vertex without the vertex itself",
                first == 0 ? "{ print NR - 1, $0 }" : "{ print NR, $0 }",
                as_lists));
    return readings;
}

table_reader* choose_reader(const table_sample& table)
{
    for (const auto& [format, read] : table_kinds)
        if (format == table.options.format)
            return read;
    if (table.options.lift > 0)
        return read_shifts;
    if (table.empty() || !table.options.columns.empty()
        || !table.options.marks.empty()
        || (!table.options.weight.empty() && table.options.weight != "value"))
        return read_edge_list;
    return table_kinds[choose_reading(table, weigh_table(table))].second;
}

} // namespace

void read_table(const graph_file& file)
{
    const read_options& options = file.options;
    text_list notes;
    const table_sample table = sample_table(file, notes);
    table_reader* const read = choose_reader(table);
    if (read != read_edge_list
        && (!options.columns.empty() || !options.marks.empty()))
        throw input_error(
            "--columns and --marks choose columns of an edge list, and this is "
            "another kind of table; leave them out");
    if (read != read_shifts && options.lift > 0)
        throw input_error("--lift is for a table of shifts; leave it out, or "
                          "give --format qc");
    input_graph graph = read(table);
    graph.notes.insert(graph.notes.begin(), notes.begin(), notes.end());
    file.consume(std::move(graph));
}

} // namespace girth_tool
