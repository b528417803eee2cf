# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Graphs of NetworkX, igraph and rustworkx, read through their own methods."""

from __future__ import annotations

from functools import cached_property
from itertools import chain, compress
from typing import Any

import numpy as np

from .edge_lists import RowTable, split_rows
from .table import Column, EdgeTable, show, split_pairs


def _as_dicts(mappings: list[Any]) -> list[Any]:
    """The `len` of a filtered view may count what the view hides."""
    if set(map(type, mappings)) <= {dict}:
        return mappings
    return [dict(iter(each.items())) for each in mappings]


class NetworkXTable(EdgeTable):
    """The edges come in the order of `graph.edges`, which is slower to walk."""

    def __init__(self, graph: Any) -> None:
        adjacency, directed = dict(graph.adjacency()), graph.is_directed()
        self._rows = _as_dicts(list(adjacency.values()))
        self._numbers = {node: number for number, node in enumerate(adjacency)}
        self._is_multigraph = graph.is_multigraph()
        degrees = np.fromiter(map(len, self._rows), np.intp, len(self._rows))
        tails = np.arange(len(degrees), dtype=np.uint32).repeat(degrees)
        heads = np.fromiter(
            map(self._numbers.__getitem__, chain.from_iterable(self._rows)),
            np.uint32,
            len(tails),
        )
        self._is_first_sight = np.ones(len(tails), bool) if directed else tails <= heads
        tails, heads = tails[self._is_first_sight], heads[self._is_first_sight]
        if self._is_multigraph:
            repeats = np.fromiter(map(len, self._cells), np.intp, len(tails))
            tails, heads = np.repeat(tails, repeats), np.repeat(heads, repeats)
        super().__init__(list(adjacency), tails, heads, directed=directed)

    @cached_property
    def _cells(self) -> list[Any]:
        """For each pair of neighbours, its data or, in a multigraph, its edges."""
        cells = chain.from_iterable(row.values() for row in self._rows)
        firsts = list(compress(cells, self._is_first_sight.tolist()))
        return _as_dicts(firsts) if self._is_multigraph else firsts

    @cached_property
    def _keys(self) -> list[Any]:
        return list(chain.from_iterable(self._cells))

    def name(self, edge: int) -> Any:
        ends = self.ends(edge)
        return (*ends, self._keys[edge]) if self._is_multigraph else ends

    def describe(self, edge: int) -> str:
        return f"edge {show(self.name(edge))}"

    def data(self) -> Column:
        if self._is_multigraph:
            return [data for cell in self._cells for data in cell.values()]
        return self._cells

    def find_node(self, node: object) -> int | None:
        try:
            return self._numbers.get(node)
        except TypeError:  # It cannot be hashed.
            return None

    def find_edges(self, edge: object, *, directed: bool) -> list[int]:
        if self._is_multigraph and isinstance(edge, tuple) and len(edge) == 3:
            parallels = self.edges_between(edge[0], edge[1], directed=self.directed)
            return [each for each in parallels if self._keys[each] == edge[2]]
        return super().find_edges(edge, directed=directed)


class EdgeViewTable(RowTable):
    """As plain rows, `G.edges` would lose its direction and give keys for data."""

    def __init__(self, view: Any) -> None:
        kind = type(view).__name__
        if "Edge" not in kind:
            raise TypeError(f"the graph must not be a {kind}: pass the NetworkX graph")
        view = view(data=True) if callable(view) else view
        # True for all attributes, False for none, or the name of the one listed.
        self._listed = view.__getstate__()["data"]
        if self._listed is False:
            rows = [row[:2] for row in view]
        else:
            rows = [(row[0], row[1], row[-1]) for row in view]
        super().__init__(*split_rows(rows), directed=kind.startswith(("In", "Out")))

    def attribute(self, name: str) -> Column:
        if name == self._listed:
            return self.data()
        return super().attribute(name)

    def unnamed_weights(self) -> Column:
        if self._listed is False:
            raise ValueError("the view lists no attributes: pass the NetworkX graph")
        raise self.no_attribute("weight", [self._listed])


class IgraphTable(EdgeTable):
    def __init__(self, graph: Any) -> None:
        self._graph = graph
        super().__init__(
            range(graph.vcount()),
            *split_pairs(graph.get_edgelist()),
            directed=graph.is_directed(),
        )

    def data(self) -> Column:
        return list(self._graph.es)

    def own_values(self) -> Column:
        return self.attribute("weight")

    def attribute(self, name: str) -> Column:
        if len(self) == 0:
            return []
        known = self._graph.edge_attributes()
        if name not in known:
            raise self.no_attribute(name, known)
        return list(self._graph.es[name])

    def find_node(self, node: object) -> int | None:
        if isinstance(node, str) and "name" in self._graph.vertex_attributes():
            names = self._graph.vs["name"]
            if names.count(node) > 1:
                raise ValueError(f"several vertices are named {show(node)}")
            return names.index(node) if node in names else None
        return super().find_node(node)


class RustworkxTable(EdgeTable):
    """Removals leave gaps in the indices of both nodes and edges."""

    def __init__(self, graph: Any, *, directed: bool) -> None:
        self._graph = graph
        nodes = np.asarray(graph.node_indices(), np.int64)
        ends = np.asarray(graph.edge_list(), np.int64).reshape(-1, 2)
        if len(nodes) > 0 and nodes[-1] >= len(nodes):
            ends = np.searchsorted(nodes, ends)
        self._indices = np.asarray(graph.edge_indices(), np.int64)
        super().__init__(nodes.tolist(), ends[:, 0], ends[:, 1], directed=directed)

    def name(self, edge: int) -> Any:
        return int(self._indices[edge])

    def describe(self, edge: int) -> str:
        return f"edge {self.name(edge)} {show(self.ends(edge))}"

    def data(self) -> Column:
        return list(self._graph.edges())

    def find_edges(self, edge: object, *, directed: bool) -> list[int]:
        if isinstance(edge, int | np.integer):
            return [int(each) for each in np.flatnonzero(self._indices == edge)]
        return super().find_edges(edge, directed=directed)
