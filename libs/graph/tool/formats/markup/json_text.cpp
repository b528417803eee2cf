// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/markup/json_text.hpp"

namespace girth_tool
{

std::size_t json_text::line()
{
    m_line += std::size_t(std::count(eback() + m_counted, gptr(), '\n'));
    m_counted = std::size_t(gptr() - eback());
    return m_line;
}

json_text::int_type json_text::underflow()
{
    line();
    m_bytes_in_token += m_block.size();
    if (m_bytes_in_token > max_token_bytes)
        throw input_error("a value is longer than the limit of "
                + std::to_string(max_token_bytes >> 20) + " MiB",
            m_line);
    m_block.clear();
    m_counted = 0;
    for (bool more = true; more && m_block.empty();)
    {
        const std::string_view text = m_input.next_block(1 << 16);
        more = !text.empty();
        for (const char c : text)
            append(c);
    }
    if (m_block.empty())
        m_block.swap(m_word);
    setg(m_block.data(), m_block.data(), m_block.data() + m_block.size());
    return m_block.empty() ? traits_type::eof()
                           : traits_type::to_int_type(m_block[0]);
}

void json_text::append(char c)
{
    constexpr std::size_t longest_word = 10;
    if (!m_in_string && m_word.size() < longest_word
        && (c == '-' || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z')))
    {
        m_word += c;
        return;
    }
    if (!m_word.empty())
        m_block += is_one_of(m_word, { "NaN", "Infinity", "-Infinity" })
            ? '"' + m_word + '"'
            : m_word;
    m_word.clear();
    m_block += c;
    m_in_string = m_in_string != (c == '"' && !m_escaped);
    m_escaped = m_in_string && c == '\\' && !m_escaped;
}

} // namespace girth_tool
