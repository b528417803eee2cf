// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_MESSAGE_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_MESSAGE_HPP

#include <boost/config.hpp>
#include <boost/graph/girth/detail/support/errors.hpp>
#include <boost/throw_exception.hpp>

#include <cstring>
#include <limits>
#include <sstream>
#include <stdexcept>
#include <string>
#include <type_traits>

namespace boost
{
namespace girth_detail
{

template < class T >
using streams_both_ways = decltype(void(std::declval< std::ostream& >()
                                       << std::declval< const T& >()),
    void(std::declval< std::istream& >() >> std::declval< T& >()));

template < class T >
using if_copied_as_bytes
    = std::enable_if_t< std::is_trivially_copyable< T >::value, int >;
template < class T >
using if_streamed
    = std::enable_if_t< compiles< streams_both_ways, T >::value, int >;

template < class T >
std::string to_exact_text(const T& x)
{
    std::ostringstream out;
    out.imbue(std::locale::classic());
    out.setf(std::ios::scientific, std::ios::floatfield);
    out.precision(std::numeric_limits< T >::max_digits10);
    out << x;
    return out.str();
}

template < class T >
T from_exact_text(const std::string& text)
{
    std::istringstream in(text);
    in.imbue(std::locale::classic());
    T x {};
    in >> x;
    return x;
}

// Only a call on several ranks may ask this much of a weight type, so it is no
// error until such a call is made.
BOOST_NORETURN inline void throw_cannot_be_sent()
{
    girth_detail::fail(fault::invalid_argument,
        { "girth: to pass between ranks, the weight type must be trivially "
          "copyable, or be read back by >> exactly as << wrote it" });
}

// Values in a row, for another rank of the same program.
class message_writer
{
public:
    const std::string& bytes() const { return m_bytes; }

    template < class T >
    void put(const T& x)
    {
        put(x, preference< 2 >());
    }

    template < class T, class Allocator >
    void put(const std::vector< T, Allocator >& values)
    {
        put(values.size());
        for (const T& x : values)
            put(x);
    }

    void put(const std::string& text)
    {
        put(text.size());
        m_bytes += text;
    }

private:
    template < class T, if_copied_as_bytes< T > = 0 >
    void put(const T& x, preference< 2 > /*first*/)
    {
        m_bytes.append(reinterpret_cast< const char* >(&x), sizeof x);
    }

    template < class T, if_streamed< T > = 0 >
    void put(const T& x, preference< 1 > /*second*/)
    {
        const std::string text = girth_detail::to_exact_text(x);
        if (!(girth_detail::from_exact_text< T >(text) == x))
            girth_detail::throw_cannot_be_sent();
        put(text);
    }

    template < class T >
    void put(const T& /*x*/, preference< 0 > /*last*/)
    {
        girth_detail::throw_cannot_be_sent();
    }

    std::string m_bytes;
};

// Takes them out again, in the same order and with the same types.
class message_reader
{
public:
    explicit message_reader(std::string bytes)
        : m_bytes(std::move(bytes))
    {
    }

    template < class T >
    T get()
    {
        T x {};
        get(x);
        return x;
    }

    template < class T >
    void get(T& x)
    {
        get(x, preference< 2 >());
    }

    template < class T, class Allocator >
    void get(std::vector< T, Allocator >& values)
    {
        values.resize(get< std::size_t >());
        for (T& x : values)
            get(x);
    }

    void get(std::string& text)
    {
        const auto size = get< std::size_t >();
        text.assign(take(size), size);
    }

private:
    // Inlined, it makes GCC 12 warn of a short string's unused bytes.
    BOOST_NOINLINE const char* take(std::size_t size)
    {
        if (size > m_bytes.size() - m_next)
            BOOST_THROW_EXCEPTION(std::runtime_error(
                "girth: the message from another rank is incomplete"));
        return m_bytes.data() + std::exchange(m_next, m_next + size);
    }

    template < class T, if_copied_as_bytes< T > = 0 >
    void get(T& x, preference< 2 > /*first*/)
    {
        std::memcpy(static_cast< void* >(&x), take(sizeof x), sizeof x);
    }

    template < class T, if_streamed< T > = 0 >
    void get(T& x, preference< 1 > /*second*/)
    {
        x = girth_detail::from_exact_text< T >(get< std::string >());
    }

    template < class T >
    void get(T& /*x*/, preference< 0 > /*last*/)
    {
        girth_detail::throw_cannot_be_sent();
    }

    std::string m_bytes;
    std::size_t m_next = 0;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_MESSAGE_HPP
