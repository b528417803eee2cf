# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Adjacency and parity-check matrices."""

import math

import networkx as nx
import numpy as np
import pytest
from scipy import sparse
from scipy.sparse import csgraph

import boost_girth as bg

FORMATS = ["bsr", "coo", "csc", "csr", "dia", "dok", "lil"]
SQUARE = np.array([[0, 1, 9, 2], [1, 0, 1, 0], [9, 1, 0, 3], [2, 0, 3, 0]])


def matrix_of(*entries, dtype=None):
    rows, columns, values = zip(*entries, strict=True)
    return sparse.coo_array((np.array(values, dtype), (rows, columns)), shape=(4, 4))


@pytest.mark.parametrize("family", ["array", "matrix"])
@pytest.mark.parametrize("layout", FORMATS)
def test_every_sparse_format(layout, family):
    matrix = getattr(sparse, f"{layout}_{family}")(SQUARE)
    assert bg.exact_girth(matrix).length == 3
    found = bg.exact_girth(matrix, weight=True, multigraph=True)
    assert (found.length, type(found.length)) == (7, int)
    assert sum(SQUARE[edge] for edge in found.edges) == 7
    assert bg.count_short_cycles(matrix, below=9, multigraph=True) == {3: 2, 4: 1}
    assert bg.shortest_odd_cycle(matrix, True, marks=SQUARE == 9).length == 11
    assert bg.count_short_cycles(bg.tanner_graph(matrix), below=5) == {4: 2}


def test_a_dense_square_array_is_a_matrix():
    for matrix in (SQUARE, SQUARE.tolist(), np.where(SQUARE == 0, np.inf, SQUARE)):
        assert bg.exact_girth(matrix, weight=True).length == 7


def test_weights_beside_a_matrix():
    matrix = sparse.csr_array(SQUARE)
    for weight in (2 * matrix.data, 2 * matrix, 2 * SQUARE, lambda entry: 2 * entry):
        assert bg.exact_girth(matrix, weight).length == 14
    assert bg.exact_girth(matrix, "weight").length == 7


def test_values_beside_a_symmetric_matrix_must_be_symmetric():
    matrix = sparse.csr_array(SQUARE)
    for weight in (np.triu(SQUARE), np.triu(SQUARE)[SQUARE > 0], lambda u, v: u):
        with pytest.raises(ValueError, match=r"weight of edge \(0, 1\) is . one way"):
            bg.exact_girth(matrix, weight)
    with pytest.raises(ValueError, match=r"weight of edge \(1, 0\) is missing"):
        bg.exact_girth(matrix, sparse.coo_array(np.triu(SQUARE)))
    with pytest.raises(ValueError, match=r"mark of edge \(0, 2\) is True one way"):
        bg.shortest_odd_cycle(matrix, marks=sparse.coo_array(np.triu(SQUARE == 9)))
    assert bg.shortest_odd_cycle(matrix, marks=matrix == 9).length == 3
    assert bg.exact_girth(matrix, SQUARE + np.triu(SQUARE) * 2**-40).length == 7
    assert bg.exact_girth(matrix, np.triu(SQUARE), directed=True).length == 1
    uneven = SQUARE + np.triu(SQUARE)
    assert bg.exact_girth(uneven, 2 * uneven, directed=False).length == 14


def test_directed_girths_are_those_of_csgraph_with_zeros_and_repeats():
    rng = np.random.default_rng(1)
    for _ in range(200):
        rows, columns, values = rng.integers(0, [[6], [6], [4]], (3, 12))
        keep = rows != columns
        matrix = sparse.coo_array((values[keep], (rows[keep], columns[keep])), (6, 6))
        found = bg.exact_girth(matrix, weight=True, directed=True)
        assert matrix.nnz == keep.sum()  # The caller's matrix is left alone.
        distance = csgraph.dijkstra(matrix)
        arcs = matrix.tocsr().tocoo()
        assert found.length == min(arcs.data + distance[arcs.col, arcs.row])


def test_a_matrix_is_directed_unless_symmetric():
    ring = matrix_of((0, 1, 1), (1, 2, 1), (2, 3, 1), (3, 0, 1), (0, 2, 1))
    assert bg.shortest_cycle_through(ring, 1).cycle == [1, 2, 3, 0]
    assert bg.shortest_cycle_through(ring, 1, directed=False).length == 3
    assert bg.exact_girth(sparse.csr_array(SQUARE), directed=True).length == 2
    uneven = SQUARE + np.triu(SQUARE)
    assert bg.exact_girth(uneven, weight=True).length == 3
    assert bg.exact_girth(uneven, weight=True, directed=False).length == 7


@pytest.mark.parametrize(
    ("matrix", "doubt", "undirected", "directed"),
    [
        (sparse.coo_array(np.triu(SQUARE)), "triangular", 7, math.inf),
        (matrix_of((0, 1, 0), (1, 2, 0), (0, 2, 0)), "triangular", 0, math.inf),
        (SQUARE + np.triu(SQUARE) * 2**-40, "rounding", 7, 2 + 2**-40),
        (matrix_of((0, 1, 4), (1, 0, 4), (0, 2, 0), (1, 2, 0)), "stored zeros", 4, 8),
    ],
)
def test_a_doubtful_direction_must_be_stated(matrix, doubt, undirected, directed):
    with pytest.raises(ValueError, match=f"{doubt}.*directed=False"):
        bg.exact_girth(matrix, weight=True)
    assert bg.exact_girth(matrix, weight=True, directed=False).length == undirected
    assert bg.exact_girth(matrix, weight=True, directed=True).length == directed


def test_stored_zeros_are_edges_and_are_pointed_out():
    matrix = sparse.csr_array(SQUARE)
    matrix.data[matrix.data == 9] = 0
    assert bg.exact_girth(matrix, weight=True).length == 2
    with pytest.warns(UserWarning, match="eliminate_zeros") as caught:
        assert bg.exact_girth(matrix).length == 3
    assert caught[0].filename == __file__
    matrix.eliminate_zeros()
    assert bg.exact_girth(matrix).length == 4


def test_the_padding_of_blocks_is_no_edge():
    ring = nx.to_scipy_sparse_array(nx.cycle_graph(8))
    assert bg.exact_girth(ring.tobsr((2, 2))).length == 8


@pytest.mark.parametrize(("dtype", "value"), [(np.uint8, 200), (np.uint64, 2**63 + 1)])
def test_repeated_entries_are_summed_without_wrapping(dtype, value):
    matrix = matrix_of((0, 1, value), (0, 1, value), (1, 0, 1), dtype=dtype)
    assert bg.exact_girth(matrix, weight=True).length == 2 * value + 1
    with pytest.raises(ValueError, match="repeated entries"):
        bg.exact_girth(matrix, weight=matrix.data)


def test_the_diagonal_holds_loops():
    matrix = SQUARE + np.diag([0, 0, 5, 0])
    assert bg.exact_girth(matrix, weight=True).length == 7
    assert bg.exact_girth(matrix, weight=True, multigraph=True).cycle == [2]


def test_a_tanner_graph_names_columns_and_rows():
    H = np.array([[0, 1, 0, 1], [1, 0, 1, 0], [0, 3, 1, 1]])
    for matrix in (H, H.tolist(), H > 0, H.astype(float), sparse.csc_matrix(H)):
        assert sorted(bg.exact_girth(bg.tanner_graph(matrix)).cycle) == [
            "c1",
            "c3",
            "v2",
            "v4",
        ]


def test_the_weights_of_a_tanner_graph_are_in_stored_order():
    H = np.array([[1, 1, 9], [2, 2, 9]])
    for matrix in (sparse.csr_array(H), sparse.csc_array(H)):
        assert bg.exact_girth(bg.tanner_graph(matrix), matrix.data).length == 6


def test_a_stored_zero_is_no_edge_of_a_tanner_graph():
    H = sparse.csr_array([[1, 1], [1, 2]])
    H.data %= 2
    assert not bg.exact_girth(bg.tanner_graph(H))


def lifted(shifts, lift):
    def block(cell):
        circulants = [np.roll(np.eye(lift, dtype=int), s, axis=1) for s in cell]
        return sum(circulants, np.zeros((lift, lift), int))

    return np.block([[block(cell) for cell in row] for row in shifts])


def edges_of(graph):
    return list(map(graph.ends, range(len(graph))))


def test_shifts_rotate_the_identity_to_the_right():
    H = lifted([[[0], [], [3]], [[1, 4], [2], []]], 5)
    for shifts in (
        [[0, -1, 3], [(1, 4), 2, None]],
        [["0", "-", "3"], ["1&4", "2", "-1"]],
        np.array([[0.0, np.nan, 3], ["4 & 1", 2, -1]], object),
    ):
        assert edges_of(bg.tanner_graph(shifts, lift=5)) == edges_of(bg.tanner_graph(H))


def test_large_shifts_are_reduced_with_a_warning():
    with pytest.warns(UserWarning, match="modulo 5"):
        graph = bg.tanner_graph(np.ma.masked_equal([[7, 9]], 9), lift=5)
    assert edges_of(graph) == edges_of(bg.tanner_graph(lifted([[[2], []]], 5)))


def test_blocks_listed_as_in_5g():
    places = [divmod(place, 52) for place in range(4 * 52 - 197, 4 * 52)]
    listed = np.array([[row, column, *range(8)] for row, column in places])
    shifts = np.full((4, 52), -1)
    shifts[listed[:, 0], listed[:, 1]] = 2
    expected = edges_of(bg.tanner_graph(shifts, lift=20))
    assert edges_of(bg.tanner_graph(listed, lift=20)) == expected
    with pytest.raises(ValueError, match="5G has no blocks of 17"):
        bg.tanner_graph(listed, lift=17)


@pytest.mark.parametrize(
    ("shifts", "lift", "message"),
    [
        ([[0, -2]], 5, r"block \(0, 1\) is -2"),
        ([[0, 1.5]], 5, r"block \(0, 1\) is 1.5"),
        ([[0, (1, 6)]], 5, "one circulant twice"),
        ([[2, 1, 5], [0, 1]], 5, "row of sizes"),
        ([0, 1], 5, "two dimensions"),
        ([[0, 1]], 0, "lift must be at least 1"),
        ([[0, 1]], 10**8, "limit of 100,000,000 edges"),
        (sparse.csr_array([[0, 1]]), 5, "cannot tell the shift 0"),
        ([[0, -1]], None, "pass lift="),
    ],
)
def test_bad_shifts(shifts, lift, message):
    with pytest.raises((TypeError, ValueError), match=message):
        bg.tanner_graph(shifts, lift=lift)
