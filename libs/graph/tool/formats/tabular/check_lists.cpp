// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// One row for each check of a code, listing its variables.

#include "cells/entries.hpp"
#include "fields/words.hpp"
#include "formats/tabular/tables.hpp"
#include "graph/graph_builder.hpp"
#include "table/kinds/list_rows.hpp"

#include <algorithm>

namespace girth_tool
{

namespace
{

// Whether the rows are made as wide as each other with zeros, as in an alist.
// Otherwise 0 is a variable.
bool is_padded(const sample_rows& rows, std::size_t top)
{
    bool sure = false;
    bool rising = true;
    for (std::size_t row = top; row < rows.size(); ++row)
    {
        std::vector< std::int64_t > values;
        for (const std::string& cell : rows[row].cells)
            values.push_back(whole_value(cell).value_or(-1));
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
        input.fail(quote(cell)
            + " is no variable's number, from 0 or 1 to the limit of "
            + std::to_string(max_vertices)
            + "; correct it, or name the right format with --format");
    return *number;
}

} // namespace

input_graph read_checks(
    text_input& input, const read_options& options, const table_sample& sample)
{
    check_weight_option(input, options, 0);
    graph_builder builder(input, "check lists");
    std::size_t top = count_titles(sample.rows, options);
    top += options.header ? 0 : count_size_rows(sample, top);
    if (top > 0 && !options.header)
        builder.note("skipped " + count_of(top, "row")
            + " of titles or sizes; --header no reads every row as a check");
    row_reader rows(input, sample.dialect);
    for (std::size_t row = 0; row < top; ++row)
        rows.next();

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
            input.fail(
                "more than the limit of " + count_of(max_vertices, "check"));
        variables.clear();
        for (std::size_t i = named ? 1 : 0; i < list.size(); ++i)
            if (!list[i].empty())
                variables.push_back(read_variable(input, list[i]));
        while (!variables.empty() && variables.back() < least)
            variables.pop_back();
        std::sort(variables.begin(), variables.end());
        if (std::adjacent_find(variables.begin(), variables.end())
                != variables.end()
            || (!variables.empty() && variables[0] < 0))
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
