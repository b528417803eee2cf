// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_SEARCH_OPTIONS_HPP
#define BOOST_GRAPH_TOOL_SEARCH_OPTIONS_HPP

#include "graph/decimal.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

namespace girth_tool
{

enum class search_method
{
    bounds,
    approximate,
    exact
};

// Which cycles are of interest.
enum class cycle_kind
{
    any,
    odd,
    marked
};

struct search_options
{
    bool wants_many() const { return count || list; }

    search_method method = search_method::bounds;
    int k = 2;
    std::uint64_t seed = 0;
    std::size_t threads = SIZE_MAX;
    cycle_kind kind = cycle_kind::any;
    std::optional< decimal > below;
    // To count or list, "--below inf" is not the same as no --below.
    bool below_infinity = false;
    std::optional< double > seconds;
    std::optional< std::string > through;
    std::optional< std::string > next;
    bool count = false;
    bool list = false;
    bool per_vertex = false;
    bool prune = true;
    bool directed = false;
    bool multigraph = false;
    bool histogram = false;
    bool statistics = false;
};

} // namespace girth_tool

#endif
