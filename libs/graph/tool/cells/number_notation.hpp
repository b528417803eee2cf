// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_NUMBER_NOTATION_HPP
#define BOOST_GRAPH_TOOL_NUMBER_NOTATION_HPP

#include "graph/decimal.hpp"
#include "input/text_input.hpp"

namespace girth_tool
{

// Whether a column writes 1,234.5 or 1.234,5. It is settled by the first
// number that can be read only one way.
class number_notation
{
public:
    // `decimal_mark` is zero unless the user gave it.
    number_notation(char decimal_mark, char separator)
        : m_mark(decimal_mark)
        , m_given(decimal_mark != 0)
        , m_separator(separator)
    {
    }

    void observe(std::string_view cell)
    {
        if (m_mark != 0)
            return;
        const bool point = rewrite(cell, '.');
        if (point != rewrite(cell, ','))
            m_mark = point ? '.' : ',';
    }

    bool has_decimal_point() const { return m_mark == '.'; }

    // The cell with a decimal point and no grouping; as it is if no number.
    std::string_view to_plain(std::string_view cell, const text_input& input)
    {
        const auto is_plain = [&](char c)
        { return is_digit(c) || (c == '.' && m_mark == '.'); };
        return all_of(cell, is_plain) ? cell : convert(cell, input);
    }

    void add_notes(text_list& notes) const
    {
        if (!m_doubtful.empty())
            notes.push_back(
                m_doubtful + "; --decimal point or --decimal comma settles it");
    }

private:
    // Removes the thousands mark at the front, if there is one.
    static bool take_group_mark(std::string_view& text, char decimal_mark)
    {
        for (const char* mark : { decimal_mark == '.' ? "," : ".", " ", "'",
                 "\xC2\xA0", "\xE2\x80\xAF", "\xE2\x80\x89" })
            if (take_prefix(text, mark))
                return true;
        return false;
    }

    // Into m_plain. False unless the cell is a number with this decimal mark.
    bool rewrite(std::string_view cell, char decimal_mark)
    {
        const auto take_digits = [&]
        { return take_front(cell, cell.find_first_not_of("0123456789")); };
        m_plain = take_front(cell, cell.find_first_of("+-") == 0 ? 1 : 0);
        const std::string_view leading = take_digits();
        m_plain += leading;
        const bool may_group
            = !leading.empty() && leading.size() <= 3 && leading[0] != '0';
        while (take_group_mark(cell, decimal_mark))
        {
            const std::string_view group = take_digits();
            if (!may_group || group.size() != 3 || contains_any(cell, "eEdD"))
                return false;
            m_plain += group;
        }
        if (take_prefix(cell, { &decimal_mark, 1 }))
            m_plain += '.';
        return is_number(m_plain += cell);
    }

    std::string_view convert(std::string_view cell, const text_input& input)
    {
        observe(cell);
        if (contains_any(cell, ".,") && m_mark == 0 && rewrite(cell, '.'))
            assume_mark(cell, input);
        const char mark = m_mark == 0 ? '.' : m_mark;
        const char other = mark == '.' ? ',' : '.';
        if (rewrite(cell, mark))
        {
            // Among decimal points, "1,234" may yet be a stray decimal comma.
            if (!m_given && m_doubtful.empty() && !contains(cell, mark)
                && occurrences(cell, other) == 1)
                m_doubtful = quote(cell) + " was read as " + m_plain;
            return m_plain;
        }
        if (rewrite(cell, other))
            input.fail("the length " + quote(cell)
                + " does not fit the decimal "
                + (mark == '.' ? "point" : "comma")
                + " of this column; write all lengths one way, and name it "
                  "with --decimal point or --decimal comma");
        return cell;
    }

    // Nothing so far tells a decimal mark from a thousands mark.
    void assume_mark(std::string_view cell, const text_input& input)
    {
        m_mark = contains(cell, '.') ? '.' : ',';
        if (m_mark == ',' && m_separator != ';')
            input.fail("the comma in " + quote(cell)
                + " could mark decimals or thousands; say which with --decimal "
                  "comma or --decimal point");
        // Programs write the other separators; spreadsheets write these two.
        if ((m_separator == ';' || m_separator == '\t')
            && rewrite(cell, m_mark))
            m_doubtful = quote(cell) + " was read as the decimal " + m_plain;
    }

    char m_mark;
    bool m_given;
    char m_separator;
    std::string m_plain;
    std::string m_doubtful; // the first number that could be read both ways
};

// Reads "12 345" or "12 345 6.5" in one pass. Large files are made of such
// rows; any other row is left to the general reader, which agrees with this.
class numeric_row
{
public:
    bool read(std::string_view line, char separator, bool has_length,
        bool allow_point)
    {
        m_next = line.data();
        m_end = m_next + line.size();
        return take_vertex(source) && take(separator) && take_vertex(target)
            && (!has_length || (take(separator) && take_length(allow_point)))
            && m_next == m_end;
    }

    std::uint64_t source = 0;
    std::uint64_t target = 0;
    decimal length;

private:
    bool take(char c)
    {
        const bool found = m_next != m_end && *m_next == c;
        m_next += found ? 1 : 0;
        return found;
    }

    // Appends digits to `value`, which wraps round past 64 bits.
    std::ptrdiff_t take_digits(std::uint64_t& value)
    {
        const char* next = m_next;
        std::uint64_t sum = value;
        for (; next != m_end && is_digit(*next); ++next)
            sum = sum * 10 + unsigned(*next - '0');
        value = sum;
        return next - std::exchange(m_next, next);
    }

    bool take_vertex(std::uint64_t& vertex)
    {
        constexpr std::string_view largest = "18446744073709551615";
        const char* const first = m_next;
        vertex = 0;
        const std::string_view digits(first, std::size_t(take_digits(vertex)));
        return !digits.empty() && (digits.size() == 1 || digits[0] != '0')
            && (digits.size() < largest.size()
                || (digits.size() == largest.size() && digits <= largest));
    }

    bool take_length(bool allow_point)
    {
        length = {};
        const std::ptrdiff_t whole = take_digits(length.low);
        const std::ptrdiff_t places
            = allow_point && take('.') ? take_digits(length.low) : 0;
        if (whole == 0 || whole + places > decimal::low_digits)
            return false;
        for (length.exponent = -int(places);
             length.exponent < 0 && length.low % 10 == 0; ++length.exponent)
            length.low /= 10;
        return true;
    }

    const char* m_next = nullptr;
    const char* m_end = nullptr;
};

} // namespace girth_tool

#endif
