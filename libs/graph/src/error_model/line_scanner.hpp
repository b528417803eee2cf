// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SRC_ERROR_MODEL_LINE_SCANNER_HPP
#define BOOST_GRAPH_SRC_ERROR_MODEL_LINE_SCANNER_HPP

#include "error_model/error_model.hpp"

#include <algorithm>

namespace girth_error_model
{

enum class real_kind
{
    zero,
    probability,
    other
};

// The tokens of one line.
struct line_scanner
{
    // Numbers stop growing here, past every limit and short of overflow.
    static constexpr std::uint64_t huge = std::uint64_t(1) << 60;

    const char* next = nullptr;
    const char* end = nullptr;
    std::size_t line = 0;

    void require(bool holds, const char* cause) const
    {
        if (!holds)
            throw bad_model(cause, line);
    }

    static constexpr auto is_digit
        = [](char c) { return c >= '0' && c <= '9'; };

    template < class Test >
    const char* skip(Test test)
    {
        const char* stop = next;
        while (stop != end && test(*stop))
            ++stop;
        return next = stop;
    }

    // A comment ends the line.
    char peek() const { return next == end ? '#' : *next; }
    bool at_end() const { return peek() == '#'; }

    // A letter may come in either case.
    bool take(char wanted)
    {
        const int case_bit = wanted >= 'a' && wanted <= 'z' ? 'a' - 'A' : 0;
        if ((peek() | case_bit) != wanted)
            return false;
        ++next;
        return true;
    }

    bool take(std::string_view word)
    {
        line_scanner ahead = *this;
        for (const char c : word)
            if (!ahead.take(c))
                return false;
        next = ahead.next;
        return true;
    }

    bool take_blanks()
    {
        const char* const start = next;
        return skip([](char c) { return c == ' ' || c == '\t'; }) != start;
    }

    bool at_target()
    {
        require(take_blanks() || at_end(), "a blank must precede each target");
        return !at_end();
    }

    std::uint64_t number()
    {
        require(is_digit(peek()), "a whole number is missing");
        std::uint64_t value = 0;
        const char* digit = next;
        for (; digit != end && is_digit(*digit); ++digit)
            value = std::min(huge, value * 10 + (*digit - '0'));
        next = digit;
        return value;
    }

    bool is_negative() { return !take('+') && take('-'); }

    // No more is asked of a real number, so none is converted.
    real_kind real()
    {
        constexpr std::int64_t least_order = -324; // of a double
        const bool negative = is_negative();
        const char* const start = next;
        const char* const point = skip(is_digit);
        take('.');
        const char* const stop = skip(is_digit);
        require(point != start || stop - point > 1, "an argument is no number");
        std::int64_t order = 0;
        if (take('e'))
            order = is_negative() ? -std::int64_t(number())
                                  : std::int64_t(number());

        const auto counts = [](char c) { return c != '0' && c != '.'; };
        const char* const lead = std::find_if(start, stop, counts);
        order += point - lead - (lead < point ? 1 : 0);
        if (lead == stop || order < least_order)
            return real_kind::zero;
        const bool is_one = order == 0 && *lead == '1'
            && std::none_of(lead + 1, stop, counts);
        return !negative && (order < 0 || is_one) ? real_kind::probability
                                                  : real_kind::other;
    }
};

} // namespace girth_error_model

#endif
