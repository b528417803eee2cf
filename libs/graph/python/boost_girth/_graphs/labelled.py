# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Adjacency matrices whose rows and columns are nodes by their labels."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import numpy as np

from .end_names import are_twin_names, are_two_sides, find_named_ends
from .matrices import Axes, MatrixTable, as_dense
from .nodes import find_missing, is_missing
from .table import Array, Column, Reading, is_a, show


def match_labels(labels: list[Any], others: list[Any]) -> list[Any]:
    """The labels, as the others spell them: a CSV file's header is always text."""
    if not set(labels).isdisjoint(others):
        return labels
    by_text = {str(other): other for other in others}
    return [by_text.get(str(label), label) for label in labels]


def _check_labels(labels: list[Any], axis: str) -> None:
    if find_missing(labels) is not None:
        raise ValueError(f"a {axis} of the matrix has no label")
    if len(set(labels)) < len(labels):
        repeated = next(label for label in labels if labels.count(label) > 1)
        raise ValueError(f"several {axis}s of the matrix are labelled {show(repeated)}")


def _refuse_two_sides(rows: list[Any], columns: list[Any], names: Any) -> None:
    """Customer 1 is not product 1."""
    shared = set(rows).intersection(columns)
    if None in names or not any(isinstance(label, int) for label in shared):
        return
    are_alike = (
        len(shared) == len(rows) == len(columns)
        or names[0] == names[1]
        or find_named_ends(names)
        or are_twin_names(*names)
    )
    # crosstab calls its axes this if they have no names.
    if names != ("row_0", "col_0") and (are_two_sides(*names) or not are_alike):
        raise ValueError(
            f"is {show(names[0])} {min(shared, key=str)} the node {show(names[1])}"
            f" {min(shared, key=str)}? If so, pass"
            " frame.rename_axis(index='source', columns='target'); if not,"
            " tanner_graph(frame)"
        )


def _refuse_margins(values: Array, rows: list[Any], columns: list[Any]) -> None:
    """As `margins=True` adds them, which would join all nodes."""
    if min(values.shape) < 3 or rows[-1] != columns[-1]:
        return
    if values.dtype.kind not in "iuf" or not np.isfinite(values[-1]).all():
        return
    is_total = values[-1, -1] > 0 and np.allclose(values[-1], values[:-1].sum(axis=0))
    if is_total or (rows[-1] == "All" and values[-1].all() and values[:, -1].all()):
        raise ValueError(
            f"the last row and column, {show(rows[-1])}, look like totals: leave them"
            " out with frame.iloc[:-1, :-1], or if not, move them from the end"
        )


def _fill_gaps(values: Array, rows: list[Any], columns: list[Any]) -> Array:
    """A pivot has NaN for no edge. Beside zeros, it could be a lost weight."""
    if values.dtype.kind not in "fO":
        return values
    is_gap = np.isnan(values) if values.dtype.kind == "f" else _are_missing(values)
    if not is_gap.any():
        return values
    filled: Array = np.where(is_gap, 0, values)
    for row, column in np.argwhere((filled == 0) & ~is_gap):
        if rows[row] != columns[column]:
            raise ValueError(
                "the matrix has both NaN and zeros: if neither is an edge, pass"
                " frame.fillna(0); if zeros are edges, pass frame.stack().dropna()"
            )
    return filled


def _are_missing(values: Array) -> Array:
    return np.array(list(map(is_missing, values.flat)), bool).reshape(values.shape)


class LabelledMatrix(MatrixTable):
    def __init__(
        self,
        values: Array,
        rows: list[Any],
        columns: list[Any],
        reading: Reading,
        axis_names: tuple[Any, Any] = (None, None),
    ) -> None:
        columns = match_labels(columns, rows)
        _check_labels(rows, "row")
        _check_labels(columns, "column")
        _refuse_margins(values, rows, columns)
        _refuse_two_sides(rows, columns, axis_names)
        nodes = list(dict.fromkeys(rows + columns))
        if set(rows) != set(columns):
            with suppress(TypeError):  # In order, one half of a matrix is triangular.
                nodes = sorted(nodes)
        place = {node: number for number, node in enumerate(nodes)}.__getitem__
        axes = Axes(nodes, *(np.array([*map(place, x)], int) for x in (rows, columns)))
        super().__init__(_fill_gaps(values, rows, columns), reading, axes)

    def aligned(self, values: Any, role: str) -> Column:
        if not is_a(values, "pandas", "DataFrame"):
            return super().aligned(values, role)
        places = []
        for labels, ends in ((values.index, self.tails), (values.columns, self.heads)):
            labels = match_labels(labels.tolist(), list(self.nodes))
            _check_labels(labels, f"{role} row or column")
            place = {label: number for number, label in enumerate(labels)}
            found = np.array([place.get(node, -1) for node in self.nodes])[ends]
            if (found < 0).any():
                edge = self.describe(int(found.argmin()))
                raise ValueError(f"the {role} of {edge} is missing: no such label")
            places.append(found)
        column: Array = as_dense(values)[tuple(places)]
        return column
