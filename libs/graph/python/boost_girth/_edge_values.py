# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Fetches and checks the weights and marks of a table's edges."""

from __future__ import annotations

import inspect
import math
from collections.abc import Callable, Sequence
from decimal import Decimal
from fractions import Fraction
from numbers import Integral, Rational, Real
from typing import Any

import numpy as np

from ._exact import Scale, scale_to_whole
from ._graphs.nodes import is_missing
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


def _call_on_edges(
    table: EdgeTable, function: Callable[..., Any], role: str, data: Column | None
) -> Column:
    count = _count_arguments(function, role)
    arguments: list[Any] = []
    if count >= 2:
        node = table.nodes.__getitem__
        arguments += [map(node, table.tails.tolist()), map(node, table.heads.tolist())]
    if count != 2:
        data = table.data() if data is None else data
        arguments.append(data.tolist() if isinstance(data, np.ndarray) else data)
    values: list[Any] = []
    try:
        for each in zip(*arguments, strict=True):
            values.append(function(*each))
    except KeyError as error:
        raise ValueError(
            f"the {role} function found no {error} on {table.describe(len(values))}"
        ) from error
    except (TypeError, IndexError, AttributeError):
        # A table's only other column comes bare, unless the function wants its name.
        is_bare = count != 2 and not values and not isinstance(each[-1], dict)
        records = table.records() if is_bare else None
        if records is None:
            raise
        return _call_on_edges(table, function, role, records)
    return values


def _fetch(table: EdgeTable, source: EdgeValues, role: str) -> Column:
    if source is True:
        return table.own_values()
    if isinstance(source, str):
        return table.attribute(source)
    if callable(source):
        return _call_on_edges(table, source, role, None)
    return table.aligned(source, role)


class _Numbers:
    """One number for each edge, none of them NaN.

    `values` holds machine numbers, or else Python's exact numbers and infinities.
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
            self.values = self.values.astype(np.float64, copy=False)
            self.refuse(np.isnan(self.values), "is NaN")

    def _about(self, edge: int) -> str:
        return f"the {self._role} of {self._table.describe(edge)}"

    def refuse(self, is_bad: Array, fault: str) -> None:
        if np.count_nonzero(is_bad):  # Sooner than any(), on a small graph.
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
        if not types <= {int, bool}:
            return np.array(column, object)
        try:
            return np.array(column, np.int64)
        except OverflowError:
            return np.array(column, object)

    def _to_builtin(self, edge: int, value: Any) -> Any:
        if isinstance(value, np.timedelta64):  # NumPy calls it an integer.
            raise TypeError(f"{self._about(edge)} is a time: divide it by a unit")
        if isinstance(value, Integral | np.bool_):
            return int(value)
        if isinstance(value, Decimal) and value.is_finite():
            return Decimal(value)
        if isinstance(value, Rational):
            return Fraction(int(value.numerator), int(value.denominator))
        if isinstance(value, Real | Decimal):
            return float(value)
        if not isinstance(value, np.ndarray) and is_missing(value):
            raise ValueError(f"{self._about(edge)} is missing")
        raise TypeError(f"{self._about(edge)} is {show(value)}, not a real number")

    def _from_mixed(self, column: Column) -> Array:
        """Floats, unless they only mark absent edges or would cost exactness."""
        finite = [x for x in column if isinstance(x, float) and x != math.inf]
        if not finite:
            return np.array(column, object)
        self.values = np.array(column, object)
        exact = [x for x in column if not isinstance(x, float)]
        is_large = [
            not isinstance(x, float) and not -(2**1023) < x < 2**1023 for x in column
        ]
        are_whole = all(x.is_integer() for x in finite) and all(
            x == int(x) for x in exact
        )
        if are_whole and sum(abs(int(x)) for x in exact) >= 2**52:
            return np.array([x if x == math.inf else int(x) for x in column], object)
        self.refuse(np.array(is_large), "is too large to be added to floats")
        return self.values.astype(np.float64)


def read_weights(
    table: EdgeTable, source: EdgeValues, *, may_be_negative: bool
) -> tuple[Array, Scale | None]:
    """Floats, or whole numbers. In either, infinity means that there is no edge."""
    weights = _Numbers(table, source, "weight")
    if may_be_negative:
        weights.refuse(weights.values == -math.inf, "is {}")
    else:
        advice = "in a directed graph, negative_weights=True allows that"
        weights.refuse(weights.values < 0, "is negative: {}; " + advice)
    table.check_opposites(weights.values, "weight", are_own=source is True)
    return scale_to_whole(weights.values)


def read_marks(table: EdgeTable, source: EdgeValues) -> Array:
    if source is True and table.marks is not None:
        return table.marks
    marks = _Numbers(table, source, "mark")
    values = marks.values
    marks.refuse(values < 0, "is negative: {}")
    table.check_opposites(values, "mark", are_own=source is True)
    if values.dtype.kind in "fO":
        marks.refuse(values >= 2**64, "has more than 64 bits: {}")
        marks.refuse(values % 1 != 0, "is not a whole number: {}")
    return values.astype(np.uint64)
