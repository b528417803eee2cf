# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Counts the short cycles of Tanner's (155, 64) quasi-cyclic LDPC code."""

import numpy as np
from scipy import sparse

import boost_girth as bg

shifts = [[5**row * 2**column % 31 for column in range(5)] for row in range(3)]
blocks = [[np.roll(np.eye(31, dtype=int), s, axis=1) for s in row] for row in shifts]
H = sparse.csr_array(np.block(blocks))

graph = bg.tanner_graph(H)
print(graph)
print("girth:", bg.exact_girth(graph).length)
print("cycles:", bg.count_short_cycles(graph, below=13))
print("through the first bit:", bg.count_short_cycles_through(graph, "v1", below=13))
