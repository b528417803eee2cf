// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_VISITOR_ADAPTOR_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_VISITOR_ADAPTOR_HPP

#include <boost/concept/assert.hpp>
#include <boost/graph/girth/detail/caller/graph/edge_table.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>

#include <functional>
#include <type_traits>

namespace boost
{
namespace girth_detail
{

template < class T >
T& unwrap(T& visitor)
{
    return visitor;
}
template < class T >
T& unwrap(std::reference_wrapper< T >& visitor)
{
    return visitor.get();
}

// Passes the searches' events to a visitor, in the caller's descriptors.
template < class Caller, class Visitor >
class visitor_adaptor : public observer< typename Caller::length >
{
    using graph = typename Caller::graph_type;
    using length = typename Caller::length;
    using sum = typename Caller::sum;
    using edge = const edge_t< graph >&;

public:
    visitor_adaptor(const Caller& caller, Visitor& visitor, work_pool& pool)
        : m_caller(caller)
        , m_visitor(visitor)
        , m_pool(pool)
        , m_edges(caller)
    {
        BOOST_CONCEPT_ASSERT((GirthVisitorConcept< Visitor, graph, sum >));
    }

    observer< length >* get() { return this; }

    bool begin_tracing() override
    {
        if (hears_examined() || traces_skipped_edges())
            m_edges.read_all_rows(m_pool);
        return hears_examined() || traces_skipped_edges()
            || is_heard< decltype(m_visitor.discover_vertex(
                vertex(0), vertex(0), std::declval< sum >(), g())) >()
            || is_heard< decltype(m_visitor.query_tree(
                vertex(0), vertex(0), std::size_t(), g())) >();
    }

    bool traces_skipped_edges() const override
    {
        return is_heard< decltype(m_visitor.skip_edge(
            std::declval< edge >(), vertex(0), g())) >();
    }

    bool hears_cycles() const override
    {
        return is_heard< decltype(m_visitor.discover_cycle(
            m_caller.numbering().descriptors({}), std::declval< sum >(),
            g())) >();
    }

    void assign_level(vertex_id v, std::size_t level) override
    {
        m_visitor.assign_level(vertex(v), level, g());
    }

    void improve_cycle(const cycle< length >& found) override
    {
        m_visitor.improve_cycle(
            m_caller.numbering().descriptors(found.vertices),
            girth_detail::to_sum< sum >(found.length), g());
    }

    void report_progress(const girth_progress< length >& now) override
    {
        m_visitor.report_progress(
            girth_progress< sum > { now.phase, now.done, now.total,
                girth_detail::to_sum< sum >(now.length),
                girth_detail::to_sum< sum >(now.lower_bound) },
            g());
    }

    void start_cluster(vertex_id center, std::size_t level) override
    {
        m_visitor.start_cluster(vertex(center), level, g());
    }

    void examine_edge(vertex_id from, vertex_id to, vertex_id center) override
    {
        if (hears_examined())
            m_visitor.examine_edge(static_cast< edge >(m_edges.find(from, to)),
                vertex(center), g());
    }

    void discover_vertex(
        vertex_id v, vertex_id center, const length& distance) override
    {
        m_visitor.discover_vertex(vertex(v), vertex(center),
            girth_detail::to_sum< sum >(distance), g());
    }

    void query_tree(vertex_id v, vertex_id center, std::size_t skipped) override
    {
        m_visitor.query_tree(vertex(v), vertex(center), skipped, g());
    }

    void skip_edge(vertex_id from, vertex_id to, vertex_id center) override
    {
        if (traces_skipped_edges())
            m_visitor.skip_edge(static_cast< edge >(m_edges.find(from, to)),
                vertex(center), g());
    }

    void finish_cluster(
        vertex_id center, const girth_cluster_summary& summary) override
    {
        m_visitor.finish_cluster(vertex(center), summary, g());
    }

    void start_search(vertex_id start) override
    {
        m_visitor.start_search(vertex(start), g());
    }

    void finish_search(vertex_id start, std::size_t steps) override
    {
        m_visitor.finish_search(vertex(start), steps, g());
    }

    void discover_cycle(const cycle< length >& found) override
    {
        if (hears_cycles())
            m_visitor.discover_cycle(
                m_caller.numbering().descriptors(found.vertices),
                girth_detail::to_sum< sum >(found.length), g());
    }

private:
    template < class Result >
    static constexpr bool is_heard()
    {
        return !std::is_same< Result, unobserved >::value;
    }

    bool hears_examined() const
    {
        return is_heard< decltype(m_visitor.examine_edge(
            std::declval< edge >(), vertex(0), g())) >();
    }

    const graph& g() const { return m_caller.graph(); }
    const vertex_t< graph >& vertex(vertex_id id) const
    {
        return m_caller.numbering()[id];
    }

    const Caller& m_caller;
    Visitor& m_visitor;
    work_pool& m_pool;
    edge_table< Caller > m_edges;
};

template < class Caller >
class visitor_adaptor< Caller, default_girth_visitor >
{
public:
    visitor_adaptor(const Caller& /*caller*/,
        default_girth_visitor& /*visitor*/, work_pool& /*pool*/)
    {
    }

    static observer< typename Caller::length >* get() { return nullptr; }
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_VISITOR_ADAPTOR_HPP
