// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_COMMENTED_ROWS_HPP
#define BOOST_GRAPH_TOOL_COMMENTED_ROWS_HPP

#include "graph/label_table.hpp"
#include "support/limits.hpp"

#include <functional>
#include <map>

namespace girth_tool
{

// Lines that start like comments but may be rows. They wait here until the
// labels of the other rows are known.
class commented_rows
{
public:
    struct comment
    {
        std::string text;
        std::size_t line;
    };

    void keep(
        std::string_view first_cell, std::string_view text, std::size_t line)
    {
        if (m_comments.size() < max_kept_comments)
            m_comments.emplace(first_cell, comment { std::string(text), line });
        else
            ++m_unkept;
    }

    // Offers `read` each line that starts with one of the labels, to which it
    // may add. Returns how many it took.
    std::uint64_t read_labelled(const label_table& labels,
        const std::function< bool(std::string_view) >& read);

    // By their first cells.
    const std::multimap< std::string, comment >& left() const
    {
        return m_comments;
    }

    // Those past the limit, which stay comments whatever they are.
    std::uint64_t unkept() const { return m_unkept; }

private:
    std::multimap< std::string, comment > m_comments;
    std::uint64_t m_unkept = 0;
};

} // namespace girth_tool

#endif
