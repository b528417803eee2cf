# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

import enum
from collections.abc import Sequence
from typing import Any, TypeAlias, final

import numpy as np
from numpy.typing import NDArray

# Text is a whole number of any size, such as "0xff".
_Number: TypeAlias = int | float | str

class Method(enum.Enum):
    EXACT = 0
    BOUNDS = 1
    APPROXIMATE = 2
    THROUGH = 3
    LOCAL = 4
    ODD = 5
    MARKED = 6
    COUNT = 7
    COUNT_PER_VERTEX = 8
    COUNT_THROUGH = 9
    LIST = 10
    LIST_THROUGH = 11

@final
class Request:
    method: Method
    below: _Number | None
    through: int
    through_edge: bool
    k: int
    seed: int
    prune: bool
    multigraph: bool
    ignore_direction: bool
    threads: int
    seconds: float | None
    def set_graph(
        self, vertex_count: int, tails: NDArray[np.uint32], heads: NDArray[np.uint32], /
    ) -> None: ...
    def set_whole_weights(self, weights: NDArray[np.uint64], /) -> None: ...
    def set_float_weights(self, weights: NDArray[np.float64], /) -> None: ...
    def set_wide_weights(self, weights: Sequence[str], /) -> None: ...
    def set_marks(self, marks: NDArray[np.uint64], /) -> None: ...

@final
class Answer:
    vertices: list[int]
    edges: list[int]
    length: _Number
    lower_bound: _Number
    per_vertex: list[_Number | None]
    counts: list[tuple[_Number, int]]
    complete: bool

@final
class Job:
    def __init__(self, request: Request, /) -> None:
        """Starts the search, and leaves the request empty."""
    def wait(self, seconds: float, /) -> bool: ...
    def stop(self) -> None: ...
    def close(self) -> None: ...
    def progress(self) -> tuple[str, int, int, _Number, _Number] | None: ...
    def take_cycles(self, nodes: list[Any], /) -> list[list[Any]]: ...
    def result(self) -> Answer: ...
