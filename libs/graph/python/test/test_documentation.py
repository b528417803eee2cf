# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""The docstrings, the manual's page and the examples tell the truth."""

import doctest
import importlib
import os
import pkgutil
import subprocess
import sys
from pathlib import Path

import pytest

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
