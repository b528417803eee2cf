# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Times the package beside igraph, NetworkX, RDKit and Stim, and checks answers.

Each call starts from the peer's own graph or circuit, so conversion is included.
"""

from __future__ import annotations

import argparse
import itertools
import math
import os
import platform
import random
import runpy
import signal
import statistics
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterable, Sized
from functools import partial
from importlib.metadata import version
from pathlib import Path
from typing import Any, NamedTuple

import igraph
import networkx as nx
import stim
from rdkit import Chem

import boost_girth as bg

EXAMPLE = Path(__file__).parents[1] / "example" / "code_distance.py"
error_graph = runpy.run_path(str(EXAMPLE))["error_graph"]


class Timing(NamedTuple):
    seconds: float
    answer: object  # None if the time ran out.

    def __str__(self) -> str:
        unit, scale = ("ms", 1000) if self.seconds < 1 else ("s", 1)
        return f"{'over ' * (self.answer is None)}{figure(self.seconds * scale)} {unit}"


def figure(value: float) -> str:
    return f"{value:.{max(0, 2 - math.floor(math.log10(value)))}f}"


def measure(call: Callable[[], object], limit: float = 0) -> Timing:
    """The median of five runs, or of as many as begin within two seconds."""

    def give_up(*_: object) -> None:
        raise TimeoutError

    signal.signal(signal.SIGALRM, give_up)
    times: list[float] = []
    while len(times) < 5 and sum(times) < 2:
        signal.setitimer(signal.ITIMER_REAL, limit)
        start = time.perf_counter()
        try:
            answer = call()
        except TimeoutError:
            return Timing(limit, None)
        finally:
            signal.setitimer(signal.ITIMER_REAL, 0)
        times.append(time.perf_counter() - start)
    return Timing(statistics.median(times), answer)


def compare(
    task: str, peer: str, theirs: Timing, ours: Timing, target: float = 1
) -> list[str]:
    """A row of a table. Its target goes to standard error."""
    if theirs.answer not in (None, ours.answer):
        sys.exit(f"{task}: {peer} says {theirs.answer}, and we say {ours.answer}")
    ratio = theirs.seconds / ours.seconds
    speed_up = f"{'over ' * (theirs.answer is None)}{figure(ratio)}"
    verdict = "met" if ratio >= target else "MISSED"
    print(f"{task}, {peer}: {speed_up}, target {target}, {verdict}", file=sys.stderr)
    return [task, peer, str(theirs), str(ours), speed_up]


def lu(q: int) -> Any:
    """The Lazebnik-Ustimenko graph D(3, q), of girth 8."""
    graph = nx.Graph()
    for x, y, z, slope in itertools.product(range(q), repeat=4):
        second = (y + slope * x) % q
        graph.add_edge(("point", x, y, z), (slope, second, (z + second * x) % q))
    return graph


def shuffled(graph: Any) -> dict[str, Any]:
    """The graph in each library, with its nodes and edges in random order."""
    rng = random.Random(1)
    number = dict(zip(graph, rng.sample(range(len(graph)), len(graph)), strict=True))
    edges = [(number[u], number[v]) for u, v in graph.edges]
    rng.shuffle(edges)
    copy = nx.empty_graph(len(graph), type(graph))
    copy.add_edges_from(edges)
    return {
        "igraph": igraph.Graph(len(graph), edges, graph.is_directed()),
        "NetworkX": copy,
    }


def girths(limit: float) -> Iterable[list[str]]:
    for name, source in [
        ("lu 19", lu(19)),
        ("lu 7", lu(7)),
        ("Hubs, 50000 nodes", nx.barabasi_albert_graph(50000, 3, seed=1)),
        ("Petersen", nx.petersen_graph()),
    ]:
        for peer, graph in shuffled(source).items():
            if peer == "igraph":
                theirs, target = measure(graph.girth), 20
            else:
                theirs, target = measure(partial(nx.girth, graph), limit), 100
            found = measure(partial(girth_of, graph))
            yield compare(name, peer, theirs, found, target if name == "lu 19" else 1)


def girth_of(graph: Any) -> float:
    return bg.exact_girth(graph).length


def tally(
    search: Callable[..., Iterable[Sized]], *args: Any, **keywords: Any
) -> object:
    return Counter(map(len, search(*args, **keywords)))


def cycles(limit: float) -> Iterable[list[str]]:
    for name, source, most in [
        ("Complete, 10 nodes", nx.complete_graph(10), 7),
        ("Grid, 50 by 50", nx.grid_2d_graph(50, 50), 8),
        ("lu 5", lu(5), 8),
        ("Hubs, 1000 nodes", nx.barabasi_albert_graph(1000, 3, seed=1), 5),
        ("Directed, 6000 arcs", nx.gnm_random_graph(1500, 6000, 1, directed=True), 7),
    ]:
        for peer, graph in shuffled(source).items():
            if peer == "igraph":
                theirs = measure(partial(tally, graph.simple_cycles, max=most))
            else:
                theirs = measure(partial(tally, nx.simple_cycles, graph, most), limit)
            ours = measure(partial(tally, bg.short_cycles, graph, below=most + 1))
            yield compare(f"{name}, up to {most} edges", peer, theirs, ours)


MOLECULES = {
    "Aspirin": "CC(=O)Oc1ccccc1C(=O)O",
    "Morphine": "CN1CCC23c4c5ccc(O)c4OC2C(O)C=CC3C1C5",
    "Imatinib": "Cc1ccc(NC(=O)c2ccc(CN3CCN(C)CC3)cc2)cc1Nc1nccc(-c2cccnc2)n1",
}


def smallest_ring(molecule: Any) -> int:
    return min(map(len, Chem.GetSSSR(molecule)))


def thousand_times(search: Callable[[Any], float], molecule: Any) -> set[float]:
    return {search(molecule) for _ in range(1000)}


def molecules(_limit: float) -> Iterable[list[str]]:
    for name, smiles in MOLECULES.items():
        molecule = Chem.MolFromSmiles(smiles)
        theirs = measure(partial(thousand_times, smallest_ring, molecule))
        ours = measure(partial(thousand_times, girth_of, molecule))
        yield compare(f"{name}, 1000 times", "RDKit", theirs, ours)


def distance_of(model: Any) -> float:
    edges, masks = error_graph(model)
    return bg.shortest_odd_cycle(edges, marks=masks).length


def time_distance(distance: int, source: str) -> list[str]:
    circuit = stim.Circuit.generated(
        "surface_code:rotated_memory_z",
        distance=distance,
        rounds=distance,
        after_clifford_depolarization=0.001,
        before_round_data_depolarization=0.001,
        before_measure_flip_probability=0.001,
        after_reset_flip_probability=0.001,
    )
    model = circuit.detector_error_model(decompose_errors=source == "decomposed model")
    if source == "circuit":
        theirs = measure(lambda: len(circuit.shortest_graphlike_error()))
        ours = measure(lambda: distance_of(circuit.detector_error_model()))
    else:
        theirs = measure(lambda: len(model.shortest_graphlike_error()))
        ours = measure(lambda: distance_of(model))
    edges, masks = error_graph(model)
    search = measure(lambda: bg.shortest_odd_cycle(edges, marks=masks).length)
    task = f"Distance {distance}, {source}"
    return [*compare(task, "Stim", theirs, ours), str(search)]


def distances(_limit: float) -> Iterable[list[str]]:
    for source in ("circuit", "model", "decomposed model"):
        for distance in (5, 15, 25):
            yield time_distance(distance, source)


COLUMNS = ["Input", "Peer", "Its time", "Ours", "Speed-up"]
SECTIONS = {
    "girth": (girths, COLUMNS),
    "cycles": (cycles, COLUMNS),
    "molecules": (molecules, COLUMNS),
    "distance": (distances, [*COLUMNS, "Ours, from edges"]),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=SECTIONS, help="run this section alone")
    parser.add_argument(
        "--limit", type=float, default=30, help="seconds for NetworkX; 0 for no limit"
    )
    arguments = parser.parse_args()
    peers = ("igraph", "networkx", "rdkit", "stim")
    packages = (f"{name} {version(name)}" for name in peers)
    print(
        f"{os.cpu_count()} threads, Python {platform.python_version()}",
        *packages,
        sep=", ",
    )
    for name, (section, columns) in SECTIONS.items():
        if arguments.only in (None, name):
            rows = [columns, *section(arguments.limit)]
            lines = (f"| {' | '.join(row)}" for row in rows)
            print("\n[%header%autowidth]\n|===", *lines, "|===", sep="\n", flush=True)


if __name__ == "__main__":
    main()
