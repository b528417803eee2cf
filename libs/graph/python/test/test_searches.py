# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Each search against brute force, on all four classes of NetworkX graph."""

import inspect
import math
import pickle
from collections import Counter

import networkx as nx
import pytest
from reference import CLASSES, all_cycles, canonical, random_graph

import boost_girth as bg

WEIGHTS = {
    "hops": (None, 1),
    "int": ("w", 1),
    "float": ("w", 0.25),
    "wide": ("w", 2**70),
}


@pytest.fixture(params=CLASSES)
def kind(request):
    return request.param


@pytest.fixture(params=WEIGHTS)
def cases(request, kind):
    """Graphs, each with its keywords, its cycles and a limit to their length."""
    weight, scale = WEIGHTS[request.param]
    cases = []
    for seed in range(60):
        graph = random_graph(kind, seed, scale)
        keywords = {"weight": weight, "multigraph": seed % 2 == 0}
        below = [None, 4 * scale, 9 * scale + 1, math.inf][seed // 2 % 4]
        cases.append((graph, keywords, all_cycles(graph, **keywords), below))
    return cases


def shortest(cycles):
    return min((cycle.length for cycle in cycles), default=math.inf)


def short(cycles, below):
    if below is None:
        return [cycle for cycle in cycles if cycle.length == shortest(cycles)]
    return [cycle for cycle in cycles if cycle.length < below]


def check_cycle(graph, found, weight):
    cycle = found.cycle
    assert len(set(cycle)) == len(cycle)
    assert [edge[:2] for edge in found.edges] == list(
        nx.utils.pairwise(cycle + cycle[:1])
    )
    data = [graph.edges[edge] for edge in found.edges]
    assert len({each["id"] for each in data}) == len(data)
    length = sum(each[weight] if weight else 1 for each in data) if data else math.inf
    assert found.length == length
    assert type(found.length) is type(length)
    assert bool(found) == bool(cycle)


def check_shortest(graph, found, weight, cycles):
    check_cycle(graph, found, weight)
    assert found.length == shortest(cycles)
    assert found.exact


def check_listed(graph, listed, cycles):
    directed = graph.is_directed()
    assert Counter(canonical(cycle, directed) for cycle in listed) == Counter(
        canonical(cycle.nodes, directed) for cycle in cycles
    )


def test_exact_girth(cases):
    for graph, keywords, cycles, below in cases:
        found = bg.exact_girth(graph, **keywords)
        check_shortest(graph, found, keywords["weight"], cycles)
        limited = bg.exact_girth(graph, below=below, **keywords)
        assert limited.length == shortest(short(cycles, below))
        assert limited.lower_bound <= found.length


@pytest.mark.parametrize("search", [bg.girth_bounds, bg.approximate_girth])
def test_intervals(cases, search):
    for seed, (graph, keywords, cycles, _) in enumerate(cases):
        k = 1 + seed % 3
        found = search(graph, k=k, seed=seed, prune=seed % 5 > 0, **keywords)
        check_cycle(graph, found, keywords["weight"])
        assert found.lower_bound <= shortest(cycles) <= found.length
        assert 3 * found.length <= 4 * k * shortest(cycles)


@pytest.mark.parametrize("weight", [1, 0.5, 2**70])
@pytest.mark.parametrize("below", [math.inf, 10**400])
def test_a_far_limit_hides_no_cycle_from_the_approximation(weight, below):
    ring = nx.cycle_graph(500)
    for seed in range(5):
        found = bg.approximate_girth(
            ring, [weight] * 500, k=4, below=below, seed=seed, prune=False
        )
        assert found.length == 500 * weight


def test_local_girths(cases):
    for graph, keywords, cycles, _ in cases:
        assert bg.local_girths(graph, **keywords) == {
            node: shortest(c for c in cycles if node in c.nodes) for node in graph
        }


def places(graph, cycles, multigraph):
    """Each node and edge: its keywords, how its cycles start, and those cycles."""
    for node in graph:
        yield {"through": node}, [node], [c for c in cycles if node in c.nodes]
    if multigraph or not graph.is_multigraph():
        for edge in graph.edges:
            number = graph.edges[edge]["id"]
            through = [c for c in cycles if number in c.edges]
            yield {"edge": edge}, list(dict.fromkeys(edge[:2])), through
            if not graph.is_directed():
                turned = (edge[1], edge[0], *edge[2:])
                yield {"edge": turned}, list(dict.fromkeys(turned[:2])), through


def test_shortest_cycle_through(cases):
    for graph, keywords, cycles, _ in cases:
        for place, start, through in places(graph, cycles, keywords["multigraph"]):
            found = bg.shortest_cycle_through(graph, **place, **keywords)
            check_shortest(graph, found, keywords["weight"], through)
            assert not found or found.cycle[: len(start)] == start


def test_short_cycles_through(cases):
    for graph, keywords, cycles, below in cases:
        for place, start, through in places(graph, cycles, keywords["multigraph"]):
            given = {**place, **keywords, "below": below}
            listed = list(bg.short_cycles_through(graph, **given))
            check_listed(graph, listed, short(through, below))
            assert all(cycle[: len(start)] == start for cycle in listed)
            counts = bg.count_short_cycles_through(graph, **given)
            assert counts == Counter(cycle.length for cycle in short(through, below))


def test_short_cycles(cases):
    for graph, keywords, cycles, below in cases:
        listed = bg.short_cycles(graph, below=below, **keywords)
        check_listed(graph, listed, short(cycles, below))


def test_count_short_cycles(cases):
    for graph, keywords, cycles, below in cases:
        expected = short(cycles, below)
        counts = bg.count_short_cycles(graph, below=below, **keywords)
        assert list(counts.items()) == sorted(
            Counter(c.length for c in expected).items()
        )
        assert bg.count_short_cycles(
            graph, below=below, per_vertex=True, **keywords
        ) == {node: sum(node in cycle.nodes for cycle in expected) for node in graph}


def test_shortest_odd_cycle(cases):
    for graph, keywords, cycles, _ in cases:
        weight = keywords["weight"]
        odd = [cycle for cycle in cycles if len(cycle.edges) % 2]
        check_shortest(graph, bg.shortest_odd_cycle(graph, **keywords), weight, odd)
        marked = [c for c in all_cycles(graph, weight, multigraph=True) if c.mark]
        found = bg.shortest_odd_cycle(graph, marks="mark", **keywords)
        check_shortest(graph, found, weight, marked)


def test_a_pair_means_a_node_before_an_edge_and_then_the_lightest_edge():
    graph = nx.MultiGraph()
    graph.add_weighted_edges_from([(0, 1, 9), (0, 1, 2), (1, 2, 1), (2, 0, 1)])
    assert bg.shortest_cycle_through(graph, (1, 0), "weight").edges[0] == (1, 0, 1)
    graph.add_node((1, 0))
    assert not bg.shortest_cycle_through(graph, (1, 0), "weight")
    assert bg.shortest_cycle_through(graph, edge=(1, 0), weight="weight").length == 4


def test_ignore_direction_merges_an_arc_with_its_reverse():
    arcs = [(0, 1), (1, 0), (1, 2), (0, 2)]
    assert bg.exact_girth(arcs, multigraph=True).length == 2
    for graph in (arcs, nx.MultiDiGraph(arcs)):
        assert bg.exact_girth(graph, ignore_direction=True, multigraph=True).length == 3
    assert bg.exact_girth(nx.DiGraph(arcs), directed=False).length == 3


def test_the_answer_does_not_depend_on_the_threads():
    graph = nx.random_regular_graph(3, 4000, seed=1)
    for search in (bg.exact_girth, bg.girth_bounds, bg.local_girths):
        assert search(graph, threads=1) == search(graph, threads=10**30)
    one, many = (list(bg.short_cycles(graph, below=12, threads=n)) for n in (1, 8))
    assert one == many != []


def test_a_result_prints_and_pickles():
    found = bg.GirthResult(3, 3, ["a", "b\x1b", 2], [])
    assert str(found) == r"cycle of length 3 (shortest): 'a', 'b\x1b', 2"
    assert (
        str(bg.GirthResult(9, 4, [1], []))
        == "cycle of length 9 (none is shorter than 4): 1"
    )
    ring = nx.cycle_graph(1000)
    assert str(bg.exact_girth(ring, below=5)).startswith(
        "no cycle found; none is shorter"
    )
    found = bg.exact_girth(ring)
    assert "... 988 more ..." in repr(found)
    assert pickle.loads(pickle.dumps(found)) == found
    assert pickle.loads(pickle.dumps(bg.SearchStopped("", {3: 1}))).partial == {3: 1}


def test_help_spells_out_the_options():
    assert inspect.signature(bg.exact_girth).parameters["seed"].default == 0
    assert "time_limit" in bg.short_cycles.__doc__
