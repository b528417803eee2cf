// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_TEXT_HPP
#define BOOST_GRAPH_TOOL_TEXT_HPP

#include <boost/algorithm/cxx11/all_of.hpp>
#include <boost/algorithm/cxx11/any_of.hpp>
#include <boost/config.hpp>
#include <boost/locale/utf.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <cstdio>
#include <cstring>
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

constexpr std::size_t safe_digits = 19; // which always fit in 64 bits

// Up to that many digits and nothing else.
BOOST_FORCEINLINE std::optional< std::uint64_t > to_unsigned(
    std::string_view text)
{
    if (text.empty() || text.size() > safe_digits)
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

inline bool is_one_of(
    std::string_view word, std::initializer_list< std::string_view > words)
{
    return any_of_equal(words, word);
}

// Whether it is one of the blank-separated `words`.
inline bool is_among(std::string_view word, std::string_view words)
{
    for (std::size_t at = 0;
         !word.empty() && (at = words.find(word, at)) != npos; ++at)
        if (auto rest = words.substr(at);
            (at == 0 || words[at - 1] == ' ') && take_word(rest) == word)
            return true;
    return false;
}

// All of the blank-separated words.
inline std::vector< std::string_view > split_words(std::string_view text)
{
    std::vector< std::string_view > words;
    for (text = trim(text); !text.empty();)
        words.push_back(take_word(text));
    return words;
}

// The line's words if all are whole numbers, else nothing.
inline std::vector< std::uint64_t > whole_numbers(std::string_view line)
{
    std::vector< std::uint64_t > numbers;
    for (const std::string_view word : split_words(line))
        if (const auto number = to_unsigned(word))
            numbers.push_back(*number);
        else
            return {};
    return numbers;
}

// Removes lines up to the first that is neither blank nor a comment.
inline std::string_view take_content(
    std::string_view& text, std::string_view comment_marks)
{
    while (!text.empty())
        if (const auto line = trim(take_line(text));
            !line.empty() && !contains(comment_marks, line[0]))
            return line;
    return {};
}

inline bool is_ascii(std::string_view text)
{
    // All input passes through here, so it goes a word at a time.
    std::uint64_t bits = 0;
    for (std::uint64_t word = 0; text.size() >= sizeof word;
         text.remove_prefix(sizeof word))
    {
        std::memcpy(&word, text.data(), sizeof word);
        bits |= word;
    }
    for (const char c : text)
        bits |= static_cast< unsigned char >(c);
    return (bits & 0x8080808080808080) == 0;
}

inline std::string to_lower(std::string_view text)
{
    std::string lower(text);
    for (char& c : lower)
        if (is_upper(c))
            c = static_cast< char >(c - 'A' + 'a');
    return lower;
}

// 1, true or yes, or their opposites, in any letter case.
inline std::optional< bool > to_flag(std::string_view text)
{
    const std::string word = to_lower(text.substr(0, 6));
    if (is_one_of(word, { "1", "1.0", "true", "t", "yes", "y" }))
        return true;
    if (is_one_of(word, { "0", "0.0", "false", "f", "no", "n" }))
        return false;
    return std::nullopt;
}

// C0 and C1 controls, line separators, overrides of the writing direction, and
// the two characters that XML forbids.
inline bool is_control(std::uint32_t c)
{
    return c < 0x20 || (c >= 0x7f && c < 0xa0) || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069) || c == 0xFFFE || c == 0xFFFF;
}

// Escapes whatever a terminal would obey rather than show.
inline std::string printable(std::string_view text)
{
    namespace utf = boost::locale::utf;
    std::string shown;
    for (auto next = text.begin(); next != text.end();)
    {
        const auto first = next;
        const auto c = utf::utf_traits< char >::decode(next, text.end());
        if (c == utf::illegal || c == utf::incomplete)
        {
            shown += "\xEF\xBF\xBD";
            next = first + 1;
        }
        else if (is_control(c))
        {
            char escape[12];
            std::snprintf(escape, sizeof escape, "\\u%04x", unsigned(c));
            shown += escape;
        }
        else
            shown.append(first, next);
    }
    return shown;
}

// The text, or as many whole characters as fit in `size` bytes and "...".
inline std::string shortened(std::string_view text, std::size_t size)
{
    if (text.size() <= size)
        return std::string(text);
    while (size > 0 && (text[size] & 0xC0) == 0x80)
        --size;
    return std::string(text.substr(0, size)) + "...";
}

// A piece of the input for a message: printable, short and in quotes.
inline std::string quote(std::string_view text)
{
    constexpr std::size_t longest = 60;
    return '"' + printable(shortened(text, longest)) + '"';
}

inline std::string quote_all(const text_list& texts)
{
    constexpr std::size_t most = 12;
    std::string list;
    for (std::size_t i = 0; i < std::min(texts.size(), most); ++i)
        list += (i == 0 ? "" : ", ") + quote(texts[i]);
    return texts.size() > most ? list + ", ..." : list;
}

// "1 edge", "2 edges".
inline std::string count_of(
    std::uint64_t count, std::string_view one, std::string_view many = {})
{
    std::string text = std::to_string(count) + ' ';
    if (count != 1 && !many.empty())
        return text.append(many);
    return text.append(one).append(count == 1 ? "" : "s");
}

} // namespace girth_tool

#endif
