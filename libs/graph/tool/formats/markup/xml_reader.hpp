// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_XML_READER_HPP
#define BOOST_GRAPH_TOOL_XML_READER_HPP

#include "input/text_input.hpp"

#include <exception>
#include <memory>
#include <string>
#include <string_view>

#include <expat.h>

namespace girth_tool
{

struct xml_element
{
    std::string_view space; // its namespace
    std::string_view name;
    const char** attributes;

    // Empty if there is no such attribute.
    std::string_view operator[](std::string_view attribute) const;
};

// Streams a document through Expat, within the limits.
class xml_reader
{
public:
    explicit xml_reader(text_input& input);
    virtual ~xml_reader() = default;

protected:
    void parse();
    std::size_t line() const
    {
        return XML_GetCurrentLineNumber(m_parser.get());
    }
    [[noreturn]] void fail(const std::string& cause) const;
    std::string_view required(
        const xml_element& element, const char* attribute) const;

    virtual void open(const xml_element& element) = 0;
    virtual void close() = 0;
    virtual void characters(std::string_view text) = 0;

private:
    template < auto Handler, class... Arguments >
    static void guarded(void* self, Arguments... arguments);

    void on_open(const char* name, const char** attributes);
    void on_close(const char* name);
    void on_characters(const char* text, int size);
    void on_doctype(
        const char*, const char*, const char*, int has_declarations);

    text_input& m_input;
    std::unique_ptr< XML_ParserStruct, decltype(&XML_ParserFree) > m_parser;
    std::exception_ptr m_failure;
    std::size_t m_bytes_since_tag = 0;
    int m_depth = 0;
};

// Without blanks and line ends at either side.
std::string_view without_layout(std::string_view text);

} // namespace girth_tool

#endif
