# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Numbers the nodes that the ends of edges name."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Sequence
from itertools import count
from typing import Any

import numpy as np

from .table import Array, show

# The distinct nodes, and for each edge the places of its two ends among them.
Numbering = tuple[Sequence[Hashable], Array]


def is_missing(value: Any) -> bool:
    """None, any kind of NaN or NaT, and pandas.NA."""
    try:
        return value is None or bool(value != value)
    except TypeError:  # NA is neither equal nor unequal to itself.
        return True


def find_missing(nodes: Sequence[Hashable]) -> int | None:
    if set(map(type, nodes)) <= {int, str, tuple}:  # The usual case, and faster.
        return None
    return next((place for place, node in enumerate(nodes) if is_missing(node)), None)


def _refuse_missing(nodes: Sequence[Hashable], pairs: Array) -> Numbering:
    missing = find_missing(nodes)
    if missing is not None:
        edge = int((pairs == missing).any(axis=1).argmax())
        ends = tuple(nodes[end] for end in pairs[edge])
        raise ValueError(f"edge {edge} {show(ends)} lacks an end")
    return nodes, pairs


def _can_hash(value: object) -> bool:
    try:
        hash(value)
    except TypeError:
        return False
    return True


def number_objects(ends: Sequence[Any]) -> Numbering:
    """The ends are each edge's two in turn. The nodes come as they first appear."""
    numbers: dict[Any, int] = defaultdict(count().__next__)
    try:
        pairs = np.fromiter(map(numbers.__getitem__, ends), np.uint32, len(ends))
    except TypeError as error:
        edge = next(at for at, end in enumerate(ends) if not _can_hash(end)) // 2
        pair = tuple(ends[2 * edge : 2 * edge + 2])
        raise TypeError(
            f"edge {edge} {show(pair)} has an end that cannot be hashed"
        ) from error
    return _refuse_missing(list(numbers), pairs.reshape(-1, 2))


def _as_integers(ends: Array) -> Array:
    # Past this a float may be the rounding of another node's number.
    exact = 2.0 ** min(np.finfo(ends.dtype).nmant + 1, 63)
    is_bad = ~((np.abs(ends) < exact) & (ends == np.floor(ends))).all(axis=1)
    if is_bad.any():
        edge = int(is_bad.argmax())
        pair = tuple(ends[edge].tolist())
        if np.isnan(ends[edge]).any():
            raise ValueError(f"edge {edge} {pair} lacks an end")
        raise ValueError(
            f"edge {edge} has the ends {pair}, but the nodes in an array of"
            f" {ends.dtype} must be whole numbers below {exact:.0f}"
        )
    return ends.astype(np.int64)


def number_array(ends: Array) -> Numbering:
    """The array has a row for each edge. The nodes come in rising order."""
    if ends.dtype.kind == "f":
        ends = _as_integers(ends)
    if ends.dtype.kind in "iu":
        least, greatest = int(ends.min()), int(ends.max())
        if greatest - least < 4 * ends.size and greatest < 2**63:  # No need to sort.
            offsets = ends.astype(np.int64) - least
            is_used = np.zeros(greatest - least + 1, bool)
            is_used[offsets] = True
            if is_used.all():
                return range(least, greatest + 1), offsets
            used = np.flatnonzero(is_used) + least
            return used.tolist(), (np.cumsum(is_used) - 1)[offsets]
    elif hasattr(ends.dtype, "na_object"):  # Sorting would hide what is missing.
        return number_objects(ends.ravel().tolist())
    nodes, places = np.unique(ends, return_inverse=True)
    return nodes.tolist(), places.reshape(ends.shape)


def _fit_one_array(tails: Array, heads: Array) -> bool:
    """Otherwise it would turn the nodes of one column into the other's type."""
    kinds = tails.dtype.kind + heads.dtype.kind
    if kinds in ("if", "fi"):
        whole = tails if kinds == "if" else heads
        return bool(np.abs(whole).max() < 2**53)
    if kinds == "ff":  # Fractions that both hold are labels, such as 1.1 and 1.2.
        return not np.isin(tails[np.floor(tails) < tails], heads).any()
    return kinds in ("ii", "uu", "SS", "UU")


def number_columns(tails: Array, heads: Array) -> Numbering:
    if len(tails) > 0 and _fit_one_array(tails, heads):
        return number_array(np.column_stack((tails, heads)))
    ends = [None] * (2 * len(tails))
    ends[0::2], ends[1::2] = tails.tolist(), heads.tolist()
    return number_objects(ends)
