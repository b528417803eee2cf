// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_WORDS_HPP
#define BOOST_GRAPH_TOOL_WORDS_HPP

#include "graph/graph_builder.hpp"

namespace girth_tool
{

// For the formats whose lines are words in fixed places.
class word_reader : public graph_builder
{
public:
    using graph_builder::graph_builder;

protected:
    bool next_line(std::string_view comment_marks)
    {
        return m_input.next_content(m_line, comment_marks);
    }

    std::string_view next_word() { return take_word(m_line); }

    // `what` completes "expected ...".
    std::uint64_t read_count(const char* what)
    {
        return read_count(next_word(), what);
    }

    std::uint64_t read_count(std::string_view word, const char* what) const
    {
        const auto count = to_unsigned(word);
        if (!count)
            m_input.reject(std::string("expected ") + what + ", found "
                + (word.empty() ? "nothing" : quote(word)));
        return *count;
    }

    // A number from 1 to `count`.
    std::uint32_t read_index(std::string_view word, std::uint64_t count,
        const char* what = "vertex") const
    {
        const std::uint64_t index = to_unsigned(word).value_or(0);
        if (word.empty())
            m_input.fail(std::string("a ") + what
                + " is missing; the file may be truncated");
        if (index == 0 || index > count)
            m_input.fail(std::string(what) + ' ' + quote(word)
                + " is out of range: the header allows 1 to "
                + std::to_string(count)
                + "; correct the line or the header, or name the right format "
                  "with --format");
        return std::uint32_t(index);
    }

    void expect_line_end() const
    {
        if (!trim(m_line).empty())
            m_input.fail("unexpected " + quote(trim(m_line))
                + " at the end of the line; remove it, or name the right "
                  "format with --format");
    }

    std::string_view m_line; // what is left of it
};

} // namespace girth_tool

#endif
