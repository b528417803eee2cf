# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""The NetworkX backend "boost_girth". Its names are those that NetworkX looks up."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import islice
from numbers import Integral, Real
from typing import Any

import numpy as np

from . import _searches
from ._graphs.libraries import NetworkXTable
from ._searches import exact_girth, short_cycles

_MOST_EDGES_FOR_TIES = 100
_MOST_TIES = 500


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
    second = "weight" if name == "minimum_cycle_basis" else "length_bound"
    given = {**dict(zip(("G", second), args, strict=False)), **kwargs}
    graph, bound = given["G"], given.get("length_bound")
    if name in ("girth", "minimum_cycle_basis"):
        if graph.is_directed() or graph.is_multigraph():
            return f"{name} is defined for simple undirected graphs"
        weights = _weights(graph, given.get("weight")) or ()
        if not all(map(_is_plain_weight, weights)):
            return f"{name} needs finite weights that are not negative"
        return True
    if name not in ("simple_cycles", "chordless_cycles"):
        return f"{name} is not implemented"
    if isinstance(bound, Integral) or (bound is None and name == "chordless_cycles"):
        return True
    return f"{name} needs a whole length_bound"


def _is_plain_weight(weight: Any) -> bool:
    return isinstance(weight, Real | Decimal) and not weight < 0 and weight < math.inf


def _weights(graph: Any, name: Any) -> list[Any] | None:
    if name is None:
        return None
    return [weight for *_, weight in graph.edges(data=name, default=1)]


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


def chordless_cycles(G: Any, length_bound: int | None = None) -> Iterator[list[Any]]:
    _uncache(G)
    return _chordless_cycles(G, length_bound)


def _chordless_cycles(G: Any, length_bound: int | None) -> Iterator[list[Any]]:
    if length_bound is not None and length_bound < 0:
        raise ValueError("length bound must be non-negative")
    below = math.inf if length_bound is None else int(length_bound) + 1
    yield from short_cycles(G, below=below, chordless=True, multigraph=True)


def minimum_cycle_basis(G: Any, weight: Any = None) -> list[list[Any]]:
    _uncache(G)
    table, weights = NetworkXTable(G), _weights(G, weight)
    numbers = {node: number for number, node in enumerate(G)}
    basis = _basis_of_early_nodes(table, weights, numbers)
    if basis is None:
        basis = _searches.minimum_cycle_basis(table, weights, multigraph=True)
    return [_turn_as_networkx(G, cycle, numbers) for cycle in basis]


def _basis_of_early_nodes(
    table: NetworkXTable, weights: list[Any] | None, numbers: dict[Any, int]
) -> list[list[Any]] | None:
    """Of tied cycles NetworkX takes one with the earliest node.

    So does this, unless there are too many to list.
    """
    weights = weights or [1] * len(table)
    if len(table) > _MOST_EDGES_FOR_TIES or 0 in weights:
        return None
    relevant = _searches.relevant_cycles(table, weights, edges=True, multigraph=True)
    cycles = list(islice(relevant, _MOST_TIES))
    if len(cycles) == _MOST_TIES:
        return None
    places = {frozenset(table.ends(edge)): edge for edge in range(len(table))}

    def rank(cycle: list[Any]) -> tuple[Any, int]:
        length = sum(weights[places[frozenset(edge)]] for edge in cycle)
        return length, min(numbers[node] for node, _ in cycle)

    basis, pivots = [], list[int]()
    for cycle in sorted(cycles, key=rank):
        rest = sum(1 << places[frozenset(edge)] for edge in cycle)
        for pivot in pivots:
            rest = min(rest, rest ^ pivot)
        if rest:
            pivots.append(rest)
            basis.append([node for node, _ in cycle])
    return basis


def _turn_as_networkx(G: Any, cycle: list[Any], numbers: dict[Any, int]) -> list[Any]:
    """There a cycle ends at its earliest node, and its parity sets its sense."""
    end = cycle.index(min(cycle, key=numbers.__getitem__))
    path, last = cycle[end + 1 :] + cycle[:end], cycle[end]
    if path:
        earlier = next(node for node in G[last] if node in (path[0], path[-1]))
        if (earlier == path[0]) != (len(cycle) % 2 == 1):
            path.reverse()
    return [*path, last]
