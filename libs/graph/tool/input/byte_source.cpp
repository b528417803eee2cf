// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "input/byte_source.hpp"

#include "support/input_error.hpp"
#include "support/text.hpp"

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>

#include <boost/iostreams/concepts.hpp>
#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/read.hpp>

#include <unistd.h>

namespace girth_tool
{

namespace
{

namespace io = boost::iostreams;

byte_source put_back(std::string bytes, byte_source rest)
{
    return [bytes = std::move(bytes), rest = std::move(rest)](
               char* out, std::size_t size) mutable
    {
        if (bytes.empty())
            return rest(out, size);
        const std::size_t count = bytes.copy(out, size);
        bytes.erase(0, count);
        return count;
    };
}

class gzip_source
{
public:
    explicit gzip_source(byte_source source)
        : m_device { std::move(source) }
    {
    }

    std::size_t read(char* bytes, std::size_t size)
    {
        try
        {
            std::streamsize count = 0;
            while (count == 0)
                count = m_filter.read(m_device, bytes, std::streamsize(size));
            return count < 0 ? 0 : std::size_t(count);
        }
        catch (const std::ios_base::failure&)
        {
            throw input_error("the gzip data is truncated or damaged; download "
                              "or compress the file again");
        }
    }

private:
    struct device : io::source
    {
        explicit device(byte_source bytes)
            : next(std::move(bytes))
        {
        }

        std::streamsize read(char* bytes, std::streamsize size) const
        {
            const std::size_t count = next(bytes, std::size_t(size));
            return count == 0 ? -1 : std::streamsize(count);
        }

        byte_source next;
    };

    device m_device;
    io::gzip_decompressor m_filter { io::gzip::default_window_bits, 1 << 16 };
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
    {
        const std::size_t count = bytes.copy(out, size);
        bytes.remove_prefix(count);
        return count;
    };
}

byte_source decompress(byte_source source)
{
    std::string magic;
    if (!fill(source, magic, 2))
        return put_back(magic, open_memory({}));
    source = put_back(magic, std::move(source));
    if (magic != "\x1f\x8b")
        return source;
    return [gzip = std::make_shared< gzip_source >(std::move(source))](
               char* bytes, std::size_t size)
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
