// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Rows of cells, which bear no marks of what they mean.

#include "formats/readers.hpp"
#include "table/kinds/table_kinds.hpp"

namespace girth_tool
{

namespace
{

constexpr std::pair< std::string_view, table_reader* > table_kinds[]
    = { { "edges", read_edge_list }, { "matrix", read_dense_matrix },
          { "qc", read_shifts }, { "adjlist", read_adjacency_lists },
          { "checks", read_checks } };

// The first five are in the order of table_kinds.
std::vector< reading > weigh_table(
    const table_sample& sample, const read_options& options)
{
    const odds matrix = weigh_matrix(sample, options);
    const odds shifts
        = options.negative ? odds::none : weigh_shifts(sample, options);
    const bool has_lift = shift_frame(sample, options).lift > 0;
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
    readings.push_back({ weigh_adjacency_lists(sample, options),
        "each vertex and its neighbours", "--format adjlist" });
    readings.push_back({ weigh_checks(sample, options),
        "each check's variables", "--format checks" });
    for (reading& unread : weigh_unread_tables(sample, options))
        readings.push_back(std::move(unread));
    return readings;
}

table_reader* choose_reader(
    const table_sample& sample, const read_options& options, text_list& notes)
{
    for (const auto& [format, read] : table_kinds)
        if (format == options.format)
            return read;
    if (options.lift > 0)
        return read_shifts;
    if (sample.rows.empty() || !options.columns.empty()
        || !options.marks.empty()
        || (!options.weight.empty() && options.weight != "value"))
        return read_edge_list;
    return table_kinds[choose_reading(weigh_table(sample, options),
                           sample.rows[0].line, notes)]
        .second;
}

} // namespace

void read_table(text_input& input, const read_options& options,
    const graph_consumer& consume)
{
    const table_sample sample = sample_table(input, options);
    text_list notes;
    table_reader* const read = choose_reader(sample, options, notes);
    if (read != read_edge_list
        && (!options.columns.empty() || !options.marks.empty()))
        throw input_error(
            "--columns and --marks choose columns of an edge list, and this is "
            "another kind of table; leave them out");
    if (read != read_shifts && options.lift > 0)
        throw input_error("--lift is for a table of shifts; leave it out, or "
                          "give --format qc");
    input_graph graph = read(input, options, sample);
    graph.notes.insert(graph.notes.begin(), notes.begin(), notes.end());
    consume(std::move(graph));
}

} // namespace girth_tool
