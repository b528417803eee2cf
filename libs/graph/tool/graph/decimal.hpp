// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_DECIMAL_HPP
#define BOOST_GRAPH_TOOL_DECIMAL_HPP

#include "support/input_error.hpp"
#include "support/text.hpp"

#include <cmath>
#include <cstdlib>
#include <utility>

namespace girth_tool
{

// A number as it was written: (high * 10^18 + low) * 10^exponent.
struct decimal
{
    static constexpr int low_digits = 18;
    static constexpr std::size_t most_digits = 2 * std::size_t(low_digits);

    std::uint64_t low = 0;
    std::uint64_t high = 0;
    int exponent = 0;
    bool rounded = false; // it had more than 36 significant digits

    bool is_zero() const { return low == 0 && high == 0; }

    std::string digits() const
    {
        std::string last = std::to_string(low);
        if (high == 0)
            return last;
        return std::to_string(high) + std::string(low_digits - last.size(), '0')
            + last;
    }

    // The least m for which the number is below 10^m; very low for zero.
    int magnitude() const
    {
        int count = high == 0 ? 0 : low_digits;
        for (auto rest = high == 0 ? low : high; rest != 0; rest /= 10)
            ++count;
        return is_zero() ? -9999 : count + exponent;
    }
};

inline bool operator<(const decimal& a, const decimal& b)
{
    if (a.exponent == b.exponent)
        return a.high != b.high ? a.high < b.high : a.low < b.low;
    if (a.magnitude() != b.magnitude())
        return a.magnitude() < b.magnitude();
    const std::string zeros(decimal::most_digits, '0');
    return (a.digits() + zeros)
               .compare(0, decimal::most_digits, b.digits() + zeros, 0,
                   decimal::most_digits)
        < 0;
}

inline bool operator==(const decimal& a, const decimal& b)
{
    return !(a < b) && !(b < a);
}

inline double to_double(const decimal& value)
{
    const std::string text
        = value.digits() + 'e' + std::to_string(value.exponent);
    return std::strtod(text.c_str(), nullptr);
}

// digits * 10^exponent, in the shortest plain notation.
inline std::string format_decimal(std::string digits, int exponent)
{
    // Between these places of the point, a number is written with no exponent.
    constexpr int plain_places[] = { -20, 40 };
    for (; !digits.empty() && digits.back() == '0'; digits.pop_back())
        ++exponent;
    if (digits.empty())
        return "0";
    const int point = int(digits.size()) + exponent;
    if (point < plain_places[0] || point > plain_places[1])
    {
        if (digits.size() > 1)
            digits.insert(1, ".");
        return digits + 'e' + std::to_string(point - 1);
    }
    if (exponent >= 0)
        return digits.append(std::size_t(exponent), '0');
    if (point > 0)
        return digits.insert(std::size_t(point), ".");
    return "0." + std::string(std::size_t(-point), '0') + digits;
}

inline std::string format_decimal(const decimal& value)
{
    return format_decimal(value.digits(), value.exponent);
}

// The two that have a size come first.
enum class number_kind
{
    finite, // and not negative
    negative, // with a size of zero, minus infinity
    infinite,
    nan,
    out_of_range, // of a double
    text
};

inline bool take_sign(std::string_view& text)
{
    constexpr std::string_view typographic_minus = "\xE2\x88\x92";
    return !take_prefix(text, "+")
        && (take_prefix(text, "-") || take_prefix(text, typographic_minus));
}

inline std::optional< std::int64_t > parse_exponent(std::string_view text)
{
    if (text.empty())
        return 0;
    if (!contains("eEdD", take_front(text, 1)))
        return std::nullopt;
    const bool negative = take_sign(text);
    const auto size = to_unsigned(text);
    if (!size)
        return std::nullopt;
    const auto capped = std::int64_t(std::min(*size, max_input_bytes));
    return negative ? -capped : capped;
}

inline number_kind parse_word(std::string_view text, bool negative)
{
    if (text.empty() || !contains("iInN", text[0]))
        return number_kind::text;
    const std::string word = to_lower(text.substr(0, sizeof "infinity"));
    if (word == "inf" || word == "infinity")
        return negative ? number_kind::negative : number_kind::infinite;
    return word == "nan" ? number_kind::nan : number_kind::text;
}

// Reads 12, +1.5, .5, 2e-3, Fortran's 2D-3, inf and nan. `value` gets the
// size of a finite or negative number, with no trailing zeros in its digits.
inline number_kind parse_decimal(std::string_view text, decimal& value)
{
    // As powers of ten: well inside the range of a double, and well outside it.
    constexpr std::int64_t safe_magnitude = 300;
    constexpr std::int64_t far_magnitude = 999;
    value = {};
    const bool negative = take_sign(text);

    char digits[decimal::most_digits];
    std::size_t count = 0;
    std::int64_t exponent = 0;
    bool after_point = false;
    std::size_t end = 0;
    for (; end < text.size(); ++end)
    {
        const char c = text[end];
        if (c == '.' && !std::exchange(after_point, true))
            continue;
        if (!is_digit(c))
            break;
        exponent -= after_point ? 1 : 0;
        if (count == decimal::most_digits)
        {
            ++exponent;
            value.rounded = value.rounded || c != '0';
        }
        else if (count > 0 || c != '0')
            digits[count++] = c;
    }
    if (end == (after_point ? 1U : 0U))
        return parse_word(text, negative);
    const auto written_exponent = parse_exponent(text.substr(end));
    if (!written_exponent)
        return number_kind::text;
    if (count == 0)
        return number_kind::finite;

    exponent += *written_exponent;
    for (; digits[count - 1] == '0'; --count)
        ++exponent;
    for (std::size_t i = 0; i < count; ++i)
    {
        std::uint64_t& part
            = count - i > decimal::low_digits ? value.high : value.low;
        part = part * 10 + unsigned(digits[i] - '0');
    }
    const std::int64_t magnitude = exponent + std::int64_t(count);
    value.exponent = int(
        std::clamp< std::int64_t >(exponent, -far_magnitude, far_magnitude));
    if (std::abs(magnitude) > safe_magnitude)
    {
        const double nearest = to_double(value);
        if (nearest == 0 || std::isinf(nearest))
            return number_kind::out_of_range;
    }
    return negative ? number_kind::negative : number_kind::finite;
}

inline bool is_number(std::string_view text)
{
    decimal unused;
    return to_unsigned(text)
        || parse_decimal(text, unused) != number_kind::text;
}

} // namespace girth_tool

#endif
