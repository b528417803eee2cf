// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/markup/xml_reader.hpp"

#include "support/input_error.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace girth_tool
{

std::string_view xml_element::operator[](std::string_view attribute) const
{
    for (const char** pair = attributes; *pair != nullptr; pair += 2)
        if (attribute == pair[0])
            return pair[1];
    return {};
}

// An exception must not unwind through C.
template < auto Handler, class... Arguments >
void xml_reader::guarded(void* self, Arguments... arguments)
{
    auto& reader = *static_cast< xml_reader* >(self);
    try
    {
        if (!reader.m_failure)
            (reader.*Handler)(arguments...);
    }
    catch (...)
    {
        reader.m_failure = std::current_exception();
        XML_StopParser(reader.m_parser.get(), XML_FALSE);
    }
}

xml_reader::xml_reader(text_input& input)
    : m_input(input)
    , m_parser(XML_ParserCreateNS("UTF-8", ' '), XML_ParserFree)
{
    if (!m_parser)
        throw std::bad_alloc();
    XML_SetUserData(m_parser.get(), this);
    XML_SetElementHandler(m_parser.get(),
        guarded< &xml_reader::on_open, const char*, const char** >,
        guarded< &xml_reader::on_close, const char* >);
    XML_SetCharacterDataHandler(m_parser.get(),
        guarded< &xml_reader::on_characters, const char*, int >);
    XML_SetStartDoctypeDeclHandler(m_parser.get(),
        guarded< &xml_reader::on_doctype, const char*, const char*, const char*,
            int >);
}

void xml_reader::parse()
{
    // Expat scans an unfinished tag again with each block.
    constexpr std::size_t block_bytes = 1 << 22;
    for (bool last = false; !last;)
    {
        m_input.peek(block_bytes);
        const std::string_view block = m_input.next_block(block_bytes);
        last = block.empty();
        const XML_Status status = XML_Parse(
            m_parser.get(), block.data(), int(block.size()), int(last));
        if (m_failure)
            std::rethrow_exception(m_failure);
        const XML_Error error = XML_GetErrorCode(m_parser.get());
        if (error == XML_ERROR_NO_MEMORY)
            throw std::bad_alloc();
        if (status != XML_STATUS_OK)
            fail(std::string("bad XML: ") + XML_ErrorString(error)
                + (last ? "; the file may be truncated"
                        : "; correct it, or export the graph again"));
        m_bytes_since_tag += block.size();
        if (m_bytes_since_tag > max_token_bytes)
            fail("a tag or text is longer than the limit of "
                + std::to_string(max_token_bytes >> 20) + " MiB");
    }
}

void xml_reader::fail(const std::string& cause) const
{
    throw input_error(cause, line());
}

std::string_view xml_reader::required(
    const xml_element& element, const char* attribute) const
{
    const std::string_view value = element[attribute];
    if (value.empty())
        fail("the attribute " + quote(attribute) + " is missing; add it");
    return value;
}

// Expat writes a name as "NAMESPACE NAME".
void xml_reader::on_open(const char* name, const char** attributes)
{
    m_bytes_since_tag = 0;
    if (++m_depth > max_nesting)
        fail("elements nest deeper than the limit of "
            + std::to_string(max_nesting));
    const std::string_view full = name;
    const std::size_t gap = full.rfind(' ');
    open({ full.substr(0, gap == npos ? 0 : gap), full.substr(gap + 1),
        attributes });
}

void xml_reader::on_close(const char*)
{
    --m_depth;
    close();
}

void xml_reader::on_characters(const char* text, int size)
{
    characters({ text, std::size_t(size) });
}

void xml_reader::on_doctype(
    const char*, const char*, const char*, int has_declarations)
{
    if (has_declarations != 0)
        fail("declarations in a DOCTYPE are not supported; expand them with "
             "xmllint --noent --dropdtd");
}

std::string_view without_layout(std::string_view text)
{
    const std::size_t first = text.find_first_not_of(" \t\n");
    return first == npos
        ? std::string_view()
        : text.substr(first, text.find_last_not_of(" \t\n") + 1 - first);
}

} // namespace girth_tool
