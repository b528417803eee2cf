# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Arrays and lists with a row (u, v) or (u, v, data) for each edge."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import chain, pairwise
from numbers import Real
from typing import Any

import numpy as np

from .end_names import find_named_ends
from .matrices import MatrixTable
from .nodes import Numbering, number_array, number_objects
from .table import Array, Column, EdgeTable, Reading, show, warn_caller

_AS_TUPLES = "if its rows are edges, pass them as tuples, list(map(tuple, a))"
_AS_DICT = "adjacency lists, pass dict(enumerate(a))"
# Fewer rows of edges often look like adjacency lists by chance.
_FEWEST_TELLING_ROWS = 6
# Of fewer rows, a copy as lists is sooner made than a few items are fetched.
_SMALL_ARRAY = 200
_NUMBERS: Any = (int, float, np.integer)


class AmbiguousRows(ValueError):
    """Its advice calls the rows `a`."""


class RowTable(EdgeTable):
    def __init__(self, numbering: Numbering, data: Column, *, directed: bool) -> None:
        nodes, ends = numbering
        super().__init__(nodes, ends[:, 0], ends[:, 1], directed=directed)
        self._data = data

    def data(self) -> Column:
        return self._data if len(self._data) == len(self) else super().data()

    def unnamed_weights(self) -> Column:
        """Whole numbers may as well be the keys of a NetworkX multigraph."""
        data = self.data()
        items = np.asarray(data) if isinstance(data[0], int | np.integer) else None
        if items is None or items.dtype.kind not in "iu":
            return data
        ends = np.sort(np.column_stack((self.tails, self.heads)), axis=1)
        zeros = np.count_nonzero(items == 0)
        doubt = "no edge has the attribute 'weight'"
        advice = "pass weight=True, or for a multigraph's keys, pass the graph"
        # Of the edges between two nodes, the first has the key 0.
        if zeros > 0 and 2 * zeros >= len(np.unique(ends, axis=0)):
            raise ValueError(f"{doubt}: if the third items are weights, {advice}")
        warn_caller(f"{doubt}, so the third items were taken: to confirm, {advice}")
        return data


def _refuse_if_ambiguous(array: Array, reading: Reading) -> None:
    """The array has two or three columns of numbers."""
    height, width = array.shape
    if height == width:
        other = "an adjacency matrix, pass scipy.sparse.csr_array(a)"
    elif height > 1 and ((array == 0) | (array == 1)).all():
        other = "a parity-check matrix, pass tanner_graph(a)"
    elif height == 2 and not reading.weighted:
        other = "edges in its columns, pass np.transpose(a)"
    else:
        return
    raise AmbiguousRows(
        f"this {height} by {width} array is ambiguous: {_AS_TUPLES};"
        f" if it holds {other}"
    )


def _list_each_other(rows: Sequence[Any] | Array, first: int) -> bool:
    """Whether row u holds v when row v holds u, if they count from `first`."""
    for node, row in enumerate(rows, first):
        for other in row:
            if (
                not isinstance(other, _NUMBERS)
                or not first <= other < len(rows) + first
            ):
                return False
            if node not in rows[int(other) - first] or other % 1:
                return False
    return True


def _list_successors(rows: Sequence[Any] | Array) -> bool:
    """Whether the rows rise and hold all row numbers, but are in no order."""
    try:
        return (
            len(rows) >= _FEWEST_TELLING_ROWS
            and all(a < b < len(rows) for row in rows for a, b in pairwise(row))
            and any(a[0] > b[0] for a, b in pairwise(rows))
            and set(chain.from_iterable(rows)) == set(range(len(rows)))
        )
    except (TypeError, ValueError):  # They are no numbers.
        return False


def _question_adjacency_lists(rows: Sequence[Any] | Array, reading: Reading) -> None:
    """Those of a graph whose degrees are two or three have the shape of edges."""
    are_tuples = len(rows) > 0 and isinstance(rows[0], tuple)
    # A triangle is the same graph either way.
    if len(rows) < (_FEWEST_TELLING_ROWS if are_tuples else 4):
        return
    other = _AS_DICT
    if _list_each_other(rows, 0):
        is_likely = True
    elif _list_each_other(rows, 1):
        is_likely, other = True, other.replace("(a)", "(a, 1)")
    else:
        # Rising pairs are also the edges of many a graph with one cycle.
        is_likely = len(rows[0]) == 3 or len(rows[-1]) == 3
        is_possible = not (are_tuples or reading.weighted)
        if not (
            is_possible and (is_likely or reading.directed) and _list_successors(rows)
        ):
            return
    if are_tuples or not is_likely:
        warn_caller(f"the rows were read as edges; if they are {other}")
    else:
        raise AmbiguousRows(
            f"the graph is ambiguous: {_AS_TUPLES}; if they are {other}"
        )


def read_array(array: Array, reading: Reading) -> EdgeTable:
    if array.ndim == 1 and array.dtype == object:
        return read_rows(array.tolist(), reading)
    if array.shape in ((0,), (0, 0), (0, 2), (0, 3)):
        return read_rows([], reading)
    if array.ndim == 2 and array.shape[1] in (2, 3):
        if array.dtype == object:
            return read_rows(array.tolist(), reading)
        if array.dtype.kind in "biuf":
            _refuse_if_ambiguous(array, reading)
            is_small = len(array) < _SMALL_ARRAY
            _question_adjacency_lists(array.tolist() if is_small else array, reading)
        elif array.dtype.kind in "SUT":
            _refuse_header(array[0].tolist())
        else:
            raise TypeError(f"an array of edges cannot hold {array.dtype}")
        data = array[:, 2] if array.shape[1] == 3 else ()
        numbering = number_array(array[:, :2])
        return RowTable(numbering, data, directed=bool(reading.directed))
    if array.ndim == 2 and array.shape[0] == array.shape[1]:
        return MatrixTable(array, reading)
    raise ValueError(
        f"an array of shape {array.shape} is neither edges, in two or three columns,"
        " nor a square adjacency matrix; for a parity-check matrix H, pass"
        f" tanner_graph(H); for edges in its columns, its transpose; for {_AS_DICT}"
    )


def _refuse_header(row: Sequence[Any]) -> None:
    """Above the first two columns, it is only an edge that lies on no cycle."""
    if len(row) == 3 and all(isinstance(cell, str) for cell in row):
        named = find_named_ends(row)
        if named and named.is_sure and named.columns != (0, 1):
            raise ValueError(
                f"the first row {show(row)} is a header: pass the other rows as"
                " dicts, [dict(zip(a[0], row)) for row in a[1:]]"
            )


def _question_items(rows: list[Any]) -> None:
    """As edges, the items of {u: (v, w)} or {(u, v): weight} make only stars."""
    first, groups = rows[0], (tuple, frozenset)
    if isinstance(first[0], groups) == isinstance(first[1], groups):
        return
    tails, heads = ({row[side] for row in rows} for side in (0, 1))
    are_stars = tails.isdisjoint(heads) and len(rows) in (len(tails), len(heads))
    if are_stars and len(first) == 2 < len(rows):
        warn_caller(
            f"{show(rows[0])} was read as an edge between two nodes: pass each edge"
            " as (u, v, data), or neighbours as a dict"
        )


def _as_numbers(rows: list[Any]) -> Array | None:
    """Lists of lists are how matrices are written; tuples are always edges."""
    if not rows or not all(isinstance(row, list | np.ndarray) for row in rows):
        return None
    if len(set(map(len, rows))) > 1:
        return None
    kinds = set(map(type, chain.from_iterable(rows)))
    if not all(issubclass(kind, Real | np.bool_) for kind in kinds):
        return None
    return np.array(rows)


def _find_widths(rows: list[Any]) -> set[int]:
    """Checks that each row is an edge, which in a multigraph may have a key."""
    if set(map(type, rows)) <= {tuple, list}:  # The usual case, and faster.
        widths = set(map(len, rows))
        if widths <= {2, 3}:
            return widths
    for edge, row in enumerate(rows):
        is_row = isinstance(row, tuple | list | np.ndarray)
        if is_row and (len(row) in (2, 3) or (len(row) == 4 and _has_key(row))):
            continue
        raise (ValueError if is_row else TypeError)(
            f"edge {edge} is {show(row)}, not (u, v), (u, v, data) or"
            f" (u, v, key, dict); for {_AS_DICT}"
        )
    return set(map(len, rows))


def _has_key(row: Any) -> bool:
    return isinstance(row[3], Mapping)


def split_rows(rows: list[Any]) -> tuple[Numbering, Column]:
    """The ends and the data of rows that are edges."""
    widths = _find_widths(rows)
    if widths <= {2}:
        ends, data = list(chain.from_iterable(rows)), []
    else:
        ends = [end for row in rows for end in (row[0], row[1])]
        data = [row[-1] if len(row) > 2 else None for row in rows]
    return number_objects(ends), data


def read_rows(rows: list[Any], reading: Reading) -> EdgeTable:
    array = _as_numbers(rows)
    if array is not None:
        if array.shape[1] not in (2, 3):
            return read_array(array, reading)
        # The rows themselves are read, since one float would round all the others.
        _refuse_if_ambiguous(array, reading)
    table = RowTable(*split_rows(rows), directed=bool(reading.directed))
    if rows:
        _refuse_header(rows[0])
        _question_adjacency_lists(rows, reading)
        _question_items(rows)
    return table
