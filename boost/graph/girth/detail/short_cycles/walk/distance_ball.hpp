// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_DISTANCE_BALL_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_DISTANCE_BALL_HPP

#include <boost/graph/girth/detail/support/buffer.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <functional>

namespace boost
{
namespace girth_detail
{

// Distances from some seeds up to a radius, among the vertices after a root.
// More seeds may be added to a ball that has been grown.
template < class Rows >
class distance_ball
{
    using distance = typename Rows::distance;

public:
    // `unreached` is above every radius.
    distance_ball(const Rows& rows, const distance& unreached)
        : m_rows(rows)
        , m_unreached(unreached)
    {
    }

    void start(vertex_id root, const distance& radius)
    {
        m_distances.resize(m_rows.vertex_count(), m_unreached);
        for (const vertex_id v : m_reached)
            m_distances[v] = m_unreached;
        m_reached.clear();
        m_queue.clear();
        m_root = root;
        m_radius = radius;
        m_beyond = m_unreached;
    }

    // No path will pass through v.
    void block(vertex_id v) { set(v, distance(0)); }

    void seed(vertex_id v, const distance& d)
    {
        if (is_within(d) && d < m_distances[v])
            enqueue(v, d);
    }

    // Leaves out a vertex that fails admit(vertex, distance).
    template < class Admit >
    void grow(step_counter& steps, Admit admit)
    {
        if (m_rows.has_equal_lengths())
        {
            // The seeds are equally unreached, so the queue is in order.
            for (std::size_t i = 0; i < m_queue.size()
                 && is_within(Rows::sum(m_queue[i].first, m_rows.length(0)));
                 ++i)
                expand(m_queue[i], steps, admit);
            return m_queue.clear();
        }
        while (!m_queue.empty())
        {
            std::pop_heap(m_queue.begin(), m_queue.end(), std::greater<>());
            entry nearest = std::move(m_queue.back());
            m_queue.pop_back();
            if (!(m_distances[nearest.second] < nearest.first))
                expand(std::move(nearest), steps, admit);
        }
    }

    // Of a ball that is grown: no vertex outside it is nearer than this.
    const distance& beyond() const { return m_beyond; }

    const distance& at_least(vertex_id v) const
    {
        return (std::min)(m_distances[v], m_beyond);
    }

private:
    using entry = std::pair< distance, vertex_id >;

    bool is_within(const distance& d)
    {
        if (!(m_radius < d))
            return true;
        m_beyond = (std::min)(m_beyond, d);
        return false;
    }

    void set(vertex_id v, const distance& d)
    {
        if (m_distances[v] == m_unreached)
            m_reached.push_back(v);
        m_distances[v] = d;
    }

    void enqueue(vertex_id v, const distance& d)
    {
        set(v, d);
        m_queue.emplace_back(d, v);
        if (!m_rows.has_equal_lengths())
            std::push_heap(m_queue.begin(), m_queue.end(), std::greater<>());
    }

    template < class Admit >
    void expand(entry from, step_counter& steps, Admit& admit)
    {
        const arc_id first = m_rows.begin(from.second);
        const arc_id last = m_rows.end(from.second);
        arc_id arc = first;
        for (; arc < last; ++arc)
        {
            const vertex_id w = m_rows.target(arc);
            const distance d = Rows::sum(from.first, m_rows.length(arc));
            if (Rows::counts_edges ? w <= m_root : !is_within(d))
                break;
            if (m_root < w && d < m_distances[w] && admit(w, d))
                enqueue(w, d);
        }
        steps.add(1 + (arc - first));
    }

    Rows m_rows;
    distance m_unreached;
    distance m_radius {};
    distance m_beyond {};
    vertex_id m_root = 0;
    std::vector< distance > m_distances;
    buffer< vertex_id > m_reached;
    std::vector< entry > m_queue;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_DISTANCE_BALL_HPP
