# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Finds the two columns of a table that hold the ends of its edges, or asks."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from itertools import combinations, count, pairwise
from typing import Any, NoReturn

import numpy as np

from .end_names import (
    are_twin_names,
    are_two_sides,
    find_named_ends,
    names_a_vertex,
    words_of,
)
from .table import Array, show, suggest, warn_caller

Pair = tuple[int, int]

LENGTHS = {"weight", "length", "len", "distance", "dist"}
_MEASURES = LENGTHS | {"cost", "km", "count", "score", "rating", "year"}
_IDS = {"id", "no", "idx", "edge", "link", "line", "name", "fid", "objectid"}
# How much more of their values two columns must share than two others, to count
# as the likelier ends.
_CLEAR_LEAD = 0.35
# Columns that agree in more of their rows are copies, not the ends of loops.
_MOST_LOOPS = 0.1
_MOST_RIVALS = 12
_BITS = ("0", "1", "0.0", "1.0", "False", "True")


def names_an_index(name: object) -> bool:
    """Whether pandas or R gives this name to an index that becomes a column."""
    return re.fullmatch(r"|[iI]ndex|level_\d+|Unnamed: [\d.]+", str(name)) is not None


def _holds_measures(column: Array) -> bool:
    if column.dtype.kind == "f":
        return bool((np.floor(column) < column).any())
    return column.dtype.kind in "bcmM"


class EndFinder:
    """The first `index_width` columns are the levels of the table's index."""

    def __init__(
        self, names: Sequence[Any], columns: Sequence[Array], index_width: int
    ) -> None:
        self._is_index = [
            place < index_width or names_an_index(name)
            for place, name in enumerate(names)
        ]
        self._names = names
        self._columns = columns
        self._values: dict[int, Array] = {}

    def given(self, source: Any, target: Any) -> Pair:
        if source is None or target is None:
            raise TypeError("pass both `source` and `target`, or neither")
        for name in (source, target):
            if name not in self._names:
                advice = suggest(str(name), self._names)
                raise ValueError(f"the table has no column {show(name)}{advice}")
        if source == target:
            raise ValueError(f"source and target are both {show(source)}")
        return self._names.index(source), self._names.index(target)

    def find(self, *, starts_with_ends: bool) -> Pair:
        """`starts_with_ends` says that this kind of table does so by custom."""
        ends = self._by_name() or self._by_place(starts_with_ends)
        first, second = (self._names[end] for end in ends)
        if are_two_sides(first, second) and self._overlap(ends) > 0:
            warn_caller(
                f"a value in both {show(first)} and {show(second)} was read as one"
                f" node: confirm that with {self._recipe(ends)}, or give the two"
                " sides different labels"
            )
        return ends

    def _by_name(self) -> Pair | None:
        named = find_named_ends(self._names)
        if named is None or not (named.is_sure or self._has_own_names):
            return None
        # In "node1, node2, start, end", the last two may be times.
        if min(named.columns) > 1 and not self._is_index[0]:
            front = self._names[:2]
            if find_named_ends(front) or are_twin_names(*front):
                is_doubtful = self._overlap((0, 1)) > 0
            else:
                is_doubtful = words_of(self._names[named.columns[1]]) == ["end"] and (
                    self._overlap((0, 1)) > self._overlap(named.columns)
                )
            if is_doubtful:
                self._ask(named.columns, (0, 1))
        return named.columns

    @cached_property
    def _has_own_names(self) -> bool:
        """False for four numbers, or a run such as a, b, c, d, as in a matrix."""
        lasts = ["".join(words_of(name)[-1:]) for name in self._names]
        steps = [ord(b) - ord(a) for a, b in pairwise(x for x in lasts if len(x) == 1)]
        numerals = sum(str(name).isdecimal() for name in self._names)
        return steps[:3] != [1, 1, 1] and numerals < 4

    def _by_place(self, starts_with_ends: bool) -> Pair:
        names, width = self._names, len(self._names)
        if width == 2:
            return 0, 1
        if self._may_be_matrix():
            self._ask()
        possible = [place for place in range(width) if self._may_be_end(place)]
        free = [place for place in possible if not self._is_index[place]]
        if len(free) < 2:
            free = possible
        if len(free) < 2:
            self._ask()
        for skipped, pair in enumerate(pairwise(free)):
            first, second = (names[place] for place in pair)
            are_twins = self._has_own_names and are_twin_names(first, second)
            if are_twins and (skipped < 2 or names_a_vertex(first)):
                return pair

        ends = free[0], free[1]
        if len(possible) == 2:
            return ends
        # A column of ids may number the edges, or be the nodes that they leave.
        may_be_ids = not _IDS.isdisjoint(words_of(names[ends[0]])) and len(
            self._values_of(ends[0])
        ) == len(self._columns[0])
        least = self._overlap(ends) + (-_CLEAR_LEAD if may_be_ids else _CLEAR_LEAD)
        if self._count_shared(ends) == 0 and self._columns[ends[0]].dtype.kind in "OSU":
            least = 0  # Unlike small numbers, texts are not equal by chance.
        rivals = [
            pair
            for pair in combinations(possible[:_MOST_RIVALS], 2)
            if pair != ends and self._overlap(pair) > max(least, 0)
        ]
        if rivals:
            likeliest = max(reversed(rivals), key=self._overlap)
            self._ask(likeliest, ends)
        if len(free) > 2 and not starts_with_ends:
            self._ask(ends)
        if len(free) > 2 and self._count_shared(ends) == 0 < len(self._columns[0]):
            warn_caller(
                "the ends were taken from two columns that share no value: confirm"
                f" them with {self._recipe(ends)}, or name others"
            )
        return ends

    def _may_be_matrix(self) -> bool:
        """Whether, its labels apart, it is wide and square or holds only bits."""
        body = self._columns[1:]
        if len(body) < 3 or any(each.dtype.kind not in "biufO" for each in body):
            return False
        height = len(body[0])
        if height in (len(body), len(body) + 1) and not self._has_own_names:
            return True
        return height > 2 and all(str(x) in _BITS for column in body for x in column)

    def _may_be_end(self, place: int) -> bool:
        name = self._names[place]
        if _holds_measures(self._columns[place]):
            return False
        if name == "w":
            return bool(self._names[place - 1] == "v")
        return _MEASURES.isdisjoint(words_of(name)) or names_a_vertex(name)

    @cached_property
    def _codes(self) -> list[Array]:
        """The columns as numbers, which are equal where their values are."""
        if all(column.dtype.kind in "biuf" for column in self._columns):
            return list(self._columns)
        code: dict[Any, int] = defaultdict(count().__next__)

        def encode(column: Array) -> Array:
            try:
                return np.fromiter(map(code.__getitem__, column.tolist()), float)
            except TypeError:  # They cannot be hashed, so they are no nodes.
                return np.full(len(column), np.nan)

        return list(map(encode, self._columns))

    def _values_of(self, place: int) -> Array:
        if place not in self._values:
            ordered = np.sort(self._codes[place])
            is_new = np.append(True, ordered[1:] > ordered[:-1])
            self._values[place] = ordered[is_new[: len(ordered)]]
        return self._values[place]

    def _count_shared(self, pair: Pair) -> int:
        ones, others = map(self._values_of, pair)
        return len(np.intersect1d(ones, others, assume_unique=True))

    def _overlap(self, pair: Pair) -> float:
        """The part of their values that both columns hold, unless one is a copy."""
        shared = self._count_shared(pair)
        loops = np.count_nonzero(self._codes[pair[0]] == self._codes[pair[1]])
        if shared == 0 or loops > max(1, _MOST_LOOPS * len(self._columns[0])):
            return 0
        return shared / (sum(len(self._values_of(end)) for end in pair) - shared)

    def _recipe(self, pair: Pair) -> str:
        source, target = (show(self._names[place]) for place in pair)
        return f"source={source}, target={target}"

    def _ask(self, *readings: Pair) -> NoReturn:
        recipes = " or ".join(map(self._recipe, readings))
        if len(readings) > 1:
            raise ValueError(f"two pairs of columns may be the ends: pass {recipes}")
        raise ValueError(
            f"no two of the columns {show(self._names)} are named as the ends: pass"
            f" {recipes or 'source= and target='} if the rows are edges; if the table"
            " is an adjacency matrix, put its rows' labels in the index and pass"
            " frame.rename_axis(index='source', columns='target'); if a parity-check"
            " matrix, tanner_graph(frame)"
        )
