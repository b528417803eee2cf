// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "table/kinds/padded_lists.hpp"

#include "support/text.hpp"
#include "table/kinds/list_rows.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace girth_tool
{

namespace
{

// "VERTEX NEIGHBOUR LENGTH ...", where both ends of an edge give one length.
bool has_lengths_from_both_ends(const sample_rows& rows)
{
    if (widest(rows) < 5)
        return false;
    using ends = std::pair< std::string_view, std::string_view >;
    std::map< ends, std::string_view > lengths;
    std::set< std::string_view > vertices;
    for (const sample_row& row : rows)
    {
        if (row.cells.size() % 2 == 0 || !vertices.insert(row[0]).second)
            return false;
        for (std::size_t at = 1; at < row.cells.size(); at += 2)
            if (row[at] == row[0] || !looks_numeric(row[at + 1])
                || !lengths.emplace(ends(row[0], row[at]), row[at + 1]).second)
                return false;
    }
    std::size_t agreed = 0;
    for (const auto& [edge, length] : lengths)
    {
        if (vertices.count(edge.second) == 0)
            continue;
        const auto back = lengths.find({ edge.second, edge.first });
        if (back == lengths.end() || back->second != length)
            return false;
        ++agreed;
    }
    return agreed >= 6;
}

} // namespace

std::vector< reading > weigh_padded_lists(const table_sample& sample,
    const read_options& options, const std::string& awk)
{
    const sample_rows& rows = sample.rows;
    if (has_lengths_from_both_ends(rows))
        return { { odds::strong, "lists of neighbours with lengths",
            awk
                + "'{ for (i = 2; i < NF; i += 2) print $1, $i, $(i + 1) }' | "
                  "girth --columns 1,2 --header no -",
            false } };
    if (rows.size() < 4 || widest(rows) < 3)
        return {};
    const std::uint64_t declared
        = rows[0].cells.size() <= 2 ? to_unsigned(rows[0][0]).value_or(0) : 0;
    const bool has_top = sample.is_whole ? declared == rows.size() - 1
                                         : declared >= rows.size();
    const auto body = rows.begin() + (has_top ? 1 : 0);
    const auto counts_at = [&](std::size_t column)
    {
        return widest(rows) > 3
            && std::all_of(body, rows.end(),
                [&](const sample_row& row) {
                    return to_unsigned(row[column])
                        == row.cells.size() - column - 1;
                });
    };
    const std::string& last = rows.back().cells.back();
    const bool has_end = is_one_of(last, { "0", "-1" })
        && std::all_of(body, rows.end(),
            [&](const sample_row& row) { return row.cells.back() == last; });
    // From 1, as awk has it.
    const int count_column = has_end ? 0
        : counts_at(0)               ? 1
        : counts_at(1)               ? 2
                                     : 0;
    if (!has_top && !has_end && count_column == 0)
        return {};

    table_sample bare { sample.dialect, {}, { body, rows.end() },
        sample.is_whole };
    bool has_empty_row = false;
    for (sample_row& row : bare.rows)
    {
        if (has_end)
            row.cells.pop_back();
        else if (count_column > 0)
            row.cells.erase(row.cells.begin() + count_column - 1);
        has_empty_row = has_empty_row || row.cells.empty();
    }
    const auto recipe = [&](const std::string& vertex, const char* format)
    {
        return awk + "'NF" + (has_top ? " && n++" : "") + " { "
            + (has_end ? "$NF = \"\"; "
                    : count_column > 0
                    ? '$' + std::to_string(count_column) + " = \"\"; "
                    : "")
            + "print " + vertex + "$0 }' | girth --format " + format
            + " --header no -";
    };

    const std::string meaning = "lists of neighbours with counts or end marks";
    for (const int first : { 0, 1 })
        if (weigh_unnamed_lists(bare, first) == odds::strong)
            return { { odds::strong, meaning,
                recipe(first == 0 ? "v++, " : "++v, ", "adjlist"), false } };
    if (count_column == 1)
        return { { odds::even, "each check's weight and variables",
            recipe("", "checks"), false } };
    if (has_empty_row
        || (count_column == 0
            && weigh_adjacency_lists(bare, options) != odds::strong))
        return {};
    return { { odds::strong, meaning, recipe("", "adjlist"), false } };
}

} // namespace girth_tool
