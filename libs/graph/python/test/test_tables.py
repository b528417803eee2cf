# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Tables and labelled matrices are read by their names, or refused with a recipe."""

import io
import re
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from reference import refuses

import boost_girth as bg
from boost_girth._graphs import end_names

TOOL = Path(__file__).parents[2] / "tool"
TAILS, HEADS, KM = [0, 1, 2, 3, 4], [1, 2, 3, 4, 0], [10, 20, 30, 40, 50]
RING = pd.DataFrame({"source": TAILS, "target": HEADS, "km": KM})


def table(**columns):
    return pd.DataFrame(columns)


def literals(source):
    code = re.sub(r"(?m)^\s*(//|#).*", "", source)
    return re.findall(r'"([^"\n]*)"', code)


def test_every_name_that_the_command_knows_is_known():
    if not TOOL.exists():
        pytest.skip("the sdist has no command")
    sources = (path.read_text() for path in TOOL.rglob("*.?pp"))
    (source,) = (text for text in sources if '"von", "nach"' in text)
    pairs = re.findall(r'\{\s*"([^"]+)",\s*"([^"]+)",\s*(true|false)\s*\}', source)
    theirs = [(a, b, c == "true") for a, b, c in pairs]
    assert ("von", "nach", True) in theirs
    assert [pair for pair in end_names.ROLE_PAIRS if pair in theirs] == theirs

    lists = [value for name, value in vars(end_names).items() if name.isupper()]
    ours = set(re.findall(r"\w+", repr(lists))) - {"True", "False"}
    assert set(" ".join(literals(source)).split()) <= ours


@pytest.mark.parametrize(
    "ends",
    [
        ("fbus", "tbus"),
        ("FROMNODE", "TONODE"),
        ("from_airport", "to_airport"),
        ("Von", "Nach"),
        ("subject", "object"),
        ("bus0", "bus1"),
        ("gene_a_id", "gene_b_id"),
        (0, 1),
    ],
)
def test_ends_are_found_behind_another_column(ends):
    frame = pd.DataFrame({"lanes": [1, 0, 2, 2, 4], ends[0]: TAILS, ends[1]: HEADS})
    assert bg.shortest_cycle_through(frame, 0, directed=True).cycle == TAILS


def test_a_square_table_of_edges_is_no_matrix():
    assert bg.exact_girth(RING.assign(lanes=1, speed=2), "km").length == 150
    with refuses(ValueError, "pass source="):
        bg.exact_girth(RING.assign(lanes=1, speed=2).set_axis([*"abcde"], axis=1))


@pytest.mark.parametrize(
    "frame",
    [
        table(x=TAILS, y=HEADS),
        table(x=TAILS, y=HEADS, z=KM),
        table(weight=[1, 0, 3, 2, 2], x=TAILS, y=HEADS),
        table(z=[0.5] * 5, x=TAILS, y=HEADS),
        table(x=TAILS, y=HEADS).reset_index(),
        table(x=TAILS, y=HEADS, km=KM).set_index("x"),
        table(x=TAILS, y=HEADS, volts=KM).set_index(["x", "y"]),
        table(x=TAILS, y=HEADS).rename_axis("edge"),
        table(id=TAILS, boss=HEADS, age=KM),
        table(x=TAILS, y=np.array(HEADS, float)),
        table(x=TAILS, y=HEADS, p=KM, q=KM).to_records(index=False),
        pd.DataFrame(zip(TAILS, HEADS, KM, strict=True)),
        RING.set_index(["km", "target", "source"]).index,
        pd.Series(zip(TAILS, HEADS, strict=True)),
    ],
)
def test_ends_without_known_names(frame):
    assert bg.shortest_cycle_through(frame, 0, directed=True).cycle == TAILS


@pytest.mark.parametrize(
    "frame",
    [
        table(x=TAILS, relation=["is"] * 5, y=HEADS),
        table(volts=KM, x=TAILS, y=HEADS),
        table(id=[2, 4, 1, 0, 3], x=TAILS, y=HEADS),
        table(x=TAILS, y=HEADS, p=KM, q=KM),
        table(x=TAILS, y=HEADS, start=KM, end=[60] * 5),
        table(volts=KM, x=TAILS, y=HEADS).to_records(index=False),
    ],
)
def test_doubtful_ends_are_asked_for(frame):
    with refuses(ValueError, "source='x', target='y'"):
        bg.exact_girth(frame)
    assert bg.exact_girth(frame, source="x", target="y").length == 5


@pytest.mark.parametrize(
    ("frame", "keywords", "doubt"),
    [
        (table(p=[*"aabb"], q=[*"cdcd"], r=[7] * 4), {}, "share no value"),
        (table(check=[0, 0, 1, 2], bit=[0, 1, 2, 0]), {}, "read as one node"),
        (table(source=[1, 2], target=["2", "x"]), {}, "2 and '2'"),
        (RING.assign(directed=[True] * 4 + [False]), {"directed": True}, "one arc"),
        (pd.read_csv(io.StringIO("1,2\n2,3\n3,1")), {}, "header=None"),
        (pd.read_csv(io.StringIO("Ash,Bay\nBay,Ash")), {}, "header=None"),
        (nx.to_pandas_adjacency(nx.cycle_graph(4)).stack(), {}, "every pair"),
        ({(0, 1): 5, (1, 2): 5, (2, 0): 5}.items(), {}, "between two nodes"),
        (RING.assign(Type="Undirected"), {"directed": True}, "one arc"),
    ],
)
def test_a_doubt_is_said_aloud(frame, keywords, doubt):
    with pytest.warns(UserWarning, match=doubt):
        bg.exact_girth(frame, **keywords)


def test_a_name_must_match_a_name():
    for each in (RING, RING.to_records(), list(RING.itertuples(index=False))):
        with refuses(ValueError, "no edge has the attribute 'weight'; there are"):
            bg.exact_girth(each, "weight")
        assert bg.exact_girth(each, True).length == 150
    assert bg.exact_girth(RING.assign(Length=2), True).length == 10
    with refuses(ValueError, "no edge has the attribute 'weight'"):
        bg.exact_girth(RING.assign(cost=2), True)


def test_a_function_takes_the_only_value_or_the_row():
    assert bg.exact_girth(RING, lambda km: 2 * km).length == 300
    assert bg.exact_girth(RING, lambda u, v, row: 2 * row["km"]).length == 300
    nested = pd.DataFrame(
        nx.from_pandas_edgelist(RING, edge_attr="km").edges(data=True)
    )
    assert bg.exact_girth(nested, "km").length == 150


@pytest.mark.parametrize(
    "gap", [None, np.nan, pd.NA, pd.NaT, np.datetime64("NaT", "s")]
)
def test_what_is_missing_is_no_node(gap):
    rows = [("a", "b"), ("b", gap), (gap, "a")]
    frame = pd.DataFrame(rows, columns=["from", "to"], dtype=object)
    for each in (rows, np.array(rows, object), frame, frame.to_records()):
        with pytest.raises(ValueError, match=r"edge 1 .* lacks an end"):
            bg.exact_girth(each)
    with refuses(ValueError, "for a node"):
        bg.exact_girth({"a": [gap]})


@pytest.mark.parametrize("dtype", ["Int64", "string", "category", "datetime64[ns]"])
def test_a_gap_in_a_column_of_any_type(dtype):
    frame = RING.astype({"source": dtype, "target": dtype})
    assert set(bg.exact_girth(frame).cycle) == set(frame["source"])
    frame.loc[2, "target"] = None
    with pytest.raises(ValueError, match=r"edge 2 .* lacks an end"):
        bg.exact_girth(frame)


def test_a_masked_end_or_weight_is_missing():
    for field, fault in (("km", "is missing"), ("target", "lacks an end")):
        masked = np.ma.array(RING.to_records(index=False))
        masked[field][3] = np.ma.masked
        with pytest.raises(ValueError, match=f"edge 3 .* {fault}"):
            bg.exact_girth(masked, "km")


@pytest.mark.parametrize(
    ("graph", "keywords", "error", "message"),
    [
        (RING, {"source": "source"}, TypeError, "both `source` and `target`"),
        (RING, {"source": "Source", "target": "km"}, ValueError, "mean 'source'?"),
        (RING, {"source": "km", "target": "km"}, ValueError, "are both 'km'"),
        (RING, {"weight": "target"}, ValueError, "holds an end"),
        (RING, {"weight": RING["km"][::-1]}, ValueError, "in another order"),
        (RING[["source"]], {}, ValueError, "check the separator"),
        (RING[["source", "target", "target"]], {}, ValueError, "several columns"),
        ([(0, 1)], {"source": 0, "target": 1}, TypeError, "shortest_cycle_through"),
        (nx.Graph(), {"source": 0}, TypeError, "shortest_cycle_through"),
        ([("km", "from", "to"), (1, "a", "b")], {}, ValueError, "is a header"),
        (table(a=[1, 1, 0, 1], b=[0, 1, 1, 1]), {}, ValueError, "tanner_graph"),
        (
            pd.DataFrame(np.eye(5), columns=[*"pqrst"]).add_prefix("n").to_records(),
            {},
            ValueError,
            "matrix",
        ),
        (pd.DataFrame([[*"bc"], [*"ac"], [*"ab"]], [*"abc"]), {}, ValueError, "lists"),
        (pd.DataFrame([(0, 1), (1, 0)]), {}, ValueError, "frame.to_numpy()"),
        (RING.groupby("source")["target"].agg(list), {}, ValueError, "s.to_dict()"),
    ],
)
def test_a_bad_table(graph, keywords, error, message):
    with refuses(error, message):
        bg.exact_girth(graph, **keywords)


def test_weights_that_name_the_edges_in_another_order():
    graph = nx.from_pandas_edgelist(RING)
    with refuses(ValueError, "another order"):
        bg.exact_girth(graph, RING.set_index(["source", "target"])["km"])


@pytest.mark.parametrize(
    "nodes", [[0, 1, 2], ["source", "a", "target"], [(0, 1), (1, 1), (2, 0)]]
)
def test_a_small_labelled_matrix(nodes):
    frame = nx.to_pandas_adjacency(nx.cycle_graph(nodes))
    found = bg.exact_girth(frame.iloc[:, [2, 0, 1]])
    assert (
        set(found.cycle) == set(nodes) == {end for edge in found.edges for end in edge}
    )


def test_a_matrix_whose_rows_have_no_labels():
    ring = nx.to_numpy_array(nx.cycle_graph(5))
    assert bg.local_girths(pd.DataFrame(ring)) == dict.fromkeys(range(5), 5)
    frame = pd.DataFrame(ring, columns=[*"abcde"])
    assert bg.local_girths(frame) == dict.fromkeys("abcde", 5)
    atoms = pd.DataFrame(ring, [*"CCCCO"], [*"CCCCO"])
    assert bg.local_girths(atoms) == dict.fromkeys(range(5), 5)


def test_a_crosstab_of_two_kinds_of_node():
    pairs = table(user=[0, 0, 1, 1], film=[*"abab"], shop=[1, 2, 1, 2])
    found = bg.exact_girth(pd.crosstab(pairs["user"], pairs["film"]), directed=False)
    assert set(found.cycle) == {0, 1, "a", "b"}
    shops = pd.crosstab(pairs["user"], pairs["shop"])
    with refuses(ValueError, "is 'user' 1 the node 'shop' 1?"):
        bg.exact_girth(shops, directed=False)
    assert bg.exact_girth(bg.tanner_graph(shops)).length == 4


def test_a_bad_labelled_matrix():
    with refuses(ValueError, "look like totals"):
        bg.exact_girth(pd.crosstab(RING["source"], RING["target"], margins=True))
    frame = nx.to_pandas_adjacency(nx.cycle_graph("abcd"))
    with refuses(ValueError, "several rows of the matrix are labelled 'a'"):
        bg.exact_girth(frame.loc[[*"abcda"]])
    with refuses(ValueError, "is missing: no such label"):
        bg.exact_girth(frame, frame.drop("d"))
    with refuses(ValueError, "is an index"):
        bg.tanner_graph(pd.read_csv(io.StringIO(frame.to_csv())))
    frame.loc["a", "b"] = np.nan
    with refuses(ValueError, "both NaN and zeros"):
        bg.exact_girth(frame)
