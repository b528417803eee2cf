// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "input/text_input.hpp"

#include <cstring>

namespace girth_tool
{

namespace
{

constexpr std::size_t block_bytes = 1 << 16;
constexpr std::size_t head_bytes = 1 << 16;

// Enough to tell the encoding, or a binary file.
constexpr std::size_t first_bytes = 1024;

} // namespace

text_input::text_input(byte_source source, const std::string& encoding)
{
    const auto counted
        = [this, file = std::move(source)](char* bytes, std::size_t size)
    {
        const std::size_t count = file(bytes, size);
        m_packed += count;
        return count;
    };
    m_source = decompress(counted, m_bytes);
    m_source_ended = !fill(m_source, m_bytes, first_bytes);
    m_encoding = text_encoding(m_bytes, encoding);
}

text_input::text_input(std::string_view text)
    : m_text(text)
    , m_source_ended(true)
{
}

std::string_view text_input::peek(std::size_t size)
{
    while (unread().size() < size && read_more())
    {
    }
    return unread();
}

std::string_view text_input::head()
{
    // Long comments and long lines must not crowd out what follows them.
    constexpr std::size_t fewest_lines = 8;
    constexpr std::size_t most_bytes = 64 * head_bytes;
    std::size_t size = 0;
    std::size_t content_bytes = 0;
    for (std::size_t lines = 0; size < most_bytes
         && (lines < fewest_lines || content_bytes < head_bytes);)
    {
        const std::size_t end = find_line_end(size);
        if (end == npos)
            return unread();
        if (end > size && !contains("#%c", unread()[size]))
        {
            ++lines;
            content_bytes += end + 1 - size;
        }
        size = end + 1;
    }
    return unread().substr(0, size);
}

bool text_input::next_line(std::string_view& line)
{
    const std::size_t end = find_line_end(0);
    if (end == npos && unread().empty())
        return false;
    line = unread().substr(0, end);
    m_position += line.size() + (end == npos ? 0 : 1);
    ++m_line;
    return true;
}

bool text_input::next_content(
    std::string_view& line, std::string_view comment_marks)
{
    while (next_line(line))
    {
        line = trim(line);
        if (!line.empty() && !contains(comment_marks, line.front()))
            return true;
    }
    line = {};
    return false;
}

std::string_view text_input::next_block(std::size_t size)
{
    const std::string_view block = peek(1).substr(0, size);
    m_position += block.size();
    m_line += occurrences(block, '\n');
    return block;
}

void text_input::fail(const std::string& cause) const
{
    throw input_error(cause, m_line);
}

void text_input::reject(const std::string& cause) const
{
    fail(cause + "; correct it, or name the right format with --format");
}

std::size_t text_input::find_line_end(std::size_t from)
{
    for (std::size_t searched = from;;)
    {
        const std::size_t end = unread().find('\n', searched);
        if (end != npos)
            return end;
        searched = unread().size();
        if (searched - from > max_line_bytes)
            throw past_limit(max_line_bytes >> 20, "MiB in a line",
                from == 0 ? m_line + 1 : 0);
        if (!read_more())
            return npos;
    }
}

bool text_input::read_more()
{
    if (m_source_ended && m_bytes.empty())
        return false;
    if (!m_source_ended)
    {
        const std::size_t held = m_bytes.size();
        if (held > max_line_bytes)
            throw past_limit(max_line_bytes >> 20, "MiB in a line");
        // Growing with what is held keeps the search for a cut linear.
        m_bytes.resize(held + std::max(held, block_bytes));
        m_bytes.resize(held + m_source(&m_bytes[held], m_bytes.size() - held));
        m_source_ended = m_bytes.size() == held;
        m_total += m_bytes.size() - held;
        if (m_total > max_input_bytes)
            throw past_limit(max_input_bytes >> 30, "GiB; split it");
        check_progress();
    }
    m_text.erase(0, m_position);
    m_position = 0;

    const std::size_t first = m_text.size();
    const std::size_t whole = m_source_ended
        ? m_bytes.size()
        : m_encoding.whole_characters(m_bytes);
    m_encoding.decode(std::string_view(m_bytes).substr(0, whole), m_text);
    m_bytes.erase(0, whole);
    unify_line_ends(first);

    const std::size_t zero = m_text.find('\0', first);
    if (zero != npos)
        throw input_error("a NUL byte: this is a binary or damaged file; save "
                          "the graph as text",
            m_line + 1
                + std::size_t(
                    std::count(m_text.data(), m_text.data() + zero, '\n')));
    return true;
}

void text_input::check_progress()
{
    const std::uint64_t idle = m_total - m_total_at_progress;
    if (!m_progressed && idle <= max_idle_bytes)
        return;
    if (!m_progressed
        && idle > idle_expansion * (m_packed - m_packed_at_progress))
        throw input_error("the gzip data expands past the limit of "
            + std::to_string(max_idle_bytes >> 20)
            + " MiB without an edge; if it is a graph, unpack it first");
    m_progressed = false;
    m_total_at_progress = m_total;
    m_packed_at_progress = m_packed;
}

void text_input::unify_line_ends(std::size_t first)
{
    if (!m_after_return && m_text.find('\r', first) == npos)
        return;
    char* out = m_text.data() + first;
    for (auto rest = std::string_view(m_text).substr(first); !rest.empty();)
    {
        rest.remove_prefix(m_after_return && rest[0] == '\n' ? 1 : 0);
        const std::size_t size = std::min(rest.find('\r'), rest.size());
        std::memmove(out, rest.data(), size);
        out += size;
        m_after_return = size < rest.size();
        if (m_after_return)
            *out++ = '\n';
        rest.remove_prefix(size + (m_after_return ? 1 : 0));
    }
    m_text.resize(std::size_t(out - m_text.data()));
}

} // namespace girth_tool
