// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "cells/row_reader.hpp"

namespace girth_tool
{

std::size_t bracketed_size(std::string_view text)
{
    std::size_t depth = 0;
    char open_quote = 0;
    for (std::size_t i = 0; i < text.size(); ++i)
    {
        const char c = text[i];
        if (open_quote != 0)
        {
            i += c == '\\' ? 1 : 0;
            open_quote = c == open_quote ? '\0' : open_quote;
        }
        else if (c == '\'' || c == '"')
            open_quote = c;
        else if (c == '(' || c == '[' || c == '{')
            ++depth;
        else if ((c == ')' || c == ']' || c == '}') && --depth == 0)
            return i + 1;
    }
    return 0;
}

bool row_reader::next()
{
    for (std::string_view line; m_input.next_line(line);)
        if (read(line))
            return true;
    return false;
}

bool row_reader::read(std::string_view line)
{
    if (!split_plain(line))
    {
        if (is_comment(trim(line)))
            return false;
        if (!split(line))
            split_across_lines(line);
    }
    return drop_empty_cells();
}

bool row_reader::read_comment(std::string_view line)
try
{
    return split(line) && drop_empty_cells();
}
catch (const input_error&)
{
    return false;
}

bool row_reader::drop_empty_cells()
{
    m_written_width = m_cells.size();
    while (!m_cells.empty() && m_cells.back().empty())
        m_cells.pop_back();
    return !m_cells.empty();
}

bool row_reader::is_comment(std::string_view line) const
{
    if (line.empty() || starts_with(line, "```") || starts_with(line, "// "))
        return true;
    return contains("#%", line[0])
        && (line.size() == 1 || is_blank(line[1])
            || contains(m_dialect.comment_marks, line[0])
            || !any_of(line, [&](char c) { return separates(c); }));
}

// The common row, of letters and numbers between single separators.
bool row_reader::split_plain(std::string_view line)
{
    m_cells.clear();
    m_quoted_cells = 0;
    const char* first = line.data();
    const char* const end = first + line.size();
    for (const char* next = first;; ++next)
    {
        while (next != end
            && ((*next >= '-' && *next <= '9') || (*next >= 'A' && *next <= '_')
                || (*next >= 'a' && *next <= 'z')))
            ++next;
        if (next == first || m_cells.size() == max_columns
            || (next != end && !separates(*next)))
            return false;
        m_cells.emplace_back(first, std::size_t(next - first));
        if (next == end)
            return line[0] != '/';
        first = next + 1;
    }
}

// False if the line ends inside quotes.
bool row_reader::split(std::string_view line)
{
    m_cells.clear();
    m_unquoted.clear();
    m_unquoted.reserve(line.size()); // so that the cells in it never move
    const bool on_blanks = m_dialect.separator == ' ';
    while (true)
    {
        while (!line.empty() && is_blank(line[0])
            && (on_blanks || !separates(line[0])))
            line.remove_prefix(1);
        // A remark after the ends: "1 2 # bridge".
        if (on_blanks
            && (line.empty() || (line[0] == '#' && m_cells.size() >= 2)))
            return true;
        if (m_cells.size() == max_columns)
            throw past_limit(max_columns,
                "columns; save the graph with one edge a line",
                m_input.line_number());
        if (!starts_with(line, "\""))
            m_cells.push_back(trim(take_front(line, cell_size(line))));
        else if (!take_quoted(line))
            return false;
        if (take_front(line, 1).empty()) // the separator
            return true;
    }
}

bool row_reader::take_quoted(std::string_view& line)
{
    const std::size_t first = m_unquoted.size();
    for (bool doubled = true; doubled;)
    {
        const std::size_t close = line.find('"', 1);
        if (close == npos)
            return false;
        doubled = close + 1 < line.size() && line[close + 1] == '"';
        m_unquoted += line.substr(1, doubled ? close : close - 1);
        line.remove_prefix(close + 1);
    }
    m_quoted_cells += m_quoted_cells == m_cells.size() ? 1 : 0;
    m_cells.push_back(trim(std::string_view(m_unquoted).substr(first)));
    while (!line.empty() && is_blank(line[0]) && !separates(line[0]))
        line.remove_prefix(1);
    if (!line.empty() && !separates(line[0]))
        m_input.fail("text follows a closing quote at " + quote(line)
            + "; write a quote inside quotes twice, or set --separator");
    return true;
}

std::size_t row_reader::cell_size(std::string_view line) const
{
    const std::string_view near = line.substr(0, longest_group);
    std::size_t size = 0;
    if (starts_with(line, "("))
        size = bracketed_size(near);
    else if (starts_with(line, "{") && m_cells.size() == 2)
        size = bracketed_size(line);
    else if (starts_with(line, "'") && m_dialect.separator == ' '
        && near.find('\'', 1) != npos)
    {
        const std::size_t close = near.find('\'', 1);
        const bool ends_word
            = close + 1 == line.size() || is_blank(line[close + 1]);
        size = ends_word ? close : 0;
    }
    while (size < line.size() && !separates(line[size]))
        ++size;
    return size;
}

void row_reader::split_across_lines(std::string_view line)
{
    constexpr std::size_t longest = 1 << 24;
    constexpr std::size_t most_tries = 100; // each splits the whole row again
    const std::size_t first_line = m_input.line_number();
    m_joined = line;
    for (std::size_t reopened = 0; reopened < most_tries
         && m_dialect.separator != ' ' && m_joined.size() < longest
         && m_input.next_line(line);)
    {
        m_joined.append("\n").append(line);
        if (occurrences(line, '"') % 2 == 0)
            continue;
        if (split(m_joined))
            return;
        ++reopened;
    }
    throw input_error(
        "a quote is never closed; close it, or write it twice inside quotes",
        first_line);
}

void commented_rows::keep(
    std::string_view first_cell, std::string_view text, std::size_t line)
{
    if (m_comments.size() < max_kept_comments)
        m_comments.emplace(first_cell,
            comment { std::string(text), line, m_graph.next_number() });
    else
        ++m_unkept;
}

std::uint64_t commented_rows::read_labelled(
    const std::function< bool(std::string_view) >& read)
{
    const label_table& labels = m_graph.names.texts();
    m_other_edges = m_graph.edges.size();
    for (std::uint32_t index = 0; index < labels.size() && !m_comments.empty();
         ++index)
        for (auto [found, last]
             = m_comments.equal_range(std::string(labels[index]));
             found != last;)
            try
            {
                comment& row = found->second;
                row.edges[0] = m_graph.edges.size();
                m_graph.set_next_number(row.number);
                const bool taken = read(row.text);
                row.edges[1] = m_graph.edges.size();
                row.numbers = m_graph.next_number() - row.number;
                if (taken)
                    m_taken.emplace(row.line, row);
                found = taken ? m_comments.erase(found) : std::next(found);
            }
            catch (const input_error& error)
            {
                throw input_error(error.what(), found->second.line);
            }
    return m_taken.size();
}

void commented_rows::restore_order(input_graph& graph) const
{
    if (m_taken.empty())
        return;
    input_graph old;
    old.edges.swap(graph.edges);
    old.kinds.swap(graph.kinds);
    old.marks.swap(graph.marks);
    old.jumps.swap(graph.jumps);
    std::swap(old.lengths, graph.lengths);
    std::uint64_t inserted = 0;
    const auto copy = [&](std::size_t edge)
    {
        graph.set_next_number(old.number_of(edge) + inserted);
        graph.edges.push_back(old.edges[edge]);
        graph.kinds.push_back(old.kinds[edge]);
        if (!old.lengths.empty())
        {
            decimal length = old.lengths[edge];
            length.rounded = old.lengths.rounded();
            graph.lengths.push_back(length, old.lengths.is_negative(edge));
        }
        if (!old.marks.empty())
            graph.marks.push_back(old.marks[edge]);
    };
    std::size_t next = 0;
    for (const auto& [line, row] : m_taken)
    {
        while (next < m_other_edges && old.number_of(next) < row.number)
            copy(next++);
        for (std::size_t edge = row.edges[0]; edge < row.edges[1]; ++edge)
            copy(edge);
        inserted += row.numbers;
    }
    while (next < m_other_edges)
        copy(next++);
}

} // namespace girth_tool
