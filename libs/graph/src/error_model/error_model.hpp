// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SRC_ERROR_MODEL_HPP
#define BOOST_GRAPH_SRC_ERROR_MODEL_HPP

// Reads a detector error model of Stim as a graph, whose marked cycles are the
// logical errors. The time is linear in the text and the unrolled edges.

#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace girth_error_model
{

// doc/formats.adoc states these. A few bytes can ask for all the errors, which
// would stall a fuzzer.
constexpr std::uint64_t max_detectors = 2000000000;
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
constexpr std::uint64_t max_errors = 10000;
#else
constexpr std::uint64_t max_errors = 100000000;
#endif

// The vertex that stands in for each detector that an error lacks.
constexpr std::uint32_t boundary = 0;

struct error_edge
{
    std::uint32_t low;
    std::uint32_t high;
    std::uint64_t mark;
    std::uint32_t number; // of its first error in the unrolled model, from 1
};

struct error_graph
{
    std::vector< error_edge > edges; // no two alike, in the model's order
    std::vector< std::uint32_t > detectors; // of the vertices from 1
    std::unordered_map< std::uint64_t, std::string > observables; // by mark
    std::uint64_t skipped_wide = 0; // errors with more than two detectors
    std::uint64_t skipped_split = 0; // errors with a ^

    std::string name_of(std::uint32_t vertex) const; // "D7" or "boundary"
    std::string text_of(const error_edge& edge) const; // "error(1) D7 L0"
};

struct bad_model : std::invalid_argument
{
    bad_model(const std::string& cause, std::size_t its_line)
        : std::invalid_argument(cause)
        , line(its_line)
    {
    }

    std::size_t line;
};

// Gives the next line, without its end, or returns false.
using line_source = std::function< bool(std::string_view&) >;

// With `split_errors`, each part between ^ is an edge. Throws bad_model.
error_graph read(const line_source& next_line, bool split_errors);

// What the parser hands to the second step of read().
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
