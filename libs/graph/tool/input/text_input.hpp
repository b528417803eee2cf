// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_TEXT_INPUT_HPP
#define BOOST_GRAPH_TOOL_TEXT_INPUT_HPP

#include "support/input_error.hpp"
#include "support/text.hpp"

#include <cstring>
#include <functional>

namespace girth_tool
{

// Stores up to `size` bytes and returns how many; zero only at the end.
using byte_source = std::function< std::size_t(char* bytes, std::size_t size) >;

// The path "-" is standard input.
byte_source open_file(const std::string& path);

// The bytes must outlive the source.
byte_source open_memory(std::string_view bytes);

// Undoes gzip. If the bytes are not gzipped, the first are left in the string.
byte_source decompress(byte_source source, std::string& first_bytes);

// Appends to `bytes` until it holds `size` of them; false if the source ends.
bool fill(const byte_source& source, std::string& bytes, std::size_t size);

// Turns a file's bytes into UTF-8, a piece at a time.
class text_encoding
{
public:
    text_encoding() = default;

    // Takes the encoding from a byte-order mark, else `requested`, else the
    // first bytes. Removes the mark. Throws if they are not text.
    text_encoding(std::string& first_bytes, const std::string& requested);

    // How many of the bytes surely end with a whole character.
    std::size_t whole_characters(std::string_view bytes) const;

    void decode(std::string_view bytes, std::string& text);

    // Whether some bytes were not UTF-8, and were taken for Windows-1252.
    bool guessed() const { return m_guessed; }

private:
    std::string m_name; // empty for UTF-8
    bool m_guessed = false;
};

// Unicode's composed form, in which equal-looking accents are equal.
std::string compose_accents(const std::string& text);

// GML and Pajek write "&#233;" or "&eacute;" for what a string cannot hold.
std::string decode_entities(std::string_view text);

// The input as UTF-8 with "\n" line ends, however it was saved. A view that
// it returns lasts until the next call.
class text_input
{
public:
    explicit text_input(byte_source source, const std::string& encoding = {})
    {
        // Enough to tell the encoding, or a binary file.
        constexpr std::size_t first_bytes = 1024;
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

    // For a second look at text that peek() returned.
    explicit text_input(std::string_view text)
        : m_text(text)
        , m_source_ended(true)
    {
    }

    text_input(const text_input&) = delete;
    text_input& operator=(const text_input&) = delete;

    // The unread text: `size` bytes or more, unless the input ends sooner.
    std::string_view peek(std::size_t size)
    {
        while (unread().size() < size && read_more())
        {
        }
        return unread();
    }

    // The first unread lines, whole: enough to tell how the file is laid out.
    std::string_view head()
    {
        // Long comments and long lines must not crowd out what follows them.
        constexpr std::size_t fewest_lines = 8;
        constexpr std::size_t head_bytes = 1 << 16;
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

    bool next_line(std::string_view& line)
    {
        const std::size_t end = find_line_end(0);
        if (end == npos && unread().empty())
            return false;
        line = unread().substr(0, end);
        m_position += line.size() + (end == npos ? 0 : 1);
        ++m_line;
        return true;
    }

    // Skips blank lines and those that start with one of `comment_marks`.
    // At the end, `line` is left empty.
    bool next_content(std::string_view& line, std::string_view comment_marks)
    {
        while (next_line(line))
        {
            line = trim(line);
            if (!line.empty() && !any_of_equal(comment_marks, line[0]))
                return true;
        }
        line = {};
        return false;
    }

    // Up to `size` bytes for a parser that counts lines itself.
    std::string_view next_block(std::size_t size)
    {
        const std::string_view block = peek(1).substr(0, size);
        m_position += block.size();
        m_line += occurrences(block, '\n');
        return block;
    }

    std::size_t line_number() const { return m_line; }
    bool guessed_encoding() const { return m_encoding.guessed(); }

    // Readers call this for each edge or new vertex, so that a small file
    // which expands without end and yields nothing can be refused.
    void record_progress() const { m_progressed = true; }

    // Throws input_error for the line that was read last.
    [[noreturn]] void fail(const std::string& cause) const
    {
        throw input_error(cause, m_line);
    }

    // Likewise, for a line that may be right in another format.
    [[noreturn]] void reject(const std::string& cause) const
    {
        fail(cause + "; correct it, or name the right format with --format");
    }

private:
    std::string_view unread() const
    {
        return std::string_view(m_text).substr(m_position);
    }

    std::size_t find_line_end(std::size_t from)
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

    bool read_more()
    {
        if (m_source_ended && m_bytes.empty())
            return false;
        if (!m_source_ended)
        {
            const std::size_t held = m_bytes.size();
            if (held > max_line_bytes)
                throw past_limit(max_line_bytes >> 20, "MiB in a line");
            constexpr std::size_t block_bytes = 1 << 16;
            // Growing with what is held keeps the search for a cut linear.
            m_bytes.resize(held + std::max(held, block_bytes));
            m_bytes.resize(
                held + m_source(&m_bytes[held], m_bytes.size() - held));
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

        if (const std::size_t zero = m_text.find('\0', first); zero != npos)
            throw input_error("a NUL byte: this is a binary or damaged file; "
                              "save the graph as text",
                m_line + 1 + occurrences(unread().substr(0, zero), '\n'));
        return true;
    }

    void check_progress()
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

    void unify_line_ends(std::size_t first)
    {
        if (!m_after_return && m_text.find('\r', first) == npos)
            return;
        char* out = m_text.data() + first;
        for (auto rest = std::string_view(m_text).substr(first); !rest.empty();)
        {
            rest.remove_prefix(m_after_return && rest[0] == '\n' ? 1 : 0);
            const std::string_view line = take_front(rest, rest.find('\r'));
            std::memmove(out, line.data(), line.size());
            out += line.size();
            m_after_return = take_prefix(rest, "\r");
            if (m_after_return)
                *out++ = '\n';
        }
        m_text.resize(std::size_t(out - m_text.data()));
    }

    std::uint64_t m_packed = 0; // bytes taken from the file
    byte_source m_source;
    text_encoding m_encoding;
    std::string m_bytes; // not yet decoded
    std::string m_text;
    std::size_t m_position = 0;
    std::size_t m_line = 0;
    std::uint64_t m_total = 0;
    std::uint64_t m_total_at_progress = 0;
    std::uint64_t m_packed_at_progress = 0;
    mutable bool m_progressed = false;
    bool m_source_ended = false;
    bool m_after_return = false;
};

} // namespace girth_tool

#endif
