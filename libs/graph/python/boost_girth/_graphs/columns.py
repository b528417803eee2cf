# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Tables with a row for each edge, whose columns have names."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from .end_columns import LENGTHS, EndFinder, names_an_index
from .nodes import number_columns
from .table import Array, Column, EdgeTable, Reading, is_a, show, warn_caller


def _as_objects(values: Sequence[Any]) -> Array:
    return np.fromiter(values, object, len(values))


def as_array(column: Any) -> Array:
    """One value for each row. What is masked becomes None, and so is missing."""
    if not hasattr(column, "__array__"):
        return _as_objects(column)
    if isinstance(column, np.ma.MaskedArray) and np.ma.is_masked(column):
        return _as_objects(column.tolist())
    is_nullable = not isinstance(getattr(column, "dtype", None), np.dtype)
    if is_nullable and getattr(column, "hasnans", False):
        column = column.astype(object)  # As floats, large integers would be rounded.
    array = np.asarray(column.array if is_a(column, "pandas", "Series") else column)
    if array.ndim > 1:
        return _as_objects(list(array))
    if array.dtype.kind in "mM" and hasattr(column, "to_list"):
        return _as_objects(column.to_list())  # NumPy would make integers of them.
    return array


class ColumnTable(EdgeTable):
    """Two columns are the ends, and the others attributes."""

    def __init__(
        self,
        names: Sequence[Any],
        columns: Iterable[Any],
        reading: Reading,
        *,
        starts_with_ends: bool,
        index_width: int = 0,
    ) -> None:
        arrays = list(map(as_array, columns))
        if len(names) < 2:
            raise ValueError(
                f"edges need two columns, but the table has {show(list(names))};"
                " if it came from a file, check the separator"
            )
        finder = EndFinder(list(names), arrays, index_width)
        if reading.names_ends:
            ends = finder.given(reading.source, reading.target)
        else:
            ends = finder.find(starts_with_ends=starts_with_ends)
        self._counts = Counter(names)
        for end in ends:
            self._refuse_repeated(names[end])
        self._end_names = [names[end] for end in ends]
        self._columns = dict(zip(names, arrays, strict=True))
        self._attributes = [x for x in names[index_width:] if x not in self._end_names]
        nodes, pairs = number_columns(arrays[ends[0]], arrays[ends[1]])
        super().__init__(
            nodes, pairs[:, 0], pairs[:, 1], directed=bool(reading.directed)
        )
        if self.directed:
            self._question_directions()

    def _refuse_repeated(self, name: object) -> None:
        if self._counts[name] > 1:
            raise ValueError(f"several columns are named {show(name)}: rename them")

    def _question_directions(self) -> None:
        """The command follows such a column, as Gephi and GMNS write it."""
        for name in self._attributes:
            role = str(name).lower()
            if role in ("directed", "is_directed", "type"):
                says_no = {"undirected"} if role == "type" else {"false", "0", "0.0"}
                if any(str(x).lower() in says_no for x in self._columns[name]):
                    warn_caller(
                        f"each row was read as one arc, whatever {show(name)} says:"
                        " add the reverse of each undirected row, and drop that column"
                    )

    def _sole_attribute(self) -> Array | None:
        names = self._attributes
        if len(names) > 1:
            names = [name for name in names if not names_an_index(name)]
        return self._columns[names[0]] if len(names) == 1 else None

    def data(self) -> Column:
        if len(self._attributes) == 1:
            return self._columns[self._attributes[0]]
        return self.records()

    def unnamed_weights(self) -> Column:
        raise self.no_attribute("weight", self._attributes)

    def records(self) -> Column:
        rows = zip(*(column.tolist() for column in self._columns.values()), strict=True)
        return [dict(zip(self._columns, row, strict=True)) for row in rows]

    def own_values(self) -> Column:
        sole = self._sole_attribute()
        if sole is not None:
            return super().own_values() if len(self._attributes) == 1 else sole
        lengths = [name for name in self._attributes if str(name).lower() in LENGTHS]
        return self.attribute(lengths[0] if len(lengths) == 1 else "weight")

    def attribute(self, name: str) -> Column:
        self._refuse_repeated(name)
        if name in self._attributes:
            return self._columns[name]
        if len(self) == 0:
            return []
        if name in self._end_names:
            raise ValueError(
                f"the column {show(name)} holds an end of each edge:"
                " name the ends with source= and target="
            )
        if len(self._attributes) == 1:
            item = self._columns[self._attributes[0]][0]
            if isinstance(item, Mapping) or hasattr(item, name):
                return super().attribute(name)
        raise self.no_attribute(name, self._attributes)


class RecordTable(ColumnTable):
    """A structured array, whose own rows are the data."""

    def __init__(self, array: Array, reading: Reading) -> None:
        self._array = array
        names = array.dtype.names or ()
        columns = (array[name] for name in names)
        super().__init__(names, columns, reading, starts_with_ends=True)

    def data(self) -> Column:
        return list(self._array)

    def own_values(self) -> Column:
        sole = self._sole_attribute()
        return super().own_values() if sole is None else sole


def read_named_rows(rows: list[Any], reading: Reading) -> EdgeTable | None:
    """Dicts, or named tuples of one kind. None for any other rows."""
    first = rows[0] if rows else None
    if isinstance(first, Mapping) and all(isinstance(row, Mapping) for row in rows):
        names = list(dict.fromkeys(name for row in rows for name in row))
        columns: Any = ([row.get(name) for row in rows] for name in names)
        return ColumnTable(names, columns, reading, starts_with_ends=False)
    fields = getattr(first, "_fields", None)
    if fields and all(getattr(row, "_fields", None) == fields for row in rows):
        columns = zip(*rows, strict=True)
        return ColumnTable(fields, columns, reading, starts_with_ends=len(fields) <= 3)
    return None
