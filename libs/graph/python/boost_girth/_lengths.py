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

# So many times above every cycle, a limit makes no approximation miss one.
_FAR = 256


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
            self._longest = node_count * max(
                int(weights.max(initial=0)), -int(weights.min(initial=0))
            )
            if self._longest >= 2**62:
                self._longest = sum(map(abs, weights.tolist()))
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
            request.set_whole_weights(np.ascontiguousarray(weights, np.int64))
        if below is None:
            return
        if self._scale is not None:
            below = self._scale.to_whole(below, _FAR * self._longest)
        request.below = limit = self._round_up(max(below, 0))
        request.below_infinity = limit is None

    def _round_up(self, limit: float) -> int | float | str | None:
        """The least length that is not below the limit, or None for infinity."""
        if self._is_wide:
            return hex(math.ceil(limit)) if limit < _FAR * self._longest else None
        if not self._is_float:
            return math.ceil(limit) if limit < 2**63 - 1 else None
        if limit > sys.float_info.max:
            return None
        near = float(limit)
        return near if near >= limit else math.nextafter(near, math.inf)

    def read(self, length: float | None) -> float:
        if length is None or (not self._is_float and length > self._longest):
            return math.inf
        return length if self._scale is None else self._scale.from_whole(int(length))
