# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""The backend returns what NetworkX returns, and is really called."""

import os
import re
import subprocess
import sys
from collections import Counter

import networkx as nx
import pytest
from reference import CLASSES, canonical, random_graph

from boost_girth import _core

BACKEND = {"backend": "boost_girth"}


def output_of(request):
    outputs = ("one_cycle", "local_girths", "count", "list_cycles")
    return [name for name in outputs if getattr(request, name)]


@pytest.fixture
def jobs(monkeypatch):
    """The outputs of the searches that reach the extension module."""
    outputs, job = [], _core.Job
    monkeypatch.setattr(
        _core, "Job", lambda request: outputs.append(output_of(request)) or job(request)
    )
    return outputs


def test_girth(jobs):
    for seed in range(300):
        graph = random_graph(nx.Graph, seed)
        if seed % 3:
            graph.remove_edges_from(list(nx.selfloop_edges(graph)))
        nx.set_edge_attributes(graph, -1, "weight")  # NetworkX's girth counts edges.
        ours, theirs = nx.girth(graph, **BACKEND), nx.girth(graph)
        assert (ours, type(ours)) == (theirs, type(theirs))
    assert jobs == [["one_cycle"]] * 300


@pytest.mark.parametrize("kind", CLASSES)
def test_simple_cycles(kind, jobs):
    for seed in range(60):
        graph = random_graph(kind, seed)
        for bound in (0, 1, 2, 3, 4, 10**30):
            ours, theirs = (
                Counter(
                    canonical(cycle, graph.is_directed())
                    for cycle in nx.simple_cycles(graph, bound, **backend)
                )
                for backend in (BACKEND, {})
            )
            assert ours == theirs
    assert jobs == [["list_cycles"]] * 360


@pytest.mark.parametrize("kind", CLASSES)
def test_chordless_cycles(kind, jobs):
    for seed in range(100):
        graph = random_graph(kind, seed)
        if seed % 2:
            graph.remove_edges_from(list(nx.selfloop_edges(graph)))
        for bound in (0, 1, 2, 3, None):
            ours, theirs = (
                Counter(
                    canonical(cycle, graph.is_directed())
                    for cycle in nx.chordless_cycles(graph, bound, **backend)
                    # NetworkX itself overlooks some chords that are parallel edges.
                    if backend or graph.subgraph(cycle).size() == len(cycle)
                )
                for backend in (BACKEND, {})
            )
            assert ours == theirs
    assert len(jobs) == 500


@pytest.mark.parametrize("weight", [None, "w"])
def test_minimum_cycle_basis(weight, jobs):
    for seed in range(60):
        graph = nx.gnp_random_graph(7, 0.5, seed)
        graph.add_edge(0, seed % 7)
        for u, v in list(graph.edges)[::2]:  # The others count 1.
            graph[u][v]["w"] = 1 + (u + v * seed) % 4

        def length(cycle, graph=graph):
            steps = nx.utils.pairwise(cycle, cyclic=True)
            return sum(graph.edges[step].get(weight, 1) for step in steps)

        ours, theirs = (
            sorted(map(length, nx.minimum_cycle_basis(graph, weight, **backend)))
            for backend in (BACKEND, {})
        )
        assert ours == theirs
    assert len(jobs) == 60


def test_a_basis_without_ties_is_written_as_networkx_writes_it():
    for size in (4, 9):  # Only the first is small enough for its ties to be listed.
        graph = nx.grid_2d_graph(size, size)
        graph.add_edge((0, 0), (1, 1))
        graph = nx.convert_node_labels_to_integers(graph)
        ours = nx.minimum_cycle_basis(graph, **BACKEND)
        assert sorted(ours) == sorted(nx.minimum_cycle_basis(graph))


def test_weights_that_we_read_otherwise_are_left_to_networkx():
    graph = nx.cycle_graph(3)
    graph[0][1]["w"] = float("inf")
    with pytest.raises(NotImplementedError, match="for the given arguments"):
        nx.minimum_cycle_basis(graph, "w", **BACKEND)


def test_errors_are_those_of_networkx():
    with pytest.raises(ValueError, match="non-negative"):
        next(nx.simple_cycles(nx.Graph(), length_bound=-1, **BACKEND))
    for kind in CLASSES[1:]:
        with pytest.raises(nx.NetworkXNotImplemented):
            nx.girth(kind(), **BACKEND)


def test_what_it_cannot_do_is_left_to_networkx(jobs):
    graph = nx.complete_graph(4)
    with pytest.raises(NotImplementedError, match="for the given arguments"):
        nx.simple_cycles(graph, **BACKEND)
    with nx.config.backend_priority(algos=["boost_girth"]):
        assert len(list(nx.simple_cycles(graph))) == 7
        assert jobs == []
        assert len(list(nx.simple_cycles(G=graph, length_bound=3))) == 4
        assert jobs == [["list_cycles"]]


def test_a_second_call_sees_changes_and_gives_no_warning():
    graph = nx.cycle_graph(6)
    view = graph.subgraph(range(6))
    assert nx.girth(view, **BACKEND) == nx.girth(graph, **BACKEND) == 6
    assert nx.girth(graph, **BACKEND) == 6
    graph.add_edge(0, 2)
    assert nx.girth(view, **BACKEND) == nx.girth(graph, **BACKEND) == 3


def test_importing_networkx_does_not_import_us():
    program = """if True:
        import sys, networkx
        assert "boost_girth" in networkx.girth.backends
        assert "boost_girth" not in sys.modules
    """
    subprocess.run([sys.executable, "-c", program], check=True)


def test_the_cycle_tests_of_networkx_pass_through_us(tmp_path):
    program = """if True:
        import sys, pytest
        from boost_girth import _core
        job, asked = _core.Job, []
        def note(request):
            kind = "chordless" if request.chordless else request.kind.name
            output = "ONE_CYCLE" * request.one_cycle + "LIST" * request.list_cycles
            asked.append(f"{kind} {output}")
            return job(request)
        _core.Job = note
        status = pytest.main(["-q", "-p", "no:cacheprovider", "--pyargs",
                              "networkx.algorithms.tests.test_cycles"])
        print("searches:", *map(asked.count, (
            "ANY ONE_CYCLE", "ANY LIST", "chordless LIST", "RELEVANT LIST")))
        sys.exit(status)
    """
    settings = {"NETWORKX_TEST_BACKEND": "boost_girth", "NETWORKX_FALLBACK_TO_NX": "1"}
    run = subprocess.run(
        [sys.executable, "-c", program],
        env=os.environ | settings,
        cwd=tmp_path,
        capture_output=True,
        text=True,
        check=False,
    )
    assert run.returncode == 0, run.stdout + run.stderr
    assert "xfailed" not in run.stdout
    girths, listings, chordless, bases = map(
        int, re.search(r"searches: (.*)", run.stdout)[1].split()
    )
    assert min(girths, bases) >= 5
    assert listings >= 100
    assert chordless >= 50
