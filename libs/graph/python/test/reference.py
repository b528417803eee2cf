# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Small random graphs, their cycles by brute force, and some hard graphs."""

import itertools
import random
import re
from functools import reduce
from operator import xor
from typing import NamedTuple

import networkx as nx
import numpy as np
import pytest

CLASSES = [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph]
NODES = ["a", 7, (0, 1), frozenset("x"), 2.5, b"b", -3]


class Cycle(NamedTuple):
    length: object
    nodes: tuple
    edges: frozenset
    mark: int


def refuses(error, message):
    return pytest.raises(error, match=re.escape(message))


def random_graph(kind, seed, scale=1):
    """Its nodes cannot be sorted. Its edges have a weight w, a mark and an id."""
    rng = random.Random(seed)
    graph = kind()
    nodes = rng.sample(NODES, rng.randint(1, len(NODES)))
    graph.add_nodes_from(nodes)
    for number in range(rng.randint(0, 12)):
        weight = rng.randint(0, 5) * scale + rng.randint(0, 1) * type(scale)(1)
        mark = rng.choice([0, 0, 1, 2**63])
        graph.add_edge(*rng.choices(nodes, k=2), w=weight, mark=mark, id=number)
    return graph


def all_cycles(graph, weight=None, multigraph=False):
    def length(data):
        return data[weight] if weight else 1

    arcs = {node: [] for node in graph}
    for u, v, data in sorted(graph.edges(data=True), key=lambda e: length(e[2])):
        if multigraph or (u != v and all(head != v for head, _ in arcs[u])):
            arcs[u].append((v, data))
            if not graph.is_directed() and u != v:
                arcs[v].append((u, data))
    cycles = {}

    def extend(nodes, path):
        for head, data in arcs[nodes[-1]]:
            edges = [*path, data]
            ids = frozenset(each["id"] for each in edges)
            if head == nodes[0] and len(ids) == len(edges):
                mark = reduce(xor, (each["mark"] for each in edges))
                cycles[ids] = Cycle(sum(map(length, edges)), nodes, ids, mark)
            elif head not in nodes:
                extend((*nodes, head), edges)

    for node in graph:
        extend((node,), [])
    return list(cycles.values())


def canonical(cycle, directed):
    """The same for each start and, if undirected, for each sense."""
    names = [repr(node) for node in cycle]
    senses = [names] if directed else [names, names[::-1]]
    return min(tuple(s[i:] + s[:i]) for s in senses for i in range(len(s)))


def clique(size):
    return list(itertools.combinations(range(size), 2))


def slow_graph():
    """Its girth is 460, and it takes hundreds of nodes to meet all of its cycles."""
    nodes = np.arange(100_000)
    steps = [np.column_stack((nodes, (nodes + step) % len(nodes))) for step in (1, 317)]
    return np.concatenate(steps)
