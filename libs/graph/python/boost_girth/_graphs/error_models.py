# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Stim's detector error models, read by the command's own parser."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from .._core import ErrorGraph
from .table import Column, EdgeTable, is_a

_NO_VALUES = (
    "the errors of a Stim model each count 1, and their observables are the marks;"
    " for other values, pass a function of the two detectors"
)


class _Detectors(Sequence[str]):
    """Few of the names are ever needed, so each is made when it is asked for."""

    def __init__(self, graph: ErrorGraph) -> None:
        self._graph = graph
        self._vertices = range(graph.vertex_count())

    def __len__(self) -> int:
        return len(self._vertices)

    def __getitem__(self, vertex: Any) -> Any:
        return self._graph.name_of(self._vertices[vertex])


class ErrorTable(EdgeTable):
    """An error joins its two detectors, or its only one to the boundary."""

    def __init__(self, model: Any, split_errors: bool) -> None:
        if is_a(model, "stim", "Circuit"):  # As its shortest_graphlike_error does.
            model = model.detector_error_model(
                decompose_errors=split_errors, approximate_disjoint_errors=True
            )
        self._graph = graph = ErrorGraph(str(model), split_errors)
        self.marks = graph.marks()
        nodes = _Detectors(graph)
        super().__init__(nodes, graph.tails(), graph.heads(), directed=False)

    def name(self, edge: int) -> Any:
        return self._graph.text_of(edge)

    def describe(self, edge: int) -> str:
        return repr(self.name(edge))

    def own_values(self) -> Column:
        raise ValueError(_NO_VALUES)

    def attribute(self, name: str) -> Column:
        raise ValueError(_NO_VALUES)

    def aligned(self, values: Any, role: str) -> Column:
        raise ValueError(_NO_VALUES)

    def find_edges(self, edge: object, *, directed: bool) -> list[int]:
        if isinstance(edge, str):
            return [each for each in range(len(self)) if self.name(each) == edge]
        return super().find_edges(edge, directed=directed)
