// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_REMAINING_GRAPH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_REMAINING_GRAPH_HPP

#include <boost/graph/girth/detail/cluster_or_cycle/cluster_or_cycle.hpp>
#include <boost/graph/girth/detail/reduce/core_graph.hpp>

#include <memory>

namespace boost
{
namespace girth_detail
{

// What is left of a graph as its sources are searched and deleted in turn.
// Every cycle is found from its first source, so a search may ignore all the
// earlier ones, whether or not they have finished.
template < class Length >
class remaining_graph
{
public:
    // The graph as one source sees it, along the arcs or against them.
    class view : public whole_graph
    {
    public:
        view(const compact_graph< Length >& g, const buffer< vertex_id >& ranks,
            vertex_id start)
            : m_targets(g.targets.data())
            , m_ranks(ranks.data())
            , m_least_rank(ranks[start])
        {
        }

        bool admits(vertex_id v) const { return m_ranks[v] >= m_least_rank; }

        arc_id next(vertex_id /*v*/, arc_id first, arc_id last,
            const Length& /*distance*/) const
        {
            while (first < last && !admits(m_targets[first]))
                ++first;
            return first;
        }

        arc_id* collect(arc_id first, arc_id last, const Length& /*distance*/,
            arc_id* out) const
        {
            for (; first < last; ++first)
            {
                *out = first;
                out += admits(m_targets[first]) ? 1 : 0;
            }
            return out;
        }

    private:
        const vertex_id* m_targets;
        const vertex_id* m_ranks;
        vertex_id m_least_rank;
    };

    remaining_graph(const core_graph< Length >& core,
        const buffer< vertex_id >& sources, work_pool& pool)
        : m_core(core)
        , m_ranks(core.forward.vertex_count(), no_vertex)
        , m_pool(pool)
    {
        for (const std::size_t i : pool.polled(sources.size()))
            m_ranks[sources[i]] = static_cast< vertex_id >(i + 1);
    }

    bool contains(vertex_id v) const { return m_ranks[v] != deleted; }
    view forward_from(vertex_id start) const
    {
        return view(m_core.forward, m_ranks, start);
    }
    view backward_from(vertex_id start) const
    {
        return view(m_core.backward(), m_ranks, start);
    }

    // Deletes these sources, and peels whatever that leaves on no cycle.
    void erase(const vertex_id* first, const vertex_id* last)
    {
        if (!m_left)
            m_left = std::make_unique< peeling< Length > >(
                m_core.forward, m_core.backward(), m_pool);
        m_left->erased.clear();
        for (; first != last; ++first)
            m_left->erase(*first);
        m_left->peel(0);
        for (const vertex_id v : m_left->erased)
            m_ranks[v] = deleted;
    }

private:
    enum : vertex_id
    {
        deleted = 0
    };

    const core_graph< Length >& m_core;

    // A source's place in the order. The other vertices rank above them all.
    buffer< vertex_id > m_ranks;
    work_pool& m_pool;
    std::unique_ptr< peeling< Length > > m_left;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_REMAINING_GRAPH_HPP
