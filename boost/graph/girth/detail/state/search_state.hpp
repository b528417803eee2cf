// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_SEARCH_STATE_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_SEARCH_STATE_HPP

#include <boost/config.hpp>
#include <boost/graph/girth/detail/graph/edge_list.hpp>
#include <boost/graph/girth/events.hpp>

namespace boost
{
namespace girth_detail
{

// Vertices are in the numbering of the caller's whole graph.
template < class Length >
struct cycle
{
    buffer< vertex_id > vertices;
    Length length {};
    // Of the edge that leaves each vertex, if the search heeds marks.
    std::vector< mark_bits > marks {};
};

// One of the cycles of a list, down to the choice among parallel edges.
template < class Length >
struct chosen_cycle
{
    const buffer< vertex_id >& vertices;
    // Of the edge that leaves each vertex.
    const std::vector< edge_choice >& edges;
    Length length;
    // How many cycles it stands for.
    std::uint64_t copies;
};

template < class Length >
using cycle_sink = function_ref< void(const chosen_cycle< Length >&) >;

// The visitor as the searches see it, free of the caller's types. They hold a
// null pointer in place of the default visitor.
template < class Length >
class observer
{
public:
    // Whether the events inside a cluster are wanted. Call it before them.
    virtual bool begin_tracing() = 0;
    virtual bool traces_skipped_edges() const = 0;
    virtual bool hears_cycles() const = 0;

    virtual void assign_level(vertex_id v, std::size_t level) = 0;
    virtual void improve_cycle(const cycle< Length >& found) = 0;
    virtual void report_progress(const girth_progress< Length >& progress) = 0;
    virtual void start_cluster(vertex_id center, std::size_t level) = 0;
    virtual void examine_edge(vertex_id from, vertex_id to, vertex_id center)
        = 0;
    virtual void discover_vertex(
        vertex_id v, vertex_id center, const Length& distance)
        = 0;
    virtual void query_tree(vertex_id v, vertex_id center, std::size_t skipped)
        = 0;
    virtual void skip_edge(vertex_id from, vertex_id to, vertex_id center) = 0;
    virtual void finish_cluster(
        vertex_id center, const girth_cluster_summary& summary)
        = 0;
    virtual void start_search(vertex_id start) = 0;
    virtual void finish_search(vertex_id start, std::size_t steps) = 0;
    virtual void discover_cycle(const cycle< Length >& found) = 0;

    observer() = default;
    observer(const observer&) = delete;
    observer& operator=(const observer&) = delete;
    virtual ~observer() = default;
};

// One task's hunt for a cycle shorter than a bound. Tasks share nothing while
// they run, which is why the answer does not depend on timing.
template < class Length >
class trial
{
public:
    trial(const Length& bound, work_pool& pool, observer< Length >* events)
        : m_bound(bound)
        , m_radius(girth_detail::half_up(bound))
        , m_steps(pool)
        , m_events(events)
    {
    }

    const Length& bound() const { return m_bound; }

    // A shorter cycle lies within this distance of each of its vertices.
    const Length& radius() const { return m_radius; }

    step_counter& steps() { return m_steps; }
    cycle< Length >& best() { return m_best; }

    BOOST_NOINLINE void discover(cycle< Length > found)
    {
        if (m_events)
            m_events->discover_cycle(found);
        keep_if_shorter(std::move(found));
    }

    void keep_if_shorter(cycle< Length > found)
    {
        if (found.vertices.empty() || !(found.length < m_bound))
            return;
        lower_to(found.length);
        m_best = std::move(found);
    }

    // For a search that finds the length of a cycle, but not the cycle.
    void lower_to(const Length& length)
    {
        m_bound = length;
        m_radius = girth_detail::half_up(m_bound);
    }

    // Runs search() between the visitor's start_search and finish_search.
    template < class Search >
    void announce(vertex_id start, Search search)
    {
        const std::size_t before = m_steps.total();
        if (m_events)
            m_events->start_search(start);
        search();
        if (m_events)
            m_events->finish_search(start, m_steps.total() - before);
    }

private:
    Length m_bound;
    Length m_radius;
    cycle< Length > m_best;
    step_counter m_steps;
    observer< Length >* m_events;
};

BOOST_NORETURN inline void throw_overflow()
{
    girth_detail::fail(fault::overflow_error,
        { "girth: the length of the shortest cycle overflows its type" });
}

// What a call knows so far. It is true at every moment, so a stop may unwind
// from anywhere. Only the calling thread changes it.
template < class Length >
class search_state
{
public:
    search_state(work_pool& pool, observer< Length >* events)
        : m_pool(pool)
        , m_events(events)
    {
    }

    // No cycle reaches `infinity`, and none that reaches `limit` is wanted.
    void set_range(const Length& infinity, const Length& limit)
    {
        m_infinity = infinity;
        m_bound = (std::min)(infinity, limit);
    }

    work_pool& pool() const { return m_pool; }
    observer< Length >* events() const { return m_events; }
    bool hears_cycles() const { return m_events && m_events->hears_cycles(); }
    const Length& infinity() const { return m_infinity; }
    const cycle< Length >& best() const { return m_best; }
    bool has_cycle() const { return !m_best.vertices.empty(); }
    const Length& length() const
    {
        return has_cycle() ? m_best.length : m_infinity;
    }

    // Only a cycle shorter than this is of interest: the paper's alpha.
    const Length& bound() const { return m_bound; }
    bool is_bounded() const { return m_bound < m_infinity; }

    const Length& lower_bound() const { return (std::min)(m_proven, m_bound); }
    bool is_settled() const { return !(m_proven < m_bound); }

    BOOST_NOINLINE void offer(cycle< Length > found)
    {
        if (found.vertices.empty() || !(found.length < m_bound))
            return;
        m_bound = found.length;
        m_best = std::move(found);
        if (m_events)
            m_events->improve_cycle(m_best);
    }

    // Records that no cycle is shorter than both x and bound().
    void prove(const Length& x)
    {
        if (m_proven < x)
            m_proven = x;
    }

    // A cycle is known to exist. To find none then means that all overflow.
    void expect_cycle() { m_cycle_expected = true; }

    // Offers a cycle that is known to exist, though it may overflow.
    void offer_existing(cycle< Length > found)
    {
        expect_cycle();
        offer(std::move(found));
    }

    bool has_overflowed() const
    {
        return m_cycle_expected && !is_bounded() && is_settled();
    }

    trial< Length > make_trial(const Length& bound) const
    {
        return trial< Length >(bound, m_pool, m_events);
    }

    BOOST_NOINLINE void report(
        girth_phase phase, std::size_t done, std::size_t total) const
    {
        if (m_events)
            m_events->report_progress(
                { phase, done, total, length(), lower_bound() });
    }

    // By vertex of the caller's graph: its image under an automorphism. It is
    // empty if none is known.
    buffer< vertex_id > symmetry;

private:
    work_pool& m_pool;
    observer< Length >* m_events;
    Length m_infinity {};
    Length m_bound {};
    Length m_proven {};
    cycle< Length > m_best;
    bool m_cycle_expected = false;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_SEARCH_STATE_HPP
