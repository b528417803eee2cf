// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_TEXT_HPP
#define BOOST_GRAPH_TOOL_TEXT_HPP

#include <boost/algorithm/cxx11/all_of.hpp>
#include <boost/algorithm/cxx11/any_of.hpp>
#include <boost/config.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace girth_tool
{

using boost::algorithm::all_of;
using boost::algorithm::any_of;
using boost::algorithm::any_of_equal;

using text_list = std::vector< std::string >;

constexpr auto npos = std::string_view::npos;

// All but the first few items.
template < class Range >
auto tail(const Range& items, std::size_t first)
{
    return boost::make_iterator_range(
        items.begin() + std::ptrdiff_t(std::min(first, items.size())),
        items.end());
}

template < class Range, class Item >
std::size_t occurrences(const Range& items, const Item& item)
{
    return std::size_t(std::count(items.begin(), items.end(), item));
}

template < class Range, class Test >
std::size_t count_where(const Range& items, Test test)
{
    return std::size_t(std::count_if(items.begin(), items.end(), test));
}

inline bool is_blank(char c) { return c == ' ' || c == '\t'; }
inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_lower(char c) { return c >= 'a' && c <= 'z'; }
inline bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }

// Any byte of a character outside ASCII counts as one.
inline bool is_letter(char c)
{
    return is_lower(c) || is_upper(c) || (c & 0x80) != 0;
}

template < class Part >
bool contains(std::string_view text, const Part& part)
{
    return text.find(part) != npos;
}

inline bool contains_any(std::string_view text, std::string_view characters)
{
    return text.find_first_of(characters) != npos;
}

// With a literal it is a few instructions, but in a large unit the compiler
// would leave it a call.
BOOST_FORCEINLINE bool starts_with(
    std::string_view text, std::string_view prefix)
{
    return text.size() >= prefix.size()
        && std::char_traits< char >::compare(
               text.data(), prefix.data(), prefix.size())
        == 0;
}

inline bool ends_with(std::string_view text, std::string_view suffix)
{
    return text.size() >= suffix.size()
        && starts_with(text.substr(text.size() - suffix.size()), suffix);
}

inline std::string_view trim(std::string_view text)
{
    while (!text.empty() && is_blank(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && is_blank(text.back()))
        text.remove_suffix(1);
    return text;
}

// Removes and returns the first blank-separated word; empty at the end.
BOOST_FORCEINLINE std::string_view take_word(std::string_view& text)
{
    std::size_t first = 0;
    while (first < text.size() && is_blank(text[first]))
        ++first;
    std::size_t last = first;
    while (last < text.size() && !is_blank(text[last]))
        ++last;
    const std::string_view word(text.data() + first, last - first);
    text.remove_prefix(last);
    return word;
}

// Up to 19 digits and nothing else.
BOOST_FORCEINLINE std::optional< std::uint64_t > to_unsigned(
    std::string_view text)
{
    if (text.empty() || text.size() > 19)
        return std::nullopt;
    std::uint64_t value = 0;
    for (const char c : text)
    {
        if (!is_digit(c))
            return std::nullopt;
        value = value * 10 + static_cast< unsigned >(c - '0');
    }
    return value;
}

// Likewise, but any number that fits, and slower.
inline std::optional< std::uint64_t > parse_whole(
    std::string_view text, int base = 10)
{
    std::uint64_t value = 0;
    const char* const end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, value, base);
    return error == std::errc() && stop == end ? std::optional(value)
                                               : std::nullopt;
}

// The text before the first character that passes the test.
template < class Test >
std::string_view front_until(std::string_view text, Test test)
{
    const auto end = std::find_if(text.begin(), text.end(), test);
    return text.substr(0, std::size_t(end - text.begin()));
}

// Removes and returns up to `size` bytes. Up to `gap` more are dropped.
inline std::string_view take_front(
    std::string_view& text, std::size_t size, std::size_t gap = 0)
{
    const std::string_view front = text.substr(0, size);
    text.remove_prefix(std::min(text.size(), front.size() + gap));
    return front;
}

// Removes the prefix, if the text has it.
BOOST_FORCEINLINE bool take_prefix(
    std::string_view& text, std::string_view prefix)
{
    return starts_with(text, prefix)
        && !take_front(text, prefix.size()).empty();
}

// Removes and returns the first line, without its end.
inline std::string_view take_line(std::string_view& text, char end = '\n')
{
    return take_front(text, text.find(end), 1);
}

// All of the blank-separated words.
std::vector< std::string_view > split_words(std::string_view text);

// The line's words if all are whole numbers, else nothing.
std::vector< std::uint64_t > whole_numbers(std::string_view line);

// Removes lines up to the first that is neither blank nor a comment.
std::string_view take_content(
    std::string_view& text, std::string_view comment_marks);

inline bool is_one_of(
    std::string_view word, std::initializer_list< std::string_view > words)
{
    return any_of_equal(words, word);
}

// Whether it is one of the blank-separated `words`.
bool is_among(std::string_view word, std::string_view words);

bool is_ascii(std::string_view text);
std::string to_lower(std::string_view text);

// 1, true or yes, or their opposites, in any letter case.
std::optional< bool > to_flag(std::string_view text);

// Escapes whatever a terminal would obey rather than show.
std::string printable(std::string_view text);

// The text, or as many whole characters as fit in `size` bytes and "...".
std::string shortened(std::string_view text, std::size_t size);

// A piece of the input for a message: printable, short and in quotes.
std::string quote(std::string_view text);
std::string quote_all(const text_list& texts);

// "1 edge", "2 edges".
std::string count_of(
    std::uint64_t count, std::string_view one, std::string_view many = {});

} // namespace girth_tool

#endif
