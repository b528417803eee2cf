// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_REQUEST_HPP
#define BOOST_GRAPH_REQUEST_HPP

// The one way from the command, girth-mpi and Python to the library: a graph in
// arrays, a question, and a sink for all that happens before the answer.

#include <boost/graph/girth/options.hpp>
#include <boost/graph/girth/statistics.hpp>
#include <boost/multiprecision/cpp_int.hpp>

#include <cstdint>
#include <optional>
#include <utility>
#include <variant>
#include <vector>

namespace girth_request
{

#ifdef BOOST_HAS_INT128
using int128 = boost::int128_type;
#else
using int128 = boost::multiprecision::int128_t;
#endif
using big_int
    = boost::multiprecision::number< boost::multiprecision::cpp_int_backend<>,
        boost::multiprecision::et_off >;

// Always of the type of the graph's lengths.
using number = std::variant< std::int64_t, double, int128, big_int >;
// Absent for infinity.
using extended_number = std::optional< number >;

enum class cycle_kind
{
    any,
    odd,
    marked,
    basis,
    relevant
};

// For one cycle of any kind, anywhere. All else is exact.
enum class method
{
    exact,
    bounds,
    approximate
};

// The caller refuses, in its own words, what has no meaning: a basis with a
// direction, an anchor or a kind; values by vertex with an anchor; local girths
// with a kind; and negative weights without a direction.
struct question
{
    bool is_of_basis() const
    {
        return kind == cycle_kind::basis || kind == cycle_kind::relevant;
    }
    // Whether the shortest cycle of all may not be among those asked for.
    bool has_kind() const
    {
        return kind == cycle_kind::odd || kind == cycle_kind::marked
            || chordless;
    }
    bool has_anchor() const { return through_vertex || through_edge; }
    bool wants_many() const { return count || list; }

    // The outputs, which are found in this order.
    bool one_cycle = false;
    bool local_girths = false;
    bool count = false;
    bool by_vertex = false; // of the count
    bool list = false;

    cycle_kind kind = cycle_kind::any;
    bool chordless = false;
    // With both, the cycles start at that end of the edge.
    std::optional< std::uint32_t > through_vertex;
    std::optional< std::uint32_t > through_edge;

    // Without either, a count or a list takes the shortest cycles of its kind.
    std::optional< number > below;
    bool below_infinity = false;

    method how = method::exact;
    int k = 2;
    std::uint64_t seed = 0;
    bool prune = true;
    bool multigraph = false;
    bool negative_weights = false;
    // Without `images`, look for the blocks of a quasi-cyclic code.
    bool guess_symmetry = false;
    std::size_t threads = 1;
    // In place of `threads`: options that hold the executor of several ranks.
    const boost::girth_options* on_ranks = nullptr;
    // Set on all ranks but the one whose answer is wanted.
    bool only_helps = false;
    // If it is given, the work is added to it.
    const boost::girth_statistics_visitor* statistics = nullptr;
};

struct cycle
{
    std::vector< std::uint32_t > vertices;
    // Places in graph::edges. edges[i] joins vertices[i] to the next vertex.
    std::vector< std::uint32_t > edges;
    number length;
};

// Each output fills its own members.
struct answer
{
    static constexpr std::uint32_t unfinished = UINT32_MAX;

    // False after a stop, unless the last output is whole all the same.
    bool complete = true;
    // Only the girth is defined where a cycle is negative. Any other question
    // gets such a cycle in place of its answer.
    std::optional< cycle > negative_cycle;

    std::optional< cycle > shortest;
    extended_number lower_bound;
    // Then there is no lower bound: a cycle is negative, or a stop left it
    // open.
    bool may_be_negative = false;

    // The distinct ones, rising, and each vertex's place among them.
    std::vector< extended_number > local_girths;
    std::vector< std::uint32_t > local_girth_of; // or `unfinished`

    // By rising length. If the count is not complete, there are at least so
    // many.
    std::vector< std::pair< number, std::uint64_t > > counts;
    std::vector< std::uint64_t > cycles_through; // by vertex, if it is complete
    extended_number total_length; // of a complete basis, counted or listed
};

using progress = boost::girth_progress< extended_number >;

const char* name_of(boost::girth_phase phase);

class sink
{
public:
    // Called often, from any thread, but never twice at once.
    virtual bool should_stop() = 0;
    // The others run on the calling thread.
    virtual void report(const progress& /*latest*/) { }
    // The first report of a count or a list may be long in coming.
    virtual void start_many() { }
    // A cycle of a list. Returns whether to go on.
    virtual bool take(const cycle& found) = 0;

protected:
    ~sink() = default;
};

struct graph;

// search.cpp defines it, in a unit of its own for each type of `number`.
template < class Length >
void search(
    const graph& g, const question& asked, sink& listener, answer& found);

// The caller has checked that the arrays fit each other, and the anchor them.
struct graph
{
    // A program links the searches only of the types that it sets here, and of
    // std::int64_t.
    template < class Length >
    void set_lengths(std::vector< Length > values)
    {
        lengths = std::move(values);
        its_search = search< Length >;
    }

    std::uint32_t vertex_count = 0;
    // Tails and heads, in any order; by tail is fastest. If it is not directed,
    // they are read as under the library's ignore_direction.
    std::vector< std::pair< std::uint32_t, std::uint32_t > > edges;
    bool directed = false;
    // One for each edge, or none if every edge counts 1.
    std::variant< std::vector< std::int64_t >, std::vector< double >,
        std::vector< int128 >, std::vector< big_int > >
        lengths;
    decltype(&search< std::int64_t >) its_search = search< std::int64_t >;
    std::vector< std::uint64_t > marks; // by edge, for cycle_kind::marked
    // By vertex, if the caller claims a symmetry. A wrong one is refused.
    std::vector< std::uint32_t > images;
    // For guess_symmetry: the vertices block by block, unless they stand so.
    std::vector< std::uint32_t > block_order;
};

// What a rank gets when the cause lies with another.
using boost::girth_detail::other_rank_failed;

// Throws what the library and the sink throw. Which calls of the library it
// makes never depends on a stop, so all ranks make the same.
void ask(const graph& g, const question& asked, sink& listener, answer& found);

} // namespace girth_request

#endif
