// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "input/text_input.hpp"

#include <unistd.h>
#include <zlib.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <utility>

namespace girth_tool
{

namespace
{

class gzip_source
{
public:
    // The first bytes have been taken from the source already.
    gzip_source(byte_source source, std::string_view first_bytes)
        : m_source(std::move(source))
    {
        constexpr int gzip_wrapper = 16;
        if (inflateInit2(&m_stream, MAX_WBITS + gzip_wrapper) != Z_OK)
            throw std::bad_alloc();
        m_stream.next_in = reinterpret_cast< Bytef* >(m_packed);
        m_stream.avail_in = uInt(first_bytes.copy(m_packed, sizeof m_packed));
    }

    gzip_source(const gzip_source&) = delete;
    gzip_source& operator=(const gzip_source&) = delete;
    ~gzip_source() { inflateEnd(&m_stream); }

    std::size_t read(char* bytes, std::size_t size)
    {
        const auto room = uInt(std::min< std::size_t >(size, 1 << 30));
        m_stream.next_out = reinterpret_cast< Bytef* >(bytes);
        m_stream.avail_out = room;
        while (m_stream.avail_out == room && (m_in_member || find_member()))
        {
            const int status = inflate(&m_stream, Z_NO_FLUSH);
            if (status == Z_MEM_ERROR)
                throw std::bad_alloc();
            m_in_member = status != Z_STREAM_END;
            if (m_in_member && status != Z_OK
                && (status != Z_BUF_ERROR || !refill()))
                throw input_error("the gzip data is truncated or damaged; "
                                  "download or compress the file again");
        }
        return room - m_stream.avail_out;
    }

private:
    bool refill()
    {
        m_stream.next_in = reinterpret_cast< Bytef* >(m_packed);
        m_stream.avail_in = uInt(m_source(m_packed, sizeof m_packed));
        return m_stream.avail_in > 0;
    }

    // Tapes and block devices pad a file with zeros.
    bool find_member()
    {
        for (; m_stream.avail_in > 0 || refill();
             ++m_stream.next_in, --m_stream.avail_in)
            if (*m_stream.next_in != 0)
                return inflateReset(&m_stream) == Z_OK;
        return false;
    }

    byte_source m_source;
    z_stream m_stream = {};
    bool m_in_member = false;
    char m_packed[1 << 16];
};

} // namespace

byte_source open_file(const std::string& path)
{
    std::shared_ptr< std::FILE > file;
    if (path != "-")
    {
        std::FILE* opened = std::fopen(path.c_str(), "rb");
        if (opened == nullptr)
            throw input_error(
                std::string("cannot open it: ") + std::strerror(errno));
        file.reset(opened, [](std::FILE* done) { std::fclose(done); });
    }
    // Unlike fread, read hands over what a slow pipe has so far.
    return [file](char* bytes, std::size_t size)
    {
        const auto count
            = ::read(file ? fileno(file.get()) : STDIN_FILENO, bytes, size);
        if (count < 0)
            throw input_error(
                std::string("cannot read it: ") + std::strerror(errno));
        return std::size_t(count);
    };
}

byte_source open_memory(std::string_view bytes)
{
    return [bytes](char* out, std::size_t size) mutable
    { return take_front(bytes, size).copy(out, size); };
}

byte_source decompress(byte_source source, std::string& first_bytes)
{
    if (!fill(source, first_bytes, 2))
        return open_memory({});
    if (first_bytes != "\x1f\x8b")
        return source;
    return [gzip = std::make_shared< gzip_source >(std::move(source),
                std::exchange(first_bytes, {}))](char* bytes, std::size_t size)
    { return gzip->read(bytes, size); };
}

bool fill(const byte_source& source, std::string& bytes, std::size_t size)
{
    while (bytes.size() < size)
    {
        const std::size_t held = bytes.size();
        bytes.resize(size);
        bytes.resize(held + source(&bytes[held], size - held));
        if (bytes.size() == held)
            return false;
    }
    return true;
}

} // namespace girth_tool
