# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Kinds of cycle, bases, negative weights and symmetry, against brute force."""

import math
import random
from collections import Counter
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from reference import CLASSES, all_cycles, clique, random_graph, refuses

import boost_girth as bg

SCALES = [1, 0.5, 2**70, Fraction(1, 3)]


def ids_of(graph, edges):
    """Checks too that each edge starts where the last one ends."""
    assert [edge[0] for edge in edges] == [edges[i - 1][1] for i in range(len(edges))]
    return frozenset(graph.edges[edge]["id"] for edge in edges)


def by_length(cycles):
    return Counter(cycle.length for cycle in cycles)


KINDS = {
    "chordless": lambda graph, cycle: (
        graph.subgraph(cycle.nodes).number_of_edges() == len(cycle.edges)
    ),
    "odd": lambda _, cycle: len(cycle.edges) % 2 == 1,
    "marks": lambda _, cycle: cycle.mark != 0,
}


@pytest.mark.parametrize("kind", CLASSES)
@pytest.mark.parametrize(
    "names", ["", "chordless", "odd", "marks", "chordless odd", "chordless marks"]
)
def test_kinds(kind, names):
    names = names.split()
    for seed in range(60):
        graph = random_graph(kind, seed, SCALES[seed % 4])
        weight = "w" if seed % 5 else None
        options = {name: "mark" if name == "marks" else True for name in names}
        options |= {"weight": weight, "multigraph": True}
        cycles = [
            cycle
            for cycle in all_cycles(graph, weight, multigraph=True)
            if all(KINDS[name](graph, cycle) for name in names)
        ]
        node = next(iter(graph))
        for below in (None, 4, math.inf):
            for anchor in ((), (node,)):
                wanted = [c for c in cycles if set(anchor) <= set(c.nodes)]
                least = min((c.length for c in wanted), default=0)
                wanted = [
                    c
                    for c in wanted
                    if (c.length < below if below else c.length == least)
                ]
                count, list_all = (
                    (bg.count_short_cycles_through, bg.short_cycles_through)
                    if anchor
                    else (bg.count_short_cycles, bg.short_cycles)
                )
                assert count(graph, *anchor, below=below, **options) == by_length(
                    wanted
                )
                listed = list_all(graph, *anchor, below=below, edges=True, **options)
                found = Counter(ids_of(graph, edges) for edges in listed)
                assert found == Counter(cycle.edges for cycle in wanted)


def rank(edge_sets):
    """Over GF(2)."""
    pivots = []
    for edges in edge_sets:
        vector = sum(1 << edge for edge in edges)
        for pivot in pivots:
            vector = min(vector, vector ^ pivot)
        pivots += [vector] if vector else []
    return len(pivots)


@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiGraph])
@pytest.mark.parametrize("weight", [None, "w"])
def test_bases_and_relevant_cycles(kind, weight):
    for seed in range(150):
        graph = random_graph(kind, seed, SCALES[seed % 4])
        options = {"weight": weight, "multigraph": kind is nx.MultiGraph}
        cycles = sorted(all_cycles(graph, **options), key=lambda cycle: cycle.length)
        lengths = {cycle.edges: cycle.length for cycle in cycles}
        greedy, relevant = [], []
        for cycle in cycles:
            if rank([*greedy, cycle.edges]) > len(greedy):
                greedy.append(cycle.edges)
            shorter = [each for each in greedy if lengths[each] < cycle.length]
            if rank([*shorter, cycle.edges]) > len(shorter):
                relevant.append(cycle)

        listed = bg.minimum_cycle_basis(graph, edges=True, **options)
        basis = [ids_of(graph, edges) for edges in listed]
        assert list(map(lengths.get, basis)) == list(map(lengths.get, greedy))
        assert rank(basis) == len(basis)
        nodes = [[edge[0] for edge in edges] for edges in listed]
        assert bg.minimum_cycle_basis(graph, **options) == nodes
        short = bg.minimum_cycle_basis(graph, below=4, **options)
        assert len(short) == sum(lengths[each] < 4 for each in basis)

        if 0 in lengths.values():
            with refuses(ValueError, "length 0"):
                bg.count_relevant_cycles(graph, **options)
            continue
        assert bg.count_relevant_cycles(graph, **options) == by_length(relevant)
        listed = bg.relevant_cycles(graph, edges=True, **options)
        found = Counter(ids_of(graph, edges) for edges in listed)
        assert found == Counter(cycle.edges for cycle in relevant)


def test_relevant_cycles_are_counted_at_once_and_streamed():
    beads = 40
    necklace = [
        (end % beads, (bead, side))
        for bead in range(beads)
        for side in "ab"
        for end in (bead, bead + 1)
    ]
    assert bg.count_relevant_cycles(necklace) == {4: beads, 2 * beads: 2**beads}
    assert len(next(bg.relevant_cycles(necklace))) in (4, 2 * beads)


def test_a_stopped_basis_is_not_taken_for_a_whole_one():
    with pytest.raises(bg.SearchStopped) as stopped:
        bg.minimum_cycle_basis(clique(60), time_limit=0)
    assert len(stopped.value.partial) < math.comb(59, 2)


@pytest.mark.parametrize("kind", [nx.DiGraph, nx.MultiDiGraph])
@pytest.mark.parametrize("scale", SCALES)
def test_negative_weights(kind, scale):
    options = {"weight": "w", "negative_weights": True, "multigraph": True}
    negative = 0
    for seed in range(100):
        graph, rng = random_graph(kind, seed, scale), random.Random(seed)
        potential = {node: rng.randint(0, 9) * scale for node in graph}
        for u, v, data in graph.edges(data=True):
            data["w"] += potential[u] - potential[v] - seed % 5 * scale
        cycles = all_cycles(graph, "w", multigraph=True)
        girth = min((cycle.length for cycle in cycles), default=math.inf)
        found = bg.exact_girth(graph, **options)
        if girth >= 0:
            assert (found.length, found.exact) == (girth, True)
            counts = bg.count_short_cycles(graph, below=math.inf, **options)
            assert counts == by_length(cycles)
            continue
        negative += 1
        lengths = {cycle.edges: cycle.length for cycle in cycles}
        assert found.length == lengths[ids_of(graph, found.edges)] < 0
        assert (found.lower_bound, found.exact) == (-math.inf, False)
        assert str(found).startswith("negative cycle")
        with refuses(ValueError, "is negative, of length -"):
            bg.local_girths(graph, **options)
    assert 10 < negative < 90


def test_a_negative_cycle_is_named():
    trades = [("yen", "euro", -3), ("euro", "yen", 2), ("euro", "rand", 1)]
    options = {"directed": True, "negative_weights": True}
    with pytest.raises(ValueError, match=r"\['(yen', 'euro|euro', 'yen)'\] .* -1,"):
        list(bg.short_cycles(trades, True, **options))
    with refuses(ValueError, "is negative: -3; in a directed graph, negative_weights"):
        bg.exact_girth(trades, True, directed=True)
    with refuses(ValueError, "negative_weights=True needs a directed graph"):
        bg.exact_girth(trades, True, negative_weights=True)
    with refuses(ValueError, "is -inf"):
        bg.exact_girth(trades, [1, -math.inf, 1], **options)
    ends = np.array([-(2**63), 2**63 - 1, 0])
    assert bg.exact_girth(trades, ends, **options).length == -1


def test_symmetry_changes_no_answer():
    graph = nx.Graph()
    graph.add_nodes_from(range(29, -1, -1))  # A list of images goes by node.
    graph.update(nx.circulant_graph(30, [1, 7]))
    turn = [(node + 3) % 30 for node in range(30)]
    for symmetry in (turn, np.array(turn), dict(enumerate(turn)), turn.__getitem__):
        for search in (bg.count_short_cycles, bg.local_girths):
            assert search(graph, below=9, symmetry=symmetry) == search(graph, below=9)
    for wrong in ([1, 0, *range(2, 30)], [0] * 30):
        with refuses(ValueError, "symmetry"):
            bg.count_short_cycles(graph, symmetry=wrong)
    with refuses(ValueError, "gives no image of 29"):
        bg.exact_girth(graph, symmetry={})
    with refuses(ValueError, "takes 29 to 30, which is no node"):
        bg.exact_girth(graph, symmetry=lambda node: node + 1)


def test_the_blocks_of_a_code_change_no_answer():
    for seed in range(10):
        rng = np.random.default_rng(seed)
        code = bg.tanner_graph(rng.integers(-1, 12, (4, 5)), lift=12)
        for weight in (None, rng.integers(1, 3, len(code))):
            for search in (bg.count_short_cycles, bg.local_girths):
                plain = search(code, weight, below=11, symmetry=False)
                assert search(code, weight, below=11) == plain


def test_a_question_with_no_meaning_is_refused_by_name():
    arcs = nx.cycle_graph(3, nx.DiGraph)
    with refuses(ValueError, "pass ignore_direction=True"):
        bg.relevant_cycles(arcs)
    assert len(bg.minimum_cycle_basis(arcs, ignore_direction=True)) == 1
    with refuses(ValueError, "odd=True does not go with marks"):
        bg.short_cycles(arcs, odd=True, marks=[1, 0, 0])
    for search in (bg.exact_girth, bg.local_girths, bg.minimum_cycle_basis):
        with refuses(TypeError, "has no option 'chordless'"):
            search(arcs, chordless=True)


def test_an_infinite_weight_hides_a_chord():
    square = [(0, 1), (1, 2), (2, 3), (3, 0), (0, 2)]
    for one in (1, 1.0):
        weights = [one] * 4 + [math.inf]
        assert bg.count_short_cycles(square, weights, chordless=True) == {4: 1}
        (edges,) = bg.minimum_cycle_basis(square[::-1], weights[::-1], edges=True)
        assert sorted(edges) == [1, 2, 3, 4]
        through = {"edge": 4, "marks": [1] * 5, "below": 9}
        assert bg.count_short_cycles_through(square, None, weights, **through) == {}
