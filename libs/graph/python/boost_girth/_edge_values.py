# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Fetches and checks the weights and marks of a table's edges."""

from __future__ import annotations

import inspect
import math
from collections.abc import Callable, Sequence
from decimal import Decimal
from numbers import Integral, Real
from typing import Any

import numpy as np

from ._graphs.table import Array, Column, EdgeTable, show

EdgeValues = str | bool | Callable[..., Any] | Sequence[Any] | Array | None


def is_given(source: EdgeValues) -> bool:
    return source is not None and source is not False


def _count_arguments(function: Callable[..., Any], role: str) -> int:
    try:
        parameters = inspect.signature(function).parameters.values()
    except (TypeError, ValueError):  # A built-in, such as int.
        return 1
    required = sum(
        each.default is each.empty
        and each.kind in (each.POSITIONAL_ONLY, each.POSITIONAL_OR_KEYWORD)
        for each in parameters
    )
    if required > 3 or not parameters:
        raise TypeError(f"a {role} function takes (u, v, data), (u, v) or (data)")
    return max(required, 1) if required or not inspect.isfunction(function) else 3


def _call_on_edges(table: EdgeTable, function: Callable[..., Any], role: str) -> Column:
    count = _count_arguments(function, role)
    arguments: list[Any] = []
    if count >= 2:
        node = table.nodes.__getitem__
        arguments += [map(node, table.tails.tolist()), map(node, table.heads.tolist())]
    if count != 2:
        data = table.data()
        arguments.append(data.tolist() if isinstance(data, np.ndarray) else data)
    values: list[Any] = []
    try:
        for each in zip(*arguments, strict=True):
            values.append(function(*each))  # noqa: PERF401 (counts the edges done)
    except KeyError as error:
        raise ValueError(
            f"the {role} function found no {error} on {table.describe(len(values))}"
        ) from error
    return values


def _fetch(table: EdgeTable, source: EdgeValues, role: str) -> Column:
    if source is True:
        return table.own_values()
    if isinstance(source, str):
        return table.attribute(source)
    if callable(source):
        return _call_on_edges(table, source, role)
    return table.aligned(source, role)


class _Numbers:
    """One number for each edge, none negative or NaN.

    `values` holds machine numbers, or else Python's integers and infinities.
    """

    def __init__(self, table: EdgeTable, source: EdgeValues, role: str) -> None:
        self._table = table
        self._role = f"{role} {show(source)}" if isinstance(source, str) else role
        column = _fetch(table, source, role)
        if isinstance(column, np.ndarray) and column.dtype.kind in "biuf":
            self.values: Array = column
        else:
            self.values = self._from_objects(column)
        if self.values.dtype.kind == "f":
            self.values = self.values.astype(np.float64)
            self.refuse(np.isnan(self.values), "is NaN")
        self.refuse(self.values < 0, "is negative: {}")
        if source is not True:
            table.check_opposites(self.values, role)

    def _about(self, edge: int) -> str:
        return f"the {self._role} of {self._table.describe(edge)}"

    def refuse(self, is_bad: Array, fault: str) -> None:
        if is_bad.any():
            edge = int(is_bad.argmax())
            cause = fault.format(show(self.values[edge]))
            raise ValueError(f"{self._about(edge)} {cause}")

    def _from_objects(self, column: Column) -> Array:
        types = set(map(type, column))
        if not types <= {int, bool, float}:
            column = [
                self._to_builtin(edge, value) for edge, value in enumerate(column)
            ]
            types = set(map(type, column))
        if types == {float}:
            return np.array(column, np.float64)
        if float in types:
            return self._from_mixed(column)
        try:
            return np.array(column, np.int64)
        except OverflowError:
            return np.array(column, object)

    def _to_builtin(self, edge: int, value: Any) -> int | float:
        if isinstance(value, np.timedelta64):  # NumPy calls it an integer.
            raise TypeError(f"{self._about(edge)} is a time: divide it by a unit")
        if isinstance(value, Integral | np.bool_):
            return int(value)
        if isinstance(value, Real | Decimal):
            is_float = isinstance(value, float | np.floating)
            if is_float or value != value or abs(value) == math.inf:
                return float(value)
            whole = int(math.floor(value))  # noqa: RUF046 (it may be another type)
            return whole if whole == value else float(value)
        if value is None:
            raise ValueError(f"{self._about(edge)} is missing")
        raise TypeError(f"{self._about(edge)} is {show(value)}, not a real number")

    def _from_mixed(self, column: Column) -> Array:
        """Floats, unless they only mark absent edges or would cost exactness."""
        finite = [x for x in column if isinstance(x, float) and x != math.inf]
        total = sum(x for x in column if isinstance(x, int))
        if not finite or (total >= 2**52 and all(x.is_integer() for x in finite)):
            return np.array([x if x == math.inf else int(x) for x in column], object)
        self.values = np.array(column, object)
        too_large = [isinstance(x, int) and abs(x) >= 2**1023 for x in column]
        self.refuse(np.array(too_large), "is too large to be added to fractions")
        return self.values.astype(np.float64)


def read_weights(table: EdgeTable, source: EdgeValues) -> Array:
    """Floats, or whole numbers. In either, infinity means that there is no edge."""
    return _Numbers(table, source, "weight").values


def read_marks(table: EdgeTable, source: EdgeValues) -> Array:
    marks = _Numbers(table, source, "mark")
    values = marks.values
    if values.dtype.kind in "fO":
        marks.refuse(values >= 2**64, "has more than 64 bits: {}")
        marks.refuse(values % 1 != 0, "is not a whole number: {}")
    return values.astype(np.uint64)
