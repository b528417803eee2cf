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
    template < class Cells >
    bool add(const Cells& cells)
    {
        const auto a = to_unsigned(cells[0]);
        const auto b = cells.size() > 1 ? to_unsigned(cells[1]) : std::nullopt;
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
            tight = tight && largest + 1 >= vertices && edges > 1;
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
counted_graphs walk(const table_sample& sample, text_input& input)
{
    counted_graphs walked;
    for (const sample_row& row : sample.rows)
        if (!walked.add(row.cells))
            return {};
    if (sample.is_whole)
        return walked;
    walked = {};
    text_input all(input.peek(SIZE_MAX));
    for (row_reader rows(all, sample.dialect); rows.next();)
        if (!walked.add(rows.cells()))
            return {};
    return walked;
}

bool is_path_or_ring(const sample_rows& rows)
{
    label_table labels;
    std::vector< int > degrees(2 * rows.size());
    return all_of(rows,
        [&](const sample_row& row)
        {
            return ++degrees[labels.insert(row[0])] <= 2
                && ++degrees[labels.insert(row[1])] <= 2;
        });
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
        && graph.largest + 1 >= graph.vertices)
        return odds::strong;
    const bool goes_on = rows[1][0] == rows[0][0] || rows[1][0] == rows[0][1];
    return rows.size() >= some_rows && graph.width == 2
            && graph.largest + 1 >= graph.vertices && !goes_on
            && !is_path_or_ring(rows)
        ? odds::strong
        : odds::slight;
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
    if (!walked.tight || walked.largest + 1 < walked.vertices
        || walked.rows < many_rows
        || !(walked.connected || walked.closed || walked.graphs > 3))
        return odds::none;
    return walked.rows >= 2 * many_rows ? odds::strong : odds::even;
}

// Runs of edges, each below a line that counts them, or the vertices of a tree.
odds weigh_lone_counts(const table_sample& sample, const std::string& title)
{
    auto count = to_unsigned(title);
    std::uint64_t found = 0;
    std::size_t graphs = 0;
    const auto ends_graph = [&]
    {
        graphs += found > 0 ? 1 : 0;
        return found == 0 || count == found || count == found + 1;
    };
    for (const sample_row& row : sample.rows)
        if (row.cells.size() > 1)
            ++found;
        else if (!ends_graph())
            return odds::none;
        else
        {
            count = to_unsigned(row[0]);
            found = 0;
        }
    if (!sample.is_whole)
        return strong_if(graphs > 0);
    return strong_if(ends_graph() && graphs > 1);
}

// One graph below its counts, and then a contest's questions about it.
odds weigh_queries(const sample_rows& rows)
{
    counted_graphs graph;
    std::size_t next = 0;
    for (; next < rows.size() && (next == 0 || graph.found < graph.edges);
         ++next)
        if (!graph.add(rows[next].cells))
            return odds::none;
    if (next == rows.size() || graph.edges < 3
        || graph.largest + 1 < graph.vertices
        || graph.edges + 1 < graph.vertices)
        return odds::none;
    if (rows[next].cells.size() != rows[next - 1].cells.size())
        return odds::strong;
    return even_if(graph.edges > graph.vertices && rows.size() == next + 1);
}

// Counts that fit in another way: above words, above each edge twice, in the
// other order, or above a list that was cut short.
odds weigh_loose_counts(const table_sample& sample)
{
    const sample_rows& rows = sample.rows;
    const auto a = to_unsigned(rows[0][0]);
    const auto b = to_unsigned(rows[0][1]);
    const std::size_t below = rows.size() - 1;
    if (!a || !b || rows[0].cells.size() != 2 || below < 3 || !sample.is_whole)
        return odds::none;
    const pair_evidence pair(rows, { 0, 1 }, 1);
    if (!is_numeric_column(rows, 0, 1) && !is_numeric_column(rows, 1, 1))
        return strong_if(
            *a >= pair.vertices && (*b == below || 2 * *b == below));
    const std::uint64_t largest = largest_end(rows);
    if (*a >= largest && 2 * *b == below && pair.reverses == *b)
        return odds::strong;
    if (below < many_rows || std::max(*a, *b) <= largest + 1)
        return odds::none;
    return *a == below && counts_up_to(*b, largest)
        ? odds::strong
        : slight_if(counts_up_to(*a, largest));
}

// "VERTICES QUERIES", a tree, and pairs of vertices that are no edges.
odds weigh_tree_and_queries(const table_sample& sample)
{
    const sample_rows& rows = sample.rows;
    const std::uint64_t vertices = to_unsigned(rows[0][0]).value_or(0);
    if (!sample.is_whole || vertices + 1 < some_rows || vertices >= rows.size()
        || to_unsigned(rows[0][1]) != rows.size() - vertices)
        return odds::none;
    const pair_evidence tree(
        { rows.begin() + 1, rows.begin() + std::ptrdiff_t(vertices) },
        { 0, 1 });
    return even_if(tree.is_simple() && tree.vertices == vertices
        && largest_end(rows) <= vertices);
}

// "VERTICES EDGES", a value for each vertex, and the edges.
odds weigh_vertex_values(const table_sample& sample)
{
    const sample_rows& rows = sample.rows;
    return strong_if(rows[1].cells.size() > widest(rows, 2)
        && to_unsigned(rows[0][0]) == rows[1].cells.size()
        && (!sample.is_whole || to_unsigned(rows[0][1]) == rows.size() - 2));
}

// "ROWS COLUMNS ENTRIES" above a sparse matrix that has lost its banner.
odds weigh_matrix_size(const table_sample& sample)
{
    const sample_rows& rows = sample.rows;
    if (widest(rows) != edge_width || rows.size() < some_rows
        || rows[0][0] == rows[0][1]
        || (sample.is_whole ? to_unsigned(rows[0][2]) != rows.size() - 1
                            : to_unsigned(rows[0][2]) < rows.size()))
        return odds::none;
    for (const std::size_t side : { 0U, 1U })
    {
        const std::uint64_t largest = largest_in(rows, side, 1);
        const std::uint64_t size = to_unsigned(rows[0][side]).value_or(0);
        if (largest > size || (sample.is_whole && largest + 1 < size))
            return odds::none;
    }
    const bool all_ones = all_of(tail(rows, 1),
        [](const sample_row& row) {
            return is_one_of(row[2], { "", "1" });
        });
    return all_ones ? odds::even : slight_if(sample.is_whole);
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
odds weigh_column_numbers(const table_sample& sample)
{
    const sample_rows& rows = sample.rows;
    const std::size_t width = rows[0].cells.size();
    for (std::size_t column = 0; column < width; ++column)
        if (rows[0][column] != std::to_string(column))
            return odds::none;
    if (sample.dialect.separator == ' ' || width < 2)
        return odds::none;
    // Plain lists start so too, but then go on from one of these vertices.
    if (width == 2)
        return is_one_of(rows[1][0], { "0", "1" }) ? odds::none : odds::slight;
    return rows.size() > 3
            && all_of(tail(rows, 1),
                [&](const sample_row& row)
                { return contains(row[width - 1], '.'); })
        ? odds::strong
        : odds::slight;
}

} // namespace

bool starts_with_counts(const table_sample& sample, const std::string& title,
    text_input& input, const read_options& options, text_list& notes)
{
    const sample_rows& rows = sample.rows;
    if (rows.size() < 2)
        return false;
    const counted_graphs walked = walk(sample, input);
    const std::string first = "line " + std::to_string(rows[0].line);
    const odds several
        = weigh_several(walked, title == std::to_string(walked.graphs));
    const odds values = weigh_vertex_values(sample);
    const odds lone = weigh_lone_counts(sample, title);
    const std::vector< reading > readings {
        { odds::even, "edges from " + first + " on", "--header no" },
        { std::max(weigh_counts(walked, rows), weigh_loose_counts(sample)),
            "edges below their counts on " + first, "--header yes" },
        { weigh_column_numbers(sample),
            "edges below column numbers on " + first, "--header yes" },
        { weigh_matrix_size(sample),
            "a parity-check matrix's entries below its size on " + first,
            "--header yes --columns 1,2 --bipartite --unweighted" },
        { several, "several graphs, each below its counts",
            recipe_for_several(options,
                R"(NF < 2 || !(m || $1) { next } m { edge(); if (!--m) print "}"; next } { m = $2 + 0; print g (m ? "" : "}") })") },
        { lone, "several graphs, each below a count",
            recipe_for_several(options,
                R"(NF == 1 && m { print "}"; m = 0 } NF > 1 { if (!m++) print g; edge() } END { if (m) print "}" })") },
        { values, "a graph below its counts and its vertices' values",
            "awk 'NF && ++n > 2' FILE | girth --columns 1,2 --header no -" },
        { weigh_tree_and_queries(sample), "a tree above queries",
            "awk 'NF && !n++ { m = $1 - 1; next } NF && m-- > 0' FILE | girth "
            "--columns 1,2 --header no -" },
        { std::max({ several, lone, values }) == odds::none
                ? weigh_queries(rows)
                : odds::none,
            "a graph below its counts and above other rows",
            "awk 'NF > 1 && !n++ { m = $2 + 0; next } NF && m-- > 0' FILE | "
            "girth --columns 1,2 --header no -" }
    };
    if (choose_reading(readings, rows[0].line, notes) != 0)
        return true;
    // A row that is narrower than all below it, and no less than their labels.
    if (!options.unweighted && rows[0].cells.size() == 2
        && to_unsigned(rows[0][1])
        && to_unsigned(rows[0][0]) >= largest_end(rows)
        && all_of(tail(rows, 1),
            [](const sample_row& row) { return row.cells.size() > 2; }))
        throw input_error(
            "the length is missing; if this row counts the vertices and edges, "
            "the file may be truncated, since the rows below are not as many: "
            "get it again, or skip the row with --header yes",
            rows[0].line);
    return false;
}

} // namespace girth_tool
