// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "table/edges/edge_table.hpp"

namespace girth_tool
{

namespace
{

bool names_an_index(const std::string& name)
{
    const auto words = words_of(name);
    return words.empty()
        || is_among(words[0], "unnamed index idx edge link row")
        || (words.size() == 1 && is_among(words[0], "id no fid objectid"));
}

// A data frame gains one such column each time that it is saved and loaded.
bool is_index_column(
    const sample_rows& rows, const std::string& name, std::size_t column)
{
    if (names_a_length(name))
        return false;
    const bool renamed
        = is_one_of(name.substr(0, name.find_first_of("._")), { "X", "level" })
        || starts_with(name, "...");
    return name.empty()
        || ((names_an_index(name)
                || (renamed && column > 0 && rows.size() > 1
                    && to_unsigned(rows[0][column])
                        < to_unsigned(rows[1][column])))
            && pair_evidence(rows, { column, column }).distinct[0]
                == rows.size());
}

column_pair ends_by_position(
    const table_sample& table, const edge_fields& columns)
{
    const text_list& names = table.names;
    const auto is_chosen = [&](const std::string& wanted, std::size_t column)
    { return !wanted.empty() && find_field(columns, wanted) == column; };
    std::vector< std::size_t > free;
    for (std::size_t column = 0; column < columns.size(); ++column)
        if ((column >= names.size() || !names_a_length(names[column]))
            && (columns.size() == 2 || (column == 1 && names.empty())
                || !(is_chosen(table.options.weight, column)
                    || is_chosen(table.options.marks, column))))
            free.push_back(column);
    // An index may hold the ends, if it has two columns, or else the sources:
    // beside a "target", or with words that the next column has too.
    const auto holds_ends = [&]
    {
        return names[free[0]].empty()
            && (names[free[1]].empty()
                || has_end_names({ "source", names[free[1]] })
                || (!is_numeric_column(table, free[0])
                    && pair_evidence(table, { free[0], free[1] }).overlap > 0));
    };
    while (free.size() > 2 && free[1] < names.size() && !holds_ends()
        && !are_two_sides(names[free[0]], names[free[1]])
        && is_index_column(table, names[free[0]], free[0]))
        free.erase(free.begin());
    if (free.size() < 2)
        throw input_error("the header " + quote_all(names)
            + " has no two columns for an edge's ends; name them with "
              "--columns A,B");
    // Twins in front may be just "col0" and "col1". Far to the right they may
    // be two measures, unless their names say otherwise.
    for (std::size_t i = 1; i < free.size() && free[i] < names.size(); ++i)
    {
        const std::string& name = names[free[i - 1]];
        if (!are_twin_names(name, names[free[i]]))
            continue;
        if (i == 1)
            break;
        if (i == 2 || has_word(name, "node vertex bus junction station"))
            return { free[i - 1], free[i] };
    }
    return choose_ends(table, free);
}

// In Unix seconds or milliseconds.
bool is_time(std::string_view cell)
{
    constexpr std::uint64_t year_1990 = 631152000;
    constexpr std::uint64_t year_2033 = 2000000000;
    const auto value = to_unsigned(cell.substr(0, cell.find('.'))).value_or(0);
    const std::uint64_t seconds = value < year_2033 ? value : value / 1000;
    return seconds > year_1990 && seconds < year_2033;
}

void question_times(const table_sample& table, std::size_t column)
{
    const auto cells = column_of(table, column);
    if (!all_of(cells, is_time) || cells.empty()
        || occurrences(cells, cells[0]) == cells.size())
        return;
    const std::string number = std::to_string(column + 1);
    const std::string doubt = "column " + number
        + " looks like timestamps; count edges with --unweighted, or confirm "
          "that it holds lengths with --weight "
        + number;
    // Round numbers are what people type for long lengths.
    const auto is_round = [](auto cell) { return contains(cell, "00000"); };
    if (2 * count_where(cells, is_round) <= cells.size())
        throw input_error(doubt, table[0].line);
    table.notes.push_back(doubt);
}

// As in the rows of a NetworkX multigraph, whose key would pass for a length.
void refuse_late_attributes(const sample_rows& rows)
{
    for (const sample_row& row : rows)
        for (const std::string& cell : tail(row, 3))
            if (starts_with(cell, "{"))
                throw input_error(
                    "other columns stand between the ends and the attributes; "
                    "remove them, or give --weight N or --unweighted",
                    row.line);
}

// The attributes of a third column of dictionaries, if it has any.
std::optional< edge_fields > find_attributes(const sample_rows& rows)
{
    label_table names;
    edge_fields fields;
    attribute_list attributes;
    bool found = false;
    for (const sample_row& row : rows)
    {
        found = parse_attributes(row[2], attributes) || found;
        for (const auto& [name, value] : attributes)
        {
            const std::uint32_t index = names.insert(name);
            if (index == fields.size())
                fields.push_back({ std::string(name) });
            fields[index].numeric |= looks_numeric(value);
        }
    }
    return found ? std::optional(fields) : std::nullopt;
}

// Without names, the lengths follow the ends.
std::optional< std::size_t > length_by_position(
    const table_sample& table, const table_layout& layout)
{
    std::size_t next = std::max(layout.ends[0], layout.ends[1]) + 1;
    next += next == layout.mark ? 1 : 0;
    if (next >= layout.width)
    {
        for (std::size_t column = 0; column < layout.width; ++column)
            if (!layout.fields[column].is_end && column != layout.mark
                && is_numeric_column(table, column)
                && !is_numbering(column_of(table, column)))
                table.notes.push_back("not taken for lengths: column "
                    + std::to_string(column + 1) + "; --weight chooses it");
        return std::nullopt;
    }
    if (next + (layout.mark > next ? 2 : 1) < layout.width)
        table.notes.push_back("the " + count_of(layout.width, "column")
            + " have no names, so the one after the ends was taken for "
              "lengths; --weight N chooses another"
            + (is_measure(table[0][next]) ? ""
                                          : ", and --unweighted counts edges"));
    return next;
}

} // namespace

bool joins_two_sides(
    const sample_rows& rows, const table_layout& layout, std::string_view above)
{
    const column_pair ends = layout.ends;
    if (has_word(above, "nnz cols parity ldpc")
        || (!layout.has_attributes
            && are_two_sides(
                layout.fields[ends[0]].name, layout.fields[ends[1]].name)))
        return pair_evidence(rows, ends).overlap > 0;
    const auto is_loop
        = [&](auto& row) { return row[ends[0]] == row[ends[1]]; };
    if (!any_of(rows, is_loop))
        return false;
    // Each column has all numbers up to its largest. A matrix is at least a
    // third wider than it is tall, or has most of its diagonal and no symmetry.
    const pair_evidence pair(rows, ends);
    return pair.vertices == pair.more && pair.fewer >= edge_width
        && largest_in(rows, ends[0]) <= pair.distinct[0]
        && largest_in(rows, ends[1]) <= pair.distinct[1]
        && (4 * pair.fewer <= 3 * pair.more
            || (2 * pair.loops > pair.fewer
                && 2 * pair.reverses + pair.loops < rows.size()));
}

table_layout find_layout(const table_sample& table)
{
    const text_list& names = table.names;
    const read_options& options = table.options;
    table_layout layout;
    layout.has_names = !names.empty();
    layout.width = std::max< std::size_t >(
        2, layout.has_names ? names.size() : widest(table));
    edge_fields& columns = layout.fields;
    for (std::size_t column = 0; column < layout.width; ++column)
        columns.push_back({ column < names.size() ? names[column] : "",
            layout.has_names && is_numeric_column(table, column), column + 1 });

    if (!options.columns.empty())
    {
        for (const std::size_t end : { 0U, 1U })
            layout.ends[end]
                = require_field(columns, options.columns.at(end), "--columns");
        if (layout.ends[0] == layout.ends[1])
            throw input_error(
                "--columns names one column twice; an edge has two ends");
    }
    else if (const auto named = find_named_ends(names))
        layout.ends = named->columns;
    else
    {
        layout.ends = ends_by_position(table, columns);
        question_measures(table, layout.ends);
        const auto name_of = [](const edge_field& column) {
            return column.name.empty() ? column.describe() : quote(column.name);
        };
        if (names.size() > edge_width)
            table.notes.push_back("the ends were taken by position, from "
                + name_of(columns[layout.ends[0]]) + " and "
                + name_of(columns[layout.ends[1]])
                + "; --columns A,B chooses others");
    }
    layout.direction = find_field(columns, "directed");
    if (!layout.direction)
        layout.direction = find_field(columns, "is_directed");
    layout.direction_is_flag = layout.direction.has_value();
    const std::size_t between = layout.ends[0] + 1;
    if (layout.direction_is_flag)
        columns[*layout.direction].is_free = false;
    else if (layout.ends[1] == between + 1 && is_arrow_column(table, between))
        layout.direction = between;
    else
        layout.direction = find_field(columns, "type");

    for (const std::size_t end : layout.ends)
        columns[end].is_end = true;
    // Numbers in front of the ends may name the rows.
    for (std::size_t column = 0;
         column < std::min(layout.ends[0], layout.ends[1]); ++column)
        if (const std::string& name = columns[column].name;
            !names_a_length(name)
            && ((column == 0 && names_an_index(name))
                || is_index_column(table, name, column)
                || (table.size() > 3
                    && is_numbering(column_of(table, column)))))
            columns[column].is_free = false;
    const auto attributes
        = layout.width == 3 ? find_attributes(table) : std::nullopt;
    layout.has_attributes = attributes.has_value();
    if (attributes)
        layout.fields = *attributes;

    const bool guesses = options.weight.empty() && !options.unweighted;
    const auto [length, mark]
        = choose_fields(layout.fields, options, table.notes);
    layout.length = length;
    layout.mark = mark;
    if (guesses && !layout.has_names && !attributes)
    {
        refuse_late_attributes(table);
        layout.length = length_by_position(table, layout);
    }
    if (guesses && layout.length && !attributes
        && !names_a_length(columns[*layout.length].name))
        question_times(table, *layout.length);
    return layout;
}

} // namespace girth_tool
