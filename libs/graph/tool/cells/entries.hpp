// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_ENTRIES_HPP
#define BOOST_GRAPH_TOOL_ENTRIES_HPP

#include "graph/decimal.hpp"
#include "support/text.hpp"

namespace girth_tool
{

// What a cell says.

// How far to look for the end of a label in brackets. Without a bound, a row of
// open brackets would take quadratic time.
constexpr std::size_t longest_group = 1024;

// The size of the group in brackets or quotes at the front, or zero if it never
// closes.
inline std::size_t bracketed_size(std::string_view text)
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
        else if (c == ')' || c == ']' || c == '}')
            --depth;
        if (depth == 0 && open_quote == 0)
            return i + 1;
    }
    return 0;
}

// 7 for "7", "7.0" and NumPy's "7.000000000000000000e+00"; likewise -1.
inline std::optional< std::int64_t > whole_value(std::string_view cell)
{
    if (const auto plain = cell.size() < 19 ? to_unsigned(cell) : std::nullopt)
        return std::int64_t(*plain);
    decimal value;
    const number_kind kind = parse_decimal(cell, value);
    if (kind > number_kind::negative || value.exponent < 0
        || value.magnitude() > decimal::low_digits
        || (kind == number_kind::negative && value.is_zero()))
        return std::nullopt;
    auto whole = std::int64_t(value.low);
    for (int i = 0; i < value.exponent; ++i)
        whole *= 10;
    return kind == number_kind::negative ? -whole : whole;
}

// Whether the cell is a number in any notation, or one with a unit.
inline bool looks_numeric(std::string_view cell)
{
    if (is_number(cell))
        return true;
    if (cell.empty() || cell[0] > '9')
        return false;
    std::string_view unit = cell;
    const std::string_view number = take_front(
        unit, cell.find_first_not_of("0123456789,.", cell[0] == '-' ? 1 : 0));
    const bool exponent = !unit.empty() && is_number("1" + std::string(unit));
    const bool grouped = starts_with(unit, " ") || !is_ascii(unit.substr(0, 1));
    return any_of(number, is_digit)
        && (exponent || grouped || unit.empty()
            || is_among(unit, "m km mi ft s ms min h %"));
}

// Whether it is a fraction or a negative number, and so hardly a label.
inline bool is_measure(std::string_view cell)
{
    return contains_any(cell, ".,-") && looks_numeric(cell)
        && whole_value(cell).value_or(-1) < 0;
}

inline bool is_dash(std::string_view cell)
{
    return is_one_of(
        cell, { "-", "\xE2\x80\x93", "\xE2\x80\x94", "\xE2\x88\x92" });
}

enum class entry_kind
{
    none, // blank, NaN or infinite
    zero,
    one,
    other,
    text
};

inline entry_kind matrix_entry(std::string_view cell)
{
    if (cell.size() == 1 && (cell[0] == '0' || cell[0] == '1'))
        return cell[0] == '0' ? entry_kind::zero : entry_kind::one;
    decimal value;
    const number_kind kind = parse_decimal(cell, value);
    if (kind == number_kind::finite)
        return value.is_zero()       ? entry_kind::zero
            : value == decimal { 1 } ? entry_kind::one
                                     : entry_kind::other;
    if (kind == number_kind::infinite || kind == number_kind::nan)
        return entry_kind::none;
    if (kind != number_kind::text)
        return entry_kind::other;
    const std::string word = to_lower(cell.substr(0, 6));
    if (is_one_of(word, { "", ".", "na", "\xE2\x88\x9E" }) || is_dash(word))
        return entry_kind::none;
    if (is_among(word, "true false yes no"))
        return to_flag(word) == true ? entry_kind::one : entry_kind::zero;
    // The column's notation decides what a comma means.
    if (!contains(cell, ',') || !is_digit(cell.back())
        || cell.find_first_not_of("-0123456789,.") != npos)
        return entry_kind::text;
    if (cell.find_first_not_of("0,") == npos)
        return entry_kind::zero;
    const bool is_one = cell.substr(0, cell.find_last_not_of('0') + 1) == "1,";
    return is_one && cell != "1,000" ? entry_kind::one : entry_kind::other;
}

// The shifts of a block: none for "-1", "-" or NaN, two for "3&5".
// False if the cell is no block.
inline bool parse_shifts(
    std::string_view cell, std::vector< std::int64_t >& shifts)
{
    shifts.clear();
    if (is_dash(cell) || is_one_of(cell, { "NaN", "nan" })
        || whole_value(cell) == -1)
        return true;
    while (true)
    {
        const std::size_t end = cell.find('&');
        shifts.push_back(whole_value(trim(cell.substr(0, end))).value_or(-1));
        if (shifts.back() < 0 || end == npos)
            return shifts.back() >= 0;
        cell.remove_prefix(end + 1);
    }
}

inline bool has_repeat(std::vector< std::int64_t > numbers)
{
    std::sort(numbers.begin(), numbers.end());
    return std::adjacent_find(numbers.begin(), numbers.end()) != numbers.end();
}

// Without the brackets of a printed list.
inline void add_neighbours(std::string_view cell, const char* marks,
    std::vector< std::string_view >& list)
{
    while (!cell.empty())
    {
        const std::size_t size = cell[0] == '(' ? cell.find(')') : 0;
        std::string_view label
            = take_front(cell, cell.find_first_of(marks, size), 1);
        label = label.substr(0, label.find_last_not_of(",] ") + 1);
        take_front(label, label.find_first_not_of("[ "));
        if (!label.empty())
            list.push_back(label);
    }
}

// A vertex and its neighbours, from cells such as "a:" "b," "c". With
// `nested`, the second cell holds them all. True if a colon or an arrow
// follows the vertex.
inline bool split_list(const std::vector< std::string_view >& cells,
    bool nested, std::vector< std::string_view >& list)
{
    list.assign(1, cells[0]);
    std::size_t colon = std::min(cells[0].find(": "), cells[0].find(" -> "));
    if (const std::size_t last = cells[0].rfind(':'); colon == npos
        && last != npos && last > 0
        && (last + 1 == cells[0].size()
            || (to_unsigned(cells[0].substr(0, last))
                && to_unsigned(cells[0].substr(last + 1)))))
        colon = last;
    const bool apart = cells.size() > 1 && is_one_of(cells[1], { ":", "->" });
    // "a: b,c", but "a: b,2 c,5" has weights.
    const char* const marks = cells.size() <= (apart ? 3 : 2) ? "," : "";
    if (colon != npos)
    {
        list[0] = trim(cells[0].substr(0, colon));
        add_neighbours(
            cells[0].substr(colon + (cells[0][colon] == ':' ? 1 : 4)), marks,
            list);
    }
    for (std::size_t i = apart ? 2 : 1; i < cells.size(); ++i)
        if (nested)
            add_neighbours(
                cells[i], !contains_any(cells[i], ",;|") ? " " : ",;|", list);
        else if (colon != npos || apart)
            add_neighbours(cells[i], marks, list);
        else if (!cells[i].empty())
            list.push_back(cells[i]);
    return colon != npos || apart;
}

// Removes a Python expression and the `stop` that follows it.
inline std::string_view take_expression(std::string_view& text, char stop)
{
    std::size_t size = 0;
    while (size < text.size() && text[size] != stop)
        if (!contains("([{'\"", text[size]))
            ++size;
        else if (const std::size_t group = bracketed_size(text.substr(size)))
            size += group;
        else
            size = text.size();
    return trim(take_front(text, size, 1));
}

// 'x', np.float64(x) and Decimal('x') all give x.
inline std::string_view unwrap(std::string_view value)
{
    for (const char* wrapper : { "np.float", "np.int", "np.uint", "Decimal(" })
        if (starts_with(value, wrapper) && value.back() == ')'
            && contains(value, '('))
        {
            take_line(value, '(');
            value.remove_suffix(1);
            break;
        }
    if (starts_with(value, "u'"))
        value.remove_prefix(1);
    const bool quoted = value.size() >= 2
        && (value[0] == '\'' || value[0] == '"') && value.back() == value[0];
    return quoted ? value.substr(1, value.size() - 2) : value;
}

using attribute_list
    = std::vector< std::pair< std::string_view, std::string_view > >;

// Splits NetworkX's "{'weight': 2, 'road': 'A1'}" into names and
// values. False if the cell is no such dictionary.
inline bool parse_attributes(std::string_view cell, attribute_list& attributes)
{
    attributes.clear();
    if (!starts_with(cell, "{") || bracketed_size(cell) != cell.size())
        return false;
    for (cell = trim(cell.substr(1, cell.size() - 2)); !cell.empty();)
    {
        const std::string_view name = take_expression(cell, ':');
        const std::string_view value = take_expression(cell, ',');
        if (value.empty())
            return false;
        attributes.emplace_back(unwrap(name), unwrap(value));
    }
    return true;
}

} // namespace girth_tool

#endif
