# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""The one form into which every kind of graph is read."""

from __future__ import annotations

import difflib
import inspect
import itertools
import reprlib
import sys
import warnings
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
# One value for each edge, not yet checked.
Column = Sequence[Any] | Array

_brief = reprlib.Repr()
_brief.maxstring = _brief.maxother = 60


def show(value: object) -> str:
    """A user's value for a message: short, with control characters escaped."""
    if isinstance(value, np.generic):
        value = value.item()
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in _brief.repr(value))


def suggest(name: str, known: Iterable[object]) -> str:
    """The end of a message about a name that is not among the known ones."""
    names = sorted({other for other in known if isinstance(other, str)})
    by_lower_case = {other.lower(): other for other in names}
    close = difflib.get_close_matches(name.lower(), by_lower_case, n=1)
    if close:
        return f"; did you mean {show(by_lower_case[close[0]])}?"
    return f"; there are {', '.join(map(show, names[:20]))}" if names else ""


def warn_caller(message: str) -> None:
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").startswith("boost_girth."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)


def is_a(value: object, module: str, name: str) -> bool:
    # Whoever holds a library's object has imported that library.
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


class Reading(NamedTuple):
    """What the caller said about the graph."""

    directed: bool | None
    weighted: bool
    source: Any = None
    target: Any = None
    split_errors: bool = False

    @property
    def names_ends(self) -> bool:
        return self.source is not None or self.target is not None

    def refuse_named_ends(self, graph: object) -> None:
        if self.names_ends:
            raise TypeError(
                "source= and target= name a table's columns, but this"
                f" {type(graph).__name__} has no such names; for the cycles through a"
                " node or an edge, see shortest_cycle_through"
            )


def check_node_count(count: int) -> None:
    if count >= 2**31:
        raise ValueError(f"the graph has {count} nodes; it must have fewer than 2**31")


def split_pairs(pairs: Sequence[Sequence[int]]) -> tuple[Array, Array]:
    ends = np.fromiter(itertools.chain.from_iterable(pairs), np.uint32, 2 * len(pairs))
    return ends[0::2], ends[1::2]


class EdgeTable:
    """Edge i leads from nodes[tails[i]] to nodes[heads[i]].

    A subclass for each kind of graph knows where its edges keep their data.
    """

    # An undirected matrix holds each edge twice, once from each end.
    mirrored = False
    # Those that the graph brings unasked.
    marks: Array | None = None
    # Whether to look for the blocks of a quasi-cyclic code.
    is_code = False

    def __init__(
        self, nodes: Sequence[Hashable], tails: Array, heads: Array, *, directed: bool
    ) -> None:
        check_node_count(len(nodes))
        if len(tails) >= 2**32:
            raise ValueError("the graph must have fewer than 2**32 edges")
        self.nodes = nodes
        self.tails = np.ascontiguousarray(tails, np.uint32)
        self.heads = np.ascontiguousarray(heads, np.uint32)
        self.directed = directed

    def __len__(self) -> int:
        return len(self.tails)

    def ends(self, edge: int) -> tuple[Any, Any]:
        return self.nodes[self.tails.item(edge)], self.nodes[self.heads.item(edge)]

    def name(self, edge: int) -> Any:
        """What the caller's library calls the edge."""
        return edge

    def name_from(self, node: int, edge: int) -> Any:
        """The name, turned to start at this node if the edge is undirected."""
        name = self.name(edge)
        if (
            isinstance(name, tuple)
            and not self.directed
            and self.tails.item(edge) != node
        ):
            return (name[1], name[0], *name[2:])
        return name

    def describe(self, edge: int) -> str:
        return f"edge {edge} {show(self.ends(edge))}"

    def data(self) -> Column:
        """What each edge carries."""
        return [None] * len(self)

    def records(self) -> Column | None:
        """The edges' attributes by name, where `data` may give a bare value."""
        return None

    def unnamed_weights(self) -> Column:
        """What "weight" stands for where the edges' values have no name."""
        return self.data()

    def own_values(self) -> Column:
        """What `weight=True` stands for."""
        data = self.data()
        if len(data) > 0 and isinstance(data[0], Mapping):
            return self.attribute("weight")
        return data

    def attribute(self, name: str) -> Column:
        data = self.data()
        if not isinstance(data, np.ndarray) or data.dtype == object:
            if set(map(type, data)) == {dict}:  # The usual case, and much faster.
                values = [item.get(name) for item in data]
            else:
                values = [_look_up(item, name) for item in data]
            if not values or any(value is not None for value in values):
                return values
        if name == "weight" and not any(isinstance(item, Mapping) for item in data[:1]):
            return self.unnamed_weights() if len(data) > 0 else data
        known = set().union(*(item for item in data if isinstance(item, Mapping)))
        if name in known or len(data) == 0:
            return [None] * len(data)
        raise self.no_attribute(name, known)

    def no_attribute(self, name: str, known: Iterable[object]) -> ValueError:
        advice = suggest(name, known) or (
            "; the edges have no named attributes, and True stands for the number"
            " that each carries"
        )
        return ValueError(f"no edge has the attribute {show(name)}{advice}")

    def aligned(self, values: Any, role: str) -> Column:
        """The caller's array of weights or marks, in the order of this table."""
        column = as_column(values, len(self), role)
        if is_a(values, "pandas", "Series") and values.index.nlevels > 1:
            listed = [frozenset(label[:2]) for label in values.index]
            own = [frozenset(self.ends(edge)) for edge in range(len(self))]
            if listed != own and set(listed) == set(own):
                raise ValueError(
                    f"the index of {role} names the edges in another order than the"
                    " graph's: sort it so, or pass a function that looks each edge up"
                )
        return column

    def check_opposites(self, values: Array, role: str, *, are_own: bool) -> None:
        """Refuses weights or marks that differ between an edge's two copies."""

    def locate(
        self, through: Any, edge: Any, *, directed: bool
    ) -> tuple[int, list[int]]:
        """The node at which to start and, if an edge is meant, those that match."""
        if (through is None) == (edge is None):
            raise TypeError("pass either `through` or `edge`")
        if edge is None:
            node = self.find_node(through)
            if node is not None:
                return node, []
            if not isinstance(through, tuple):
                like = (
                    f"; its nodes look like {show(self.nodes[0])}" if self.nodes else ""
                )
                raise ValueError(f"the graph has no node {show(through)}{like}")
        wanted = through if edge is None else edge
        matches = self.find_edges(wanted, directed=directed)
        if not matches:
            kind = "node or edge" if edge is None else "edge"
            raise ValueError(f"the graph has no {kind} {show(wanted)}")
        start = self.find_node(wanted[0]) if isinstance(wanted, tuple) else None
        return int(self.tails[matches[0]]) if start is None else start, matches

    def find_node(self, node: object) -> int | None:
        try:
            return self.nodes.index(node)
        except ValueError:
            return None

    def find_edges(self, edge: object, *, directed: bool) -> list[int]:
        """The edges that have this name, or else this pair of ends."""
        if isinstance(edge, tuple) and len(edge) == 2:
            return self.edges_between(*edge, directed=directed)
        if isinstance(edge, int | np.integer) and 0 <= int(edge) < len(self):
            return [int(edge)] if self.name(int(edge)) == edge else []
        return []

    def edges_between(
        self, first: object, second: object, *, directed: bool
    ) -> list[int]:
        tail, head = self.find_node(first), self.find_node(second)
        if tail is None or head is None:
            return []
        joins = (self.tails == tail) & (self.heads == head)
        if not directed:
            joins |= (self.tails == head) & (self.heads == tail)
        return [int(edge) for edge in np.flatnonzero(joins)]


def _look_up(item: Any, name: str) -> Any:
    if isinstance(item, Mapping):
        return item.get(name)
    return getattr(item, name, None)


def as_column(values: Any, count: int, role: str) -> Column:
    if isinstance(values, np.ma.MaskedArray) and values.ndim == 1:
        values = values.tolist()  # What is masked becomes None, and so is missing.
    column: Column
    if hasattr(values, "__array__"):
        column = np.asarray(values)
        if column.ndim != 1:
            raise ValueError(
                f"{role} must have one value for each edge,"
                f" but its shape is {column.shape}"
            )
    elif isinstance(values, Sequence) and not isinstance(values, bytes):
        column = values
    else:
        advice = "; pass below= or k= by name" if isinstance(values, int) else ""
        raise TypeError(
            f"{role} must be an attribute's name, an array or a function,"
            f" not {type(values).__name__}{advice}"
        )
    if len(column) != count:
        raise ValueError(f"{role} has {len(column)} values for {count} edges")
    return column
