# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""What the searches return and raise."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from ._graphs.table import show


def abridge(cycle: list[Any]) -> str:
    if len(cycle) <= 24:
        return ", ".join(map(show, cycle))
    first, last = abridge(cycle[:10]), abridge(cycle[-2:])
    return f"{first}, ... {len(cycle) - 12} more ..., {last}"


@dataclass(frozen=True, repr=False)
class GirthResult:
    """A cycle, and how much shorter any other can be.

    Attributes
    ----------
    length
        The sum of the cycle's weights: an int, a Decimal or a Fraction if they are,
        else a float.
        Without a cycle it is `math.inf`.
    lower_bound
        No cycle of the kind sought is shorter. This holds after a stop too. It is
        `-math.inf` beside a negative cycle.
    cycle
        The caller's nodes in order, the first not repeated. Empty if none.
    edges
        `edges[i]` joins `cycle[i]` to the next node. It is (u, v) for NetworkX,
        dicts and matrices, (u, v, key) in a multigraph, an error's text in a Stim
        model, and otherwise the edge's index.

    >>> import boost_girth as bg
    >>> found = bg.exact_girth([("a", "b"), ("b", "c"), ("c", "d")])
    >>> found
    GirthResult(length=inf, lower_bound=inf, exact=True, cycle=[])
    >>> print(found)
    no cycle
    """

    length: float
    lower_bound: float
    cycle: list[Any]
    edges: list[Any]

    @property
    def exact(self) -> bool:
        """Whether the cycle is proven shortest or, without one, that none exists."""
        return self.lower_bound == self.length

    def __bool__(self) -> bool:
        """Whether a cycle was found."""
        return bool(self.cycle)

    def __repr__(self) -> str:
        return (
            f"GirthResult(length={self.length}, lower_bound={self.lower_bound},"
            f" exact={self.exact}, cycle=[{abridge(self.cycle)}])"
        )

    def __str__(self) -> str:
        if self.lower_bound == math.inf:
            return "no cycle"
        if not self.cycle:
            return f"no cycle found; none is shorter than {self.lower_bound}"
        if self.length < 0:
            return f"negative cycle of length {self.length}: {abridge(self.cycle)}"
        proof = "shortest" if self.exact else f"none is shorter than {self.lower_bound}"
        return f"cycle of length {self.length} ({proof}): {abridge(self.cycle)}"


class SearchStopped(TimeoutError):
    """`time_limit` or `stop_when` ended a search whose answer is all or nothing.

    `partial` holds what was found until then: counts that may be too low, the local
    girths that were finished, or the start of a basis. After an iterator it is empty.

    >>> import itertools, math
    >>> import boost_girth as bg
    >>> clique = list(itertools.combinations(range(30), 2))
    >>> try:
    ...     bg.count_short_cycles(clique, below=math.inf, time_limit=0.01)
    ... except bg.SearchStopped as stopped:
    ...     print(stopped)
    the search was stopped, so the counts are incomplete
    """

    def __init__(self, message: str, partial: Any = None) -> None:
        super().__init__(message)
        self.partial = {} if partial is None else partial
