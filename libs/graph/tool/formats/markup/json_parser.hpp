// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_JSON_PARSER_HPP
#define BOOST_GRAPH_TOOL_JSON_PARSER_HPP

#include "input/text_input.hpp"

#include <nlohmann/json.hpp>

#include <istream>

namespace girth_tool
{

enum class json
{
    literal,
    number,
    string,
    array,
    object
};

// A number stays as it was written, since a double would round a length.
struct json_value
{
    json type = json::literal;
    std::string key; // in the object that holds it
    std::string text; // empty for null
    std::vector< json_value > items;
    std::size_t line = 0;

    explicit operator bool() const { return line != 0; }
    bool is_scalar() const { return type < json::array; }

    // A value that is false if there is no such member.
    const json_value& operator[](std::string_view member) const
    {
        static const json_value null;
        for (const json_value& item : items)
            if (item.key == member)
                return item;
        return null;
    }
};

// Feeds nlohmann's parser, and builds values from its events. `take` is offered
// each as it ends, with those that are open round it, from the top. What it
// takes is left out of the result. As a local lambda it also lets the compiler
// drop the parsers of binary formats.
template < class Take >
class json_parser : std::streambuf
{
public:
    json_parser(text_input& input, Take take)
        : m_input(input)
        , m_take(std::move(take))
    {
    }

    json_value parse()
    {
        std::istream stream(this);
        nlohmann::json::sax_parse(stream, this);
        return std::move(m_top);
    }

    bool null() { return add(json::literal, {}); }
    bool boolean(bool flag)
    {
        return add(json::literal, flag ? "true" : "false");
    }
    bool number_integer(std::int64_t n)
    {
        return add(json::number, std::to_string(n));
    }
    bool number_unsigned(std::uint64_t n)
    {
        return add(json::number, std::to_string(n));
    }
    bool number_float(double, const std::string& text)
    {
        return add(json::number, text);
    }
    bool string(const std::string& text) { return add(json::string, text); }
    bool binary(nlohmann::json::binary_t&) { return true; }
    bool start_object(std::size_t) { return add(json::object, {}); }
    bool start_array(std::size_t) { return add(json::array, {}); }
    bool end_object() { return end_array(); }

    bool key(std::string& name)
    {
        m_key = name;
        return true;
    }

    bool end_array()
    {
        json_value value = std::move(m_open.back());
        m_open.pop_back();
        if (m_open.empty())
            m_top = std::move(value);
        else if (!m_take(m_open, value))
            m_open.back().items.push_back(std::move(value));
        return true;
    }

    bool parse_error(
        std::size_t, const std::string&, const std::exception& error)
    {
        std::string_view cause = error.what();
        if (const std::size_t dash = cause.find(" - "); dash != npos)
            cause.remove_prefix(dash + 3);
        throw input_error(
            "bad JSON: " + printable(shortened(cause, longest_message))
                + (contains(cause, "end of input;")
                        ? "; the file may be truncated"
                        : ends_with(cause, "expected end of input")
                        ? "; for one edge a line, try:\n  jq -s . FILE | girth "
                          "-"
                        : "; correct it, or export the graph again"),
            line());
    }

private:
    bool add(json kind, std::string text)
    {
        m_bytes_in_token = 0;
        if (m_open.size() > max_nesting)
            throw past_limit(max_nesting, "levels of nesting", line());
        m_open.push_back(
            { kind, std::exchange(m_key, {}), std::move(text), {}, line() });
        return !m_open.back().is_scalar() || end_array();
    }

    // Where the parser has got to.
    std::size_t line()
    {
        m_line += std::size_t(std::count(eback() + m_counted, gptr(), '\n'));
        m_counted = std::size_t(gptr() - eback());
        return m_line;
    }

    int_type underflow() override
    {
        constexpr std::size_t block_size = 1 << 16;
        line();
        m_bytes_in_token += m_block.size();
        if (m_bytes_in_token > max_token_bytes)
            throw past_limit(max_token_bytes >> 20, "MiB in a value", m_line);
        m_block.clear();
        m_counted = 0;
        while (m_block.empty() && !m_input.peek(1).empty())
            for (const char c : m_input.next_block(block_size))
                append(c);
        if (m_block.empty())
            m_block.swap(m_word);
        setg(m_block.data(), m_block.data(), m_block.data() + m_block.size());
        return m_block.empty() ? traits_type::eof()
                               : traits_type::to_int_type(m_block[0]);
    }

    // Python writes NaN and Infinity, which are not JSON, so they get quotes.
    void append(char c)
    {
        if (!m_in_string && m_word.size() < sizeof "-Infinity"
            && (c == '-' || is_letter(c)))
            return m_word.push_back(c);
        if (!m_word.empty())
            m_block += is_among(m_word, "NaN Infinity -Infinity")
                ? '"' + m_word + '"'
                : m_word;
        m_word.clear();
        m_block += c;
        m_in_string = m_in_string != (c == '"' && !m_escaped);
        m_escaped = m_in_string && c == '\\' && !m_escaped;
    }

    text_input& m_input;
    Take m_take;
    std::vector< json_value > m_open;
    json_value m_top;
    std::string m_key; // of the next value
    std::string m_block;
    std::string m_word; // outside strings, and not yet in the block
    std::size_t m_counted = 0; // bytes of the block
    std::size_t m_line = 1;
    std::size_t m_bytes_in_token = 0; // which the parser holds whole
    bool m_in_string = false;
    bool m_escaped = false;
};

} // namespace girth_tool

#endif
