// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/text.hpp"

#include <boost/locale/utf.hpp>

#include <cstdio>
#include <cstring>

namespace girth_tool
{

namespace
{

// C0 and C1 controls, line separators, overrides of the writing direction, and
// the two characters that XML forbids.
bool is_control(boost::locale::utf::code_point c)
{
    return c < 0x20 || (c >= 0x7f && c < 0xa0) || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069) || c == 0xFFFE || c == 0xFFFF;
}

} // namespace

std::vector< std::string_view > split_words(std::string_view text)
{
    std::vector< std::string_view > words;
    for (text = trim(text); !text.empty();)
        words.push_back(take_word(text));
    return words;
}

std::vector< std::uint64_t > whole_numbers(std::string_view line)
{
    std::vector< std::uint64_t > numbers;
    for (const std::string_view word : split_words(line))
        if (const auto number = to_unsigned(word))
            numbers.push_back(*number);
        else
            return {};
    return numbers;
}

std::string_view take_content(
    std::string_view& text, std::string_view comment_marks)
{
    while (!text.empty())
        if (const auto line = trim(take_line(text));
            !line.empty() && !contains(comment_marks, line[0]))
            return line;
    return {};
}

bool is_among(std::string_view word, std::string_view words)
{
    for (std::size_t at = 0;
         !word.empty() && (at = words.find(word, at)) != npos; ++at)
        if (auto rest = words.substr(at);
            (at == 0 || words[at - 1] == ' ') && take_word(rest) == word)
            return true;
    return false;
}

bool is_ascii(std::string_view text)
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

std::string to_lower(std::string_view text)
{
    std::string lower(text);
    for (char& c : lower)
        if (is_upper(c))
            c = static_cast< char >(c - 'A' + 'a');
    return lower;
}

std::optional< bool > to_flag(std::string_view text)
{
    const std::string word = to_lower(text.substr(0, 6));
    if (is_one_of(word, { "1", "1.0", "true", "t", "yes", "y" }))
        return true;
    if (is_one_of(word, { "0", "0.0", "false", "f", "no", "n" }))
        return false;
    return std::nullopt;
}

std::string printable(std::string_view text)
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

std::string shortened(std::string_view text, std::size_t size)
{
    if (text.size() <= size)
        return std::string(text);
    while (size > 0 && (text[size] & 0xC0) == 0x80)
        --size;
    return std::string(text.substr(0, size)) + "...";
}

std::string quote(std::string_view text)
{
    constexpr std::size_t longest = 60;
    return '"' + printable(shortened(text, longest)) + '"';
}

std::string quote_all(const text_list& texts)
{
    constexpr std::size_t most = 12;
    std::string list;
    for (std::size_t i = 0; i < std::min(texts.size(), most); ++i)
        list += (i == 0 ? "" : ", ") + quote(texts[i]);
    return texts.size() > most ? list + ", ..." : list;
}

std::string count_of(
    std::uint64_t count, std::string_view one, std::string_view many)
{
    std::string text = std::to_string(count) + ' ';
    if (count != 1 && !many.empty())
        return text.append(many);
    return text.append(one).append(count == 1 ? "" : "s");
}

} // namespace girth_tool
