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


def test_types_are_installed():
    assert {"py.typed", "_core.pyi"} <= set(os.listdir(Path(bg.__file__).parent))


@pytest.mark.parametrize(
    ("folder", "expression", "words"),
    [
        ("LICENSE_1_0.txt", "BSL-1.0", "Boost Software License"),
        ("oneTBB/", "Apache-2.0|LicenseRef-Intel", "Apache License|Intel Simplified"),
        ("nanobind/", "BSD-3-Clause", "Redistributions in binary form"),
        ("robin-map/", "MIT", r"^MIT License\n\nCopyright[^*]*SOFTWARE\.\n$"),
    ],
)
def test_each_licence_is_declared_and_installed(folder, expression, words):
    package = importlib.metadata.distribution("boost-girth")
    assert re.search(expression, package.metadata["License-Expression"])
    names = [
        x for x in package.metadata.get_all("License-File") if x.startswith(folder)
    ]
    files = [x for x in package.files if str(x).partition("licenses/")[2] in names]
    assert len(files) == len(names)
    texts = [file.read_text("latin-1") for file in files]
    assert re.search(words, "".join(texts))


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_neither_tbb_nor_boost_comes_from_the_system():
    program = "import boost_girth; print(open('/proc/self/maps').read())"
    maps = subprocess.check_output([sys.executable, "-c", program], text=True)
    loaded = re.findall(r"/.*/lib(?:tbb[-.]|boost_).*", maps)
    assert {Path(each).parent for each in loaded} == {
        Path(_core.__file__).resolve().parent
    }


@pytest.mark.skipif(sys.platform != "linux", reason="reads ELF files")
def test_libraries_are_sought_only_beside_the_module():
    patchelf = Path(sys.executable).with_name("patchelf")
    path = subprocess.check_output([patchelf, "--print-rpath", _core.__file__])
    assert path.strip() == b"$ORIGIN"
