// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_COUNTS_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_COUNTS_HPP

#include <boost/config.hpp>
#include <boost/graph/girth/detail/support/errors.hpp>

#include <limits>

namespace boost
{
namespace girth_detail
{

constexpr std::uint64_t greatest_count
    = (std::numeric_limits< std::uint64_t >::max)();

BOOST_NORETURN inline void throw_count_overflow()
{
    girth_detail::fail(fault::overflow_error,
        { "girth: the number of cycles does not fit in 64 bits" });
}

inline void add_count(std::uint64_t& total, std::uint64_t more)
{
    if (greatest_count - total < more)
        girth_detail::throw_count_overflow();
    total += more;
}

inline std::uint64_t multiply_counts(std::uint64_t a, std::uint64_t b)
{
    if (b > 1 && greatest_count / b < a)
        girth_detail::throw_count_overflow();
    return a * b;
}

// For a number that may never be needed. greatest_count stands for any more.
inline std::uint64_t add_up_to_greatest(std::uint64_t a, std::uint64_t b)
{
    return greatest_count - a < b ? greatest_count : a + b;
}

// The places of the lowest and the highest bit that is set.
inline unsigned lowest_bit(std::uint64_t bits)
{
#if defined(__GNUC__)
    return static_cast< unsigned >(__builtin_ctzll(bits));
#else
    return bits % 2 == 1 ? 0 : 1 + girth_detail::lowest_bit(bits / 2);
#endif
}

inline unsigned highest_bit(std::uint64_t bits)
{
#if defined(__GNUC__)
    return 63 - static_cast< unsigned >(__builtin_clzll(bits));
#else
    return bits == 1 ? 0 : 1 + girth_detail::highest_bit(bits / 2);
#endif
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_COUNTS_HPP
