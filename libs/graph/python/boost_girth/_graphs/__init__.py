# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Tells the kinds of graph apart, and reads each into an EdgeTable."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Mapping
from typing import Any

from .edge_lists import read_array, read_rows
from .libraries import IgraphTable, NetworkXTable, RustworkxTable
from .matrices import MatrixTable, as_dense, is_sparse
from .table import EdgeTable


def _is_a(graph: object, module: str, name: str) -> bool:
    # Whoever holds a library's graph has imported that library.
    return isinstance(graph, getattr(sys.modules.get(module), name, ()))


def _read_networkx_view(view: Any) -> EdgeTable:
    """As plain rows, `G.edges` would lose its direction and give keys for data."""
    kind = type(view).__name__
    if "Edge" not in kind:
        raise TypeError(f"the graph must not be a {kind}: pass the NetworkX graph")
    rows = list(view(data=True) if callable(view) else view)
    return read_rows(rows, directed=kind.startswith(("In", "Out")), weighted=True)


def _read_graph_object(graph: Any) -> EdgeTable | None:
    if isinstance(graph, EdgeTable):
        return graph
    if _is_a(graph, "networkx", "Graph"):
        return NetworkXTable(graph)
    if type(graph).__module__ == "networkx.classes.reportviews":
        return _read_networkx_view(graph)
    if _is_a(graph, "igraph", "Graph"):
        return IgraphTable(graph)
    if _is_a(graph, "rustworkx", "PyGraph"):
        return RustworkxTable(graph, directed=False)
    if _is_a(graph, "rustworkx", "PyDiGraph"):
        return RustworkxTable(graph, directed=True)
    return None


def read_graph(
    graph: Any, *, directed: bool | None, ignore_direction: bool, weighted: bool
) -> EdgeTable:
    table = _read_graph_object(graph)
    if table is not None:
        if directed and not table.directed:
            raise ValueError("directed=True, but the graph is undirected")
        return table
    if ignore_direction:
        directed = True  # Rows and entries are arcs, which the search then merges.
    if is_sparse(graph):
        return MatrixTable(graph, directed=directed, weighted=weighted)
    if hasattr(graph, "__array__"):
        return read_array(as_dense(graph), directed=directed, weighted=weighted)
    if isinstance(graph, Mapping | str | bytes) or not isinstance(graph, Iterable):
        raise TypeError(
            "the graph must be one of NetworkX, igraph or rustworkx, a sparse matrix,"
            f" or an array or list of edges, not {type(graph).__name__}"
        )
    return read_rows(list(graph), directed=directed, weighted=weighted)
