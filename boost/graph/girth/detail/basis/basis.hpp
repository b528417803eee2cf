// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_BASIS_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_BASIS_HPP

#include <boost/graph/girth/detail/basis/basis_search.hpp>

namespace boost
{
namespace girth_detail
{

// Finds a minimum cycle basis of an undirected graph, or its relevant cycles,
// which are the union of all such bases. The candidates are Horton's, but they
// are gathered in rounds of rising length, and only where random marks show
// that a cycle is not yet spanned, as de Pina's witnesses do. A round takes O(n
// m log n) time at worst, and the elimination O(m^3) in all.

// Calls visit(cycle) for each. A basis comes shortest first, up to rounding.
template < class Length >
void find_cycle_basis(edge_list< Length >& list, const settings& options,
    basis_output output, search_state< Length >& state,
    cycle_sink< Length > visit)
{
    length_window< Length > window(list, state);
    window.set_below(state.bound());
    const edge_set< Length > edges(list, options.multigraph, state.pool());
    list.links = {};
    const skeleton< Length > bones(edges,
        state.is_bounded() ? window.reach() : state.infinity(), state.pool());
    for (const auto& link : bones.links)
        if (link.length == Length(0) && output != basis_output::basis)
            girth_detail::fail(fault::invalid_argument,
                { "girth: relevant cycles are not defined "
                  "where a cycle has length 0" });
    basis_search< Length > search(bones, window, list.shortest == list.longest,
        output, options.seed, state, visit);
    if (!search.run() && !state.is_bounded())
        girth_detail::throw_overflow();
}
BOOST_GRAPH_GIRTH_COMPILED(find_cycle_basis)

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_BASIS_HPP
