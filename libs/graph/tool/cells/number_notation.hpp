// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_NUMBER_NOTATION_HPP
#define BOOST_GRAPH_TOOL_NUMBER_NOTATION_HPP

#include "input/text_input.hpp"

namespace girth_tool
{

// Whether a column writes 1,234.5 or 1.234,5. It is settled by the first
// number that can be read only one way.
class number_notation
{
public:
    // `decimal_mark` is zero unless the user gave it.
    number_notation(char decimal_mark, char separator)
        : m_mark(decimal_mark)
        , m_given(decimal_mark != 0)
        , m_separator(separator)
    {
    }

    void observe(std::string_view cell);
    bool has_decimal_point() const { return m_mark == '.'; }

    // The cell with a decimal point and no grouping; as it is if no number.
    std::string_view to_plain(std::string_view cell, const text_input& input)
    {
        for (const char c : cell)
            if ((c < '0' || c > '9') && (c != '.' || m_mark != '.'))
                return convert(cell, input);
        return cell;
    }

    void add_notes(std::vector< std::string >& notes) const;

private:
    std::string_view convert(std::string_view cell, const text_input& input);
    void assume_mark(std::string_view cell, const text_input& input);

    char m_mark;
    bool m_given;
    char m_separator;
    std::string m_plain;
    std::string m_doubtful; // the first number that could be read both ways
};

} // namespace girth_tool

#endif
