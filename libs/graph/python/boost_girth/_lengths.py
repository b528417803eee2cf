# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Chooses the type in which the library adds, and converts to and from it."""

from __future__ import annotations

import math
import sys

import numpy as np

from . import _core
from ._exact import Scale
from ._graphs.table import Array


class Lengths:
    """Doubles for floats; for whole numbers 64 bits, or as many as they need."""

    def __init__(
        self, weights: Array | None, node_count: int, scale: Scale | None = None
    ) -> None:
        self._scale = scale
        self._weights = weights
        self._is_float = weights is not None and weights.dtype.kind == "f"
        self._is_wide = False
        # No cycle is longer, so that anything above stands for infinity.
        self._longest = node_count
        if weights is not None and not self._is_float:
            self._longest = int(weights.max(initial=0)) * node_count
            if self._longest >= 2**62:
                self._longest = sum(weights.tolist())
                self._is_wide = self._longest >= 2**62

    def write(self, request: _core.Request, below: float | None) -> None:
        weights = self._weights
        if weights is None:
            pass
        elif self._is_float:
            request.set_float_weights(np.ascontiguousarray(weights, np.float64))
        elif self._is_wide:
            request.set_wide_weights(list(map(hex, weights.tolist())))
        else:
            request.set_whole_weights(np.ascontiguousarray(weights, np.uint64))
        if below is not None and self._scale is not None:
            below = self._scale.to_whole(below, 256 * self._longest)
        request.below = None if below is None else self._round_up(max(below, 0))

    def _round_up(self, limit: float) -> int | float | str:
        """The least length that is not below the limit."""
        if self._is_wide:
            # Far enough above every cycle that no approximation misses one.
            return hex(math.ceil(min(limit, 256 * self._longest)))
        if not self._is_float:
            return math.ceil(limit) if limit < 2**64 - 1 else math.inf
        if limit > sys.float_info.max:
            return math.inf
        near = float(limit)
        return near if near >= limit else math.nextafter(near, math.inf)

    def read(self, value: int | float | str) -> float:
        length = int(value, 16) if isinstance(value, str) else value
        if not self._is_float and length > self._longest:
            return math.inf
        return length if self._scale is None else self._scale.from_whole(int(length))
