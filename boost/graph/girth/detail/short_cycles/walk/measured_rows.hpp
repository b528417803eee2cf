// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_MEASURED_ROWS_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_MEASURED_ROWS_HPP

#include <boost/graph/girth/detail/graph/compact_graph.hpp>
#include <boost/graph/girth/detail/support/length.hpp>

#include <cstdint>

namespace boost
{
namespace girth_detail
{

// The rows of a rooted_graph of equal lengths, in which a path is measured by
// its edges. Searches on them are the same code for every type of length.
class hop_rows
{
public:
    using distance = std::uint32_t;
    static constexpr bool counts_edges = true;

    template < class Length >
    explicit hop_rows(const compact_graph< Length >& g)
        : m_offsets(g.offsets.data())
        , m_targets(g.targets.data())
        , m_vertex_count(g.vertex_count())
    {
    }

    vertex_id vertex_count() const { return m_vertex_count; }
    arc_id begin(vertex_id v) const { return m_offsets[v]; }
    arc_id end(vertex_id v) const { return m_offsets[v + 1]; }
    vertex_id target(arc_id arc) const { return m_targets[arc]; }
    static distance length(arc_id /*arc*/) { return 1; }
    static distance sum(distance a, distance b) { return a + b; }

private:
    const arc_id* m_offsets;
    const vertex_id* m_targets;
    vertex_id m_vertex_count;
};

// The rows of any other.
template < class Length >
class length_rows
{
public:
    using distance = Length;
    static constexpr bool counts_edges = false;

    explicit length_rows(const compact_graph< Length >& g)
        : m_graph(&g)
    {
    }

    vertex_id vertex_count() const { return m_graph->vertex_count(); }
    arc_id begin(vertex_id v) const { return m_graph->begin(v); }
    arc_id end(vertex_id v) const { return m_graph->end(v); }
    vertex_id target(arc_id arc) const { return m_graph->targets[arc]; }
    decltype(auto) length(arc_id arc) const { return m_graph->length(arc); }
    static Length sum(const Length& a, const Length& b)
    {
        return girth_detail::add(a, b);
    }

private:
    const compact_graph< Length >* m_graph;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_MEASURED_ROWS_HPP
