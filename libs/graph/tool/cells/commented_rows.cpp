// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "cells/commented_rows.hpp"

#include "support/input_error.hpp"

namespace girth_tool
{

std::uint64_t commented_rows::read_labelled(const label_table& labels,
    const std::function< bool(std::string_view) >& read)
{
    const std::size_t before = m_comments.size();
    for (std::uint32_t index = 0; index < labels.size() && !m_comments.empty();
         ++index)
        for (auto [found, last]
             = m_comments.equal_range(std::string(labels[index]));
             found != last;)
            try
            {
                found = read(found->second.text) ? m_comments.erase(found)
                                                 : std::next(found);
            }
            catch (const input_error& error)
            {
                throw input_error(error.what(), found->second.line);
            }
    return before - m_comments.size();
}

} // namespace girth_tool
