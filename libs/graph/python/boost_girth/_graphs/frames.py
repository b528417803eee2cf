# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Data frames, which hold either a row for each edge or a labelled matrix."""

from __future__ import annotations

from typing import Any

import numpy as np

from .columns import ColumnTable, as_array
from .edge_lists import AmbiguousRows, read_array
from .end_names import find_named_ends
from .labelled import LabelledMatrix, match_labels
from .matrices import MatrixTable
from .table import Array, Column, EdgeTable, Reading, is_a, show, warn_caller

# An array of up to this many columns may be edges, even if it is square.
_EDGE_WIDTH = 3


def column_names(frame: Any) -> list[Any] | None:
    """Those of a frame of pandas, Polars or Arrow. None for any other object."""
    for name in ("column_names", "columns"):
        if hasattr(type(frame), name) and hasattr(frame, "__array__"):
            return list(getattr(frame, name))
    return None


def _is_pandas(frame: Any) -> bool:
    return is_a(frame, "pandas", "DataFrame")


def _columns(frame: Any, names: list[Any]) -> list[Array]:
    if _is_pandas(frame):
        return [as_array(column) for _, column in frame.items()]
    return [as_array(frame[name]) for name in names]


def _levels(frame: Any, names: list[Any]) -> dict[Any, Any]:
    """The levels of an index that says more than the order of the rows."""
    if not _is_pandas(frame) or list(frame.index.names) == [None]:
        return {}
    return {
        f"level_{level}" if name is None else name: frame.index.get_level_values(level)
        for level, name in enumerate(frame.index.names)
        if name is None or name not in names
    }


class FrameTable(ColumnTable):
    def __init__(self, frame: Any, names: list[Any], reading: Reading) -> None:
        self._index = frame.index if _is_pandas(frame) else None
        levels = _levels(frame, names)
        super().__init__(
            [*levels, *names],
            [*levels.values(), *_columns(frame, names)],
            reading,
            starts_with_ends=len(names) <= _EDGE_WIDTH,
            index_width=len(levels),
        )
        if any(self._columns[name].dtype == object for name in self._end_names):
            self._question_numerals()
        self._question_header()
        self._question_zeros()

    def _question_header(self) -> None:
        """read_csv takes the first row for a header, even if it is an edge."""
        names = self._end_names
        if not all(isinstance(name, str) for name in names) or _are_automatic(names):
            return
        is_text = not _names_its_ends(names) and min(map(len, names)) > 1
        if all(
            name.isdecimal() or (is_text and self.find_node(name) is not None)
            for name in names
        ):
            warn_caller(
                f"the names {show(names)} look like an edge: if the file has no"
                " header, read it with header=None"
            )

    def _question_zeros(self) -> None:
        """As `stack` and `melt` list a matrix."""
        values = self._sole_attribute()
        if values is None or values.dtype.kind not in "biuf":
            return
        is_full = len(self) == len(self.nodes) ** 2 > 1
        if is_full and not np.nan_to_num(values[self.tails != self.heads]).all():
            warn_caller(
                "the table lists every pair of nodes, and each was read as an edge:"
                " leave out the rows whose 0 or NaN means none"
            )

    def _question_numerals(self) -> None:
        """pandas may read "1" as a number in one column, and as text in another."""
        numerals = {f"{x:.0f}" for x in self.nodes if isinstance(x, int | float)}
        both = numerals.intersection(self.nodes)
        if both:
            warn_caller(
                f"{min(both)} and '{min(both)}' were read as two nodes: if they are"
                " one, give both ends one type, as read_csv's dtype= does"
            )

    def aligned(self, values: Any, role: str) -> Column:
        if self._index is not None and is_a(values, "pandas", "Series"):
            index = values.index
            if index.equals(self._index):
                return as_array(values)
            if set(index) == set(self._index):
                raise ValueError(
                    f"{role} has the table's index in another order: pass"
                    f" {role}.loc[table.index] to match by it, or {role}.to_numpy()"
                    " to match by place"
                )
        return super().aligned(values, role)


def _are_automatic(names: list[Any]) -> bool:
    numbers = [str(name).removeprefix("column_") for name in names]
    return numbers == list(map(str, range(len(names))))


def _names_its_ends(names: list[Any]) -> bool:
    named = find_named_ends(names)
    return named is not None and named.is_sure


def _has_text_index(frame: Any) -> bool:
    return _is_pandas(frame) and frame.index.dtype.kind not in "iu"


def _read_labelled(frame: Any, names: list[Any], reading: Reading) -> EdgeTable | None:
    """The matrix, if its rows are labelled as its columns are, or it is a pivot."""
    is_pivot = _is_pandas(frame) and None not in (frame.index.name, frame.columns.name)
    if len(names) == len(frame) + 1 > _EDGE_WIDTH:  # As read_csv leaves the labels.
        labels, *columns = _columns(frame, names)
        rows = labels.tolist()
        if set(map(str, rows)) == set(map(str, names[1:])) and not (
            len(rows) == _EDGE_WIDTH and _are_automatic(names[1:])
        ):
            return LabelledMatrix(np.column_stack(columns), rows, names[1:], reading)
    if not _is_pandas(frame) or len(frame) == 0:
        return None
    if not (is_pivot or len(frame) == len(names) or _has_text_index(frame)):
        return None

    rows = frame.index.tolist()
    shared = set(match_labels(names, rows)).intersection(rows)
    if len(names) <= _EDGE_WIDTH and not is_pivot and not _has_text_index(frame):
        # A few edges have the numbers of their rows and columns in common too.
        is_numbered = is_a(frame.columns, "pandas", "RangeIndex")
        if is_numbered or frame.columns.dtype.kind not in "iu":
            return None
    is_square = len(shared) == len(set(rows)) == len(set(names))
    overlaps = len(shared) > 1 and _has_text_index(frame)
    if not (is_square or overlaps or (is_pivot and shared)) and (
        not is_pivot or _names_its_ends(names)
    ):
        return None
    if rows == names and len(shared) < len(rows):  # Such as the elements of atoms.
        return read_array(np.asarray(frame), reading)
    axis_names = frame.index.name, frame.columns.name
    return LabelledMatrix(np.asarray(frame), rows, names, reading, axis_names)


def _read_bare(frame: Any, reading: Reading) -> EdgeTable:
    array = np.asarray(frame)
    if _has_text_index(frame) and any(cell in frame.index for cell in array[:1].flat):
        _refuse_ambiguous('adjacency lists, pass frame.T.to_dict("list")')
    try:
        return read_array(array, reading)
    except AmbiguousRows as error:
        raise ValueError(f"{error}; here `a` is frame.to_numpy()") from None


def _read_unlabelled(
    frame: Any, names: list[Any], reading: Reading
) -> EdgeTable | None:
    """The matrix or the bare array, if neither index nor names say what it is."""
    is_square = len(frame) == len(names)
    if _names_its_ends(names) or (_levels(frame, names) and not is_square):
        return None
    if _are_automatic(names) and (is_square or 2 <= len(names) <= _EDGE_WIDTH):
        return _read_bare(frame, reading)
    columns = _columns(frame, names)
    if (
        len(frame) <= 2
        or not columns
        or any(c.dtype.kind not in "biuf" for c in columns)
    ):
        return None
    if is_square:
        values = np.column_stack(columns)
        is_symmetric = np.array_equal(values, values.T, equal_nan=True)
        has_no_loops = not np.nan_to_num(values.diagonal(), posinf=0).any()
        if is_symmetric and has_no_loops and len(names) == _EDGE_WIDTH:
            _refuse_ambiguous("an adjacency matrix, pass frame.set_axis(frame.columns)")
        if _has_text_index(frame):  # Its labels are not those of the columns.
            if is_symmetric and has_no_loops:
                return MatrixTable(values, reading)
        elif len(names) > _EDGE_WIDTH and (
            is_symmetric or has_no_loops or 2 * np.count_nonzero(values) <= values.size
        ):
            return LabelledMatrix(values, names, names, reading)
    if all(((column == 0) | (column == 1)).all() for column in columns):
        _refuse_ambiguous("a parity-check matrix, pass tanner_graph(frame)")
    return None


def _refuse_ambiguous(other: str) -> None:
    raise ValueError(
        "the table is ambiguous: if its rows are edges, name their ends with source="
        f" and target=; if it holds {other}"
    )


def read_frame(frame: Any, names: list[Any], reading: Reading) -> EdgeTable:
    if _is_pandas(frame) and frame.columns.nlevels == frame.index.nlevels + 1 == 2:
        tops = frame.columns.unique(level=0)
        if len(tops) == 1:  # unstack() keeps the name of the values above the labels.
            frame = frame[tops[0]]
            names = list(frame.columns)
    if not reading.names_ends:
        for read in (_read_labelled, _read_unlabelled):
            table = read(frame, names, reading)
            if table is not None:
                return table
    return FrameTable(frame, names, reading)


def read_series(series: Any, reading: Reading) -> EdgeTable:
    """Either values under an index of pairs, or else rows."""
    rows = series.to_numpy()
    first = rows[0] if len(rows) > 0 else None
    if series.index.nlevels > 1 and not isinstance(first, tuple | list):
        frame = series.to_frame("weight" if series.name is None else series.name)
        return FrameTable(frame, list(frame.columns), reading)
    has_labels = series.index.name is not None or series.index.dtype.kind not in "iu"
    if has_labels and isinstance(first, list | set | np.ndarray):
        labels = set(series.index)
        if any(end in labels for row in rows for end in list(row)[:2]):
            raise ValueError(
                "the series is ambiguous: if its rows are edges, pass them as tuples,"
                " list(map(tuple, s)); if they are adjacency lists, pass s.to_dict()"
            )
    reading.refuse_named_ends(series)
    return read_array(rows, reading)
