# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""The graph of a parity-check matrix."""

from __future__ import annotations

from typing import Any

import numpy as np

from .matrices import as_dense, is_sparse, read_entries
from .table import Column, EdgeTable, check_node_count, show


class TannerGraph(EdgeTable):
    """What `tanner_graph` returns. Pass it to any search."""

    def __init__(self, matrix: Any) -> None:
        if not is_sparse(matrix):
            matrix = as_dense(matrix)
        if len(matrix.shape) != 2:
            raise ValueError(
                "a parity-check matrix has two dimensions,"
                f" but the shape is {matrix.shape}"
            )
        checks, variables = self._shape = tuple(map(int, matrix.shape))
        check_node_count(checks + variables)
        entries = read_entries(matrix)
        entries = entries.where(entries.values != 0)
        self._values = values = entries.values
        with np.errstate(invalid="ignore"):
            entries.refuse(
                (values < 0) | (values % 1 != 0),
                "a parity-check matrix holds whole numbers that are not negative",
            )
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


def tanner_graph(matrix: Any) -> TannerGraph:
    """The bipartite graph of a sparse or dense parity-check matrix.

    The columns are the nodes "v1", "v2", ... and the rows "c1", "c2", ...
    Each entry that is not zero is an edge, so the code need not be binary.
    Repeated entries of a sparse matrix are summed, and not modulo 2.

    >>> graph = tanner_graph([[1, 1, 0], [0, 1, 1], [1, 0, 1]])
    >>> graph
    <Tanner graph: 3 variables, 3 checks, 6 edges>
    >>> from boost_girth import exact_girth
    >>> sorted(exact_girth(graph).cycle)
    ['c1', 'c2', 'c3', 'v1', 'v2', 'v3']
    """
    return TannerGraph(matrix)
