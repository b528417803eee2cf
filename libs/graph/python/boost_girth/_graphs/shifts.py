# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Lifts the base matrix of a quasi-cyclic code, as the command's --lift does."""

from __future__ import annotations

from numbers import Real
from typing import Any

import numpy as np

from .matrices import Entries, is_sparse
from .nodes import is_missing
from .table import Array, check_node_count, show, warn_caller

MOST_EDGES = 100_000_000
# The 5G standard lists each block's row, column and eight shifts. These are the
# numbers of blocks in its two base graphs, and the last column of each.
_LISTS_OF_5G = {(316, 67), (197, 51)}
_SETS_OF_5G = 8


def _shifts_in(cell: Any) -> list[int] | None:
    """No shift for an empty block, and None for what is no block."""
    if isinstance(cell, str):
        try:
            is_dash = cell.strip() == "-"
            cell = [] if is_dash else [float(part) for part in cell.split("&")]
        except ValueError:
            return None
    parts = list(cell) if isinstance(cell, tuple | list | set | np.ndarray) else [cell]
    if len(parts) == 1 and (is_missing(parts[0]) or parts[0] == -1):
        return []
    are_whole = (isinstance(x, Real) and not x < 0 and x % 1 == 0 for x in parts)
    return list(map(int, parts)) if all(are_whole) else None


def _read_blocks(table: Any) -> list[list[list[int]]]:
    if is_sparse(table):
        raise TypeError(
            "a sparse matrix cannot tell the shift 0 from an empty block: pass the"
            " shifts as an array, with -1 for an empty block"
        )
    if hasattr(table, "__array__"):
        table = np.ma.asarray(table).tolist()  # What is masked becomes None.
    rows = list(table) if isinstance(table, list | tuple) else [table]
    if not all(isinstance(row, list | tuple | range | np.ndarray) for row in rows):
        raise ValueError("a table of shifts has two dimensions")
    blocks: list[list[list[int]]] = []
    for row, cells in enumerate(rows):
        if len(cells) != len(rows[-1]):
            raise ValueError(
                f"row {row} has {len(cells)} blocks, but the last has {len(rows[-1])};"
                " leave out any row of sizes"
            )
        blocks.append([])
        for column, cell in enumerate(cells):
            shifts = _shifts_in(cell)
            if shifts is None:
                raise ValueError(
                    f"block ({row}, {column}) is {show(cell)}: write a whole number,"
                    " -1 for an empty block, or (3, 5) for two circulants"
                )
            blocks[-1].append(shifts)
    return blocks


def _from_5g_list(listed: list[list[list[int]]], lift: int) -> list[list[list[int]]]:
    """Its sizes are a power of two times an odd number, which chooses the shifts."""
    odd = lift // (lift & -lift)
    if odd >= 2 * _SETS_OF_5G:
        raise ValueError(
            f"5G has no blocks of {lift}: lift must be a power of two times an odd"
            f" number below {2 * _SETS_OF_5G}"
        )
    places, row = {}, 0
    for rows, (column,), *shifts in listed:
        row = rows[0] if rows else row  # The standard names each row only once.
        places[row, column] = shifts[odd // 2]
    height, width = (max(each) + 1 for each in zip(*places, strict=True))
    return [[places.get((i, j), []) for j in range(width)] for i in range(height)]


def _question_rows(blocks: list[list[list[int]]], lift: int) -> None:
    are_flags = [[1] in row and all(x in ([0], [1]) for x in row) for row in blocks]
    if lift > 2 and len(blocks) > 2 and are_flags[-1] and not any(are_flags[:-1]):
        warn_caller(
            "the last row was read as shifts of 0 and 1; if it holds puncturing"
            " flags, leave it out"
        )
    if len(blocks) > 4 and len(blocks[0]) == 3:
        warn_caller(
            "the table was read as three columns of blocks; if each row is a block's"
            " row, column and shift, put the shifts in a matrix that is full of -1"
        )


def lift_shifts(table: Any, lift: int) -> tuple[Entries, tuple[int, int]]:
    """The entries of the parity-check matrix, row by row, and its shape."""
    blocks = _read_blocks(table)
    is_list = bool(blocks) and len(blocks[0]) == 2 + _SETS_OF_5G
    if is_list and (len(blocks), *blocks[-1][1]) in _LISTS_OF_5G:
        blocks = _from_5g_list(blocks, lift)
    _question_rows(blocks, lift)
    circulants = []
    for row, cells in enumerate(blocks):
        for column, shifts in enumerate(cells):
            if len({shift % lift for shift in shifts}) < len(shifts):
                raise ValueError(
                    f"block ({row}, {column}) has one circulant twice, which would"
                    f" cancel: {show(shifts)}, in blocks of {lift}"
                )
            circulants += [(row, column, shift % lift) for shift in shifts]
    if max(len(circulants), 1) * lift > MOST_EDGES:
        raise ValueError(
            f"the lifted code is past the limit of {MOST_EDGES:,} edges; is lift right?"
        )
    shape = len(blocks) * lift, len(blocks[0]) * lift if blocks else 0
    check_node_count(sum(shape))
    if any(shift >= lift for cells in blocks for shifts in cells for shift in shifts):
        warn_caller(
            f"shifts of {lift} or more were taken modulo {lift}, as in 5G; if the code"
            " scales them instead, as WiMAX does, scale the table first"
        )

    parts: Array = np.array(circulants, np.int64).reshape(-1, 3, 1)
    steps = np.arange(lift)
    rows = (parts[:, 0] * lift + steps).ravel()
    columns = (parts[:, 1] * lift + (steps + parts[:, 2]) % lift).ravel()
    order = np.argsort(rows * shape[1] + columns)
    return Entries(rows[order], columns[order], np.ones(len(order), np.int8)), shape
