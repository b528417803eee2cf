// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "cells/attribute_cell.hpp"

#include "cells/row_reader.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace girth_tool
{

namespace
{

// Removes a Python expression and the `stop` that follows it.
std::string_view take_expression(std::string_view& text, char stop)
{
    std::size_t size = 0;
    while (size < text.size() && text[size] != stop)
    {
        const char c = text[size];
        if (c == '(' || c == '[' || c == '{')
        {
            const std::size_t group = bracketed_size(text.substr(size));
            size = group == 0 ? text.size() : size + group;
            continue;
        }
        if (c == '\'' || c == '"')
            for (++size; size < text.size() && text[size] != c; ++size)
                size += text[size] == '\\' ? 1 : 0;
        ++size;
    }
    const std::string_view expression = text.substr(0, size);
    text.remove_prefix(std::min(text.size(), size + 1));
    return trim(expression);
}

// 'x', np.float64(x) and Decimal('x') all give x.
std::string_view unwrap(std::string_view value)
{
    for (const char* wrapper : { "np.float", "np.int", "np.uint", "Decimal(" })
        if (starts_with(value, wrapper) && value.back() == ')'
            && value.find('(') != npos)
        {
            value.remove_prefix(value.find('(') + 1);
            value.remove_suffix(1);
            break;
        }
    if (starts_with(value, "u'"))
        value.remove_prefix(1);
    const bool quoted = value.size() >= 2
        && (value[0] == '\'' || value[0] == '"') && value.back() == value[0];
    return quoted ? value.substr(1, value.size() - 2) : value;
}

} // namespace

bool parse_attributes(std::string_view cell, attribute_list& attributes)
{
    attributes.clear();
    if (!starts_with(cell, "{") || bracketed_size(cell) != cell.size())
        return false;
    for (cell = trim(cell.substr(1, cell.size() - 2)); !cell.empty();)
    {
        const std::string_view name = take_expression(cell, ':');
        const std::string_view value = take_expression(cell, ',');
        if (value.empty())
            return false;
        attributes.emplace_back(unwrap(name), unwrap(value));
    }
    return true;
}

} // namespace girth_tool
