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
