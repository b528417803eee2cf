# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""A progress bar for a terminal or a notebook, with no package behind it."""

from __future__ import annotations

import html
import math
import os
import sys
import time
from typing import Any


class Bar:
    def __init__(self) -> None:
        self._start = time.monotonic()
        self._drawn = -math.inf
        self._fraction = 0.0
        self._interval = 0.1

    def update(self, phase: str, fraction: float, detail: str = "") -> None:
        self._fraction = min(fraction, 1.0)
        if time.monotonic() - self._drawn >= self._interval:
            self._show(phase, detail)

    def close(self, *, finished: bool) -> None:
        if finished:
            self._fraction = 1.0
        self._show("done" if finished else "stopped", "")

    def _show(self, phase: str, detail: str) -> None:
        self._drawn = time.monotonic()
        seconds = self._drawn - self._start
        self._draw(f"{int(100 * self._fraction):3}% {phase}, {seconds:.1f} s{detail}")

    def _draw(self, text: str) -> None:
        raise NotImplementedError


class TextBar(Bar):
    CELLS = 20

    def __init__(self) -> None:
        super().__init__()
        self._stream = sys.stderr
        self._length = 0
        try:
            self._columns = os.get_terminal_size(self._stream.fileno()).columns or 80
        except (AttributeError, OSError, ValueError):
            self._columns = 80
            self._interval = 1.0  # A log file is not to be filled with bars.

    def _draw(self, text: str) -> None:
        cells = "#" * int(self.CELLS * self._fraction)
        # A line that wrapped could not be overwritten.
        line = f"[{cells:.<{self.CELLS}}] {text}"[: self._columns - 1]
        print(f"\r{line:<{self._length}}", end="", file=self._stream, flush=True)
        self._length = len(line)

    def close(self, *, finished: bool) -> None:
        super().close(finished=finished)
        print(file=self._stream, flush=True)


class NotebookBar(Bar):
    def __init__(self, display: Any) -> None:
        super().__init__()
        self._output = display({"text/plain": ""}, raw=True, display_id=True)

    def _draw(self, text: str) -> None:
        bar = f'<progress value="{self._fraction:.3f}"></progress> {html.escape(text)}'
        self._output.update({"text/plain": text, "text/html": bar}, raw=True)


def open_bar() -> Bar:
    ipython = sys.modules.get("IPython")
    if ipython is not None and hasattr(ipython.get_ipython(), "kernel"):
        return NotebookBar(ipython.display.display)
    return TextBar()
