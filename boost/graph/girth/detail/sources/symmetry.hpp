// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_SYMMETRY_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_SYMMETRY_HPP

#include <boost/graph/girth/detail/reduce/edge_set.hpp>
#include <boost/graph/girth/options.hpp>

namespace boost
{
namespace girth_detail
{

template < class Length >
bool is_automorphism(const buffer< vertex_id >& images,
    const edge_set< Length >& edges, work_pool& pool)
{
    std::vector< bool > is_image(images.size(), false);
    for (const vertex_id v : images)
        is_image[v] = true;
    bool fits
        = std::find(is_image.begin(), is_image.end(), false) == is_image.end();
    step_counter steps(pool);
    edges.for_each_bundle(steps,
        [&](const auto& own)
        {
            const auto other
                = edges.between(images[own.first->from], images[own.first->to]);
            fits = fits
                && std::equal(own.first, own.last, other.first, other.last,
                    [](const auto& a, const auto& b)
                    { return a.length == b.length && a.choice == b.choice; });
        });
    return fits;
}

// Leaves the state its symmetry only if that maps the graph to itself.
template < class Length >
void check_symmetry(const edge_list< Length >& list, const settings& options,
    search_state< Length >& state)
{
    const bool fits = girth_detail::is_automorphism(state.symmetry,
        edge_set< Length >(list, options.multigraph, state.pool()),
        state.pool());
    if (!fits && options.symmetry == symmetry_claim::certain)
        girth_detail::fail(fault::invalid_argument,
            { "girth_options::symmetry: the map is no automorphism; it must be "
              "one to one, and take each edge to an edge of the same weight "
              "and mark" });
    // Potentials need not have the symmetry.
    if (!fits || list.has_negative())
        state.symmetry.clear();
}
BOOST_GRAPH_GIRTH_COMPILED(check_symmetry)

// The orbits of an automorphism in a graph that it maps to itself. Whatever a
// search finds from one vertex of an orbit, it would find from the others.
class orbits
{
public:
    // Every vertex is alone.
    orbits() = default;
    template < class Length >
    orbits(
        const compact_graph< Length >& g, const buffer< vertex_id >& symmetry)
    {
        if (symmetry.empty())
            return;
        buffer< vertex_id > numbers(symmetry.size());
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
    template < class = void >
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
    template < class = void >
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
    buffer< vertex_id > m_images;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_SYMMETRY_HPP
