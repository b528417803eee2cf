// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_DECIMAL_HPP
#define BOOST_GRAPH_TOOL_DECIMAL_HPP

#include <cstdint>
#include <string>
#include <string_view>

namespace girth_tool
{

// A number as it was written: (high * 10^18 + low) * 10^exponent.
struct decimal
{
    static constexpr int low_digits = 18;

    std::uint64_t low = 0;
    std::uint64_t high = 0;
    int exponent = 0;
    bool rounded = false; // it had more than 36 significant digits

    bool is_zero() const { return low == 0 && high == 0; }
    std::string digits() const;

    // The least m for which the number is below 10^m; very low for zero.
    int magnitude() const
    {
        int count = high == 0 ? 0 : low_digits;
        for (auto rest = high == 0 ? low : high; rest != 0; rest /= 10)
            ++count;
        return is_zero() ? -9999 : count + exponent;
    }
};

bool operator<(const decimal& a, const decimal& b);

inline bool operator==(const decimal& a, const decimal& b)
{
    return !(a < b) && !(b < a);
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

// Reads 12, +1.5, .5, 2e-3, Fortran's 2D-3, inf and nan. `value` gets the
// size of a finite or negative number, with no trailing zeros in its digits.
number_kind parse_decimal(std::string_view text, decimal& value);

bool is_number(std::string_view text);

double to_double(const decimal& value);

// digits * 10^exponent, in the shortest plain notation.
std::string format_decimal(std::string digits, int exponent);
std::string format_decimal(const decimal& value);

} // namespace girth_tool

#endif
