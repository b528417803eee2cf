// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "cells/number_notation.hpp"

namespace girth_tool
{

namespace
{

// Removes the thousands mark at the front, if there is one.
bool take_group_mark(std::string_view& text, char decimal_mark)
{
    for (const char* mark : { decimal_mark == '.' ? "," : ".", " ", "'",
             "\xC2\xA0", "\xE2\x80\xAF", "\xE2\x80\x89" })
        if (take_prefix(text, mark))
            return true;
    return false;
}

// False unless the cell is a number with this decimal mark.
bool rewrite_number(
    std::string_view cell, char decimal_mark, std::string& plain)
{
    const auto take_digits = [&]
    { return take_front(cell, cell.find_first_not_of("0123456789")); };
    plain = take_front(cell, cell.find_first_of("+-") == 0 ? 1 : 0);
    const std::string_view leading = take_digits();
    plain += leading;
    const bool may_group
        = !leading.empty() && leading.size() <= 3 && leading[0] != '0';
    while (take_group_mark(cell, decimal_mark))
    {
        const std::string_view group = take_digits();
        if (!may_group || group.size() != 3 || contains_any(cell, "eEdD"))
            return false;
        plain += group;
    }
    if (take_prefix(cell, { &decimal_mark, 1 }))
        plain += '.';
    return is_number(plain += cell);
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
    if (contains_any(cell, ".,") && m_mark == 0
        && rewrite_number(cell, '.', m_plain))
        assume_mark(cell, input);
    const char mark = m_mark == 0 ? '.' : m_mark;
    if (rewrite_number(cell, mark, m_plain))
    {
        // Among decimal points, "1,234" may yet be a stray decimal comma.
        const char other = mark == '.' ? ',' : '.';
        if (!m_given && m_doubtful.empty() && !contains(cell, mark)
            && occurrences(cell, other) == 1)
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
    m_mark = contains(cell, '.') ? '.' : ',';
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
