# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""The graph of a parity-check matrix."""

from __future__ import annotations

from typing import Any

import numpy as np

from .._options import whole_number
from .end_columns import names_an_index
from .end_names import are_two_sides, find_named_ends
from .frames import column_names
from .matrices import Entries, as_dense, is_sparse, read_entries
from .shifts import lift_shifts
from .table import Column, EdgeTable, check_node_count, show


def _refuse_other_tables(names: list[Any]) -> None:
    if names and names_an_index(names[0]):
        raise ValueError(
            f"the column {show(names[0])} is an index, not part of the matrix: drop"
            " it, or read the file with index_col=0"
        )
    named = find_named_ends(names) if 2 <= len(names) <= 3 else None
    if (named and named.is_sure) or (len(names) > 1 and are_two_sides(*names[:2])):
        raise ValueError(
            f"the columns {show(names)} list edges, not a matrix: pass"
            " pandas.crosstab of the checks and the variables"
        )


def _read_checks(matrix: Any) -> tuple[Entries, tuple[int, int]]:
    if not is_sparse(matrix):
        matrix = as_dense(matrix)
    if len(matrix.shape) != 2:
        raise ValueError(
            f"a parity-check matrix has two dimensions, but the shape is {matrix.shape}"
        )
    checks, variables = map(int, matrix.shape)
    check_node_count(checks + variables)
    entries = read_entries(matrix)
    entries = entries.where(entries.values != 0)
    with np.errstate(invalid="ignore"):
        entries.refuse(
            (entries.values < 0) | (entries.values % 1 != 0),
            "a parity-check matrix holds whole numbers that are not negative;"
            " for a table of shifts, pass lift=",
        )
    return entries, (checks, variables)


class TannerGraph(EdgeTable):
    """What `tanner_graph` returns. Pass it to any search."""

    is_code = True

    def __init__(self, matrix: Any, lift: int | None = None) -> None:
        _refuse_other_tables(column_names(matrix) or [])
        if lift is None:
            entries, self._shape = _read_checks(matrix)
        else:
            entries, self._shape = lift_shifts(matrix, whole_number("lift", lift, 1))
        checks, variables = self._shape
        self._values = entries.values
        nodes = [f"v{number}" for number in range(1, variables + 1)]
        nodes += [f"c{number}" for number in range(1, checks + 1)]
        check_nodes = entries.rows.astype(np.int64) + variables
        super().__init__(nodes, entries.columns, check_nodes, directed=False)

    def __repr__(self) -> str:
        checks, variables = self._shape
        return (
            f"<Tanner graph: {variables} variables, {checks} checks, {len(self)} edges>"
        )

    def name(self, edge: int) -> Any:
        return self.ends(edge)

    def describe(self, edge: int) -> str:
        return f"edge {show(self.ends(edge))}"

    def data(self) -> Column:
        return self._values


def tanner_graph(matrix: Any, lift: int | None = None) -> TannerGraph:
    """The bipartite graph of a sparse or dense parity-check matrix.

    The columns are the nodes "v1", "v2", ... and the rows "c1", "c2", ...
    Each entry that is not zero is an edge, so the code need not be binary.
    Repeated entries of a sparse matrix are summed, and not modulo 2.

    With `lift`, the matrix holds the shifts of a quasi-cyclic code. Each stands for
    a `lift` by `lift` identity matrix, rotated that far to the right. -1, NaN or
    None is an empty block, and (4, 6) or "4&6" two circulants. With or without
    `lift`, the searches find the blocks of such a code, and search only one column
    of each.

    >>> graph = tanner_graph([[1, 1, 0], [0, 1, 1], [1, 0, 1]])
    >>> graph
    <Tanner graph: 3 variables, 3 checks, 6 edges>
    >>> from boost_girth import exact_girth
    >>> sorted(exact_girth(graph).cycle)
    ['c1', 'c2', 'c3', 'v1', 'v2', 'v3']
    >>> tanner_graph([[0, 0, -1], [0, 1, (2, 4)]], lift=7)
    <Tanner graph: 21 variables, 14 checks, 42 edges>
    """
    return TannerGraph(matrix, lift)
