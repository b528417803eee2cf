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

    void observe(std::string_view cell);
    bool has_decimal_point() const { return m_mark == '.'; }

    // The cell with a decimal point and no grouping; as it is if no number.
    std::string_view to_plain(std::string_view cell, const text_input& input)
    {
        for (const char c : cell)
            if ((c < '0' || c > '9') && (c != '.' || m_mark != '.'))
                return convert(cell, input);
        return cell;
    }

    void add_notes(text_list& notes) const
    {
        if (!m_doubtful.empty())
            notes.push_back(
                m_doubtful + "; --decimal point or --decimal comma settles it");
    }

private:
    std::string_view convert(std::string_view cell, const text_input& input);
    void assume_mark(std::string_view cell, const text_input& input);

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
        if (!take_vertex(source) || !take(separator) || !take_vertex(target))
            return false;
        return (!has_length || (take(separator) && take_length(allow_point)))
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
        const char* const first = m_next;
        const char* next = first;
        std::uint64_t sum = value;
        for (; next != m_end && is_digit(*next); ++next)
            sum = sum * 10 + unsigned(*next - '0');
        value = sum;
        m_next = next;
        return next - first;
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
