# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""The NetworkX backend "boost_girth". Its names are those that NetworkX looks up."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from numbers import Integral
from typing import Any

import numpy as np

from ._graphs.libraries import NetworkXTable
from ._searches import exact_girth, short_cycles


def convert_from_nx(graph: Any, *_args: Any, **_keywords: Any) -> Any:
    # NetworkX would cache a copy, and keep that of a view when its graph changes.
    return graph


def _uncache(graph: Any) -> None:
    """The graph is its own conversion, so NetworkX need not warn of a stale one."""
    cache = getattr(graph, "__networkx_cache__", None) or {}
    cache.get("backends", {}).pop("boost_girth", None)


def convert_to_nx(result: Any, **_keywords: Any) -> Any:
    return result


def can_run(name: str, args: Sequence[Any], kwargs: Mapping[str, Any]) -> bool | str:
    """True, or the reason why not."""
    given = {**dict(zip(("G", "length_bound"), args, strict=False)), **kwargs}
    if name == "girth":
        if given["G"].is_directed() or given["G"].is_multigraph():
            return "girth is defined for simple undirected graphs"
        return True
    if name == "simple_cycles":
        if not isinstance(given.get("length_bound"), Integral):
            return "simple_cycles needs a whole length_bound"
        return True
    return f"{name} is not implemented"


def girth(G: Any) -> float:
    _uncache(G)
    return exact_girth(G, multigraph=True).length  # For NetworkX a loop is a cycle.


def simple_cycles(G: Any, length_bound: int) -> Iterator[list[Any]]:
    _uncache(G)
    return _simple_cycles(G, length_bound)


def _simple_cycles(G: Any, length_bound: int) -> Iterator[list[Any]]:
    # NetworkX's cycles are sequences of nodes, so parallel edges add no more than
    # one loop at a node and one cycle between two.
    if length_bound < 0:
        raise ValueError("length bound must be non-negative")
    table = NetworkXTable(G)
    nodes, is_loop = table.nodes, table.tails == table.heads
    if length_bound >= 1:
        yield from ([nodes[v]] for v in np.unique(table.tails[is_loop]))
    if length_bound >= 2 and G.is_multigraph() and not G.is_directed():
        ends = np.column_stack((table.heads, table.tails))[~is_loop]
        pairs, repeats = np.unique(ends, axis=0, return_counts=True)
        yield from ([nodes[u], nodes[v]] for u, v in pairs[repeats > 1])
    yield from short_cycles(table, below=int(length_bound) + 1)
