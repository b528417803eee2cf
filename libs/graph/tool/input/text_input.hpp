// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_TEXT_INPUT_HPP
#define BOOST_GRAPH_TOOL_TEXT_INPUT_HPP

#include "input/byte_source.hpp"
#include "input/encoding.hpp"
#include "support/input_error.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace girth_tool
{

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
