// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "fields/words.hpp"

#include <boost/locale/utf.hpp>

#include <charconv>
#include <iterator>

namespace girth_tool
{

namespace
{

// GML takes the names of HTML. Each run has consecutive codes from its first.
constexpr std::pair< std::uint32_t, std::string_view > named_entities[] = {
    { '"', "quot" }, { '&', "amp apos" }, { '<', "lt equals gt" },
    { 0xA0,
        "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not "
        "shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 "
        "ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde "
        "Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc "
        "Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave "
        "Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml "
        "aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml "
        "eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave "
        "uacute ucirc uuml yacute thorn yuml" },
    { 0x152, "OElig oelig" }, { 0x160, "Scaron scaron" }, { 0x178, "Yuml" },
    { 0x2013, "ndash mdash" }, { 0x2018, "lsquo rsquo sbquo" },
    { 0x201C, "ldquo rdquo bdquo" }, { 0x20AC, "euro" }
};

// Zero if the text between "&" and ";" names no character.
std::uint32_t entity_code(std::string_view name)
{
    for (auto [code, names] : named_entities)
        for (; !names.empty(); ++code)
            if (take_word(names) == name)
                return code;
    if (!take_prefix(name, "#"))
        return 0;
    const int base = take_prefix(name, "x") ? 16 : 10;
    std::uint32_t code = 0;
    const char* const end = name.data() + name.size();
    const char* const stop = std::from_chars(name.data(), end, code, base).ptr;
    return stop == end && boost::locale::utf::is_valid_codepoint(code) ? code
                                                                       : 0;
}

} // namespace

std::uint64_t read_count(
    const text_input& input, std::string_view word, const char* what)
{
    const auto count = to_unsigned(word);
    if (!count)
        input.reject(std::string("expected ") + what + ", found "
            + (word.empty() ? "nothing" : quote(word)));
    return *count;
}

std::uint32_t read_index(const text_input& input, std::string_view word,
    std::uint64_t count, const char* what)
{
    const auto index = to_unsigned(word);
    if (word.empty())
        input.fail(std::string("a ") + what
            + " is missing; the file may be truncated");
    if (!index || *index == 0 || *index > count)
        input.fail(std::string(what) + ' ' + quote(word)
            + " is out of range: the header allows 1 to "
            + std::to_string(count)
            + "; correct the line or the header, or name the right format with "
              "--format");
    return std::uint32_t(*index);
}

void expect_line_end(const text_input& input, std::string_view rest)
{
    if (!trim(rest).empty())
        input.fail("unexpected " + quote(trim(rest))
            + " at the end of the line; remove it, or name the right format "
              "with --format");
}

void check_count(const text_input& input, std::uint64_t declared,
    std::uint64_t found, const char* things)
{
    if (found != declared)
        input.fail("the header declares " + std::to_string(declared) + ' '
            + things + " but the file has " + std::to_string(found)
            + (found < declared ? "; it may be truncated: get it again, or "
                                  "correct the header"
                                : "; correct the header"));
}

void check_weight_option(
    const text_input& input, const read_options& options, unsigned column)
{
    if (options.weight.empty())
        return;
    if (column == 0)
        input.fail("this file has no lengths for --weight to choose; leave the "
                   "option out");
    if (to_unsigned(options.weight) != column
        && !is_among(to_lower(options.weight), "weight length value"))
        input.fail("there is no " + quote(options.weight)
            + " here: the one value of each edge is --weight value");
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

std::string decode_entities(std::string_view text)
{
    constexpr std::size_t longest = 12;
    std::string decoded;
    while (!text.empty())
    {
        const std::size_t end
            = text[0] == '&' ? text.substr(0, longest).find(';') : npos;
        const std::uint32_t code
            = end == npos ? 0 : entity_code(text.substr(1, end - 1));
        if (code == 0)
            decoded += text[0];
        else
            boost::locale::utf::utf_traits< char >::encode(
                code, std::back_inserter(decoded));
        text.remove_prefix(code == 0 ? 1 : end + 1);
    }
    return decoded;
}

} // namespace girth_tool
