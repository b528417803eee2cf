// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// One row for each check of a code, with its variables.

#include "formats/readers.hpp"

#include <map>

namespace girth_tool
{

namespace
{

// The rows from `top` that say how many checks and variables follow.
std::size_t count_size_rows(const table_sample& table, std::size_t top)
{
    std::vector< std::int64_t > sizes;
    std::size_t body = top;
    for (; body < table.size()
         && (body == top
             || (table[body].size() == 1 && table[top].size() == 1));
         ++body)
        for (const std::int64_t size : values_of(table[body]))
            if (size != 0)
                sizes.push_back(size);
    // The widest check may be given too, as a third number.
    if (table.size() < body + 2 || sizes.size() < 2 || sizes.size() > 3
        || (sizes.size() == 3 && sizes[2] != std::int64_t(widest(table, body))))
        return 0;

    std::int64_t largest = 0;
    for (const sample_row& row : tail(table, body))
    {
        if (row.size() < 3)
            return 0;
        for (const std::int64_t value : values_of(row))
            largest = std::max(largest, value);
    }
    const auto below = std::int64_t(table.size() - body);
    const auto fits = [&](std::size_t checks)
    {
        return (table.is_whole ? sizes[checks] == below
                               : sizes[checks] >= below)
            && sizes[1 - checks] >= largest;
    };
    return fits(0) || fits(1) ? body - top : 0;
}

// Whether the rows are made as wide as each other with zeros, as in an alist.
// Otherwise 0 is a variable.
bool is_padded(const sample_rows& rows, std::size_t top)
{
    bool sure = false;
    bool rising = true;
    for (const sample_row& row : tail(rows, top))
    {
        const auto values = values_of(row);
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

odds weigh_checks(const table_sample& table)
{
    if (table.size() > 3 && has_numbered_checks(table))
        return odds::strong; // to tie with adjacency lists, and so ask
    if (table.size() < 3 || widest(table) < 3
        || count_titles(table, table.options.header) > 0)
        return odds::none;
    // Above rows of three, sizes are more likely an edge list's.
    const std::size_t top
        = widest(table, 1) > 3 ? count_size_rows(table, 0) : 0;
    const std::size_t count = table.size() - top;
    std::map< std::int64_t, std::size_t > degrees;
    bool rising = true;
    std::size_t pairs = 0; // rows that would be edges with no length
    bool uneven = false;
    std::size_t steps = 0; // rows that start like an edge of a path
    std::vector< std::int64_t > largest(widest(table, top));
    std::vector< std::int64_t > smallest(largest.size(), INT64_MAX);
    for (const sample_row& row : tail(table, top))
    {
        auto values = values_of(row);
        while (values.size() > 2 && values.back() == 0
            && std::is_sorted(
                values.begin(), std::find(values.begin() + 1, values.end(), 0)))
            values.pop_back(); // padding
        for (std::size_t i = 0; i < values.size(); ++i)
        {
            largest[i] = std::max(largest[i], values[i]);
            smallest[i] = std::min(smallest[i], values[i]);
        }
        uneven = uneven || row.size() != table[top].size();
        pairs += row.size() == 2 ? 1 : 0;
        rising = rising && std::is_sorted(values.begin(), values.end());
        steps += values.size() > 1 && values[1] == values[0] + 1 ? 1 : 0;
        if (*std::min_element(values.begin(), values.end()) < 0
            || has_repeat(values))
            return odds::none;
        for (const std::int64_t value : values)
            ++degrees[value];
    }

    // Nearly every variable is in some check: at most a tenth of their numbers
    // are missing.
    const bool gapless = degrees.begin()->first <= 1
        && std::uint64_t(degrees.rbegin()->first - degrees.begin()->first)
            < degrees.size() + degrees.size() / 10;
    const bool wide = largest.size() > edge_width;
    // A third column above all of the second holds lengths, unless the second
    // is above all of the first too, as in a code made of blocks.
    const bool has_large_lengths = rising && smallest[2] > largest[1]
        && (smallest[1] <= largest[0] || (!wide && !table.is_whole));
    // No code has four times as many checks as variables.
    if (has_large_lengths || count > 4 * degrees.size()
        || (table.is_whole && !gapless))
        return odds::none;
    const std::size_t degree = degrees.begin()->second;
    const bool regular = table.is_whole && degree > 1
        && all_of(
            degrees, [&](const auto& one) { return one.second == degree; });
    if (top > 0 || (regular && count >= (rising ? edge_width + 1 : some_rows)))
        return odds::even;
    if (uneven)
        return even_if(wide || (rising && count >= many_rows)
            || (pairs >= 2 && count >= pairs + 2 && !table.options.unweighted));
    if (rising)
        return wide || (count >= many_rows && 2 * steps <= count)
            ? odds::even
            : slight_if(count > 3);
    // In no order, every column comes within a third of the largest number.
    const auto [least, most]
        = std::minmax_element(largest.begin(), largest.end());
    if (!wide || *least < *most - *most / 3)
        return odds::none;
    return count >= many_rows || largest.size() > 4 ? odds::even : odds::slight;
}

input_graph read_checks(const table_sample& table)
{
    text_input& input = table.file.input;
    const read_options& options = table.options;
    graph_builder builder(table.file, "check lists");
    builder.check_weight_option(0);
    std::size_t top = count_titles(table, options.header);
    top += options.header ? 0 : count_size_rows(table, top);
    if (top > 0 && !options.header)
        builder.note("skipped " + count_of(top, "row")
            + " of titles or sizes; --header no reads every row as a check");
    row_reader rows(input, table.dialect);
    rows.skip(top);

    // The checks are numbered after the variables, whose count is known last.
    const std::int64_t least = is_padded(table, top) ? 1 : 0;
    std::uint32_t checks = 0;
    std::uint32_t largest = 0;
    std::uint32_t offset = 0; // 1 if the file counts from 0
    std::vector< std::string_view > list;
    for (std::vector< std::int64_t > variables; rows.next(); ++checks)
    {
        const bool named = split_list(rows, false, list);
        if (checks == max_vertices)
            throw past_limit(max_vertices, "checks", input.line_number());
        variables.clear();
        for (std::size_t i = named ? 1 : 0; i < list.size(); ++i)
            if (!list[i].empty())
                variables.push_back(read_variable(input, list[i]));
        while (!variables.empty() && variables.back() < least)
            variables.pop_back();
        if (has_repeat(variables) || any_of_equal(variables, -1))
            input.fail(
                "this check lists a variable twice, or a negative one; correct "
                "it, or for rows of 0 and 1 give --format matrix");
        for (const std::int64_t variable : variables)
        {
            offset |= variable == 0 ? 1 : 0;
            largest = std::max(largest, std::uint32_t(variable));
            builder.add_edge(
                std::uint32_t(variable), checks, edge_kind::undirected);
        }
    }

    builder.number_tanner_graph(largest + offset, checks);
    if (offset > 0)
        builder.note("the file counts from 0, so its variable 0 is v1");
    for (edge_ends& edge : builder.graph().edges)
        edge = { edge.source + offset, largest + offset + edge.target + 1 };
    return builder.finish();
}

} // namespace girth_tool
