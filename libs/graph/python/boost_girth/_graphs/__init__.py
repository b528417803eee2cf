# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Tells the kinds of graph apart, and reads each into an EdgeTable."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from .columns import RecordTable, read_named_rows
from .dicts import read_dict
from .edge_lists import read_array, read_rows
from .error_models import ErrorTable
from .frames import column_names, read_frame, read_series
from .libraries import EdgeViewTable, IgraphTable, NetworkXTable, RustworkxTable
from .matrices import MatrixTable, as_dense, is_sparse
from .molecules import MoleculeTable
from .table import EdgeTable, Reading, is_a


def _read_graph_object(graph: Any, reading: Reading) -> EdgeTable | None:
    if isinstance(graph, EdgeTable):
        return graph
    if is_a(graph, "networkx", "Graph"):
        return NetworkXTable(graph)
    if is_a(graph, "rdkit.Chem", "Mol"):
        return MoleculeTable(graph)
    if type(graph).__module__ == "networkx.classes.reportviews":
        return EdgeViewTable(graph)
    if is_a(graph, "igraph", "Graph"):
        return IgraphTable(graph)
    if is_a(graph, "rustworkx", "PyGraph"):
        return RustworkxTable(graph, directed=False)
    if is_a(graph, "rustworkx", "PyDiGraph"):
        return RustworkxTable(graph, directed=True)
    if is_a(graph, "stim", "DetectorErrorModel") or is_a(graph, "stim", "Circuit"):
        return ErrorTable(graph, reading.split_errors)
    return None


def _read_list(rows: list[Any], reading: Reading) -> EdgeTable:
    table = read_named_rows(rows, reading)
    if table is not None:
        return table
    if rows:
        reading.refuse_named_ends(rows)
    return read_rows(rows, reading)


def _read_array_like(graph: Any, reading: Reading) -> EdgeTable:
    if is_a(graph, "xarray", "DataArray") and len(graph.indexes) == graph.ndim == 2:
        graph = graph.to_pandas().rename_axis(index=None, columns=None)
    elif is_a(graph, "pandas", "MultiIndex") and None not in graph.names:
        graph = graph.to_frame(index=False)
    names = column_names(graph)
    if names is not None:
        return read_frame(graph, names, reading)
    if is_a(graph, "pandas", "Series"):
        return read_series(graph, reading)
    fields = getattr(getattr(graph, "dtype", None), "names", None)
    if fields and len(graph.shape) == 1:
        return RecordTable(graph, reading)
    reading.refuse_named_ends(graph)
    return read_array(as_dense(graph), reading)


def read_graph(graph: Any, reading: Reading, *, ignore_direction: bool) -> EdgeTable:
    table = None if type(graph) is list else _read_graph_object(graph, reading)
    if reading.split_errors and not isinstance(table, ErrorTable):
        raise ValueError("split_errors=True is for Stim's models and circuits")
    if table is not None:
        reading.refuse_named_ends(graph)
        if reading.directed and not table.directed:
            raise ValueError("directed=True, but the graph is undirected")
        return table
    if ignore_direction:  # Rows and entries are arcs, which the search then merges.
        reading = reading._replace(directed=True)
    if type(graph) is list:
        return _read_list(graph, reading)
    if is_sparse(graph):
        reading.refuse_named_ends(graph)
        return MatrixTable(graph, reading)
    if hasattr(graph, "__array__"):
        return _read_array_like(graph, reading)
    if isinstance(graph, Mapping):
        return read_dict(graph, reading)
    if isinstance(graph, str | bytes) or not isinstance(graph, Iterable):
        raise TypeError(
            "the graph must be one of NetworkX, igraph or rustworkx, a molecule, a"
            " Stim model, a matrix, a dict of neighbours, or a table, array or list of"
            f" edges, not {type(graph).__name__}"
        )
    return _read_list(list(graph), reading)
