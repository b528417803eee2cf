# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""scikit-build-core, which also asks PyPI for what the system lacks."""

from __future__ import annotations

import os
import platform
import shlex
import shutil
import subprocess
import sys

from scikit_build_core import build
from scikit_build_core.build import (
    build_editable,
    build_sdist,
    build_wheel,
    get_requires_for_build_sdist,
    prepare_metadata_for_build_editable,
    prepare_metadata_for_build_wheel,
)

__all__ = [
    "build_editable",
    "build_sdist",
    "build_wheel",
    "get_requires_for_build_editable",
    "get_requires_for_build_sdist",
    "get_requires_for_build_wheel",
    "prepare_metadata_for_build_editable",
    "prepare_metadata_for_build_wheel",
]

Settings = dict[str, str | list[str]] | None


def _find_compiler() -> list[str]:
    if os.environ.get("CXX"):
        return shlex.split(os.environ["CXX"])
    for name in ("c++", "g++", "clang++"):
        if shutil.which(name):
            return [name]
    raise SystemExit(
        "boost-girth needs a C++17 compiler to build from source.\n"
        "  Debian, Ubuntu: apt-get install g++ python3-dev\n"
        "  Fedora: dnf install gcc-c++ python3-devel"
    )


def _system_has(header: str, condition: str) -> bool:
    probe = subprocess.run(
        [*_find_compiler(), "-E", "-x", "c++", "-"],
        input=f"#include <{header}>\n#if !({condition})\n#error\n#endif\n".encode(),
        capture_output=True,
        check=False,
    )
    return probe.returncode == 0


def _missing() -> list[str]:
    packages = []
    if not _system_has("boost/version.hpp", "BOOST_VERSION >= 107400"):
        packages.append("libboost-headers==1.88.0")
    if sys.platform == "linux":
        if _system_has("oneapi/tbb/version.h", "TBB_VERSION_MAJOR >= 2021"):
            packages.append("patchelf")  # For bundle_tbb.cmake.
        elif platform.machine() == "x86_64" and platform.libc_ver()[0] == "glibc":
            packages.append("tbb-devel>=2021.8")
    return packages


def get_requires_for_build_wheel(config_settings: Settings = None) -> list[str]:
    return [*_missing(), *build.get_requires_for_build_wheel(config_settings)]


def get_requires_for_build_editable(config_settings: Settings = None) -> list[str]:
    return [*_missing(), *build.get_requires_for_build_editable(config_settings)]
