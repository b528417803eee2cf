// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_PYTHON_REQUEST_HPP
#define BOOST_GRAPH_PYTHON_REQUEST_HPP

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace girth_python
{

// A whole number of any size travels as text, such as "0xff".
using number = std::variant< std::uint64_t, double, std::string >;
using number_list = std::variant< std::vector< std::uint64_t >,
    std::vector< double >, std::vector< std::string > >;

enum class method
{
    exact,
    bounds,
    approximate,
    through,
    local,
    odd,
    marked,
    // From here on, the time may be exponential.
    count,
    count_per_vertex,
    count_through,
    list,
    list_through
};

// A search, on a copy of input that the Python side has checked.
struct request
{
    method how = method::exact;
    std::uint32_t vertex_count = 0;
    std::vector< std::uint32_t > tails;
    std::vector< std::uint32_t > heads;
    // Empty to count edges.
    number_list weights;
    std::vector< std::uint64_t > marks;
    // Of the same kind as the weights, or else infinity.
    std::optional< number > below;
    // A vertex, or the place of an edge.
    std::uint32_t through = 0;
    bool through_edge = false;
    std::int64_t k = 2;
    std::uint64_t seed = 0;
    bool prune = true;
    bool multigraph = false;
    bool ignore_direction = false;
    std::size_t threads = 1;
    std::optional< double > seconds;
};

// Each method fills its own members.
struct answer
{
    std::vector< std::uint32_t > vertices;
    std::vector< std::uint32_t > edges;
    number length;
    number lower_bound;
    std::vector< std::optional< number > > per_vertex;
    std::vector< std::pair< number, std::uint64_t > > counts;
    bool complete = true;
};

class channel;

// Runs the request, whose weights are of this kind. It never touches Python.
template < class Weight >
answer search(const request& wanted, channel& caller);

} // namespace girth_python

#endif
