// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Rows of cells, which bear no marks of what they mean.

#include "formats/readers.hpp"
#include "support/input_error.hpp"
#include "table/kinds/table_kinds.hpp"

namespace girth_tool
{

void read_table(text_input& input, const read_options& options,
    const graph_consumer& consume)
{
    // In the order of table_kind.
    constexpr table_reader* readers[] = { read_edge_list, read_dense_matrix,
        read_shifts, read_adjacency_lists, read_checks };
    const table_sample sample = sample_table(input, options);
    std::vector< std::string > notes;
    const table_kind kind = choose_table_kind(sample, options, notes);
    if (kind != table_kind::edges
        && (!options.columns.empty() || !options.marks.empty()))
        throw input_error(
            "--columns and --marks choose columns of an edge "
            "list, and this is another kind of table; leave them out");
    if (kind != table_kind::shifts && options.lift > 0)
        throw input_error("--lift is for a table of shifts; leave it out, or "
                          "give --format qc");
    input_graph graph = readers[int(kind)](input, options, sample);
    graph.notes.insert(graph.notes.begin(), notes.begin(), notes.end());
    consume(std::move(graph));
}

} // namespace girth_tool
