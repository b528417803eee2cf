# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Adjacency matrices, read as scipy.sparse.csgraph reads them."""

from __future__ import annotations

import sys
from collections.abc import Hashable, Sequence
from decimal import Decimal
from itertools import compress
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from .table import (
    Array,
    Column,
    EdgeTable,
    Reading,
    as_column,
    check_node_count,
    is_a,
    show,
    warn_caller,
)


class Entries(NamedTuple):
    rows: Array
    columns: Array
    values: Array
    # False once entries were summed, so that they no longer match `A.data`.
    as_stored: bool = True

    def where(self, keep: Array) -> Entries:
        return Entries(
            self.rows[keep], self.columns[keep], self.values[keep], self.as_stored
        )

    def refuse(self, is_bad: Array, reason: str) -> None:
        if is_bad.any():
            at = int(is_bad.argmax())
            raise ValueError(
                f"entry ({self.rows[at]}, {self.columns[at]}) of the matrix"
                f" is {show(self.values[at])}: {reason}"
            )


class Axes(NamedTuple):
    """The nodes of a labelled matrix, and the one that each row and column is."""

    nodes: Sequence[Hashable]
    rows: Array
    columns: Array


def is_sparse(value: object) -> bool:
    sparse = sys.modules.get("scipy.sparse")
    return sparse is not None and bool(sparse.issparse(value))


def as_dense(value: Any) -> Array:
    if np.ma.is_masked(value):
        raise ValueError("the array has masked values: fill them or leave them out")
    return np.asarray(value)


def read_entries(matrix: Any) -> Entries:
    """What a sparse matrix stores, or what is not zero in a dense one."""
    if matrix.dtype == object:
        for value in matrix.flat:
            if not isinstance(value, Real | Decimal | np.bool_):
                raise TypeError(f"the matrix must hold real numbers, not {show(value)}")
    elif matrix.dtype.kind not in "biuf":
        raise TypeError(f"the matrix must hold real numbers, not {matrix.dtype}")
    if not is_sparse(matrix):
        rows, columns = np.nonzero(matrix)
        return Entries(rows, columns, matrix[rows, columns])

    stored = matrix.tocoo()
    entries = Entries(stored.row, stored.col, stored.data)
    if not getattr(matrix, "has_canonical_format", False):
        entries = _sum_repeats(entries, matrix.shape[1])
    if matrix.format in ("bsr", "dia"):
        # These fill their blocks and bands with zeros that nobody put there.
        entries = entries.where(entries.values != 0)._replace(as_stored=False)
    return entries


def _keys(rows: Array, columns: Array, width: int) -> Array:
    return rows.astype(np.int64) * width + columns


def _sum_repeats(entries: Entries, width: int) -> Entries:
    """SciPy's own sum would wrap around in the matrix's type."""
    keys = _keys(entries.rows, entries.columns, width)
    order = np.argsort(keys)
    starts = np.flatnonzero(np.diff(keys[order], prepend=-1))
    if len(starts) == len(keys):
        return entries
    values = entries.values[order]
    wide: Any = values.dtype
    if values.dtype.kind in "iu":
        fits = np.abs(values.astype(float)).sum() < 2**62
        wide = np.int64 if fits else object
    sums = np.add.reduceat(values.astype(wide), starts, dtype=wide)
    first = order[starts]
    return Entries(entries.rows[first], entries.columns[first], sums, as_stored=False)


def _find_keys(keys: Array, wanted: Array) -> tuple[Array, Array]:
    """A place in `keys` for each wanted key, and whether it is really there."""
    if len(keys) == 0:
        return np.zeros(len(wanted), np.intp), np.zeros(len(wanted), bool)
    order = np.argsort(keys, kind="stable")  # Fast where they are in order.
    places = order[np.searchsorted(keys[order], wanted).clip(max=len(keys) - 1)]
    return places, keys[places] == wanted


def _mirror_values(entries: Entries, size: int) -> Array | None:
    """For each entry, the one across the diagonal. None if any is lacking."""
    rows, columns, values, _ = entries
    keys, mirror_keys = _keys(rows, columns, size), _keys(columns, rows, size)
    if not np.array_equal(np.sort(keys), np.sort(mirror_keys)):
        return None
    mirrors = values.copy()
    if not (values == values[:1]).all():
        mirrors[np.argsort(keys)] = values[np.argsort(mirror_keys)]
    return mirrors


def _is_symmetric_without_zeros(entries: Entries, size: int) -> bool:
    if entries.values.all():
        return False
    entries = entries.where(entries.values != 0)
    mirrors = _mirror_values(entries, size)
    return mirrors is not None and np.array_equal(entries.values, mirrors)


def _is_directed(entries: Entries, size: int) -> bool:
    """Whether the matrix is not symmetric. Refuses one that only seems so."""
    rows, columns, values, _ = entries
    mirrors = _mirror_values(entries, size)
    if mirrors is not None:
        if np.array_equal(values, mirrors):
            return False
        if values.dtype.kind != "f" or not np.allclose(values, mirrors, atol=0):
            return True
        doubt = "symmetric but for rounding"
    elif (rows <= columns).all() or (rows >= columns).all():
        doubt = "triangular, so it may be one half of a symmetric one"
    elif _is_symmetric_without_zeros(entries, size):
        doubt = "symmetric but for stored zeros, which are edges"
    else:
        return True
    raise ValueError(
        f"the matrix is {doubt}: pass directed=False for an undirected graph,"
        " or directed=True"
    )


class MatrixTable(EdgeTable):
    def __init__(self, matrix: Any, reading: Reading, axes: Axes | None = None) -> None:
        self._shape = shape = tuple(matrix.shape)
        if axes is None and (len(shape) != 2 or shape[0] != shape[1]):
            raise ValueError(
                "an adjacency matrix must be square, but the shape is"
                f" {shape}; for a parity-check matrix H, pass tanner_graph(H)"
            )
        nodes = range(shape[0]) if axes is None else axes.nodes
        check_node_count(len(nodes))
        entries = read_entries(matrix)
        self._is_edge = np.ones(len(entries.values), bool)
        if entries.values.dtype.kind in "fO":
            is_nan = entries.values != entries.values
            entries.refuse(is_nan, "use inf where there is no edge")
            self._is_edge = entries.values != np.inf
            entries = entries.where(self._is_edge)
        self._cells = entries.rows, entries.columns
        if axes is not None:
            entries = entries._replace(
                rows=axes.rows[entries.rows], columns=axes.columns[entries.columns]
            )
        directed = reading.directed
        if directed is None:
            directed = _is_directed(entries, len(nodes))
        if (
            not reading.weighted
            and (entries.values[entries.rows != entries.columns] == 0).any()
        ):
            warn_caller(
                "the matrix stores zeros, which are edges, as in scipy.sparse.csgraph;"
                " its eliminate_zeros() removes them"
            )
        self._entries = entries
        self.mirrored = not directed
        super().__init__(nodes, entries.rows, entries.columns, directed=directed)

    def name(self, edge: int) -> Any:
        return self.ends(edge)

    def describe(self, edge: int) -> str:
        return f"edge {show(self.ends(edge))}"

    def data(self) -> Column:
        return self._entries.values

    def aligned(self, values: Any, role: str) -> Column:
        shape = getattr(values, "shape", ())
        if len(shape) == 2:
            return self._look_up(values, role)
        if not self._entries.as_stored:
            raise ValueError(
                f"{role} cannot be matched to a matrix with repeated entries or"
                " padding: pass it as a matrix of the same shape"
            )
        column = as_column(values, len(self._is_edge), role)
        if isinstance(column, np.ndarray):
            return column[self._is_edge]
        return list(compress(column, self._is_edge.tolist()))

    def _look_up(self, matrix: Any, role: str) -> Array:
        if matrix.shape != self._shape:
            raise ValueError(
                f"{role} has the shape {matrix.shape}, but the graph {self._shape}"
            )
        if is_a(matrix, "pandas", "DataFrame") and matrix.index.is_unique:
            has_labels = set(matrix.index) == set(matrix.columns)
            matrix = matrix[matrix.index] if has_labels else matrix
        if not is_sparse(matrix):
            values: Array = as_dense(matrix)[self._cells]
            return values
        given, width = read_entries(matrix), self._shape[1]
        places, is_stored = _find_keys(
            _keys(given.rows, given.columns, width), _keys(*self._cells, width)
        )
        if role == "weight" and not is_stored.all():
            raise ValueError(
                f"the weight of {self.describe(int(is_stored.argmin()))} is missing:"
                " the matrix of weights stores nothing there, not even a zero"
            )
        values = np.zeros(len(self), given.values.dtype)
        values[is_stored] = given.values[places[is_stored]]
        return values

    def check_opposites(self, values: Array, role: str, *, are_own: bool) -> None:
        if not self.mirrored or are_own:
            return
        size, own = len(self.nodes), self._entries.values
        opposites, has_opposite = _find_keys(
            _keys(self.tails, self.heads, size), _keys(self.heads, self.tails, size)
        )
        differs = has_opposite & (values != values[opposites])
        if role == "weight":
            # Where the matrix itself is uneven, the caller asked for the lighter.
            differs &= own == own[opposites]
            if values.dtype.kind == "f":
                differs &= ~np.isclose(values, values[opposites], atol=0)
        if differs.any():
            edge = int(differs.argmax())
            raise ValueError(
                f"the {role} of {self.describe(edge)} is {show(values[edge])} one way"
                f" and {show(values[opposites[edge]])} the other: make the {role}s"
                " symmetric, or pass directed=True if the entries are arcs"
            )
