// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CHECKED_COUNT_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CHECKED_COUNT_HPP

#include <boost/config.hpp>
#include <boost/throw_exception.hpp>

#include <cstdint>
#include <limits>
#include <stdexcept>

namespace boost
{
namespace girth_detail
{

constexpr std::uint64_t greatest_count
    = (std::numeric_limits< std::uint64_t >::max)();

BOOST_NORETURN inline void throw_count_overflow()
{
    BOOST_THROW_EXCEPTION(std::overflow_error(
        "girth: the number of cycles does not fit in 64 bits"));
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

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_CHECKED_COUNT_HPP
