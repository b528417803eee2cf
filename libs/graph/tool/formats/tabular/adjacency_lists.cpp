// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// One row for each vertex: itself, then its neighbours.

#include "cells/commented_rows.hpp"
#include "formats/readers.hpp"

namespace girth_tool
{

namespace
{

// How lists would do as vertices, each followed by its neighbours.
struct list_evidence
{
    list_evidence(const sample_rows& rows, std::size_t top, bool nested = false)
    {
        label_table heads;
        for (const sample_row& row : tail(rows, top))
        {
            auto& list = lists.emplace_back();
            colons += split_list({ row.begin(), row.end() }, nested, list);
            heads.insert(list[0]);
        }
        heads_differ = heads.size() == lists.size();
        if (!heads_differ)
            return;
        std::vector< std::pair< std::uint32_t, std::uint32_t > > arcs;
        for (std::uint32_t row = 0; row < lists.size(); ++row)
        {
            narrowest = std::min(narrowest, lists[row].size());
            widest = std::max(widest, lists[row].size());
            neighbours += lists[row].size() - 1;
            for (const std::string_view label : tail(lists[row], 1))
                if (const auto other = heads.find(label))
                    arcs.emplace_back(row, *other);
        }
        std::sort(arcs.begin(), arcs.end());
        listed = arcs.size();
        is_simple = std::adjacent_find(arcs.begin(), arcs.end()) == arcs.end();
        for (const auto& [from, to] : arcs)
        {
            is_simple = is_simple && from != to;
            is_mutual = is_mutual
                && std::binary_search(
                    arcs.begin(), arcs.end(), std::pair(to, from));
        }
    }

    // Rows that name each other are beyond chance once there are a few.
    odds weigh_mutual(bool is_whole) const
    {
        if (!heads_differ || !is_simple || !is_mutual
            || (is_whole && listed < neighbours) || widest < 3)
            return odds::none;
        if (listed >= (narrowest < widest ? some_rows : ample_rows))
            return odds::strong;
        return listed >= many_rows ? odds::even
                                   : slight_if(listed >= some_rows);
    }

    std::vector< std::vector< std::string_view > > lists;
    std::size_t colons = 0; // rows with one, or an arrow, after the head
    bool heads_differ = false;
    bool is_simple = true;
    bool is_mutual = true;
    std::size_t narrowest = SIZE_MAX;
    std::size_t widest = 0;
    std::size_t neighbours = 0;
    std::size_t listed = 0; // neighbours that have a row of their own
};

// Whether the second cell of each row holds a whole list: a,"b,c,d".
bool has_nested_lists(const table_sample& table)
{
    const auto is_list = [](auto cell) { return contains_any(cell, " ,;|"); };
    if (widest(table) != 2 || !any_of(column_of(table, 1), is_list))
        return false;
    const std::size_t top = count_titles(table, table.options.header);
    const list_evidence nested(table, top, true);
    return nested.widest > 2
        && 2 * nested.listed
        > (table.is_whole ? nested.neighbours : table.size())
        && nested.listed > 2 * list_evidence(table, top).listed;
}

// "{'weight': 2}", "(b, 2)", "b(2)", "7:2" or "7,2".
bool carries_a_value(std::string_view label, std::string_view vertex)
{
    // If commas were taken to separate "1 7,2 8,3", the vertex is "1 7".
    if (whole_numbers(vertex).size() > 1)
        return true;
    return contains_any(label, "{(:,") && !contains_any(vertex, "{(:,")
        && (label[0] == '{' || label[0] == '(' || to_unsigned(vertex));
}

} // namespace

bool has_numbered_checks(const table_sample& table)
{
    const auto is_check = [&](const sample_row& row)
    {
        return ends_with(row[0], ":") && row.size() > 2
            && all_of(tail(row, 1),
                [](const auto& cell) { return to_unsigned(cell); });
    };
    if (!table.is_whole || !all_of(table, is_check))
        return false;
    const list_evidence found(table, 0);
    return found.neighbours - found.listed > found.neighbours / 5;
}

odds weigh_adjacency_lists(const table_sample& table)
{
    const std::size_t top = count_titles(table, table.options.header);
    if (table.size() == top)
        return odds::none;
    if (has_nested_lists(table))
        return odds::strong;
    const bool is_marked = contains(table[top][0], ':')
        || contains(table[top][0], "->")
        || is_one_of(table[top][1], { ":", "->" });
    // NetworkX writes its command line, the time and the graph's name.
    const bool is_signed
        = table.comments.size() == 3 && starts_with(table.comments[1], " GMT ");
    if (has_end_names(table[0])
        || (widest(table) < 3 && !is_marked && !is_signed))
        return odds::none;
    const list_evidence found(table, top);
    const auto& lists = found.lists;
    if (!found.heads_differ)
        return odds::none;
    if (is_signed)
        return odds::strong;
    if (found.colons == lists.size())
    {
        // "a -> b 5" is an edge with a length.
        const bool lists_more = table[top][1] == "->"
            ? found.narrowest < found.widest
                && (found.widest > 3 || !table.options.unweighted)
            : found.narrowest < found.widest || found.widest > 2;
        if (ends_with(table[top][0], ":"))
            return odds::strong;
        if (lists_more)
            return found.listed > 0 ? odds::strong : odds::even;
    }
    if (const odds mutual = found.weigh_mutual(table.is_whole);
        mutual != odds::none)
        return mutual;

    const bool closed
        = table.is_whole ? found.listed == found.neighbours : found.listed > 0;
    if (!closed || !found.is_simple || found.widest < 3 || lists.size() < 3)
        return odds::none;
    if (found.narrowest == found.widest) // as many arcs from each vertex
        return even_if(found.widest > 3 && lists.size() >= some_rows
            && (table.is_whole || 10 * found.listed > found.neighbours));
    // Edges with and without a length are as uneven, and so is a table below a
    // title.
    const auto [narrow, wide]
        = std::minmax_element(lists.begin() + 1, lists.end(),
            [](const auto& a, const auto& b) { return a.size() < b.size(); });
    if (narrow->size() == wide->size() && wide->size() > 1)
        return odds::none;
    if (found.narrowest == 2 && found.widest == 3)
        return table.options.unweighted ? odds::slight : odds::even;
    return table.is_whole ? odds::strong : odds::even;
}

bool has_unnamed_lists(const table_sample& table, std::int64_t first)
{
    // Nearly every other table fails at the first neighbour that has a row.
    const auto row_of = [&](const sample_row& row)
    { return std::uint64_t(whole_value(row[0]).value_or(-1) - first); };
    const auto naming = std::find_if(table.begin(), table.end(),
        [&](const sample_row& row) { return row_of(row) < table.size(); });
    if (naming == table.end())
        return false;
    const std::string back = std::to_string(first + (naming - table.begin()));
    if (!any_of_equal(table[row_of(*naming)], back))
        return false;

    table_sample numbered = table;
    for (sample_row& row : numbered)
        row.insert(row.begin(), std::to_string(first++));
    const list_evidence found(numbered, 0);
    return found.widest > edge_width
        && found.weigh_mutual(table.is_whole) == odds::strong;
}

std::string advise_lists(const sample_rows& rows)
{
    // Lists hold labels of one type, which recur, but not within a row.
    const list_evidence found(rows, count_titles(rows, {}));
    const auto& lists = found.lists;
    label_table labels;
    std::size_t cells = 0;
    std::size_t numbers = 0;
    for (const auto& list : lists)
    {
        std::vector< std::int64_t > indices;
        for (const std::string_view label : list)
        {
            indices.push_back(labels.insert(label));
            numbers += to_unsigned(label) ? 1 : 0;
            if (!to_unsigned(label) && looks_numeric(label))
                return {};
        }
        cells += list.size();
        if (has_repeat(indices))
            return {};
    }
    // One odd row is a fault in a table.
    const auto odd = count_where(lists,
        [&](const auto& list)
        { return list.size() != lists[lists.size() / 2].size(); });
    if (labels.size() == cells || (numbers > 0 && numbers < cells)
        || (odd < 2 && lists.size() > edge_width))
        return {};
    std::string advice;
    if (found.heads_differ)
        advice = ". For lists of neighbours, give --format adjlist";
    if (numbers > 0)
        advice += ". For each check's variables, give --format checks";
    return advice;
}

input_graph read_adjacency_lists(const table_sample& table)
{
    text_input& input = table.file.input;
    const read_options& options = table.options;
    graph_builder builder(table.file, "adjacency lists");
    builder.check_weight_option(0);
    row_reader rows(input, table.dialect);
    const bool has_names = !options.header && !table.empty()
        && starts_with(to_lower(table[0][1]), "neighbo");
    const std::size_t titles
        = has_names ? 1 : count_titles(table, options.header);
    rows.skip(titles);
    if (titles > 0 && !options.header)
        builder.note("skipped " + count_of(titles, "title row")
            + "; --header no reads every row as a vertex");

    const bool nested = has_nested_lists(table);
    const auto vertex = [&](std::size_t side, std::string_view label)
    {
        return builder.listed_vertex(options.bipartite
                ? builder.on_side(side, label)
                : std::string(label));
    };
    bool has_arrows = false;
    std::vector< std::string_view > list;
    const auto read_row = [&]
    {
        split_list(rows, nested, list);
        has_arrows = has_arrows || rows[1] == "->" || contains(rows[0], " -> ");
        if (list[0].empty())
            input.fail("this row starts with no vertex; add it");
        const std::uint32_t source = vertex(0, list[0]);
        for (const std::string_view other : tail(list, 1))
        {
            if (other == "->")
                input.fail("a second arrow could join a path or go on with a "
                           "list; write one edge a row, or one arrow before "
                           "all the neighbours");
            if (carries_a_value(other, list[0]))
                input.fail(quote(other)
                    + " looks like a neighbour's weight, which adjacency lists "
                      "do not have; write one edge a row");
            builder.add_edge(source, vertex(1, other), edge_kind::row);
        }
    };

    commented_rows comments(builder.graph());
    for (std::string_view line; input.next_line(line);)
        if (rows.read(line))
            read_row();
        else if (rows.read_comment(line))
        {
            split_list(rows, nested, list);
            comments.keep(list[0], line, input.line_number());
        }
    comments.read_labelled(
        [&](std::string_view line)
        {
            rows.read_comment(line);
            read_row();
            return true;
        });
    if (comments.unkept() > 0)
        builder.note("the last " + count_of(comments.unkept(), "comment")
            + " stayed so, even if they start with a label; put such a label "
              "in quotes");
    if (builder.graph().edges.empty() && !table.empty())
        builder.note("no row has a neighbour; if one should, set --separator");

    // Lists name an edge at one of its ends or at both, and do not say which.
    input_graph graph = builder.finish();
    comments.restore_order(graph);
    reconcile_spellings(graph);
    if (options.directed != true && lists_both_ways(graph))
        graph.kinds.assign(graph.kinds.size(), edge_kind::symmetric);
    else if (options.directed == true || has_arrows)
        graph.kinds.assign(graph.kinds.size(), edge_kind::arc);
    return graph;
}

} // namespace girth_tool
