# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Arrays and lists with a row (u, v) or (u, v, data) for each edge."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from numbers import Real
from typing import Any

import numpy as np

from .matrices import MatrixTable
from .table import Array, Column, EdgeTable, as_column, show


class RowTable(EdgeTable):
    def __init__(
        self, nodes: Sequence[Hashable], ends: Array, data: Column, *, directed: bool
    ) -> None:
        super().__init__(nodes, ends[:, 0], ends[:, 1], directed=directed)
        self._data = data

    def data(self) -> Column:
        return self._data if len(self._data) == len(self) else super().data()


class RecordTable(EdgeTable):
    """A structured array: two fields for the ends, and the rest attributes."""

    def __init__(self, array: Array, *, directed: bool) -> None:
        tail, head, *self._attributes = array.dtype.names or ()
        self._array = array
        ends = array[tail], array[head]
        kinds = ends[0].dtype.kind + ends[1].dtype.kind
        if len(array) > 0 and kinds in ("ii", "uu", "ff", "SS", "UU"):
            nodes, pairs = _number_nodes(np.column_stack(ends))
        else:  # One array would turn the nodes of one field into the other's type.
            nodes, pairs = _number_objects(array[[tail, head]].tolist())
        super().__init__(nodes, pairs[:, 0], pairs[:, 1], directed=directed)

    def data(self) -> Column:
        return list(self._array)

    def own_values(self) -> Column:
        only_one = len(self._attributes) == 1
        return self.attribute(self._attributes[0] if only_one else "weight")

    def attribute(self, name: str) -> Column:
        if name not in self._attributes:
            raise self.no_attribute(name, self._attributes)
        return as_column(self._array[name], len(self), show(name))


def _refuse_if_ambiguous(array: Array, *, weighted: bool) -> None:
    """The array has two or three columns of numbers."""
    height, width = array.shape
    if height == width:
        other = "an adjacency matrix, pass scipy.sparse.csr_array(a)"
    elif height > 1 and ((array == 0) | (array == 1)).all():
        other = "a parity-check matrix, pass tanner_graph(a)"
    elif height == 2 and not weighted:
        other = "edges in its columns, pass np.transpose(a)"
    else:
        return
    raise ValueError(
        f"this {height} by {width} array is ambiguous: if its rows are edges, pass"
        f" them as tuples, list(map(tuple, a)); if it holds {other}"
    )


def _number_nodes(ends: Array) -> tuple[Sequence[Hashable], Array]:
    """The distinct nodes in rising order, and each end's place among them."""
    if ends.dtype.kind == "f":
        # Past this a float may be the rounding of another node's number.
        exact = 2.0 ** min(np.finfo(ends.dtype).nmant + 1, 63)
        is_bad = ~((np.abs(ends) < exact) & (ends == np.floor(ends))).all(axis=1)
        if is_bad.any():
            edge = int(is_bad.argmax())
            raise ValueError(
                f"edge {edge} has the ends {tuple(ends[edge].tolist())}, but the nodes"
                f" in an array of {ends.dtype} must be whole numbers below {exact:.0f}"
            )
        ends = ends.astype(np.int64)
    if ends.dtype.kind in "iu":
        least, greatest = int(ends.min()), int(ends.max())
        if greatest - least < 4 * ends.size and greatest < 2**63:  # No need to sort.
            offsets = ends.astype(np.int64) - least
            is_used = np.zeros(greatest - least + 1, bool)
            is_used[offsets] = True
            if is_used.all():
                return range(least, greatest + 1), offsets
            used = np.flatnonzero(is_used) + least
            return used.tolist(), (np.cumsum(is_used) - 1)[offsets]
    nodes, places = np.unique(ends, return_inverse=True)
    return nodes.tolist(), places.reshape(ends.shape)


def _number_objects(rows: list[Any]) -> tuple[Sequence[Hashable], Array]:
    """The distinct nodes as they first appear, and each end's place among them."""
    numbers: dict[Any, int] = {}
    ends: list[int] = []
    for edge, row in enumerate(rows):
        if not isinstance(row, (tuple, list, np.ndarray)):
            raise TypeError(f"edge {edge} is {show(row)}, not (u, v) or (u, v, data)")
        if len(row) not in (2, 3):
            raise ValueError(f"edge {edge} is {show(row)}, not (u, v) or (u, v, data)")
        try:
            ends.append(numbers.setdefault(row[0], len(numbers)))
            ends.append(numbers.setdefault(row[1], len(numbers)))
        except TypeError as error:
            raise TypeError(
                f"edge {edge} {show(row)} has an end that cannot be hashed"
            ) from error
    for node, number in numbers.items():
        if node is None or (isinstance(node, float | np.floating) and np.isnan(node)):
            edge = ends.index(number) // 2
            raise ValueError(f"edge {edge} {show(rows[edge])} lacks an end")
    return list(numbers), np.array(ends, np.uint32).reshape(-1, 2)


def read_array(array: Array, *, directed: bool | None, weighted: bool) -> EdgeTable:
    if array.ndim == 1 and len(array.dtype.names or ()) >= 2:
        return RecordTable(array, directed=bool(directed))
    if array.ndim == 1 and array.dtype == object:
        return read_rows(array.tolist(), directed=directed, weighted=weighted)
    if array.shape in ((0,), (0, 0), (0, 2), (0, 3)):
        return read_rows([], directed=directed, weighted=weighted)
    if array.ndim == 2 and array.shape[1] in (2, 3):
        if array.dtype == object:
            return read_rows(array.tolist(), directed=directed, weighted=weighted)
        if array.dtype.kind in "biuf":
            _refuse_if_ambiguous(array, weighted=weighted)
        elif array.dtype.kind not in "SUT":
            raise TypeError(f"an array of edges cannot hold {array.dtype}")
        data = array[:, 2] if array.shape[1] == 3 else ()
        return RowTable(*_number_nodes(array[:, :2]), data, directed=bool(directed))
    if array.ndim == 2 and array.shape[0] == array.shape[1]:
        return MatrixTable(array, directed=directed, weighted=weighted)
    raise ValueError(
        f"an array of shape {array.shape} is neither edges, in two or three columns,"
        " nor a square adjacency matrix; for a parity-check matrix H, pass"
        " tanner_graph(H), and for edges in its columns, its transpose"
    )


def _as_numbers(rows: list[Any]) -> Array | None:
    """Lists of lists are how matrices are written; tuples are always edges."""
    if not rows or not all(isinstance(row, list | np.ndarray) for row in rows):
        return None
    if len(set(map(len, rows))) > 1:
        return None
    if not all(isinstance(value, Real | np.bool_) for row in rows for value in row):
        return None
    return np.array(rows)


def read_rows(rows: list[Any], *, directed: bool | None, weighted: bool) -> EdgeTable:
    array = _as_numbers(rows)
    if array is not None:
        if array.shape[1] not in (2, 3):
            return read_array(array, directed=directed, weighted=weighted)
        # The rows themselves are read, since one float would round all the others.
        _refuse_if_ambiguous(array, weighted=weighted)

    nodes, pairs = _number_objects(rows)
    data = [row[2] if len(row) == 3 else None for row in rows]
    return RowTable(nodes, pairs, data, directed=bool(directed))
