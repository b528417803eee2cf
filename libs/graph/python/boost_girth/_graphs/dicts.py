# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Dicts from each node to its neighbours, and the dicts that only look so."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from itertools import chain
from numbers import Real
from typing import Any

import numpy as np

from .columns import ColumnTable
from .end_names import find_named_ends
from .nodes import find_missing
from .table import Array, Column, EdgeTable, Reading, show, warn_caller

# A cycle takes three rows, and a table seldom has more columns without naming its
# ends.
_SMALL_TABLE = 3


def _is_keyed(cell: object) -> bool:
    """Whether it is a multigraph's {key: attributes}."""
    return (
        isinstance(cell, Mapping)
        and len(cell) > 0
        and all(isinstance(data, Mapping) for data in cell.values())
    )


def _cells_of(row: Any) -> Iterable[Any]:
    return row.values() if isinstance(row, dict) else [None] * len(row)


class DictTable(EdgeTable):
    """An entry for each neighbour, in the order listed."""

    def __init__(self, rows: dict[Any, Any], reading: Reading) -> None:
        others = list(chain.from_iterable(rows.values()))
        try:
            nodes = list(dict.fromkeys(chain(rows, others)))
        except TypeError as error:
            raise TypeError("the dict has a neighbour that cannot be hashed") from error
        missing = find_missing(nodes)
        if missing is not None:
            raise ValueError(f"the dict has {show(nodes[missing])} for a node")
        number = {node: place for place, node in enumerate(nodes)}
        tails = np.arange(len(rows)).repeat(list(map(len, rows.values())))
        heads = np.fromiter(map(number.__getitem__, others), np.uint32, len(others))
        self._data = list(chain.from_iterable(map(_cells_of, rows.values())))
        self._keys = None
        if self._data and all(map(_is_keyed, self._data)):
            repeats = list(map(len, self._data))
            tails, heads = tails.repeat(repeats), heads.repeat(repeats)
            self._keys = list(chain.from_iterable(self._data))
            self._data = [data for cell in self._data for data in cell.values()]
        super().__init__(nodes, tails, heads, directed=bool(reading.directed))
        self.mirrored = not self.directed
        self._is_told = reading.directed is not None
        if not self._is_told and not self._is_symmetric():
            self._is_told = True
            warn_caller(
                "the dict names some edges at one end only, and was read as"
                " undirected: pass directed=True if they are arcs, or directed=False"
            )

    def name(self, edge: int) -> Any:
        ends = self.ends(edge)
        return ends if self._keys is None else (*ends, self._keys[edge])

    def describe(self, edge: int) -> str:
        return f"edge {show(self.name(edge))}"

    def data(self) -> Column:
        return self._data

    def find_edges(self, edge: object, *, directed: bool) -> list[int]:
        if self._keys is not None and isinstance(edge, tuple) and len(edge) == 3:
            parallels = self.edges_between(edge[0], edge[1], directed=directed)
            return [each for each in parallels if self._keys[each] == edge[2]]
        return super().find_edges(edge, directed=directed)

    def _arcs(self) -> tuple[Array, Array]:
        """A number for each entry's pair of ends, and one for the reverse."""
        tails, heads = self.tails.astype(np.int64), self.heads.astype(np.int64)
        return tails * len(self.nodes) + heads, heads * len(self.nodes) + tails

    def _is_symmetric(self) -> bool:
        arcs, reverses = self._arcs()
        return np.array_equal(np.sort(arcs), np.sort(reverses))

    def check_opposites(self, values: Array, role: str, *, are_own: bool) -> None:
        if self.directed or (self._is_told and role == "weight"):
            return  # The caller knows that the lighter of the two is the edge.
        arcs, reverses = self._arcs()
        edges = np.flatnonzero(np.isin(arcs, reverses))
        ranks = np.unique(values, return_inverse=True)[1]
        forth = edges[np.lexsort((ranks[edges], arcs[edges]))]
        back = edges[np.lexsort((ranks[edges], reverses[edges]))]
        differs = (arcs[forth] != reverses[back]) | (ranks[forth] != ranks[back])
        if differs.any():
            raise ValueError(
                f"the {role} of {self.describe(forth[differs.argmax()])} differs"
                f" between its ends: make the {role}s symmetric, or pass"
                " directed=True if the entries are arcs"
            )


def _read_row(node: object, row: Any) -> Any:
    if type(row) in (list, dict):  # The usual cases, and faster.
        return row
    if isinstance(row, Mapping):
        return dict(row.items())
    if isinstance(row, Iterable) and not isinstance(row, str | bytes):
        return row.tolist() if hasattr(row, "tolist") else list(row)
    raise TypeError(
        f"the dict has {show(row)} for {show(node)}, not a list or dict of neighbours;"
        " for one neighbour each, pass list(d.items()), and for {(u, v): data},"
        " [(*edge, data) for edge, data in d.items()]"
    )


def _refuse_full_matrix(rows: dict[Any, Any]) -> None:
    """As `DataFrame.to_dict` writes one, with an entry where there is no edge."""
    if not all(
        isinstance(row, dict) and len(row) == len(rows) for row in rows.values()
    ):
        return
    cells = (x for u, row in rows.items() for v, x in row.items() if u != v)
    if any(isinstance(x, Real) and not 0 < abs(float(x)) < math.inf for x in cells):
        raise ValueError(
            "the dict has an entry for every pair of nodes, even where that says no"
            " edge: leave those out, or pass pandas.DataFrame(d)"
        )


def _names_a_key(rows: dict[Any, Any]) -> bool:
    try:
        return any(other in rows for row in rows.values() for other in row)
    except TypeError:  # They cannot be hashed.
        return False


def _refuse_other_dicts(rows: dict[Any, Any]) -> None:
    """No key is a neighbour. That may be a bipartite graph, but seldom is."""
    others = list(chain.from_iterable(rows.values()))
    nested = [other for other in others if isinstance(other, tuple | list | Mapping)]
    if nested:
        raise ValueError(
            f"the dict lists {show(nested[0])}, and none of its keys: pass a list of"
            " edges, or if that is (neighbour, weight),"
            " {node: dict(pairs) for node, pairs in d.items()}"
        )
    if any(str(other) in rows for other in others):
        raise ValueError(
            "the dict's keys are text, as in JSON, but its neighbours are not: give"
            " them one type"
        )
    if not rows or not all(isinstance(row, dict) for row in rows.values()):
        return
    if all(isinstance(key, tuple) and len(key) in (2, 3) for key in rows):
        raise ValueError(
            "the keys of the dict look like edges: pass"
            " [(*edge, data) for edge, data in d.items()]"
        )
    cells = [cell for row in rows.values() for cell in row.values()]
    are_alike = len(others) == len(rows) * len(set(others)) > len(rows) > 1
    if are_alike or any(isinstance(cell, list | set) for cell in cells):
        raise ValueError(
            f"the dict is ambiguous: if {show(others[0])} is a node, pass"
            " [(u, v, d[u][v]) for u in d for v in d[u]]; if each value is an edge,"
            " pass list(d.values()); or else pass {node: neighbours}"
        )


def _holds_columns(rows: dict[Any, Any]) -> bool:
    heights = set(map(len, rows.values()))
    if len(rows) < 2 or len(heights) > 1 or not all(isinstance(x, str) for x in rows):
        return False
    if _names_a_key(rows) or 0 in heights:
        return False
    named = find_named_ends(list(rows))
    if named and named.is_sure:
        return True
    repeats = any(len(set(map(repr, row))) < len(row) for row in rows.values())
    is_small = len(rows) <= _SMALL_TABLE
    if (named or repeats or is_small) and min(heights) >= _SMALL_TABLE:
        raise ValueError(
            "the dict is ambiguous: if it holds the columns of a table, name the ends"
            " with source= and target=; if adjacency lists, pass"
            " [(u, v) for u in d for v in d[u]]"
        )
    return False


def _read_columns(rows: dict[Any, Any], reading: Reading) -> EdgeTable:
    columns = list(rows.values())
    if all(isinstance(column, dict) for column in columns):  # As `to_dict` has them.
        index = list(dict.fromkeys(chain.from_iterable(columns)))
        columns = [list(map(column.get, index)) for column in columns]
    if len(set(map(len, columns))) > 1:
        raise ValueError("the columns of the table differ in length")
    return ColumnTable(list(rows), columns, reading, starts_with_ends=False)


def read_dict(graph: Mapping[Any, Any], reading: Reading) -> EdgeTable:
    if {"nodes", "links", "edges"} & graph.keys() and not isinstance(
        graph.get("directed", ()), Iterable
    ):
        raise TypeError("for node-link data, pass its list of links, or of edges")
    rows = {node: _read_row(node, row) for node, row in graph.items()}
    if reading.names_ends or _holds_columns(rows):
        return _read_columns(rows, reading)
    if not _names_a_key(rows):
        _refuse_other_dicts(rows)
    _refuse_full_matrix(rows)
    return DictTable(rows, reading)
