// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SRC_ERROR_MODEL_UNROLL_HPP
#define BOOST_GRAPH_SRC_ERROR_MODEL_UNROLL_HPP

#include "error_model/error_model.hpp"

namespace girth_error_model
{

struct repeat_block
{
    std::size_t first; // its edges
    std::size_t last;
    std::uint64_t rounds;
    std::uint64_t shift; // of the detectors, in each round
    std::uint64_t errors; // in each round
};

// The graph has only each block's first round, and detector d is its vertex
// d + 1. The blocks are those with edges, in the order in which they close.
error_graph unroll(
    error_graph graph, const std::vector< repeat_block >& blocks);

} // namespace girth_error_model

#endif
