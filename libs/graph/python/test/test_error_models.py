# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""The distance of a model is Stim's, and its shortest errors are all counted."""

import itertools
import math
import random
from functools import reduce
from operator import xor

import pytest
import stim
from reference import refuses

import boost_girth as bg

RING = stim.DetectorErrorModel("error(1) L0 D0\nerror(1) D0 D1\nerror(1) D1")


def distance_by_stim(source, split):
    try:
        return len(source.shortest_graphlike_error(ignore_ungraphlike_errors=not split))
    except ValueError as error:
        if "Failed to find" in str(error):
            return math.inf
        raise


def symptoms(error):
    """What the error flips, from its text."""
    return reduce(xor, ({target} for target in error.split()[1:]), set())


def is_logical(errors):
    flipped = reduce(xor, map(symptoms, errors))
    return bool(flipped) and all(target[0] == "L" for target in flipped)


def check_distance(source, split):
    found = bg.shortest_odd_cycle(source, split_errors=split)
    assert found.length == distance_by_stim(source, split), source
    assert found.exact
    if found:
        assert len(found.edges) == found.length
        assert is_logical(found.edges)
        text = "\n".join(found.edges)
        assert str(stim.DetectorErrorModel(text)) == text
    return found.length


def random_lines(rng, observables, widths, depth=0):
    def part():
        targets = [f"D{d}" for d in rng.sample(range(9), rng.choice(widths))]
        if not targets or rng.random() < 0.2:
            targets += [f"L{o}" for o in rng.choices(observables, k=rng.randint(1, 3))]
        return " ".join(rng.sample(targets, len(targets)))

    for _ in range(rng.randint(1, 12 >> depth)):
        tag, roll = rng.choice(["", "", "[a#{ ^\\C]"]), rng.random()
        if roll < 0.15 and depth < 2:
            yield f"repeat{tag} {rng.randint(0, 4)} {{"
            yield from random_lines(rng, observables, widths, depth + 1)
            yield "}"
        elif roll < 0.3:
            yield f"shift_detectors{tag}(1, -2.5) {rng.randint(0, 2)}"
        elif roll < 0.35:
            yield f"detector{tag}(1e-9, 7) D3\nlogical_observable{tag} L1"
        else:
            parts = " ^ ".join(part() for _ in range(rng.choice([1, 1, 1, 2, 3])))
            yield f"error{tag}({rng.choice([0, 1, 0.1, 1e-7, 1e-310])}) {parts}"


def random_model(seed, split):
    rng = random.Random(seed)
    observables = rng.choice([[0], [0, 1, 2], [3, 67, 131]])
    widths = [2] * 30 + [1] * 6 + [0] + [3] * (0 if split else 3)
    return stim.DetectorErrorModel("\n".join(random_lines(rng, observables, widths)))


@pytest.mark.parametrize("split", [False, True])
def test_random_models(split):
    found = {check_distance(random_model(seed, split), split) for seed in range(1500)}
    assert found >= {1, 2, 3, 4, 5, math.inf}


@pytest.mark.parametrize(
    "code",
    [
        "repetition_code:memory",
        "surface_code:rotated_memory_x",
        "surface_code:unrotated_memory_z",
        "color_code:memory_xyz",
    ],
)
@pytest.mark.parametrize("distance", [3, 5])
def test_generated_circuits(code, distance):
    circuit = stim.Circuit.generated(
        code, distance=distance, rounds=12, after_clifford_depolarization=0.01
    )
    check_distance(circuit, split=False)
    check_distance(circuit.detector_error_model(), split=False)
    if "color" not in code:
        model = circuit.detector_error_model(decompose_errors=True)
        assert check_distance(circuit, split=True) == distance
        check_distance(model, split=True)
        check_distance(model, split=False)


def test_counts_and_lists_are_those_of_all_sets_of_errors():
    counted = 0
    for seed in range(400):
        model = random_model(seed, split=True)
        distance = distance_by_stim(model, split=True)
        parts = {
            frozenset(symptoms(f"error {part}"))
            for error in model.flattened()
            if error.type == "error" and error.args_copy() != [0]
            for part in " ".join(map(str, error.targets_copy())).split("^")
        }
        if distance == math.inf or math.comb(len(parts), distance) > 3000:
            continue
        expected = {
            frozenset(chosen)
            for chosen in itertools.combinations(parts, distance)
            if is_logical(" ".join(["error", *part]) for part in chosen)
        }
        options = {"split_errors": True, "multigraph": seed % 2 == 0}
        assert bg.count_short_cycles(model, **options) == {distance: len(expected)}
        assert expected == {
            frozenset(frozenset(symptoms(error)) for error in errors)
            for errors in bg.short_cycles(model, edges=True, **options)
        }
        counted += 1
    assert counted > 100


@pytest.mark.parametrize("last", [63, 64, 65, 200])
def test_more_observables_than_a_mark_has_bits(last):
    # Each pair of errors flips its observable twice. Only the last is left over.
    pairs = [f"error(1) D{i} D{i + 1} L{i // 2}" for i in range(2 * last)]
    ring = [*pairs, f"error(1) D{2 * last} D0"]
    assert not bg.shortest_odd_cycle(stim.DetectorErrorModel("\n".join(ring)))
    model = stim.DetectorErrorModel("\n".join(ring) + f" L{last}")
    assert check_distance(model, split=False) == 2 * last + 1


def test_names():
    found = bg.shortest_odd_cycle(RING)
    assert sorted(found.cycle) == ["D0", "D1", "boundary"]
    assert sorted(found.edges) == ["error(1) D0 D1", "error(1) D0 L0", "error(1) D1"]
    assert next(bg.short_cycles_through(RING, "D1"))[0] == "D1"
    assert bg.count_short_cycles_through(RING, edge="error(1) D1") == {3: 1}
    far = stim.DetectorErrorModel("error(1) D1999999999 L9\nerror(1) D1999999999")
    assert sorted(bg.shortest_odd_cycle(far).cycle) == ["D1999999999", "boundary"]
    assert not bg.shortest_odd_cycle(stim.DetectorErrorModel())


def test_refusals():
    with refuses(ValueError, "its distance is that of shortest_odd_cycle"):
        bg.exact_girth(RING)
    with refuses(ValueError, "each count 1"):
        bg.shortest_odd_cycle(RING, weight=True)
    with refuses(ValueError, "split_errors=True is for Stim's"):
        bg.shortest_odd_cycle([(0, 1)], split_errors=True)
    wide = stim.DetectorErrorModel("error(1) D0 ^ D1 D2 D3")
    with refuses(ValueError, "more than two detectors"):
        bg.shortest_odd_cycle(wide, split_errors=True)
    with refuses(ValueError, "past the limit of 100000000 errors"):
        bg.shortest_odd_cycle(RING * 10**15)
