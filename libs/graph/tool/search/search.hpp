// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_SEARCH_HPP
#define BOOST_GRAPH_TOOL_SEARCH_HPP

// From a file's graph and the options to a request, and back to its answer.

#include "graph/input_graph.hpp"
#include "request/request.hpp"
#include "terminal/terminal.hpp"

#include <boost/range/irange.hpp>

namespace girth_tool
{

using girth_request::cycle;
using girth_request::cycle_kind;
using girth_request::extended_number;

// As much of the question as does not depend on the graph, and the rest in the
// user's words.
struct search_options : girth_request::question
{
    std::optional< decimal > limit; // of --below, unless it is infinite
    std::optional< moment::duration > time_limit;
    std::optional< std::string > through;
    std::optional< std::string > next;
    bool directed = false;
    bool histogram = false;
    bool shows_work = false;
};

struct merge_counts
{
    std::uint64_t loops_dropped = 0;
    std::uint64_t negative_loops_dropped = 0;
    std::uint64_t repeats_dropped = 0;
    std::uint64_t pairs_dropped = 0; // that are cycles in a multigraph
    std::uint64_t edges_doubled = 0; // undirected ones, made two arcs
    std::uint64_t reverse_rows = 0; // "b a" rows kept beside an "a b"
};

// The graph that the options ask about: no loops or repeats unless it is a
// multigraph or marked, and each undirected edge once, from its lower end. The
// edges are sorted; parallel ones by mark, then by length.
struct simple_graph : girth_request::graph
{
    // Keeps its arrays, which matters in a file of many graphs.
    void assign(const input_graph& input, const search_options& options);

    // Marks that the reader supplied unasked make it `marked` too.
    cycle_kind kind = cycle_kind::any;
    std::vector< std::uint32_t > origins; // each edge's place in the input
    merge_counts merged;
};

// Whether the first of these edges of the input is the shorter.
bool is_shorter(const input_graph& input, std::uint32_t a, std::uint32_t b);

struct histogram_row
{
    std::optional< std::string > length; // absent for infinity
    std::uint64_t vertices = 0;
    std::uint64_t columns = 0; // those that are a Tanner graph's variable nodes
};

struct answer : girth_request::answer
{
    bool is_exact() const
    {
        return !may_be_negative
            && (shortest ? lower_bound == shortest->length : !lower_bound);
    }

    // Null if it is unfinished. A declared vertex without edges is in the last.
    const histogram_row* row_of(std::optional< std::uint32_t > vertex) const
    {
        if (!vertex)
            return &histogram.back();
        const std::uint32_t row = local_girth_of[*vertex];
        return row == unfinished ? nullptr : &histogram[row];
    }

    bool proves_none = false; // of the cycles asked for, --below included
    bool stopped = false;
    std::vector< histogram_row > histogram; // in place of local_girths
    std::optional< boost::girth_statistics_visitor > statistics;
};

struct search_task
{
    // Lengths are scaled to whole numbers, so every sum and comparison is
    // exact. This gives the graph its lengths, of the narrowest type that no
    // sum overflows. Returns the least length that --below rules out, unless it
    // rules out no cycle.
    extended_number scale_lengths() const;
    // Back from the whole numbers, to exact decimal text.
    std::string text_of(const girth_request::number& units) const;
    std::string text_of(const extended_number& units, const char* absent) const
    {
        return units ? text_of(*units) : absent;
    }

    std::string error_text(std::uint32_t edge) const
    {
        return input.error_text(graph.origins[edge]);
    }

    // The edges of the graph that --through and --next name. Throws input_error
    // if there is none.
    boost::integer_range< std::uint32_t > anchor_edges() const;

    // Then waking threads, or sending the graph, takes longer than the search.
    bool is_small() const
    {
        constexpr std::size_t edges_for_many = 50;
        constexpr std::size_t edges_for_one = 1000;
        return graph.edges.size()
            < (options.wants_many() ? edges_for_many : edges_for_one);
    }

    const input_graph& input;
    simple_graph& graph; // find_answer gives it its lengths
    const search_options& options;
    std::optional< moment > deadline = {};
    // If several ranks share the task: options that hold their executor.
    const boost::girth_options* on_ranks = nullptr;
    // Takes the cycles of --list. It stops the search only by throwing.
    girth_request::sink* printer = nullptr;
};

// Throws input_error for a question that this graph leaves without an answer.
answer find_answer(const search_task& task);

} // namespace girth_tool

#endif
