// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_INPUT_GRAPH_HPP
#define BOOST_GRAPH_TOOL_INPUT_GRAPH_HPP

#include "graph/edge_lengths.hpp"
#include "graph/vertex_names.hpp"

#include <functional>

namespace girth_tool
{

// What the format says about an edge's direction.
enum class edge_kind : std::uint8_t
{
    row, // nothing: "a b" and "b a" are two edges, or two arcs
    arc, // without --directed, it and its reverse are one edge
    undirected, // with --directed, two arcs
    symmetric // undirected, and its reverse is the same edge again
};

// A graph as the file gives it, loops and repeats included.
struct input_graph
{
    vertex_names names;
    std::vector< edge_ends > edges; // in the file's order
    std::vector< edge_kind > kinds;
    edge_lengths lengths; // empty if every edge counts 1
    std::vector< std::uint64_t > marks; // one for each edge, if asked for

    // Where the file's numbering of the edges jumps: an edge, and its number.
    std::vector< std::pair< std::size_t, std::uint64_t > > jumps;

    // Only in an error model: an edge as Stim writes it.
    std::function< std::string(std::size_t edge) > error_text;

    std::string format;
    std::string length_source; // such as: column 3, "length"
    text_list notes; // each choice that the user should check

    // Its place among all of the file's edges, from 1, with those left out.
    std::uint64_t number_of(std::size_t edge) const;

    // Of the next edge to be added.
    std::uint64_t next_number() const { return number_of(edges.size()); }
    void set_next_number(std::uint64_t number);
};

using graph_consumer = std::function< void(input_graph&&) >;

// Lists that should name each edge at both of its ends.
class two_way_lists
{
public:
    // Both ends must give the same length. Loops are passed over.
    void add(std::uint32_t vertex, std::uint32_t other, decimal length = {},
        bool negative = false);
    std::size_t size() const { return m_ways[0].size() + m_ways[1].size(); }

    // An edge that only its source lists, if there is one.
    std::optional< edge_ends > find_one_sided();

private:
    // The ends, the lower one first, and a hash of the length.
    using listing = std::pair< std::uint64_t, std::uint64_t >;
    std::vector< listing > m_ways[2]; // from the lower end, and the higher
};

// Whether each edge has a reverse of the same length.
bool lists_both_ways(const input_graph& graph);

// The edges that have the ends of an earlier one; in either order, if they are
// symmetric.
std::uint64_t count_repeats(const input_graph& graph);

// Makes one vertex of labels that a program or a keyboard spelled in two ways
// (7 and 7.0; an accent composed or not; a no-break space), and notes those
// that only look alike (7 and 007; Rome and rome).
void reconcile_spellings(input_graph& graph);

} // namespace girth_tool

#endif
