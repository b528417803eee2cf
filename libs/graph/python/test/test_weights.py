# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""The ways to give weights, and the exactness of their sums."""

import math
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from reference import CLASSES, random_graph

import boost_girth as bg

TRIANGLE = [(0, 1), (1, 2), (2, 0)]
BOW_TIE = [*TRIANGLE, (0, 3), (3, 4), (4, 0)]


@pytest.mark.parametrize("kind", CLASSES)
def test_a_name_an_array_and_a_function_agree(kind):
    for seed in range(40):
        graph = random_graph(kind, seed)
        weights = [w for *_, w in graph.edges(data="w")]
        expected = bg.local_girths(graph, "w")
        for weight in (
            weights,
            np.array(weights),
            lambda u, v, d: d["w"],
            lambda d: d["w"],
        ):
            assert bg.local_girths(graph, weight) == expected


def test_edges_are_counted_unless_a_weight_is_asked_for():
    graph = nx.Graph(TRIANGLE)
    nx.set_edge_attributes(graph, 5, "weight")
    assert bg.exact_girth(graph).length == 3
    assert bg.exact_girth(graph, weight=True).length == 15
    assert bg.exact_girth(graph, weight=lambda u, v: u + v).length == 6


@pytest.mark.parametrize("power", [53, 59, 60, 61, 62, 63, 64, 200, 20000])
def test_large_whole_weights_stay_exact(power):
    big = 2**power
    weights = [big, big, big + 2, big, big, big + 1]
    forms = [weights, np.array(weights, object)]
    if power < 64:
        forms.append(np.array(weights, np.uint64))
    for form in forms:
        found = bg.exact_girth(BOW_TIE, form)
        assert (found.length, found.exact) == (3 * big + 1, True)
        assert sorted(found.cycle) == [0, 3, 4]
        assert not bg.exact_girth(BOW_TIE, form, below=3 * big + 1)
        assert bg.count_short_cycles(BOW_TIE, form, below=3 * big + 2) == {
            3 * big + 1: 1
        }


@pytest.mark.parametrize(
    ("weights", "length"),
    [
        ([True, True, False], 2),
        ([np.int8(100), np.uint8(200), 1], 301),
        ([Fraction(4, 2), Decimal(3), 1], Fraction(6)),
        ([Decimal("0.1"), Decimal("0.2"), 1], Decimal("1.3")),
        ([Decimal(10**40), 1, 1], Decimal(10**40 + 2)),
        ([2**60, 1, 2.0], 2**60 + 3),
        ([1, 2, 0.5], 3.5),
        ([Fraction(1, 2), Decimal("0.25"), np.float32(1)], 1.75),
        (np.array([60000] * 3, np.float16), 180000.0),
    ],
)
def test_kinds_of_number(weights, length):
    found = bg.exact_girth(TRIANGLE, weights)
    assert (found.length, type(found.length)) == (length, type(length))


@pytest.mark.parametrize("unit", [1, 0.5, 2**70])
def test_an_infinite_weight_hides_its_edge(unit):
    weights = [math.inf, 0, 0, unit, unit, unit]
    found = bg.exact_girth(BOW_TIE, weights)
    assert (found.length, sorted(found.edges)) == (3 * unit, [3, 4, 5])
    assert type(found.length) is type(unit)
    assert bg.shortest_cycle_through(BOW_TIE, edge=4, weight=weights).edges[0] == 4
    assert (
        bg.shortest_cycle_through(BOW_TIE, edge=0, weight=weights).lower_bound
        == math.inf
    )
    assert bg.count_short_cycles_through(BOW_TIE, edge=0, weight=weights, below=9) == {}
    assert not bg.shortest_odd_cycle(BOW_TIE, weights, marks=[1, 0, 0, 1, 1, 0])


@pytest.mark.parametrize("below", [3.5, Fraction(7, 2), Decimal("3.5"), np.int8(4)])
def test_below_is_not_truncated(below):
    assert bg.exact_girth(TRIANGLE, below=below).length == 3
    assert not bg.exact_girth(TRIANGLE, below=below - 1)
    assert not bg.exact_girth(TRIANGLE, below=-below)


@pytest.mark.parametrize("kind", [Decimal, Fraction])
def test_decimals_and_fractions_tie_exactly(kind):
    weights = list(map(kind, ["0.1", "0.2", "0.3", "0.3", "0.3", "0"]))
    ((length, cycles),) = bg.count_short_cycles(BOW_TIE, weights).items()
    assert (length, type(length), cycles) == (kind("0.6"), kind, 2)
    assert set(map(type, bg.local_girths(BOW_TIE, weights).values())) == {kind}
    for below in (kind("0.6"), 0.6, Fraction(3, 5), 0, Decimal("1e-999999999")):
        found = bg.exact_girth(BOW_TIE, weights, below=below)
        assert not found
        assert found.lower_bound <= kind("0.6")
    just_above = Fraction(3, 5) + Fraction(1, 10**60)
    for below in (just_above, 0.6000001, 1, math.inf, Decimal("1e999999999")):
        assert bg.exact_girth(BOW_TIE, weights, below=below).length == kind("0.6")


def test_a_float_limit_means_its_decimal():
    weights = [Decimal("0.05"), Decimal("0.05"), 0]
    assert Decimal("0.1") < Fraction(0.1)
    assert not bg.exact_girth(TRIANGLE, weights, below=0.1)


def test_decimals_are_not_rounded_to_the_precision_of_the_context():
    weights = [Decimal("1e30"), Decimal("1e-30"), 0, Decimal("Infinity"), 0, 0]
    found = bg.exact_girth(BOW_TIE, weights)
    assert Fraction(found.length) == 10**30 + Fraction(1, 10**30)
    assert found.exact


@pytest.mark.parametrize(
    "weights",
    [
        [Decimal("1e-999999999"), 1, 1],
        [Decimal("1e999999999"), 1, 1],
        [Fraction(1, 2**4000), Fraction(1, 3**4000), 1],
    ],
)
def test_exact_weights_have_a_limit(weights):
    with pytest.raises(ValueError, match="over 2000 digits"):
        bg.exact_girth(TRIANGLE, weights)


def test_a_sum_of_floats_that_overflows_is_not_taken_for_no_cycle():
    with pytest.raises(OverflowError):
        bg.exact_girth(TRIANGLE, [1e308] * 3)
