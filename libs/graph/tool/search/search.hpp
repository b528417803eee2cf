// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_SEARCH_HPP
#define BOOST_GRAPH_TOOL_SEARCH_HPP

// From a file's graph and the options to a request, and from its answer to
// text.

#include "graph/input_graph.hpp"
#include "request/request.hpp"
#include "terminal/terminal.hpp"

namespace girth_tool
{

using girth_request::cycle_kind;

struct search_options
{
    bool wants_many() const { return count || list; }

    // All of it that does not depend on the graph.
    girth_request::question question;
    std::optional< decimal > below;
    std::optional< double > seconds;
    std::optional< std::string > through;
    std::optional< std::string > next;
    bool directed = false;
    bool count = false;
    bool list = false;
    bool per_vertex = false;
    bool histogram = false;
    bool statistics = false;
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

// Lengths are scaled to whole numbers, so every sum and comparison is exact.
// This gives the graph its lengths, of the narrowest type that no sum
// overflows. Returns the least length that --below rules out, unless it rules
// out no cycle.
girth_request::extended_number scale_lengths(const input_graph& input,
    const search_options& options, simple_graph& graph);

// Back from the whole numbers.
std::string to_text(
    const girth_request::number& units, const input_graph& input);

// Lengths are exact decimal text here. An absent one is infinite.
using length_text = std::optional< std::string >;

struct histogram_row
{
    length_text length;
    std::uint64_t vertices = 0;
    std::uint64_t columns = 0; // those that are a Tanner graph's variable nodes
};

struct cycle_count
{
    std::string length;
    std::uint64_t cycles = 0;
};

struct answer
{
    bool is_exact() const { return !may_be_negative && length == lower_bound; }

    // Null if it is unfinished. A declared vertex without edges is in the last.
    const histogram_row* row_of(std::optional< std::uint32_t > vertex) const
    {
        if (!vertex)
            return &histogram.back();
        const std::uint32_t row = histogram_rows[*vertex];
        return row == girth_request::answer::unfinished ? nullptr
                                                        : &histogram[row];
    }

    length_text length;
    length_text lower_bound;
    bool may_be_negative = false; // and then there is no lower bound
    bool proves_none = false; // of the cycles asked for, --below included
    std::vector< std::uint32_t > cycle; // vertices
    std::vector< std::uint32_t > cycle_edges; // of the simple_graph
    bool stopped = false;

    std::vector< histogram_row > histogram;
    std::uint64_t unfinished_vertices = 0;
    std::vector< std::uint32_t > histogram_rows; // by vertex

    // Whether all the cycles were counted or listed.
    bool complete = false;
    std::vector< cycle_count > counts;
    std::vector< std::uint64_t > cycles_through; // by vertex, if complete
    length_text total_length; // of a complete basis

    std::optional< boost::girth_statistics_visitor > statistics;
};

// Takes the cycles of --list. No two calls overlap, and either may throw.
class cycle_listener
{
public:
    virtual void take(
        const std::string& length, const girth_request::cycle& found)
        = 0;
    // Called often while the search runs, from any thread.
    virtual void attend() = 0;

protected:
    ~cycle_listener() = default;
};

struct search_task
{
    std::string error_text(std::uint32_t edge) const
    {
        return input.error_text(graph.origins[edge]);
    }

    // Then waking threads, or sending the graph, takes longer than the search.
    bool is_small() const
    {
        constexpr std::size_t edges_for_many = 50;
        constexpr std::size_t edges_for_one = 1000;
        return graph.edges.size()
            < (options.wants_many() ? edges_for_many : edges_for_one);
    }

    const input_graph& input;
    // find_answer gives it its lengths.
    simple_graph& graph;
    const search_options& options;
    std::optional< moment > deadline = {};
    // If several ranks share the task: options that hold their executor.
    const boost::girth_options* on_ranks = nullptr;
    bool only_helps = false;
    cycle_listener* listener = nullptr;
};

// Throws input_error for a question that this graph leaves without an answer.
answer find_answer(const search_task& task);

// The edges of the simple_graph that --through and --next name, the shortest
// first. Throws input_error if there is none.
std::vector< std::uint32_t > find_anchor_edges(const search_task& task);

} // namespace girth_tool

#endif
