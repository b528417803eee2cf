// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "table/reading.hpp"

#include "support/input_error.hpp"

#include <algorithm>

namespace girth_tool
{

std::size_t choose_reading(const std::vector< reading >& readings,
    std::size_t line, std::vector< std::string >& notes)
{
    const auto best = std::max_element(readings.begin(), readings.end(),
        [](const reading& a, const reading& b) { return a.chance < b.chance; });
    if (std::any_of(best + 1, readings.end(),
            [&](const reading& other) { return other.chance == best->chance; }))
    {
        std::string question
            = "this can be read in more than one way; say which it is:";
        for (const reading& one : readings)
            if (one.chance >= odds::even)
                question += "\n  " + one.meaning + ": " + one.advice;
        throw input_error(question, line);
    }
    if (!best->is_read)
        refuse_unread(best->meaning, best->advice, line);

    std::string rivals;
    for (const reading& other : readings)
        if (&other != &*best && other.chance > odds::none && other.is_read)
            rivals += "; for " + other.meaning + ", give " + other.advice;
    if (!rivals.empty())
        notes.push_back("read as " + best->meaning + rivals);
    return std::size_t(best - readings.begin());
}

void refuse_unread(
    const std::string& meaning, const std::string& advice, std::size_t line)
{
    throw input_error("this looks like " + meaning
            + ", which girth does not read; "
            + (advice.find("FILE") == std::string::npos ? "" : "try:\n  ")
            + advice,
        line);
}

} // namespace girth_tool
