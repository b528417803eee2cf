// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_REMAINING_GRAPH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_REMAINING_GRAPH_HPP

#include <boost/graph/girth/detail/cluster_or_cycle/lazy_search.hpp>
#include <boost/graph/girth/detail/reduce/core_graph.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <cstddef>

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
        , m_steps(pool)
    {
        vertex_id rank = deleted;
        for (const vertex_id v : sources)
        {
            m_steps.add(1);
            m_ranks[v] = ++rank;
        }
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
        if (m_arcs_in.empty())
        {
            m_arcs_in = degrees_of(m_core.backward());
            if (m_core.directed)
                m_arcs_out = degrees_of(m_core.forward);
        }
        m_doomed.clear();
        for (; first != last; ++first)
            doom(*first);
        // Each direction may doom vertices that the other has yet to see.
        for (std::size_t ahead = 0, behind = 0; ahead < m_doomed.size();)
        {
            ahead = withdraw(ahead, m_core.forward, m_arcs_in);
            if (m_core.directed)
                behind = withdraw(behind, m_core.backward(), m_arcs_out);
        }
    }

private:
    enum : vertex_id
    {
        deleted = 0
    };

    static buffer< vertex_id > degrees_of(const compact_graph< Length >& g)
    {
        buffer< vertex_id > degrees(g.vertex_count());
        for (vertex_id v = 0; v < g.vertex_count(); ++v)
            degrees[v] = static_cast< vertex_id >(g.degree(v));
        return degrees;
    }

    void doom(vertex_id v)
    {
        if (!contains(v))
            return;
        m_ranks[v] = deleted;
        m_doomed.push_back(v);
    }

    // Takes away the arcs of m_doomed[first...], and returns its new size.
    std::size_t withdraw(std::size_t first, const compact_graph< Length >& g,
        buffer< vertex_id >& degrees)
    {
        const vertex_id too_few = m_core.directed ? 0 : 1;
        girth_detail::for_each_queued_arc(g, m_doomed, first, m_steps,
            [&](vertex_id /*gone*/, vertex_id w)
            {
                if (--degrees[w] == too_few)
                    this->doom(w);
            });
        return m_doomed.size();
    }

    const core_graph< Length >& m_core;
    // A source's place in the order. The other vertices rank above them all.
    buffer< vertex_id > m_ranks;
    buffer< vertex_id > m_arcs_in;
    buffer< vertex_id > m_arcs_out;
    buffer< vertex_id > m_doomed;
    step_counter m_steps;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_REMAINING_GRAPH_HPP
