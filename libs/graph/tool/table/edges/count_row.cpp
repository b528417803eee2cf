// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "table/edges/edge_table.hpp"

namespace girth_tool
{

namespace
{

// Whether `count` may be the number of vertices, which count from 0 or 1.
bool counts_up_to(std::uint64_t count, std::uint64_t largest)
{
    return count >= largest && count - largest <= 1;
}

std::uint64_t largest_end(const sample_rows& rows)
{
    return std::max(largest_in(rows, 0, 1), largest_in(rows, 1, 1));
}

// A walk through rows of counts, each followed by its edges, as contests have
// them.
struct counted_graphs
{
    // False at a row that does not fit.
    template < class Cell >
    bool add(const table_row< Cell >& cells)
    {
        const auto a = to_unsigned(cells[0]);
        const auto b = to_unsigned(cells[1]);
        if (!a || !b)
            return closed = graphs > 0 && found == edges && cells.size() == 1
                && (cells[0] == "0" || cells[0] == "-1");
        ++rows;
        if (found < edges)
        {
            ++found;
            largest = std::max({ largest, *a, *b });
            differ = differ && cells.size() != width;
            return largest <= vertices;
        }
        closed = *a + *b == 0;
        if (closed)
            return graphs > 0;
        if (graphs++ > 0)
            tight = tight && uses_last_vertex() && edges > 1;
        vertices = *a;
        width = cells.size();
        edges = width == 3 && a == b && to_unsigned(cells[2]) > 1U
            ? *to_unsigned(cells[2])
            : *b;
        connected = connected && edges + 1 >= vertices;
        found = 0;
        largest = 0;
        return width <= edge_width + 1;
    }

    bool uses_last_vertex() const { return largest + 1 >= vertices; }

    std::uint64_t graphs = 0;
    std::uint64_t rows = 0;
    bool differ = true; // in width, each row of counts from its edges
    bool tight = true; // each graph but the last uses its last vertex
    bool connected = true; // each has edges enough for that
    bool closed = false; // by a row "0 0", "0" or "-1"
    // Of the last graph:
    std::uint64_t vertices = 0;
    std::uint64_t edges = 0;
    std::uint64_t found = 0;
    std::uint64_t largest = 0;
    std::size_t width = 0;
};

// Finds no graph if a row does not fit. For nearly every plain list, one in the
// sample does not, and the rest of the input need not be held.
counted_graphs walk(const table_sample& table)
{
    counted_graphs walked;
    for (const sample_row& row : table)
        if (!walked.add(row))
            return {};
    if (table.is_whole)
        return walked;
    walked = {};
    text_input all(table.file.input.peek(SIZE_MAX));
    for (row_reader row(all, table.dialect); row.next();)
        if (!walked.add(row))
            return {};
    return walked;
}

bool is_path_or_ring(const sample_rows& rows)
{
    label_table labels;
    std::vector< int > degrees(2 * rows.size());
    for (const sample_row& row : rows)
        if (++degrees[labels.insert(row[0])] > 2
            || ++degrees[labels.insert(row[1])] > 2)
            return false;
    return true;
}

odds weigh_counts(const counted_graphs& graph, const sample_rows& rows)
{
    if (graph.graphs != 1 || graph.found != graph.edges || graph.edges == 0)
        return odds::none;
    if (graph.differ)
        return odds::strong;
    // As an edge, the row would be a loop, or end at a vertex that no other
    // has.
    if (graph.edges >= 3 && graph.edges >= graph.vertices
        && graph.uses_last_vertex())
        return odds::strong;
    const bool goes_on = rows[1][0] == rows[0][0] || rows[1][0] == rows[0][1];
    const bool is_sure = rows.size() >= some_rows && graph.width == 2
        && graph.uses_last_vertex() && !goes_on && !is_path_or_ring(rows);
    return is_sure ? odds::strong : odds::slight;
}

odds weigh_several(const counted_graphs& walked, bool announced)
{
    if (walked.graphs < 2 || walked.rows == walked.graphs
        || walked.found != walked.edges)
        return odds::none;
    if (announced || walked.differ)
        return odds::strong;
    // By chance, a short list may fit loosely, but seldom with every vertex
    // used.
    if (!walked.tight || !walked.uses_last_vertex() || walked.rows < many_rows
        || !(walked.connected || walked.closed || walked.graphs > 3))
        return odds::none;
    return walked.rows >= 2 * many_rows ? odds::strong : odds::even;
}

// Runs of edges, each below a line that counts them, or the vertices of a tree.
odds weigh_lone_counts(const table_sample& table, const std::string& title)
{
    auto count = to_unsigned(title);
    std::uint64_t found = 0;
    std::size_t graphs = 0;
    const auto ends_graph = [&]
    {
        graphs += found > 0 ? 1 : 0;
        return found == 0 || count == found || count == found + 1;
    };
    for (const sample_row& row : table)
        if (row.size() > 1)
            ++found;
        else if (!ends_graph())
            return odds::none;
        else
        {
            count = to_unsigned(row[0]);
            found = 0;
        }
    return strong_if(table.is_whole ? ends_graph() && graphs > 1 : graphs > 0);
}

// One graph below its counts, and then a contest's questions about it.
odds weigh_queries(const sample_rows& rows)
{
    counted_graphs graph;
    std::size_t next = 0;
    while (next < rows.size() && (next == 0 || graph.found < graph.edges))
        if (!graph.add(rows[next++]))
            return odds::none;
    if (next == rows.size() || graph.edges < 3 || !graph.uses_last_vertex()
        || !graph.connected)
        return odds::none;
    if (rows[next].size() != rows[next - 1].size())
        return odds::strong;
    return even_if(graph.edges > graph.vertices && rows.size() == next + 1);
}

// Counts that fit in another way: above words, above each edge twice, in the
// other order, or above a list that was cut short.
odds weigh_loose_counts(const table_sample& table)
{
    const auto a = to_unsigned(table[0][0]);
    const auto b = to_unsigned(table[0][1]);
    const std::size_t below = table.size() - 1;
    if (!a || !b || table[0].size() != 2 || below < 3 || !table.is_whole)
        return odds::none;
    const pair_evidence pair(table, { 0, 1 }, 1);
    if (!is_numeric_column(table, 0, 1) && !is_numeric_column(table, 1, 1))
        return strong_if(
            *a >= pair.vertices && (*b == below || 2 * *b == below));
    const std::uint64_t largest = largest_end(table);
    if (*a >= largest && 2 * *b == below && pair.reverses == *b)
        return odds::strong;
    if (below < many_rows || std::max(*a, *b) <= largest + 1)
        return odds::none;
    return *a == below && counts_up_to(*b, largest)
        ? odds::strong
        : slight_if(counts_up_to(*a, largest));
}

// "VERTICES QUERIES", a tree, and pairs of vertices that are no edges.
odds weigh_tree_and_queries(const table_sample& table)
{
    const std::uint64_t vertices = to_unsigned(table[0][0]).value_or(0);
    if (!table.is_whole || vertices + 1 < some_rows || vertices >= table.size()
        || to_unsigned(table[0][1]) != table.size() - vertices)
        return odds::none;
    const auto end = table.begin() + std::ptrdiff_t(vertices);
    const pair_evidence tree({ table.begin() + 1, end }, { 0, 1 });
    return even_if(tree.is_simple() && tree.vertices == vertices
        && largest_end(table) <= vertices);
}

// "VERTICES EDGES", a value for each vertex, and the edges.
odds weigh_vertex_values(const table_sample& table)
{
    return strong_if(table[1].size() > widest(table, 2)
        && to_unsigned(table[0][0]) == table[1].size()
        && (!table.is_whole || to_unsigned(table[0][1]) == table.size() - 2));
}

// "ROWS COLUMNS ENTRIES" above a sparse matrix that has lost its banner.
odds weigh_matrix_size(const table_sample& table)
{
    if (widest(table) != edge_width || table.size() < some_rows
        || table[0][0] == table[0][1]
        || (table.is_whole ? to_unsigned(table[0][2]) != table.size() - 1
                           : to_unsigned(table[0][2]) < table.size()))
        return odds::none;
    for (const std::size_t side : { 0U, 1U })
    {
        const std::uint64_t largest = largest_in(table, side, 1);
        const std::uint64_t size = to_unsigned(table[0][side]).value_or(0);
        if (largest > size || (table.is_whole && largest + 1 < size))
            return odds::none;
    }
    const auto values = column_of(table, 2, 1);
    const auto ones = occurrences(values, "1") + occurrences(values, "");
    return ones == values.size() ? odds::even : slight_if(table.is_whole);
}

// `rules` are awk's. They print DOT, with edge() for each edge.
std::string recipe_for_several(const read_options& options, const char* rules)
{
    const bool arcs = options.directed == true;
    return std::string(R"(tr -d '\r' <FILE | awk -v g=')") + (arcs ? "di" : "")
        + R"(graph {' 'function edge() { print $1 ")" + (arcs ? "->" : "--")
        + R"(" $2, (NF > 2 ? "[len=" $3 "]" : "") } )" + rules + "' | girth "
        + (arcs ? "--directed -" : "-");
}

// A header of "0,1,2", whose 2 is unlike the lengths below it.
odds weigh_column_numbers(const table_sample& table)
{
    const std::size_t width = table[0].size();
    for (std::size_t column = 0; column < width; ++column)
        if (table[0][column] != std::to_string(column))
            return odds::none;
    if (table.dialect.separator == ' ' || width < 2)
        return odds::none;
    // Plain lists start so too, but then go on from one of these vertices.
    if (width == 2)
        return is_one_of(table[1][0], { "0", "1" }) ? odds::none : odds::slight;
    const auto has_point = [](auto cell) { return contains(cell, '.'); };
    return table.size() > 3 && all_of(column_of(table, width - 1, 1), has_point)
        ? odds::strong
        : odds::slight;
}

} // namespace

bool starts_with_counts(const table_sample& table, const std::string& title)
{
    if (table.size() < 2)
        return false;
    const counted_graphs walked = walk(table);
    const std::string first = "line " + std::to_string(table[0].line);
    const odds several
        = weigh_several(walked, title == std::to_string(walked.graphs));
    const odds values = weigh_vertex_values(table);
    const odds lone = weigh_lone_counts(table, title);
    const bool is_explained = std::max({ several, lone, values }) > odds::none;
    const std::vector< reading > readings {
        { odds::even, "edges from " + first + " on", "--header no" },
        { std::max(weigh_counts(walked, table), weigh_loose_counts(table)),
            "edges below their counts on " + first, "--header yes" },
        { weigh_column_numbers(table), "edges below column numbers on " + first,
            "--header yes" },
        { weigh_matrix_size(table),
            "a parity-check matrix's entries below its size on " + first,
            "--header yes --columns 1,2 --bipartite --unweighted" },
        { several, "several graphs, each below its counts",
            recipe_for_several(table.options,
                R"(NF < 2 || !(m || $1) { next } m { edge(); if (!--m) print "}"; next } { m = $2 + 0; print g (m ? "" : "}") })") },
        { lone, "several graphs, each below a count",
            recipe_for_several(table.options,
                R"(NF == 1 && m { print "}"; m = 0 } NF > 1 { if (!m++) print g; edge() } END { if (m) print "}" })") },
        { values, "a graph below its counts and its vertices' values",
            "awk 'NF && ++n > 2' FILE | girth --columns 1,2 --header no -" },
        { weigh_tree_and_queries(table), "a tree above queries",
            "awk 'NF && !n++ { m = $1 - 1; next } NF && m-- > 0' FILE | girth "
            "--columns 1,2 --header no -" },
        { is_explained ? odds::none : weigh_queries(table),
            "a graph below its counts and above other rows",
            "awk 'NF > 1 && !n++ { m = $2 + 0; next } NF && m-- > 0' FILE | "
            "girth --columns 1,2 --header no -" }
    };
    if (choose_reading(table, readings) != 0)
        return true;
    // A row that is narrower than all below it, and no less than their labels.
    if (!table.options.unweighted && table[0].size() == 2
        && to_unsigned(table[0][1])
        && to_unsigned(table[0][0]) >= largest_end(table)
        && all_of(
            tail(table, 1), [](const auto& row) { return row.size() > 2; }))
        throw input_error(
            "the length is missing; if this row counts the vertices and edges, "
            "the file may be truncated, since the rows below are not as many: "
            "get it again, or skip the row with --header yes",
            table[0].line);
    return false;
}

} // namespace girth_tool
