# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Adjacency lists, dicts, and the keys and views of NetworkX's multigraphs."""

import math

import igraph
import networkx as nx
import numpy as np
import pytest
from reference import refuses

import boost_girth as bg

HEAWOOD = igraph.Graph.Famous("Heawood")


@pytest.mark.parametrize(
    "graph",
    [
        HEAWOOD,
        igraph.Graph.Ring(6),
        igraph.Graph.Lattice([2, 4], circular=False),
        igraph.Graph.Lattice([5, 5]),
        igraph.Graph.Tree(7, 2),
        igraph.Graph.Kautz(3, 1),
    ],
)
def test_adjacency_lists_are_not_taken_for_edges(graph):
    lists = graph.get_adjlist()
    is_regular = len(set(map(len, lists))) == 1
    for each in (lists, np.array(lists)) if is_regular else (lists,):
        with refuses(ValueError, "adjacency lists, pass dict(enumerate(a))"):
            bg.exact_girth(each)
        found = bg.local_girths(dict(enumerate(each)), directed=graph.is_directed())
        assert found == bg.local_girths(graph)


def test_other_adjacency_lists():
    with refuses(ValueError, "dict(enumerate(a, 1))"):
        bg.exact_girth(np.array(HEAWOOD.get_adjlist()) + 1)
    with pytest.warns(UserWarning, match="adjacency lists"):
        bg.exact_girth(list(map(tuple, HEAWOOD.get_adjlist())))
    with pytest.warns(UserWarning, match="adjacency lists"):
        bg.exact_girth(igraph.Graph.Kautz(2, 2).get_adjlist(), directed=True)
    assert bg.exact_girth([[1, 2], [0, 2], [0, 1]]).length == 3


def test_a_dict_that_names_an_edge_once_must_say_if_it_is_an_arc():
    imports = {"app": ["lib", "os"], "lib": {"os"}}
    with pytest.warns(UserWarning, match="directed=True"):
        assert bg.exact_girth(imports).length == 3
    assert bg.exact_girth(imports, directed=False, multigraph=True).length == 3
    assert bg.exact_girth(imports, directed=True).length == math.inf


def test_the_two_ends_of_an_edge_must_agree():
    roads = {"a": {"b": 1, "c": 1}, "b": {"a": 5, "c": 1}, "c": {"a": 1, "b": 1}}
    with refuses(ValueError, "weight of edge ('a', 'b') differs between its ends"):
        bg.exact_girth(roads, True)
    assert bg.exact_girth(roads, True, directed=False).length == 3
    with refuses(ValueError, "mark of edge ('a', 'b') differs"):
        bg.shortest_odd_cycle(roads, marks=True, directed=False)


def test_a_dict_of_a_multigraph_keeps_its_keys():
    graph = nx.MultiGraph([(0, 1, "x", {}), (0, 1, "y", {}), (0, 1, "z", {})])
    found = bg.shortest_cycle_through(graph.adj, edge=(1, 0, "z"), multigraph=True)
    assert (found.length, found.edges[0]) == (2, (1, 0, "z"))


@pytest.mark.parametrize(
    ("graph", "message"),
    [
        ({"a": [("b", 1)], "b": [("a", 1)]}, "dict(pairs)"),
        ({"0": [1, 2], "1": [0], "2": [0]}, "as in JSON"),
        ({0: {"from": "a", "to": "b"}, 1: {"from": "b", "to": "a"}}, "d.values()"),
        ({"graph": {0: [1], 1: [0]}}, "{node: neighbours}"),
        (nx.to_pandas_adjacency(nx.cycle_graph("pqrs")).to_dict("list"), "ambiguous"),
        ({"a": "bc"}, "not a list or dict of neighbours"),
        ({(0, 1): 5}, "(*edge, data)"),
        (dict(nx.cycle_graph(4).edges), "(*edge, data)"),
        ({"x": [0, 1, 2], "y": [1, 2, 0]}, "source= and target="),
        ({"nodes": [0, 1, 2], "edges": [(0, 1)]}, "list of edges"),
        (nx.node_link_data(nx.cycle_graph(3), edges="edges"), "node-link"),
        (nx.to_pandas_adjacency(nx.cycle_graph(4)).to_dict(), "every pair"),
        ({"a": ["a", ["b"]]}, "cannot be hashed"),
    ],
)
def test_other_dicts_are_refused(graph, message):
    with refuses((TypeError, ValueError), message):
        bg.exact_girth(graph)


def test_keys_are_no_weights():
    graph = nx.MultiGraph([(0, 1), (0, 1), (1, 2), (2, 0)])
    for edges in (list(graph.edges), np.array(graph.edges)):
        with refuses(ValueError, "no edge has the attribute 'weight'"):
            bg.exact_girth(edges, "weight")
    for edges in (graph.edges, graph.edges([0, 1], keys=True)):
        for weight in ("weight", True):
            with pytest.raises(ValueError, match=r"attribute|missing"):
                bg.exact_girth(edges, weight)
    with refuses(ValueError, "no edge has the attribute 'weight'; there are 'year'"):
        bg.exact_girth(graph.edges(data="year", default=2000), "weight")


def test_unnamed_third_items_still_serve_as_weight():
    assert bg.exact_girth([(0, 1, 0.5), (1, 2, 1), (2, 0, 1)], "weight").length == 2.5
    with pytest.warns(UserWarning, match="weight=True"):
        assert bg.exact_girth([(0, 1, 5), (1, 2, 1), (2, 0, 1)], "weight").length == 7


@pytest.mark.parametrize("kind", [nx.MultiGraph, nx.MultiDiGraph])
def test_a_filtered_multigraph_through_the_backend(kind):
    graph = kind([(0, 1), (0, 1), (1, 2), (2, 0), (2, 3), (3, 0)])
    view = nx.restricted_view(graph, [], [(0, 1, 1), (2, 0, 0)])
    with nx.config.backend_priority(algos=["boost_girth"]):
        assert list(map(sorted, nx.simple_cycles(view, 4))) == [[0, 1, 2, 3]]
