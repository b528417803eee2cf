// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_HIERARCHY_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_HIERARCHY_HPP

#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <random>
#include <vector>

namespace boost
{
namespace girth_detail
{

// Beyond log2(n), more levels weaken the guarantee and save no time.
inline int useful_levels(std::intmax_t k, std::size_t vertex_count)
{
    int levels = 1;
    while (levels < k && (vertex_count >> (levels + 1)) > 0)
        ++levels;
    return levels;
}

// The sampling of the paper's Initialize: A_i is the set of vertices of level
// i or more. It takes the engine's raw bits, since the standard distributions
// differ between vendors.
inline std::vector< std::uint8_t > sample_levels(
    std::size_t vertex_count, int k, std::uint64_t seed, work_pool& pool)
{
    std::mt19937_64 engine(seed);
    const double chance
        = std::pow(static_cast< double >(vertex_count), -1.0 / k);
    const auto threshold
        = static_cast< std::uint64_t >(std::llround(std::ldexp(chance, 32)));
    std::vector< std::uint8_t > levels(vertex_count, 0);
    step_counter steps(pool);
    for (std::uint8_t& level : levels)
    {
        steps.add(1);
        while (level + 1 < k && (engine() >> 32) < threshold)
            ++level;
    }
    return levels;
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_HIERARCHY_HPP
