// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// One row for each vertex: itself, then its neighbours.

#include "formats/readers.hpp"
#include "table/kinds/table_kinds.hpp"

namespace girth_tool
{

namespace
{

// "{'weight': 2}", "(b, 2)", "b(2)", "7:2" or "7,2".
bool carries_a_value(std::string_view label, std::string_view vertex)
{
    const auto shape = [](std::string_view text)
    {
        return count_where(text,
            [](char c)
            { return c == '{' || c == '(' || c == ':' || c == ','; });
    };
    // If commas were taken to separate "1 7,2 8,3", the vertex is "1 7".
    if (whole_numbers(vertex).size() > 1)
        return true;
    return shape(vertex) == 0 && shape(label) > 0
        && (label[0] == '{' || label[0] == '(' || to_unsigned(vertex));
}

// Whether the rows are made as wide as each other with zeros, as in an alist.
// Otherwise 0 is a variable.
bool is_padded(const sample_rows& rows, std::size_t top)
{
    bool sure = false;
    bool rising = true;
    for (std::size_t row = top; row < rows.size(); ++row)
    {
        const auto values = rows[row].values();
        const auto zero = std::find(values.begin(), values.end(), 0);
        if (zero == values.begin()
            || std::count(zero, values.end(), 0) != values.end() - zero)
            return false;
        sure = sure || values.end() - zero > 1;
        rising = rising && std::is_sorted(values.begin(), zero);
    }
    return sure || rising;
}

// 12 for "12", "v12" or "x12".
std::int64_t read_variable(const text_input& input, std::string_view cell)
{
    const auto number
        = whole_value(cell.substr(cell[0] == 'v' || cell[0] == 'x' ? 1 : 0));
    if (!number || *number < -1 || *number >= max_vertices)
        input.reject(quote(cell)
            + " is no variable's number, from 0 or 1 to the limit of "
            + std::to_string(max_vertices));
    return *number;
}

} // namespace

input_graph read_adjacency_lists(
    text_input& input, const read_options& options, const table_sample& sample)
{
    check_weight_option(input, options, 0);
    graph_builder builder(input, options, "adjacency lists");
    row_reader rows(input, sample.dialect);
    const bool has_names = !options.header && !sample.rows.empty()
        && starts_with(to_lower(sample.rows[0][1]), "neighbo");
    const std::size_t titles
        = has_names ? 1 : count_titles(sample.rows, options);
    rows.skip(titles);
    if (titles > 0 && !options.header)
        builder.note("skipped " + count_of(titles, "title row")
            + "; --header no reads every row as a vertex");

    const bool nested = has_nested_lists(sample, options);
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
        split_list(rows.cells(), nested, list);
        has_arrows = has_arrows || rows[1] == "->" || contains(rows[0], " -> ");
        if (list[0].empty())
            input.fail("this row starts with no vertex; add it");
        const std::uint32_t source = vertex(0, list[0]);
        for (std::size_t i = 1; i < list.size(); ++i)
        {
            if (list[i] == "->")
                input.fail("a second arrow could join a path or go on with a "
                           "list; write one edge a row, or one arrow before "
                           "all the neighbours");
            if (carries_a_value(list[i], list[0]))
                input.fail(quote(list[i])
                    + " looks like a neighbour's weight, which adjacency lists "
                      "do not have; write one edge a row");
            builder.add_edge(source, vertex(1, list[i]), edge_kind::row);
        }
    };

    commented_rows comments(builder.graph());
    for (std::string_view line; input.next_line(line);)
        if (rows.read(line))
            read_row();
        else if (rows.read_comment(line))
        {
            split_list(rows.cells(), nested, list);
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
    if (builder.graph().edges.empty() && !sample.rows.empty())
        builder.note("no row has a neighbour; if one should, set --separator");

    // Lists name an edge at one of its ends or at both, and do not say which.
    input_graph graph = builder.finish();
    comments.restore_order(graph);
    reconcile_spellings(graph);
    if (options.directed == true || lists_both_ways(graph))
        graph.kinds.assign(graph.kinds.size(),
            options.directed == true ? edge_kind::arc : edge_kind::symmetric);
    else if (has_arrows)
        graph.kinds.assign(graph.kinds.size(), edge_kind::arc);
    return graph;
}

input_graph read_checks(
    text_input& input, const read_options& options, const table_sample& sample)
{
    check_weight_option(input, options, 0);
    graph_builder builder(input, options, "check lists");
    std::size_t top = count_titles(sample.rows, options);
    top += options.header ? 0 : count_size_rows(sample, top);
    if (top > 0 && !options.header)
        builder.note("skipped " + count_of(top, "row")
            + " of titles or sizes; --header no reads every row as a check");
    row_reader rows(input, sample.dialect);
    rows.skip(top);

    // The checks are numbered after the variables, whose count is known last.
    const std::int64_t least = is_padded(sample.rows, top) ? 1 : 0;
    std::uint32_t checks = 0;
    std::uint32_t largest = 0;
    bool from_zero = false;
    std::vector< std::string_view > list;
    for (std::vector< std::int64_t > variables; rows.next(); ++checks)
    {
        const bool named = split_list(rows.cells(), false, list);
        if (checks == max_vertices)
            throw past_limit(max_vertices, "checks", input.line_number());
        variables.clear();
        for (std::size_t i = named ? 1 : 0; i < list.size(); ++i)
            if (!list[i].empty())
                variables.push_back(read_variable(input, list[i]));
        while (!variables.empty() && variables.back() < least)
            variables.pop_back();
        if (has_repeat(variables)
            || (!variables.empty()
                && *std::min_element(variables.begin(), variables.end()) < 0))
            input.fail(
                "this check lists a variable twice, or a negative one; correct "
                "it, or for rows of 0 and 1 give --format matrix");
        for (const std::int64_t variable : variables)
        {
            from_zero = from_zero || variable == 0;
            largest = std::max(largest, std::uint32_t(variable));
            builder.add_edge(
                std::uint32_t(variable), checks, edge_kind::undirected);
        }
    }

    const std::uint32_t offset = from_zero ? 1 : 0;
    builder.number_tanner_graph(largest + offset, checks);
    if (from_zero)
        builder.note("the file counts from 0, so its variable 0 is v1");
    for (edge_ends& edge : builder.graph().edges)
        edge = { edge.source + offset, largest + offset + edge.target + 1 };
    return builder.finish();
}

} // namespace girth_tool
