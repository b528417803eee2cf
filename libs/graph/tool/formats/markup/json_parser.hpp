// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_JSON_PARSER_HPP
#define BOOST_GRAPH_TOOL_JSON_PARSER_HPP

#include "input/text_input.hpp"

#include <nlohmann/json.hpp>

#include <charconv>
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

    bool null() { return add(json::literal); }
    bool boolean(bool flag)
    {
        return add(json::literal, flag ? "true" : "false");
    }
    bool number_integer(std::int64_t n) { return add_whole(n); }
    bool number_unsigned(std::uint64_t n) { return add_whole(n); }
    bool number_float(double, const std::string& text)
    {
        return add(json::number, text);
    }
    bool string(const std::string& text) { return add(json::string, text); }
    bool binary(nlohmann::json::binary_t&) { return true; }
    bool start_object(std::size_t) { return add(json::object); }
    bool start_array(std::size_t) { return add(json::array); }
    bool end_object() { return end_array(); }

    bool key(std::string& name)
    {
        m_key = name;
        return true;
    }

    bool end_array()
    {
        json_value& value = *m_open.back();
        m_open.pop_back();
        if (!m_open.empty() && m_take(m_open, value))
            m_open.back()->items.pop_back();
        return true;
    }

    bool parse_error(
        std::size_t, const std::string&, const std::exception& error)
    {
        std::string_view cause = error.what();
        if (const std::size_t dash = cause.find(" - "); dash != npos)
            cause.remove_prefix(dash + 3);
        const char* advice = "; correct it, or export the graph again";
        if (contains(cause, "end of input;"))
            advice = "; the file may be truncated";
        else if (ends_with(cause, "expected end of input"))
            advice = "; for one edge a line, try:\n  jq -s . FILE | girth -";
        throw input_error("bad JSON: "
                + printable(shortened(cause, longest_message)) + advice,
            line());
    }

private:
    bool add(json kind, std::string_view text = {})
    {
        constexpr std::size_t members_of_an_edge = 4;
        m_bytes_in_token = 0;
        if (m_open.size() > max_nesting)
            throw past_limit(max_nesting, "levels of nesting", line());
        // Built in its place: to move it there costs more than to parse it.
        json_value& value
            = m_open.empty() ? m_top : m_open.back()->items.emplace_back();
        value.type = kind;
        value.key.append(m_key);
        m_key.clear();
        value.text.append(text);
        value.line = line();
        if (!value.is_scalar() && value.key.empty())
            value.items.reserve(members_of_an_edge);
        m_open.push_back(&value);
        return !value.is_scalar() || end_array();
    }

    template < class Whole >
    bool add_whole(Whole n)
    {
        char digits[sizeof "-9223372036854775808"];
        const char* const end = std::to_chars(digits, std::end(digits), n).ptr;
        return add(json::number, { digits, std::size_t(end - digits) });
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
        line();
        m_bytes_in_token += m_block.size();
        if (m_bytes_in_token > max_token_bytes)
            throw past_limit(max_token_bytes >> 20, "MiB in a value", m_line);
        m_counted = 0;
        read_block();
        setg(m_block.data(), m_block.data(), m_block.data() + m_block.size());
        return m_block.empty() ? traits_type::eof()
                               : traits_type::to_int_type(m_block[0]);
    }

    // Python writes NaN and Infinity, which are not JSON, so they get quotes.
    void read_block()
    {
        constexpr std::size_t block_size = 1 << 16;
        constexpr std::size_t longest = sizeof "-Infinity";
        const std::string_view text = m_input.peek(block_size + longest);
        m_block.clear();
        std::size_t copied = 0;
        std::size_t at = 0;
        for (; at < std::min(text.size(), block_size); ++at)
            if (text[at] == '"')
                m_in_string = !m_in_string;
            else if (m_in_string)
                at += text[at] == '\\' ? 1 : 0;
            else if (!ends_word(text[at]))
            {
                const std::string_view near = text.substr(at, longest);
                const auto word = front_until(near, ends_word);
                if (word != near && is_among(word, "NaN Infinity -Infinity"))
                {
                    m_block.append(text, copied, at - copied)
                        .append(quote(word));
                    copied = at + word.size();
                }
                at += word.size() - 1;
            }
        m_block += m_input.next_block(at).substr(copied);
    }

    static bool ends_word(char c) { return c != '-' && !is_letter(c); }

    text_input& m_input;
    Take m_take;
    std::vector< json_value* > m_open;
    json_value m_top;
    std::string m_key; // of the next value
    std::string m_block;
    std::size_t m_counted = 0; // bytes of the block
    std::size_t m_line = 1;
    std::size_t m_bytes_in_token = 0; // which the parser holds whole
    bool m_in_string = false;
};

} // namespace girth_tool

#endif
