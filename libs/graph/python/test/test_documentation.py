# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""The docstrings, the manual's page and the examples tell the truth."""

import doctest
import importlib
import os
import pkgutil
import runpy
import subprocess
import sys
from pathlib import Path

import pytest
import stim

import boost_girth as bg

EXAMPLES = Path(__file__).parents[1] / "example"
ROOT = Path(__file__).parents[4]


def test_docstrings():
    names = [each.name for each in pkgutil.walk_packages(bg.__path__, "boost_girth.")]
    results = [doctest.testmod(m) for m in (bg, *map(importlib.import_module, names))]
    assert sum(result.failed for result in results) == 0
    assert sum(result.attempted for result in results) > len(bg.__all__)


@pytest.mark.parametrize("page", ["README.md", "doc/python.adoc"])
def test_pages(page):
    if not (ROOT / page).exists():
        pytest.skip("the sdist has no manual")
    # The end of a block ends the expected output.
    text = (ROOT / page).read_text().replace("\n----", "\n").replace("\n```", "\n")
    test = doctest.DocTestParser().get_doctest(text, {}, page, page, 0)
    result = doctest.DocTestRunner().run(test)
    assert result.failed == 0 < result.attempted


@pytest.mark.parametrize("name", sorted(path.stem for path in EXAMPLES.glob("*.py")))
def test_examples(name, tmp_path):
    printed = subprocess.check_output(
        [sys.executable, EXAMPLES / f"{name}.py"],
        env=os.environ | {"MPLBACKEND": "agg"},
        cwd=tmp_path,
        text=True,
    )
    assert printed == (EXAMPLES / f"{name}.txt").read_text()
    if name == "road_network":
        crimson = "stroke: #dc143c"
        assert (tmp_path / "road_network.svg").read_text().count(crimson) == 5


@pytest.mark.parametrize(
    "source",
    [
        "repetition_code:memory",
        "surface_code:rotated_memory_x",
        "surface_code:unrotated_memory_z",
        "error(0.1) L3",
        "error(0) L0\nerror(0.1) D0 L0\nerror[tag](0.1) D0 D1\nerror(0.1) D1",
        "error(0.1) D0 D1 L0 L1\nerror(0.1) D0 D1 L1\nerror(0.1) D0 D1 D2 L0",
        "error(1) D0\nrepeat 9 {\nerror(1) D0 D1\nshift_detectors 1\n}\nerror(1) D0 L0",
        "error(1) D0\nrepeat 3 {\nrepeat[tag] 2 {\nerror(1) D0 D1\n"
        "shift_detectors(1, 2) 1\n}\n}\nerror(1) D0 L0",
    ],
)
def test_the_distance_is_that_of_stim(source):
    if source.startswith("error"):
        model = stim.DetectorErrorModel(source)
    else:
        model = stim.Circuit.generated(
            source, distance=5, rounds=9, after_clifford_depolarization=0.01
        ).detector_error_model()
    edges, masks = runpy.run_path(str(EXAMPLES / "code_distance.py"))["error_graph"](
        model
    )
    found = bg.shortest_odd_cycle(map(tuple, edges), marks=masks)
    assert found.length == len(model.shortest_graphlike_error())
