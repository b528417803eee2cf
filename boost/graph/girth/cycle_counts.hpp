// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_CYCLE_COUNTS_HPP
#define BOOST_GRAPH_GIRTH_CYCLE_COUNTS_HPP

#include <boost/graph/girth/detail/support/hide_macros.hpp>

#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{

// Pairs of a length and the number of cycles that have it, in rising order of
// length. No number is zero.
template < class Length >
struct cycle_counts : std::vector< std::pair< Length, std::uint64_t > >
{
    using length_type = Length;

    // False after an early stop. There are then at least so many cycles of
    // each length, and other lengths may be missing.
    bool complete = false;
};

} // namespace boost

#include <boost/graph/girth/detail/support/restore_macros.hpp>

#endif // BOOST_GRAPH_GIRTH_CYCLE_COUNTS_HPP
