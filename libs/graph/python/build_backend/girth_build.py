# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""scikit-build-core, which asks PyPI for what the system lacks.

It also declares the licences that the build puts in the wheel.
"""

from __future__ import annotations

import os
import platform
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

from scikit_build_core import build
from scikit_build_core.build import (
    build_editable,
    build_sdist,
    get_requires_for_build_sdist,
    prepare_metadata_for_build_editable,
    prepare_metadata_for_build_wheel,
)
from wheel.wheelfile import WheelFile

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


def _declare_licences(metadata: bytes, texts: dict[str, bytes]) -> bytes:
    """pyproject.toml can name only the files of the source tree."""
    header, gap, description = metadata.partition(b"\n\n")
    for name, text in texts.items():
        line = f"\nLicense-File: {name}".encode()
        header += b"" if line in header else line
        if text.startswith(b"Intel Simplified Software License"):  # TBB from PyPI.
            header = header.replace(b"Apache-2.0", b"LicenseRef-Intel-Simplified")
    return header + gap + description


def build_wheel(
    wheel_directory: str,
    config_settings: Settings = None,
    metadata_directory: str | None = None,
) -> str:
    name = build.build_wheel(wheel_directory, config_settings, metadata_directory)
    path = Path(wheel_directory, name)
    with WheelFile(path) as wheel:
        folder, record = wheel.dist_info_path, wheel.record_path
        files = {info: wheel.read(info) for info in wheel.infolist()}
    texts = {
        info.filename.removeprefix(f"{folder}/licenses/"): content
        for info, content in files.items()
        if info.filename.startswith(f"{folder}/licenses/")
    }
    with WheelFile(path, "w") as wheel:  # It writes the record anew.
        for info, content in files.items():
            if info.filename == f"{folder}/METADATA":
                wheel.writestr(info, _declare_licences(content, texts))
            elif info.filename != record:
                wheel.writestr(info, content)
    return name
