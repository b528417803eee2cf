# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""What the installed package needs, and what it carries."""

import importlib.metadata
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import boost_girth as bg
from boost_girth import _core


def test_numpy_is_the_only_requirement():
    (requirement,) = importlib.metadata.requires("boost-girth")
    assert requirement.startswith("numpy")


def test_types_and_licences_are_installed():
    files = {str(file) for file in importlib.metadata.files("boost-girth")}
    assert {"py.typed", "_core.pyi"} <= set(os.listdir(Path(bg.__file__).parent))
    assert any("licenses/oneTBB/" in file for file in files)
    assert any("licenses/nanobind/" in file for file in files)


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_neither_tbb_nor_boost_comes_from_the_system():
    program = "import boost_girth; print(open('/proc/self/maps').read())"
    maps = subprocess.check_output([sys.executable, "-c", program], text=True)
    loaded = re.findall(r"/.*/lib(?:tbb[-.]|boost_).*", maps)
    assert {Path(each).parent for each in loaded} == {
        Path(_core.__file__).resolve().parent
    }
