# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""The searches of the C++ library, each under its own name."""

from __future__ import annotations

from collections.abc import Generator
from typing import TYPE_CHECKING, Any

from ._call import Call
from ._core import Kind, Method
from ._edge_values import EdgeValues
from ._options import KindOptions, Options, takes_options, whole_number
from ._result import GirthResult, SearchStopped

if TYPE_CHECKING:
    from typing_extensions import Unpack


@takes_options
def exact_girth(
    graph: Any, weight: EdgeValues = None, **options: Unpack[Options]
) -> GirthResult:
    """A shortest cycle, whatever it costs.

    A search that is stopped returns its best cycle so far, and is not `exact`.

    >>> roads = [("a", "b", 1), ("b", "c", 1), ("c", "d", 1), ("d", "a", 1)]
    >>> roads.append(("a", "c", 10))
    >>> exact_girth(roads).length
    3
    >>> found = exact_girth(roads, weight=True)
    >>> found.length, found.exact, sorted(found.cycle)
    (4, True, ['a', 'b', 'c', 'd'])
    """
    return Call(graph, weight, options, Kind.ANY).result()


def _approximate(
    method: Method, graph: Any, weight: EdgeValues, k: int, options: Options
) -> GirthResult:
    k = whole_number("k", k, 1)
    call = Call(graph, weight, options, Kind.ANY)
    call.request.method = method
    call.request.k = min(k, 64)  # The library lowers it further, to log2(n).
    return call.result()


@takes_options
def girth_bounds(
    graph: Any, weight: EdgeValues = None, k: int = 2, **options: Unpack[Options]
) -> GirthResult:
    """The girth where that is cheap, and otherwise a proven interval.

    The interval is at least as narrow as that of `approximate_girth` with this `k`.

    >>> import networkx as nx
    >>> found = girth_bounds(nx.petersen_graph())
    >>> found.lower_bound, found.length
    (5, 5)
    """
    return _approximate(Method.BOUNDS, graph, weight, k, options)


@takes_options
def approximate_girth(
    graph: Any, weight: EdgeValues = None, k: int = 2, **options: Unpack[Options]
) -> GirthResult:
    """A cycle at most 4k/3 times as long as the shortest.

    It takes about n**(1 + 1/k) + m time. A directed graph is searched exactly.

    >>> import networkx as nx
    >>> found = approximate_girth(nx.heawood_graph(), k=3)
    >>> found.lower_bound <= 6 <= found.length <= 4 * 6
    True
    """
    return _approximate(Method.APPROXIMATE, graph, weight, k, options)


@takes_options
def shortest_cycle_through(
    graph: Any,
    through: Any = None,
    weight: EdgeValues = None,
    *,
    edge: Any = None,
    **options: Unpack[Options],
) -> GirthResult:
    """A shortest cycle through a node or an edge, at which it starts.

    `through` is a node or, failing that, a pair of nodes. `edge` is always an edge:
    a pair, or what a result's `edges` would hold. A pair means the lightest edge
    between its nodes. The result's `lower_bound` speaks only of such cycles.

    >>> arcs = [("a", "b"), ("b", "a"), ("b", "c"), ("c", "a")]
    >>> shortest_cycle_through(arcs, "a", directed=True).cycle
    ['a', 'b']
    >>> shortest_cycle_through(arcs, ("b", "c"), directed=True).cycle
    ['b', 'c', 'a']
    """
    call = Call(graph, weight, options, Kind.ANY)
    call.pass_through(through, edge)
    return call.result()


@takes_options
def local_girths(
    graph: Any, weight: EdgeValues = None, **options: Unpack[Options]
) -> dict[Any, float]:
    """For each node, the length of the shortest cycle through it, or `math.inf`.

    A search that is stopped raises `SearchStopped`.

    >>> local_girths([("a", "b"), ("b", "c"), ("c", "a"), ("c", "d")])
    {'a': 3, 'b': 3, 'c': 3, 'd': inf}
    """
    return Call(graph, weight, options, Kind.ANY).girth_per_vertex()


@takes_options
def shortest_odd_cycle(
    graph: Any,
    weight: EdgeValues = None,
    marks: EdgeValues = None,
    **options: Unpack[Options],
) -> GirthResult:
    """A shortest cycle with an odd number of edges, or whose marks do not cancel.

    `marks` is given as `weight` is, and holds booleans or masks of up to 64 bits. A
    cycle counts if the XOR of its marks is not zero. With marks, loops and parallel
    edges always count.

    The marks of a Stim model or circuit are its observables. The length is then its
    graphlike distance, and the `edges` are the errors.

    >>> import networkx as nx
    >>> shortest_odd_cycle(nx.petersen_graph()).length
    5
    >>> torus = nx.grid_2d_graph(7, 9, periodic=True)
    >>> crosses_seam = lambda u, v: abs(u[1] - v[1]) > 1
    >>> shortest_odd_cycle(torus, marks=crosses_seam).length
    9
    """
    marked: KindOptions = {"chordless": False, "odd": False, "marks": marks, **options}
    return Call(graph, weight, marked, Kind.ODD).result()


@takes_options
def count_short_cycles(
    graph: Any,
    weight: EdgeValues = None,
    *,
    per_vertex: bool = False,
    **options: Unpack[KindOptions],
) -> dict[Any, int]:
    """How many simple cycles have each length below `below`, by rising length.

    Without `below`, it counts the shortest cycles of their kind. With `per_vertex`,
    it gives for each node the number of those cycles through it. A search that is
    stopped raises `SearchStopped`, and a count past 64 bits `OverflowError`.

    >>> import networkx as nx
    >>> count_short_cycles(nx.petersen_graph(), below=10)
    {5: 12, 6: 10, 8: 15, 9: 20}
    >>> count_short_cycles(nx.diamond_graph(), per_vertex=True)
    {0: 1, 1: 2, 2: 2, 3: 1}
    >>> count_short_cycles(nx.petersen_graph(), below=10, chordless=True)
    {5: 12, 6: 10}
    """
    if per_vertex:
        call = Call(graph, weight, options)
        return call.cycle_counts_per_vertex()
    return Call(graph, weight, options).counts()


@takes_options
def short_cycles(
    graph: Any,
    weight: EdgeValues = None,
    *,
    edges: bool = False,
    **options: Unpack[KindOptions],
) -> Generator[list[Any], None, None]:
    """Iterates over the simple cycles shorter than `below`, each a list of nodes.

    Without `below`, they are the shortest cycles of their kind. Each comes once,
    whatever its start and, if undirected, its sense. With `edges`, each is a list of
    edges, as in a `GirthResult`.

    The graph is read at once. The search starts at the first request, keeps a little
    ahead of its reader, and ends when the iterator is closed or dropped. If it is
    stopped, the cycles found so far are followed by `SearchStopped`.

    >>> import networkx as nx
    >>> sorted(map(sorted, short_cycles(nx.diamond_graph(), below=5)))
    [[0, 1, 2], [0, 1, 2, 3], [1, 2, 3]]
    """
    return Call(graph, weight, options).cycles(edges=edges)


@takes_options
def count_short_cycles_through(
    graph: Any,
    through: Any = None,
    weight: EdgeValues = None,
    *,
    edge: Any = None,
    **options: Unpack[KindOptions],
) -> dict[Any, int]:
    """`count_short_cycles`, for the cycles through a node or an edge.

    `through` and `edge` are those of `shortest_cycle_through`. Without `below`, it
    counts the shortest of these cycles.

    >>> import networkx as nx
    >>> count_short_cycles_through(nx.petersen_graph(), 0, below=7)
    {5: 6, 6: 6}
    """
    call = Call(graph, weight, options)
    call.pass_through(through, edge)
    return call.counts()


@takes_options
def short_cycles_through(
    graph: Any,
    through: Any = None,
    weight: EdgeValues = None,
    *,
    edge: Any = None,
    edges: bool = False,
    **options: Unpack[KindOptions],
) -> Generator[list[Any], None, None]:
    """`short_cycles`, for the cycles through a node or an edge, at which they start.

    `through` and `edge` are those of `shortest_cycle_through`. Without `below`, it
    gives the shortest of these cycles.

    >>> import networkx as nx
    >>> sorted(short_cycles_through(nx.diamond_graph(), (1, 0), below=5))
    [[1, 0, 2], [1, 0, 2, 3]]
    """
    call = Call(graph, weight, options)
    call.pass_through(through, edge)
    return call.cycles(edges=edges)


@takes_options
def minimum_cycle_basis(
    graph: Any,
    weight: EdgeValues = None,
    *,
    edges: bool = False,
    **options: Unpack[Options],
) -> list[list[Any]]:
    """Cycles of least total length, of which every other is a sum; shortest first.

    Each is a list of nodes in the cycle's order, or with `edges` a list of edges.
    The graph must be undirected. With `below`, it gives only the shorter cycles. A
    search that is stopped raises `SearchStopped`.

    >>> import networkx as nx
    >>> sorted(map(sorted, minimum_cycle_basis(nx.diamond_graph())))
    [[0, 1, 2], [1, 2, 3]]
    """
    basis: list[list[Any]] = []
    call = Call(graph, weight, options, Kind.BASIS)
    try:
        basis.extend(call.cycles(edges=edges))
    except SearchStopped as stopped:
        stopped.partial = basis
        raise
    return basis


@takes_options
def relevant_cycles(
    graph: Any,
    weight: EdgeValues = None,
    *,
    edges: bool = False,
    **options: Unpack[Options],
) -> Generator[list[Any], None, None]:
    """Iterates, as `short_cycles` does, over the cycles of all minimum bases.

    They are the cycles that are no sum of shorter ones. The graph must be undirected,
    and have no cycle of length 0. Ties decide, so prefer exact weights to floats.

    >>> import networkx as nx
    >>> sum(1 for _ in relevant_cycles(nx.cubical_graph()))
    6
    """
    return Call(graph, weight, options, Kind.RELEVANT).cycles(edges=edges)


@takes_options
def count_relevant_cycles(
    graph: Any, weight: EdgeValues = None, **options: Unpack[Options]
) -> dict[Any, int]:
    """How many of the `relevant_cycles` have each length, without listing them.

    >>> import networkx as nx
    >>> count_relevant_cycles(nx.circular_ladder_graph(5))
    {4: 5, 5: 2}
    """
    return Call(graph, weight, options, Kind.RELEVANT).counts()
