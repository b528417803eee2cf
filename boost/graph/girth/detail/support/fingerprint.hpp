// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_FINGERPRINT_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_FINGERPRINT_HPP

#include <boost/graph/girth/detail/support/length.hpp>
#include <boost/graph/girth/detail/support/message.hpp>

#include <cmath>
#include <string>
#include <type_traits>

namespace boost
{
namespace girth_detail
{

// A hash of a sequence, by which ranks see that they hold the same one.
class fingerprint
{
public:
    std::uint64_t value() const { return m_value; }

    template < class T >
    fingerprint& add(const T& x)
    {
        add(x, preference< 2 >());
        return *this;
    }

    fingerprint& add_text(const char* text)
    {
        for (; *text != 0; ++text)
            add(*text);
        return add(0);
    }

private:
    // One to one, so a single changed number always shows.
    void mix(std::uint64_t x)
    {
        m_value = (m_value ^ x) * 0x9e3779b97f4a7c15U + 1;
        m_value ^= m_value >> 29;
    }

    template < class T,
        std::enable_if_t< is_machine_integer< T >::value
                || std::is_enum< T >::value,
            int > = 0 >
    void add(const T& x, preference< 2 > /*first*/)
    {
        mix(static_cast< std::uint64_t >(x));
    }

    // By value, since the bytes of a long double include padding.
    template < class T,
        std::enable_if_t< std::is_floating_point< T >::value, int > = 0 >
    void add(const T& x, preference< 2 > /*first*/)
    {
        if (!std::isfinite(x))
            return mix(~std::uint64_t(0));
        int exponent = 0;
        const T fraction = std::frexp(std::abs(x), &exponent);
        mix(static_cast< std::uint64_t >(exponent));
        mix(static_cast< std::uint64_t >(std::ldexp(fraction, 64)));
    }

    template < class T, if_streamed< T > = 0 >
    void add(const T& x, preference< 1 > /*second*/)
    {
        add_text(girth_detail::to_exact_text(x).c_str());
    }

    // The leading binary digits of any other length, by its own arithmetic.
    template < class T >
    void add(const T& x, preference< 0 > /*last*/)
    {
        if (girth_detail::is_infinite(x))
            return mix(~std::uint64_t(0));
        T digit(1);
        std::uint64_t exponent = 0;
        for (; !(x / T(2) < digit); ++exponent)
            digit = digit + digit;
        mix(exponent);
        T rest = x;
        for (int i = 0; i < 128 && T(0) < rest && T(0) < digit; ++i)
        {
            const bool is_set = !(rest < digit);
            mix(is_set ? 1 : 0);
            if (is_set)
                rest = rest - digit;
            digit = digit / T(2);
        }
    }

    std::uint64_t m_value = 0;
};

// Well-mixed bits that depend on x alone: the finaliser of SplitMix64.
inline std::uint64_t scrambled(std::uint64_t x)
{
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9U;
    x = (x ^ (x >> 27)) * 0x94d049bb133111ebU;
    return x ^ (x >> 31);
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_FINGERPRINT_HPP
