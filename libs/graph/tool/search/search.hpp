// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_SEARCH_HPP
#define BOOST_GRAPH_TOOL_SEARCH_HPP

#include "search/answer.hpp"
#include "search/search_options.hpp"
#include "search/simple_graph.hpp"

#include <boost/graph/girth/options.hpp>

namespace girth_tool
{

// Takes the cycles of --list. No two calls overlap, and either may throw.
class cycle_listener
{
public:
    virtual void take(
        const std::string& length, const std::vector< std::uint32_t >& cycle)
        = 0;
    // Called often while the search runs, from any thread.
    virtual void attend() = 0;

protected:
    ~cycle_listener() = default;
};

struct search_task
{
    // Then waking threads, or sending the graph, takes longer than the search.
    bool is_small() const
    {
        return graph.edges.size() < (options.wants_many() ? 50U : 1000U);
    }

    const input_graph& input;
    const simple_graph& graph;
    const search_options& options;
    // If several ranks share the task: options that hold their executor.
    const boost::girth_options* on_ranks = nullptr;
    // Null on the ranks that only help.
    cycle_listener* listener = nullptr;
};

// Lengths are scaled to whole numbers, so every sum and comparison is exact.
// This picks the narrowest of the three types below that no cycle overflows.
answer find_answer(const search_task& task);

answer search_in_64_bits(const search_task& task);
answer search_in_128_bits(const search_task& task);
answer search_in_any_bits(const search_task& task);

} // namespace girth_tool

#endif
