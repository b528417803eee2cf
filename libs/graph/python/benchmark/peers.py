# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Times the package beside its peers, and checks that they agree.

Each call starts from the peer's own graph or circuit, so conversion is included.
"""

from __future__ import annotations

import argparse
import itertools
import math
import os
import platform
import random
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

Settings = argparse.Namespace
clock = time.perf_counter
DRUGS = {
    "Aspirin": "CC(=O)Oc1ccccc1C(=O)O",
    "Morphine": "CN1CCC23C4C1CC5=C2C(=C(C=C5)O)OC3C(C=C4)O",
    "Imatinib": "Cc1ccc(NC(=O)c2ccc(CN3CCN(C)CC3)cc2)cc1Nc1nccc(-c2cccnc2)n1",
}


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
        start = clock()
        try:
            answer = call()
        except TimeoutError:
            return Timing(limit, None)
        finally:
            signal.setitimer(signal.ITIMER_REAL, 0)
        times.append(clock() - start)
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


def girths(settings: Settings) -> Iterable[list[str]]:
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
                theirs, target = measure(partial(nx.girth, graph), settings.limit), 100
            found = measure(partial(girth_of, graph))
            yield compare(name, peer, theirs, found, target if name == "lu 19" else 1)


def girth_of(graph: Any) -> float:
    return bg.exact_girth(graph).length


def tally(
    search: Callable[..., Iterable[Sized]], *args: Any, **keywords: Any
) -> object:
    return Counter(map(len, search(*args, **keywords)))


def cycles(settings: Settings) -> Iterable[list[str]]:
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
                theirs = measure(
                    partial(tally, nx.simple_cycles, graph, most), settings.limit
                )
            ours = measure(partial(tally, bg.short_cycles, graph, below=most + 1))
            yield compare(f"{name}, up to {most} edges", peer, theirs, ours)


def read_edges(path: Path) -> Any:
    """From a CSV file with a header, or one in METIS format."""
    lines = [x for x in path.read_text().splitlines() if not x.startswith(("%", "#"))]
    if path.suffix == ".csv":
        return nx.Graph(line.split(",")[:2] for line in lines[1:])
    rows = enumerate(lines[1:], 1)
    return nx.Graph((u, int(v)) for u, line in rows for v in line.split())


def chordless(settings: Settings) -> Iterable[list[str]]:
    for name, most in [("c60.csv", None), ("power.graph", 12)]:
        paths = [path for folder in settings.data for path in folder.rglob(name)]
        if not paths:
            print(f"{name} is in no --data folder", file=sys.stderr)
            continue
        graph = read_edges(paths[0])
        options: Any = {"chordless": True, "below": most + 1 if most else math.inf}
        task = f"{name}, up to {most} edges" if most else name
        theirs = measure(
            partial(tally, nx.chordless_cycles, graph, most), settings.limit
        )
        counted = measure(partial(bg.count_short_cycles, graph, **options))
        yield compare(f"{task}, counted", "NetworkX", theirs, counted, 50)
        listed = measure(partial(tally, bg.short_cycles, graph, **options))
        yield compare(f"{task}, listed", "NetworkX", theirs, listed, 10)


def ring_sizes(search: Callable[[Any], Iterable[Sized]], molecule: Any) -> object:
    for _ in range(1000):
        rings = search(molecule)
    return sorted(map(len, rings))


def molecules(_settings: Settings) -> Iterable[list[str]]:
    for name, smiles in DRUGS.items():
        molecule = Chem.MolFromSmiles(smiles)
        theirs = measure(partial(ring_sizes, Chem.GetSSSR, molecule))
        ours = measure(partial(ring_sizes, bg.minimum_cycle_basis, molecule))
        yield compare(f"{name}, 1000 times", "RDKit", theirs, ours)


def surface_code(distance: int) -> Any:
    return stim.Circuit.generated(
        "surface_code:rotated_memory_z",
        distance=distance,
        rounds=distance,
        after_clifford_depolarization=0.001,
        before_round_data_depolarization=0.001,
        before_measure_flip_probability=0.001,
        after_reset_flip_probability=0.001,
    )


def time_distance(distance: int, form: str) -> list[str]:
    source, split = surface_code(distance), form.endswith("split")
    if form != "circuit":
        source = source.detector_error_model(decompose_errors="decomposed" in form)
    search = partial(
        source.shortest_graphlike_error, ignore_ungraphlike_errors=not split
    )
    theirs = measure(lambda: len(search()))
    ours = measure(lambda: bg.shortest_odd_cycle(source, split_errors=split).length)
    printing = "" if form == "circuit" else str(measure(partial(str, source)))
    return [*compare(f"Distance {distance}, {form}", "Stim", theirs, ours), printing]


def distances(_settings: Settings) -> Iterable[list[str]]:
    for form in ("circuit", "model", "decomposed model", "decomposed model, split"):
        for distance in (5, 9, 15, 25):
            yield time_distance(distance, form)


def count_by_filtering(model: Any, distance: int) -> dict[int, int]:
    """Lists all cycles up to the distance, and keeps those that flip L0."""
    cycles = bg.short_cycles(model, marks=False, below=distance + 1, edges=True)
    flips = (sum(error.endswith("L0") for error in cycle) for cycle in cycles)
    return {distance: sum(count % 2 for count in flips)}


def logical_errors(settings: Settings) -> Iterable[list[str]]:
    model = surface_code(7).detector_error_model()
    theirs = measure(partial(count_by_filtering, model, 7), settings.limit)
    ours = measure(partial(bg.count_short_cycles, model))
    yield compare("Distance 7", "List and filter", theirs, ours, 10)


def reach(_settings: Settings) -> Iterable[list[str]]:
    """The shortest logical errors, at each distance until ten seconds do not do."""
    for distance in itertools.count(5, 4):
        model = surface_code(distance).detector_error_model()
        try:
            found = measure(partial(count_at, model, distance), 10)
        except OverflowError:
            yield [str(distance), "over 2^64^", ""]
            return
        yield [str(distance), str(found.answer or ""), str(found)]
        if found.answer is None:
            return


def count_at(model: Any, distance: int) -> int:
    return bg.count_short_cycles(model)[distance]


COLUMNS = ["Input", "Peer", "Its time", "Ours", "Speed-up"]
SECTIONS = {
    "girth": (girths, COLUMNS),
    "cycles": (cycles, COLUMNS),
    "chordless": (chordless, COLUMNS),
    "molecules": (molecules, COLUMNS),
    "distance": (distances, [*COLUMNS, "Of ours, `str(model)`"]),
    "errors": (logical_errors, COLUMNS),
    "reach": (reach, ["Distance", "Shortest logical errors", "Time"]),
}


def main() -> None:
    global clock
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=SECTIONS, help="run this section alone")
    parser.add_argument(
        "--limit", type=float, default=30, help="seconds for NetworkX; 0 for no limit"
    )
    parser.add_argument(
        "--data",
        type=Path,
        nargs="+",
        default=[],
        help="folders with c60.csv and power.graph",
    )
    parser.add_argument(
        "--cpu", action="store_true", help="sum all threads' time, on a busy machine"
    )
    arguments = parser.parse_args()
    if arguments.cpu:
        clock = time.process_time
    peers = ("igraph", "networkx", "rdkit", "stim")
    packages = (f"{name} {version(name)}" for name in peers)
    print(
        f"{os.cpu_count()} threads, Python {platform.python_version()}",
        *packages,
        sep=", ",
    )
    for name, (section, columns) in SECTIONS.items():
        if arguments.only in (None, name):
            rows = [columns, *section(arguments)]
            lines = (f"| {' | '.join(row)}" for row in rows)
            print("\n[%header%autowidth]\n|===", *lines, "|===", sep="\n", flush=True)


if __name__ == "__main__":
    main()
