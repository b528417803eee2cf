// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "table/kinds/table_kinds.hpp"

namespace girth_tool
{

namespace
{

using label_lists = std::vector< std::vector< std::string_view > >;

// How lists would do as vertices, each followed by its neighbours.
struct list_evidence
{
    explicit list_evidence(const label_lists& lists)
    {
        label_table heads;
        for (const auto& list : lists)
            heads.insert(list[0]);
        heads_differ = heads.size() == lists.size();
        if (!heads_differ)
            return;
        std::vector< std::pair< std::uint32_t, std::uint32_t > > arcs;
        for (std::uint32_t row = 0; row < lists.size(); ++row)
        {
            narrowest = std::min(narrowest, lists[row].size());
            widest = std::max(widest, lists[row].size());
            neighbours += lists[row].size() - 1;
            for (std::size_t i = 1; i < lists[row].size(); ++i)
                if (const auto other = heads.find(lists[row][i]))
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
        return listed >= ample_rows
                || (listed >= some_rows && narrowest < widest)
            ? odds::strong
            : listed >= many_rows ? odds::even
                                  : slight_if(listed >= some_rows);
    }

    bool heads_differ = false;
    bool is_simple = true;
    bool is_mutual = true;
    std::size_t narrowest = SIZE_MAX;
    std::size_t widest = 0;
    std::size_t neighbours = 0;
    std::size_t listed = 0; // neighbours that have a row of their own
};

label_lists split_lists(const sample_rows& rows, std::size_t top, bool nested,
    std::size_t* colons = nullptr)
{
    label_lists lists(rows.size() - top);
    for (std::size_t row = top; row < rows.size(); ++row)
        if (split_list({ rows[row].cells.begin(), rows[row].cells.end() },
                nested, lists[row - top])
            && colons != nullptr)
            ++*colons;
    return lists;
}

// "0: 1 33 66", where over a fifth of the numbers have no row of their own.
bool has_numbered_checks(const table_sample& sample)
{
    const auto is_whole
        = [](std::string_view cell) { return to_unsigned(cell); };
    const auto is_check = [&](const sample_row& row)
    {
        return ends_with(row[0], ":") && row.cells.size() > 2
            && all_of(tail(row.cells, 1), is_whole);
    };
    if (!sample.is_whole || !all_of(sample.rows, is_check))
        return false;
    const list_evidence found(split_lists(sample.rows, 0, false));
    return found.neighbours - found.listed > found.neighbours / 5;
}

} // namespace

bool has_nested_lists(const table_sample& sample, const read_options& options)
{
    const auto is_list
        = [](std::string_view cell) { return contains_any(cell, " ,;|"); };
    if (widest(sample.rows) != 2 || count_cells(sample.rows, 1, is_list) == 0)
        return false;
    const std::size_t top = count_titles(sample.rows, options);
    const list_evidence nested(split_lists(sample.rows, top, true));
    return nested.widest > 2
        && 2 * nested.listed
        > (sample.is_whole ? nested.neighbours : sample.rows.size())
        && nested.listed
        > 2 * list_evidence(split_lists(sample.rows, top, false)).listed;
}

odds weigh_adjacency_lists(
    const table_sample& sample, const read_options& options)
{
    const sample_rows& rows = sample.rows;
    const std::size_t top = count_titles(rows, options);
    if (rows.size() == top)
        return odds::none;
    if (has_nested_lists(sample, options))
        return odds::strong;
    const bool is_marked = contains(rows[top][0], ':')
        || contains(rows[top][0], "->")
        || is_one_of(rows[top][1], { ":", "->" });
    // NetworkX writes its command line, the time and the graph's name.
    const bool is_signed = sample.comments.size() == 3
        && starts_with(sample.comments[1], " GMT ");
    if (has_end_names(rows[0].cells)
        || (widest(rows) < 3 && !is_marked && !is_signed))
        return odds::none;
    std::size_t colons = 0;
    const label_lists lists = split_lists(rows, top, false, &colons);
    const list_evidence found(lists);
    if (!found.heads_differ)
        return odds::none;
    if (is_signed)
        return odds::strong;
    if (colons == lists.size())
    {
        // "a -> b 5" is an edge with a length.
        const bool lists_more = rows[top][1] == "->"
            ? found.narrowest < found.widest
                && (found.widest > 3 || !options.unweighted)
            : found.narrowest < found.widest || found.widest > 2;
        if (ends_with(rows[top][0], ":") || lists_more)
            return found.listed > 0 || ends_with(rows[top][0], ":")
                ? odds::strong
                : odds::even;
    }
    if (const odds mutual = found.weigh_mutual(sample.is_whole);
        mutual != odds::none)
        return mutual;

    const bool closed
        = sample.is_whole ? found.listed == found.neighbours : found.listed > 0;
    if (!closed || !found.is_simple || found.widest < 3 || lists.size() < 3)
        return odds::none;
    if (found.narrowest == found.widest) // as many arcs from each vertex
        return even_if(found.widest > 3 && lists.size() >= some_rows
            && (sample.is_whole || 10 * found.listed > found.neighbours));
    // Edges with and without a length are as uneven, and so is a table below a
    // title.
    const auto [narrow, wide]
        = std::minmax_element(lists.begin() + 1, lists.end(),
            [](const auto& a, const auto& b) { return a.size() < b.size(); });
    if (narrow->size() == wide->size() && wide->size() > 1)
        return odds::none;
    if (found.narrowest == 2 && found.widest == 3)
        return options.unweighted ? odds::slight : odds::even;
    return sample.is_whole ? odds::strong : odds::even;
}

bool has_unnamed_lists(const table_sample& sample, std::int64_t first)
{
    // Nearly every other table fails at the first neighbour that has a row.
    const sample_rows& rows = sample.rows;
    const auto row_of = [&](const sample_row& row)
    { return std::uint64_t(whole_value(row[0]).value_or(-1) - first); };
    const auto naming = std::find_if(rows.begin(), rows.end(),
        [&](const sample_row& row) { return row_of(row) < rows.size(); });
    if (naming == rows.end())
        return false;
    const std::string back = std::to_string(first + (naming - rows.begin()));
    if (!any_of_equal(rows[row_of(*naming)].cells, back))
        return false;

    sample_rows numbered = rows;
    for (sample_row& row : numbered)
        row.cells.insert(row.cells.begin(), std::to_string(first++));
    const list_evidence found(split_lists(numbered, 0, false));
    return found.widest > edge_width
        && found.weigh_mutual(sample.is_whole) == odds::strong;
}

std::size_t count_size_rows(const table_sample& sample, std::size_t top)
{
    const sample_rows& rows = sample.rows;
    std::vector< std::int64_t > sizes;
    std::size_t body = top;
    for (; body < rows.size()
         && (body == top
             || (rows[body].cells.size() == 1 && rows[top].cells.size() == 1));
         ++body)
        for (const std::int64_t size : rows[body].values())
            if (size != 0)
                sizes.push_back(size);
    // The widest check may be given too, as a third number.
    if (rows.size() < body + 2 || sizes.size() < 2 || sizes.size() > 3
        || (sizes.size() == 3 && sizes[2] != std::int64_t(widest(rows, body))))
        return 0;

    std::int64_t largest = 0;
    for (std::size_t row = body; row < rows.size(); ++row)
    {
        if (rows[row].cells.size() < 3)
            return 0;
        for (const std::string& cell : rows[row].cells)
            largest = std::max(largest, whole_value(cell).value_or(0));
    }
    const auto below = std::int64_t(rows.size() - body);
    const auto fits = [&](std::size_t checks)
    {
        return (sample.is_whole ? sizes[checks] == below
                                : sizes[checks] >= below)
            && sizes[1 - checks] >= largest;
    };
    return fits(0) || fits(1) ? body - top : 0;
}

std::string advise_lists(const sample_rows& rows)
{
    // Lists hold labels of one type, which recur, but not within a row.
    const std::size_t top = count_titles(rows, {});
    const label_lists lists = split_lists(rows, top, false);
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
    if (list_evidence(lists).heads_differ)
        advice = ". For lists of neighbours, give --format adjlist";
    if (numbers > 0)
        advice += ". For each check's variables, give --format checks";
    return advice;
}

odds weigh_checks(const table_sample& sample, const read_options& options)
{
    const sample_rows& rows = sample.rows;
    if (rows.size() > 3 && has_numbered_checks(sample))
        return odds::strong; // to tie with adjacency lists, and so ask
    if (rows.size() < 3 || widest(rows) < 3 || count_titles(rows, options) > 0)
        return odds::none;
    // Above rows of three, sizes are more likely an edge list's.
    const std::size_t top
        = widest(rows, 1) > 3 ? count_size_rows(sample, 0) : 0;
    const std::size_t count = rows.size() - top;
    std::map< std::int64_t, std::size_t > degrees;
    bool rising = true;
    std::size_t pairs = 0; // rows that would be edges with no length
    bool uneven = false;
    std::size_t steps = 0; // rows that start like an edge of a path
    std::vector< std::int64_t > largest(widest(rows, top));
    std::vector< std::int64_t > smallest(largest.size(), INT64_MAX);
    for (std::size_t row = top; row < rows.size(); ++row)
    {
        auto values = rows[row].values();
        while (values.size() > 2 && values.back() == 0
            && std::is_sorted(
                values.begin(), std::find(values.begin() + 1, values.end(), 0)))
            values.pop_back(); // padding
        for (std::size_t i = 0; i < values.size(); ++i)
        {
            largest[i] = std::max(largest[i], values[i]);
            smallest[i] = std::min(smallest[i], values[i]);
        }
        uneven = uneven
            || (row > top && rows[row].cells.size() != rows[top].cells.size());
        pairs += rows[row].cells.size() == 2 ? 1 : 0;
        rising = rising && std::is_sorted(values.begin(), values.end());
        steps += values.size() > 1 && values[1] == values[0] + 1 ? 1 : 0;
        std::sort(values.begin(), values.end());
        if (values[0] < 0
            || std::adjacent_find(values.begin(), values.end()) != values.end())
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
        && (smallest[1] <= largest[0] || (!wide && !sample.is_whole));
    // No code has four times as many checks as variables.
    if (has_large_lengths || count > 4 * degrees.size()
        || (sample.is_whole && !gapless))
        return odds::none;
    const bool regular = sample.is_whole
        && all_of(degrees,
            [&](const auto& one) {
                return one.second == degrees.begin()->second && one.second > 1;
            });
    if (top > 0 || (regular && count >= (rising ? edge_width + 1 : some_rows)))
        return odds::even;
    if (uneven)
        return even_if(wide || (rising && count >= many_rows)
            || (pairs >= 2 && count >= pairs + 2 && !options.unweighted));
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

} // namespace girth_tool
