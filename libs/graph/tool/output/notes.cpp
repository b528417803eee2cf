// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/report.hpp"

namespace girth_tool
{

std::vector< std::string > notes_on(const search_task& task, bool found_none)
{
    const merge_counts& merged = task.graph.merged;
    std::vector< std::string > notes = task.input.notes;
    if (task.input.lengths.rounded())
        notes.emplace_back("lengths were cut to 36 significant digits");
    if (merged.edges_doubled > 0)
        notes.emplace_back(
            "each undirected edge became two arcs, which form a cycle; leave "
            "out --directed for the girth of the undirected graph");
    // Two such rows have the same mark, and so form no marked cycle.
    if (merged.reverse_rows > 0
        && (task.graph.kind != cycle_kind::marked
            || (task.options.question.multigraph && task.options.wants_many())))
        notes.push_back("the rows \"a b\" and \"b a\" are two parallel edges, "
            + count_of(merged.reverse_rows, "time")
            + "; leave out --multigraph if the file lists each edge both ways");
    if (const std::size_t edges
        = task.options.next ? find_anchor_edges(task).size() : 0;
        edges > 1)
        notes.push_back("--through and --next name "
            + count_of(edges, "parallel edge")
            + "; the cycles take the shortest");
    if (merged.negative_loops_dropped > 0)
        notes.push_back("left out "
            + count_of(merged.negative_loops_dropped, "loop")
            + " of negative length; --multigraph counts a loop as a cycle");

    const std::uint64_t loops = merged.loops_dropped;
    const std::uint64_t pairs
        = task.graph.kind == cycle_kind::odd ? 0 : merged.pairs_dropped;
    if (found_none && loops + pairs > 0)
        notes.push_back("left out " + (loops > 0 ? count_of(loops, "loop") : "")
            + (loops > 0 && pairs > 0 ? " and " : "")
            + (pairs > 0 ? count_of(pairs, "pair") + " of parallel edges" : "")
            + ", which --multigraph counts as cycles");
    return notes;
}

} // namespace girth_tool
