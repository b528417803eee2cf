// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/report.hpp"

namespace girth_tool
{

namespace
{

template < class... Pieces >
void print_line(std::string_view heading, const Pieces&... content)
{
    constexpr std::string_view indent = "         ";
    print(heading, indent.substr(heading.size()), content..., "\n");
}

// As in "no odd cycle".
std::string wanted_cycle(const search_task& task)
{
    const cycle_kind kind = task.graph.kind;
    return std::string(task.options.chordless ? "chordless " : "")
        + (kind == cycle_kind::odd           ? "odd "
                : kind == cycle_kind::marked ? "marked "
                                             : "")
        + "cycle";
}

std::string describe_girth(const search_task& task, const answer& found)
{
    const search_options& options = task.options;
    const std::string length
        = found.shortest ? task.text_of(found.shortest->length) : "";
    if (found.may_be_negative)
        return starts_with(length, "-")
            ? length + ": a negative cycle, and perhaps not the shortest"
            : "unknown; a cycle may be negative";
    if (found.is_exact())
        return found.shortest ? length + " (exact)"
            : options.through ? "none: it is on no " + wanted_cycle(task)
                              : "none: the graph has no " + wanted_cycle(task);
    const std::string bound = task.text_of(*found.lower_bound);
    if (found.shortest)
        return "between " + bound + " and " + length
            + (found.stopped ? " (proven)"
                             : " (proven; --exact closes the gap)");
    const std::string wanted
        = wanted_cycle(task) + (options.through ? " through it" : "");
    if (!options.limit || found.stopped)
        return "at least " + bound + "; no " + wanted + " was found";
    const std::string limit = format_decimal(*options.limit);
    if (found.proves_none)
        return "at least " + bound + ": no " + wanted + " is shorter than "
            + limit;
    return "at least " + bound + "; no cycle under " + limit
        + " was found, but only --exact rules one out";
}

void print_cycle(const search_task& task, const cycle& found, bool on_terminal)
{
    constexpr std::size_t most_on_terminal = 100;
    const auto label = [&](std::size_t i)
    { return text_label(task.input.names[found.vertices[i]], task.graph); };
    const std::size_t size = found.vertices.size();
    const bool is_cut = on_terminal && size > most_on_terminal;
    print("cycle:   ");
    for (std::size_t i = 0; i < (is_cut ? most_on_terminal : size); ++i)
        print(label(i), link_in(task.graph));
    if (is_cut)
        print("...", link_in(task.graph));
    print(label(0), " (", count_of(size, task.graph.directed ? "arc" : "edge"),
        is_cut ? "; --json lists them all)\n" : ")\n");

    if (task.input.error_text)
        for (std::size_t i = 0; i < size; ++i)
            print_line(
                i == 0 ? "errors:" : "", task.error_text(found.edges[i]));
    else if (task.graph.kind == cycle_kind::marked)
    {
        std::uint64_t marks = 0;
        for (const std::uint32_t edge : found.edges)
            marks ^= task.graph.marks[edge];
        print_line("marks:", "the XOR along the cycle is ", marks);
    }
}

// What follows the number of cycles.
std::string which_cycles(const search_options& options, std::uint64_t number)
{
    if (options.limit)
        return " shorter than " + format_decimal(*options.limit);
    if (number == 0)
        return "";
    return options.below_infinity || options.is_of_basis()
        ? " in all"
        : " of the least length; --below X takes all that are shorter than X";
}

std::string describe_count(const search_options& options, const answer& found)
{
    if (!found.complete)
        return "incomplete: the search was stopped";
    std::uint64_t total = 0;
    for (const auto& [length, cycles] : found.counts)
    {
        if (UINT64_MAX - total < cycles)
            return "over " + std::to_string(UINT64_MAX)
                + which_cycles(options, UINT64_MAX);
        total += cycles;
    }
    return std::to_string(total) + which_cycles(options, total);
}

void print_total_length(const search_task& task, const answer& found)
{
    if (found.total_length)
        print_line("total:", task.text_of(*found.total_length),
            ", the sum of their lengths");
}

void print_question(const search_task& task)
{
    const search_options& options = task.options;
    const simple_graph& graph = task.graph;
    const char* const one = options.chordless ? "a chordless cycle" : "a cycle";
    if (graph.kind == cycle_kind::odd)
        print_line("wanted:", one, " with an odd number of edges");
    else if (graph.kind == cycle_kind::marked)
        print_line("wanted:", one, " whose marks do not cancel");
    else if (graph.kind == cycle_kind::basis)
        print_line("wanted:", "a minimum cycle basis");
    else if (graph.kind == cycle_kind::relevant)
        print_line("wanted:", "the cycles that are no sum of shorter ones");
    else if (options.chordless)
        print_line("wanted:", one);
    if (options.next)
        print_line("through:", text_label(*options.through, graph),
            link_in(graph), text_label(*options.next, graph));
    else if (options.through)
        print_line("through:", text_label(*options.through, graph));
}

} // namespace

text_list notes_on(const search_task& task, bool found_none)
{
    const merge_counts& merged = task.graph.merged;
    text_list notes = task.input.notes;
    if (task.input.lengths.rounded())
        notes.emplace_back("lengths were cut to 36 significant digits");
    if (merged.edges_doubled > 0)
        notes.emplace_back(
            "each undirected edge became two arcs, which form a cycle; leave "
            "out --directed for the girth of the undirected graph");
    // Two such rows have the same mark, and so form no marked cycle.
    if (merged.reverse_rows > 0
        && (task.graph.kind != cycle_kind::marked
            || (task.options.multigraph && task.options.wants_many())))
        notes.push_back("the rows \"a b\" and \"b a\" are two parallel edges, "
            + count_of(merged.reverse_rows, "time")
            + "; leave out --multigraph if the file lists each edge both ways");
    if (const std::size_t edges
        = task.options.next ? task.anchor_edges().size() : 0;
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

std::string_view link_in(const simple_graph& graph)
{
    return graph.directed ? " -> " : " - ";
}

std::string text_label(const std::string& label, const simple_graph& graph)
{
    const std::string text = printable(label);
    return text.find(link_in(graph)) == npos ? text : '"' + text + '"';
}

const char* cause_of_stop()
{
    return was_interrupted() ? "by Ctrl-C" : "at the time limit";
}

void print_input(
    const search_task& task, const std::string& name, bool is_first)
{
    const input_graph& input = task.input;
    const simple_graph& graph = task.graph;
    // To one marked cycle, merging edges of equal marks makes no difference.
    const bool is_multigraph = task.options.multigraph
        || (graph.kind == cycle_kind::marked && !task.options.wants_many());
    std::string dropped;
    if (graph.merged.loops_dropped + graph.merged.repeats_dropped > 0)
        dropped = "; dropped " + count_of(graph.merged.loops_dropped, "loop")
            + " and " + count_of(graph.merged.repeats_dropped, "repeat");
    print(is_first ? "" : "\n");
    print_line("input:", name, ": ", input.format);
    print_line("graph:", count_of(input.names.count(), "vertex", "vertices"),
        ", ", count_of(graph.edges.size(), graph.directed ? "arc" : "edge"),
        graph.directed ? ", directed" : ", undirected",
        is_multigraph ? " multigraph" : "", dropped);
    print_line("lengths:",
        input.length_source.empty() ? "none; every edge counts 1"
                                    : input.length_source);
}

void print_list_end(
    const search_task& task, const answer& found, std::uint64_t cycles)
{
    print_line("listed:", cycles, which_cycles(task.options, cycles));
    print_total_length(task, found);
}

void print_findings(const search_task& task, const answer& found,
    const text_list& notes, bool on_terminal)
{
    for (const std::string& note : notes)
        print_line("note:", note);
    print_question(task);
    if (found.stopped)
        print_line("stopped:", cause_of_stop());
    const bool is_girth = !task.options.through && !found.may_be_negative
        && wanted_cycle(task) == "cycle";
    print_line(is_girth ? "girth:" : "length:", describe_girth(task, found));
    if (found.shortest)
        print_cycle(task, *found.shortest, on_terminal);
    if (task.options.count)
        print_line("count:", describe_count(task.options, found));
    print_total_length(task, found);
    print_tables(task, found);
}

} // namespace girth_tool
