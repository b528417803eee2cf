// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_ROW_READER_HPP
#define BOOST_GRAPH_TOOL_ROW_READER_HPP

#include "cells/entries.hpp"
#include "input/text_input.hpp"

namespace girth_tool
{

struct table_dialect
{
    char separator = ' '; // a space stands for any run of blanks
    std::string comment_marks = "#%";
};

// Its cells are trimmed, and the empty ones at the end are left out.
template < class Cell >
struct table_row : std::vector< Cell >
{
    std::string_view operator[](std::size_t column) const
    {
        return column < this->size() ? this->data()[column]
                                     : std::string_view();
    }

    std::size_t line = 0;
    std::size_t quoted_cells = 0; // at the front
    std::size_t written_width = 0; // with the empty cells at the end
};

// Splits a table into cells, past comments and empty rows. Quotes are as in
// RFC 4180; a Python tuple or dictionary is one cell. It holds the row
// that it read last.
class row_reader : public table_row< std::string_view >
{
public:
    row_reader(text_input& input, table_dialect dialect)
        : m_input(input)
        , m_dialect(std::move(dialect))
    {
    }

    bool next()
    {
        for (std::string_view line; m_input.next_line(line);)
            if (read(line))
                return true;
        return false;
    }

    void skip(std::size_t rows)
    {
        for (; rows > 0; --rows)
            next();
    }

    // For a line that the caller took from the input. False if it is no row.
    bool read(std::string_view line)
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

    // Splits a line that read() took for a comment. False if it cannot be a
    // row.
    bool read_comment(std::string_view line)
    try
    {
        return split(line) && drop_empty_cells();
    }
    catch (const input_error&)
    {
        return false;
    }

    table_row< std::string > copy() const
    {
        return { { begin(), end() }, m_input.line_number(), quoted_cells,
            written_width };
    }

private:
    bool is_comment(std::string_view line) const
    {
        if (line.empty() || starts_with(line, "```")
            || starts_with(line, "// "))
            return true;
        return contains("#%", line[0])
            && (line.size() == 1 || is_blank(line[1])
                || contains(m_dialect.comment_marks, line[0])
                || !any_of(line, [&](char c) { return separates(c); }));
    }

    bool drop_empty_cells()
    {
        written_width = size();
        while (!empty() && back().empty())
            pop_back();
        return !empty();
    }

    bool separates(char c) const
    {
        return c == m_dialect.separator
            || (c == '\t' && m_dialect.separator == ' ');
    }

    // The common row, of letters and numbers between single separators.
    bool split_plain(std::string_view line)
    {
        clear();
        quoted_cells = 0;
        const char* first = line.data();
        const char* const end = first + line.size();
        for (const char* next = first;; ++next)
        {
            while (next != end
                && ((*next >= '-' && *next <= '9') || is_lower(*next)
                    || (*next >= 'A' && *next <= '_')))
                ++next;
            if (next == first || size() == max_columns
                || (next != end && !separates(*next)))
                return false;
            emplace_back(first, std::size_t(next - first));
            if (next == end)
                return line[0] != '/';
            first = next + 1;
        }
    }

    // False if the line ends inside quotes.
    bool split(std::string_view line)
    {
        clear();
        m_unquoted.clear();
        m_unquoted.reserve(line.size()); // so that the cells in it never move
        const bool on_blanks = m_dialect.separator == ' ';
        while (true)
        {
            while (!line.empty() && is_blank(line[0])
                && (on_blanks || !separates(line[0])))
                line.remove_prefix(1);
            // A remark after the ends: "1 2 # bridge".
            if (on_blanks && (line.empty() || (line[0] == '#' && size() >= 2)))
                return true;
            if (size() == max_columns)
                throw past_limit(max_columns,
                    "columns; save the graph with one edge a line",
                    m_input.line_number());
            if (!starts_with(line, "\""))
                push_back(trim(take_front(line, cell_size(line))));
            else if (!take_quoted(line))
                return false;
            if (take_front(line, 1).empty()) // the separator
                return true;
        }
    }

    bool take_quoted(std::string_view& line)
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
        quoted_cells += quoted_cells == size() ? 1 : 0;
        push_back(trim(std::string_view(m_unquoted).substr(first)));
        while (!line.empty() && is_blank(line[0]) && !separates(line[0]))
            line.remove_prefix(1);
        if (!line.empty() && !separates(line[0]))
            m_input.fail("text follows a closing quote at " + quote(line)
                + "; write a quote inside quotes twice, or set --separator");
        return true;
    }

    std::size_t cell_size(std::string_view line) const
    {
        const std::string_view near = line.substr(0, longest_group);
        std::size_t group = 0; // bytes that nothing separates
        if (starts_with(line, "("))
            group = bracketed_size(near);
        else if (starts_with(line, "{") && size() == 2)
            group = bracketed_size(line);
        else if (starts_with(line, "'") && m_dialect.separator == ' ')
            if (const std::size_t close = near.find('\'', 1);
                close != npos && trim(line.substr(close + 1, 1)).empty())
                group = close;
        while (group < line.size() && !separates(line[group]))
            ++group;
        return group;
    }

    void split_across_lines(std::string_view line)
    {
        constexpr std::size_t longest = 1 << 24;
        constexpr std::size_t most_tries = 100; // each splits the whole row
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
        throw input_error("a quote is never closed; close it, or write it "
                          "twice inside quotes",
            first_line);
    }

    text_input& m_input;
    table_dialect m_dialect;
    std::string m_unquoted;
    std::string m_joined;
};

} // namespace girth_tool

#endif
