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
from ._edge_values import EdgeValues, is_given, read_marks, read_weights
from ._graphs import read_graph
from ._graphs.table import Array, Reading, show
from ._lengths import Lengths
from ._options import Options, complete
from ._progress import Bar, open_bar
from ._result import GirthResult, SearchStopped

# The longest that Ctrl-C and stop_when wait to be noticed.
_POLL_SECONDS = 0.02
_NO_EDGES = (np.zeros(0, np.uint32),) * 2


def _turn(cycle: list[Any]) -> list[Any]:
    """The cycle in the other sense, with the same first edge."""
    return [*cycle[1::-1], *cycle[:1:-1]]


class Call:
    """Reads and checks the input when it is made. It can be run once."""

    def __init__(
        self,
        method: _core.Method,
        graph: Any,
        weight: EdgeValues,
        given: Options,
        marks: EdgeValues = None,
    ) -> None:
        self._options = options = complete(given)
        reading = Reading(
            options["directed"], is_given(weight), options["source"], options["target"]
        )
        self._table = table = read_graph(
            graph, reading, ignore_direction=options["ignore_direction"]
        )
        self._is_directed = (
            table.directed
            and options["directed"] in (None, True)
            and not options["ignore_direction"]
        )
        self.request = request = _core.Request()
        request.method = method
        self._answer: _core.Answer | None = None
        self._start: int | None = None  # The node at which all cycles must start.

        weights, scale = None, None
        if reading.weighted:
            weights, scale = read_weights(table, weight)
        self._weights = weights
        # The table's places of the edges that the library is given.
        self._present: Array | slice = slice(None)
        if weights is not None and weights.dtype == object:
            self._present = np.flatnonzero(weights != math.inf)
            weights = weights[self._present]
        self._lengths = Lengths(weights, len(table.nodes), scale)
        self._lengths.write(request, options["below"])
        if is_given(marks):
            request.set_marks(read_marks(table, marks)[self._present])

        tails, heads = table.tails[self._present], table.heads[self._present]
        if not table.directed and not table.mirrored:
            # The library would take an arc and its reverse for one edge.
            tails, heads = np.minimum(tails, heads), np.maximum(tails, heads)
        request.set_graph(len(table.nodes), tails, heads)
        request.ignore_direction = not self._is_directed
        request.multigraph = bool(options["multigraph"])
        request.prune = bool(options["prune"])
        request.seed = options["seed"]
        request.threads = min(options["threads"] or sys.maxsize, sys.maxsize)
        if options["time_limit"] is not None:
            request.seconds = float(min(options["time_limit"], sys.maxsize))

    def pass_through(self, through: Any, edge: Any) -> None:
        """Confines the search to the cycles through a node or an edge."""
        self._start, matches = self._table.locate(
            through, edge, directed=self._is_directed
        )
        if not matches:
            self.request.through = self._start
            return
        weights = self._weights
        place = matches[0] if weights is None else min(matches, key=weights.__getitem__)
        if not isinstance(self._present, slice):
            places = np.flatnonzero(self._present == place)
            if len(places) == 0:  # Its weight hides it, so it is on no cycle.
                self.request.set_graph(len(self._table.nodes), *_NO_EDGES)
                self._lengths = Lengths(np.zeros(0, int), 0)
                self._lengths.write(self.request, None)
                self.request.through = self._start
                return
            place = int(places[0])
        self.request.through = place
        self.request.through_edge = True

    def _run(self, nodes: list[Any]) -> Generator[list[Any], None, None]:
        """Yields what cycles the search sends, and then keeps its answer."""
        stop_when = self._options["stop_when"]
        if stop_when is not None and stop_when():
            self.request.seconds = 0.0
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
            self._answer = job.result()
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
            next(self._run([]), None)
        assert self._answer is not None
        return self._answer

    def counts(self) -> dict[Any, int]:
        answer = self._finish()
        counts = {self._lengths.read(length): count for length, count in answer.counts}
        if not answer.complete:
            raise SearchStopped(
                "the search was stopped, so the counts are incomplete", counts
            )
        return counts

    def cycle_counts_per_vertex(self) -> dict[Any, int]:
        self.counts()
        counts = (int(count or 0) for count in self._finish().per_vertex)
        return dict(zip(self._table.nodes, counts, strict=True))

    def girth_per_vertex(self) -> dict[Any, float]:
        answer = self._finish()
        girths = {
            node: self._lengths.read(girth)
            for node, girth in zip(self._table.nodes, answer.per_vertex, strict=True)
            if girth is not None
        }
        if not answer.complete:
            raise SearchStopped(
                "the search was stopped, so some nodes are missing", girths
            )
        return girths

    def cycles(self) -> Generator[list[Any], None, None]:
        nodes = list(self._table.nodes)
        with closing(self._run(nodes)) as cycles:
            if self._start is None:
                yield from cycles
            else:
                start = nodes[self._start]
                yield from (c if c[0] is start else _turn(c) for c in cycles)
        if not self._finish().complete:
            raise SearchStopped("the search was stopped, so the cycles are incomplete")

    def result(self) -> GirthResult:
        answer = self._finish()
        vertices, edges = answer.vertices, answer.edges
        if not isinstance(self._present, slice):
            edges = self._present[edges].tolist()
        if vertices and self._start not in (None, vertices[0]):
            vertices, edges = _turn(vertices), [edges[0], *edges[:0:-1]]
        return GirthResult(
            length=self._lengths.read(answer.length) if edges else math.inf,
            lower_bound=self._lengths.read(answer.lower_bound),
            cycle=[self._table.nodes[vertex] for vertex in vertices],
            edges=[
                self._table.name_from(vertex, edge)
                for vertex, edge in zip(vertices, edges, strict=True)
            ],
        )
