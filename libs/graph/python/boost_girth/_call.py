# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""One search: from the caller's graph to the extension module, and back."""

from __future__ import annotations

import math
import sys
from collections.abc import Generator
from contextlib import closing
from typing import Any

import numpy as np

from . import _core
from ._core import Kind
from ._edge_values import EdgeValues, is_given, read_marks, read_weights
from ._graphs import read_graph
from ._graphs.table import Array, Reading, show
from ._lengths import Lengths
from ._options import Options, complete
from ._progress import Bar, open_bar
from ._result import GirthResult, SearchStopped, abridge
from ._symmetry import read_images

# The longest that Ctrl-C and stop_when wait to be noticed.
_POLL_SECONDS = 0.02


class Call:
    """Reads and checks the input when it is made. It can be run once.

    Without a `kind`, the options and the graph's own marks choose it.
    """

    def __init__(
        self,
        graph: Any,
        weight: EdgeValues,
        given: Options,
        kind: Kind | None = None,
    ) -> None:
        self._options = options = complete(given)
        reading = Reading(
            options["directed"],
            is_given(weight),
            options["source"],
            options["target"],
            bool(options["split_errors"]),
        )
        self._table = table = read_graph(
            graph, reading, ignore_direction=options["ignore_direction"]
        )
        self._answer: _core.Answer | None = None
        self.request = request = _core.Request()
        request.directed = bool(
            table.directed
            and options["directed"] in (None, True)
            and not options["ignore_direction"]
        )
        self._marks = self._choose_kind(kind)
        self._write_options()

        self._weights, self._scale = None, None
        if reading.weighted:
            self._weights, self._scale = read_weights(
                table, weight, may_be_negative=options["negative_weights"]
            )
        # The table's places of the edges that the library is given.
        self._present: Array | slice = slice(None)
        if self._weights is not None and self._weights.dtype == object:
            self._present = np.flatnonzero(self._weights != math.inf)
        self._write_edges()

    def _choose_kind(self, kind: Kind | None) -> Array | None:
        """Returns the marks, if that kind has any."""
        marks, table = self._options["marks"], self._table
        if marks is None and table.marks is not None:
            if kind not in (None, Kind.ODD):
                raise ValueError(
                    "this search would ignore the model's observables; its distance"
                    " is that of shortest_odd_cycle"
                )
            marks = True
        if is_given(marks):
            if self._options["odd"]:
                raise ValueError("odd=True does not go with marks; pass marks=False")
            self.request.kind = Kind.MARKED
            return read_marks(table, marks)
        if kind in (Kind.BASIS, Kind.RELEVANT) and self.request.directed:
            raise ValueError(
                "a basis and relevant cycles need an undirected graph, and this one"
                " is directed; pass ignore_direction=True"
            )
        if kind is None:
            kind = Kind.ODD if self._options["odd"] else Kind.ANY
        self.request.kind = kind
        return None

    def _write_options(self) -> None:
        options, request = self._options, self.request
        if options["negative_weights"]:
            if not request.directed:
                raise ValueError(
                    "negative_weights=True needs a directed graph; for rows or a"
                    " symmetric matrix, pass directed=True"
                )
            request.negative_weights = True
        request.chordless = bool(options["chordless"])
        request.multigraph = bool(options["multigraph"])
        request.prune = bool(options["prune"])
        request.seed = options["seed"]
        request.threads = min(options["threads"] or sys.maxsize, sys.maxsize)
        if options["time_limit"] is not None:
            request.time_limit = float(min(options["time_limit"], sys.maxsize))
        symmetry = options["symmetry"]
        if symmetry is None:
            request.guess_symmetry = self._table.is_code
        elif isinstance(symmetry, bool):
            request.guess_symmetry = symmetry
        else:
            request.images = read_images(self._table, symmetry)

    def _write_edges(self) -> None:
        table, present = self._table, self._present
        weights = None if self._weights is None else self._weights[present]
        self._lengths = Lengths(weights, len(table.nodes), self._scale)
        self._lengths.write(self.request, self._options["below"])
        if self._marks is not None:
            self.request.set_marks(np.ascontiguousarray(self._marks[present]))
        tails, heads = table.tails[present], table.heads[present]
        if not table.directed and not table.mirrored:
            # The library would take an arc and its reverse for one edge.
            tails, heads = np.minimum(tails, heads), np.maximum(tails, heads)
        self.request.set_graph(len(table.nodes), tails, heads)

    def pass_through(self, through: Any, edge: Any) -> None:
        """Confines the search to the cycles through a node or an edge."""
        self.request.through_vertex, matches = self._table.locate(
            through, edge, directed=self.request.directed
        )
        if not matches:
            return
        weights = self._weights
        place = matches[0] if weights is None else min(matches, key=weights.__getitem__)
        if not isinstance(self._present, slice):
            places = np.flatnonzero(self._present == place)
            if len(places) == 0:  # Its weight hides it, so it is on no cycle.
                self._present = places
                self._write_edges()
                return
            place = int(places[0])
        self.request.through_edge = place

    def _run(self, nodes: list[Any] | None) -> Generator[list[Any], None, None]:
        """Yields what cycles the search sends, and then keeps its answer."""
        stop_when = self._options["stop_when"]
        if stop_when is not None and stop_when():
            self.request.time_limit = 0.0
            stop_when = None
        bar = open_bar() if self._options["progress"] else None
        job = _core.Job(self.request)
        try:
            while not job.wait(_POLL_SECONDS):
                if stop_when is not None and stop_when():
                    job.stop()
                    stop_when = None
                if bar is not None:
                    self._draw(bar, job)
                yield from job.take_cycles(nodes)
            yield from job.take_cycles(nodes)
            answer = job.result()
            if (cycle := answer.negative_cycle) is not None:
                raise ValueError(
                    f"the cycle [{abridge(self._name_nodes(cycle))}] is negative, of"
                    f" length {self._lengths.read(cycle.length)}, so this search has"
                    " no answer; exact_girth returns such a cycle"
                )
            self._answer = answer
        finally:
            job.close()
            if bar is not None:
                bar.close(finished=self._answer is not None and self._answer.complete)

    def _draw(self, bar: Bar, job: _core.Job) -> None:
        progress = job.progress()
        if progress is None:
            bar.update("starting", 0)
            return
        phase, done, total, lower_bound, length = progress
        detail = ""
        if phase not in ("local girths", "short cycles"):
            ends = (show(self._lengths.read(end)) for end in (lower_bound, length))
            detail = f", shortest in [{', '.join(ends)}]"
        bar.update(phase, done / max(total, 1), detail)

    def _finish(self) -> _core.Answer:
        if self._answer is None:
            next(self._run(None), None)
        assert self._answer is not None
        return self._answer

    def _name_nodes(self, cycle: _core.Cycle) -> list[Any]:
        return [self._table.nodes[vertex] for vertex in cycle.vertices]

    def _name_edges(self, vertices: list[int], edges: list[int]) -> list[Any]:
        if not isinstance(self._present, slice):
            edges = self._present[edges].tolist()
        return list(map(self._table.name_from, vertices, edges))

    def counts(self) -> dict[Any, int]:
        self.request.count = True
        answer = self._finish()
        counts = {self._lengths.read(length): count for length, count in answer.counts}
        if not answer.complete:
            raise SearchStopped(
                "the search was stopped, so the counts are incomplete", counts
            )
        return counts

    def cycle_counts_per_vertex(self) -> dict[Any, int]:
        self.request.by_vertex = True
        self.counts()
        return dict(zip(self._table.nodes, self._finish().cycles_through, strict=True))

    def girth_per_vertex(self) -> dict[Any, float]:
        self.request.local_girths = True
        answer = self._finish()
        lengths = list(map(self._lengths.read, answer.local_girths))
        places = zip(self._table.nodes, answer.local_girth_of, strict=True)
        girths = {node: lengths[at] for node, at in places if at < len(lengths)}
        if not answer.complete:
            raise SearchStopped(
                "the search was stopped, so some nodes are missing", girths
            )
        return girths

    def cycles(self, *, edges: bool) -> Generator[list[Any], None, None]:
        self.request.list_cycles = True
        self.request.lists_edges = bool(edges)
        if edges:
            with closing(self._run(None)) as cycles:
                for numbers in cycles:
                    size = len(numbers) // 2
                    yield self._name_edges(numbers[:size], numbers[size:])
        else:
            yield from self._run(list(self._table.nodes))
        if not self._finish().complete:
            raise SearchStopped("the search was stopped, so the cycles are incomplete")

    def result(self) -> GirthResult:
        self.request.one_cycle = True
        answer = self._finish()
        lower_bound = -math.inf
        if not answer.may_be_negative:
            lower_bound = self._lengths.read(answer.lower_bound)
        cycle = answer.shortest
        if cycle is None:
            return GirthResult(math.inf, lower_bound, [], [])
        return GirthResult(
            self._lengths.read(cycle.length),
            lower_bound,
            self._name_nodes(cycle),
            self._name_edges(cycle.vertices, cycle.edges),
        )
