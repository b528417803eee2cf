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


@pytest.fixture
def jobs(monkeypatch):
    """The methods of the searches that reach the extension module."""
    methods, job = [], _core.Job
    monkeypatch.setattr(
        _core, "Job", lambda request: methods.append(request.method) or job(request)
    )
    return methods


def test_girth(jobs):
    for seed in range(300):
        graph = random_graph(nx.Graph, seed)
        if seed % 3:
            graph.remove_edges_from(list(nx.selfloop_edges(graph)))
        nx.set_edge_attributes(graph, -1, "weight")  # NetworkX's girth counts edges.
        ours, theirs = nx.girth(graph, **BACKEND), nx.girth(graph)
        assert (ours, type(ours)) == (theirs, type(theirs))
    assert jobs == [_core.Method.EXACT] * 300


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
    assert jobs == [_core.Method.LIST] * 360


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
        assert jobs == [_core.Method.LIST]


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
        job, methods = _core.Job, []
        _core.Job = lambda request: methods.append(request.method.name) or job(request)
        status = pytest.main(["-q", "-p", "no:cacheprovider", "--pyargs",
                              "networkx.algorithms.tests.test_cycles"])
        print("searches:", methods.count("EXACT"), methods.count("LIST"))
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
    girths, listings = map(
        int, re.search(r"searches: (\d+) (\d+)", run.stdout).groups()
    )
    assert girths >= 5
    assert listings >= 100
