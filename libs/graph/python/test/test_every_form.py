# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""One random graph, in every form that we take, gives one answer."""

import collections
import io
import itertools
import math
import random
from decimal import Decimal
from fractions import Fraction

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import polars
import pytest
import rustworkx
from rdkit import Chem
from reference import CLASSES, all_cycles
from scipy import sparse

import boost_girth as bg

END_NAMES = [
    ("source", "target"),
    ("from_bus", "to_bus"),
    ("init_node", "term_node"),
    ("FromNodeId", "ToNodeId"),
    ("src", "dst"),
]
UNITS = [1, 0.25, Decimal("0.1"), Fraction(1, 3)]
FORMS = {}


def form(*, simple=False, labels=True, exact=True):
    """Registers what gives a graph, its weight and its keywords, or None.

    The arguments say that it lacks parallel edges, keeps labels, and keeps any number.
    """

    def register(convert):
        FORMS[convert.__name__] = convert, simple, labels, exact
        return convert

    return register


def random_graph(kind, rng, *, simple, labels, exact):
    size = rng.randint(4, 7)
    nodes = list(range(size))
    if labels:
        nodes = rng.choice([nodes, rng.sample(range(100), size), [*"abcuvst"[:size]]])
        rng.shuffle(nodes)
    unit = rng.choice(UNITS if exact else UNITS[:2])
    graph = nx.empty_graph(nodes, kind)
    for number in range(rng.randint(4, 12)):
        ends = rng.sample(nodes, 2) if simple else rng.choices(nodes, k=2)
        if not (simple and graph.has_edge(*ends)):
            graph.add_edge(*ends, km=rng.randint(1, 4) * unit, id=number, mark=0)
    return graph


def rows_of(graph):
    return list(graph.edges(data="km"))


def frame_of(graph, rng, ends=None):
    """Its columns and rows are in any order."""
    ends = ends or rng.choice(END_NAMES)
    frame = pd.DataFrame(rows_of(graph), columns=[*ends, "km"])
    for name in rng.sample(["lanes", "year", "x"], rng.randint(0, 3)):
        frame[name] = [rng.randrange(7) for _ in range(len(frame))]
    frame = frame[rng.sample(list(frame), frame.shape[1])]
    return frame.sample(frac=1, random_state=rng.randrange(99))


def matrix_of(graph, rng):
    frame = pd.DataFrame(0, list(graph), list(graph), dtype=object)
    for u, v, km in rows_of(graph if graph.is_directed() else graph.to_directed()):
        frame.loc[u, v] = km
    nodes = list(graph)
    rows, columns = rng.sample(nodes, len(nodes)), rng.sample(nodes, len(nodes))
    return frame.loc[rows, columns].infer_objects()


@form()
def networkx_graph(graph, rng):
    return graph, "km", {}


@form()
def filtered_view(graph, rng):
    larger = graph.copy()
    for u, v in itertools.combinations([*graph, "extra"], 2):
        if rng.random() < 0.5 and (graph.is_multigraph() or not graph.has_edge(u, v)):
            larger.add_edge(u, v)

    def is_shown(*edge):
        return "km" in larger.edges[edge]

    view = nx.subgraph_view(larger, filter_edge=is_shown)
    return view.subgraph(graph) if rng.random() < 0.5 else view, "km", {}


@form()
def edge_view(graph, rng):
    keys = {"keys": rng.random() < 0.7} if graph.is_multigraph() else {}
    return graph.edges(data=rng.choice([True, "km"]), **keys), "km", {}


@form()
def listed_edges(graph, rng):
    keys = {"keys": True} if graph.is_multigraph() else {}
    return list(graph.edges(data=True, **keys)), "km", {}


@form()
def tuples(graph, rng):
    return rows_of(graph), True, {}


@form(labels=False, exact=False)
def array(graph, rng):
    is_ambiguous = graph.number_of_edges() <= 3
    return None if is_ambiguous else (np.array(rows_of(graph)), True, {})


@form()
def data_frame(graph, rng):
    frame = frame_of(graph, rng)
    return frame, rng.choice(["km", frame["km"], lambda row: row["km"]]), {}


@form()
def reset_frame(graph, rng):
    return frame_of(graph, rng).reset_index(), "km", {}


@form()
def indexed_frame(graph, rng):
    ends = rng.choice(END_NAMES)
    frame = frame_of(graph, rng, ends)
    return frame.set_index(list(ends[: rng.randint(1, 2)])), "km", {}


@form()
def frame_with_own_names(graph, rng):
    ends = {"source": "caller", "target": "callee"}
    return frame_of(graph, rng, tuple(ends.values())), "km", ends


@form(exact=False)
def nullable_frame(graph, rng):
    return frame_of(graph, rng).convert_dtypes(), "km", {}


@form(exact=False)
def csv_file(graph, rng):
    return pd.read_csv(io.StringIO(frame_of(graph, rng).to_csv())), "km", {}


@form(exact=False)
def polars_frame(graph, rng):
    return polars.DataFrame(frame_of(graph, rng).to_dict("list")), "km", {}


@form()
def series(graph, rng):
    return frame_of(graph, rng, ("u", "v")).set_index(["u", "v"])["km"], True, {}


@form()
def records(graph, rng):
    return frame_of(graph, rng).to_records(), "km", {}


@form()
def masked_records(graph, rng):
    masked = np.ma.array(frame_of(graph, rng).to_records())
    masked["index"][0] = np.ma.masked
    return masked, "km", {}


@form()
def named_tuples(graph, rng):
    return frame_of(graph, rng).itertuples(), "km", {}


@form()
def frame_as_dict(graph, rng):
    return (
        frame_of(graph, rng).to_dict(rng.choice(["records", "list", "dict"])),
        "km",
        {},
    )


@form(simple=True)
def labelled_matrix(graph, rng):
    return matrix_of(graph, rng), True, {}


@form(simple=True, exact=False)
def matrix_in_csv_file(graph, rng):
    text = io.StringIO(matrix_of(graph, rng).to_csv())
    return pd.read_csv(text, index_col=rng.choice([0, None])), True, {}


@form(simple=True, exact=False)
def crosstab(graph, rng):
    frame = frame_of(graph, rng, ("source", "target"))
    weights = frame.pivot(index="source", columns="target", values="km")
    return pd.crosstab(frame["source"], frame["target"]), weights[::-1], {}


@form(simple=True)
def pivot(graph, rng):
    frame = frame_of(graph, rng, ("source", "target"))
    return frame.pivot(index="source", columns="target", values="km"), True, {}


@form(simple=True, labels=False, exact=False)
def sparse_matrix(graph, rng):
    return sparse.csr_array(nx.to_numpy_array(graph, weight="km")), True, {}


@form()
def dict_of_dicts(graph, rng):
    return rng.choice([nx.to_dict_of_dicts(graph), graph.adj]), "km", {}


@form(simple=True)
def dict_of_numbers(graph, rng):
    arcs = graph.to_directed()
    return {u: {v: km for _, v, km in arcs.edges(u, "km")} for u in graph}, True, {}


@form()
def dict_of_lists(graph, rng):
    arcs = {u: list(graph.edges(u, "km")) for u in graph}
    lists = {u: [v for _, v, _ in row] for u, row in arcs.items()}
    return lists, [km for row in arcs.values() for *_, km in row], {}


@form(labels=False)
def igraph_graph(graph, rng):
    rows = rows_of(graph)
    other = igraph.Graph(len(graph), [row[:2] for row in rows], graph.is_directed())
    other.es["km"] = [km for *_, km in rows]
    return other, "km", {}


@form(labels=False)
def rustworkx_graph(graph, rng):
    other = rustworkx.PyDiGraph() if graph.is_directed() else rustworkx.PyGraph()
    other.extend_from_weighted_edge_list(rows_of(graph))
    return other, True, {}


@form(simple=True, labels=False)
def molecule(graph, rng):
    if graph.is_directed():
        return None
    built = Chem.RWMol(Chem.MolFromSmiles(".".join("C" * len(graph))))
    rows = rng.sample(rows_of(graph), graph.number_of_edges())
    for u, v, _ in rows:
        built.AddBond(u, v, rng.choice([Chem.BondType.SINGLE, Chem.BondType.IONIC]))
    return built, [km for *_, km in rows], {}


@pytest.mark.parametrize("kind", CLASSES)
@pytest.mark.parametrize("name", FORMS)
def test_the_answer_is_that_of_brute_force(name, kind):
    convert, simple, labels, exact = FORMS[name]
    for seed in range(20):
        rng = random.Random(seed)
        graph = random_graph(kind, rng, simple=simple, labels=labels, exact=exact)
        converted = convert(graph, rng)
        if converted is None:
            continue
        other, weight, keywords = converted
        other = list(other) if isinstance(other, zip | map) else other
        multigraph = rng.random() < 0.5
        keywords |= {"directed": graph.is_directed(), "multigraph": multigraph}
        cycles = all_cycles(graph, "km", multigraph)

        counts = bg.count_short_cycles(other, weight, below=math.inf, **keywords)
        assert counts == collections.Counter(each.length for each in cycles), seed
        girths = bg.local_girths(other, weight, **keywords)
        assert {node: x for node, x in girths.items() if x < math.inf} == {
            node: min(each.length for each in cycles if node in each.nodes)
            for cycle in cycles
            for node in cycle.nodes
        }, seed
