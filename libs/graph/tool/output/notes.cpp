// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/notes.hpp"

#include "search/anchor.hpp"

namespace girth_tool
{

std::vector< std::string > notes_on_input(const search_task& task)
{
    std::vector< std::string > notes = task.input.notes;
    if (task.input.lengths.rounded())
        notes.emplace_back("lengths were cut to 36 significant digits");
    if (task.graph.edges_doubled > 0)
        notes.emplace_back(
            "each undirected edge became two arcs, which form a cycle; leave "
            "out --directed for the girth of the undirected graph");
    // Two such rows have the same mark, and so form no marked cycle.
    if (task.graph.reverse_rows > 0 && task.options.kind != cycle_kind::marked)
        notes.push_back("the rows \"a b\" and \"b a\" are two parallel edges, "
            + count_of(task.graph.reverse_rows, "time")
            + "; leave out --multigraph if the file lists each edge both ways");
    if (task.options.next)
        if (const std::size_t edges = find_anchor_edge(task).parallels;
            edges > 1)
            notes.push_back("--through and --next name "
                + count_of(edges, "parallel edge")
                + "; the cycles take the shortest");
    return notes;
}

std::vector< std::string > notes_on_dropped_cycles(const search_task& task)
{
    const std::uint64_t loops = task.graph.loops_dropped;
    const std::uint64_t pairs
        = task.options.kind == cycle_kind::odd ? 0 : task.graph.pairs_dropped;
    if (loops + pairs == 0)
        return {};
    return { "left out " + (loops > 0 ? count_of(loops, "loop") : "")
        + (loops > 0 && pairs > 0 ? " and " : "")
        + (pairs > 0 ? count_of(pairs, "pair") + " of parallel edges" : "")
        + ", which --multigraph counts as cycles" };
}

std::vector< std::string > notes_on(
    const search_task& task, const answer& found)
{
    std::vector< std::string > notes = notes_on_input(task);
    if (found.cycle.empty())
        for (std::string& note : notes_on_dropped_cycles(task))
            notes.push_back(std::move(note));
    return notes;
}

} // namespace girth_tool
