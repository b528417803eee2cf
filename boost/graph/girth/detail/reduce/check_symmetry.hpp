// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CHECK_SYMMETRY_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CHECK_SYMMETRY_HPP

#include <boost/graph/girth/detail/reduce/edge_set.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>
#include <boost/graph/girth/detail/support/compilation.hpp>
#include <boost/graph/girth/detail/support/errors.hpp>
#include <boost/graph/girth/options.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace girth_detail
{

template < class Length >
bool is_automorphism(const std::vector< vertex_id >& images,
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
void check_symmetry(edge_list< Length >& list, const settings& options,
    search_state< Length >& state)
{
    for (edge_array< Length >* edges : { &list.links, &list.loops })
        if (!edges->negative.empty())
            edges->keep_signed_weights();
    const bool fits = girth_detail::is_automorphism(state.symmetry,
        edge_set< Length >(list, options.multigraph, state.pool()),
        state.pool());
    if (!fits && options.symmetry == symmetry_claim::certain)
        girth_detail::fail(fault::invalid_argument,
            { "girth_options::symmetry: the map is no automorphism; it must be "
              "one to one, and take each edge to an edge of the same weight "
              "and "
              "mark" });
    // Potentials need not have the symmetry.
    if (!fits || list.has_negative())
        state.symmetry.clear();
}
BOOST_GRAPH_GIRTH_COMPILED(check_symmetry)

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_CHECK_SYMMETRY_HPP
