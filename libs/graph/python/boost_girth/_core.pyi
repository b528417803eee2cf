# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

import enum
from collections.abc import Sequence
from typing import Any, TypeAlias, final

import numpy as np
from numpy.typing import NDArray

class Kind(enum.Enum):
    ANY = 0
    ODD = 1
    MARKED = 2
    BASIS = 3
    RELEVANT = 4

class Method(enum.Enum):
    EXACT = 0
    BOUNDS = 1
    APPROXIMATE = 2

@final
class Request:
    images: list[int]
    directed: bool
    kind: Kind
    chordless: bool
    one_cycle: bool
    local_girths: bool
    count: bool
    by_vertex: bool
    list_cycles: bool
    lists_edges: bool
    through_vertex: int | None
    through_edge: int | None
    # Text is a whole number of any size, such as "0xff".
    below: int | float | str | None
    below_infinity: bool
    method: Method
    k: int
    seed: int
    prune: bool
    multigraph: bool
    negative_weights: bool
    guess_symmetry: bool
    threads: int
    time_limit: float | None
    def set_graph(
        self, vertex_count: int, tails: NDArray[np.uint32], heads: NDArray[np.uint32], /
    ) -> None: ...
    def set_whole_weights(self, weights: NDArray[np.int64], /) -> None: ...
    def set_float_weights(self, weights: NDArray[np.float64], /) -> None: ...
    def set_wide_weights(self, weights: Sequence[str], /) -> None: ...
    def set_marks(self, marks: NDArray[np.uint64], /) -> None: ...

@final
class Cycle:
    vertices: list[int]
    edges: list[int]
    length: float

# None is infinity.
_Bound: TypeAlias = float | None

@final
class Answer:
    complete: bool
    negative_cycle: Cycle | None
    shortest: Cycle | None
    lower_bound: _Bound
    may_be_negative: bool
    local_girths: list[_Bound]
    local_girth_of: list[int]
    counts: list[tuple[float, int]]
    cycles_through: list[int]

@final
class Job:
    def __init__(self, request: Request, /) -> None:
        """Starts the search, and leaves the request empty."""
    def wait(self, seconds: float, /) -> bool: ...
    def stop(self) -> None: ...
    def close(self) -> None: ...
    def progress(self) -> tuple[str, int, int, _Bound, _Bound] | None: ...
    def take_cycles(self, nodes: list[Any] | None, /) -> list[list[Any]]: ...
    def result(self) -> Answer: ...

@final
class ErrorGraph:
    def __init__(self, text: str, split_errors: bool, /) -> None: ...
    def tails(self) -> NDArray[np.uint32]: ...
    def heads(self) -> NDArray[np.uint32]: ...
    def marks(self) -> NDArray[np.uint64]: ...
    def vertex_count(self) -> int: ...
    def name_of(self, vertex: int, /) -> str: ...
    def text_of(self, edge: int, /) -> str: ...
