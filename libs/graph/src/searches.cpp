// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// The searches for one built-in length type, BOOST_GRAPH_GIRTH_LENGTH, for the
// programs that define BOOST_GIRTH_SEPARATE_COMPILATION.

#include <boost/graph/girth/detail/basis/basis.hpp>
#include <boost/graph/girth/detail/local/local.hpp>
#include <boost/graph/girth/detail/negative/negative.hpp>
#include <boost/graph/girth/detail/odd/odd.hpp>
#include <boost/graph/girth/detail/short_cycles/short_cycles.hpp>
#include <boost/graph/girth/detail/solve/solve.hpp>
#include <boost/graph/girth/detail/sources/symmetry.hpp>
#include <boost/graph/girth/detail/state/agreement.hpp>

#include <cstdint>

namespace boost
{
namespace girth_detail
{

// A name without a blank is easier to pass through a build system.
using long_double = long double;
using length = BOOST_GRAPH_GIRTH_LENGTH;

template decltype(fail< length >) fail< length >;
template decltype(append_edge< length >) append_edge< length >;
template decltype(run_call< length >) run_call< length >;
template decltype(check_agreement< length >) check_agreement< length >;
template decltype(check_symmetry< length >) check_symmetry< length >;
template decltype(remove_negative_arcs< length >)
    remove_negative_arcs< length >;
template decltype(solve< length >) solve< length >;
template decltype(solve_through< length >) solve_through< length >;
template decltype(solve_local_girths< length >) solve_local_girths< length >;
template decltype(solve_odd< length >) solve_odd< length >;
template decltype(count_cycles< length >) count_cycles< length >;
template decltype(list_cycles< length >) list_cycles< length >;
template decltype(find_cycle_basis< length >) find_cycle_basis< length >;

} // namespace girth_detail
} // namespace boost
