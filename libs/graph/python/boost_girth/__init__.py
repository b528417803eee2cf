# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""The shortest cycle of a graph, its short and odd cycles, and its cycle bases.

Each search takes a NetworkX, igraph or rustworkx graph, an RDKit molecule, a
matrix, a dict of neighbours, or a DataFrame, array or list of edges.

>>> import networkx as nx
>>> import boost_girth as bg
>>> bg.exact_girth(nx.petersen_graph()).length
5
>>> nx.girth(nx.petersen_graph(), backend="boost_girth")
5
"""

from ._graphs.tanner import TannerGraph, tanner_graph
from ._result import GirthResult, SearchStopped
from ._searches import (
    approximate_girth,
    count_relevant_cycles,
    count_short_cycles,
    count_short_cycles_through,
    exact_girth,
    girth_bounds,
    local_girths,
    minimum_cycle_basis,
    relevant_cycles,
    short_cycles,
    short_cycles_through,
    shortest_cycle_through,
    shortest_odd_cycle,
)

__all__ = [
    "GirthResult",
    "SearchStopped",
    "TannerGraph",
    "approximate_girth",
    "count_relevant_cycles",
    "count_short_cycles",
    "count_short_cycles_through",
    "exact_girth",
    "girth_bounds",
    "local_girths",
    "minimum_cycle_basis",
    "relevant_cycles",
    "short_cycles",
    "short_cycles_through",
    "shortest_cycle_through",
    "shortest_odd_cycle",
    "tanner_graph",
]
