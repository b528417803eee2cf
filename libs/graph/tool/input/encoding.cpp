// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "input/text_input.hpp"

#include <boost/locale/conversion.hpp>
#include <boost/locale/encoding.hpp>
#include <boost/locale/generator.hpp>
#include <boost/locale/utf.hpp>

#include <array>

namespace girth_tool
{

namespace
{

struct binary_kind
{
    std::size_t offset;
    std::string_view marks; // between "|"
    const char* advice;
};

// A zip archive has the name of its first member here.
constexpr std::size_t zip_name = 30;

constexpr binary_kind binary_kinds[] = {
    { zip_name, "indices.npy|row.npy|coords.npy|offsets.npy|format.npy",
        "a SciPy sparse matrix (.npz); with --bipartite for a square "
        "parity-check matrix, try:\n  python3 -c \"import sys, scipy.io, "
        "scipy.sparse as s; scipy.io.mmwrite(sys.stdout.buffer, "
        "s.load_npz(sys.argv[1]) * 1)\" FILE | girth -" },
    { 0, "\x93NUMPY",
        "a NumPy array (.npy); try:\n  python3 -c \"import sys, numpy as n; "
        "n.savetxt(sys.stdout, n.load(sys.argv[1]), '%s')\" FILE | girth -" },
    { 0, "MATLAB 5.0 MAT-file",
        "a MATLAB workspace; save the matrix as text, with writematrix" },
    { 0, "PK\3\4",
        "a zip archive or a workbook; unpack it, or save the sheet as CSV" },
    { 0, "\xD0\xCF\x11\xE0", "a workbook; save the sheet as CSV" },
    { 0, "\xFD\x37zXZ", "xz data; try: xzcat FILE | girth -" },
    { 0, "\x28\xB5\x2F\xFD", "zstd data; try: zstdcat FILE | girth -" },
    { 0, "\x1F\x8B", "gzip data inside gzip; try: zcat FILE | girth -" },
    { 4, "1AY&SY", "bzip2 data; try: bzcat FILE | girth -" },
    { 256, { "\0ustar", 6 },
        "a tar archive; unpack it and name the graph file inside" }
};

[[noreturn]] void refuse_as_binary(const std::string& what)
{
    throw input_error("this is a binary file: " + what);
}

void refuse_known_binary(std::string_view bytes)
{
    const bool is_zip = starts_with(bytes, "PK\3\4");
    for (const binary_kind& kind : binary_kinds)
    {
        if (kind.offset == 0 && is_zip && contains(bytes, ".npy"))
            refuse_as_binary(
                "NumPy arrays (.npz); for the first of them, try:\n  python3 "
                "-c \"import sys, numpy as n; z = n.load(sys.argv[1]); "
                "n.savetxt(sys.stdout, z[z.files[0]], '%s')\" FILE | girth -");
        for (auto marks = kind.marks;
             kind.offset < bytes.size() && !marks.empty();)
            if (starts_with(bytes.substr(kind.offset), take_line(marks, '|'))
                && (is_zip || kind.offset != zip_name))
                refuse_as_binary(kind.advice);
    }
}

void refuse_control_bytes(std::string_view bytes)
{
    const auto controls = count_where(bytes,
        [](unsigned char c)
        { return c < '\t' || (c > '\r' && c < ' ' && c != 0x1b); });
    // Text may have a stray one, but not one in every 32 bytes.
    if (controls > 2 && controls > bytes.size() / 32)
        refuse_as_binary(
            "save the graph as text, in a format that --help lists");
}

using namespace std::string_view_literals;
namespace conv = boost::locale::conv;
namespace utf = boost::locale::utf;

constexpr std::pair< std::string_view, const char* > byte_order_marks[]
    = { { "\xEF\xBB\xBF", "" }, { "\xFF\xFE\0\0"sv, "UTF-32LE" },
          { "\0\0\xFE\xFF"sv, "UTF-32BE" }, { "\xFF\xFE", "UTF-16LE" },
          { "\xFE\xFF", "UTF-16BE" } };

// Without a mark, UTF-16 shows in the zero halves of its digits and commas.
std::string unmarked_utf16(std::string_view bytes)
{
    std::size_t zeros[2] = {};
    for (std::size_t i = 0; i < bytes.size(); ++i)
        zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    for (const int half : { 0, 1 })
        if (zeros[half] > bytes.size() / 4
            && zeros[1 - half] <= zeros[half] / 16)
            return half == 0 ? "UTF-16BE" : "UTF-16LE";
    return {};
}

std::string declared_by_xml(std::string_view bytes)
{
    bytes = bytes.substr(0, starts_with(bytes, "<?xml") ? bytes.find("?>") : 0);
    take_front(bytes, bytes.find_first_of("'\"", bytes.find("encoding")), 1);
    const auto name = to_lower(bytes.substr(0, bytes.find_first_of("'\"")));
    // The declaration was legible as ASCII, so a claim of UTF-16 is stale.
    return starts_with(name, "utf") ? "" : name;
}

const std::string& from_windows_1252(unsigned char byte)
{
    static const auto table = []
    {
        std::array< std::string, 128 > characters;
        for (std::size_t i = 0; i < characters.size(); ++i)
        {
            const std::string one(1, static_cast< char >(128 + i));
            characters[i] = conv::to_utf< char >(one, "windows-1252");
            // The five unassigned bytes must still tell labels apart.
            if (characters[i].empty())
                characters[i] = "\xC2" + one;
        }
        return characters;
    }();
    return table[byte - 128];
}

// False if some bytes were not UTF-8, and were taken for Windows-1252.
bool append_utf8(std::string_view bytes, std::string& text)
{
    bool valid = true;
    for (auto next = bytes.begin(); next != bytes.end();)
    {
        const auto first = next;
        const auto c = utf::utf_traits< char >::decode(next, bytes.end());
        if (c == utf::illegal || c == utf::incomplete)
        {
            text += from_windows_1252(static_cast< unsigned char >(*first));
            valid = false;
            next = first + 1;
        }
        else if (c != 0xFEFF) // joined files have a mark at each seam
            text.append(first, next);
    }
    return valid;
}

// GML takes the names of HTML. Each run has consecutive codes from its first.
constexpr std::pair< std::uint32_t, std::string_view > named_entities[] = {
    { '"', "quot" }, { '&', "amp apos" }, { '<', "lt equals gt" },
    { 0xA0,
        "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not "
        "shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 "
        "ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde "
        "Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc "
        "Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave "
        "Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml "
        "aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml "
        "eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave "
        "uacute ucirc uuml yacute thorn yuml" },
    { 0x152, "OElig oelig" }, { 0x160, "Scaron scaron" }, { 0x178, "Yuml" },
    { 0x2013, "ndash mdash" }, { 0x2018, "lsquo rsquo sbquo" },
    { 0x201C, "ldquo rdquo bdquo" }, { 0x20AC, "euro" }
};

// Zero if the text between "&" and ";" names no character.
std::uint32_t entity_code(std::string_view name)
{
    for (auto [code, names] : named_entities)
        for (; !names.empty(); ++code)
            if (take_word(names) == name)
                return code;
    if (!take_prefix(name, "#"))
        return 0;
    const int base = take_prefix(name, "x") ? 16 : 10;
    const auto code = parse_whole(name, base).value_or(0);
    return code <= UINT32_MAX && utf::is_valid_codepoint(code) ? code : 0;
}

} // namespace

text_encoding::text_encoding(
    std::string& first_bytes, const std::string& requested)
{
    for (const auto& [mark, name] : byte_order_marks)
        if (starts_with(first_bytes, mark))
        {
            m_name = to_lower(name);
            first_bytes.erase(0, mark.size());
            return;
        }
    refuse_known_binary(first_bytes);
    m_name = to_lower(requested);
    if (is_one_of(m_name, { "", "utf-16", "utf16" }))
        m_name = to_lower(unmarked_utf16(first_bytes));
    if (is_one_of(m_name, { "utf-8", "utf8" }))
        m_name.clear();
    if (!starts_with(m_name, "utf"))
        refuse_control_bytes(first_bytes);
    if (m_name.empty() && requested.empty())
        m_name = declared_by_xml(first_bytes);
}

std::size_t text_encoding::whole_characters(std::string_view bytes) const
{
    const auto at = [&](std::size_t i) { return std::uint8_t(bytes[i]); };
    std::size_t size = bytes.size();
    if (m_name.empty())
    {
        for (std::size_t back = 1; back <= 3 && back <= size; ++back)
            if (at(size - back) >= 0xC0)
                return size - back;
        return size;
    }
    if (starts_with(m_name, "utf-32"))
        return size - size % 4;
    if (starts_with(m_name, "utf-16"))
    {
        size -= size % 2;
        const std::size_t high = ends_with(m_name, "be") ? 2 : 1;
        const bool half_a_pair = size > 0 && (at(size - high) & 0xFC) == 0xD8;
        return half_a_pair ? size - 2 : size;
    }
    // No common code page uses a byte below '0' inside a character.
    while (size > 0 && at(size - 1) >= '0')
        --size;
    return size;
}

void text_encoding::decode(std::string_view bytes, std::string& text)
try
{
    if (!m_name.empty())
        text += conv::to_utf< char >(
            bytes.data(), bytes.data() + bytes.size(), m_name, conv::stop);
    else if (is_ascii(bytes))
        text += bytes;
    else if (!append_utf8(bytes, text))
        m_guessed = true;
}
catch (const conv::invalid_charset_error&)
{
    throw input_error("the encoding " + quote(m_name)
        + " is unknown; give --encoding a name that iconv -l lists");
}
catch (const conv::conversion_error&)
{
    throw input_error("the text is not valid " + quote(m_name)
        + "; it is truncated, binary, or needs another --encoding");
}

std::string compose_accents(const std::string& text)
{
    // Nothing combines below U+0300, whose first byte is 0xCC.
    if (!any_of(text, [](unsigned char c) { return c >= 0xCC; }))
        return text;
    static const std::locale unicode
        = boost::locale::generator()("en_US.UTF-8");
    return boost::locale::normalize(text, boost::locale::norm_nfc, unicode);
}

std::string decode_entities(std::string_view text)
{
    constexpr std::size_t longest = 12;
    std::string decoded;
    while (!text.empty())
    {
        const std::size_t end
            = text[0] == '&' ? text.substr(0, longest).find(';') : npos;
        const std::uint32_t code
            = end == npos ? 0 : entity_code(text.substr(1, end - 1));
        if (code == 0)
            decoded += text[0];
        else
            utf::utf_traits< char >::encode(code, std::back_inserter(decoded));
        text.remove_prefix(code == 0 ? 1 : end + 1);
    }
    return decoded;
}

} // namespace girth_tool
