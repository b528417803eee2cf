# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Finds the graphlike distance of a quantum error-correcting circuit.

An error that trips two detectors is an edge between them, and one that trips a
single detector leads to the boundary. The errors along a cycle go undetected,
and they are a logical error if the observables that they flip do not cancel.
"""

import re
from collections.abc import Iterator

import numpy as np
import stim
from numpy.typing import NDArray

import boost_girth as bg

Rows = NDArray[np.int64]  # Two detectors, and a mask of observables.
BOUNDARY = -1
# Reading the model as text is much faster than walking its instructions.
GRAPHLIKE = re.compile(r"error\((?!0\))[^)]*\)(?: D(\d+))?(?: D(\d+))?( L[ L\d]+)?\n")
CONTROL = re.compile(r"\n *(repeat.*|}|shift_detectors.*)")


def read_errors(text: str) -> Rows:
    """The errors that trip at most two detectors."""
    rows = [
        (int(u or BOUNDARY), int(v or BOUNDARY), mask(flips) if flips else 0)
        for u, v, flips in GRAPHLIKE.findall(text + "\n")
    ]
    return np.array(rows, np.int64).reshape(-1, 3)


def mask(observables: str) -> int:
    return sum(1 << int(name[1:]) for name in observables.split())


def shifted(rows: Rows, shift: int) -> Rows:
    return np.where(rows == BOUNDARY, rows, rows + np.array([shift, shift, 0]))


def read_block(pieces: Iterator[str]) -> tuple[Rows, int]:
    """The errors up to a closing brace, and how far the detectors have shifted."""
    parts, shift = [], 0
    while True:
        parts.append(shifted(read_errors(next(pieces)), shift))
        control = next(pieces, "}").split()
        if control[0] == "}":
            return np.concatenate(parts), shift
        if control[0] == "repeat":
            body, step = read_block(pieces)
            for _ in range(int(control[1])):
                parts.append(shifted(body, shift))
                shift += step
        else:
            shift += int(control[-1])


def error_graph(model: stim.DetectorErrorModel) -> tuple[Rows, Rows]:
    rows, _ = read_block(iter(CONTROL.split(f"\n{model.without_tags()}")))
    return rows[:, :2], rows[:, 2]


if __name__ == "__main__":
    for distance in (3, 5, 7):
        circuit = stim.Circuit.generated(
            "surface_code:rotated_memory_z",
            distance=distance,
            rounds=distance,
            after_clifford_depolarization=0.001,
        )
        edges, masks = error_graph(circuit.detector_error_model())
        found = bg.shortest_odd_cycle(edges, marks=masks)
        print(f"{circuit.num_detectors} detectors: distance {found.length}")
