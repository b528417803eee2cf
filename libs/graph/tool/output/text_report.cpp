// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/report.hpp"

#include <algorithm>

namespace girth_tool
{

namespace
{

void add_line(
    std::string& text, std::string_view heading, const std::string& content)
{
    constexpr std::size_t indent = 9;
    text.append(heading).append(indent - heading.size(), ' ').append(content)
        += '\n';
}

std::string describe_graph(const search_task& task)
{
    const simple_graph& graph = task.graph;
    // To one marked cycle, merging edges of equal marks makes no difference.
    const bool is_multigraph = task.options.question.multigraph
        || (graph.kind == cycle_kind::marked && !task.options.wants_many());
    std::string text = count_of(task.input.names.count(), "vertex", "vertices")
        + ", " + count_of(graph.edges.size(), graph.directed ? "arc" : "edge")
        + (graph.directed ? ", directed" : ", undirected")
        + (is_multigraph ? " multigraph" : "");
    if (graph.merged.loops_dropped + graph.merged.repeats_dropped > 0)
        text += "; dropped " + count_of(graph.merged.loops_dropped, "loop")
            + " and " + count_of(graph.merged.repeats_dropped, "repeat");
    return text;
}

// As in "no odd cycle".
std::string wanted_cycle(const search_task& task)
{
    const cycle_kind kind = task.graph.kind;
    return std::string(task.options.question.chordless ? "chordless " : "")
        + (kind == cycle_kind::odd           ? "odd "
                : kind == cycle_kind::marked ? "marked "
                                             : "")
        + "cycle";
}

std::string describe_girth(const search_task& task, const answer& found)
{
    const search_options& options = task.options;
    if (found.may_be_negative)
        return found.length && found.length->front() == '-'
            ? *found.length + ": a negative cycle, and perhaps not the shortest"
            : "unknown; a cycle may be negative";
    if (found.is_exact())
        return found.length   ? *found.length + " (exact)"
            : options.through ? "none: it is on no " + wanted_cycle(task)
                              : "none: the graph has no " + wanted_cycle(task);
    if (found.length)
        return "between " + *found.lower_bound + " and " + *found.length
            + (found.stopped ? " (proven)"
                             : " (proven; --exact closes the gap)");
    const std::string cycle
        = wanted_cycle(task) + (options.through ? " through it" : "");
    const std::string bound = "at least " + *found.lower_bound;
    if (!options.below || found.stopped)
        return bound + "; no " + cycle + " was found";
    const std::string limit = format_decimal(*options.below);
    if (found.proves_none)
        return bound + ": no " + cycle + " is shorter than " + limit;
    return bound + "; no cycle under " + limit
        + " was found, but only --exact rules one out";
}

std::string describe_cycle(
    const search_task& task, const answer& found, bool on_terminal)
{
    constexpr std::size_t most_on_terminal = 100;
    const char* const link = link_in(task.graph);
    const auto label = [&](std::size_t i)
    { return text_label(task.input.names[found.cycle[i]], task.graph); };
    const std::size_t shown = on_terminal
        ? std::min(found.cycle.size(), most_on_terminal)
        : found.cycle.size();
    std::string text;
    for (std::size_t i = 0; i < shown; ++i)
        text.append(label(i)).append(link);
    const bool cut = shown < found.cycle.size();
    return text + (cut ? std::string("...") + link : "") + label(0) + " ("
        + count_of(found.cycle.size(), task.graph.directed ? "arc" : "edge")
        + (cut ? "; --json lists them all)" : ")");
}

std::string describe_marks(const search_task& task, const answer& found)
{
    std::uint64_t marks = 0;
    for (const std::uint32_t edge : found.cycle_edges)
        marks ^= task.graph.marks[edge];
    return "the XOR along the cycle is " + std::to_string(marks);
}

void add_errors(std::string& text, const search_task& task, const answer& found)
{
    const char* heading = "errors:";
    for (const std::uint32_t edge : found.cycle_edges)
        add_line(text, std::exchange(heading, ""), task.error_text(edge));
}

std::string which_cycles(const search_options& options)
{
    if (options.below)
        return " shorter than " + format_decimal(*options.below);
    return options.question.below_infinity || options.question.is_of_basis()
        ? " in all"
        : " of the least length; --below X takes "
          "all that are shorter than X";
}

std::string describe_count(const search_options& options, const answer& found)
{
    if (!found.complete)
        return "incomplete: the search was stopped";
    std::uint64_t total = 0;
    for (const cycle_count& row : found.counts)
    {
        if (UINT64_MAX - total < row.cycles)
            return "over " + std::to_string(UINT64_MAX) + which_cycles(options);
        total += row.cycles;
    }
    return std::to_string(total)
        + (total > 0 || options.below ? which_cycles(options) : "");
}

void add_total_length(std::string& text, const answer& found)
{
    if (found.total_length)
        add_line(
            text, "total:", *found.total_length + ", the sum of their lengths");
}

void add_question(std::string& text, const search_task& task)
{
    const search_options& options = task.options;
    const cycle_kind kind = task.graph.kind;
    const std::string cycle
        = options.question.chordless ? "a chordless cycle" : "a cycle";
    if (kind == cycle_kind::odd)
        add_line(text, "wanted:", cycle + " with an odd number of edges");
    else if (kind == cycle_kind::marked)
        add_line(text, "wanted:", cycle + " whose marks do not cancel");
    else if (kind == cycle_kind::basis)
        add_line(text, "wanted:", "a minimum cycle basis");
    else if (kind == cycle_kind::relevant)
        add_line(text, "wanted:", "the cycles that are no sum of shorter ones");
    else if (options.question.chordless)
        add_line(text, "wanted:", cycle);
    if (options.through)
        add_line(text, "through:",
            text_label(*options.through, task.graph)
                + (options.next ? link_in(task.graph)
                            + text_label(*options.next, task.graph)
                                : ""));
}

} // namespace

const char* link_in(const simple_graph& graph)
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

std::string describe_input(const search_task& task, const std::string& name)
{
    std::string text;
    add_line(text, "input:", name + ": " + task.input.format);
    add_line(text, "graph:", describe_graph(task));
    add_line(text, "lengths:",
        task.input.length_source.empty() ? "none; every edge counts 1"
                                         : task.input.length_source);
    return text;
}

std::string describe_list(
    const search_task& task, const answer& found, std::uint64_t cycles)
{
    std::string text;
    add_line(text, "listed:",
        std::to_string(cycles)
            + (cycles > 0 || task.options.below ? which_cycles(task.options)
                                                : ""));
    add_total_length(text, found);
    return text;
}

void write_text_report(const search_task& task, const answer& found,
    const std::string& name, bool on_terminal, const text_sink& write)
{
    const search_options& options = task.options;
    std::string text = describe_input(task, name);
    for (const std::string& note : notes_on(task, found.cycle.empty()))
        add_line(text, "note:", note);
    add_question(text, task);
    if (found.stopped)
        add_line(text, "stopped:", cause_of_stop());
    const bool is_girth = !options.through && !found.may_be_negative
        && wanted_cycle(task) == "cycle";
    add_line(
        text, is_girth ? "girth:" : "length:", describe_girth(task, found));
    if (!found.cycle.empty())
        add_line(text, "cycle:", describe_cycle(task, found, on_terminal));
    if (task.input.error_text)
        add_errors(text, task, found);
    else if (!found.cycle.empty() && task.graph.kind == cycle_kind::marked)
        add_line(text, "marks:", describe_marks(task, found));
    if (options.count)
        add_line(text, "count:", describe_count(options, found));
    add_total_length(text, found);
    write(text);
    write_tables(task, found, write);
}

} // namespace girth_tool
