// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_TEXT_INPUT_HPP
#define BOOST_GRAPH_TOOL_TEXT_INPUT_HPP

#include "support/input_error.hpp"
#include "support/text.hpp"

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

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
    void decode_utf8(std::string_view bytes, std::string& text);

    std::string m_name; // empty for UTF-8
    bool m_guessed = false;
};

// Unicode's composed form, in which equal-looking accents are equal.
std::string compose_accents(const std::string& text);

// The input as UTF-8 with "\n" line ends, however it was saved. A view that
// it returns lasts until the next call.
class text_input
{
public:
    explicit text_input(byte_source source, const std::string& encoding = {});

    // For a second look at text that peek() returned.
    explicit text_input(std::string_view text);

    text_input(const text_input&) = delete;
    text_input& operator=(const text_input&) = delete;

    // The unread text: `size` bytes or more, unless the input ends sooner.
    std::string_view peek(std::size_t size);

    // The first unread lines, whole: enough to tell how the file is laid out.
    std::string_view head();

    bool next_line(std::string_view& line);

    // Skips blank lines and those that start with one of `comment_marks`.
    // At the end, `line` is left empty.
    bool next_content(std::string_view& line, std::string_view comment_marks);

    // Up to `size` bytes for a parser that counts lines itself.
    std::string_view next_block(std::size_t size);

    std::size_t line_number() const { return m_line; }
    bool guessed_encoding() const { return m_encoding.guessed(); }

    // Readers call this for each edge or new vertex, so that a small file
    // which expands without end and yields nothing can be refused.
    void record_progress() const { m_progressed = true; }

    // Throws input_error for the line that was read last.
    [[noreturn]] void fail(const std::string& cause) const;

    // Likewise, for a line that may be right in another format.
    [[noreturn]] void reject(const std::string& cause) const;

private:
    std::string_view unread() const
    {
        return std::string_view(m_text).substr(m_position);
    }
    std::size_t find_line_end(std::size_t from);
    bool read_more();
    void check_progress();
    void unify_line_ends(std::size_t first);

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
