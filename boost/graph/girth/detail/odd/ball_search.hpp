// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_BALL_SEARCH_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_BALL_SEARCH_HPP

#include <boost/graph/girth/detail/odd/marked_ball.hpp>
#include <boost/graph/girth/detail/odd/marked_graph.hpp>

#include <memory>

namespace boost
{
namespace girth_detail
{

// The search of any graph for a marked cycle: a walk from the root, an arc, and
// a walk back, each of the two less than half as long as the best cycle so far.
template < class Length >
class ball_search
{
    using ball = marked_ball< Length >;

public:
    ball_search(const core_graph< Length >& g, const buffer< vertex_id >& ranks)
        : m_out(g.forward, ranks)
        , m_turned(g.directed ? std::make_unique< ball >(g.backward(), ranks)
                              : nullptr)
        , m_back(g.directed ? *m_turned : m_out)
    {
    }

    // `floor` is the length of as many shortest edges as any marked cycle has.
    void run(vertex_id root, const Length& floor, trial< Length >& attempt)
    {
        if (m_turned)
            grow_both(root, floor, attempt);
        else
            m_out.grow(root, floor, attempt.radius(), attempt.bound(),
                attempt.steps(),
                [&](std::size_t a, std::size_t b)
                { this->join(m_out[a].parent, m_out[a].arc, b, attempt); });
        for (std::size_t id = 0; id < m_out.size(); ++id)
            if (m_out.is_current(id))
                scan(id, attempt);
    }

private:
    // The scan takes one more arc forward, so that ball is the smaller.
    void grow_both(
        vertex_id root, const Length& floor, trial< Length >& attempt)
    {
        const Length& bound = attempt.bound();
        const Length outward
            = girth_detail::excess(bound, m_out.graph().shortest) / Length(2);
        const bool is_open = girth_detail::is_infinite(bound);
        const auto ignore = [](std::size_t, std::size_t) {};
        m_turned->grow(root, floor, is_open ? bound : Length(bound - outward),
            bound, attempt.steps(), ignore);
        m_out.grow(root, floor, is_open ? Length(0) : outward, bound,
            attempt.steps(), ignore);
    }

    void scan(std::size_t id, trial< Length >& attempt)
    {
        const compact_graph< Length >& g = m_out.graph();
        const auto& from = m_out[id];
        // An undirected edge is tried from its nearer end.
        const Length known = m_turned
            ? from.length
            : girth_detail::add(from.length, from.length);
        const Length& bound = attempt.bound();
        if (!(girth_detail::add(known, g.shortest) < bound))
            return;
        arc_id arc = g.begin(from.vertex);
        for (; arc < g.end(from.vertex); ++arc)
        {
            const Length length = g.length(arc);
            if (!(girth_detail::add(known, length) < bound
                    && m_out.floor_after(from, length) < bound))
                break;
            for (const std::size_t back : m_back.walks_to(g.targets[arc]))
                if (back != ball::none)
                    join(id, arc, back, attempt);
        }
        attempt.steps().add(1 + (arc - g.begin(from.vertex)));
    }

    void join(std::size_t out, arc_id arc, std::size_t back,
        trial< Length >& attempt) const
    {
        const compact_graph< Length >& g = m_out.graph();
        if ((m_out[out].marks ^ g.mark(arc)) == m_back[back].marks
            || !(girth_detail::add(
                     m_out[out].length, m_back[back].length, g.length(arc))
                < attempt.bound()))
            return;
        std::vector< walk_step< Length > > walk;
        const auto add = [&](vertex_id v, const ball& side, arc_id by) {
            walk.push_back(
                { v, side.graph().length(by), side.graph().mark(by) });
        };
        add(m_out[out].vertex, m_out, arc);
        for (; out != 0; out = m_out[out].parent)
            add(m_out[m_out[out].parent].vertex, m_out, m_out[out].arc);
        std::reverse(walk.begin(), walk.end());
        for (; back != 0; back = m_back[back].parent)
            add(m_back[back].vertex, m_back, m_back[back].arc);
        attempt.steps().add(walk.size());
        attempt.discover(girth_detail::marked_cycle_in(walk, g.origins));
    }

    ball m_out;
    // Null for an undirected graph, whose walks lead both ways.
    std::unique_ptr< ball > m_turned;
    const ball& m_back;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_BALL_SEARCH_HPP
