// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/report.hpp"

#include "terminal/interruption.hpp"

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
    std::string text = count_of(task.input.names.count(), "vertex", "vertices")
        + ", " + count_of(graph.edges.size(), graph.directed ? "arc" : "edge")
        + (graph.directed ? ", directed" : ", undirected")
        + (task.options.multigraph ? " multigraph" : "");
    if (graph.loops_dropped + graph.repeats_dropped > 0)
        text += "; dropped " + count_of(graph.loops_dropped, "loop") + " and "
            + count_of(graph.repeats_dropped, "repeat");
    return text;
}

bool reaches(const std::string& lower_bound, const decimal& limit)
{
    decimal bound;
    parse_decimal(lower_bound, bound);
    return !(bound < limit);
}

std::string describe_girth(const search_options& options, const answer& found)
{
    if (found.is_exact())
        return found.length   ? *found.length + " (exact)"
            : options.through ? "none: it is on no cycle"
                              : "none: the graph has no cycle";
    if (found.length)
        return "between " + *found.lower_bound + " and " + *found.length
            + (found.stopped ? " (proven)"
                             : " (proven; --exact closes the gap)");
    const std::string bound = "at least " + *found.lower_bound;
    if (!options.below || found.stopped)
        return bound + "; no cycle was found";
    const std::string limit = format_decimal(*options.below);
    if (reaches(*found.lower_bound, *options.below))
        return bound + ": no cycle is shorter than " + limit;
    return bound + "; no cycle under " + limit
        + " was found, but only --exact rules one out";
}

std::string describe_cycle(
    const search_task& task, const answer& found, bool on_terminal)
{
    constexpr std::size_t most_on_terminal = 100;
    const char* const link = task.graph.directed ? " -> " : " - ";
    const auto label = [&](std::size_t i)
    {
        const std::string text = printable(task.input.names[found.cycle[i]]);
        return text.find(link) == npos ? text : '"' + text + '"';
    };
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

std::string histogram_table(const search_task& task, const answer& found)
{
    const bool tanner = is_tanner_graph(task.input);
    std::vector< std::vector< std::string > > rows { { "local girth",
        "vertices", "share", "variable nodes", "check nodes" } };
    for (const histogram_row& row : found.histogram)
    {
        const std::uint64_t tenths
            = (2000 * row.vertices / task.input.names.count() + 1) / 2;
        const auto& below = task.options.below;
        rows.push_back(
            { row.length.value_or(
                  below ? "none below " + format_decimal(*below) : "no cycle"),
                std::to_string(row.vertices),
                std::to_string(tenths / 10) + '.' + std::to_string(tenths % 10)
                    + '%',
                std::to_string(row.columns),
                std::to_string(row.vertices - row.columns) });
    }
    if (found.unfinished_vertices > 0)
        rows.push_back({ "unfinished",
            std::to_string(found.unfinished_vertices), "", "", "" });

    std::vector< std::size_t > widths(tanner ? 5 : 3);
    for (const auto& row : rows)
        for (std::size_t column = 0; column < widths.size(); ++column)
            widths[column] = std::max(
                widths[column], row[column].size() + (column == 0 ? 0 : 2));
    std::string table;
    for (const auto& row : rows)
    {
        for (std::size_t column = 0;
             column < widths.size() && !row[column].empty(); ++column)
            table.append(widths[column] - row[column].size(), ' ')
                .append(row[column]);
        table += '\n';
    }
    return table;
}

} // namespace

std::vector< std::string > notes_on(
    const search_task& task, const answer& found)
{
    std::vector< std::string > notes = task.input.notes;
    if (task.input.lengths.rounded())
        notes.emplace_back("lengths were cut to 36 significant digits");
    if (task.graph.edges_doubled > 0)
        notes.emplace_back(
            "each undirected edge became two arcs, which form a cycle; leave "
            "out --directed for the girth of the undirected graph");
    if (task.graph.reverse_rows > 0)
        notes.push_back("the rows \"a b\" and \"b a\" are two parallel edges, "
            + count_of(task.graph.reverse_rows, "time")
            + "; leave out --multigraph if the file lists each edge both ways");
    const std::uint64_t loops = task.graph.loops_dropped;
    const std::uint64_t pairs = task.graph.pairs_dropped;
    if (found.cycle.empty() && loops + pairs > 0)
        notes.push_back("left out " + (loops > 0 ? count_of(loops, "loop") : "")
            + (loops > 0 && pairs > 0 ? " and " : "")
            + (pairs > 0 ? count_of(pairs, "pair") + " of parallel edges" : "")
            + ", which --multigraph counts as cycles");
    return notes;
}

std::string text_report(const search_task& task, const answer& found,
    const std::string& name, bool on_terminal)
{
    std::string text;
    add_line(text, "input:", name + ": " + task.input.format);
    add_line(text, "graph:", describe_graph(task));
    add_line(text, "lengths:",
        task.input.length_source.empty() ? "none; every edge counts 1"
                                         : task.input.length_source);
    for (const std::string& note : notes_on(task, found))
        add_line(text, "note:", note);
    if (task.options.through)
        add_line(text, "through:", printable(*task.options.through));
    if (found.stopped)
        add_line(text,
            "stopped:", was_interrupted() ? "by Ctrl-C" : "at the time limit");
    add_line(text, task.options.through ? "length:" : "girth:",
        describe_girth(task.options, found));
    if (!found.cycle.empty())
        add_line(text, "cycle:", describe_cycle(task, found, on_terminal));
    if (task.options.histogram)
        text += '\n' + histogram_table(task, found);
    if (task.options.statistics)
        text += '\n' + found.statistics_table();
    return text;
}

} // namespace girth_tool
