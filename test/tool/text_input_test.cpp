// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "reading.hpp"

#include <zlib.h>

BOOST_AUTO_TEST_SUITE(text_input_test)
using namespace tool_test;

std::string gzipped(std::string text)
{
    z_stream stream = {};
    deflateInit2(&stream, 6, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY);
    std::string bytes(deflateBound(&stream, text.size()), '\0');
    stream.next_in = reinterpret_cast< Bytef* >(text.data());
    stream.avail_in = uInt(text.size());
    stream.next_out = reinterpret_cast< Bytef* >(bytes.data());
    stream.avail_out = uInt(bytes.size());
    BOOST_REQUIRE_EQUAL(deflate(&stream, Z_FINISH), Z_STREAM_END);
    bytes.resize(stream.total_out);
    deflateEnd(&stream);
    return bytes;
}

std::string utf16(const std::u16string& text, bool big_endian)
{
    std::string bytes;
    for (const char16_t unit : text)
        for (const bool high : { big_endian, !big_endian })
            bytes += char(high ? unit >> 8 : unit & 0xFF);
    return bytes;
}

BOOST_AUTO_TEST_CASE(encodings_and_line_ends)
{
    const char* const edges = "\xE2\x82\xAC-b b-c";
    for (const std::string& bytes :
        { std::string("\xEF\xBB\xBF\xE2\x82\xAC,b\r\nb,c\r\n"),
            std::string("\x80,b\rb,c\r"),
            utf16(u"\uFEFF\u20AC,b\r\nb,c", false),
            utf16(u"\uFEFF\u20AC,b\nb,c", true),
            utf16(u"\u20AC,b\nb,c", false) })
        expect_edges({ bytes }, edges);
    expect_note({ "\x80,b\n" }, "Windows-1252");
    expect_edges({ "\xE0,b\n", "-", with(&read_options::encoding, "cp1251") },
        "\xD0\xB0-b");
    expect_edges({ "\x81,\x8D\n" }, "\xC2\x81-\xC2\x8D");
    expect_refusal(
        { "a,b\n", "-", with(&read_options::encoding, "runes") }, 0, "unknown");
    expect_refusal({ utf16(u"\uFEFFa,b\n", false) + 'x' }, 0, "not valid");
}

BOOST_AUTO_TEST_CASE(a_pipe_may_cut_the_bytes_anywhere)
{
    std::u16string wide = u"\uFEFF";
    std::string narrow;
    for (int i = 0; i < 300; ++i)
    {
        wide += u"\U0001F600,\u00E9\r\n";
        narrow += "\xF0\x9F\x98\x80,\xC3\xA9\r\n";
    }
    for (const std::string& bytes :
        { narrow, utf16(wide, false), gzipped(narrow) })
    {
        const auto whole = girth_tool::open_memory(bytes);
        std::string edges;
        girth_tool::read_graphs(
            [&](char* out, std::size_t) { return whole(out, 1); }, "-", {},
            [&](const input_graph& graph) { edges = edges_of(graph); });
        BOOST_CHECK(edges == outcome({ narrow }));
        BOOST_CHECK_EQUAL(edges.size(), 300U * 8 - 1);
    }
}

BOOST_AUTO_TEST_CASE(gzip)
{
    expect_edges({ gzipped("a b\n") + gzipped("b c\n") }, "a-b b-c");
    expect_edges(
        { gzipped("3 3\n2 3\n1 3\n1 2\n"), "x.graph.GZ" }, "1-2 1-3 2-3");
    const std::string first = gzipped("a b 1\nb c 2\nc a 3\n");
    const std::string both = first + first;
    for (std::size_t size = 2; size < both.size(); ++size)
        if (size != first.size())
            expect_refusal({ both.substr(0, size) }, 0, "truncated");
    std::string damaged = first;
    damaged[damaged.size() - 6] ^= 1;
    expect_refusal({ damaged }, 0, "damaged");
}

BOOST_AUTO_TEST_CASE(gzip_with_padding_or_an_empty_extra_field)
{
    const std::string plain = gzipped("a b\n");
    for (const std::size_t zeros : { 1U, 512U, 200000U })
        expect_edges({ plain + std::string(zeros, '\0') }, "a-b");
    expect_refusal({ plain + std::string(9, '\0') + "junk" }, 0, "damaged");
    std::string extra = plain;
    extra[3] |= 4;
    expect_edges({ extra.insert(10, 2, '\0') }, "a-b");
}

BOOST_AUTO_TEST_CASE(gzip_that_expands_without_an_edge)
{
    const std::string filler = gzipped(std::string(1 << 19, '#') + '\n');
    std::string idle;
    std::string fruitful;
    for (int i = 0; i < 140; ++i)
    {
        idle += filler;
        fruitful += filler + gzipped("a b\n");
    }
    for (const char* top :
        { "", "a b\n", "graph [\n", "graph {\n", "<graphml><graph>" })
        expect_part(outcome({ gzipped(top) + idle }), "limit of 64 MiB");
    BOOST_CHECK_EQUAL(graphs_in({ fruitful }).at(0).edges.size(), 140U);
}

BOOST_AUTO_TEST_CASE(binary_and_empty_files)
{
    expect_refusal({ std::string(5000, '\0') }, 0, "binary");
    expect_refusal({ std::string("a b\nb\0c\n", 8) }, 2, "binary");
    expect_refusal({ "PK\3\4" }, 0, "zip");
    const std::string zip = "PK\3\4" + std::string(22, '\0');
    expect_refusal(
        { zip + std::string("\x0B\0\0\0indices.npy", 15) }, 0, "load_npz");
    expect_refusal(
        { zip + std::string("\x05\0\0\0H.npy", 9) }, 0, "NumPy arrays");
    expect_refusal({ "\x93NUMPY\1" }, 0, "savetxt");
    expect_refusal({ "BZh91AY&SY" }, 0, "bzcat");
    expect_refusal({ " \n" }, 0, "empty");
    expect_edges({ "", "-", format("edges") }, "");
    expect_refusal({ std::string(70000, 'x') + " y\n" }, 1, "limits");
}

BOOST_AUTO_TEST_CASE(control_characters_are_shown_as_text)
{
    BOOST_CHECK_EQUAL(
        girth_tool::printable("\x1b[2J\xC2\x9B\xE2\x80\xA8\xC3\xA9\xFF"),
        "\\u001b[2J\\u009b\\u2028\xC3\xA9\xEF\xBF\xBD");
}

BOOST_AUTO_TEST_SUITE_END()
