// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_ORBITS_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_ORBITS_HPP

#include <boost/graph/girth/detail/graph/compact_graph.hpp>
#include <boost/graph/girth/detail/support/buffer.hpp>

#include <utility>
#include <vector>

namespace boost
{
namespace girth_detail
{

// The orbits of an automorphism in a graph that it maps to itself. Whatever a
// search finds from one vertex of an orbit, it would find from the others.
class orbits
{
public:
    // Every vertex is alone.
    orbits() = default;
    template < class Length >
    orbits(const compact_graph< Length >& g,
        const std::vector< vertex_id >& symmetry)
    {
        if (symmetry.empty())
            return;
        std::vector< vertex_id > numbers(symmetry.size());
        for (vertex_id v = 0; v < g.vertex_count(); ++v)
            numbers[g.origins[v]] = v;
        m_images.resize(g.vertex_count());
        for (vertex_id v = 0; v < g.vertex_count(); ++v)
            m_images[v] = numbers[symmetry[g.origins[v]]];
    }

    // Calls visit(member) for the orbit of v, starting there.
    template < class Visit >
    void for_each_member(vertex_id v, Visit visit) const
    {
        visit(v);
        for (vertex_id w = v; !m_images.empty() && (w = m_images[w]) != v;)
            visit(w);
    }

    // The first vertex of each orbit, and its size.
    std::vector< std::pair< vertex_id, vertex_id > > leaders(
        vertex_id vertex_count) const
    {
        std::vector< std::pair< vertex_id, vertex_id > > found;
        std::vector< bool > is_seen(vertex_count, false);
        for (vertex_id v = 0; v < vertex_count; ++v)
        {
            if (is_seen[v])
                continue;
            found.emplace_back(v, 0);
            for_each_member(v,
                [&](vertex_id member)
                {
                    is_seen[member] = true;
                    ++found.back().second;
                });
        }
        return found;
    }

    // Lets the rest of its orbit follow each of the vertices. Returns, by their
    // new places, whether they only follow.
    BOOST_GRAPH_GIRTH_COLD buffer< vertex_id > complete(
        buffer< vertex_id >& listed) const
    {
        buffer< vertex_id > follows;

        std::vector< bool > is_listed(m_images.size(), false);
        buffer< vertex_id > whole;
        for (const vertex_id v : listed)
            if (!is_listed[v])
                for_each_member(v,
                    [&](vertex_id member)
                    {
                        is_listed[member] = true;
                        whole.push_back(member);
                        follows.push_back(member != v ? 1 : 0);
                    });
        listed.swap(whole);
        return follows;
    }

private:
    std::vector< vertex_id > m_images;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_ORBITS_HPP
