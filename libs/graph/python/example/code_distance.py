# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Finds the graphlike distance of a quantum error-correcting circuit.

An error that trips two detectors is an edge between them, and one that trips a
single detector leads to the boundary. The errors along a cycle go undetected,
and they are a logical error if the observables that they flip do not cancel.
"""

import stim

import boost_girth as bg

for size in (3, 5, 7):
    circuit = stim.Circuit.generated(
        "surface_code:rotated_memory_z",
        distance=size,
        rounds=size,
        after_clifford_depolarization=0.001,
    )
    distance = bg.shortest_odd_cycle(circuit).length
    ways = bg.count_short_cycles(circuit)[distance]
    print(f"{circuit.num_detectors} detectors: distance {distance}, in {ways} ways")
