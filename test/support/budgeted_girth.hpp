// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef TEST_SUPPORT_BUDGETED_GIRTH_HPP
#define TEST_SUPPORT_BUDGETED_GIRTH_HPP

#include "sample_graph.hpp"

#include <boost/graph/girth/detail/caller/call.hpp>
#include <boost/graph/girth/detail/solve/solve.hpp>

#include <cstddef>

namespace support
{

// girth_bounds with budgets of the test's choosing. Its own would let the exact
// search settle every graph that is small enough for brute force.
inline auto budgeted_girth(const graph& g, int k, std::size_t steps_before,
    std::size_t steps_after, const boost::girth_options& options)
{
    namespace detail = boost::girth_detail;
    const auto weights = get(boost::edge_weight, g);
    detail::call< graph, std::remove_const_t< decltype(weights) >,
        boost::girth_options >
        job(g, weights, options);
    job.run(
        [&](auto& list)
        {
            detail::solve(list, { job.options(), k, steps_before, steps_after },
                job.state());
        });
    return job.result();
}

} // namespace support

#endif // TEST_SUPPORT_BUDGETED_GIRTH_HPP
