// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "cells/number_notation.hpp"

namespace girth_tool
{

namespace
{

// The size of the thousands mark at the front, or zero.
std::size_t group_mark_size(std::string_view text, char decimal_mark)
{
    for (const std::string_view mark : { decimal_mark == '.' ? "," : ".", " ",
             "'", "\xC2\xA0", "\xE2\x80\xAF", "\xE2\x80\x89" })
        if (starts_with(text, mark))
            return mark.size();
    return 0;
}

// False unless the cell is a number with this decimal mark.
bool rewrite_number(
    std::string_view cell, char decimal_mark, std::string& plain)
{
    const auto digits_at_front = [&]
    {
        return std::size_t(std::find_if_not(cell.begin(), cell.end(), is_digit)
            - cell.begin());
    };
    const auto copy = [&](std::size_t size)
    {
        plain += cell.substr(0, size);
        cell.remove_prefix(size);
    };
    plain.clear();
    copy(starts_with(cell, "-") || starts_with(cell, "+") ? 1 : 0);
    const std::size_t leading = digits_at_front();
    const bool may_group = leading >= 1 && leading <= 3 && cell[0] != '0';
    copy(leading);
    bool grouped = false;
    while (const std::size_t size = group_mark_size(cell, decimal_mark))
    {
        cell.remove_prefix(size);
        if (!may_group || digits_at_front() != 3)
            return false;
        copy(3);
        grouped = true;
    }
    if (grouped && cell.find_first_of("eEdD") != npos)
        return false;
    if (!cell.empty() && cell[0] == decimal_mark)
    {
        plain += '.';
        cell.remove_prefix(1);
    }
    plain += cell;
    return is_number(plain);
}

} // namespace

void number_notation::observe(std::string_view cell)
{
    if (m_mark != 0)
        return;
    const bool point = rewrite_number(cell, '.', m_plain);
    if (point != rewrite_number(cell, ',', m_plain))
        m_mark = point ? '.' : ',';
}

std::string_view number_notation::convert(
    std::string_view cell, const text_input& input)
{
    observe(cell);
    if (cell.find_first_of(".,") != npos && m_mark == 0
        && rewrite_number(cell, '.', m_plain))
        assume_mark(cell, input);
    const char mark = m_mark == 0 ? '.' : m_mark;
    if (rewrite_number(cell, mark, m_plain))
    {
        // Among decimal points, "1,234" may yet be a stray decimal comma.
        const char other = mark == '.' ? ',' : '.';
        if (!m_given && m_doubtful.empty() && cell.find(mark) == npos
            && std::count(cell.begin(), cell.end(), other) == 1)
            m_doubtful = quote(cell) + " was read as " + m_plain;
        return m_plain;
    }
    if (rewrite_number(cell, mark == '.' ? ',' : '.', m_plain))
        input.fail("the length " + quote(cell) + " does not fit the decimal "
            + (mark == '.' ? "point" : "comma")
            + " of this column; write all lengths one way, and name it with "
              "--decimal point or --decimal comma");
    return cell;
}

// Nothing so far tells a decimal mark from a thousands mark.
void number_notation::assume_mark(
    std::string_view cell, const text_input& input)
{
    m_mark = cell.find('.') != npos ? '.' : ',';
    if (m_mark == ',' && m_separator != ';')
        input.fail("the comma in " + quote(cell)
            + " could mark decimals or thousands; say which with --decimal "
              "comma or --decimal point");
    // Programs write the other separators; spreadsheets write these two.
    if ((m_separator == ';' || m_separator == '\t')
        && rewrite_number(cell, m_mark, m_plain))
        m_doubtful = quote(cell) + " was read as the decimal " + m_plain;
}

} // namespace girth_tool
