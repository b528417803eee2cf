// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "fields/entities.hpp"

#include "support/text.hpp"

#include <charconv>
#include <iterator>

#include <boost/locale/utf.hpp>

namespace girth_tool
{

namespace
{

// Zero if the text between "&" and ";" names no character.
std::uint32_t entity_code(std::string_view name)
{
    constexpr std::pair< std::string_view, char > named[] = { { "quot", '"' },
        { "amp", '&' }, { "apos", '\'' }, { "lt", '<' }, { "gt", '>' } };
    for (const auto& [known, character] : named)
        if (name == known)
            return std::uint32_t(character);
    if (!starts_with(name, "#"))
        return 0;
    const bool hexadecimal = starts_with(name, "#x");
    name.remove_prefix(hexadecimal ? 2 : 1);
    std::uint32_t code = 0;
    const char* const end = name.data() + name.size();
    return std::from_chars(name.data(), end, code, hexadecimal ? 16 : 10).ptr
                == end
            && boost::locale::utf::is_valid_codepoint(code)
        ? code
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
