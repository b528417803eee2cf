// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "fields/words.hpp"

#include "support/text.hpp"

namespace girth_tool
{

std::uint64_t read_count(
    const text_input& input, std::string_view word, const char* what)
{
    const auto count = to_unsigned(word);
    if (!count)
        input.fail(std::string("expected ") + what + ", found "
            + (word.empty() ? "nothing" : quote(word))
            + "; correct it, or name the right format with --format");
    return *count;
}

std::uint32_t read_index(const text_input& input, std::string_view word,
    std::uint64_t count, const char* what)
{
    const auto index = to_unsigned(word);
    if (word.empty())
        input.fail(std::string("a ") + what
            + " is missing; the file may be truncated");
    if (!index || *index == 0 || *index > count)
        input.fail(std::string(what) + ' ' + quote(word)
            + " is out of range: the header allows 1 to "
            + std::to_string(count)
            + "; correct the line or the header, or name the right format with "
              "--format");
    return std::uint32_t(*index);
}

void expect_line_end(const text_input& input, std::string_view rest)
{
    if (!trim(rest).empty())
        input.fail("unexpected " + quote(trim(rest))
            + " at the end of the line; remove it, or name the right format "
              "with --format");
}

void check_count(const text_input& input, std::uint64_t declared,
    std::uint64_t found, const char* things)
{
    if (found != declared)
        input.fail("the header declares " + std::to_string(declared) + ' '
            + things + " but the file has " + std::to_string(found)
            + (found < declared ? "; it may be truncated: get it again, or "
                                  "correct the header"
                                : "; correct the header"));
}

void check_weight_option(
    const text_input& input, const read_options& options, unsigned column)
{
    if (options.weight.empty())
        return;
    if (column == 0)
        input.fail("this file has no lengths for --weight to choose; leave the "
                   "option out");
    if (to_unsigned(options.weight) != column
        && !is_one_of(
            to_lower(options.weight), { "weight", "length", "value" }))
        input.fail("there is no " + quote(options.weight)
            + " here: the one value of each edge is --weight value");
}

std::vector< std::uint64_t > whole_numbers(std::string_view line)
{
    std::vector< std::uint64_t > numbers;
    for (auto word = take_word(line); !word.empty(); word = take_word(line))
    {
        const auto number = to_unsigned(word);
        if (!number)
            return {};
        numbers.push_back(*number);
    }
    return numbers;
}

std::string_view take_content(
    std::string_view& text, std::string_view comment_marks)
{
    while (!text.empty())
    {
        const std::string_view line = trim(take_line(text));
        if (!line.empty() && comment_marks.find(line[0]) == npos)
            return line;
    }
    return {};
}

std::string lowered_start(std::string_view head)
{
    return to_lower(take_content(head, "#%").substr(0, 100));
}

} // namespace girth_tool
