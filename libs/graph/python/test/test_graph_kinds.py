# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Every kind of graph is read as the same graph, and gives its own nodes back."""

import math
import subprocess
import sys
from types import SimpleNamespace

import igraph
import networkx as nx
import numpy as np
import pytest
import rustworkx
from reference import CLASSES, random_graph

import boost_girth as bg

# The triangle 0 1 2 has the fewest edges, and the square 0 2 3 4 is the lightest.
ROWS = [(0, 1, 9), (1, 2, 9), (2, 0, 1), (2, 3, 1), (3, 4, 1), (4, 0, 1)]


def as_igraph(graph):
    rows = list(graph.edges(data="w"))
    ends = [row[:2] for row in rows]
    weights = {"w": [row[2] for row in rows]}
    return igraph.Graph(len(graph), ends, graph.is_directed(), edge_attrs=weights), {}


def as_rustworkx(graph):
    other = rustworkx.PyDiGraph() if graph.is_directed() else rustworkx.PyGraph()
    other.add_nodes_from(graph)
    other.add_edges_from(list(graph.edges(data=True)))
    return other, {}


def as_tuples(graph):
    return list(graph.edges(data=True)), {"directed": graph.is_directed()}


def as_records(graph):
    fields = [("u", int), ("v", int), ("w", np.uint8)]
    return np.array(list(graph.edges(data="w")), fields), {
        "directed": graph.is_directed()
    }


@pytest.mark.parametrize("convert", [as_igraph, as_rustworkx, as_tuples, as_records])
@pytest.mark.parametrize("kind", [nx.MultiGraph, nx.MultiDiGraph])
def test_agrees_with_networkx(convert, kind):
    for seed in range(80):
        graph = nx.convert_node_labels_to_integers(random_graph(kind, seed))
        other, keywords = convert(graph)
        multigraph = seed % 2 == 0
        found = bg.exact_girth(other, "w", multigraph=multigraph, **keywords)
        assert found.length == bg.exact_girth(graph, "w", multigraph=multigraph).length
        rows = list(graph.edges(data="w"))
        assert not found or sum(rows[edge][2] for edge in found.edges) == found.length
        assert {end for edge in found.edges for end in rows[edge][:2]} == {*found.cycle}


def test_networkx_views():
    graph = nx.DiGraph([row[:2] for row in ROWS])
    assert bg.exact_girth(nx.restricted_view(graph, [1], [])).length == math.inf
    undirected = graph.to_undirected(as_view=True)
    assert bg.exact_girth(undirected.subgraph([0, 2, 3, 4])).length == 4
    assert bg.shortest_cycle_through(graph.reverse(copy=False), 0).cycle == [0, 2, 1]
    assert bg.exact_girth(nx.Graph(graph).edges).length == 3


@pytest.mark.parametrize("kind", CLASSES)
def test_the_edges_of_networkx_keep_their_direction_and_data(kind):
    for seed in range(20):
        graph = random_graph(kind, seed)
        expected = bg.exact_girth(graph, "w").length
        for edges in (graph.edges, getattr(graph, "in_edges", graph.edges)):
            assert bg.exact_girth(edges, "w").length == expected
            assert bg.exact_girth(edges(data="w"), True).length == expected


def test_rustworkx_indices_with_gaps():
    graph = rustworkx.PyGraph()
    graph.extend_from_weighted_edge_list(ROWS)
    graph.remove_node(1)
    found = bg.exact_girth(graph, weight=True)
    assert (sorted(found.cycle), sorted(found.edges)) == ([0, 2, 3, 4], [2, 3, 4, 5])
    assert bg.shortest_cycle_through(graph, edge=5).cycle[:2] == [4, 0]
    assert bg.exact_girth(graph, weight=float).length == 4.0


def test_rustworkx_objects_have_attributes():
    graph = rustworkx.PyGraph()
    graph.extend_from_weighted_edge_list(
        [(u, v, SimpleNamespace(km=w)) for u, v, w in ROWS]
    )
    assert bg.exact_girth(graph, "km").length == 4


def test_igraph_vertices_are_found_by_name():
    graph = igraph.Graph.TupleList(
        [(f"n{u}", f"n{v}", w) for u, v, w in ROWS], weights=True
    )
    assert bg.shortest_cycle_through(graph, "n1", "weight").length == 19
    assert bg.exact_girth(graph, lambda edge: 2 * edge["weight"]).length == 8


@pytest.mark.parametrize(
    "dtype", [np.uint8, np.int32, np.uint64, np.float32, object, ">i8"]
)
def test_arrays_of_any_type_and_layout(dtype):
    array = np.array(ROWS, dtype)
    for each in (array, np.asfortranarray(array), array[::-1]):
        assert sorted(bg.exact_girth(each).cycle) == [0, 1, 2]
        assert sorted(bg.exact_girth(each, weight=True).cycle) == [0, 2, 3, 4]
        assert bg.exact_girth(each[:, :2], weight=each[:, 2]).length == 4


@pytest.mark.parametrize(
    "names",
    [
        [0, 2, 3, 5, 9],
        [-1, 0, 1, 2, 3],
        [-5, -1, 0, 1, 2],
        [1, 2, 3, 2**62, 2**62 + 1],
        [2**63 + step for step in range(5)],
        [*"abcde"],
    ],
)
def test_an_array_keeps_its_own_nodes(names):
    edges = np.array(names)[np.array(ROWS)[:, :2]]
    girths = bg.local_girths(edges)
    assert girths == dict(zip(names, [3, 3, 3, 4, 4], strict=True))
    assert {type(node) for node in girths} == {type(names[0])}


def test_records_whose_ends_differ_in_type():
    rows = [("1", 1), ("1", 2), ("2", 1), ("2", 2)]
    found = bg.exact_girth(np.array(rows, [("check", "U1"), ("bit", int)]))
    assert set(found.cycle) == {"1", "2", 1, 2}


def test_an_array_is_read_without_a_python_loop():
    def lines_run(size):
        nodes = np.arange(size)
        edges = np.column_stack((nodes, (nodes + 1) % 3, nodes))
        lines = []

        def trace(_frame, event, _argument):
            lines.append(event)
            return trace

        outer = sys.gettrace()
        sys.settrace(trace)
        try:
            assert bg.exact_girth(edges, weight=True).length == 3
        finally:
            sys.settrace(outer)
        return len(lines)

    assert lines_run(100_000) < lines_run(100) + 5000


@pytest.mark.parametrize(
    "graph",
    [
        [],
        np.zeros((0, 2)),
        nx.Graph(),
        nx.empty_graph(3),
        igraph.Graph(),
        rustworkx.PyDiGraph(),
    ],
)
def test_a_graph_without_edges(graph):
    assert bg.exact_girth(graph, "km") == bg.GirthResult(math.inf, math.inf, [], [])
    assert bg.shortest_odd_cycle(graph, marks=[]).length == math.inf
    assert bg.count_short_cycles(graph) == {}
    assert list(bg.short_cycles(graph, below=9)) == []


def test_any_iterable_of_rows():
    for rows in (iter(ROWS), set(ROWS), tuple(ROWS), [list(row) for row in ROWS]):
        assert bg.exact_girth(rows, weight=True).length == 4


def test_no_graph_library_is_imported():
    program = """if True:
        import sys, boost_girth
        assert boost_girth.exact_girth([(0, 1), (1, 2), (2, 0)]).length == 3
        libraries = {"networkx", "igraph", "rustworkx", "scipy", "pandas", "rdkit"}
        assert not libraries & sys.modules.keys()
    """
    subprocess.run([sys.executable, "-c", program], check=True)
