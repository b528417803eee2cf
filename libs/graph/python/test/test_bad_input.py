# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Bad input is refused, with the edge and the cause."""

import math
import re

import igraph
import networkx as nx
import numpy as np
import pytest
from reference import refuses
from scipy import sparse

import boost_girth as bg

TRIANGLE = [("a", "b"), ("b", "c"), ("c", "a")]


def roads(**last):
    return nx.Graph([("a", "b", {"km": 1}), ("a", "c", {"km": 2}), ("b", "c", last)])


@pytest.mark.parametrize("search", [bg.exact_girth, bg.short_cycles, bg.local_girths])
@pytest.mark.parametrize(
    ("last", "error", "cause"),
    [
        ({"km": -1}, ValueError, "is negative: -1"),
        ({"km": -(2**80)}, ValueError, "is negative"),
        ({"km": -math.inf}, ValueError, "is negative: -inf"),
        ({"km": math.nan}, ValueError, "is NaN"),
        ({"km": None}, ValueError, "is missing"),
        ({}, ValueError, "is missing"),
        ({"km": "3"}, TypeError, "is '3', not a real number"),
        ({"km": 1j}, TypeError, "is 1j, not a real number"),
    ],
)
def test_a_bad_weight(search, last, error, cause):
    with refuses(error, f"the weight 'km' of edge ('b', 'c') {cause}"):
        search(roads(**last), weight="km")


def test_a_misspelt_attribute():
    graph = roads(km=1)
    for each in (
        graph,
        igraph.Graph.from_networkx(graph),
        list(graph.edges(data=True)),
    ):
        with refuses(ValueError, "no edge has the attribute 'kms'; did you mean 'km'?"):
            bg.exact_girth(each, weight="kms")
    with refuses(ValueError, "no edge has the attribute 'weight'; there are 'km'"):
        bg.exact_girth(graph, weight="weight")
    with refuses(ValueError, "found no 'kms' on edge ('a', 'b')"):
        bg.exact_girth(graph, weight=lambda data: data["kms"])


@pytest.mark.parametrize(
    ("keywords", "error", "message"),
    [
        ({"weight": [1, 2]}, ValueError, "weight has 2 values for 3 edges"),
        ({"weight": np.ones((3, 1))}, ValueError, "its shape is (3, 1)"),
        ({"weight": np.array([1, -2, 1])}, ValueError, "edge 1 ('b', 'c') is negative"),
        ({"weight": np.ma.array([1, 1, 1], mask=[0, 1, 0])}, ValueError, "is missing"),
        ({"weight": True}, ValueError, "edge 0 ('a', 'b') is missing"),
        ({"weight": 2}, TypeError, "not int; pass below= or k= by name"),
        ({"weight": np.ones(3, "m8[ns]")}, TypeError, "edge 0 ('a', 'b') is a time"),
        ({"weight": lambda: 1}, TypeError, "takes (u, v, data)"),
        ({"marks": [0, 1, 0.5]}, ValueError, "edge 2 ('c', 'a') is not a whole number"),
        ({"marks": [0, 1, -1]}, ValueError, "is negative"),
        ({"marks": [0, 1, 2**64]}, ValueError, "has more than 64 bits"),
        ({"below": math.nan}, ValueError, "below is NaN"),
        ({"below": "9"}, TypeError, "below must be a number"),
        ({"threads": 0}, ValueError, "threads must be at least 1"),
        ({"threads": 1.5}, TypeError, "threads must be a whole number"),
        ({"time_limit": -1}, ValueError, "time_limit is negative"),
        ({"seed": 2**64}, ValueError, "seed must be below 2**64"),
        ({"stop_when": True}, TypeError, "stop_when must be a function"),
        ({"directed": "no"}, TypeError, "directed must be True or False"),
        ({"thread": 2}, TypeError, "no option 'thread'; did you mean 'threads'?"),
    ],
)
def test_a_bad_keyword(keywords, error, message):
    with refuses(error, message):
        bg.shortest_odd_cycle(TRIANGLE, **keywords)


@pytest.mark.parametrize(
    ("graph", "error", "message"),
    [
        (None, TypeError, "not NoneType"),
        ("roads.csv", TypeError, "not str"),
        ({0: 1}, TypeError, "pass list(d.items())"),
        (nx.grid_2d_graph(3, 3).nodes, TypeError, "not be a NodeView"),
        (["ab", "bc"], TypeError, "edge 0 is 'ab'"),
        ([(0, 1), (1,)], ValueError, "edge 1 is (1,)"),
        ([(0, 1), ([1], 2)], TypeError, "edge 1 ([1], 2) has an end that cannot be"),
        ([(0, 1), (1, None)], ValueError, "edge 1 (1, None) lacks an end"),
        (np.array([[0, 1], [1, 2.5], [2, 0]]), ValueError, "edge 1 has the ends"),
        (np.array([[0, 1], [1, 2], [np.nan, 0]]), ValueError, "(nan, 0.0) lacks an"),
        (np.arange(6), ValueError, "shape (6,)"),
        (np.ones((3, 7)), ValueError, "tanner_graph(H)"),
        (
            sparse.csr_array((3, 7)),
            ValueError,
            "must be square, but the shape is (3, 7)",
        ),
        (np.full((4, 4), np.nan), ValueError, "entry (0, 0) of the matrix is nan"),
        (np.ones((4, 4), complex), TypeError, "real numbers"),
        (np.ma.masked_equal(np.eye(4), 0), ValueError, "masked"),
        (sparse.coo_array((2**31, 2**31)), ValueError, "fewer than 2**31"),
    ],
)
def test_a_bad_graph(graph, error, message):
    with refuses(error, message):
        bg.exact_girth(graph)


@pytest.mark.parametrize(
    ("rows", "advice"),
    [
        ([[0, 1], [1, 0]], "csr_array(a)"),
        ([[0, 1, 5], [1, 2, 5], [2, 0, 5]], "csr_array(a)"),
        ([[1, 1, 0], [0, 1, 1], [1, 0, 1], [1, 1, 1]], "tanner_graph(a)"),
        ([[0, 1, 2], [1, 2, 0]], "np.transpose(a)"),
    ],
)
def test_edges_or_a_matrix_is_never_guessed(rows, advice):
    for graph in (rows, np.array(rows), np.array(rows, float), np.array(rows, object)):
        with pytest.raises(ValueError, match=f"ambiguous.*{re.escape(advice)}"):
            bg.exact_girth(graph)
        girths = bg.local_girths(list(map(tuple, graph)))
        assert girths == bg.local_girths(nx.Graph(row[:2] for row in rows))


def test_a_bad_place():
    with refuses(ValueError, "no node 1; its nodes look like 'a'"):
        bg.shortest_cycle_through(TRIANGLE, 1)
    with refuses(ValueError, "no node or edge ('b', 'a')"):
        bg.short_cycles_through(TRIANGLE, ("b", "a"), directed=True)
    with refuses(ValueError, "no edge 3"):
        bg.count_short_cycles_through(TRIANGLE, edge=3)
    with refuses(TypeError, "either `through` or `edge`"):
        bg.shortest_cycle_through(TRIANGLE)


def test_the_rest():
    with refuses(ValueError, "k must be at least 1"):
        bg.girth_bounds(TRIANGLE, k=0)
    with refuses(ValueError, "the graph is undirected"):
        bg.exact_girth(nx.Graph(TRIANGLE), directed=True)
    with refuses(ValueError, "entry (0, 1) of the matrix is -1"):
        bg.tanner_graph([[0, -1], [3, 2]])
    with refuses(ValueError, "two dimensions"):
        bg.tanner_graph([1, 0, 1])
